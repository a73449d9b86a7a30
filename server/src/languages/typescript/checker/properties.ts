/** Properties as bean files see them: fields and accessors, and `setX`, `getX` and `isX` methods. */
import { isForbiddenSegment } from '../../../../../runtime/src/formats/path.js';
import { unique } from '../../../base/collections.js';
import type { BeanProperty, Member, Read, Type, Write } from '../../../types/model.js';
import type { CheckedMember } from './member.js';

type FindMember = (name: string) => CheckedMember | undefined;

const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** `setChip` gives `chip`, `setURL` gives `URL`, and `setyAxis` gives `yAxis`. */
export function propertyNameOfAccessor(method: string): string | undefined {
  const name = /^(?:set|get|is)(\p{Ll}?\p{Lu}.*)$/u.exec(method)?.[1];
  if (name === undefined) return undefined;
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

/** The names that a property's setter or getter may have. */
export function accessorNamesOf(prefix: string, property: string): string[] {
  const asWritten = propertyNameOfAccessor(prefix + property) === property ? [prefix + property] : [];
  return property === capitalize(property) ? asWritten : [prefix + capitalize(property), ...asWritten];
}

const isPublic = (member: Member | undefined, use?: 'write'): member is Member => member?.visibility(use) === 'public';

function accessorsOf(findMember: FindMember, prefix: string, property: string): CheckedMember[] {
  return accessorNamesOf(prefix, property).flatMap((name) => {
    const member = findMember(name);
    return member && !member.isOptional ? [member] : [];
  });
}

function writeThrough(setter: Member): Write | undefined {
  const firsts = setter
    .type()
    .signatures('call')
    .flatMap((signature) => {
      const [first, second] = signature.parameters();
      return first && (!second || second.isOptional) ? [first] : [];
    });
  const spread = firsts.flatMap(({ listType }) => listType ?? []);
  const types = [...firsts.map(({ type }) => type), ...spread];
  return types.length > 0 ? { member: setter, method: setter.name, types, spread } : undefined;
}

function readThrough(getter: Member): Read | undefined {
  const signatures = getter.type().signatures('call');
  const type = signatures
    .find((signature) => signature.parameters().every(({ isOptional }) => isOptional))
    ?.returnType();
  return type && { member: getter, method: getter.name, type };
}

/** Each member is looked up only when it matters: a field behind a setter never does for a check. */
class Property implements BeanProperty {
  readonly #setter: Write | undefined;

  constructor(
    private readonly findMember: FindMember,
    readonly name: string,
  ) {
    this.#setter = accessorsOf(findMember, 'set', name).map(writeThrough).find(Boolean);
  }

  get exists(): boolean {
    return (this.#setter ?? this.#field() ?? this.#getter()) !== undefined;
  }

  get members(): readonly Member[] {
    const written = [this.#setter?.member, this.#field()].filter((member) => member !== undefined);
    return written.length > 0 ? written : [this.#getter()?.member ?? []].flat();
  }

  write(): Write | undefined {
    if (isPublic(this.#setter?.member)) return this.#setter;
    const field = this.#field();
    return field && isPublic(field, 'write') && !field.isReadonlyFact.get()
      ? { member: field, method: undefined, types: [field.writeType()] }
      : undefined;
  }

  read(): Read | undefined {
    const getter = this.#getter();
    if (isPublic(getter?.member)) return getter;
    const field = this.#field();
    return field?.isReadable && isPublic(field) ? { member: field, method: undefined, type: field.type() } : undefined;
  }

  #field(): CheckedMember | undefined {
    const member = this.findMember(this.name);
    return member?.isMethod ? undefined : member;
  }

  #getter(): Read | undefined {
    return ['get', 'is']
      .flatMap((prefix) => accessorsOf(this.findMember, prefix, this.name))
      .map(readThrough)
      .find(Boolean);
  }
}

export function propertyOf(findMember: FindMember, name: string): BeanProperty | undefined {
  const property = name === '' || isForbiddenSegment(name) ? undefined : new Property(findMember, name);
  return property?.exists ? property : undefined;
}

export function propertyNamesOf(type: Type): string[] {
  return unique(
    type
      .members()
      .flatMap(({ name, isMethod }) => [...(isMethod ? [] : [name]), propertyNameOfAccessor(name) ?? []].flat()),
  );
}
