import type { FactoryBean } from '../application-context.js';

/** Its bean is the result of a method. `beanlens compile` writes the call, so the properties exist only in bean files. */
export class MethodInvokingFactoryBean<T = unknown> implements FactoryBean<T> {
  /** The bean whose method is called. */
  declare targetObject?: object;
  /** The class whose static method is called. */
  declare targetClass?: string;
  /** The method of `targetObject` or `targetClass`. */
  declare targetMethod?: string;
  /** A class name, a dot and a static method. */
  declare staticMethod?: string;
  /** The method's arguments, in order. */
  declare arguments?: unknown[];
  /** False calls the method again for each use. */
  declare singleton?: boolean;

  readonly #result: T | Promise<T>;

  constructor(result: T | Promise<T>) {
    this.#result = result;
  }

  getObject(): T | Promise<T> {
    return this.#result;
  }
}
