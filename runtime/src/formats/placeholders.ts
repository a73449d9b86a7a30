/** `${key}` and `${key:default}`, which may nest in both parts. */
import type { Piece } from './piece.js';

export interface Placeholder {
  readonly start: number;
  readonly end: number;
  readonly key: Piece;
  readonly fallback?: Piece;
}

const MAX_DEPTH = 100;
const MAX_LENGTH = 1 << 20;
const MAX_SUBSTITUTIONS = 10_000;

export class PlaceholderError extends Error {
  override readonly name = 'PlaceholderError';

  constructor(
    readonly key: string,
    readonly reason: 'missing' | 'circular' | 'limit',
  ) {
    const problems = { missing: 'has no value', circular: 'refers to itself', limit: 'expands without bound' };
    super(`The placeholder \${${key}} ${problems[reason]}`);
  }
}

/** The outermost placeholders of a text. One that is never closed is plain text, as is all after it. */
export function findPlaceholders(text: string): Placeholder[] {
  const found: Placeholder[] = [];
  const piece = (start: number, end: number): Piece => ({ text: text.slice(start, end), start, end });
  for (let start = text.indexOf('${'); start >= 0;) {
    let depth = 1;
    let colon = -1;
    let at = start + 2;
    for (; at < text.length; at++) {
      if (text[at] === '{') depth++;
      else if (text[at] === '}' && --depth === 0) break;
      else if (text[at] === ':' && depth === 1 && colon < 0) colon = at;
    }
    if (depth > 0) break;
    const key = piece(start + 2, colon < 0 ? at : colon);
    found.push({ start, end: at + 1, key, ...(colon >= 0 && { fallback: piece(colon + 1, at) }) });
    start = text.indexOf('${', at);
  }
  return found;
}

/** Replaces every placeholder, also those inside the values found. Throws a `PlaceholderError`. */
export function expandPlaceholders(text: string, lookUp: (key: string) => string | undefined): string {
  let substitutions = 0;
  function expand(source: string, open: readonly string[], depth: number): string {
    let result = '';
    let copied = 0;
    for (const { start, end, key, fallback } of findPlaceholders(source)) {
      if (depth > MAX_DEPTH || ++substitutions > MAX_SUBSTITUTIONS) throw new PlaceholderError(key.text, 'limit');
      const name = expand(key.text, open, depth + 1);
      if (open.includes(name)) throw new PlaceholderError(name, 'circular');
      const value = lookUp(name);
      result += source.slice(copied, start);
      if (value !== undefined) result += expand(value, [...open, name], depth + 1);
      else if (fallback) result += expand(fallback.text, open, depth + 1);
      else throw new PlaceholderError(name, 'missing');
      if (result.length > MAX_LENGTH) throw new PlaceholderError(name, 'limit');
      copied = end;
    }
    return result + source.slice(copied);
  }
  return expand(text, [], 0);
}
