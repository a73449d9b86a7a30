/** Property paths: `a.b`, `list[2]`, `map[key]`, `map['key'].c`. */
import type { Piece } from './piece.js';

/** For an index, the piece is the key without its brackets and quotes. */
export interface PathSegment extends Piece {
  readonly kind: 'property' | 'index';
}

export interface ParsedPath {
  /** The segments before the fault, if there is one. */
  readonly segments: readonly PathSegment[];
  readonly fault?: { readonly message: string; readonly start: number; readonly end: number };
}

const FORBIDDEN = new Set(['__proto__', 'constructor', 'prototype']);

/** Whether a path through this name could reach a prototype. */
export const isForbiddenSegment = (name: string): boolean => FORBIDDEN.has(name);

export function parsePath(path: string): ParsedPath {
  const segments: PathSegment[] = [];
  const faulty = (message: string, start: number, end: number): ParsedPath => ({
    segments,
    fault: { message, start, end },
  });
  for (let at = 0; ; at++) {
    const start = at;
    while (at < path.length && !'.[]'.includes(path.charAt(at))) at++;
    if (at === start) return faulty('a property name is missing', Math.max(0, at - 1), Math.min(path.length, at + 1));
    segments.push({ kind: 'property', text: path.slice(start, at), start, end: at });
    while (path[at] === '[') {
      const quote = path[at + 1] === "'" || path[at + 1] === '"' ? path.charAt(at + 1) : '';
      const from = at + 1 + quote.length;
      const close = path.indexOf(`${quote}]`, from);
      if (close < 0) return faulty(`'[${quote}' is not closed by '${quote}]'`, at, path.length);
      if (close === from && quote === '') return faulty('an index or key is missing', at, close + 1);
      segments.push({ kind: 'index', text: path.slice(from, close), start: from, end: close });
      at = close + quote.length + 1;
    }
    if (at === path.length) return { segments };
    if (path[at] !== '.') return faulty(`'${path.charAt(at)}' is not expected here`, at, at + 1);
  }
}
