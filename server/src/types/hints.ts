/**
 * Fetching a syntax tree is the dearest thing that we can ask of the compiler. A look at the text tells when it is
 * needless. A hint may wrongly say "maybe", never wrongly "no".
 */
export interface Hints {
  /** Whether a member may be private, protected or readonly. */
  mayBeRestricted(name: string): boolean;
  mayContain(word: string): boolean;
  readonly mayInherit: boolean;
  readonly mayHaveDefiniteFields: boolean;
}

export function hintsOf(text: string | undefined): Hints {
  if (text === undefined) {
    return { mayBeRestricted: () => true, mayContain: () => true, mayInherit: true, mayHaveDefiniteFields: true };
  }
  const hasTags = /@(?:private|protected|readonly)/.test(text);
  const afterModifiers = text.match(/(?:private|protected|readonly)[^(:=;?!,<{})]*/g)?.join(' ') ?? '';
  return {
    mayBeRestricted: (name) => hasTags || afterModifiers.includes(name),
    mayContain: (word) => text.includes(word),
    mayInherit: text.includes('extends'),
    mayHaveDefiniteFields: /!\s*:/.test(text),
  };
}

/** A script's declarations, and a module's augmentations, reach files that do not import it. */
export const hasGlobalEffect = (text: string | undefined): boolean =>
  text === undefined || /\bdeclare\s+(?:global|module)\b/.test(text) || !/^\s*(?:import|export)\b/m.test(text);
