/** The files of a class path that could not be read: one notice for each, however often it is met. */
import { Unreadable } from '../binaries/bytes.js';

export class Notices {
  /** By the path of the file. */
  readonly causes = new Map<string, string>();

  /** Nothing if it cannot be read. `entry` is the part of an archive that is being read. */
  reading<T>(path: string, read: () => T, entry?: string): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (!this.causes.has(path))
        this.causes.set(path, entry ? `for the class ${entry}, ${error.message}` : error.message);
      return undefined;
    }
  }
}
