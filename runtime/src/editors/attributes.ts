import { splitList } from './composites.js';
import { ConversionError, type Editor } from './editor.js';

/** Reads one item of a view's `attributesCSV`. The value's first and last characters are its delimiters. */
export function parseAttribute(item: string): [name: string, value: string] {
  const equals = item.indexOf('=');
  if (equals < 1 || item.length - equals < 3) throw new ConversionError(item, 'an attribute of the form name={value}');
  return [item.slice(0, equals).trim(), item.slice(equals + 2, -1)];
}

export const attributesCsv: Editor<Record<string, string>> = {
  fromText: (text) =>
    Object.fromEntries(
      splitList(text)
        .filter((item) => item.text !== '')
        .map((item) => parseAttribute(item.text)),
    ),
};
