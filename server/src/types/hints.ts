/**
 * Fetching a syntax tree is the dearest thing that we can ask of the compiler. A look at the text tells when it is
 * needless. A hint may wrongly say "maybe", never wrongly "no".
 */
export interface Hints {
  /** Whether a member may be private, protected or readonly. */
  mayBeRestricted(name: string): boolean;
  /** Whether a member may be a method or an accessor. */
  mayBeFunction(name: string): boolean;
  mayContain(word: string): boolean;
  readonly mayInherit: boolean;
  readonly mayHaveDefiniteFields: boolean;
}

const ALWAYS = (): boolean => true;
const UNREAD: Hints = {
  mayBeRestricted: ALWAYS,
  mayBeFunction: ALWAYS,
  mayContain: ALWAYS,
  mayInherit: true,
  mayHaveDefiniteFields: true,
};
const OPENS_PARAMETERS = /['"]?\s*\??\s*[(</]/y;

class TextHints implements Hints {
  readonly mayInherit: boolean;
  readonly mayHaveDefiniteFields: boolean;
  readonly #hasTags: boolean;
  readonly #hasComputedMethods: boolean;
  readonly #afterModifiers: string;

  constructor(private readonly text: string) {
    this.mayInherit = text.includes('extends');
    this.mayHaveDefiniteFields = /!\s*:/.test(text);
    this.#hasTags = /@(?:private|protected|readonly)/.test(text);
    this.#hasComputedMethods = /\]\s*\??\s*[(<]|\\u/.test(text);
    this.#afterModifiers = text.match(/(?:private|protected|readonly)[^(:=;?!,<{})]*/g)?.join(' ') ?? '';
  }

  mayBeRestricted(name: string): boolean {
    return this.#hasTags || this.#afterModifiers.includes(name);
  }

  mayBeFunction(name: string): boolean {
    const { text } = this;
    for (let at = text.indexOf(name); at >= 0 && name !== ''; at = text.indexOf(name, at + 1)) {
      OPENS_PARAMETERS.lastIndex = at + name.length;
      if (text[at - 1] !== '.' && OPENS_PARAMETERS.test(text)) return true;
    }
    return this.#hasComputedMethods;
  }

  mayContain(word: string): boolean {
    return this.text.includes(word);
  }
}

export const hintsOf = (text: string | undefined): Hints => (text === undefined ? UNREAD : new TextHints(text));

/** A script's declarations, and a module's augmentations, reach files that do not import it. */
export const hasGlobalEffect = (text: string | undefined): boolean =>
  text === undefined || /\bdeclare\s+(?:global|module)\b/.test(text) || !/^\s*(?:import|export)\b/m.test(text);
