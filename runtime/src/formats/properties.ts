/** The syntax of `java.util.Properties`, with offsets. */
import type { Piece } from './piece.js';

export interface EscapedPiece extends Piece {
  /** Where each character, and the end, lies in the source. Absent when the text stands there as it is. */
  readonly offsets?: readonly number[];
}

export interface PropertiesEntry {
  readonly key: EscapedPiece;
  readonly value: EscapedPiece;
  /** False for a key that stands alone on its line. */
  readonly hasSeparator: boolean;
}

export interface PropertiesText {
  readonly entries: PropertiesEntry[];
  readonly comments: Piece[];
  /** Each `\u` that four hex digits do not follow. */
  readonly badEscapes: Piece[];
}

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t' || char === '\f';
const isLineEnd = (char: string | undefined): boolean => char === undefined || char === '\n' || char === '\r';
const endsKey = (char: string | undefined): boolean => isLineEnd(char) || isBlank(char) || char === '=' || char === ':';

export function parseProperties(source: string): PropertiesText {
  const result: PropertiesText = { entries: [], comments: [], badEscapes: [] };
  let at = 0;

  function skipContinuation(): boolean {
    if (source[at] !== '\\' || !isLineEnd(source[at + 1])) return false;
    at = Math.min(source.length, at + (source.startsWith('\r\n', at + 1) ? 3 : 2));
    while (isBlank(source[at])) at++;
    return true;
  }

  function skipBlanks(): void {
    do while (isBlank(source[at])) at++;
    while (skipContinuation());
  }

  function readEscape(): string {
    const start = at;
    const char = source.charAt(at + 1);
    at += 2;
    if (char !== 'u') return ESCAPES[char] ?? char;
    const digits = /^[\da-f]{0,4}/i.exec(source.slice(at, at + 4))?.[0] ?? '';
    at += digits.length;
    if (digits.length === 4) return String.fromCharCode(Number.parseInt(digits, 16));
    result.badEscapes.push({ text: source.slice(start, at), start, end: at });
    return '\uFFFD';
  }

  function read(ends: (char: string | undefined) => boolean): EscapedPiece {
    const start = at;
    while (!ends(source[at]) && source[at] !== '\\') at++;
    let text = source.slice(start, at);
    if (source[at] !== '\\') return { text, start, end: at };
    const offsets = Array.from({ length: text.length }, (_, index) => start + index);
    while (!ends(source[at])) {
      if (skipContinuation()) continue;
      offsets.push(at);
      text += source[at] === '\\' ? readEscape() : source.charAt(at++);
    }
    offsets.push(at);
    return { text, start, end: at, offsets };
  }

  while (at < source.length) {
    skipBlanks();
    const start = at;
    if (isLineEnd(source[at])) at++;
    else if (source[at] === '#' || source[at] === '!') {
      while (!isLineEnd(source[at])) at++;
      result.comments.push({ text: source.slice(start + 1, at), start, end: at });
    } else {
      const key = read(endsKey);
      skipBlanks();
      if (source[at] === '=' || source[at] === ':') at++;
      skipBlanks();
      const hasSeparator = at > key.end;
      result.entries.push({ key, value: read(isLineEnd), hasSeparator });
    }
  }
  return result;
}
