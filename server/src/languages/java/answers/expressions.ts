/** How Spring's expressions see Java classes. */
import { uniqueBy } from '../../../base/collections.js';
import type { ClassLookup } from '../../../types/classes.js';
import type { ExpressionTypes, Scalar } from '../../../types/expressions.js';
import type { BeanProperty, Member, Type } from '../../../types/model.js';
import { fieldsOf, type Field } from '../classes/members.js';
import { erase, type ClassType } from '../classes/types.js';
import type { FieldDeclaration } from '../declarations.js';
import { memberOf } from './member.js';
import { JavaType, wrap } from './type.js';

const BOXES: Readonly<Record<Scalar, string>> = {
  string: 'String',
  number: 'Integer',
  bigint: 'Long',
  boolean: 'Boolean',
};

function classOf(owner: Type): ClassType | undefined {
  const erased = owner instanceof JavaType ? erase(owner.resolved) : undefined;
  return erased?.kind === 'class' ? erased : undefined;
}

const readOnly = (member: Member, type: () => Type): BeanProperty => ({
  name: member.name,
  members: [member],
  write: () => undefined,
  read: () => ({ member, method: undefined, type: type() }),
});

function publicFieldsOf(owner: Type, isWanted: (field: FieldDeclaration) => boolean): BeanProperty[] {
  const type = classOf(owner);
  const fields = type ? fieldsOf(type, (field) => field.visibility === 'public' && isWanted(field)) : [];
  return fields.flatMap((field: Field) => {
    const member = memberOf({ methods: [], field }, false, () => wrap(field.type(), field));
    return member ? [readOnly(member, () => member.type())] : [];
  });
}

/** Since Spring 5.2, `size` also reads `size()`, which is what a record has. */
function plainAccessorOf(owner: Type, name: string): BeanProperty | undefined {
  const member = owner.member(name);
  const signatures = member?.visibility() === 'public' ? member.type().signatures('call') : [];
  const accessor = signatures.find((signature) => signature.parameters().length === 0);
  return member && accessor && readOnly(member, () => accessor.returnType());
}

export function expressionTypesOf(findClass: (name: string, fromFile: string) => ClassLookup): ExpressionTypes {
  return {
    scalar(kind, fromFile) {
      const lookup = findClass(`java.lang.${BOXES[kind]}`, fromFile);
      return lookup.kind === 'found' ? lookup.target.instanceType() : undefined;
    },
    classNamesFor(written) {
      if (/^(?:boolean|byte|char|short|int|long|float|double)$|\]$|\s/.test(written)) return [];
      return written.includes('.') || written === '' ? [written] : [written, `java.lang.${written}`];
    },
    readable(owner, name) {
      const property = owner.property(name);
      if (property?.read()) return property;
      return publicFieldsOf(owner, (field) => field.name === name)[0] ?? plainAccessorOf(owner, name) ?? property;
    },
    readables(owner, isOnClass) {
      const fields = publicFieldsOf(owner, ({ isStatic }) => isStatic === isOnClass);
      return uniqueBy([...(isOnClass ? [] : owner.properties()), ...fields], ({ name }) => name);
    },
    missOf(owner, name, isOnClass) {
      // A primitive is boxed, and an array has a length.
      if (!classOf(owner)) return 'unknown';
      // `T(X).name` reads a property of `java.lang.Class`.
      const mayBeOfClass = isOnClass && !/^\p{Lu}/u.test(name) && owner.missing() !== 'unknown';
      return mayBeOfClass ? 'if-near' : owner.missing();
    },
    isForbidden: () => false,
    convertsOperands: true,
  };
}
