/** A JavaBeans property as the rest of the server sees one. */
import { once } from '../../../base/collections.js';
import type { BeanProperty, Member, Miss } from '../../../types/model.js';
import { withoutOverridden, type Method } from '../classes/members.js';
import type { ClassType } from '../classes/types.js';
import { accessorsOf, propertyNameOf } from '../spring/accessors.js';
import type { Wrap } from './signature.js';

/** What the type that has the property contributes. */
interface Owner {
  readonly lacking: Miss;
  readonly memberOf: (methods: readonly Method[]) => Member | undefined;
  readonly wrap: Wrap;
}

const isPublic = ({ declaration }: Method): boolean => declaration.visibility === 'public';

export function propertyOf(
  type: ClassType,
  name: string,
  { lacking, memberOf, wrap }: Owner,
): BeanProperty | undefined {
  const { setters, getters } = accessorsOf(type, name);
  const first = setters[0] ?? getters[0];
  if (!first) return undefined;
  const writers = setters.filter(isPublic);
  const readers = getters.filter(isPublic);
  const setter = memberOf(writers.length > 0 ? writers : setters);
  const getter = once(() => memberOf(readers.length > 0 ? readers : getters));
  return {
    name: propertyNameOf(first.declaration.name),
    lacking,
    get members() {
      return [setter, getter()].filter((member) => member !== undefined);
    },
    write: once(() => {
      const types = withoutOverridden(writers).flatMap((method) =>
        method.parameterTypes().map((taken) => wrap(taken, method)),
      );
      return setter && types.length > 0 ? { member: setter, method: setter.name, types } : undefined;
    }),
    read: once(() => {
      const [member, method] = [getter(), readers[0]];
      return member && method && { member, method: member.name, type: wrap(method.returnType(), method) };
    }),
  };
}
