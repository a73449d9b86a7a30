/** What a context's placeholder configurers together make of a text. Checking and running both go by this. */
import { DEFAULT_SYNTAX, expandPlaceholders, type PlaceholderSyntax } from './placeholders.js';

export interface ConfigurerOptions extends PlaceholderSyntax {
  readonly keepsUnresolved: boolean;
  readonly trims: boolean;
  /** The text that stands for `null`. */
  readonly nullValue: string | undefined;
}

/** For a context without a configurer. */
export const DEFAULT_OPTIONS: ConfigurerOptions = {
  ...DEFAULT_SYNTAX,
  keepsUnresolved: false,
  trims: false,
  nullValue: undefined,
};

/** The keys of one file, or those written in place. */
export interface Layer<Value> {
  readonly values: ReadonlyMap<string, Value>;
  /** A `.env` file, whose keys are looked up as those of the environment are. */
  readonly holdsVariables: boolean;
}

/** `db.pool-size` is also `DB_POOL_SIZE`. A single word is not, or `${user}` and `${path}` would be the shell's. */
export const variableNameOf = (key: string): string =>
  /[.-]/.test(key) ? key.replace(/[.-]/g, '_').toUpperCase() : key;

export const valueIn = <Value>({ values, holdsVariables }: Layer<Value>, key: string): Value | undefined =>
  values.get(key) ?? (holdsVariables ? values.get(variableNameOf(key)) : undefined);

const isSameSyntax = (a: PlaceholderSyntax, b: PlaceholderSyntax): boolean =>
  a.prefix === b.prefix && a.suffix === b.suffix && a.separator === b.separator && a.escape === b.escape;

/** Configurers of one syntax act as one. */
export function syntaxesOf(configurers: readonly ConfigurerOptions[]): ConfigurerOptions[] {
  const all = configurers.length > 0 ? configurers : [DEFAULT_OPTIONS];
  return all.filter((one, index) => all.findIndex((other) => isSameSyntax(one, other)) === index);
}

/** A child's own configurers decide whether a placeholder may stay, if it has any. */
export const withInherited = <T extends ConfigurerOptions>(own: readonly T[], inherited: readonly T[]): readonly T[] =>
  own.length === 0
    ? inherited
    : [
        ...own,
        ...inherited.map((one) =>
          own.some(({ prefix }) => prefix === one.prefix) ? { ...one, keepsUnresolved: true } : one,
        ),
      ];

/** Whether a placeholder without a value stays as it is written. */
export const keepsUnresolved = (configurers: readonly ConfigurerOptions[], prefix: string): boolean =>
  configurers.length > 0 && configurers.every((one) => one.prefix !== prefix || one.keepsUnresolved);

/** `configurers` are in order. `lookUp` asks those that have the prefix. Throws a `PlaceholderError`. */
export function replacePlaceholders(
  text: string,
  configurers: readonly ConfigurerOptions[],
  lookUp: (key: string, prefix: string) => string | undefined,
): string {
  return syntaxesOf(configurers).reduce((result, syntax, index, syntaxes) => {
    const { prefix } = syntax;
    const mayStay =
      keepsUnresolved(configurers, prefix) || syntaxes.slice(index + 1).some((later) => later.prefix === prefix);
    return expandPlaceholders(result, (key) => lookUp(key, prefix), syntax, mayStay);
  }, text);
}

/** The last step for any text of a definition, with or without placeholders. */
export function finishValue(text: string, configurers: readonly ConfigurerOptions[]): string | null {
  const value = configurers.some(({ trims }) => trims) ? text.trim() : text;
  return configurers.some(({ nullValue }) => nullValue === value) ? null : value;
}
