/** What a module declares and passes on, read from its tokens. It serves offers only, so it may miss an odd form. */
import { SyntaxKind } from 'typescript/ast';
import { cached } from '../../../base/collections.js';
import { MAX_NESTING } from '../../../base/limits.js';
import type { LibraryKind } from '../../../types/classes.js';
import { isDeclarationFile } from '../file-kinds.js';
import { isWord, tokensOf, type Tokens } from '../outline/tokens.js';

/** A name of the same table, or with `from` an export of another module. */
export interface Link {
  readonly name: string;
  readonly from?: string | undefined;
}

/** Of a file, a namespace or a `declare module` block. */
export interface ExportTable {
  readonly outer: ExportTable | undefined;
  readonly values: Map<string, LibraryKind | 'abstract'>;
  readonly imports: Map<string, Link>;
  readonly exports: Map<string, Link>;
  /** The modules after `export * from`. */
  readonly stars: string[];
  readonly namespaces: Map<string, ExportTable>;
  readonly modules: Map<string, ExportTable>;
  /** The name after `export =`. */
  whole: string | undefined;
}

/** As a link's name: all of a module. */
export const WHOLE = '*';

interface Reading extends Tokens {
  readonly table: ExportTable;
  readonly isAmbient: boolean;
  readonly depth: number;
  /** With an export list or assignment, an ambient block exports only what it says. */
  isExplicit: boolean;
}

const newTable = (outer?: ExportTable): ExportTable => ({
  outer,
  values: new Map(),
  imports: new Map(),
  exports: new Map(),
  stars: [],
  namespaces: new Map(),
  modules: new Map(),
  whole: undefined,
});

const specifierAfter = ({ kinds, values }: Tokens, at: number): string | undefined =>
  kinds[at] === SyntaxKind.FromKeyword && kinds[at + 1] === SyntaxKind.StringLiteral ? values[at + 1] : undefined;

/** `{ a, b as c, type d } from 'x'`, each under its outer name. */
function readList(tokens: Tokens, open: number, into: Map<string, Link>): void {
  const { kinds, values } = tokens;
  const close = kinds.indexOf(SyntaxKind.CloseBraceToken, open);
  const from = specifierAfter(tokens, close + 1);
  for (let start = open + 1, at = start; at <= close; at++) {
    if (kinds[at] !== SyntaxKind.CommaToken && at < close) continue;
    // With `type` before it, an entry has two or four tokens.
    if ((at - start) % 2 === 1) into.set(values[at - 1] ?? '', { name: values[start] ?? '', from });
    start = at + 1;
  }
}

function readImport(reading: Reading, start: number): void {
  const { kinds, values, table } = reading;
  const name = values[start + 1] ?? '';
  if (kinds[start + 1] === SyntaxKind.TypeKeyword) return;
  if (kinds[start + 2] === SyntaxKind.EqualsToken) {
    if (kinds[start + 3] === SyntaxKind.RequireKeyword)
      table.imports.set(name, { name: WHOLE, from: values[start + 5] });
    return;
  }
  const hasDefault = isWord(kinds[start + 1]);
  const at = start + (hasDefault && kinds[start + 2] === SyntaxKind.CommaToken ? 3 : 1);
  if (kinds[at] === SyntaxKind.OpenBraceToken) readList(reading, at, table.imports);
  if (kinds[at] === SyntaxKind.AsteriskToken)
    table.imports.set(values[at + 2] ?? '', { name: WHOLE, from: specifierAfter(reading, at + 3) });
  if (hasDefault)
    table.imports.set(name, {
      name: 'default',
      from: specifierAfter(reading, kinds.indexOf(SyntaxKind.FromKeyword, start)),
    });
}

function readExport(reading: Reading, start: number): void {
  const { kinds, values, table } = reading;
  const next = kinds[start + 1];
  const isName = kinds[start + 2] === SyntaxKind.Identifier && kinds[start + 3] !== SyntaxKind.DotToken;
  const isTypeList = next === SyntaxKind.TypeKeyword && !isWord(kinds[start + 2]);
  const star = next === SyntaxKind.AsteriskToken ? specifierAfter(reading, start + 2) : undefined;
  if (star !== undefined) table.stars.push(star);
  else if (next === SyntaxKind.OpenBraceToken) readList(reading, start + 1, table.exports);
  else if (next === SyntaxKind.EqualsToken && isName) table.whole = values[start + 2];
  else if (next === SyntaxKind.DefaultKeyword && isName)
    table.exports.set('default', { name: values[start + 2] ?? '' });
  else if (!isTypeList && next !== SyntaxKind.AsteriskToken) return;
  reading.isExplicit = true;
}

function readValue({ kinds, values, table }: Reading, keyword: number, kind: LibraryKind): void {
  const modifiers = new Set<SyntaxKind | undefined>();
  const known = [
    SyntaxKind.ExportKeyword,
    SyntaxKind.DefaultKeyword,
    SyntaxKind.DeclareKeyword,
    SyntaxKind.AbstractKeyword,
    SyntaxKind.AsyncKeyword,
  ];
  for (let at = keyword - 1; known.some((one) => one === kinds[at]); at--) modifiers.add(kinds[at]);
  const next = kinds[keyword + 1];
  const name = values[keyword + 1];
  if (name === undefined || !isWord(next) || next === SyntaxKind.EnumKeyword || next === SyntaxKind.ExtendsKeyword)
    return;
  table.values.set(name, modifiers.has(SyntaxKind.AbstractKeyword) ? 'abstract' : kind);
  if (modifiers.has(SyntaxKind.ExportKeyword))
    table.exports.set(modifiers.has(SyntaxKind.DefaultKeyword) ? 'default' : name, { name });
}

/** Gives the position of the last token that it has read. */
function readStatementAt(reading: Reading, at: number): number {
  const { kinds, values, table, depth } = reading;
  const kind = kinds[at];
  if (kind === SyntaxKind.ImportKeyword && kinds[at + 1] !== SyntaxKind.OpenParenToken) readImport(reading, at);
  else if (kind === SyntaxKind.ExportKeyword) readExport(reading, at);
  else if (kind === SyntaxKind.ClassKeyword) readValue(reading, at, 'class');
  else if (kind === SyntaxKind.FunctionKeyword) readValue(reading, at, 'function');
  else if (kind === SyntaxKind.ConstKeyword || kind === SyntaxKind.LetKeyword || kind === SyntaxKind.VarKeyword) {
    // Not in `<const T>` or `as const`.
    const isDeclared = [SyntaxKind.ColonToken, SyntaxKind.EqualsToken].some((one) => one === kinds[at + 2]);
    if (isDeclared && kinds[at - 1] !== SyntaxKind.LessThanToken) readValue(reading, at, 'constant');
  } else if (kind === SyntaxKind.NamespaceKeyword || kind === SyntaxKind.ModuleKeyword) {
    if (kinds[at + 2] !== SyntaxKind.OpenBraceToken || depth > MAX_NESTING) return at;
    const tables = kinds[at + 1] === SyntaxKind.StringLiteral ? table.modules : table.namespaces;
    const inner = cached(tables, values[at + 1] ?? '', () => newTable(table));
    return readBlock({ ...reading, table: inner, depth: depth + 1, isExplicit: false }, at + 3);
  }
  return at;
}

/** Up to the brace that closes it, whose position it gives. */
function readBlock(reading: Reading, start: number): number {
  const { kinds, table } = reading;
  let at = start;
  for (let braces = 0; at < kinds.length; at++) {
    if (kinds[at] === SyntaxKind.OpenBraceToken) braces++;
    else if (kinds[at] === SyntaxKind.CloseBraceToken && braces-- === 0) break;
    else if (braces === 0) at = readStatementAt(reading, at);
  }
  if (reading.isAmbient && !reading.isExplicit) {
    const listed = new Set([...table.exports.values()].map(({ name }) => name));
    for (const name of table.values.keys()) if (!listed.has(name)) table.exports.set(name, { name });
  }
  return at;
}

export function exportTableOf(file: string, text: string): ExportTable {
  const table = newTable();
  readBlock({ ...tokensOf(file, text), table, isAmbient: isDeclarationFile(file), depth: 0, isExplicit: false }, 0);
  return table;
}
