/** An object that is given key by key for a union, by TypeScript's rules for an object literal. */
import type { Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';

export interface GivenKey {
  readonly name: string;
  /** Whether its value fits. */
  readonly fits: (type: Type) => boolean;
}

const isLiteral = (type: Type | undefined): boolean =>
  type !== undefined && alternativesOf(type).every((one) => one.shape().kind === 'literal');

const typeOfKey = (owner: Type, name: string): Type | undefined => owner.member(name)?.type() ?? owner.indexType(name);

/** Those that no discriminant rules out. One that fits no member is a fault of its own, and decides nothing. */
export function membersMeant(members: readonly Type[], given: readonly GivenKey[]): readonly Type[] {
  return given.reduce((left, { name, fits }) => {
    if (left.length < 2 || !left.some((member) => isLiteral(member.member(name)?.type()))) return left;
    const verdicts = left.map((member) => {
      const type = typeOfKey(member, name);
      return type && fits(type);
    });
    return verdicts.includes(true) ? left.filter((_, index) => verdicts[index] !== false) : left;
  }, members);
}

/** Those that need no key of another member come first. */
export function likeliestFirst(members: readonly Type[], given: readonly GivenKey[]): readonly Type[] {
  const borrows = (member: Type): number =>
    Number(member.shape().kind === 'object' && given.some(({ name }) => !typeOfKey(member, name)));
  return members.length < 2 ? members : members.toSorted((a, b) => borrows(a) - borrows(b));
}

/** The member that gives a key its type. An object with a key of `owner` may also have those of the others, as any of them types it. */
export function holderOfKey(owner: Type, members: readonly Type[], given: readonly GivenKey[], key: GivenKey): Type {
  if (members.length < 2 || typeOfKey(owner, key.name)) return owner;
  if (owner.members().length > 0 && !given.some(({ name }) => typeOfKey(owner, name))) return owner;
  const holders = members.flatMap((member) => {
    const type = typeOfKey(member, key.name);
    return type ? [{ member, type }] : [];
  });
  // A trial resolves all that the value holds, so it is made only where there is a choice.
  const fitting = holders.length > 1 ? holders.find(({ type }) => key.fits(type)) : undefined;
  return (fitting ?? holders[0])?.member ?? owner;
}
