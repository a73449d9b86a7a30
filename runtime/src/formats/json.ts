/** JSON, with comments allowed, as flat keys: `db.port`, `hosts[0]`. */
import type * as Jsonc from 'jsonc-parser';
import { decodedPiece, MAX_KEY_DEPTH, nestedKey, noEntries, type Entries, type FormatFault } from './entries.js';
import type { Piece } from './piece.js';

export type JsonLibrary = Pick<typeof Jsonc, 'parseTree' | 'printParseErrorCode'>;

export const TOO_DEEP: FormatFault = { message: 'This JSON nests too deeply to be read.', start: 0, end: 1 };

/** The tree, and the first fault in the syntax. */
export function parseJsonTree(
  source: string,
  library: JsonLibrary,
): { root: Jsonc.Node | undefined; fault: FormatFault | undefined } {
  const errors: Jsonc.ParseError[] = [];
  let root: Jsonc.Node | undefined;
  try {
    root = library.parseTree(source, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    return { root, fault: TOO_DEEP };
  }
  const [error] = errors;
  if (!error) return { root, fault: undefined };
  const cause = library
    .printParseErrorCode(error.error)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  const span = { start: error.offset, end: error.offset + error.length };
  return { root, fault: { ...span, message: `This is not valid JSON: ${cause}.` } };
}

export function parseJsonEntries(source: string, library: JsonLibrary): Entries {
  const result = noEntries();
  const { root, fault } = parseJsonTree(source, library);

  function visit(key: Piece, { type, offset, length, value, children = [] }: Jsonc.Node, depth: number): void {
    const end = offset + length;
    if (depth > MAX_KEY_DEPTH) result.faults.push(TOO_DEEP);
    else if (children.length === 0) {
      // A number stays as it is written: 1.10 may be a version, and an id may have more digits than a double.
      const isLiteral = type === 'number' || type === 'boolean';
      const text = type === 'string' ? String(value) : isLiteral ? source.slice(offset, end) : '';
      if (depth > 0) result.entries.push({ key, value: decodedPiece(source, text, offset, end), hasSeparator: true });
    } else if (type === 'array') {
      for (const [index, item] of children.entries())
        visit({ text: `${key.text}[${index}]`, start: item.offset, end: item.offset }, item, depth + 1);
    } else {
      for (const { children: [name, member] = [] } of children) {
        if (!name || !member) continue;
        const text = nestedKey(key.text, String(name.value));
        visit({ text, start: name.offset + 1, end: name.offset + name.length - 1 }, member, depth + 1);
      }
    }
  }

  if (fault) result.faults.push(fault);
  if (root?.type === 'object') visit({ text: '', start: 0, end: 0 }, root, 0);
  else if (root && !fault)
    result.faults.push({
      message: 'A JSON file of values holds one object.',
      start: root.offset,
      end: root.offset + 1,
    });
  return result;
}
