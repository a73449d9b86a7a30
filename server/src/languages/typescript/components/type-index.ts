/** Spares the compiler most comparisons of many beans' types with many wanted ones. */
import { addTo, NONE, once } from '../../../base/collections.js';
import type { TypeIndex } from '../../../types/components.js';
import type { Type } from '../../../types/model.js';
import { CheckedType } from '../checker/type.js';
import type { Fact } from '../compiler/fact.js';
import type { Program } from '../compiler/program.js';

/** Every object has these without declaring them. */
const isUniversal = (name: string): boolean => name in Object.prototype || name in Function.prototype;

export function indexOf(program: Program, all: readonly Type[]): TypeIndex {
  const types = all.filter((type) => type instanceof CheckedType);
  function groupBy<T>(
    factOf: (type: CheckedType) => Fact<T>,
    keysOf: (answer: T) => readonly string[],
  ): Map<string, Type[]> {
    const groups = new Map<string, Type[]>();
    program.askEach(
      types.map(factOf).filter(({ isKnown }) => !isKnown),
      (fact, session) => fact.load(session),
    );
    for (const type of types) for (const key of keysOf(factOf(type).get())) addTo(groups, key, type);
    return groups;
  }
  const byAncestor = once(() =>
    groupBy(
      (type) => type.ancestorsFact(),
      (ancestors) => ancestors.map(({ key }) => key),
    ),
  );
  // The members of a primitive or a type parameter are not listed, so it is kept under the empty name.
  const byMember = once(() =>
    groupBy(
      (type) => type.memberNamesFact(),
      (names) => names?.all ?? [''],
    ),
  );
  return {
    instancesOf: (wanted) => byAncestor().get(wanted.declaration()?.key ?? '') ?? NONE,
    mayFit(wanted) {
      const required = wanted instanceof CheckedType ? wanted.memberNamesFact().get()?.required : undefined;
      const groups = (required ?? NONE)
        .filter((name) => !isUniversal(name))
        .map((name) => byMember().get(name) ?? NONE);
      const [rarest] = groups.toSorted((a, b) => a.length - b.length);
      return rarest ? [...rarest, ...(byMember().get('') ?? NONE)] : all;
    },
  };
}
