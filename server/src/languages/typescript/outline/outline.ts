/**
 * What a source declares and imports, without its syntax tree, which is the dearest thing to ask of the compiler. An
 * outline says where to look, and the compiler what is there: it may list too much, never too little.
 */
import { SyntaxKind } from 'typescript/ast';
import { compact, unique } from '../../../base/collections.js';
import { isJavaScriptFile } from '../file-kinds.js';
import { isWord, tokensOf, type Tokens } from './tokens.js';

/** Stands for a member whose name is computed. */
export const COMPUTED = '[';

export interface Specifier {
  readonly text: string;
  readonly start: number;
}

export interface Outline {
  /** The modules that it imports, in any way. */
  readonly imports: readonly Specifier[];
  /** It may import modules that are not in `imports`. */
  readonly importsMore: boolean;
  /** The names that it declares at the top, or exports. */
  readonly names: readonly string[];
  /** Those among `names` that are classes. */
  readonly classes: readonly string[];
  /** Those among `names` that are exported functions and variables. */
  readonly values: readonly string[];
  /** It may export names that are not in `names`. */
  readonly exportsMore: boolean;
  /** The names that follow `extends` and `implements`. */
  readonly supertypes: readonly string[];
  /** The members and constructors that are `private` or `protected`. */
  readonly restricted: readonly string[];
  /** The fields that are declared with `!`. */
  readonly definite: readonly string[];
  readonly hasDeprecatedTag: boolean;
  /** It has a string other than the specifiers of its imports. */
  readonly hasStrings: boolean;
  /** A script's declarations, and a module's augmentations, reach files that do not import it. */
  readonly hasGlobalEffect: boolean;
}

type Lists = Record<'names' | 'classes' | 'values' | 'supertypes' | 'restricted' | 'definite', string[]>;
type Draft = Lists & {
  imports: Specifier[];
  exportsMore: boolean;
  hasStrings: boolean;
  isModule: boolean;
  augments: boolean;
};

const isString = (kind: SyntaxKind | undefined): boolean =>
  kind === SyntaxKind.StringLiteral || kind === SyntaxKind.NoSubstitutionTemplateLiteral;

function isSpecifier({ kinds }: Tokens, at: number): boolean {
  const isCall = kinds[at - 1] === SyntaxKind.OpenParenToken;
  const before = kinds[at - (isCall ? 2 : 1)];
  return (
    before === SyntaxKind.ImportKeyword || before === (isCall ? SyntaxKind.RequireKeyword : SyntaxKind.FromKeyword)
  );
}

function memberNameAt({ kinds, values }: Tokens, at: number): string | undefined {
  const kind = kinds[at];
  if (kind === SyntaxKind.OpenBracketToken || kind === SyntaxKind.CloseBracketToken) return COMPUTED;
  return isWord(kind) || isString(kind) || kind === SyntaxKind.NumericLiteral ? values[at] : undefined;
}

/** Any modifier may also be a member's name, so each word counts, up to the first that is no keyword. */
function readRestricted(tokens: Tokens, start: number, draft: Draft): void {
  for (let at = start + 1; ; at++) {
    if (tokens.kinds[at] === SyntaxKind.AsteriskToken) continue;
    const [kind = SyntaxKind.Unknown, name] = [tokens.kinds[at], memberNameAt(tokens, at)];
    if (name !== undefined) draft.restricted.push(name);
    if (kind < SyntaxKind.FirstKeyword || kind > SyntaxKind.LastKeyword) return;
  }
}

function readSupertypes({ kinds, values }: Tokens, start: number, draft: Draft): void {
  for (let at = start + 1, angles = 0; at < kinds.length; at++) {
    const kind = kinds[at];
    if (kind === SyntaxKind.LessThanToken) angles++;
    else if (kind === SyntaxKind.GreaterThanToken && angles > 0) angles--;
    else if (angles > 0 && kind !== SyntaxKind.SemicolonToken) continue;
    else if (kind === SyntaxKind.Identifier) draft.supertypes.push(values[at] ?? '');
    else if (kind !== SyntaxKind.CommaToken && kind !== SyntaxKind.DotToken) return;
  }
}

function readExport({ kinds, values }: Tokens, start: number, draft: Draft): void {
  let at = start + (kinds[start + 1] === SyntaxKind.TypeKeyword ? 2 : 1);
  if (kinds[at] === SyntaxKind.DefaultKeyword && isWord(kinds[at + 1])) draft.names.push(values[at + 1] ?? '');
  if (kinds[at] === SyntaxKind.OpenBraceToken) {
    for (at++; at < kinds.length && kinds[at] !== SyntaxKind.CloseBraceToken; at++)
      if (kinds[at] !== SyntaxKind.CommaToken) draft.names.push(values[at] ?? '');
  }
  const others = [SyntaxKind.AsteriskToken, SyntaxKind.EqualsToken, SyntaxKind.ImportKeyword];
  draft.exportsMore ||= others.some((kind) => kind === kinds[at]);
}

function isExported({ kinds }: Tokens, at: number): boolean {
  const modifiers = [SyntaxKind.AsyncKeyword, SyntaxKind.DeclareKeyword, SyntaxKind.DefaultKeyword];
  return kinds[at - (modifiers.some((kind) => kind === kinds[at - 1]) ? 2 : 1)] === SyntaxKind.ExportKeyword;
}

/** A token that is inside no brackets. */
function readTopLevel(tokens: Tokens, at: number, draft: Draft): void {
  const { kinds, values } = tokens;
  const nameAt = at + (kinds[at + 1] === SyntaxKind.AsteriskToken ? 2 : 1);
  const name = isWord(kinds[nameAt]) ? values[nameAt] : undefined;
  switch (kinds[at]) {
    case SyntaxKind.ExportKeyword:
      draft.isModule = true;
      return readExport(tokens, at, draft);
    case SyntaxKind.ImportKeyword:
      draft.isModule ||= kinds[at + 1] !== SyntaxKind.OpenParenToken;
      return;
    case SyntaxKind.DeclareKeyword:
      draft.augments ||= name === 'global' || name === 'module';
      return;
    case SyntaxKind.CommaToken:
      // It may be a further variable of `export const a = 1, b = 2`.
      if (name !== undefined) draft.names.push(name);
      return;
    case SyntaxKind.ClassKeyword:
      if (name !== undefined) draft.classes.push(name);
      break;
    case SyntaxKind.ConstKeyword:
    case SyntaxKind.LetKeyword:
    case SyntaxKind.VarKeyword:
    case SyntaxKind.FunctionKeyword:
      if (name !== undefined && name !== 'enum' && isExported(tokens, at)) draft.values.push(name);
      // A pattern, as in `export const { a, b } = …`.
      draft.exportsMore ||= name === undefined && kinds[at] !== SyntaxKind.FunctionKeyword && isExported(tokens, at);
      break;
    case SyntaxKind.EnumKeyword:
    case SyntaxKind.InterfaceKeyword:
    case SyntaxKind.TypeKeyword:
    case SyntaxKind.NamespaceKeyword:
    case SyntaxKind.ModuleKeyword:
      break;
    default:
      return;
  }
  if (name !== undefined) draft.names.push(name);
}

function readAll(tokens: Tokens, draft: Draft): void {
  const { kinds, values } = tokens;
  for (let at = 0, depth = 0; at < kinds.length; at++) {
    if (depth <= 0) readTopLevel(tokens, at, draft);
    switch (kinds[at]) {
      case SyntaxKind.OpenBraceToken:
      case SyntaxKind.OpenParenToken:
      case SyntaxKind.OpenBracketToken:
        depth++;
        break;
      case SyntaxKind.CloseBraceToken:
      case SyntaxKind.CloseParenToken:
      case SyntaxKind.CloseBracketToken:
        depth--;
        break;
      case SyntaxKind.ExportKeyword:
        // Half-typed code may leave a bracket open, and the compiler still finds the exports after it.
        draft.exportsMore ||= depth > 0;
        break;
      case SyntaxKind.StringLiteral:
      case SyntaxKind.NoSubstitutionTemplateLiteral:
        if (isSpecifier(tokens, at)) draft.imports.push({ text: values[at] ?? '', start: tokens.starts[at] ?? 0 });
        else draft.hasStrings = true;
        break;
      case SyntaxKind.PrivateKeyword:
      case SyntaxKind.ProtectedKeyword:
        readRestricted(tokens, at, draft);
        break;
      case SyntaxKind.ExclamationToken:
        if (kinds[at + 1] === SyntaxKind.ColonToken) draft.definite.push(memberNameAt(tokens, at - 1) ?? '');
        break;
      case SyntaxKind.ExtendsKeyword:
      case SyntaxKind.ImplementsKeyword:
        readSupertypes(tokens, at, draft);
        break;
      case SyntaxKind.Identifier:
        draft.exportsMore ||= values[at] === 'exports';
    }
  }
}

export function outlineOf(file: string, text: string): Outline {
  const tokens = tokensOf(file, text);
  const draft: Draft = {
    imports: [],
    names: [],
    classes: [],
    values: [],
    supertypes: [],
    restricted: [],
    definite: [],
    exportsMore: false,
    hasStrings: false,
    isModule: false,
    augments: false,
  };
  readAll(tokens, draft);
  const kept = (list: readonly string[]): readonly string[] => compact(list.length > 1 ? unique(list) : list);
  return {
    imports: compact(draft.imports),
    importsMore: tokens.mayImportInComments && isJavaScriptFile(file),
    names: kept(draft.names),
    classes: kept(draft.classes),
    values: kept(draft.values),
    supertypes: kept(draft.supertypes),
    restricted: kept(draft.restricted),
    definite: kept(draft.definite),
    exportsMore: draft.exportsMore,
    hasDeprecatedTag: tokens.hasDeprecatedTag,
    hasStrings: draft.hasStrings,
    hasGlobalEffect: draft.augments || !draft.isModule,
  };
}

export const mayExport = ({ names, exportsMore }: Outline, name: string): boolean =>
  exportsMore || names.includes(name);

export const mayList = (members: readonly string[], name: string): boolean =>
  members.includes(name) || members.includes(COMPUTED);
