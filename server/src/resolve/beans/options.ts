/** The keys of an options object, which arguments may name as if they were parameters. */
import { uniqueBy } from '../../base/collections.js';
import type { Member, Parameter, Signature, Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';

function isOptionsObject(type: Type): boolean {
  const shape = type.shape();
  return shape.kind === 'record' || (shape.kind === 'object' && shape.isPlain);
}

/** Several for a union. A destructured parameter counts whatever its members are. */
export const optionTypesOf = ({ type, isRest, isDestructured }: Parameter): Type[] =>
  alternativesOf(type).filter(
    (one) => !isRest && (isOptionsObject(one) || (isDestructured && one.shape().kind === 'object')),
  );

const asParameter = (member: Member): Parameter => ({
  name: member.name,
  type: member.type(),
  isOptional: member.isOptional,
  isRest: false,
  declared: member,
  hasTypeName: () => false,
});

export const optionsOf = (owner: Type): Parameter[] => owner.members().map(asParameter);

export function optionNamed(holder: Parameter, owner: Type, name: string): Parameter | undefined {
  const member = owner.members().find((candidate) => candidate.name === name);
  const type = member || name === '' ? undefined : owner.indexType(name);
  return member
    ? asParameter(member)
    : type && { name, type, isOptional: true, isRest: false, declared: holder.declared, hasTypeName: () => false };
}

/** What arguments are given to. `ruledOut` are the options types that a discriminant speaks against. */
export interface Callable {
  readonly signatures: readonly Signature[];
  readonly ruledOut: readonly Type[];
}

const openTypesOf = (holder: Parameter, ruledOut: readonly Type[]): Type[] =>
  optionTypesOf(holder).filter((type) => !ruledOut.includes(type));

/** All that an argument may name. */
export function nameablesOf({ signatures, ruledOut }: Callable): Parameter[] {
  const parameters = signatures.flatMap((signature) => signature.parameters());
  return uniqueBy(
    [
      ...parameters.filter(({ isDestructured, isNameless }) => !isDestructured && !isNameless),
      ...parameters.flatMap((holder) => openTypesOf(holder, ruledOut)).flatMap(optionsOf),
    ],
    ({ name }) => name,
  );
}

export function findNameable({ signatures, ruledOut }: Callable, name: string): Parameter | undefined {
  const parameters = signatures.flatMap((signature) => signature.parameters());
  return (
    parameters.find((parameter) => parameter.name === name) ??
    parameters.find(({ isNameless }) => isNameless) ??
    parameters.flatMap((holder) =>
      openTypesOf(holder, ruledOut).flatMap((owner) => optionNamed(holder, owner, name) ?? []),
    )[0]
  );
}
