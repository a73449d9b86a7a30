/** The few helpers that generated code needs beside `new` and assignment. */
import type { Editor } from '../editors/editor.js';
import { hasMethod } from './methods.js';

/** The type of what a `FactoryBean` makes. */
export type Product<Factory> = Factory extends { getObject(): infer Made } ? Awaited<Made> : never;

/** The type of the values in an array, set, map or record. */
export type ItemOf<Collection> =
  Collection extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Collection extends Iterable<infer Item>
      ? Item
      : NonNullable<Collection>[keyof NonNullable<Collection>];

/** For a step of a property path that may meet an empty slot. */
export function present<T>(value: T, path: string): NonNullable<T> {
  if (value === undefined || value === null) throw new TypeError(`'${path}' is ${value === null ? 'null' : 'not set'}`);
  return value;
}

/** For a template literal type, of which nothing is left to check a placeholder's value against. */
export function trustedText<T extends string>(): Editor<T>;
export function trustedText(): Editor<string> {
  return { fromText: (text) => text };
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
