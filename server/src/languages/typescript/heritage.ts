import { SyntaxKind } from 'typescript/ast';
import { isClassDeclaration, isClassExpression, isInterfaceDeclaration } from 'typescript/ast/is';
import { ObjectFlags, TypeFlags, type Type as CompilerType } from 'typescript/sync';
import { reachable } from '../../base/collections.js';
import type { Program, Session } from './program.js';

function basesOf(type: CompilerType): readonly CompilerType[] {
  if (type.isIntersectionType()) return type.getTypes();
  const target = type.isTypeReference() ? type.getTarget() : type;
  return target.isClassOrInterface() ? (target.getBaseTypes() ?? []) : [];
}

/** The checker drops a base that did not resolve, so the declaration must be counted against what is left. */
function lostBase(type: CompilerType, session: Session, program: Program): boolean {
  if (type.flags & TypeFlags.Any) return true;
  const written = (type.getSymbol()?.declarations ?? [])
    .filter(({ path }) => !/\/lib\.[\w.]+\.d\.ts$/.test(path) && program.hintsOf(program.fileNameOf(path)).mayInherit)
    .flatMap((handle) => handle.resolve(session.program.getProject()) ?? [])
    .flatMap((node) =>
      isClassDeclaration(node) || isClassExpression(node) || isInterfaceDeclaration(node)
        ? [...(node.heritageClauses ?? [])]
        : [],
    )
    .filter(({ token }) => token === SyntaxKind.ExtendsKeyword)
    .reduce((count, { types }) => count + types.length, 0);
  return written > basesOf(type).length;
}

/** `Partial<T>`, `Omit<T, K>` and the like have the members of their first argument. */
function sourcesOf(type: CompilerType): readonly CompilerType[] {
  const isMapped = type.isObjectType() && type.objectFlags & ObjectFlags.Mapped;
  return isMapped ? type.getAliasTypeArguments().slice(0, 1) : basesOf(type);
}

export const extendsUnknown = (type: CompilerType, session: Session, program: Program): boolean =>
  [...reachable([type], sourcesOf)].some((ancestor) => lostBase(ancestor, session, program));
