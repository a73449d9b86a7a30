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

export const typeOfKey = (owner: Type, name: string): Type | undefined =>
  owner.member(name)?.type() ?? owner.indexType(name);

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

/** A type whose keys are all optional takes only an object that has one of them. */
function isWeakFor(owner: Type, given: readonly GivenKey[]): boolean {
  const members = owner.members();
  return (
    members.length > 0 &&
    members.every(({ isOptional }) => isOptional) &&
    !given.some(({ name }) => typeOfKey(owner, name))
  );
}

/** The member that gives a key its type. An object for `owner` may also have the keys of the others, as any of them types it. */
export function holderOfKey(owner: Type, members: readonly Type[], given: readonly GivenKey[], key: GivenKey): Type {
  if (members.length < 2 || typeOfKey(owner, key.name) || isWeakFor(owner, given)) return owner;
  const takesIt = (member: Type): boolean => {
    const type = typeOfKey(member, key.name);
    return type !== undefined && key.fits(type);
  };
  return members.find(takesIt) ?? members.find((member) => typeOfKey(member, key.name)) ?? owner;
}
