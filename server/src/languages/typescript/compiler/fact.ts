/** How answers outlive the snapshot that gave them, and how many are fetched in one round trip. */
import type { Program, Request, Session } from './program.js';

/** One of the compiler's objects, with the way to find it again in a later snapshot. */
export class Handle<T> {
  #epoch = -1;
  /** In `Program.objects`. Holding the object itself would keep all of its snapshot's in memory. */
  #position = 0;

  constructor(
    private readonly program: Program,
    /** Absent to find it at first need. */
    value: T | undefined,
    private readonly findAgain: (session: Session) => T | undefined,
  ) {
    if (value !== undefined) this.#keep(value);
  }

  /** Call it only inside `Program.ask`. */
  get(session: Session): T {
    if (this.#epoch === this.program.epoch) return this.program.objects[this.#position] as T;
    const value = this.findAgain(session);
    if (value === undefined) throw new Error('a type has changed although none of its files did');
    this.#keep(value);
    return value;
  }

  #keep(value: T): void {
    this.#epoch = this.program.epoch;
    this.#position = this.program.objects.push(value) - 1;
  }
}

/** An answer that is fetched at most once. */
export class Fact<T> {
  /** Dropped once answered: there are dozens of facts to a class. */
  #request: ((session: Session) => Request<T>) | undefined;
  #value: T | undefined;

  constructor(
    private readonly program: Program,
    request: (session: Session) => Request<T>,
  ) {
    this.#request = request;
  }

  get isKnown(): boolean {
    return this.#request === undefined;
  }

  get(): T {
    if (this.#request) this.program.ask((session) => session.api.batch(this.load(session)));
    return this.#value as T;
  }

  /** `get`, as a part of a batch. Of two parts that both fetch it, the first gives the answer. */
  *load(session: Session): Request<T> {
    const value = this.#request && (yield* this.#request(session));
    if (!this.isKnown) [this.#value, this.#request] = [value, undefined];
    return this.#value as T;
  }
}
