/** The DOCTYPE's entities, and the decoding of text that refers to them. Nothing is ever fetched. */
import { LimitPassed, MAX_ENTITY_EXPANSION, MAX_NESTING } from '../base/limits.js';
import { textAt, type Text } from '../base/text.js';

export type Report = (message: string, start: number, end: number) => void;

export interface Entities {
  readonly internal: Map<string, string>;
  readonly external: Map<string, Text>;
  /** Declarations may lie where we do not read, so an unknown entity proves nothing. */
  incomplete: boolean;
  budget: number;
}

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = /&(#?[\p{L}\p{N}_.:-]+);/uy;
const SPECIAL = { attribute: /[&\r\n\t]/g, text: /[&\r]/g, cdata: /\r/g };
const DOCTYPE_TOKEN = /<!--[^]*?(?:-->|$)|"[^"]*"|'[^']*'|<!ENTITY|<[!?]|[<>[\]]|%[\w.-]+;/g;
const ENTITY = /<!ENTITY\s+([^\s%"'>]+)\s+(?:(SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+)?(?:"([^"]*)"|'([^']*)')/y;

export const noEntities = (): Entities => ({
  internal: new Map(),
  external: new Map(),
  incomplete: false,
  budget: MAX_ENTITY_EXPANSION,
});

function declareEntity(source: string, start: number, entities: Entities): void {
  ENTITY.lastIndex = start;
  const [whole, name, isExternal, double, single] = ENTITY.exec(source) ?? [];
  if (whole === undefined || name === undefined || entities.internal.has(name) || entities.external.has(name)) return;
  const value = double ?? single ?? '';
  if (isExternal) entities.external.set(name, textAt(value, start + whole.length - 1 - value.length));
  else entities.internal.set(name, value);
}

/** Reads the DOCTYPE at `start`, and returns the offset past it. */
export function readDoctype(source: string, start: number, entities: Entities, report: Report): number {
  let inSubset = false;
  DOCTYPE_TOKEN.lastIndex = start + 2;
  for (let match = DOCTYPE_TOKEN.exec(source); ; match = DOCTYPE_TOKEN.exec(source)) {
    if (!match || match[0] === '<') {
      report('The DOCTYPE is not closed.', start, Math.min(source.length, start + '<!DOCTYPE'.length));
      return match?.index ?? source.length;
    }
    const [token] = match;
    if (token === '>' && !inSubset) return match.index + 1;
    if (token === '[' || token === ']') inSubset = token === '[';
    else if (token === '<!ENTITY') declareEntity(source, match.index, entities);
    else if (token.startsWith('%')) entities.incomplete = true;
  }
}

function characterOf(reference: string): string | undefined {
  const code = /^#(x[\da-fA-F]+|\d+)$/.test(reference) ? Number(`0${reference.slice(1)}`) : Number.NaN;
  const isLegal = code >= 0x20 ? code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) : [9, 10, 13].includes(code);
  return isLegal ? String.fromCodePoint(code) : undefined;
}

function expand(name: string, entities: Entities, start: number, end: number, depth: number): string | undefined {
  const value = name.startsWith('#') ? undefined : entities.internal.get(name);
  if (value === undefined || PREDEFINED.has(name)) return PREDEFINED.get(name) ?? characterOf(name);
  entities.budget -= Math.max(1, value.length);
  if (entities.budget < 0 || depth > MAX_NESTING) {
    throw new LimitPassed('Entities expand past 1 MB here, so the file is not read.', start, end);
  }
  return value.replace(/&([^\s&;]+);/g, (all, inner: string) => expand(inner, entities, start, end, depth + 1) ?? all);
}

export interface Decoding {
  readonly source: string;
  readonly entities: Entities;
  readonly report: Report;
  /** Told of an entity whose content is markup, or cannot be read here. */
  readonly onUnseen: (external: Text | undefined, start: number) => void;
}

function decodeReference(decoding: Decoding, at: number, limit: number): { text: string; end: number } {
  const { source, entities, report, onUnseen } = decoding;
  REFERENCE.lastIndex = at;
  const name = REFERENCE.exec(source)?.[1];
  const end = REFERENCE.lastIndex;
  if (name === undefined || end > limit) {
    report("'&' must be written '&amp;'.", at, at + 1);
    return { text: '&', end: at + 1 };
  }
  const text = expand(name, entities, at, end, 0);
  if (text !== undefined && !entities.internal.get(name)?.includes('<')) return { text, end };
  if (text !== undefined || entities.external.has(name) || entities.incomplete) {
    onUnseen(entities.external.get(name), at);
  } else if (name.startsWith('#')) report(`'&${name};' is not a character that XML allows.`, at, end);
  else report(`The entity '&${name};' is not declared.`, at, end);
  return { text: '', end };
}

/** Resolves references and normalises line breaks as XML asks; in an attribute, white space becomes spaces. */
export function decodeXmlText(
  decoding: Decoding,
  start: number,
  end: number,
  kind: 'attribute' | 'text' | 'cdata',
): Text {
  const { source } = decoding;
  const raw = source.slice(start, end);
  const special = SPECIAL[kind];
  special.lastIndex = 0;
  if (!special.test(raw)) return { text: raw, start, end };
  if (!/[&\r]/.test(raw)) return { text: raw.replace(special, ' '), start, end };
  const pieces: string[] = [];
  const offsets: number[] = [];
  for (let at = start; at < end;) {
    special.lastIndex = at - start;
    const stop = start + (special.exec(raw)?.index ?? raw.length);
    pieces.push(source.slice(at, stop));
    while (at < stop) offsets.push(at++);
    if (stop === end) break;
    const lineEnd = stop + (raw.startsWith('\r\n', stop - start) ? 2 : 1);
    const piece =
      source[stop] === '&'
        ? decodeReference(decoding, stop, end)
        : { text: kind === 'attribute' ? ' ' : '\n', end: lineEnd };
    pieces.push(piece.text);
    for (let count = piece.text.length; count > 0; count--) offsets.push(stop);
    at = piece.end;
  }
  offsets.push(end);
  return { text: pieces.join(''), start, end, offsets };
}
