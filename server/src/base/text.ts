import type { EscapedPiece } from '../../../runtime/src/formats/properties.js';

/** Offsets in UTF-16 units; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Decoded text that knows where each of its characters was written. */
export interface Text extends EscapedPiece {
  /** The offsets at which the text resumes after a comment or a CDATA delimiter. */
  readonly gaps?: readonly number[];
}

export interface Place extends Span {
  readonly file: string;
}

/** A fault that shows in one file alone. */
export interface Problem extends Span {
  readonly code: 'syntax' | 'limit' | 'invalid-definition' | 'duplicate-bean' | 'duplicate-property' | 'duplicate-key';
  readonly message: string;
  /** Where it is less than its code's. */
  readonly severity?: 'warning';
  /** What the text at fault was probably meant to be. */
  readonly suggestion?: string | undefined;
  /** The earlier one, for a duplicate. */
  readonly first?: Span;
}

export const spanOf = ({ start, end }: Span): Span => ({ start, end });
export const placeOf = (file: string, { start, end }: Span): Place => ({ file, start, end });
export const touches = (span: Span, offset: number): boolean => span.start <= offset && offset <= span.end;
export const overlaps = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;
export const encloses = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
export const textAt = (text: string, start: number): Text => ({ text, start, end: start + text.length });

export function sliceText(whole: Text, from: number, to: number = whole.text.length): Text {
  if (from === 0 && to === whole.text.length) return whole;
  const text = whole.text.slice(from, to);
  if (!whole.offsets) return textAt(text, whole.start + from);
  const offsets = whole.offsets.slice(from, to + 1);
  const start = offsets[0] ?? whole.end;
  // A comment may lie between the last character and the next one.
  const last = offsets[text.length - 1];
  const next = offsets[text.length] ?? whole.end;
  const end = last !== undefined && whole.gaps?.includes(next) ? last + 1 : next;
  return { ...whole, text, start, end, offsets };
}

export function trimText(whole: Text): Text {
  if (whole.text.trim().length === whole.text.length) return whole;
  const to = whole.text.trimEnd().length;
  return sliceText(whole, Math.min(to, whole.text.length - whole.text.trimStart().length), to);
}

/** The stretches that a global pattern matches, which must not match the empty text. */
export function matchesIn(whole: Text, pattern: RegExp): Text[] {
  const matches: Text[] = [];
  // `matchAll` would copy the pattern for each text.
  for (let match = pattern.exec(whole.text); match; match = pattern.exec(whole.text))
    matches.push(sliceText(whole, match.index, pattern.lastIndex));
  return matches;
}

/** Names separated by commas, semicolons or white space. */
export const splitNames = (whole: Text): Text[] => matchesIn(whole, /(?:\$\{[^}]*\}|[^,;\s])+/g);

/** The decoded part of a text that lies before a source offset. */
export function textBefore(whole: Text, offset: number): string {
  const count = whole.offsets ? whole.offsets.filter((at) => at < offset).length : offset - whole.start;
  return whole.text.slice(0, Math.max(0, count));
}
