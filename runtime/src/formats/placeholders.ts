/** `${key}` and `${key:default}`, which may nest in both parts. */
import type { Piece } from './piece.js';

export interface PlaceholderSyntax {
  readonly prefix: string;
  readonly suffix: string;
  /** Between a key and its default. Empty where there are no defaults. */
  readonly separator: string;
  /** Makes the prefix or separator that follows it plain text. Empty for none. */
  readonly escape: string;
}

export const DEFAULT_SYNTAX: PlaceholderSyntax = { prefix: '${', suffix: '}', separator: ':', escape: '' };

export interface Placeholder {
  readonly start: number;
  readonly end: number;
  readonly key: Piece;
  readonly fallback?: Piece;
}

const MAX_DEPTH = 100;
const MAX_LENGTH = 1 << 20;
const MAX_SUBSTITUTIONS = 10_000;
const OPENING_BRACKETS = new Map(Object.entries({ '}': '{', ']': '[', ')': '(' }));

export class PlaceholderError extends Error {
  override readonly name = 'PlaceholderError';

  constructor(
    readonly key: string,
    readonly reason: 'missing' | 'circular' | 'limit',
    { prefix, suffix }: PlaceholderSyntax = DEFAULT_SYNTAX,
  ) {
    const problems = { missing: 'has no value', circular: 'refers to itself', limit: 'expands without bound' };
    super(`The placeholder ${prefix}${key}${suffix} ${problems[reason]}`);
  }
}

/** The outermost placeholders of a text. One that is never closed is plain text, as is all after it. */
export function findPlaceholders(text: string, syntax: PlaceholderSyntax = DEFAULT_SYNTAX): Placeholder[] {
  const { prefix, suffix, separator, escape } = syntax;
  const bracket = OPENING_BRACKETS.get(suffix);
  const opening = bracket !== undefined && prefix.endsWith(bracket) ? bracket : prefix;
  const found: Placeholder[] = [];
  const piece = (start: number, end: number): Piece => ({ text: text.slice(start, end), start, end });
  const isEscaped = (at: number): boolean => escape !== '' && text.endsWith(escape, at);
  for (let start = text.indexOf(prefix); start >= 0;) {
    let at = start + prefix.length;
    if (!isEscaped(start)) {
      let depth = 1;
      let split = -1;
      for (; at < text.length; at++) {
        if (text.startsWith(suffix, at)) {
          if (--depth === 0) break;
          at += suffix.length - 1;
        } else if (text.startsWith(opening, at)) depth++;
        else if (depth === 1 && split < 0 && separator && text.startsWith(separator, at) && !isEscaped(at)) split = at;
      }
      if (depth > 0) break;
      const key = piece(start + prefix.length, split < 0 ? at : split);
      const fallback = split < 0 ? undefined : piece(split + separator.length, at);
      at += suffix.length;
      found.push({ start, end: at, key, ...(fallback && { fallback }) });
    }
    start = text.indexOf(prefix, at);
  }
  return found;
}

/**
 * Replaces every placeholder, also those inside the values found. Throws a `PlaceholderError`, but for a key without
 * a value if `keepsUnresolved`.
 */
export function expandPlaceholders(
  text: string,
  lookUp: (key: string) => string | undefined,
  syntax: PlaceholderSyntax = DEFAULT_SYNTAX,
  keepsUnresolved = false,
): string {
  const { prefix, separator, escape } = syntax;
  const unescaped = (source: string, mark: string): string =>
    escape && mark ? source.split(escape + mark).join(mark) : source;
  let substitutions = 0;

  function replacement(source: string, placeholder: Placeholder, open: readonly string[], depth: number): string {
    const { start, end, key, fallback } = placeholder;
    if (depth > MAX_DEPTH || ++substitutions > MAX_SUBSTITUTIONS) throw new PlaceholderError(key.text, 'limit', syntax);
    const name = unescaped(expand(key.text, open, depth + 1), separator);
    // A key may have the separator in it.
    for (const candidate of fallback ? [name + separator + fallback.text, name] : [name]) {
      if (open.includes(candidate)) throw new PlaceholderError(candidate, 'circular', syntax);
      const value = lookUp(candidate);
      if (value !== undefined) return expand(value, [...open, candidate], depth + 1);
    }
    if (fallback) return expand(fallback.text, open, depth + 1);
    if (keepsUnresolved) return source.slice(start, end);
    throw new PlaceholderError(name, 'missing', syntax);
  }

  function expand(source: string, open: readonly string[], depth: number): string {
    let result = '';
    let copied = 0;
    for (const placeholder of findPlaceholders(source, syntax)) {
      result += unescaped(source.slice(copied, placeholder.start), prefix);
      result += replacement(source, placeholder, open, depth);
      if (result.length > MAX_LENGTH) throw new PlaceholderError(placeholder.key.text, 'limit', syntax);
      copied = placeholder.end;
    }
    return result + unescaped(source.slice(copied), prefix);
  }
  return expand(text, [], 0);
}
