/** Pieces of TypeScript. Every text of the user's passes through `quote`, so none is ever read as code. */

const WIDTH = 96;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** What would end a string or a line, or be lost when the file is encoded. */
const UNSAFE = /[\\'\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

export function quote(text: string): string {
  const escape = (char: string): string => ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${text.replace(UNSAFE, escape)}'`;
}

export function constant(value: string | number | bigint | boolean): string {
  if (typeof value === 'string') return quote(value);
  return typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value);
}

export const isIdentifier = (name: string): boolean => IDENTIFIER.test(name);

export const member = (name: string): string => (isIdentifier(name) ? `.${name}` : `[${quote(name)}]`);

export const typeKey = (name: string): string => (isIdentifier(name) ? name : quote(name));

/** Written plainly, `__proto__` would set the prototype of an object literal. */
export const key = (name: string): string => (name === '__proto__' ? `[${quote(name)}]` : typeKey(name));

const indent = (code: string): string => `  ${code.replaceAll('\n', '\n  ')}`;

export const lines = (open: string, items: readonly string[], close: string, end = ','): string =>
  items.length === 0 ? open + close : [open, ...items.map((item) => indent(item + end)), close].join('\n');

export const block = (statements: readonly string[]): string => lines('{', statements, '}', '');

/** On one line if that is short. */
function enclose(open: string, items: readonly string[], close: string, padding = ''): string {
  const inline = items.join(', ');
  const fits = items.length > 0 && inline.length <= WIDTH && !inline.includes('\n');
  return fits ? open + padding + inline + padding + close : lines(open, items, close);
}

export const array = (items: readonly string[]): string => enclose('[', items, ']');

export const object = (fields: readonly string[]): string => enclose('{', fields, '}', ' ');

export const call = (callee: string, ...parts: readonly string[]): string =>
  parts.length === 1 ? `${callee}(${parts.join('')})` : enclose(`${callee}(`, parts, ')');

/** A field for each value that is there. */
export const fields = (values: Readonly<Record<string, string | boolean | undefined>>): string[] =>
  Object.entries(values).flatMap(([name, value]) => (value ? [`${name}: ${value}`] : []));

export const strings = (texts: readonly string[]): string | undefined =>
  texts.length > 0 ? array(texts.map(quote)) : undefined;

export const union = (types: Iterable<string>): string => [...new Set(types)].join(' | ') || 'never';

/** The names that code refers to: not its strings, comments, members or keys. */
export function namesUsedIn(code: string): Set<string> {
  const bare = code.replace(/'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*.*?\*\//g, "''");
  return new Set(
    bare.match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}_$][\p{ID_Continue}$]*(?![\p{ID_Continue}$:])/gu),
  );
}
