/** Properties as bean files see them: fields and accessors, and `setX`, `getX` and `isX` methods. */
import { isForbiddenSegment } from '../../../runtime/src/formats/path.js';
import { unique } from '../base/collections.js';
import { Fact } from '../languages/typescript/fact.js';
import type { Member, Type } from './model.js';

/** `method` is absent where the property is read or assigned directly. */
export interface Access {
  readonly member: Member;
  readonly method: string | undefined;
}

export interface Write extends Access {
  /** More than one for an overloaded setter. */
  readonly types: readonly Type[];
}

export interface Read extends Access {
  readonly type: Type;
}

export interface BeanProperty {
  readonly name: string;
  /** The setter, field and getter, as far as they exist and whether public or not. */
  readonly members: readonly Member[];
  write(): Write | undefined;
  read(): Read | undefined;
}

const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export const setterNameOf = (property: string): string => `set${capitalize(property)}`;

/** `setChip` gives `chip`, and `setURL` gives `URL`. */
export function propertyNameOfAccessor(method: string): string | undefined {
  const name = /^(?:set|get|is)(\p{Lu}.*)$/u.exec(method)?.[1];
  if (name === undefined) return undefined;
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

function accessorOf(type: Type, prefix: string, name: string): Member | undefined {
  const method = prefix + capitalize(name);
  const isItsName = name !== capitalize(name) || propertyNameOfAccessor(method) === name;
  const member = isItsName ? type.rareMember(method) : undefined;
  return member && !member.isOptional && (member.isMethod || member.type().signatures('call').length > 0)
    ? member
    : undefined;
}

const isPublic = (member: Member | undefined): member is Member => member?.visibility() === 'public';

function setterTypesOf(setter: Member): Type[] {
  return setter
    .type()
    .signatures('call')
    .flatMap((signature) => {
      const [first, second] = signature.parameters();
      return first && (!second || second.isOptional) ? [first.type] : [];
    });
}

function getterTypeOf(getter: Member): Type | undefined {
  const signatures = getter.type().signatures('call');
  return signatures.find((signature) => signature.parameters().every(({ isOptional }) => isOptional))?.returnType();
}

export function propertyOf(type: Type, name: string): BeanProperty | undefined {
  if (name === '' || isForbiddenSegment(name)) return undefined;
  const member = type.member(name);
  const field = member?.isMethod ? undefined : member;
  const candidate = accessorOf(type, 'set', name);
  const setterTypes = candidate ? setterTypesOf(candidate) : [];
  const setter = setterTypes.length > 0 ? candidate : undefined;
  const getter = (): Member | undefined =>
    [accessorOf(type, 'get', name), accessorOf(type, 'is', name)].find((method) => method && getterTypeOf(method));
  const members = [setter, field, setter || field ? undefined : getter()].filter((found) => found !== undefined);
  if (members.length === 0) return undefined;
  return {
    name,
    members,
    write(): Write | undefined {
      if (isPublic(setter)) return { member: setter, method: setter.name, types: setterTypes };
      return isPublic(field) && !field.isReadonly()
        ? { member: field, method: undefined, types: [field.writeType()] }
        : undefined;
    },
    read(): Read | undefined {
      const method = getter();
      const returned = isPublic(method) && getterTypeOf(method);
      if (method && returned) return { member: method, method: method.name, type: returned };
      return isPublic(field) && field.isReadable ? { member: field, method: undefined, type: field.type() } : undefined;
    },
  };
}

export function propertiesOf(type: Type): BeanProperty[] {
  const members = type.members();
  Fact.loadAll(
    members
      .filter(({ isMethod, name }) => !isMethod || name.startsWith('set'))
      .flatMap(({ typeFact }) => typeFact ?? []),
  );
  const names = members.flatMap(({ name, isMethod }) =>
    [...(isMethod ? [] : [name]), propertyNameOfAccessor(name) ?? []].flat(),
  );
  return unique(names).flatMap((name) => propertyOf(type, name) ?? []);
}

/** The public members that can be called. */
export function methodsOf(type: Type): Member[] {
  return type.members().filter((member) => isMethodLike(member) && isPublic(member));
}

export const isMethodLike = (member: Member): boolean =>
  member.isMethod || member.type().isAny || member.type().nonNullable().signatures('call').length > 0;
