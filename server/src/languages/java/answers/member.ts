/** All that a class has under one name: a method's overloads, or a static field. */
import { once, unique } from '../../../base/collections.js';
import { placeOf, type Place } from '../../../base/text.js';
import type { Member, MethodPurpose, Type } from '../../../types/model.js';
import { withoutOverridden, type Field, type Method } from '../classes/members.js';
import { simpleNameOf } from '../declarations.js';
import { readJavadoc } from '../sources/javadoc.js';
import { deprecationOf, keyOf, sourceFileOf } from './declared.js';

export interface Namesakes {
  /** Nearest first, with those that are overridden. */
  readonly methods: readonly Method[];
  readonly field?: Field | undefined;
}

/** Spring passes `true` to a destroy method that takes a boolean. */
function takesOnlyFlag({ declaration: { parameters } }: Method): boolean {
  const type = parameters[0]?.type;
  return parameters.length === 1 && type?.kind === 'primitive' && type.name === 'boolean';
}

/** Spring calls private methods as readily as public ones. */
function unfitFor({ methods, field }: Namesakes, purpose: MethodPurpose, isOnClass: boolean): string | undefined {
  if (purpose === 'constant') {
    if (!field) return 'it is a method';
    return field.declaration.visibility === 'public' ? undefined : 'it is not public';
  }
  if (methods.length === 0) return 'it is not a method';
  if (purpose === 'advice' || purpose === 'lookup') return undefined;
  if (purpose === 'invocation')
    return isOnClass && !methods.some(({ declaration }) => declaration.isStatic)
      ? "it is not static, so it needs a 'targetObject'"
      : undefined;
  if (purpose === 'handler' || purpose === 'call')
    return methods.some(({ declaration }) => declaration.visibility === 'public') ? undefined : 'it is not public';
  if (purpose === 'factory') {
    const callable = methods.filter(({ declaration }) => declaration.isStatic || !isOnClass);
    if (callable.length === 0) return "it is not static, so it needs a 'factory-bean'";
    return callable.every(
      ({ declaration: { returnType } }) => returnType.kind === 'primitive' && returnType.name === 'void',
    )
      ? 'it returns nothing'
      : undefined;
  }
  const suits = (method: Method): boolean =>
    method.declaration.parameters.length === 0 || (purpose === 'destroy' && takesOnlyFlag(method));
  return methods.some(suits) ? undefined : 'it needs arguments';
}

function placesOf({ owner, declaration }: Method | Field): Place[] {
  const file = sourceFileOf(owner);
  return file !== undefined && declaration.span ? [placeOf(file, declaration.span)] : [];
}

export function memberOf(namesakes: Namesakes, isOnClass: boolean, typeOf: () => Type): Member | undefined {
  const { methods, field } = namesakes;
  const all = field ? [...methods, field] : methods;
  const [first] = all;
  if (!first) return undefined;
  const effective = once(() => (field ? [...withoutOverridden(methods), field] : withoutOverridden(methods)));
  const { name } = first.declaration;
  const visibility = all.some(({ declaration }) => declaration.visibility === 'public')
    ? 'public'
    : first.declaration.visibility;
  return {
    name,
    key: keyOf(first.owner, name),
    get files() {
      return unique(all.flatMap(({ owner }) => sourceFileOf(owner) ?? []));
    },
    isClass: false,
    isMethod: methods.length > 0,
    isOptional: false,
    type: once(typeOf),
    visibility: () => (visibility === 'package' ? 'private' : visibility),
    isRequired: () => false,
    isInitialised: () => true,
    ownerName: () => simpleNameOf(first.owner.declaration),
    unfitFor: (purpose) => unfitFor(namesakes, purpose, isOnClass),
    places: () => all.flatMap(placesOf),
    // An override with no Javadoc of its own has that of the method above it.
    documentation: () =>
      all
        .map(({ declaration }) => readJavadoc(declaration.comment))
        .map(({ description, parameters }) => description || [...parameters.values()].join(' '))
        .find(Boolean) ?? '',
    deprecation() {
      const texts = effective().map(({ owner, declaration }) => deprecationOf(owner, declaration));
      return texts.includes(undefined) ? undefined : texts[0];
    },
  };
}
