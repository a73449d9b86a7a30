/** The few helpers that generated code needs beside `new` and assignment. */
import type { Class, PropertyDescription } from '../beans/descriptions.js';
import { isObject } from '../beans/types.js';
import type { Editor } from '../editors/editor.js';
import { boolean, number, string } from '../editors/scalars.js';
import { hasMethod } from './methods.js';

/** The type of what a `FactoryBean` makes. */
export type Product<Factory> = Factory extends { getObject(): infer Made } ? Awaited<Made> : never;

/** A type argument that nothing determines, and that fits any use: the one that a class's `prototype` has. */
export type Open = (typeof Array.prototype)[number];

/** The type of the values in an array, set, map or record. */
export type ItemOf<Collection> =
  Collection extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Collection extends Iterable<infer Item>
      ? Item
      : NonNullable<Collection>[keyof NonNullable<Collection>];

/** The descriptions of the commonest properties, which keep a generated table short and so quick to load. */
export const plainProperty: Readonly<Record<'string' | 'number' | 'boolean', PropertyDescription>> = {
  string: { type: { kind: 'value', name: 'string', editor: string } },
  number: { type: { kind: 'value', name: 'number', editor: number } },
  boolean: { type: { kind: 'value', name: 'boolean', editor: boolean } },
};

/** For the description of a class whose constructor is not public, which no constructor type admits. */
export function guardedClass(type: { readonly prototype: unknown }): Class;
export function guardedClass(type: unknown): unknown {
  return type;
}

/** For a step of a property path that may meet an empty slot. */
export function present<T>(value: T, path: string): NonNullable<T> {
  if (value === undefined || value === null) throw new TypeError(`'${path}' is ${value === null ? 'null' : 'not set'}`);
  return value;
}

/** The last resort of `destroy-method="(inferred)"`. Calling it here asks nothing of the project's `lib`. */
export function dispose(bean: unknown): unknown {
  for (const symbol of [Symbol.asyncDispose, Symbol.dispose]) {
    const method: unknown = isObject(bean) && Reflect.get(bean, symbol);
    if (typeof method === 'function') return Reflect.apply(method, bean, []);
  }
  return undefined;
}

/** `NoInfer`, for compilers that lack it. */
type Given<T> = [T][T extends unknown ? 0 : never];

/** A map whose type comes from where it goes. `new Map` would take it from the first entry, and refuse the others. */
export function mapOf<K = unknown, V = unknown>(entries: readonly (readonly [Given<K>, Given<V>])[]): Map<K, V> {
  return new Map<K, V>(entries);
}

/** For a template literal type, of which nothing is left to check a placeholder's value against. */
export function trustedText<T extends string = never>(): Editor<T>;
export function trustedText(): Editor<string> {
  return { fromText: (text) => text };
}

/** Node finds only some of a CommonJS package's names when it is imported. The default export has them all. */
export function commonJsExports<T extends object>(namespace: T): T {
  const all = { ...namespace };
  const whole: unknown = Reflect.get(namespace, 'default');
  if (whole instanceof Object) Object.setPrototypeOf(all, whole);
  return all;
}

const accessor = (prefix: string, name: string): string => prefix + name.charAt(0).toUpperCase() + name.slice(1);

/** A step of a path over a value whose type the checker does not know. */
export function getUntyped(owner: object, name: string): unknown {
  const getter = accessor('get', name);
  if (hasMethod(owner, getter)) return owner[getter]?.();
  return owner instanceof Map ? owner.get(name) : Reflect.get(owner, name);
}

/** The last step of such a path. */
export function setUntyped(owner: object, name: string, value: unknown): void {
  const setter = accessor('set', name);
  if (hasMethod(owner, setter)) owner[setter]?.(value);
  else if (owner instanceof Map) owner.set(name, value);
  else if (!Reflect.set(owner, name, value)) throw new TypeError(`'${name}' is not writable`);
}
