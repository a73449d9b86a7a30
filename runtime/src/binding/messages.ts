/** From an error to the words that a person reads. */

/** What binding needs of a message source. An application context is one. */
export interface MessageLookup {
  findMessage(code: string, args?: readonly unknown[], locale?: Intl.Locale | string): string | undefined;
}

export interface Resolvable {
  /** Most specific first. */
  readonly codes: readonly string[];
  /** An argument that is resolvable itself is resolved first. */
  readonly args?: readonly unknown[];
  readonly defaultMessage?: string | undefined;
}

const isResolvable = (value: unknown): value is Resolvable =>
  typeof value === 'object' && value !== null && 'codes' in value && Array.isArray(value.codes);

/** The message of the first code that has one, else the default message, else the most general code. */
export function resolveMessage(error: Resolvable, messages: MessageLookup, locale?: Intl.Locale | string): string {
  const args = error.args?.map((arg) => (isResolvable(arg) ? resolveMessage(arg, messages, locale) : arg));
  for (const code of error.codes) {
    const message = messages.findMessage(code, args, locale);
    if (message !== undefined) return message;
  }
  return error.defaultMessage ?? error.codes.at(-1) ?? '';
}

export interface FieldNames {
  readonly path: string;
  /** Without indices and keys. */
  readonly plainPath: string;
}

/** The keys under which a bundle may say something about a field, most specific first. */
export function fieldKeys(objectName: string, { path, plainPath }: FieldNames): string[] {
  const lastName = plainPath.slice(plainPath.lastIndexOf('.') + 1);
  return [...new Set([`${objectName}.${path}`, `${objectName}.${plainPath}`, path, plainPath, lastName])];
}
