/** A message in ICU syntax with Java's `choice`. The runtime formats, and the editor judges, what is read here. */
import type { IntlMessageFormat } from 'intl-messageformat';
import type { Piece } from '../formats/piece.js';
import { chooseBranch, MessageSyntaxError, readChoice, type Branch } from './choice.js';

/** Each side loads the library in its own way, at first need. */
export type Icu = typeof IntlMessageFormat;

type Element = ReturnType<IntlMessageFormat['getAst']>[number];

/** A use of an argument, with its place in the whole message. */
export interface Argument {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** Absent for a choice. */
  readonly element?: Element;
}

interface Choice extends Argument {
  readonly branches: readonly Branch<Message>[];
}

export interface Message {
  readonly format: IntlMessageFormat;
  readonly arguments: readonly Argument[];
  /** By the names of the plain arguments that stand for them in `format`. */
  readonly choices: ReadonlyMap<string, Choice>;
}

/** The members of the parser's `TYPE` that are no argument: text, and the `#` of a plural. */
const NOT_ARGUMENTS: readonly number[] = [0, 7];

const REASONS: Readonly<Record<string, string>> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: "'{' is not closed by '}'",
  EMPTY_ARGUMENT: "an argument needs its number, as in {0}; plain braces are written '{}'",
  MALFORMED_ARGUMENT: "an argument is written {0} or {0,type,style}, and a plain brace '{'",
  EXPECT_ARGUMENT_TYPE: 'a type must follow the comma, as in {0,number}',
  INVALID_ARGUMENT_TYPE: 'the types are number, date, time, choice, plural, selectordinal and select',
  EXPECT_ARGUMENT_STYLE: 'a style must follow the comma, as in {0,number,integer}',
  MISSING_OTHER_CLAUSE: "a branch 'other {…}' is missing",
};

function syntaxErrorOf(error: unknown, text: string): MessageSyntaxError {
  const offsetOf = (edge: string): unknown =>
    ['location', edge, 'offset'].reduce(
      (at, key): unknown => (at instanceof Object ? Reflect.get(at, key) : undefined),
      error,
    );
  const [start, end] = [offsetOf('start'), offsetOf('end')];
  const kind = error instanceof Error ? error.message : String(error);
  return typeof start === 'number' && typeof end === 'number'
    ? new MessageSyntaxError(
        REASONS[kind] ??
          kind
            .toLowerCase()
            .replaceAll('_', ' ')
            .replace(/^expect/, 'expected the'),
        start,
        end,
      )
    : new MessageSyntaxError(kind.replace(/\.$/, ''), 0, text.length);
}

function* argumentsIn(elements: readonly Element[], offset: number): Generator<Argument> {
  for (const element of elements) {
    if (!('value' in element) || NOT_ARGUMENTS.includes(element.type)) continue;
    const { value: name, location } = element;
    yield { name, element, start: offset + (location?.start.offset ?? 0), end: offset + (location?.end.offset ?? 0) };
    if ('options' in element) for (const { value } of Object.values(element.options)) yield* argumentsIn(value, offset);
  }
}

/** Where the parser stumbles over a choice, a plain argument of the same length takes its place, and it tries again. */
function read(Icu: Icu, whole: string, { start: from, end: to }: Piece, locale: string, isBranch: boolean): Message {
  const choices = new Map<string, Choice>();
  let text = whole.slice(from, to);
  // Java unquotes a branch with arguments twice, so its apostrophe is written four times.
  if (isBranch) text = text.replaceAll("'|'", '|').replaceAll("''''", "''");
  for (;;) {
    try {
      const format = new Icu(text, locale, {}, { ignoreTag: true, captureLocation: true });
      const uses = [...argumentsIn(format.getAst(), from)];
      return { format, choices, arguments: uses.filter(({ name }) => !choices.has(name)) };
    } catch (thrown) {
      const { message, start, end } = syntaxErrorOf(thrown, text);
      const opening = text.lastIndexOf('{', start);
      if (message !== REASONS['INVALID_ARGUMENT_TYPE'] || text.slice(start, end).toLowerCase() !== 'choice') {
        throw new MessageSyntaxError(message, from + start, from + end);
      }
      const padded = ' '.repeat(from) + text;
      const choice = readChoice(padded, from + opening, from + end);
      const standIn = `_c${choices.size}`;
      choices.set(standIn, {
        name: text.slice(opening + 1, text.indexOf(',', opening)).trim(),
        start: from + opening,
        end: choice.end,
        branches: choice.branches.map((branch) => ({ ...branch, body: read(Icu, padded, branch.body, locale, true) })),
      });
      text = `${`${text.slice(0, opening)}{${standIn}`.padEnd(choice.end - from - 1)}}${text.slice(choice.end - from)}`;
    }
  }
}

/** Throws a `MessageSyntaxError`. */
export const parseMessage = (Icu: Icu, text: string, locale: string): Message =>
  read(Icu, text, { text, start: 0, end: text.length }, locale, false);

/** Those in the branches of choices too. */
export const allArgumentsOf = (message: Message): Argument[] => [
  ...message.arguments,
  ...[...message.choices.values()].flatMap((choice) => [
    choice,
    ...choice.branches.flatMap(({ body }) => allArgumentsOf(body)),
  ]),
];

export const isNumbered = ({ name }: Argument): boolean => /^\d+$/.test(name);

export function formatMessage(message: Message, args: readonly unknown[], locale: Intl.Locale): string {
  const values: Record<string, string | number | Date> = {};
  // As in Java, an argument that is not given shows as its `{n}`.
  const isGiven = ({ name }: Argument): boolean => Number(name) < args.length;
  for (const use of message.arguments.filter(isNumbered)) {
    const value = isGiven(use) ? args[Number(use.name)] : `{${use.name}}`;
    values[use.name] = typeof value === 'number' || value instanceof Date ? value : String(value);
  }
  for (const [standIn, choice] of message.choices) {
    if (!isNumbered(choice)) throw new Error(`the argument {${choice.name}} has a name, not a number`);
    const branch = isGiven(choice) ? chooseBranch(choice.branches, Number(args[Number(choice.name)])) : undefined;
    values[standIn] = branch ? formatMessage(branch, args, locale) : `{${choice.name}}`;
  }
  return [message.format.format<Date>(values)]
    .flat()
    .map((part) => (part instanceof Date ? part.toLocaleString(locale) : part))
    .join('');
}
