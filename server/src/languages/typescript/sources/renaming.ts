/** The edits that rename a declaration in code. The compiler finds its uses; a shorthand must keep its other meaning. */
import { SyntaxKind, type Node, type ShorthandPropertyAssignment } from 'typescript/ast';
import {
  isBindingElement,
  isIdentifier,
  isNoSubstitutionTemplateLiteral,
  isObjectLiteralExpression,
  isShorthandPropertyAssignment,
  isStringLiteral,
} from 'typescript/ast/is';
import type { Symbol as CompilerSymbol } from 'typescript/sync';
import type { RenameResult, SourceEdit } from '../../../types/sources.js';
import { nameNodeOf, placeOfNode } from '../checker/declared.js';
import type { Program, Session } from '../compiler/program.js';
import { isDeclarationFile, isInstalledFile } from '../file-kinds.js';
import { isWord, tokensOf } from '../outline/tokens.js';

export interface Renaming {
  readonly oldName: string;
  readonly newName: string;
  readonly isMember: boolean;
  /** The names that the compiler relates to the declaration. */
  readonly nodes: readonly Node[];
}

function isName(text: string, isMember: boolean): boolean {
  const { kinds, values } = tokensOf('name.ts', text);
  const [kind = SyntaxKind.Unknown] = kinds;
  const isReserved = kind >= SyntaxKind.FirstReservedWord && kind <= SyntaxKind.LastFutureReservedWord;
  const isPlain = kinds.length === 1 && isWord(kind) && values[0] === text && !text.startsWith('#');
  return isPlain && (isMember ? kind !== SyntaxKind.ConstructorKeyword : !isReserved);
}

/** A variable that a pattern makes keeps its name, though the compiler counts it among the uses. */
const isPatternVariable = (symbol: CompilerSymbol | undefined): boolean =>
  symbol?.valueDeclaration?.kind === SyntaxKind.BindingElement;

function isRenamed(symbol: CompilerSymbol | undefined, { program }: Session, { nodes }: Renaming): boolean {
  const declared = symbol?.declarations.flatMap((handle) => handle.resolve(program.getProject()) ?? []) ?? [];
  return !isPatternVariable(symbol) && declared.some((node) => nodes.includes(nameNodeOf(node)));
}

/** `{ name }` is a key and a variable, and either or both may be what is renamed. */
function shorthandText(shorthand: ShorthandPropertyAssignment, session: Session, renaming: Renaming): string {
  const { checker } = session;
  const { oldName, newName } = renaming;
  const variable = checker.getShorthandAssignmentValueSymbol(shorthand);
  const wanted = isObjectLiteralExpression(shorthand.parent) ? checker.getContextualType(shorthand.parent) : undefined;
  const keys = (wanted?.isUnionType() ? wanted.getTypes() : wanted ? [wanted] : []).map((type) =>
    checker.getPropertyOfType(type, oldName),
  );
  const renamesVariable = isRenamed(variable, session, renaming);
  // Where the variable has no part in it, the compiler has listed this for its key.
  const renamesKey =
    (!renamesVariable && !isPatternVariable(variable)) || keys.some((key) => isRenamed(key, session, renaming));
  const [key, value] = [renamesKey ? newName : oldName, renamesVariable ? newName : oldName];
  return key === value ? key : `${key}: ${value}`;
}

function editOf(program: Program, session: Session, renaming: Renaming, node: Node): SourceEdit[] {
  const { oldName, newName } = renaming;
  const place = placeOfNode(program, node);
  if (isStringLiteral(node) || isNoSubstitutionTemplateLiteral(node))
    return node.text === oldName ? [{ ...place, start: place.start + 1, end: place.end - 1, text: newName }] : [];
  if (!isIdentifier(node) || node.text !== oldName) return [];
  const { parent } = node;
  if (isBindingElement(parent) && parent.name === node)
    return parent.propertyName ? [] : [{ ...place, text: `${newName}: ${oldName}` }];
  if (isShorthandPropertyAssignment(parent) && parent.name === node)
    return [{ ...place, text: shorthandText(parent, session, renaming) }];
  const isKey = isBindingElement(parent) && parent.propertyName === node;
  return !isKey && isPatternVariable(session.checker.getSymbolAtLocation(node)) ? [] : [{ ...place, text: newName }];
}

export function renameEdits(program: Program, session: Session, renaming: Renaming): RenameResult {
  if (!isName(renaming.newName, renaming.isMember))
    return { refusal: `'${renaming.newName}' is not a valid name here.` };
  const edits = renaming.nodes.flatMap((node) => editOf(program, session, renaming, node));
  // A declaration file speaks for code that the rename would not reach.
  return edits.some(({ file }) => isInstalledFile(file) || isDeclarationFile(file))
    ? { refusal: `A library declares '${renaming.oldName}', so it cannot be renamed.` }
    : { edits };
}
