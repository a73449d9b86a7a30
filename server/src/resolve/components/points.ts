/** What goes into one injection point. */
import { referenceValue, textValue, type BeanDefinition } from '../../model/definitions.js';
import { placeOf, type Text } from '../../base/text.js';
import { lookUpBean, type Target } from '../../contexts/bean-lookup.js';
import type { InjectionPoint } from '../../types/components.js';
import type { Type } from '../../types/model.js';
import { addFault, addSite, type Scope } from '../analysis.js';
import { isWirable, wireByName, wireByType, type Demand, type Wired } from '../beans/autowire.js';
import { beansThatFit, candidatesIn } from '../beans/candidates.js';
import { knownType } from '../beans/classes.js';
import { isExternalBean, resolveReference } from '../references.js';
import type { ResolvedValue } from '../resolved.js';
import type { ResolveInner } from '../values/job.js';
import { resolveValue } from '../values/values.js';
import { offeredTypeOf } from '../values/verdicts.js';

/** The bean that has the point. The scope is in the file of the point, and names it as its slot. */
export interface Holder {
  readonly scope: Scope;
  readonly bean: BeanDefinition;
  readonly inner: ResolveInner;
}

const unknownValue = ({ scope }: Holder, { name, type }: InjectionPoint): ResolvedValue => ({
  ...placeOf(scope.file, name),
  type,
  kind: 'opaque',
  what: `${scope.slot}, for which no bean is known`,
});

const isDefined = ({ scope, bean }: Holder, name: string): boolean =>
  lookUpBean(scope.context, name, bean).targets.some((target) => target.bean !== bean) || isExternalBean(scope, name);

function referencesIn(value: ResolvedValue): (ResolvedValue & { kind: 'reference' })[] {
  if (value.kind === 'items') return value.items.flatMap(referencesIn);
  if (value.kind === 'entries') return value.entries.flatMap((entry) => referencesIn(entry.value));
  return value.kind === 'reference' ? [value] : [];
}

/** No text names these beans, but the point is a use of them. */
function addUses({ scope }: Holder, { name: place }: InjectionPoint, value: ResolvedValue): void {
  for (const { reference, type } of referencesIn(value)) {
    const { name, targets } = reference;
    addSite(scope, place, {
      kind: 'bean',
      role: 'wired',
      name,
      targets,
      aliases: [],
      reach: 'any',
      expected: type,
      isCertain: false,
    });
  }
}

function emptyCollectionOf({ scope }: Holder, { name }: InjectionPoint, type: Type): ResolvedValue | undefined {
  const shape = type.nonNullable().shape();
  const place = { ...placeOf(scope.file, name), type };
  if ('item' in shape)
    return isWirable(shape.item)
      ? { ...place, kind: 'items', as: shape.kind, items: [], dropsRepeats: false }
      : undefined;
  const holdsBeans = 'key' in shape && shape.key.acceptsString() && isWirable(shape.value);
  return holdsBeans
    ? { ...place, kind: 'entries', as: shape.kind === 'map' ? 'map' : 'object', entries: [] }
    : undefined;
}

function byType(
  holder: Holder,
  point: InjectionPoint,
  type: Type,
  more: Pick<Demand, 'admits' | 'isWhole'> = {},
): Wired {
  const { scope, bean } = holder;
  const at = placeOf(scope.file, point.name);
  const wired = wireByType(scope, bean, type, point.name.text, { ...more, at, isRequired: !point.isOptional });
  if (typeof wired === 'object') addUses(holder, point, wired);
  return wired;
}

function byName(holder: Holder, point: InjectionPoint, name: string, type: Type): Wired {
  const { scope, bean, inner } = holder;
  // A `<util:list>` is converted for its use, which only a written reference does.
  const written = { file: scope.file, value: referenceValue({ ...point.name, text: name }) };
  const isValue = lookUpBean(scope.context, name, bean).targets.some((target) => target.bean.value);
  const quiet = { ...scope, findings: { ...scope.findings, sites: [] } };
  const wired = isValue
    ? resolveValue(quiet, written, type, inner)
    : wireByName(scope, bean, name, type, placeOf(scope.file, point.name));
  if (typeof wired === 'object') addUses(holder, point, wired);
  return wired;
}

/** A qualifier is a bean's name, or a label that beans are given. */
function byQualifier(
  holder: Holder,
  point: InjectionPoint,
  qualifier: Text,
  type: Type | undefined,
): ResolvedValue | undefined {
  const { scope, inner } = holder;
  const { text } = qualifier;
  const labelled = type && candidatesIn(scope.analysis, scope.context).labelled().get(text);
  if (type && labelled) {
    const admits = (target: Target): boolean =>
      labelled.includes(target) || target.bean.names.some((name) => name.text === text);
    return orFault(holder, point, type, () => {
      const wired = byType(holder, point, type, { admits });
      return wired === 'none' && !isWirable(type) ? byType(holder, point, type, { admits, isWhole: true }) : wired;
    });
  }
  if (point.isOptional && !isDefined(holder, text)) return void resolveReference(scope, qualifier, 'mention');
  const value = resolveValue(scope, { file: scope.file, value: referenceValue(qualifier) }, type, inner);
  return value.kind === 'reference' && point.isOptional
    ? { ...value, reference: { ...value.reference, isRequired: false } }
    : value;
}

function orFault(holder: Holder, point: InjectionPoint, type: Type, wire: () => Wired): ResolvedValue | undefined {
  const { scope } = holder;
  const { analysis, context, findings } = scope;
  const faults = findings.faults.length;
  const wired = wire();
  if (typeof wired === 'object') return wired;
  if (wired === 'undecided' || findings.faults.length > faults) return unknownValue(holder, point);
  if (point.isOptional) return undefined;
  // As a last resort, Spring gives a bean itself, or its proxy.
  const isSelf =
    analysis.conventions.hasUnseenCode &&
    beansThatFit(analysis, context, type).some(({ bean }) => bean === holder.bean);
  if (isSelf) return unknownValue(holder, point);
  const empty = emptyCollectionOf(holder, point, type);
  if (empty) return empty;
  const { hasUntyped, hasValues, factories } = candidatesIn(analysis, context);
  const mayBeValue = hasValues && analysis.conventions.hasUnseenCode && !isWirable(type);
  // Spring asks a factory for the class of its product, which may be below the declared one.
  const mayBeProduct =
    analysis.conventions.hasUnseenCode &&
    factories().some((target) => offeredTypeOf(analysis, target)?.acceptedAmong([type]).size);
  const unseen = hasUntyped || mayBeValue || mayBeProduct ? 'a bean whose type is not known' : context.openedBy;
  addFault(scope, point.name, { kind: 'unsatisfied', type, isPlain: !isWirable(type.nonNullable()), unseen });
  return unknownValue(holder, point);
}

function findValue(holder: Holder, point: InjectionPoint): ResolvedValue | undefined {
  const { scope, inner } = holder;
  const { name, value, qualifier, builtIn, preferredName } = point;
  const type = knownType(point.type);
  if (value) return resolveValue(scope, { file: scope.file, value: textValue(value) }, type, inner);
  if (qualifier) return byQualifier(holder, point, qualifier, type);
  if (builtIn && builtIn !== 'other') return { ...placeOf(scope.file, name), type, kind: 'container', part: builtIn };
  if (!builtIn && point.doubt) addFault(scope, name, { kind: 'unchecked-point', doubt: point.doubt });
  if (builtIn || !point.type) return unknownValue(holder, point);
  if (preferredName !== undefined && isDefined(holder, preferredName)) {
    const wired = byName(holder, point, preferredName, point.type);
    if (typeof wired === 'object') return wired;
  }
  if (!type) {
    const wired = isDefined(holder, name.text) ? byName(holder, point, name.text, point.type) : 'none';
    if (typeof wired === 'object') return wired;
    if (point.isOptional) return undefined;
    addFault(scope, name, { kind: 'untyped-point' });
    return unknownValue(holder, point);
  }
  return orFault(holder, point, type, () => {
    const wired = byType(holder, point, type);
    if (wired !== 'none' && wired !== 'unknown') return wired;
    if (isDefined(holder, name.text) && (!isWirable(type) || isExternalBean(scope, name.text)))
      return byName(holder, point, name.text, type);
    // A function or a whole list may be a bean too. Any text or number would fit by chance.
    const isTelling = !['string', 'number', 'boolean', 'bigint', 'literal', 'union', 'object'].includes(
      type.nonNullable().shape().kind,
    );
    const takesAny = scope.analysis.conventions.hasUnseenCode && !isWirable(type);
    return isTelling || takesAny ? byType(holder, point, type, { isWhole: true }) : wired;
  });
}

/** `undefined` leaves an optional one out. */
export function resolvePoint(holder: Holder, point: InjectionPoint): ResolvedValue | undefined {
  const value = findValue(holder, point);
  return value && point.isDeferred ? unknownValue(holder, point) : value;
}
