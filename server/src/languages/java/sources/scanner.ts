/** The tokens of a Java source, one at a time. Comments are passed by, and the bodies of methods can be. */
import type { Span, Text } from '../../../base/text.js';

export type TokenKind = 'word' | 'string' | 'literal' | 'symbol' | 'end';

const SPACE = /(?:[\s\x1a]+|\/\/[^\r\n]*)*/y; // oxlint-disable-line no-control-regex -- a source may end in Ctrl-Z
/** A qualified name is one token, as most of a file's tokens would else be the parts of its imports. */
const ASCII_WORD = /[A-Za-z_$][\w$]*(?:\.(?!class\b|this\b)[A-Za-z_$][\w$]*)*/y;
const WORD = /(?:[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{N}\p{M}\p{Cf}\ufffd]|\\u+[\da-fA-F]{4})+/uy;
const NUMBER = /\.?\d(?:[eEpP][+-]|[\w.])*/y;
const QUOTED =
  /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"""|"(?!"")[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'/y;
const BRACKET_OR_QUOTE = /[{}()"']|\/[/*]/g;
const LINE_REST = /[^\r\n]*/y;
const ESCAPE = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|(\r\n|[^]))/g;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', s: ' ', t: '\t', n: '\n', f: '\f', r: '\r' };

function unescaped(_: string, unicode?: string, octal?: string, other = ''): string {
  if (unicode ?? octal) return String.fromCharCode(unicode ? parseInt(unicode, 16) : parseInt(octal ?? '', 8));
  return ESCAPED[other] ?? (other.trim() === '' ? '' : other);
}

/** The value of a string literal, with the place of each character. A text block has no such places. */
export function decodeString(literal: string, at: number): { value: string; written?: Text } {
  if (literal.startsWith('"""')) {
    const lines = literal
      .slice(3, -3)
      .split(/\r\n?|\n/)
      .slice(1);
    const counted = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
    const indent = counted.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
    return {
      value: lines
        .map((line) => line.slice(indent).trimEnd())
        .join('\n')
        .replace(ESCAPE, unescaped),
    };
  }
  const raw = literal.slice(1, -1);
  const span = { start: at + 1, end: at + 1 + raw.length };
  if (!raw.includes('\\')) return { value: raw, written: { ...span, text: raw } };
  const value = raw.replace(ESCAPE, unescaped);
  const offsets = [...raw.matchAll(new RegExp(`${ESCAPE.source}|[^]`, 'g'))].map(({ index }) => span.start + index);
  return { value, written: { ...span, text: value, offsets: [...offsets, span.end] } };
}

/** Unwinds the reader to where it can go on. One instance, as a stack trace would cost more than the parse. */
export const MALFORMED = new Error('malformed Java');

export class Scanner {
  kind: TokenKind = 'end';
  text = '';
  start = 0;
  end = 0;
  previousEnd = 0;
  /** The Javadoc comment before this token. */
  comment: string | undefined;
  isBroken = false;

  constructor(private readonly source: string) {
    this.next();
  }

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  is(text: string): boolean {
    return this.text === text;
  }

  isA(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  take(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) throw MALFORMED;
  }

  /** What `look` makes of the tokens from here on, which are then read again. */
  peek<T>(look: () => T): T {
    const { kind, text, start, end, previousEnd, comment, isBroken } = this;
    try {
      return look();
    } finally {
      this.#set(kind, start, end);
      this.text = text;
      this.previousEnd = previousEnd;
      this.comment = comment;
      this.isBroken = isBroken;
    }
  }

  next(): void {
    const { source } = this;
    this.previousEnd = this.end;
    const start = this.#afterComments(this.end);
    const code = source.charCodeAt(start);
    if (start >= source.length) return this.#set('end', start, start);
    if (code === 34 || code === 39)
      return this.#set(code === 34 ? 'string' : 'literal', start, this.#afterQuoted(start));
    const wordEnd = this.#after(ASCII_WORD, start);
    const following = source.charCodeAt(wordEnd);
    if (following > 127 || following === 92) {
      const end = this.#after(WORD, start);
      this.#set(end > start ? 'word' : 'symbol', start, Math.max(end, start + 1));
      this.text = this.text.replace(ESCAPE, unescaped);
    } else if (wordEnd > start) this.#set('word', start, wordEnd);
    else if (source.startsWith('...', start)) this.#set('symbol', start, start + 3);
    else {
      const numberEnd = this.#after(NUMBER, start);
      this.#set(numberEnd > start ? 'literal' : 'symbol', start, Math.max(numberEnd, start + 1));
    }
  }

  /** From a `{` or `(` to the token after its partner. */
  skipBrackets(): void {
    const { source } = this;
    const open: string[] = [];
    let at = this.start;
    do {
      BRACKET_OR_QUOTE.lastIndex = at;
      if (!BRACKET_OR_QUOTE.test(source)) {
        this.isBroken = true;
        at = source.length;
        break;
      }
      at = BRACKET_OR_QUOTE.lastIndex;
      const found = source.charAt(at - 1);
      if (found === '{' || found === '(') open.push(found);
      else if (found === '"' || found === "'") at = this.#afterQuoted(at - 1);
      else if (found === '/') at = this.#after(LINE_REST, at);
      else if (found === '*') at = this.#afterBlockComment(at - 2);
      else if (open.at(-1) === (found === '}' ? '{' : '(')) open.pop();
      else {
        this.isBroken = true;
        // A brace is the likelier to be right, so it closes the parentheses that were left open.
        if (found === '}') open.length = Math.max(0, open.lastIndexOf('{'));
      }
    } while (open.length > 0);
    this.end = at;
    this.next();
  }

  #set(kind: TokenKind, start: number, end: number): void {
    this.start = start;
    this.kind = kind;
    this.end = end;
    this.text = this.source.slice(this.start, end);
  }

  #after(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.source) ? pattern.lastIndex : at;
  }

  #afterQuoted(at: number): number {
    const end = this.#after(QUOTED, at);
    if (end > at) return end;
    this.isBroken = true;
    return this.#after(LINE_REST, at);
  }

  #afterBlockComment(at: number): number {
    const close = this.source.indexOf('*/', at + 2);
    this.isBroken ||= close < 0;
    return close < 0 ? this.source.length : close + 2;
  }

  #afterComments(from: number): number {
    this.comment = undefined;
    let at = this.#after(SPACE, from);
    while (this.source.startsWith('/*', at)) {
      const end = this.#afterBlockComment(at);
      if (this.source[at + 2] === '*' && end > at + 4) this.comment = this.source.slice(at, end);
      at = this.#after(SPACE, end);
    }
    return at;
  }
}
