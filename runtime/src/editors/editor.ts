/** Turns text into a value. Any object of this shape is an editor; it needs no import from Beanlens. */
export interface Editor<T> {
  fromText(text: string): T;
  toText?(value: T): string;
}

/** A built-in editor refused a text. */
export class ConversionError extends Error {
  override readonly name = 'ConversionError';

  constructor(
    readonly text: string,
    /** Completes the sentence "expected …". */
    readonly expected: string,
  ) {
    super(`${JSON.stringify(text)} is not ${expected}`);
  }
}

/** A stretch of a longer text. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The stretch from `start` to `end` without its surrounding white space. */
export function trimmedPiece(whole: string, start: number, end: number): Piece {
  const raw = whole.slice(start, end);
  const text = raw.trim();
  const from = text === '' ? end : start + raw.length - raw.trimStart().length;
  return { text, start: from, end: from + text.length };
}
