/** The XML form of `java.util.Properties`: `<properties><entry key="a">1</entry></properties>`. */
import { decodedPiece, noEntries, type Entries } from './entries.js';
import type { EscapedPiece } from './properties.js';

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const SPACE = /\s*/y;
const START_TAG = /<([^\s<>/!?]+)/y;
const ATTRIBUTE = /\s+([^\s<>/=]+)\s*=\s*("[^"<]*"|'[^'<]*')/y;
const TAG_END = /\s*(\/?)>/y;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
const DOCTYPE = /<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/y;
const CHARACTERS = /[^<]+/y;

class Malformed extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number = start + 1,
  ) {
    super(message);
  }
}

interface Tag {
  readonly name: string;
  readonly start: number;
  readonly key: EscapedPiece | undefined;
  readonly isEmpty: boolean;
}

function decode(written: string, start: number): string {
  return written.replace(/\r\n?|&(#x[\da-fA-F]+;|#\d+;|\w+;)?/g, (whole, name: string | undefined, at: number) => {
    if (!whole.startsWith('&')) return '\n';
    const code = name?.startsWith('#') ? Number(`0${name.slice(1, -1)}`) : Infinity;
    const char = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name?.slice(0, -1) ?? '');
    if (char !== undefined) return char;
    throw new Malformed(
      `'${whole}' is no entity; a plain '&' is written '&amp;'.`,
      start + at,
      start + at + whole.length,
    );
  });
}

export function parseXmlProperties(source: string): Entries {
  const result = noEntries();
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  }

  function takeBetween(opening: string, closing: string): string | undefined {
    if (!source.startsWith(opening, at)) return undefined;
    const [start, end] = [at + opening.length, source.indexOf(closing, at + opening.length)];
    if (end < 0) throw new Malformed(`'${opening}' is never closed by '${closing}'.`, at, start);
    at = end + closing.length;
    return source.slice(start, end);
  }

  function skipComment(): boolean {
    const start = at;
    const text = takeBetween('<!--', '-->');
    if (text !== undefined) result.comments.push({ text, start, end: at });
    return (text ?? takeBetween('<?', '?>')) !== undefined;
  }

  function skipBetweenElements(): void {
    do take(SPACE);
    while (skipComment() || take(DOCTYPE));
  }

  function readStartTag(...expected: string[]): Tag {
    const start = at;
    const name = take(START_TAG)?.[1] ?? '';
    if (!expected.includes(name))
      throw new Malformed(`<${expected[0]}> is expected here.`, start, Math.max(at, start + 1));
    let key: EscapedPiece | undefined;
    for (let match = take(ATTRIBUTE); match; match = take(ATTRIBUTE)) {
      const written = match[2]?.slice(1, -1) ?? '';
      const from = at - 1 - written.length;
      if (match[1] === 'key') key = decodedPiece(source, decode(written, from), from, at - 1);
    }
    const end = take(TAG_END);
    if (!end) throw new Malformed(`The tag <${name}> is malformed.`, start, at);
    return { name, start, key, isEmpty: end[1] === '/' };
  }

  function readEndTag({ name, start }: Tag): void {
    if (take(END_TAG)?.[1] !== name)
      throw new Malformed(`<${name}> is not closed by </${name}>.`, start + 1, start + 1 + name.length);
  }

  function readText(tag: Tag): EscapedPiece {
    const start = at;
    let text = '';
    while (!tag.isEmpty) {
      const from = at;
      const characters = take(CHARACTERS)?.[0];
      const part = characters ? decode(characters, from) : takeBetween('<![CDATA[', ']]>')?.replace(/\r\n?/g, '\n');
      if (part === undefined && !skipComment()) break;
      text += part ?? '';
    }
    const piece = decodedPiece(source, text, start, at);
    if (!tag.isEmpty) readEndTag(tag);
    return piece;
  }

  function readRoot(): void {
    const root = readStartTag('properties');
    if (root.isEmpty) return;
    for (skipBetweenElements(); at < source.length && !source.startsWith('</', at); skipBetweenElements()) {
      const tag = readStartTag('entry', 'comment');
      if (tag.name === 'entry' && !tag.key) throw new Malformed("<entry> needs the attribute 'key'.", tag.start, at);
      const value = readText(tag);
      if (tag.name === 'entry' && tag.key) result.entries.push({ key: tag.key, value, hasSeparator: true });
    }
    readEndTag(root);
  }

  try {
    skipBetweenElements();
    readRoot();
    skipBetweenElements();
    if (at < source.length) throw new Malformed('Nothing may follow </properties>.', at);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    result.faults.push({ message: error.message, start: error.start, end: Math.min(error.end, source.length) });
  }
  return result;
}
