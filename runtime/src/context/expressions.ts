/** The operators of `#{…}` whose meaning is not JavaScript's. They take values, and never read text as code. */
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Editor } from '../editors/editor.js';
import { isReflectiveName } from '../formats/reflective-names.js';
import type { Wiring } from './configuration.js';
import { getUntyped, type Open } from './generated-support.js';
import { hasMethod } from './methods.js';

const isAbsent = (value: unknown): value is null | undefined => value === null || value === undefined;
const isNumeric = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint';
const isValueObject = (value: unknown): boolean => [Array, Set, Map, Date, URL].some((type) => value instanceof type);

const stringOf: (value: unknown) => string = String;
const text = (value: unknown): string => (isAbsent(value) ? 'null' : stringOf(value));

/** Text around expressions, where null adds nothing. */
const join = (...parts: readonly unknown[]): string => parts.map((part) => text(part ?? '')).join('');

/** The left side of `?:`. */
const filled = <T>(value: T): NonNullable<T> | undefined => (value === '' ? undefined : (value ?? undefined));

const orNull = <T>(value: T): NonNullable<T> | null => value ?? null;

/** For a slot that may be left undefined. With `exactOptionalPropertyTypes`, its type does not say so. */
function orUndefined<T>(value: T): NonNullable<T>;
function orUndefined(value: unknown): unknown {
  return value ?? undefined;
}

const ifPresent = <T, Result>(value: T, use: (value: NonNullable<T>) => Result): Result | undefined =>
  value === null || value === undefined ? undefined : use(value);

/** Whether a placeholder's text is an integer, and so divides as one. */
const isWhole = (value: string): boolean => /^\s*[+-]?(?:\d+|0x[\da-f]+)\s*$/i.test(value);

function divisor(value: number, areWhole: boolean): number {
  if (areWhole && value === 0) throw new RangeError('division by zero');
  return value;
}

/** Integers have no negative zero. */
const truncated = (value: number, areWhole: boolean): number => (areWhole ? Math.trunc(value) + 0 : value);

const divide = (a: number, b: number, areWhole = true): number => truncated(a / divisor(b, areWhole), areWhole);
const remainder = (a: number, b: number, areWhole = true): number => truncated(a % divisor(b, areWhole), areWhole);
const power = (a: number, b: number, areWhole = true): number => truncated(a ** b, areWhole);

/** `+`, where only running tells what the sides are. */
function add(a: unknown, b: unknown): unknown {
  if (typeof a === 'string' || typeof b === 'string') return text(a) + text(b);
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (isNumeric(a) && isNumeric(b)) return BigInt(a) + BigInt(b);
  throw new TypeError(`${text(a)} and ${text(b)} cannot be added`);
}

/** Null comes before all else. The result is NaN where a side is. */
function compare(a: unknown, b: unknown): number {
  if (isAbsent(a) || isAbsent(b)) return Number(isAbsent(b)) - Number(isAbsent(a));
  if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : a > b ? 1 : a >= b ? 0 : Number.NaN;
  if (typeof a === 'string' && typeof b === 'string') return Number(a > b) - Number(a < b);
  if ((typeof a === 'boolean' && typeof b === 'boolean') || (a instanceof Date && b instanceof Date))
    return Number(a) - Number(b);
  if (hasMethod(a, 'compareTo')) return Number(a.compareTo(b));
  throw new TypeError(`${text(a)} and ${text(b)} cannot be compared`);
}

function equal(a: unknown, b: unknown): boolean {
  if (isAbsent(a) || isAbsent(b) || (isNumeric(a) && isNumeric(b))) return compare(a, b) === 0;
  if (hasMethod(a, 'equals')) return a.equals(b) === true;
  return isValueObject(a) ? isDeepStrictEqual(a, b) : a === b;
}

function item<T>(items: Iterable<T> | ArrayLike<T>, index: number): T;
function item(items: Iterable<unknown> | ArrayLike<unknown>, index: number): unknown {
  const list: ArrayLike<unknown> = typeof items === 'string' ? items : Array.from(items);
  if (!(Number.isInteger(index) && index >= 0 && index < list.length))
    throw new RangeError(`there is no item ${index} among ${list.length}`);
  return list[index];
}

/** Only its own: a key may come from a placeholder. */
function entry<Entries extends object>(entries: Entries, key: unknown): Entries[keyof Entries] | undefined;
function entry(entries: object, key: unknown): unknown {
  const name = text(key);
  const value: unknown =
    Object.hasOwn(entries, name) && !isReflectiveName(name) ? Reflect.get(entries, name) : undefined;
  return value;
}

function holderOf(owner: unknown, name: string): object {
  if (isAbsent(owner)) throw new TypeError(`null has no '${name}'`);
  if (isReflectiveName(name)) throw new TypeError(`an expression may never go through '${name}'`);
  return new Object(owner);
}

/** A property, item or entry of a value whose type the checker does not know. */
function read(owner: unknown, key: unknown): Open {
  if (owner instanceof Map) return owner.has(key) || key !== 'size' ? owner.get(key) : owner.size;
  const name = text(key);
  const holder = holderOf(owner, name);
  if (/^-?\d+$/.test(name) && (typeof owner === 'string' || Array.isArray(owner) || owner instanceof Set))
    return item<unknown>(owner, Number(name));
  const isPlain = [null, Object.prototype].includes(Reflect.getPrototypeOf(holder));
  return isPlain ? entry(holder, name) : getUntyped(holder, name);
}

function invoke(owner: unknown, name: string, ...given: readonly unknown[]): Open {
  const method: unknown = Reflect.get(holderOf(owner, name), name);
  if (typeof method !== 'function') throw new TypeError(`there is no method '${name}'`);
  return Reflect.apply(method, owner, given);
}

/** A value whose type the checker does not know goes into any slot. If it is text, it is converted. */
const untyped = (value: unknown, editor?: Editor<unknown>): Open =>
  editor && typeof value === 'string' ? editor.fromText(value) : value;

const environmentVariable = (name: string): string | undefined =>
  Object.hasOwn(process.env, name) ? process.env[name] : undefined;

const PLATFORM_PROPERTIES: Readonly<Record<string, () => string>> = {
  'user.home': () => os.homedir(),
  'user.dir': () => process.cwd(),
  'java.io.tmpdir': () => os.tmpdir(),
  'file.separator': () => path.sep,
  'path.separator': () => path.delimiter,
  'line.separator': () => os.EOL,
};

const systemProperty = (wiring: Pick<Wiring, 'property'>, key: string): string | undefined =>
  wiring.property(key) ?? entry(PLATFORM_PROPERTIES, key)?.();

/** What the code of an expression calls. */
export const spel = {
  add,
  compare,
  divide,
  entry,
  environmentVariable,
  equal,
  filled,
  ifPresent,
  invoke,
  isWhole,
  item,
  join,
  orNull,
  orUndefined,
  power,
  read,
  remainder,
  systemProperty,
  text,
  untyped,
};
