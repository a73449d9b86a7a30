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

/** An object like `target` whose method calls pass through the interceptors, the first one outermost. */
export function createProxy<T extends object>(target: T, interceptors: readonly MethodInterceptor[]): T {
  const wrappers = new Map<string, { readonly original: unknown; readonly wrapper: unknown }>();

  function wrap(method: string | symbol, original: Function): (...args: unknown[]) => unknown {
    const call = (index: number, args: unknown[]): unknown => {
      const interceptor = interceptors[index];
      if (!interceptor || typeof method === 'symbol') return Reflect.apply(original, target, args);
      return interceptor.invoke({ target, method, args, proceed: () => call(index + 1, args) });
    };
    return (...args) => {
      const result = call(0, args);
      return result === target ? proxy : result;
    };
  }

  // The target is always the receiver, as its #private members and built-in slots are not the proxy's.
  const proxy: T = new Proxy(target, {
    get(_, key): unknown {
      const value: unknown = Reflect.get(target, key, target);
      if (typeof value !== 'function' || key in Object.prototype) return value;
      // A proxy may not disguise a frozen property.
      const own = Object.getOwnPropertyDescriptor(target, key);
      if (own?.writable === false && !own.configurable) return value;
      if (typeof key === 'symbol') return wrap(key, value);
      if (wrappers.get(key)?.original !== value) wrappers.set(key, { original: value, wrapper: wrap(key, value) });
      return wrappers.get(key)?.wrapper;
    },
    set: (_, key, value) => Reflect.set(target, key, value, target),
  });
  return proxy;
}

/** Makes a proxy of `target` that passes each method call through a chain of interceptors. */
export class ProxyFactoryBean<T extends object = object> implements FactoryBean<T> {
  /** The bean to stand in for. The proxy has its type. */
  target!: T;
  /** The first is outermost. */
  interceptorNames: BeanName<MethodInterceptor>[] = [];

  #context: ApplicationContext | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  getObject(): T {
    if (this.target === undefined) throw new TypeError("a ProxyFactoryBean needs a 'target'");
    const interceptors = this.interceptorNames.map((name) => {
      const bean = this.#context?.getBean(name);
      if (!isInterceptor(bean)) throw new TypeError(`'${name}' is not an interceptor: it has no invoke method`);
      return bean;
    });
    return createProxy(this.target, interceptors);
  }
}
