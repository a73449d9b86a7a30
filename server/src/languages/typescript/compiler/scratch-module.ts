import { cached } from '../../../base/collections.js';

/** Where a statement stands, and its number, which makes the names in it unique. */
export interface Entry {
  readonly number: number;
  readonly start: number;
  readonly end: number;
}

/** A module that exists only for the compiler. It only grows, so an offset into it stays good. */
export class ScratchModule {
  #text: string;
  #publishedLength: number;
  readonly #entries = new Map<string, Entry>();

  constructor(
    readonly path: string,
    head: string,
    private readonly onPublish: (path: string) => void,
  ) {
    this.#text = head;
    this.#publishedLength = head.length;
  }

  /** What the compiler is given. */
  get text(): string {
    return this.#text.slice(0, this.#publishedLength);
  }

  /** Adds a statement, unless there is one for the key. The compiler sees it after the next `publish`. */
  add(key: string, write: (number: number) => string): Entry {
    return cached(this.#entries, key, () => {
      const [number, start] = [this.#entries.size, this.#text.length];
      this.#text += `${write(number)}\n`;
      return { number, start, end: this.#text.length };
    });
  }

  isPublished({ end }: Entry): boolean {
    return end <= this.#publishedLength;
  }

  publish(): void {
    if (this.#publishedLength === this.#text.length) return;
    this.#publishedLength = this.#text.length;
    this.onPublish(this.path);
  }
}
