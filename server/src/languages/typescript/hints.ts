/**
 * Fetching a syntax tree is the dearest thing that we can ask of the compiler. A look at the text tells when it is
 * needless. A hint may wrongly say "maybe", never wrongly "no".
 */
import { NONE } from '../../base/collections.js';

export interface Hints {
  /** Whether a member may be private, protected or readonly. */
  mayBeRestricted(name: string): boolean;
  /** Whether a member may be a method or an accessor. */
  mayBeFunction(name: string): boolean;
  mayContain(word: string): boolean;
  /** Whether a member may have this name, written out or computed. */
  mayDeclare(name: string): boolean;
  /** Whether it may have a string literal other than the names of the modules that it imports. */
  mayHaveStrings(): boolean;
  /** Whether the class of this name may have a base class. */
  mayExtend(className: string): boolean;
  /** Whether a parameter may have a `?` or a default. */
  mayBeOptionalParameter(name: string): boolean;
  /** All fields that may be declared with `!`; `undefined` where the text does not tell their names. */
  readonly definiteFields: readonly string[] | undefined;
  readonly mayInherit: boolean;
}

const ALWAYS = (): boolean => true;
const UNREAD: Hints = {
  mayBeRestricted: ALWAYS,
  mayBeFunction: ALWAYS,
  mayContain: ALWAYS,
  mayDeclare: ALWAYS,
  mayHaveStrings: ALWAYS,
  mayExtend: ALWAYS,
  mayBeOptionalParameter: ALWAYS,
  mayInherit: true,
  definiteFields: undefined,
};
const OPENS_PARAMETERS = /['"]?\s*\??\s*[(</]/y;

/** Brackets that index nothing, as in `[KEY](value)` or `readonly [KEY] = 1`; or an escape, which may be in a name. */
const COMPUTED_NAME =
  /(?:[\s;{}*/)]|\b(?:public|protected|private|static|readonly|override|abstract|declare|accessor|async|get|set))\[[^[\]]+(?:\[[^[\]]*\][^[\]]*)?\]\s*[?!]?\s*[(<:=/]|\\u/;
const CLASS_HEAD = /\bclass\b\s*([\w$]+|\/)\s*(\{|implements\s)?/g;
const DEFINITE_FIELD = /(?:(?<=[\s;{}])([A-Za-z_$][\w$]*))?!\s*:/g;
const WORD_CHARACTER = /[\w$]/;
/** After a parameter's name: a plain type, if any, and then the next parameter or the end of the list. */
const ENDS_REQUIRED = /\s*(?::(?:[\w$.\s|]|\[\]|<[\w$.\s|,]*>|'[\w -]*')+)?[,)]/y;
const MAY_DECLARE = /\s*[?=:/]/y;
/** Before a name: the start of a statement or a member, and so of no parameter. */
const STARTS_MEMBER = /(?<=^[^/\n]*[{};]\s*(?:(?:private|protected|public|readonly|static|const|let)\s+)*)/my;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function definiteFieldsIn(text: string): readonly string[] | undefined {
  const names = /!\s*:/.test(text) ? [...text.matchAll(DEFINITE_FIELD)].map(([, name]) => name) : NONE;
  return names.every((name) => name !== undefined) ? names : undefined;
}

class TextHints implements Hints {
  readonly mayInherit: boolean;
  readonly definiteFields: readonly string[] | undefined;
  readonly #hasTags: boolean;
  readonly #hasComputedNames: boolean;
  readonly #afterModifiers: string;

  constructor(private readonly text: string) {
    this.mayInherit = text.includes('extends');
    this.definiteFields = definiteFieldsIn(text);
    this.#hasTags = /@(?:private|protected|readonly)/.test(text);
    this.#hasComputedNames = COMPUTED_NAME.test(text);
    this.#afterModifiers = text.match(/(?:private|protected|readonly)[^(:=;?!,<{})]*/g)?.join(' ') ?? '';
  }

  mayBeRestricted(name: string): boolean {
    return this.#hasTags || this.#afterModifiers.includes(name);
  }

  mayBeFunction(name: string): boolean {
    const { text } = this;
    for (let at = text.indexOf(name); at >= 0 && name !== ''; at = text.indexOf(name, at + 1)) {
      if (text[at - 1] !== '.' && matchesAt(OPENS_PARAMETERS, text, at + name.length)) return true;
    }
    return this.#hasComputedNames;
  }

  mayHaveStrings(): boolean {
    return /['"`]/.test(this.text.replace(/\bfrom (['"])[\w@./:-]*\1/g, ''));
  }

  mayExtend(className: string): boolean {
    if (!this.mayInherit) return false;
    const heads = [...this.text.matchAll(CLASS_HEAD)].filter(([, name]) => name === className || name === '/');
    return heads.length === 0 || heads.some(([, name, opening]) => name === '/' || opening === undefined);
  }

  mayBeOptionalParameter(name: string): boolean {
    const { text } = this;
    let isSeen = false;
    for (let at = text.indexOf(name); at >= 0 && name !== ''; at = text.indexOf(name, at + 1)) {
      const end = at + name.length;
      if (text[at - 1] === '.' || WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(end))) continue;
      if (matchesAt(ENDS_REQUIRED, text, end)) isSeen = true;
      else if (matchesAt(MAY_DECLARE, text, end) && !matchesAt(STARTS_MEMBER, text, at)) return true;
    }
    return !isSeen;
  }

  mayDeclare(name: string): boolean {
    return this.#hasComputedNames || this.text.includes(name);
  }

  mayContain(word: string): boolean {
    return this.text.includes(word);
  }
}

export const hintsOf = (text: string | undefined): Hints => (text === undefined ? UNREAD : new TextHints(text));

/** A script's declarations, and a module's augmentations, reach files that do not import it. */
export const hasGlobalEffect = (text: string | undefined): boolean =>
  text === undefined || /\bdeclare\s+(?:global|module)\b/.test(text) || !/^\s*(?:import|export)\b/m.test(text);
