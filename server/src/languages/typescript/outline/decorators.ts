/** Reads decorators and their arguments from tokens. */
import { SyntaxKind } from 'typescript/ast';
import { textAt, type Span, type Text } from '../../../base/text.js';
import { isWord, type Tokens } from './tokens.js';

export interface Source extends Tokens {
  readonly text: string;
  /** For each opening bracket, the token after its partner. */
  readonly ends: Int32Array;
}

export type Argument = Span &
  (
    | { readonly kind: 'text'; readonly text: Text }
    | { readonly kind: 'flag'; readonly value: boolean }
    | { readonly kind: 'list'; readonly items: readonly Argument[] }
    | { readonly kind: 'options'; readonly options: ReadonlyMap<string, Argument> }
    /** Only running it would tell. */
    | { readonly kind: 'code' }
  );

/** Its span is that of the `@` and the name. */
export interface Decorator extends Span {
  /** The parts of a name such as `di.Component`. */
  readonly path: readonly string[];
  /** Absent where it is not called. */
  readonly arguments: readonly Argument[] | undefined;
}

/** No decorator of ours takes anything deeper than a list in an object. */
const MAX_DEPTH = 2;

function depthChangeOf(kind: SyntaxKind | undefined): number {
  switch (kind) {
    case SyntaxKind.OpenBraceToken:
    case SyntaxKind.OpenParenToken:
    case SyntaxKind.OpenBracketToken:
    case SyntaxKind.TemplateHead:
      return 1;
    case SyntaxKind.CloseBraceToken:
    case SyntaxKind.CloseParenToken:
    case SyntaxKind.CloseBracketToken:
    case SyntaxKind.TemplateTail:
      return -1;
    default:
      return 0;
  }
}

export function sourceOf(tokens: Tokens, text: string): Source {
  const { kinds } = tokens;
  const ends = new Int32Array(kinds.length);
  const open: number[] = [];
  for (let at = 0; at < kinds.length; at++) {
    const change = depthChangeOf(kinds[at]);
    const partner = change < 0 ? open.pop() : undefined;
    if (partner !== undefined) ends[partner] = at + 1;
    else if (change > 0) open.push(at);
  }
  for (const unclosed of open) ends[unclosed] = kinds.length;
  return { ...tokens, text, ends };
}

/** The next token, or after an opening bracket the one that follows its partner. */
export const afterBrackets = ({ ends }: Source, start: number): number => ends[start] || start + 1;

/** The stretches of tokens between the commas of a bracket. */
export function itemsOf(source: Source, open: number): [start: number, end: number][] {
  const items: [number, number][] = [];
  const close = afterBrackets(source, open) - 1;
  let start = open + 1;
  for (let at = start, angles = 0; at < close; at = afterBrackets(source, at)) {
    const kind = source.kinds[at];
    if (kind === SyntaxKind.LessThanToken) angles++;
    else if (kind === SyntaxKind.GreaterThanToken && angles > 0) angles--;
    else if (kind === SyntaxKind.CommaToken && angles === 0) {
      items.push([start, at]);
      start = at + 1;
    }
  }
  return start < close ? [...items, [start, close]] : items;
}

const isString = (kind: SyntaxKind | undefined): boolean =>
  kind === SyntaxKind.StringLiteral || kind === SyntaxKind.NoSubstitutionTemplateLiteral;

const WRITTEN_CHARACTER = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])|\r\n|[^]/iy;

/** What stands between a string's quotes. */
function contentOf(source: string, value: string, start: number): Text {
  if (source.startsWith(value, start) && !value.includes('\\')) return textAt(value, start);
  const offsets: number[] = [];
  let end = start;
  while (offsets.length < value.length && end < source.length) {
    WRITTEN_CHARACTER.lastIndex = end;
    const written = WRITTEN_CHARACTER.exec(source)?.[0] ?? ' ';
    const isPair = written.startsWith('\\u{') && (value.codePointAt(offsets.length) ?? 0) > 0xffff;
    if (!/^\\[\r\n]/.test(written)) offsets.push(...(isPair ? [end, end] : [end]));
    end += written.length;
  }
  return { text: value, start, end, offsets: [...offsets, end] };
}

/** A word, the content of a string, or else the token's first character. */
export function textOfToken({ kinds, values, starts, text }: Source, at: number): Text {
  const [kind, value = '', start = text.length] = [kinds[at], values[at], starts[at]];
  if (isString(kind)) return contentOf(text, value, start + 1);
  const hasValue = isWord(kind) || kind === SyntaxKind.PrivateIdentifier || kind === SyntaxKind.NumericLiteral;
  return textAt(hasValue ? value : text.charAt(start), start);
}

function readArgument(source: Source, [start, end]: readonly [number, number], depth: number): Argument {
  const { kinds, starts } = source;
  const kind = kinds[start];
  const span = { start: starts[start] ?? 0, end: textOfToken(source, end - 1).end + Number(isString(kinds[end - 1])) };
  if (afterBrackets(source, start) !== end || depth > MAX_DEPTH) return { ...span, kind: 'code' };
  if (isString(kind)) return { ...span, kind: 'text', text: textOfToken(source, start) };
  if (kind === SyntaxKind.TrueKeyword || kind === SyntaxKind.FalseKeyword)
    return { ...span, kind: 'flag', value: kind === SyntaxKind.TrueKeyword };
  if (kind === SyntaxKind.OpenBracketToken)
    return {
      ...span,
      kind: 'list',
      items: itemsOf(source, start).map((item) => readArgument(source, item, depth + 1)),
    };
  const entries = kind === SyntaxKind.OpenBraceToken ? itemsOf(source, start) : undefined;
  if (!entries?.every(([key]) => kinds[key + 1] === SyntaxKind.ColonToken)) return { ...span, kind: 'code' };
  const options = entries.map(
    ([key, last]) => [textOfToken(source, key).text, readArgument(source, [key + 2, last], depth + 1)] as const,
  );
  return { ...span, kind: 'options', options: new Map(options) };
}

/** Those that follow each other from a token on, and the token after them. */
export function readDecorators(source: Source, start: number): { decorators: Decorator[]; next: number } {
  const { kinds, values, starts } = source;
  const decorators: Decorator[] = [];
  let at = start;
  while (kinds[at] === SyntaxKind.AtToken) {
    const sign = at;
    const path: string[] = [];
    do {
      if (isWord(kinds[++at])) path.push(values[at++] ?? '');
    } while (kinds[at] === SyntaxKind.DotToken);
    const span = { start: starts[sign] ?? 0, end: textOfToken(source, at - 1).end };
    const isCalled = kinds[at] === SyntaxKind.OpenParenToken;
    const given = isCalled ? itemsOf(source, at).map((item) => readArgument(source, item, 0)) : undefined;
    decorators.push({ ...span, path, arguments: given });
    if (isCalled) at = afterBrackets(source, at);
  }
  return { decorators, next: at };
}
