/** Where a source's decorators stand, and what they are given. Whose they are is not decided here. */
import { SyntaxKind } from 'typescript/ast';
import { NONE } from '../../../base/collections.js';
import type { Span, Text } from '../../../base/text.js';
import {
  afterBrackets,
  itemsOf,
  readDecorators,
  sourceOf,
  textOfToken,
  type Decorator,
  type Source,
} from './decorators.js';
import { isWord, type Tokens } from './tokens.js';

export interface DecoratedParameter {
  /** A pattern's first bracket stands for its name. */
  readonly name: Text;
  readonly isOptional: boolean;
  readonly decorators: readonly Decorator[];
}

export interface DecoratedMember {
  readonly name: Text;
  readonly naming: 'plain' | 'private' | 'computed';
  readonly kind: 'field' | 'method' | 'getter' | 'setter' | 'constructor';
  readonly modifiers: readonly string[];
  readonly isOptional: boolean;
  readonly decorators: readonly Decorator[];
  readonly parameters: readonly DecoratedParameter[];
}

export interface DecoratedClass extends Span {
  /** For a class without one, the keyword. */
  readonly name: Text;
  readonly exportName: string | undefined;
  readonly isAbstract: boolean;
  readonly hasBase: boolean;
  readonly decorators: readonly Decorator[];
  /** Its constructor, and the members that have a decorator on them or on a parameter. */
  readonly members: readonly DecoratedMember[];
}

/** `name` is absent for a whole module. */
export interface Imported {
  readonly specifier: string;
  readonly name: string | undefined;
}

export interface Decorations {
  /** Those at the top of the file that have a decorator anywhere. */
  readonly classes: readonly DecoratedClass[];
  /** Decorators that belong to none of them. */
  readonly strays: readonly Decorator[];
  /** By local name. */
  readonly imports: ReadonlyMap<string, Imported>;
}

const CLASS_MODIFIERS = new Set(['export', 'default', 'abstract', 'declare']);
const MODIFIERS = new Set(
  'public protected private static readonly declare override abstract async accessor get set'.split(' '),
);

function startsName(kind: SyntaxKind | undefined): boolean {
  switch (kind) {
    case SyntaxKind.PrivateIdentifier:
    case SyntaxKind.StringLiteral:
    case SyntaxKind.NumericLiteral:
    case SyntaxKind.OpenBracketToken:
    case SyntaxKind.OpenBraceToken:
    case SyntaxKind.AsteriskToken:
      return true;
    default:
      return isWord(kind);
  }
}

/** A modifier may also be a name, which no other name follows. */
function readModifiers({ kinds, values }: Source, start: number): string[] {
  let at = start;
  while (isWord(kinds[at]) && MODIFIERS.has(values[at] ?? '') && startsName(kinds[at + 1])) at++;
  return values.slice(start, at);
}

/** The first token of a kind that is inside no brackets of any sort, or `end`. */
function findOutside(source: Source, start: number, end: number, wanted: SyntaxKind): number {
  let at = start;
  for (let angles = 0; at < end; at = afterBrackets(source, at)) {
    const kind = source.kinds[at];
    if (kind === wanted && angles === 0) break;
    if (kind === SyntaxKind.LessThanToken) angles++;
    else if (kind === SyntaxKind.GreaterThanToken && angles > 0) angles--;
  }
  return Math.min(at, end);
}

function readParameters(source: Source, open: number): DecoratedParameter[] {
  return itemsOf(source, open).flatMap(([start, end]) => {
    const { decorators, next } = readDecorators(source, start);
    const isRest = source.kinds[next] === SyntaxKind.DotDotDotToken;
    const at = next + (isRest ? 1 : readModifiers(source, next).length);
    const isOptional =
      source.kinds[afterBrackets(source, at)] === SyntaxKind.QuestionToken ||
      findOutside(source, at, end, SyntaxKind.EqualsToken) < end;
    return source.kinds[at] === SyntaxKind.ThisKeyword
      ? []
      : [{ name: textOfToken(source, at), isOptional, decorators }];
  });
}

/** From its name on. */
function readMember(
  source: Source,
  at: number,
  modifiers: string[],
  decorators: readonly Decorator[],
): DecoratedMember {
  const { kinds } = source;
  const isOptional = kinds[afterBrackets(source, at)] === SyntaxKind.QuestionToken;
  const after = afterBrackets(source, at) + Number(isOptional);
  const isCallable = kinds[after] === SyntaxKind.OpenParenToken || kinds[after] === SyntaxKind.LessThanToken;
  const accessor = modifiers.includes('get') ? 'getter' : modifiers.includes('set') ? 'setter' : undefined;
  const kind = kinds[at] === SyntaxKind.ConstructorKeyword ? 'constructor' : (accessor ?? 'method');
  return {
    name: textOfToken(source, at),
    naming:
      kinds[at] === SyntaxKind.PrivateIdentifier
        ? 'private'
        : kinds[at] === SyntaxKind.OpenBracketToken
          ? 'computed'
          : 'plain',
    kind: isCallable ? kind : 'field',
    modifiers,
    isOptional,
    decorators,
    parameters: isCallable
      ? readParameters(source, findOutside(source, after, kinds.length, SyntaxKind.OpenParenToken))
      : NONE,
  };
}

function readMembers(source: Source, open: number): DecoratedMember[] {
  const { kinds } = source;
  const members: DecoratedMember[] = [];
  const end = afterBrackets(source, open);
  const hasDecoratedParameter = (at: number): boolean =>
    findOutside(source, at + 1, afterBrackets(source, at), SyntaxKind.AtToken) < afterBrackets(source, at);
  for (let at = open + 1; at < end; at = afterBrackets(source, at)) {
    if (kinds[at] === SyntaxKind.AtToken) {
      const { decorators, next } = readDecorators(source, at);
      const modifiers = readModifiers(source, next);
      at = next + modifiers.length + Number(kinds[next + modifiers.length] === SyntaxKind.AsteriskToken);
      members.push(readMember(source, at, modifiers, decorators));
    } else if (kinds[at + 1] === SyntaxKind.OpenParenToken && isWord(kinds[at])) {
      if (kinds[at] === SyntaxKind.ConstructorKeyword || hasDecoratedParameter(at + 1))
        members.push(readMember(source, at, [], NONE));
    }
  }
  return members;
}

type Found = Omit<DecoratedClass, 'exportName'> & { readonly modifiers: readonly string[] };

/** `export` may stand before or after the decorators. */
function readClass(source: Source, start: number): { found: Found; open: number } | undefined {
  const { kinds, values, starts } = source;
  const decorators: Decorator[] = [];
  const modifiers: string[] = [];
  let at = start;
  while (kinds[at] !== SyntaxKind.ClassKeyword) {
    if (kinds[at] === SyntaxKind.AtToken) {
      const read = readDecorators(source, at);
      decorators.push(...read.decorators);
      at = read.next;
    } else if (isWord(kinds[at]) && CLASS_MODIFIERS.has(values[at] ?? '')) modifiers.push(values[at++] ?? '');
    else return undefined;
  }
  const isNamed = isWord(kinds[at + 1]) && !['extends', 'implements'].includes(values[at + 1] ?? '');
  const open = findOutside(source, at, kinds.length, SyntaxKind.OpenBraceToken);
  const found = {
    start: starts[start] ?? 0,
    end: (starts[afterBrackets(source, open) - 1] ?? source.text.length - 1) + 1,
    name: textOfToken(source, at + Number(isNamed)),
    isAbstract: modifiers.includes('abstract'),
    hasBase: findOutside(source, at, open, SyntaxKind.ExtendsKeyword) < open,
    modifiers,
    decorators,
    members: readMembers(source, open),
  };
  return { found, open };
}

/** The pairs of `{ a, b as c }`. */
const renamingsOf = (source: Source, open: number): [from: string, to: string][] =>
  itemsOf(source, open).map(([start, end]) => [
    source.values[end - start >= 3 ? end - 3 : end - 1] ?? '',
    source.values[end - 1] ?? '',
  ]);

function readImport(source: Source, start: number, imports: Map<string, Imported>): void {
  const { kinds, values } = source;
  if (kinds[start + 1] === SyntaxKind.OpenParenToken || kinds[start + 1] === SyntaxKind.DotToken) return;
  const end = findOutside(source, start, kinds.length, SyntaxKind.StringLiteral);
  const specifier = values[end] ?? '';
  for (let at = start; at < end; at = afterBrackets(source, at)) {
    if (kinds[at] === SyntaxKind.AsteriskToken) imports.set(values[at + 2] ?? '', { specifier, name: undefined });
    if (kinds[at] !== SyntaxKind.OpenBraceToken) continue;
    for (const [name, local] of renamingsOf(source, at)) imports.set(local, { specifier, name });
  }
}

function readExport(source: Source, start: number, exports: Map<string, string>): void {
  const { kinds, values } = source;
  if (kinds[start + 1] === SyntaxKind.DefaultKeyword && kinds[start + 2] === SyntaxKind.Identifier)
    exports.set(values[start + 2] ?? '', 'default');
  if (kinds[start + 1] !== SyntaxKind.OpenBraceToken) return;
  if (kinds[afterBrackets(source, start + 1)] === SyntaxKind.FromKeyword) return;
  for (const [local, name] of renamingsOf(source, start + 1)) exports.set(local, name);
}

export const decoratorsOf = ({ decorators, members }: Omit<DecoratedClass, 'exportName'>): Decorator[] => [
  ...decorators,
  ...members.flatMap((member) => [...member.decorators, ...member.parameters.flatMap((one) => one.decorators)]),
];

export function decorationsOf(tokens: Tokens, text: string): Decorations | undefined {
  const { kinds, starts } = tokens;
  if (!kinds.includes(SyntaxKind.AtToken)) return undefined;
  const source = sourceOf(tokens, text);
  const found: Found[] = [];
  const [imports, exports] = [new Map<string, Imported>(), new Map<string, string>()];
  for (let at = 0; at < kinds.length; at = afterBrackets(source, at)) {
    if (kinds[at] === SyntaxKind.ImportKeyword) readImport(source, at, imports);
    if (kinds[at] === SyntaxKind.ExportKeyword) readExport(source, at, exports);
    const read = kinds[at - 1] === SyntaxKind.EqualsToken ? undefined : readClass(source, at);
    if (!read) continue;
    if (decoratorsOf(read.found).length > 0) found.push(read.found);
    at = read.open;
  }
  const placed = new Set(found.flatMap(decoratorsOf).map(({ start }) => start));
  const strays: Decorator[] = [];
  for (let at = kinds.indexOf(SyntaxKind.AtToken); at >= 0; at = kinds.indexOf(SyntaxKind.AtToken, at + 1))
    if (!placed.has(starts[at] ?? 0)) strays.push(...readDecorators(source, at).decorators.slice(0, 1));
  const classes = found.map(({ modifiers, ...rest }) => {
    const own = modifiers.includes('default') ? 'default' : modifiers.includes('export') ? rest.name.text : undefined;
    return { ...rest, exportName: own ?? exports.get(rest.name.text) };
  });
  return { classes, strays, imports };
}
