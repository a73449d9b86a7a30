import { ConversionError, type Editor } from './editor.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^([+-]?)(0x[\da-f]+|\d+)$/i;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const TRUE_WORDS = ['true', 'on', 'yes', '1'];
const FALSE_WORDS = ['false', 'off', 'no', '0'];

/** An editor from a parser that returns `undefined`, or throws, for text it refuses. */
function editorOf<T>(
  expected: string,
  parse: (text: string) => T | undefined,
  toText: (value: T) => string = String,
): Editor<T> {
  return {
    fromText(text: string): T {
      let value: T | undefined;
      try {
        value = parse(text);
      } catch {
        value = undefined;
      }
      if (value === undefined) throw new ConversionError(text, expected);
      return value;
    },
    toText,
  };
}

function parseInteger(text: string): bigint | undefined {
  const [, sign, digits] = INTEGER.exec(text.trim()) ?? [];
  if (digits === undefined) return undefined;
  return sign === '-' ? -BigInt(digits) : BigInt(digits);
}

function parseNumber(text: string): number | undefined {
  const value = Number(DECIMAL.test(text.trim()) ? text : parseInteger(text));
  return Number.isFinite(value) ? value : undefined;
}

function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (TRUE_WORDS.includes(word)) return true;
  return FALSE_WORDS.includes(word) ? false : undefined;
}

function parseDate(text: string): Date | undefined {
  const [whole, year, month, day] = ISO_DATE.exec(text.trim()) ?? [];
  if (whole === undefined) return undefined;
  // Date rolls 30 February over into March instead of refusing it.
  const isRealDay = new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day);
  const date = new Date(whole);
  return isRealDay && !Number.isNaN(date.getTime()) ? date : undefined;
}

export const string: Editor<string> = { fromText: (text) => text, toText: (value) => value };
export const number: Editor<number> = editorOf('a number', parseNumber);
export const bigint: Editor<bigint> = editorOf('an integer', parseInteger);
export const boolean: Editor<boolean> = editorOf('a boolean (true, false, on, off, yes, no, 1 or 0)', parseBoolean);
export const date: Editor<Date> = editorOf('an ISO 8601 date, such as 2020-02-29', parseDate, (value) =>
  value.toISOString().replace('T00:00:00.000Z', ''),
);
export const regExp: Editor<RegExp> = editorOf(
  'a regular expression',
  (text) => new RegExp(text),
  (value) => value.source,
);
export const url: Editor<URL> = editorOf('an absolute URL', (text) => new URL(text.trim()));
export const locale: Editor<Intl.Locale> = editorOf(
  'a locale, such as en_GB or en-GB',
  (text) => new Intl.Locale(text.trim().replaceAll('_', '-')),
);

/** Naming the primitives keeps literal types, as a `const` type parameter would. TypeScript 4 cannot parse those. */
type Choice = string | number | bigint | boolean | object | null | undefined;

/** For literal unions, enums and constructor types: each text stands for one value. */
export function choice<T extends Choice>(choices: readonly (readonly [text: string, value: T])[]): Editor<T> {
  const expected = `one of ${choices.map(([text]) => `'${text}'`).join(', ')}`;
  return {
    fromText(text: string): T {
      const found = choices.find(([name]) => name === text) ?? choices.find(([name]) => name === text.trim());
      if (!found) throw new ConversionError(text, expected);
      return found[1];
    },
    toText: (value: unknown) => choices.find(([, candidate]) => candidate === value)?.[0] ?? String(value),
  };
}

/** Narrows an editor to one value, as the types `3` and `true` need: `0x3` and `yes` spell them too. */
export function only<T extends number | bigint | boolean>(editor: Editor<unknown>, value: T): Editor<T> {
  return editorOf(String(value), (text) => (editor.fromText(text) === value ? value : undefined));
}
