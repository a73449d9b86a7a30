/** A type's place among others, and its methods, for pointcuts. */
import { SyntaxKind } from 'typescript/ast';
import { isClassDeclaration, isClassExpression } from 'typescript/ast/is';
import type { Type as CompilerType } from 'typescript/sync';
import { once, reachable } from '../../../base/collections.js';
import type { Method, Member, Type } from '../../../types/model.js';
import type { Program, Session } from '../compiler/program.js';
import { installedPackageOf, isCompilerLibrary } from '../file-kinds.js';
import { dottedPrefixOf } from '../modules/dotted-prefix.js';
import { basesIn } from './heritage.js';

function implementedBy(type: CompilerType, { program, checker }: Session): CompilerType[] {
  return (type.getSymbol()?.declarations ?? [])
    .filter(({ path }) => !isCompilerLibrary(path))
    .flatMap((handle) => handle.resolve(program.getProject()) ?? [])
    .flatMap((node) => (isClassDeclaration(node) || isClassExpression(node) ? [...(node.heritageClauses ?? [])] : []))
    .filter(({ token }) => token === SyntaxKind.ImplementsKeyword)
    .flatMap(({ types }) => [...types].map((node) => checker.getTypeAtLocation(node)));
}

/** All that a type extends or says that it implements, nearest first. Having the same shape does not count. */
export const supertypesOf = (type: CompilerType, session: Session): CompilerType[] =>
  [...reachable([type], (own) => [...basesIn(session, own), ...implementedBy(own, session)])].slice(1);

/** As `class` would name it, but that a package's class follows a dot. */
export function qualifiedNameOf(program: Program, type: Type): string {
  const shape = type.shape();
  if (shape.kind === 'literal' && !shape.member) return typeof shape.value;
  const declared = type.declaration();
  const [file] = declared?.files ?? [];
  if (!declared || file === undefined) return /^\w+$/.test(type.text()) ? type.text() : '';
  if (isCompilerLibrary(file)) return declared.name;
  const installed = installedPackageOf(file);
  return (installed ? `${installed}.` : (dottedPrefixOf(program, file) ?? '')) + declared.name;
}

/** A field that holds a plain function is called like a method. One that holds a class or a callable object is not. */
function isCalledOnOwner(member: Member): boolean {
  if (member.visibility() !== 'public' || member.name in Object.prototype) return false;
  if (member.isMethod) return true;
  const type = member.type().nonNullable();
  return type.signatures('call').length > 0 && type.signatures('construct').length === 0 && type.members().length === 0;
}

export function methodsOf(type: Type, isWanted: (name: string) => boolean): Method[] {
  const members = type.members().filter((member) => isWanted(member.name) && isCalledOnOwner(member));
  return members.flatMap((member) => {
    const declarers = once(() => {
      const having = type.lineage().filter((ancestor) => ancestor.member(member.name));
      const owner = having.findLast((ancestor) => ancestor.member(member.name)?.key === member.key) ?? type;
      return owner.lineage().filter((above) => above.member(member.name));
    });
    const signatures = member.type().nonNullable().signatures('call');
    return signatures.map((signature): Method => {
      const isAsync = (): boolean => signature.returnType().awaited() !== signature.returnType();
      return {
        member,
        signature,
        declarers,
        has: (modifier) => modifier === 'public' || (modifier === 'async' && isAsync()),
      };
    });
  });
}
