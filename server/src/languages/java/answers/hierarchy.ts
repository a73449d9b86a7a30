/** A class's methods, for pointcuts. */
import { once } from '../../../base/collections.js';
import type { Method as Selectable, Member, Type } from '../../../types/model.js';
import { allMethodsOf, overloadKeyOf, withoutOverridden, type Method } from '../classes/members.js';
import { ancestorsOf, type ClassType } from '../classes/types.js';
import { OBJECT, type MethodDeclaration } from '../declarations.js';
import { signatureOf, type Wrap } from './signature.js';

function hasModifier({ visibility, isFinal, isAbstract }: MethodDeclaration, modifier: string): boolean | undefined {
  if (modifier === 'final') return isFinal;
  if (modifier === 'abstract') return isAbstract;
  return ['synchronized', 'native', 'strictfp'].includes(modifier) ? undefined : modifier === visibility;
}

/** The class that declares it, and the ancestors of that which have it too, or may. */
function declarersOf(type: ClassType, method: Method): ClassType[] {
  const owner = ancestorsOf(type).find(({ found }) => found === method.owner) ?? type;
  const key = overloadKeyOf(method);
  const hasIt = (ancestor: ClassType): boolean =>
    allMethodsOf(ancestor, ({ name }) => name === method.declaration.name).some(
      (other) => overloadKeyOf(other) === key,
    );
  const isUnseen = (ancestor: ClassType): boolean => ancestorsOf(ancestor).some(({ found }) => !found);
  return ancestorsOf(owner).filter((ancestor, at) => at === 0 || hasIt(ancestor) || isUnseen(ancestor));
}

export function methodsOf(
  type: ClassType,
  isWanted: (name: string) => boolean,
  memberOf: (name: string) => Member | undefined,
  wrap: Wrap,
): Selectable[] {
  const all = allMethodsOf(
    type,
    ({ name, isStatic, visibility }) => !isStatic && visibility !== 'private' && isWanted(name),
  );
  return withoutOverridden(all).flatMap((method) => {
    const member = method.owner.declaration.name === OBJECT ? undefined : memberOf(method.declaration.name);
    const declarers = once((): Type[] => declarersOf(type, method).map((one) => wrap(one, method)));
    const has = (modifier: string): boolean | undefined => hasModifier(method.declaration, modifier);
    return member ? [{ member, signature: signatureOf(method, wrap), has, declarers }] : [];
  });
}
