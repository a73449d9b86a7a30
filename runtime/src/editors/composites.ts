import { trimmedPiece, type Piece } from '../formats/piece.js';
import { ConversionError, type Editor } from './editor.js';
import { parseProperties } from '../formats/properties.js';

type Editors<T extends readonly unknown[]> = { readonly [K in keyof T]: Editor<T[K]> };

/** The trimmed items of comma-separated text. Blank text has none. */
export function splitList(text: string): Piece[] {
  if (text.trim() === '') return [];
  let start = 0;
  return text.split(',').map((item) => {
    const piece = trimmedPiece(text, start, start + item.length);
    start += item.length + 1;
    return piece;
  });
}

/** The `key=value` lines of a text, in properties syntax, with trimmed values. */
export function splitEntries(text: string): { readonly key: Piece; readonly value: Piece }[] {
  return parseProperties(text).entries.map(({ key, value }) => {
    const trimmed = value.text.trimEnd();
    return { key, value: { text: trimmed, start: value.start, end: value.end - value.text.length + trimmed.length } };
  });
}

const textOf = <T>(editor: Editor<T>, value: T): string => editor.toText?.(value) ?? String(value);

export function array<T>(item: Editor<T>): Editor<T[]> {
  return {
    fromText: (text) => splitList(text).map((piece) => item.fromText(piece.text)),
    toText: (values) => values.map((value) => textOf(item, value)).join(', '),
  };
}

export function set<T>(item: Editor<T>): Editor<Set<T>> {
  const list = array(item);
  return { fromText: (text) => new Set(list.fromText(text)), toText: (values) => textOf(list, [...values]) };
}

/** `required` is below the number of items when the tuple ends in optional ones; `rest` takes those beyond. */
export function tuple<T extends unknown[]>(items: Editors<T>, required?: number, rest?: Editor<unknown>): Editor<T>;
export function tuple(
  items: readonly Editor<unknown>[],
  required: number = items.length,
  rest?: Editor<unknown>,
): Editor<unknown[]> {
  const count = rest ? `at least ${required}` : required === items.length ? required : `${required} to ${items.length}`;
  return {
    fromText(text: string): unknown[] {
      const pieces = splitList(text);
      if (pieces.length < required || (!rest && pieces.length > items.length)) {
        throw new ConversionError(text, `a list of ${count} comma-separated items`);
      }
      return pieces.map((piece, index) => (items[index] ?? rest)?.fromText(piece.text));
    },
    toText: (values) => values.map((value, index) => items[index]?.toText?.(value) ?? String(value)).join(', '),
  };
}

export function map<T>(value: Editor<T>): Editor<Map<string, T>> {
  return {
    fromText: (text) => new Map(splitEntries(text).map((entry) => [entry.key.text, value.fromText(entry.value.text)])),
    toText: (values) => [...values].map(([key, item]) => `${key}=${textOf(value, item)}`).join('\n'),
  };
}

export function record<T>(value: Editor<T>): Editor<Record<string, T>> {
  const entries = map(value);
  return {
    // fromEntries defines own properties, so the key `__proto__` stays a key.
    fromText: (text) => Object.fromEntries(entries.fromText(text)),
    toText: (values) => textOf(entries, new Map(Object.entries(values))),
  };
}

/** The first member that accepts the text converts it. */
export function union<T extends unknown[]>(...members: Editors<T>): Editor<T[number]>;
export function union(...members: readonly Editor<unknown>[]): Editor<unknown> {
  return {
    fromText(text: string): unknown {
      const expectations: string[] = [];
      for (const member of members) {
        try {
          return member.fromText(text);
        } catch (error) {
          expectations.push(error instanceof ConversionError ? error.expected : 'text that the custom editor accepts');
        }
      }
      throw new ConversionError(text, expectations.join(' or '));
    },
  };
}
