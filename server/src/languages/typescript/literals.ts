/** String literals in the user's code that stand where a marker type is expected. */
import { SyntaxKind, type Node, type NoSubstitutionTemplateLiteral, type StringLiteral } from 'typescript/ast';
import { isNoSubstitutionTemplateLiteral, isStringLiteral } from 'typescript/ast/is';
import { TypeFlags, type Type as CompilerType } from 'typescript/sync';
import type { Text } from '../../base/text.js';
import { Handle } from './fact.js';
import type { Marker, Type } from '../../types/model.js';
import type { Program, Session } from './program.js';
import { CheckedType } from './type.js';

export interface MarkedLiteral {
  readonly text: Text;
  readonly marker: Marker;
}

type Literal = StringLiteral | NoSubstitutionTemplateLiteral;

const holdsNoExpression = ({ kind }: Node): boolean =>
  kind === SyntaxKind.ImportDeclaration || kind === SyntaxKind.ExportDeclaration || kind === SyntaxKind.LiteralType;

function literalsOf({ program }: Session, file: string): Literal[] {
  const found: Literal[] = [];
  const root = program.getSourceFile(file);
  const pending: Node[] = root ? [root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isStringLiteral(node) || isNoSubstitutionTemplateLiteral(node)) found.push(node);
    else if (!holdsNoExpression(node)) node.forEachChild((child) => void pending.push(child));
  }
  return found.toReversed();
}

/** The marker of a type that takes no other string. */
export function markerOf(type: Type): Marker | undefined {
  const shape = type.shape();
  if (shape.kind === 'string') return shape.marker;
  const strings =
    shape.kind === 'union'
      ? shape.members.filter((member) => ['string', 'literal', 'pattern'].includes(member.shape().kind))
      : [];
  return strings.length === 1 && strings[0] ? markerOf(strings[0]) : undefined;
}

export function findMarkedLiterals(program: Program, file: string): MarkedLiteral[] {
  if (!program.hintsOf(file).mayHaveStrings()) return [];
  return program.ask((session) => {
    const literals = literalsOf(session, file);
    const types =
      literals.length > 0
        ? session.api.batch(...literals.map((node) => session.checker.getContextualType.gen(node)))
        : [];
    return literals.flatMap((node, index) => {
      const type = types[index];
      if (!type || !(type.flags & TypeFlags.UnionOrIntersection)) return [];
      const findAgain = (later: Session): CompilerType | undefined => {
        const again = literalsOf(later, file)[index];
        return again && later.checker.getContextualType(again);
      };
      const marker = markerOf(new CheckedType(program, new Handle(program, type, findAgain), session));
      const start = node.getStart() + 1;
      // With an escape in it, offsets into the text are no longer offsets into the file.
      const isPlain = node.end - start - node.text.length <= 1;
      return marker && isPlain ? [{ marker, text: { text: node.text, start, end: start + node.text.length } }] : [];
    });
  });
}
