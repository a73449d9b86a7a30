/** The first line of a generated module, which says how to make it again. */
import { unique } from '../base/collections.js';
import { quote } from './code/code.js';
import { GENERATED_MARK } from './output.js';

/** Release 0.1.0 did not write this, and named only the first of the files. */
const NAMES_ALL = ' Compile again instead.';
const QUOTED = String.raw`'((?:[^'\\\n]|\\.)*)'`;
const LETTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export interface Provenance {
  /** From the module's folder. */
  readonly project: string;
  /** The bean files that were given, from the project's root. */
  readonly files: readonly string[];
  /** Where `files` may be incomplete: those that its beans come from. */
  readonly otherFiles: readonly string[];
}

export const headerFor = (files: readonly string[]): string =>
  `${GENERATED_MARK} from ${files.map(quote).join(', ')}. Do not edit.${NAMES_ALL}`;

const unquote = (text: string): string =>
  text.replace(/\\u(\w{4})|\\(.)/g, (_, code: string | undefined, char: string) =>
    code === undefined ? (LETTERS[char] ?? char) : String.fromCharCode(parseInt(code, 16)),
  );

const quotedAfter = (lead: string, text: string): string[] =>
  [...text.matchAll(new RegExp(lead + QUOTED, 'gm'))].map(([, inner = '']) => unquote(inner));

export function provenanceOf(code: string): Provenance | undefined {
  const header = /^\uFEFF?(.*)/.exec(code)?.[1] ?? '';
  const files = header.startsWith(GENERATED_MARK) ? quotedAfter('', header) : [];
  const project = quotedAfter('^ +project: ', code).at(-1);
  if (files.length === 0 || project === undefined) return undefined;
  return { project, files, otherFiles: header.endsWith(NAMES_ALL) ? [] : unique(quotedAfter('^ {4}file: ', code)) };
}
