/** Asks about many classes at once, in the order in which resolving their beans would ask about each. */
import type { Exported } from './exported.js';
import { Fact } from './fact.js';
import type { Member, Signature, Type } from '../../types/model.js';
import { setterNameOf } from '../../types/properties.js';

/** What a bean is about to ask of its class. */
export interface ClassUse {
  readonly isMade: boolean;
  readonly properties: readonly string[];
  readonly lifecycleMethods: readonly string[];
}

function loaded<T>(facts: readonly (Fact<T> | undefined)[]): NonNullable<T>[] {
  const wanted = facts.filter((fact) => fact !== undefined);
  Fact.loadAll(wanted);
  return wanted.map((fact) => fact.get()).filter((answer) => answer !== undefined && answer !== null);
}

const typesOf = (members: readonly Member[]): Type[] => loaded(members.map(({ typeFact }) => typeFact));

function signaturesOf(types: readonly Type[], kind: 'call' | 'construct'): Signature[] {
  const signatures = loaded(types.map((type) => type.signaturesFact(kind))).flat();
  loaded(signatures.map(({ parametersFact }) => parametersFact));
  return signatures;
}

export function prefetchUses(uses: readonly { readonly target: Exported; readonly use: ClassUse | undefined }[]): void {
  Fact.loadAll(uses.map(({ target }) => target.instanceFact));
  const fields: Fact<Member | undefined>[] = [];
  const setters: Fact<Member | undefined>[] = [];
  const lifecycleMethods: Fact<Member | undefined>[] = [];
  const classes: Fact<Type>[] = [];
  for (const { target, use } of uses) {
    const type = target.instanceType();
    if (!type || !use) continue;
    if (use.isMade && !target.hasImplicitConstructor) classes.push(target.staticFact);
    for (const name of use.lifecycleMethods) lifecycleMethods.push(type.memberFact(name));
    for (const name of use.properties) {
      fields.push(type.memberFact(name));
      if (type.mayHaveMember(setterNameOf(name))) setters.push(type.memberFact(setterNameOf(name)));
    }
  }
  typesOf(loaded(fields));
  signaturesOf(typesOf(loaded(setters)), 'call');
  signaturesOf(loaded(classes), 'construct');
  const results = signaturesOf(typesOf(loaded(lifecycleMethods)), 'call').map(({ returnTypeFact }) => returnTypeFact);
  loaded(loaded(results).map((type) => type.awaitedFact()));
}
