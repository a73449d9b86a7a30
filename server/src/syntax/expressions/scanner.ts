/** Splits one `#{…}` into tokens, and so finds where it ends. */

export interface Token {
  readonly kind: 'name' | 'number' | 'string' | 'placeholder' | 'symbol' | 'end';
  readonly text: string;
  /** Offsets in the decoded text. */
  readonly from: number;
  readonly to: number;
  /** A string that lacks its closing quote. */
  readonly isOpen?: boolean;
}

export interface Scan {
  readonly tokens: readonly Token[];
  /** The closing brace, or an empty token where there is none. */
  readonly end: Token;
  readonly isTooLong: boolean;
}

/** Where the placeholder ends that starts at an offset. */
export type PlaceholderEnds = ReadonlyMap<number, number>;

const MAX_TOKENS = 1000;
const SPACE = /\s*/y;
const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const PATTERNS = [
  ['number', /0x[\da-f]+l?|\d+(?:l|(?:\.\d+)?(?:e[+-]?\d+)?[fd]?)/iy],
  ['symbol', /[?!^$]\[|\?[.:]|[=!<>]=|&&|\|\||\+\+|--/y],
  ['name', NAME],
  ['symbol', /./suy],
] as const;

function endOfMatch(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

export const isName = (text: string): boolean => endOfMatch(NAME, text, 0) === text.length;

/** A doubled quote stands for one, and a quote inside a placeholder is that placeholder's. */
function scanString(text: string, from: number, placeholders: PlaceholderEnds): Token {
  const quote = text.charAt(from);
  for (let at = from + 1; at < text.length; at = placeholders.get(at) ?? at + 1) {
    if (text[at] !== quote) continue;
    if (text[++at] !== quote) return { kind: 'string', text: text.slice(from, at), from, to: at };
  }
  return { kind: 'string', text: text.slice(from), from, to: text.length, isOpen: true };
}

function scanToken(text: string, from: number, placeholders: PlaceholderEnds): Token {
  const token = (kind: Token['kind'], to: number): Token => ({ kind, text: text.slice(from, to), from, to });
  const placeholderEnd = placeholders.get(from);
  if (placeholderEnd !== undefined) return token('placeholder', placeholderEnd);
  if (text[from] === "'" || text[from] === '"') return scanString(text, from, placeholders);
  for (const [kind, pattern] of PATTERNS) {
    let to = endOfMatch(pattern, text, from);
    // The `$` of a placeholder would pass for the end of a name.
    if (kind === 'name' && to !== undefined && placeholders.has(to - 1)) to--;
    if (to !== undefined) return token(kind, to);
  }
  return token('end', from);
}

/** `from` is the offset after `#{`. */
export function scan(text: string, from: number, placeholders: PlaceholderEnds): Scan {
  const tokens: Token[] = [];
  let depth = 0;
  for (let at = from; tokens.length < MAX_TOKENS;) {
    const token = scanToken(text, endOfMatch(SPACE, text, at) ?? at, placeholders);
    if (token.kind === 'end' || (token.text === '}' && depth-- === 0))
      return { tokens, end: { ...token, kind: 'end' }, isTooLong: false };
    if (token.text === '{') depth++;
    tokens.push(token);
    at = token.to;
  }
  return { tokens: [], end: { kind: 'end', text: '', from: text.length, to: text.length }, isTooLong: true };
}
