import type { Text } from '../../base/text.js';
import type { BeanClass } from '../../types/classes.js';
import type { Member, Miss, Signature, Type } from '../../types/model.js';
import { addSite, type Scope } from '../analysis.js';
import type { MethodPurpose } from '../../types/model.js';
import { expand } from '../placeholders.js';
import type { ClassRole } from '../findings.js';

const WEAKEST_FIRST: readonly Miss[] = ['unknown', 'if-near', 'likely', 'proven'];

export function resolveClass(
  scope: Scope,
  text: Text,
  use: ClassRole,
  expected?: Type,
  isCertain = true,
): BeanClass | undefined {
  const name = expand(scope, text);
  const lookup = name === undefined ? undefined : scope.analysis.findClass(name, scope.file);
  if (name === undefined || !lookup) return undefined;
  addSite(scope, text, { kind: 'class', name, lookup, use, isCertain, ...(expected && { expected }) });
  return lookup.kind === 'found' ? lookup.target : undefined;
}

/** Only a qualified name is a class's: a simple one may be a primitive, or a short form. */
export const resolveTypeName = (scope: Scope, name: Text): Type | undefined =>
  name.text.includes('.') && !name.text.includes('[') ? resolveClass(scope, name, 'named')?.instanceType() : undefined;

/** A type about which nothing can be said counts as none. */
export const knownType = (type: Type | undefined): Type | undefined => (type?.isAny ? undefined : type);

export const signaturesOf = (method: Member): readonly Signature[] => method.type().nonNullable().signatures('call');

export const takesNoArguments = (signature: Signature): boolean =>
  signature.parameters().every(({ isOptional }) => isOptional);

export const isAsync = (signature: Signature | undefined): boolean =>
  signature !== undefined && signature.returnType().awaited() !== signature.returnType();

export const suits = (member: Member, purpose: MethodPurpose): boolean => member.unfitFor(purpose) === undefined;

/** The member that some owner has under this name. The site keeps unsuitable ones too, to say what is wrong. */
export function resolveMethod(
  scope: Scope,
  text: Text,
  purpose: MethodPurpose,
  owners: readonly Type[],
): Member | undefined {
  const members = owners.flatMap((owner) => owner.member(text.text) ?? []);
  const found = members.find((member) => suits(member, purpose));
  const isOptional =
    (text.text === '' && (purpose === 'init' || purpose === 'destroy')) || scope.context.hasPlaceholder(text.text);
  const misses = found || isOptional ? [] : owners.map((owner) => (owner.indexType() ? 'unknown' : owner.missing()));
  const miss = WEAKEST_FIRST.find((one) => misses.includes(one));
  addSite(scope, text, {
    kind: 'method',
    name: text.text,
    purpose,
    owners,
    members,
    isCertain: miss === 'proven',
    miss,
  });
  return found;
}
