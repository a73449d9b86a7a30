/** A source's tokens, from the compiler's scanner. It is told what the parser would tell it: where patterns, templates and JSX are. */
import { LanguageVariant, SyntaxKind } from 'typescript/ast';
import { createScanner, tokenIsIdentifierOrKeyword, type Scanner } from 'typescript/ast/scanner';
import { once } from '../../../base/collections.js';
import { MAX_NESTING } from '../../../base/limits.js';

/** Parallel lists, as a project has millions of tokens. JSX gives only those of the code inside its braces. */
export interface Tokens {
  readonly kinds: SyntaxKind[];
  /** Of words and strings. */
  readonly values: string[];
  readonly starts: number[];
  hasDeprecatedTag: boolean;
  /** In JavaScript, a JSDoc comment may import types. */
  mayImportInComments: boolean;
}

interface Reading {
  readonly scanner: Scanner;
  readonly tokens: Tokens;
  /** Absent where the file cannot have JSX. Otherwise the offsets of each `<` that has turned out to start none. */
  readonly notJsx: Set<number> | undefined;
}

const sharedScanner = once(() => createScanner(true));

export const isWord = (kind: SyntaxKind | undefined): boolean => kind !== undefined && tokenIsIdentifierOrKeyword(kind);

/** The scanner makes no headway on a stray `#`. */
function next(scanner: Scanner): SyntaxKind {
  const kind = scanner.scan();
  const end = scanner.getTokenEnd();
  if (kind !== SyntaxKind.EndOfFile && end === scanner.getTokenStart()) scanner.resetTokenState(end + 1);
  return kind;
}

function isOperand(kind: SyntaxKind): boolean {
  switch (kind) {
    case SyntaxKind.CloseBracketToken:
    case SyntaxKind.TemplateTail:
    case SyntaxKind.ThisKeyword:
    case SyntaxKind.TrueKeyword:
    case SyntaxKind.FalseKeyword:
    case SyntaxKind.NullKeyword:
      return true;
    case SyntaxKind.AwaitKeyword:
    case SyntaxKind.YieldKeyword:
      return false;
    default:
      return isWord(kind)
        ? kind < SyntaxKind.FirstReservedWord || kind > SyntaxKind.LastReservedWord
        : kind >= SyntaxKind.FirstLiteralToken && kind <= SyntaxKind.LastLiteralToken;
  }
}

const isPostfix = (kind: SyntaxKind): boolean =>
  kind === SyntaxKind.ExclamationToken || kind === SyntaxKind.PlusPlusToken || kind === SyntaxKind.MinusMinusToken;

const startsCondition = (kind: SyntaxKind): boolean =>
  kind === SyntaxKind.IfKeyword || kind === SyntaxKind.WhileKeyword || kind === SyntaxKind.ForKeyword;

/** After its `<`. `undefined` where this is no tag. */
function readTag(reading: Reading, depth: number): 'open' | 'closed' | undefined {
  const { scanner } = reading;
  for (let angles = 0, kind = next(scanner); ; kind = next(scanner)) {
    if (kind === SyntaxKind.EqualsToken && !['{', '<'].includes(scanner.getText().charAt(scanner.getTokenEnd())))
      kind = scanner.scanJsxAttributeValue();
    if (isWord(kind)) scanner.scanJsxIdentifier();
    else if (kind === SyntaxKind.OpenBraceToken) readCode(reading, depth + 1);
    else if (kind === SyntaxKind.LessThanToken) angles++;
    else if (kind === SyntaxKind.GreaterThanToken && angles-- === 0) return 'open';
    else if (kind === SyntaxKind.SlashToken && angles === 0)
      return next(scanner) === SyntaxKind.GreaterThanToken ? 'closed' : undefined;
    else if (kind === SyntaxKind.EndOfFile || kind === SyntaxKind.SemicolonToken) return undefined;
    else if (kind === SyntaxKind.CommaToken && angles === 0) return undefined;
  }
}

/** After its `<`. Text in JSX has no `>` and no `}`, which is how type parameters give themselves away. */
function readElement(reading: Reading, depth: number): boolean {
  const { scanner } = reading;
  const tag = depth < MAX_NESTING ? readTag(reading, depth) : undefined;
  if (tag !== 'open') return tag === 'closed';
  for (let kind = scanner.scanJsxToken(); kind !== SyntaxKind.LessThanSlashToken; kind = scanner.scanJsxToken()) {
    if (kind === SyntaxKind.OpenBraceToken) readCode(reading, depth + 1);
    else if (kind === SyntaxKind.LessThanToken) {
      if (!readElement(reading, depth + 1)) return false;
    } else if (kind === SyntaxKind.EndOfFile || ['>', '}'].some((char) => scanner.getTokenText().includes(char)))
      return false;
  }
  return readTag(reading, depth) === 'open';
}

function tryElement(reading: Reading, depth: number): boolean {
  const { scanner, tokens, notJsx } = reading;
  const [start, count] = [scanner.getTokenStart(), tokens.kinds.length];
  if (!notJsx || notJsx.has(start)) return false;
  if (readElement(reading, depth)) return true;
  notJsx.add(start);
  tokens.kinds.length = tokens.values.length = tokens.starts.length = count;
  scanner.resetTokenState(start + 1);
  return false;
}

/** To the end of the file, or inside JSX or a template to the brace that closes the code. */
function readCode(reading: Reading, depth: number): void {
  const { scanner, tokens } = reading;
  const conditions: boolean[] = [];
  /** For each open brace, whether it is a template's. */
  const braces: boolean[] = [];
  let previous = SyntaxKind.Unknown;
  let isAfterOperand = false;
  for (let kind = next(scanner); kind !== SyntaxKind.EndOfFile; previous = kind, kind = next(scanner)) {
    if (scanner.hasPrecedingJSDocComment()) {
      const comments = scanner.getText().slice(scanner.getTokenFullStart(), scanner.getTokenStart());
      tokens.hasDeprecatedTag ||= comments.includes('@deprecated');
      tokens.mayImportInComments ||= comments.includes('import');
    }
    if (kind === SyntaxKind.CloseBraceToken) {
      if (braces.length === 0 && depth > 0) return;
      if (braces.pop()) kind = scanner.reScanTemplateToken(true);
    } else if (!isAfterOperand && (kind === SyntaxKind.SlashToken || kind === SyntaxKind.SlashEqualsToken))
      kind = scanner.reScanSlashToken();
    else if (!isAfterOperand && kind === SyntaxKind.LessThanToken && tryElement(reading, depth)) {
      isAfterOperand = true;
      continue;
    } else if (previous === SyntaxKind.DotToken && isWord(kind)) kind = SyntaxKind.Identifier;

    if (kind === SyntaxKind.OpenBraceToken) braces.push(false);
    else if (kind === SyntaxKind.TemplateHead || kind === SyntaxKind.TemplateMiddle) braces.push(true);
    else if (kind === SyntaxKind.OpenParenToken) conditions.push(startsCondition(previous));
    if (kind === SyntaxKind.CloseParenToken) isAfterOperand = !conditions.pop();
    else if (!isPostfix(kind)) isAfterOperand = isOperand(kind);
    tokens.kinds.push(kind);
    tokens.starts.push(scanner.getTokenStart());
    tokens.values.push(scanner.getTokenValue());
  }
}

export function tokensOf(file: string, text: string): Tokens {
  const scanner = sharedScanner();
  const mayHaveJsx = !/\.[cm]?ts$/.test(file);
  const tokens: Tokens = { kinds: [], values: [], starts: [], hasDeprecatedTag: false, mayImportInComments: false };
  scanner.setLanguageVariant(mayHaveJsx ? LanguageVariant.JSX : LanguageVariant.Standard);
  scanner.setText(text);
  readCode({ scanner, tokens, notJsx: mayHaveJsx ? new Set() : undefined }, 0);
  scanner.clearCommentDirectives();
  return tokens;
}
