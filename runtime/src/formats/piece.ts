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
