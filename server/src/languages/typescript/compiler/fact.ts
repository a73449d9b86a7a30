/** How answers outlive the snapshot that gave them, and how many are fetched in one round trip. */
import type { Program, Request, Session } from './program.js';

/** One of the compiler's objects, with the way to find it again in a later snapshot. */
export class Handle<T> {
  #epoch: number;

  constructor(
    private readonly program: Program,
    /** Absent to find it at first need. */
    private value: T | undefined,
    private readonly findAgain: (session: Session) => T | undefined,
  ) {
    this.#epoch = program.epoch;
  }

  /** Call it only inside `Program.ask`. */
  get(session: Session): T {
    if (this.value !== undefined && this.#epoch === this.program.epoch) return this.value;
    const value = this.findAgain(session);
    if (value === undefined) throw new Error('a type has changed although none of its files did');
    this.#epoch = this.program.epoch;
    return (this.value = value);
  }
}

/** An answer that is fetched at most once. */
export class Fact<T> {
  #answer: { readonly value: T } | undefined;

  constructor(
    private readonly program: Program,
    private readonly request: (session: Session) => Request<T>,
  ) {}

  get isKnown(): boolean {
    return this.#answer !== undefined;
  }

  get(): T {
    return (this.#answer ?? this.program.ask((session) => ({ value: session.api.batch(this.load(session))[0] as T })))
      .value;
  }

  /** `get`, as a part of a batch. Of two parts that both fetch it, the first gives the answer. */
  *load(session: Session): Request<T> {
    if (this.#answer) return this.#answer.value;
    const value = yield* this.request(session);
    return (this.#answer ??= { value }).value;
  }
}
