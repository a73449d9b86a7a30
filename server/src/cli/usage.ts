import { parseArgs, type ParseArgsConfig } from 'node:util';
import { didYouMean, nearest } from '../base/nearest.js';

/** Wrong use of the command line, which exits with 2. */
export class UsageError extends Error {}

export const USAGE = `Usage:
  beanlens init [folder or file.xml]
  beanlens check [paths] [--format pretty|json|sarif|github] [--fail-on-warnings] [--watch]
  beanlens graph [paths] [--format mermaid|dot|json]
  beanlens compile <bean files> --out <file.ts> [--check] [--watch]
  beanlens lsp --stdio
  beanlens --version

check exits with 0 when it finds no error, with 1 when it does, and with 2 on wrong use.
`;

export function parseCommandLine<const Options extends NonNullable<ParseArgsConfig['options']>>(
  args: readonly string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args: [...args], options, allowPositionals: true });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1];
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(unknown ? `There is no option '${unknown}'.${didYouMean(nearest(unknown, known))}` : message);
  }
}

export function chooseFormat<T>(formats: Readonly<Record<string, T>>, name: string): T {
  const format = Object.hasOwn(formats, name) ? formats[name] : undefined;
  if (format === undefined)
    throw new UsageError(`There is no format '${name}'; expected ${Object.keys(formats).join(', ')}.`);
  return format;
}
