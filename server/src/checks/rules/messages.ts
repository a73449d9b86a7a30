/** `invalid-message`, and `message-arguments`: a message shows its arguments, and a translation those of its base. */
import { isNumbered, type Argument } from '../../../../runtime/src/messages/message.js';
import type { Analysis } from '../../resolve/analysis.js';
import { unique } from '../../base/collections.js';
import { placeOf, sliceText } from '../../base/text.js';
import type { PropertiesEntry } from '../../syntax/properties.js';
import { diagnostic, quote, type Diagnostic } from '../diagnostic.js';
import { faultsOfArguments, readMessage, type MessageFault } from './message-faults.js';

const numbersOf = (uses: readonly Argument[]): number[] =>
  unique(uses.filter(isNumbered).map(({ name }) => Number(name))).toSorted((a, b) => a - b);

const listed = (numbers: readonly number[]): string => numbers.map((number) => `{${number}}`).join(' ') || 'none';

const withPlainApostrophes = (text: string): string => text.replace(/''?/g, "''");

/** The arguments that a message shows, and those that it would if its apostrophes did not quote. */
function argumentsOf(text: string): { readonly shown: number[]; readonly meant: number[] } | undefined {
  const uses = readMessage(text);
  if (!Array.isArray(uses)) return undefined;
  const unquoted = text.includes("'") ? readMessage(withPlainApostrophes(text)) : uses;
  return { shown: numbersOf(uses), meant: numbersOf(Array.isArray(unquoted) ? [...uses, ...unquoted] : uses) };
}

/** Whether a brace starts what was meant as an argument: `{0`, or if `byName` also `{}` and `{name}`. */
const opensArgument = (text: string, byName: boolean): boolean =>
  /\{\s*\d/.test(text) || (byName && /(?<![$#{])\{(?:\}|\w+[,}])/.test(text));

/** A message that is given no arguments is returned as written, so one that holds JSON or `${…}` is right. */
function faultsOf(text: string, isFormattedByUs: boolean): MessageFault[] {
  if (!opensArgument(text, isFormattedByUs)) return [];
  const read = readMessage(text);
  if (!Array.isArray(read)) return [read];
  // Other formatters have other styles, and may fill in names.
  return isFormattedByUs ? faultsOfArguments(read) : [];
}

function checkMessage(analysis: Analysis, path: string, { key, value }: PropertiesEntry): Diagnostic[] {
  const placeIn = (start: number, end: number): ReturnType<typeof placeOf> =>
    placeOf(path, sliceText(value, start, end));
  const faults = faultsOf(value.text, analysis.conventions.isCompiled).map(({ start, end, reason, suggestion }) =>
    diagnostic(
      placeIn(start, end),
      'invalid-message',
      `The message ${quote(key.text)} cannot be formatted: ${reason}.`,
      { suggestion },
    ),
  );
  const { shown = [], meant = [] } = argumentsOf(value.text) ?? {};
  const swallowed = meant.filter((number) => !shown.includes(number));
  if (swallowed.length === 0) return faults;
  const [start, end] = [
    value.text.indexOf("'"),
    Math.max(value.text.lastIndexOf("'"), value.text.lastIndexOf('}')) + 1,
  ];
  const written = value.text.slice(start, end);
  const message = `An apostrophe before a brace starts a quotation, so ${quote(key.text)} shows ${listed(swallowed)} as text. A plain apostrophe is written twice.`;
  const suggestion = /[\r\n]/.test(written) ? undefined : withPlainApostrophes(written);
  return [...faults, diagnostic(placeIn(start, end), 'message-arguments', message, { suggestion })];
}

function checkTranslation(
  path: string,
  { key, value }: PropertiesEntry,
  basePath: string,
  base: PropertiesEntry,
): Diagnostic[] {
  const [own, expected] = [argumentsOf(value.text), argumentsOf(base.value.text)];
  if (!own || !expected || listed(own.meant) === listed(expected.meant)) return [];
  const related = [{ ...placeOf(basePath, base.key), message: 'The base message is here.' }];
  const message = `The translation of ${quote(key.text)} has the arguments ${listed(own.meant)}, but the base message has ${listed(expected.meant)}.`;
  return [diagnostic(placeOf(path, value.text === '' ? key : value), 'message-arguments', message, { related })];
}

export function checkMessages(analysis: Analysis, path: string): Diagnostic[] {
  const { configuration } = analysis;
  const bundle = configuration.messageBundleOf(path);
  if (!bundle) return [];
  const entriesOf = (file: string): ReadonlyMap<string, PropertiesEntry> | undefined =>
    configuration.projectFiles.document(file)?.properties().byKey;
  const basePath = bundle.files.find(({ locale }) => locale === '')?.path ?? path;
  const base = basePath === path ? undefined : entriesOf(basePath);
  return [...(entriesOf(path) ?? [])].flatMap(([code, entry]) => {
    const [own, original] = [checkMessage(analysis, path, entry), base?.get(code)];
    return own.length > 0 || !original ? own : checkTranslation(path, entry, basePath, original);
  });
}
