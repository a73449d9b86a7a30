import type { Text } from '../../base/text.js';
import type { Exported } from '../../languages/typescript/exported.js';
import type { Member, Signature, Type } from '../../types/model.js';
import { isMethodLike } from '../../types/properties.js';
import { addSite, type Scope } from '../analysis.js';
import type { MethodPurpose } from '../findings.js';
import { expand } from '../placeholders.js';

export function resolveClass(scope: Scope, text: Text, use: 'new' | 'named', expected?: Type): Exported | undefined {
  const name = expand(scope, text);
  const lookup = name === undefined ? undefined : scope.analysis.findClass(name, scope.file);
  if (name === undefined || !lookup) return undefined;
  addSite(scope, text, { kind: 'class', name, lookup, use, isCertain: true, ...(expected && { expected }) });
  return lookup.kind === 'found' ? lookup.target : undefined;
}

/** A type about which nothing can be said counts as none. */
export const knownType = (type: Type | undefined): Type | undefined => (type?.isAny ? undefined : type);

export const signaturesOf = (method: Member): readonly Signature[] => method.type().nonNullable().signatures('call');

export const takesNoArguments = (signature: Signature): boolean =>
  signature.parameters().every(({ isOptional }) => isOptional);

export const isAsync = (signature: Signature | undefined): boolean =>
  signature !== undefined && signature.returnType().awaited() !== signature.returnType();

/** Whether a member can serve for the purpose. */
export function suits(member: Member, purpose: MethodPurpose): boolean {
  if (member.visibility() !== 'public') return false;
  if (purpose === 'constant') return member.name !== 'prototype';
  if (!isMethodLike(member)) return false;
  if (purpose === 'handler') return member.name !== 'handleRequest';
  return purpose === 'factory' || member.type().isAny || signaturesOf(member).some(takesNoArguments);
}

/** The member that some owner has under this name. The site keeps unsuitable ones too, to say what is wrong. */
export function resolveMethod(
  scope: Scope,
  text: Text,
  purpose: MethodPurpose,
  owners: readonly Type[],
): Member | undefined {
  const members = owners.flatMap((owner) => owner.member(text.text) ?? []);
  const found = members.find((member) => suits(member, purpose));
  const isOptional = text.text === '' && (purpose === 'init' || purpose === 'destroy');
  const isCertain =
    !found && !isOptional && owners.length > 0 && !owners.some((owner) => owner.isPartlyUnknown() || owner.indexType());
  addSite(scope, text, { kind: 'method', name: text.text, purpose, owners, members, isCertain });
  return found;
}
