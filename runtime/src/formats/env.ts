/** `.env` files, as `node --env-file` reads them. */
import { decodedPiece, noEntries, type Entries } from './entries.js';
import type { Piece } from './piece.js';

const QUOTES = '"\'`';
const EXPORT = 'export ';
const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t' || char === '\r';

export function parseEnv(source: string): Entries {
  const result = noEntries();
  const tolerate = ({ start, end }: Piece, message: string): void =>
    void result.faults.push({ start, end, message, isTolerated: true });

  function endOfLine(from: number): number {
    const end = source.indexOf('\n', from);
    return end < 0 ? source.length : end;
  }

  /** Unlike `trim`, Node leaves all but ASCII's white space. */
  function trimmed(from: number, to: number): Piece {
    let [start, end] = [from, to];
    while (start < end && isBlank(source[start])) start++;
    while (end > start && isBlank(source[end - 1])) end--;
    return { text: source.slice(start, end), start, end };
  }

  /** Gives where the value's last line ends. */
  function readEntry(key: Piece, rest: Piece): number {
    const add = (text: string, start: number, end: number): void => {
      const value = decodedPiece(source, text, start, end);
      result.entries.push({ key, value, hasSeparator: true });
    };
    const quote = rest.text.charAt(0);
    if (quote === '' || !QUOTES.includes(quote)) {
      const hash = rest.text.indexOf('#');
      const { text, start, end } = hash < 0 ? rest : trimmed(rest.start, rest.start + hash);
      add(text.replaceAll('\r', ''), start, end);
      return endOfLine(rest.end);
    }
    const close = source.indexOf(quote, rest.start + 1);
    if (close < 0) {
      const end = endOfLine(rest.end);
      // Node trims the file, but not such a line.
      const last = Math.min(end, source.trimEnd().length);
      add(source.slice(rest.start, last).replaceAll('\r', ''), rest.start, last);
      tolerate(rest, `The quote ${quote} is never closed, so it is part of the value.`);
      return end;
    }
    const text = source.slice(rest.start + 1, close).replaceAll('\r', '');
    add(quote === '"' ? text.replaceAll('\\n', '\n') : text, rest.start + 1, close);
    const end = endOfLine(close);
    const tail = trimmed(close + 1, end);
    if (tail.text !== '' && !tail.text.startsWith('#'))
      tolerate(tail, `The value ends at the first ${quote}, which no backslash escapes, so this is dropped.`);
    return end;
  }

  for (let at = 0; at < source.length; at++) {
    const line = trimmed(at, endOfLine(at));
    const equals = line.start + line.text.indexOf('=');
    at = endOfLine(at);
    if (line.text.startsWith('#')) result.comments.push({ ...line, text: line.text.slice(1) });
    else if (equals > line.start) {
      const name = trimmed(line.start, equals);
      const key = name.text.startsWith(EXPORT) ? trimmed(name.start + EXPORT.length, name.end) : name;
      at = readEntry(key, trimmed(equals + 1, at));
    } else if (line.text !== '') tolerate(line, 'This line is not of the form NAME=value, so it sets nothing.');
  }
  return result;
}
