/** `<lookup-method>`: methods that the container writes, each of which gives a bean. */
import { placeOf } from '../../base/text.js';
import type { LookupMethod } from '../../model/advice.js';
import type { BeanDefinition } from '../../model/definitions.js';
import type { Type } from '../../types/model.js';
import { addFault, addInjection, type Scope } from '../analysis.js';
import { wireByType } from '../beans/autowire.js';
import { knownType, resolveMethod, signaturesOf, takesNoArguments } from '../beans/classes.js';
import type { Merged } from '../inheritance.js';
import { resolveReference } from '../references.js';
import type { Construction, ResolvedLookup, ResolvedValue } from '../resolved.js';
import { addAdviceFault } from './report.js';
import { NONE } from '../../base/collections.js';

function resolveLookup(
  scope: Scope,
  bean: BeanDefinition,
  lookup: LookupMethod,
  owner: Type | undefined,
): ResolvedValue | undefined {
  const member = owner && resolveMethod(scope, lookup.method, 'lookup', [owner]);
  const [signature, overload] = member ? signaturesOf(member) : [];
  const type = overload ? undefined : knownType(signature?.returnType());
  if (signature && !takesNoArguments(signature))
    addFault(scope, lookup.method, { kind: 'not-compilable', what: 'a lookup method that takes arguments' });
  if (lookup.bean) {
    const reference = resolveReference(scope, lookup.bean, 'name', { expected: type });
    if (type) addInjection(scope, lookup.bean, { kind: 'reference', type, reference });
    return { ...placeOf(lookup.file, lookup.bean), kind: 'reference', type, reference };
  }
  // Spring looks only when the method is called.
  if (!signature || !scope.analysis.conventions.isCompiled) return undefined;
  const wired = type ? wireByType(scope, bean, type) : 'none';
  if (wired === 'none')
    addAdviceFault(scope, lookup.method, { is: 'nothing-to-look-up', type: signature.returnType() });
  return typeof wired === 'string' ? undefined : wired;
}

export function resolveLookups(
  outer: Scope,
  bean: BeanDefinition,
  merged: Merged,
  construction: Construction,
  owner: Type | undefined,
): readonly ResolvedLookup[] {
  const { lookups, isAbstract } = merged;
  const [first] = lookups;
  if (!first) return NONE;
  if (merged.factoryMethod || !['new', 'unknown'].includes(construction.kind))
    addAdviceFault({ ...outer, file: first.file }, first.method, { is: 'lookup-on-factory' });
  const resolved = lookups.flatMap((lookup) => {
    const scope = { ...outer, file: lookup.file, slot: `the lookup method '${lookup.method.text}'` };
    const value = resolveLookup(scope, bean, lookup, owner);
    return value ? [{ method: lookup.method.text, value }] : [];
  });
  const mustBeWhole = construction.kind === 'new' && !isAbstract && outer.analysis.conventions.isCompiled;
  if (
    mustBeWhole &&
    owner &&
    construction.class.obstacle() &&
    lookups.every(({ method }) => owner.member(method.text))
  ) {
    const members = owner
      .members()
      .filter((member) => member.isAbstract?.() && !lookups.some(({ method }) => method.text === member.name))
      .map(({ name }) => name);
    if (members.length > 0)
      addAdviceFault(outer, bean.anchor, { is: 'still-abstract', className: construction.class.className, members });
  }
  return resolved;
}
