import type { BeanName } from '../markers.js';
import type { ApplicationContext, FactoryBean } from './application-context.js';
import { hasMethod } from './methods.js';

export interface MethodInvocation {
  readonly target: object;
  readonly method: string;
  /** An interceptor may change these before it proceeds. */
  readonly args: unknown[];
  /** Calls the next interceptor, or at last the target. It may be called again to retry, or not at all. */
  proceed(): unknown;
}

export interface MethodInterceptor {
  /** Returns what the caller gets, which is a promise when the method is asynchronous. */
  invoke(invocation: MethodInvocation): unknown;
}

const isInterceptor = (bean: unknown): bean is MethodInterceptor => hasMethod(bean, 'invoke');

/** The compiler takes the type from the named bean. */
const isTarget = <T extends object>(bean: unknown): bean is T => Object(bean) === bean;

type InterceptorsOf = (method: string) => readonly MethodInterceptor[];

/** `wraps` tells the functions that are called on the target from those that are only handed out. */
function proxyOf<T extends object>(
  target: T,
  interceptorsOf: InterceptorsOf,
  wraps: (key: string | symbol) => boolean,
  shell: T = target,
): T {
  const wrappers = new Map<string | symbol, { readonly original: unknown; readonly wrapper: unknown }>();

  function wrap(method: string | symbol, original: Function): (...args: unknown[]) => unknown {
    let interceptors: readonly MethodInterceptor[] | undefined;
    const call = (index: number, args: unknown[]): unknown => {
      if (typeof method === 'symbol') return Reflect.apply(original, target, args);
      const interceptor = (interceptors ??= interceptorsOf(method))[index];
      if (!interceptor) return Reflect.apply(original, target, args);
      return interceptor.invoke({ target, method, args, proceed: () => call(index + 1, args) });
    };
    return (...args) => {
      const result = call(0, args);
      return result === target ? proxy : result;
    };
  }

  // The target is always the receiver, as its #private members and built-in slots are not the proxy's.
  const proxy: T = new Proxy(shell, {
    get(_, key): unknown {
      const value: unknown = Reflect.get(target, key, target);
      if (typeof value !== 'function' || key in Object.prototype) return value;
      // A proxy may not disguise a frozen property.
      const own = Object.getOwnPropertyDescriptor(shell, key);
      if (own?.writable === false && !own.configurable) return value;
      if (wrappers.get(key)?.original !== value)
        wrappers.set(key, { original: value, wrapper: wraps(key) ? wrap(key, value) : value });
      return wrappers.get(key)?.wrapper;
    },
    set: (_, key, value) => Reflect.set(target, key, value, target),
  });
  return proxy;
}

/** An object like `target` whose method calls pass through the interceptors, the first one outermost. */
export const createProxy = <T extends object>(target: T, interceptors: readonly MethodInterceptor[]): T =>
  proxyOf(
    target,
    () => interceptors,
    () => true,
  );

/** As opposed to a class or callback that a field or getter holds. */
function isMethodOf(target: object, key: string | symbol): boolean {
  for (let owner: object | null = target; owner; owner = Reflect.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (!found) continue;
    const value: unknown = found.value;
    if (owner !== target) return value !== undefined;
    const isLiteral = Reflect.getPrototypeOf(target) === Object.prototype;
    return isLiteral && typeof value === 'function' && !value.prototype && Object.keys(value).length === 0;
  }
  return false;
}

/** A proxy on which only some methods have interceptors. They are asked for at a method's first call. */
export function createAdvisedProxy(
  target: object,
  isAdvised: (method: string) => boolean,
  interceptorsOf: InterceptorsOf,
): object {
  const wraps = (key: string | symbol): boolean =>
    (typeof key === 'string' && isAdvised(key)) || isMethodOf(target, key);
  // The methods of a frozen object can be disguised only on a copy.
  const needsCopy = Object.isFrozen(target) && typeof target !== 'function';
  const shell: object = needsCopy ? { __proto__: Reflect.getPrototypeOf(target), ...target } : target;
  return proxyOf(target, (method) => (isAdvised(method) ? interceptorsOf(method) : []), wraps, shell);
}

/** Makes a proxy of `target` that passes each method call through a chain of interceptors. */
export class ProxyFactoryBean<T extends object = object> implements FactoryBean<T> {
  /** The bean to stand in for. The proxy has its type. */
  declare target: T;
  /** The name of that bean, in place of `target`. */
  targetName?: BeanName;
  /** Interfaces that the target must fit, which is checked when compiling. The proxy has all of the target's members. */
  proxyInterfaces: string[] = [];
  /** A proxy is always an instance of its target's class, so either value holds. */
  proxyTargetClass = false;
  /** The first is outermost. */
  interceptorNames: BeanName<MethodInterceptor>[] = [];

  #context: ApplicationContext | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  getObject(): T {
    const target = this.target ?? this.#namedTarget();
    const interceptors = this.interceptorNames.map((name) => {
      const bean = this.#context?.getBean(name);
      if (!isInterceptor(bean)) throw new TypeError(`'${name}' is not an interceptor: it has no invoke method`);
      return bean;
    });
    return createProxy(target, interceptors);
  }

  #namedTarget(): T {
    if (this.targetName === undefined) throw new TypeError("a ProxyFactoryBean needs a 'target' or a 'targetName'");
    const bean = this.#context?.getBean(this.targetName);
    if (!isTarget<T>(bean)) throw new TypeError(`'${this.targetName}' is no object, so it cannot have a proxy`);
    return bean;
  }
}
