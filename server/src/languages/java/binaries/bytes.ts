/** Reading binary files in parts. */

/** A file that cannot be read as what it should be. The message completes "It cannot be read: …". */
export class Unreadable extends Error {}

export interface BinaryFile {
  readonly size: number;
  /** Exactly these bytes, or it throws `Unreadable`. */
  read(start: number, length: number): Buffer;
}

/** The class files of a jar or of the JDK. A package's name has dots, and a class's is its binary name. */
export interface Archive {
  classNames(): Iterable<string>;
  /** Throws `Unreadable` if the entry is damaged. */
  readClass(name: string): Buffer | undefined;
}

export const MAX_CLASS_SIZE = 16 * 1024 * 1024;
export const MAX_INDEX_SIZE = 64 * 1024 * 1024;

/** Reads numbers one after another, most significant byte first. Past the end it throws a `RangeError`. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public at = 0,
  ) {}

  u1(): number {
    return this.bytes.readUInt8(this.at++);
  }

  u2(): number {
    return this.bytes.readUInt16BE((this.at += 2) - 2);
  }

  u4(): number {
    return this.bytes.readUInt32BE((this.at += 4) - 4);
  }

  skip(count: number): void {
    this.at += count;
  }

  list<T>(read: () => T, count = this.u2()): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}

/** Turns the errors of reading past an end, or of following a circle, into `Unreadable`. */
export function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? new Unreadable('it is cut short or damaged') : error;
  }
}
