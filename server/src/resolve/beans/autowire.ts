/** Finds the beans that autowiring injects. */
import { both, canHold } from '../../model/conditions.js';
import { originalOf, type BeanDefinition } from '../../model/definitions.js';
import { addTo, uniqueBy } from '../../base/collections.js';
import { placeOf, spanOf, type Place } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import { assumptionOf, lookUpBean, profileKeyOf, type Target } from '../../contexts/bean-lookup.js';
import { addFault, type Scope } from '../analysis.js';
import { mergedOf } from '../inheritance.js';
import { isExternalBean } from '../references.js';
import type { ResolvedValue } from '../resolved.js';
import { alternativesOf } from '../../types/shapes.js';
import { injectReference } from '../values/values.js';
import { offeredTypeOf } from '../values/verdicts.js';
import { beansThatFit, beansThatNearlyFit, candidatesIn, factoriesThatFit, instancesThatFit } from './candidates.js';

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

const fitsAnything = (type: Type): boolean => type.members().length === 0;

/** Text, numbers and the like are never autowired; nor is a type that anything would fit, unless it is a class. */
export function isWirable(type: Type): boolean {
  return alternativesOf(type).every(
    (member) => member.shape().kind === 'object' && (member.declaration()?.isClass || !fitsAnything(member)),
  );
}

/** Instances of the declared class come before beans that only have its shape. */
function preferringInstances(
  { analysis, context }: Scope,
  wanted: Type,
  admits: (target: Target) => boolean,
): Target[] {
  const alternatives = alternativesOf(wanted);
  const classes = alternatives.filter((member) => member.declaration()?.isClass);
  const instances = instancesThatFit(analysis, context, wanted, classes).filter(admits);
  if (instances.length > 0 || classes.some(fitsAnything)) return instances;
  const fitting = beansThatFit(analysis, context, wanted).filter(admits);
  // An object of any class that has one of its keys would fit a type of options.
  const isOptions = (): boolean =>
    wanted.shape().kind === 'object' && wanted.members().every(({ isOptional }) => isOptional);
  const isByChance = (own: Type | undefined): boolean =>
    own?.declaration()?.isClass === true && !own.isDeclaredAs(wanted);
  return fitting.length > 0 && !fitsAnything(wanted) && isOptions()
    ? fitting.filter((target) => !isByChance(offeredTypeOf(analysis, target)))
    : fitting;
}

/** What an annotation gets where no bean fits outright. */
function lastResortsFor(
  { analysis, context }: Scope,
  wanted: Type,
  admits: (target: Target) => boolean,
): { found: Target[]; wantsFactory: boolean } {
  const factories = factoriesThatFit(analysis, context, wanted).filter(admits);
  // Where code is unseen, anything may nearly fit.
  if (factories.length > 0 || analysis.conventions.hasUnseenCode) return { found: factories, wantsFactory: true };
  const fitting = new Set(beansThatFit(analysis, context, wanted).map(({ bean }) => bean));
  const found = beansThatNearlyFit(analysis, context, wanted).filter(
    (target) => !fitting.has(target.bean) && admits(target),
  );
  return { found, wantsFactory: false };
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

/** The definitions of one name stand for one bean. */
function byName(targets: readonly Target[]): Target[][] {
  const groups = new Map<unknown, Target[]>();
  for (const target of targets)
    addTo(groups, target.bean.names.length > 0 ? target.bean.name : originalOf(target.bean), target);
  return [...groups.values()];
}

/** Beans of different profiles are alternatives, not rivals. */
function rivalsAmong(targets: readonly Target[]): readonly Target[] {
  const keyOf = ({ bean, context }: Target): string => profileKeyOf(context, bean);
  const groups = uniqueBy(targets, keyOf).map((first) =>
    targets.filter((target) => keyOf(target) === keyOf(first) || keyOf(target) === ''),
  );
  return groups.map((group) => byName(group).flatMap(([first]) => first ?? [])).find((group) => group.length > 1) ?? [];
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
  // An annotation may ask for the bean that this one stands inside.
  const selves = [bean, ...((demand.isRequired === undefined ? scope.enclosing : undefined) ?? [])].map(originalOf);
  const assumed = assumptionOf(context, scope.enclosing?.[0] ?? bean);
  const admits = (target: Target): boolean =>
    !selves.includes(originalOf(target.bean)) &&
    (demand.admits?.(target) ?? true) &&
    canHold(both(assumed, assumptionOf(target.context, target.bean)));
  const fitting = (wanted: Type): Target[] => preferringInstances(scope, wanted, admits);
  const all = demand.isWhole ? undefined : wireAll(demand.at, type, fitting);
  if (all !== undefined || !(demand.isWhole || isWirable(type))) return all ?? 'none';
  const outright = fitting(type.nonNullable());
  const isLastResort = outright.length === 0 && demand.isRequired !== undefined;
  const { found, wantsFactory } = isLastResort
    ? lastResortsFor(scope, type.nonNullable(), admits)
    : { found: outright, wantsFactory: false };
  const narrow = (targets: Target[], keep: (target: Target) => boolean): Target[] =>
    targets.some(keep) ? targets.filter(keep) : targets;
  const isSure = (target: Target): boolean =>
    context.kind !== 'loose' || context.closureOf(bean.file).has(target.bean.file);
  const sameProfile = (target: Target): boolean =>
    ['', profileKeyOf(context, bean)].includes(profileKeyOf(target.context, target.bean));
  const inProfile = profileKeyOf(context, bean) === '' ? found : narrow(found, sameProfile);
  const preferred = narrow(
    narrow(inProfile, (target) => target.bean.primary),
    (target) => target.bean.names.some(({ text }) => text === tieBreaker),
  );
  const sure = narrow(preferred, isSure);
  const saysSo = (target: Target): boolean =>
    offeredTypeOf(analysis, target, wantsFactory)?.isDeclaredAs(type.nonNullable()) === true;
  const candidates = rivalsAmong(sure).length > 0 ? narrow(sure, saysSo) : sure;
  const [first] = candidates;
  if (!first) return candidatesIn(analysis, context).mayHaveMore ? 'unknown' : 'none';
  const rivals = rivalsAmong(candidates);
  if (rivals.length === 0) {
    const value = referenceTo(demand, first.bean.name, candidates, type, wantsFactory);
    if (isLastResort) injectReference(scope, demand.at, value.reference, type);
    return value;
  }
  // Files that nothing places may never load together, but the beans of one file do.
  const meet = isSure(first) || rivals.every((rival) => rival.bean.file === first.bean.file);
  if (meet && !rivals.some((rival) => rival.bean.origin?.isConditional))
    addFault(scope, demand.at, { kind: 'ambiguous', type, candidates: rivals });
  return 'undecided';
}
