import type { Place } from '../../base/text.js';
import type { Member, Type } from '../../types/model.js';

/**
 * A member that its file's text shows to be a public, writable field. Checking it needs only its type, which is half
 * the questions; the rest is fetched if a feature asks.
 */
export class PlainField implements Member {
  readonly isMethod = false;
  readonly isReadable = true;
  readonly typeFact = undefined;

  constructor(
    readonly name: string,
    /** Absent where the text leaves open which ancestor declares it. */
    private readonly file: string | undefined,
    private readonly ownType: Type,
    private readonly hasDeprecations: boolean,
    private readonly fetchFull: () => Member | undefined,
  ) {}

  get key(): string {
    return this.#full().key;
  }

  get files(): readonly string[] {
    return this.file === undefined ? this.#full().files : [this.file];
  }

  get isOptional(): boolean {
    return this.#full().isOptional;
  }

  type(): Type {
    return this.ownType;
  }

  writeType(): Type {
    return this.ownType;
  }

  visibility(): 'public' {
    return 'public';
  }

  isReadonly(): boolean {
    return false;
  }

  isRequired(): boolean {
    return this.#full().isRequired();
  }

  isInitialised(): boolean {
    return this.#full().isInitialised();
  }

  ownerName(): string | undefined {
    return this.#full().ownerName();
  }

  places(): readonly Place[] {
    return this.#full().places();
  }

  documentation(): string {
    return this.#full().documentation();
  }

  deprecation(): string | undefined {
    return this.hasDeprecations ? this.#full().deprecation() : undefined;
  }

  #full(): Member {
    const member = this.fetchFull();
    if (!member) throw new Error(`the field '${this.name}' has a type but no symbol`);
    return member;
  }
}
