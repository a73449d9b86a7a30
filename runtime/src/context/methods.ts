type Method = (...parameters: unknown[]) => unknown;

const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/** Beans opt in to callbacks by having the method. */
export function hasMethod<Name extends string>(value: unknown, name: Name): value is Record<Name, Method> {
  return isObject(value) && typeof Reflect.get(value, name) === 'function';
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> => hasMethod(value, 'then');

/** Of a post-processor. One that has none comes last. */
export function orderOf(bean: unknown): number {
  const order: unknown = isObject(bean) && Reflect.get(bean, 'order');
  return typeof order === 'number' ? order : Number.MAX_SAFE_INTEGER;
}
