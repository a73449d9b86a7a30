/** What follows from a type's shape alone, in any language. */
import type { Marker, Shape, Signature, Type } from './model.js';

/** The members of a union, but for `null` and `undefined`. Any other type is its only alternative. */
export function alternativesOf(type: Type): readonly Type[] {
  const shape = type.shape();
  return shape.kind === 'union'
    ? shape.members.filter((member) => !['null', 'undefined'].includes(member.shape().kind))
    : [type];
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

/** What a type's `fromText(text)` returns, if it has one and so is an editor. */
export function typeServedBy(editor: Type | undefined): Type | undefined {
  const method = editor?.member('fromText');
  const signatures = method?.visibility() === 'public' ? method.type().nonNullable().signatures('call') : [];
  const takesText = (signature: Signature): boolean =>
    signature.parameters().every(({ type, isOptional }, index) => (index === 0 ? type.acceptsString() : isOptional));
  return signatures.find(takesText)?.returnType();
}

/** The lists and sets among a type's alternatives. */
export const collectionsIn = (type: Type): (Shape & { kind: 'array' | 'set' })[] =>
  alternativesOf(type)
    .map((member) => member.shape())
    .filter((shape) => 'item' in shape);
