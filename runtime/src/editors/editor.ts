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
