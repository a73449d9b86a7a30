/** What every format of placeholder files is read into. */
import type { Piece } from './piece.js';
import type { EscapedPiece, PropertiesEntry } from './properties.js';

export interface FormatFault {
  readonly message: string;
  readonly start: number;
  readonly end: number;
  /** The file can be read all the same, though hardly as it was meant. */
  readonly isTolerated?: boolean;
}

export interface Entries {
  /** Of two with one key, the later counts. A nested key lies where its last part is written. */
  readonly entries: PropertiesEntry[];
  readonly comments: Piece[];
  readonly faults: FormatFault[];
}

export const noEntries = (): Entries => ({ entries: [], comments: [], faults: [] });

/** Text that was decoded from a stretch of the source. Each character lies where it next occurs in that stretch. */
export function decodedPiece(source: string, text: string, start: number, end: number): EscapedPiece {
  const written = source.slice(start, end);
  const whole = written.indexOf(text);
  if (whole >= 0) return { text, start: start + whole, end: start + whole + text.length };
  let at = 0;
  const offsets = text.split('').map((char) => {
    const found = written.slice(at, at + 80).indexOf(char);
    if (found < 0) return start + at;
    at += found + 1;
    return start + at - 1;
  });
  return { text, start, end, offsets: [...offsets, end] };
}

/** `db` and `port` make `db.port`. A name in brackets is a map's key, as in Spring Boot. */
export const nestedKey = (outer: string, name: string): string =>
  outer === '' || name.startsWith('[') ? outer + name : `${outer}.${name}`;

/** Deeper nesting than this is no configuration, and would overflow the stack. */
export const MAX_KEY_DEPTH = 100;
