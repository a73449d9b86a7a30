/** What a type extends. */
import { SyntaxKind } from 'typescript/ast';
import { isClassDeclaration, isClassExpression, isInterfaceDeclaration } from 'typescript/ast/is';
import { ObjectFlags, TypeFlags, type Type as CompilerType } from 'typescript/sync';
import { NONE, reachable } from '../../../base/collections.js';
import type { Program, Request, Session } from '../compiler/program.js';
import { isCompilerLibrary } from '../file-kinds.js';
import { filesOf, keyOf } from './declared.js';

export interface Ancestor {
  readonly key: string;
  readonly name: string;
  readonly files: readonly string[];
}

function* basesOf(type: CompilerType): Request<readonly CompilerType[]> {
  if (type.isIntersectionType()) return yield* type.getTypes.gen();
  const target = !type.isClassOrInterface() && type.isTypeReference() ? yield* type.getTarget.gen() : type;
  return (target.isClassOrInterface() && (yield* target.getBaseTypes.gen())) || NONE;
}

/** The class or interface itself, and all that it extends. */
export function* ancestorsOf(program: Program, start: CompilerType): Request<readonly Ancestor[]> {
  const ancestors: Ancestor[] = [];
  const types = new Set([start]);
  for (const type of types) {
    const symbol = yield* type.getSymbol.gen();
    if (symbol) ancestors.push({ key: keyOf(program, symbol), name: symbol.name, files: filesOf(program, symbol) });
    for (const base of yield* basesOf(type)) types.add(base);
  }
  return ancestors;
}

export const basesIn = ({ api }: Session, type: CompilerType): readonly CompilerType[] => api.batch(basesOf(type))[0];

/** The checker drops a base that did not resolve, so the declaration must be counted against what is left. */
function lostBase(program: Program, type: CompilerType, session: Session): boolean {
  if (type.flags & TypeFlags.Any) return true;
  const declarations = type.getSymbol()?.declarations ?? [];
  const isOneClass = declarations.length === 1 && declarations[0]?.kind === SyntaxKind.ClassDeclaration;
  if (isOneClass && basesIn(session, type).length > 0) return false;
  const written = declarations
    .filter(({ path }) => !isCompilerLibrary(path) && program.outlineOf(program.fileNameOf(path)).hasExtends)
    .flatMap((handle) => handle.resolve(session.program.getProject()) ?? [])
    .flatMap((node) =>
      isClassDeclaration(node) || isClassExpression(node) || isInterfaceDeclaration(node)
        ? [...(node.heritageClauses ?? [])]
        : [],
    )
    .filter(({ token }) => token === SyntaxKind.ExtendsKeyword)
    .reduce((count, { types }) => count + types.length, 0);
  return written > 0 && written > basesIn(session, type).length;
}

export function extendsUnknown(program: Program, type: CompilerType, session: Session): boolean {
  // `Partial<T>`, `Omit<T, K>` and the like have the members of their first argument.
  const sourcesOf = (own: CompilerType): readonly CompilerType[] =>
    own.isObjectType() && own.objectFlags & ObjectFlags.Mapped
      ? own.getAliasTypeArguments().slice(0, 1)
      : basesIn(session, own);
  return [...reachable([type], sourcesOf)].some((ancestor) => lostBase(program, ancestor, session));
}
