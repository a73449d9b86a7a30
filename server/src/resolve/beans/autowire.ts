/** The values that autowiring injects. */
import { both, canHold } from '../../model/conditions.js';
import { originalOf, type BeanDefinition } from '../../model/definitions.js';
import { placeOf, spanOf, type Place } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import { assumptionOf, lookUpBean, type Target } from '../../contexts/bean-lookup.js';
import { addFault, type Scope } from '../analysis.js';
import { mergedOf } from '../inheritance.js';
import { isExternalBean } from '../references.js';
import type { ResolvedValue } from '../resolved.js';
import { alternativesOf } from '../../types/shapes.js';
import { injectReference } from '../values/values.js';
import { offeredTypeOf } from '../values/verdicts.js';
import { candidatesIn } from './candidates.js';
import { allFor, byName, choiceFor, fitsAnything, loadsWith } from './preferences.js';

/** `unknown`: there may be a bean that we cannot see. `undecided`: several fit, and we cannot tell which is meant. */
export type Wired = ResolvedValue | 'none' | 'unknown' | 'undecided';

/** What an injection point asks beyond a type. */
export interface Demand {
  readonly at: Place;
  readonly admits?: ((target: Target) => boolean) | undefined;
  readonly isRequired?: boolean;
  /** One bean is wanted, although its type is a collection's or one that is never autowired unasked. */
  readonly isWhole?: boolean;
}

/** Text, numbers and the like are never autowired; nor is a type that anything would fit, unless it is a class. */
export function isWirable(type: Type): boolean {
  return alternativesOf(type).every(
    (member) => member.shape().kind === 'object' && (member.declaration()?.isClass || !fitsAnything(member)),
  );
}

function referenceTo(
  { at, isRequired }: Demand,
  name: string,
  targets: readonly Target[],
  type: Type,
  wantsFactory = false,
): ResolvedValue & { kind: 'reference' } {
  const reference = { name, written: undefined, wantsFactory, targets, skipsOwnContext: false, isRequired };
  return { ...at, kind: 'reference', type, reference };
}

export function wireByName(
  scope: Scope,
  bean: BeanDefinition,
  name: string,
  type: Type,
  at = placeOf(bean.file, bean.anchor),
): Wired {
  const lookup = lookUpBean(scope.context, name, bean);
  const targets = (lookup.excluded === 'ever' ? [] : lookup.targets).filter(
    (target) => target.bean !== originalOf(bean) && !mergedOf(scope.analysis, target).isAbstract,
  );
  if (targets.length === 0 && !isExternalBean(scope, name))
    return scope.context.openedBy === undefined ? 'none' : 'unknown';
  const value = referenceTo({ at }, name, targets, type);
  injectReference(scope, at, value.reference, type);
  return value;
}

function wireAll(at: Place, type: Type, fitting: (item: Type) => Target[]): Wired | undefined {
  const shape = type.nonNullable().shape();
  const item = 'item' in shape ? shape.item : 'key' in shape && shape.key.acceptsString() ? shape.value : undefined;
  if (!item) return undefined;
  const values = byName(isWirable(item) ? fitting(item) : []).map((targets) =>
    referenceTo({ at }, targets[0]?.bean.name ?? '', targets, item),
  );
  const place = { ...at, type };
  if (values.length === 0) return 'none';
  if ('item' in shape) return { ...place, kind: 'items', as: shape.kind, items: values, dropsRepeats: false };
  const keyOf = (name: string): ResolvedValue => ({
    ...place,
    type: undefined,
    kind: 'text',
    text: { ...spanOf(at), text: name },
    expanded: name,
  });
  return {
    ...place,
    kind: 'entries',
    as: shape.kind === 'map' ? 'map' : 'object',
    entries: values.map((value) => ({ key: keyOf(value.reference.name), value })),
  };
}

/** `tieBreaker` is a parameter's name, which picks its namesake among several. */
export function wireByType(
  scope: Scope,
  bean: BeanDefinition,
  type: Type,
  tieBreaker?: string,
  demand: Demand = { at: placeOf(bean.file, bean.anchor) },
): Wired {
  const { analysis, context } = scope;
  if (analysis.conventions.isSupplied(type)) return 'unknown';
  const isAnnotated = demand.isRequired !== undefined;
  // An annotation may ask for the bean that this one stands inside.
  const selves = [bean, ...((isAnnotated ? undefined : scope.enclosing) ?? [])].map(originalOf);
  const assumed = assumptionOf(context, scope.enclosing?.[0] ?? bean);
  const admits = (target: Target): boolean =>
    !selves.includes(originalOf(target.bean)) &&
    (demand.admits?.(target) ?? true) &&
    canHold(both(assumed, assumptionOf(target.context, target.bean)));
  const search = { analysis, context, bean, assumed, admits, isAnnotated, name: tieBreaker };
  const all = demand.isWhole ? undefined : wireAll(demand.at, type, (item) => allFor(search, item));
  if (all !== undefined || !(demand.isWhole || isWirable(type))) return all ?? 'none';
  const { targets, rivals, wantsFactory } = choiceFor(search, type.nonNullable());
  const [first] = targets;
  if (!first) return candidatesIn(analysis, context).mayHaveMore ? 'unknown' : 'none';
  if (rivals.length === 0) {
    const value = referenceTo(demand, first.bean.name, targets, type, wantsFactory);
    if (targets.some((target) => offeredTypeOf(analysis, target, wantsFactory)?.isNullable()))
      injectReference(scope, demand.at, value.reference, type);
    return value;
  }
  // Files that nothing places may never load together, but the beans of one file do.
  const meet = loadsWith(search, first) || rivals.every((rival) => rival.bean.file === first.bean.file);
  if (meet && !rivals.some((rival) => rival.bean.origin?.isConditional))
    addFault(scope, demand.at, { kind: 'ambiguous', type, candidates: rivals });
  return 'undecided';
}
