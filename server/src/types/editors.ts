/** How text is converted where the container brings its own editors, and those of Beanlens's runtime do not apply. */
import type { Piece } from '../../../runtime/src/formats/piece.js';

/** The application's own ways to convert text. */
export interface Converters {
  /** It has some of which nobody can tell what they serve. */
  readonly mayServeAny: boolean;
  /** The classes that it names an editor for, with dots only. */
  readonly types: ReadonlySet<string>;
}

/** A part of a text that does not convert. */
export interface Misreading extends Piece {
  /** Completes "it takes …". */
  readonly expected: string;
  readonly words: readonly string[];
  readonly isProven: boolean;
}
