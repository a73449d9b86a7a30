/** Which of the beans that fit a type autowiring takes. A bean displaces others only where its profile is active. */
import { anyOf, both, canHold, implies, type Condition } from '../../model/conditions.js';
import { originalOf, type BeanDefinition } from '../../model/definitions.js';
import { addTo, NONE, preferring, unique, uniqueBy } from '../../base/collections.js';
import { assumptionOf, profileKeyOf, type Target } from '../../contexts/bean-lookup.js';
import type { Context } from '../../contexts/context.js';
import type { Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import type { Analysis } from '../analysis.js';
import { isExternalBean } from '../references.js';
import { offeredTypeOf } from '../values/verdicts.js';
import { beansThatFit, beansThatNearlyFit, factoriesOf, instancesThatFit, nullablesThatFit } from './candidates.js';

export interface Search {
  readonly analysis: Analysis;
  readonly context: Context;
  /** The one that asks. */
  readonly bean: BeanDefinition;
  /** What holds wherever it exists. */
  readonly assumed: Condition;
  readonly admits: (target: Target) => boolean;
  readonly isAnnotated: boolean;
  /** Of the field or parameter. */
  readonly name: string | undefined;
}

export interface Choice {
  /** The start takes the first that exists. */
  readonly targets: readonly Target[];
  readonly rivals: readonly Target[];
  readonly wantsFactory: boolean;
}

export const fitsAnything = (type: Type): boolean => type.members().length === 0;

export const loadsWith = ({ context, bean }: Search, other: Target): boolean =>
  context.kind !== 'loose' || context.closureOf(bean.file).has(other.bean.file);

const conditionOf = ({ bean, context }: Target): Condition => assumptionOf(context, bean);

/** The definitions of one name stand for one bean. */
export function byName(targets: readonly Target[]): Target[][] {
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

const classesIn = (wanted: Type): Type[] => alternativesOf(wanted).filter((member) => member.declaration()?.isClass);

const instancesOf = ({ analysis, context, admits }: Search, wanted: Type): Target[] =>
  instancesThatFit(analysis, context, wanted, classesIn(wanted)).filter(admits);

function withShapeOf({ analysis, context, admits }: Search, wanted: Type): Target[] {
  const fitting = classesIn(wanted).some(fitsAnything) ? [] : beansThatFit(analysis, context, wanted).filter(admits);
  const keys = fitting.length > 0 && wanted.shape().kind === 'object' ? wanted.members() : NONE;
  // An object of any class that has one of their keys fits a type of options.
  const isByChance = (own: Type | undefined): boolean =>
    own?.declaration()?.isClass === true && keys.some(({ name }) => !own.member(name)) && !own.isDeclaredAs(wanted);
  return keys.every(({ isOptional }) => isOptional)
    ? fitting.filter((target) => !isByChance(offeredTypeOf(analysis, target)))
    : fitting;
}

/** For a collection. Instances of the declared class keep out the beans that only have its shape. */
export function allFor(search: Search, item: Type): Target[] {
  const instances = instancesOf(search, item);
  const withInstance = anyOf(instances.map(conditionOf));
  if (instances.length > 0 && implies(search.assumed, withInstance)) return instances;
  const isAlone = (target: Target): boolean => !canHold(both(conditionOf(target), withInstance));
  return [...instances, ...withShapeOf(search, item).filter(isAlone)];
}

function fittingBest(search: Search, wanted: Type): Target[] {
  const { analysis, context, admits, isAnnotated } = search;
  const instances = instancesOf(search, wanted);
  const nullables = isAnnotated ? nullablesThatFit(analysis, context, wanted).filter(admits) : NONE;
  const isInstance = (target: Target): boolean =>
    offeredTypeOf(analysis, target)?.nonNullable().isDeclaredAs(wanted) === true && classesIn(wanted).length > 0;
  const preferred = [...instances, ...nullables.filter(isInstance)];
  return preferred.length > 0 ? preferred : unique([...withShapeOf(search, wanted), ...nullables]);
}

function likeliestAmong(search: Search, found: readonly Target[], wanted: Type, wantsFactory = false): Choice {
  const { analysis, context, bean, name } = search;
  const profile = profileKeyOf(context, bean);
  const tests: ((target: Target) => boolean)[] = [
    (target) => profile === '' || ['', profile].includes(profileKeyOf(target.context, target.bean)),
    (target) => target.bean.primary,
    (target) => target.bean.primary && target.context === context,
    (target) => target.bean.names.some(({ text }) => text === name),
    (target) => loadsWith(search, target),
  ];
  const likeliest = tests.reduce((left, test) => preferring(left, test), found);
  const saysSo = (target: Target): boolean =>
    offeredTypeOf(analysis, target, wantsFactory)?.isDeclaredAs(wanted) === true;
  const targets = rivalsAmong(likeliest).length > 0 ? preferring(likeliest, saysSo) : likeliest;
  return { targets, rivals: rivalsAmong(targets), wantsFactory };
}

/** What an annotation gets where no other bean fits: a factory, a generic match, or its own bean. */
function lastResortFor(search: Search, wanted: Type): Choice {
  const { analysis, context, bean, admits } = search;
  const factories = factoriesOf(analysis, context, wanted).filter(admits);
  // Where code is unseen, anything may nearly fit.
  if (factories.length > 0 || analysis.conventions.hasUnseenCode)
    return likeliestAmong(search, factories, wanted, true);
  const isSelf = (target: Target): boolean => originalOf(target.bean) === originalOf(bean);
  const near = beansThatNearlyFit(analysis, context, wanted).filter(admits);
  return likeliestAmong(search, near.length > 0 ? near : instancesOf({ ...search, admits: isSelf }, wanted), wanted);
}

/** For a single value. */
export function choiceFor(search: Search, wanted: Type): Choice {
  const { assumed, admits, isAnnotated, name } = search;
  const best = likeliestAmong(search, fittingBest(search, wanted), wanted);
  if (best.targets.length === 0)
    return isAnnotated && !isExternalBean(search, name ?? '') ? lastResortFor(search, wanted) : best;
  const targets = [...best.targets];
  for (let next = best; next.targets.length > 0 && next.rivals.length === 0;) {
    const covered = anyOf(targets.map(conditionOf));
    if (implies(assumed, covered)) break;
    const isNeeded = (target: Target): boolean =>
      admits(target) && !implies(both(assumed, conditionOf(target)), covered);
    next = likeliestAmong(search, fittingBest({ ...search, admits: isNeeded }, wanted), wanted);
    // The application may never start without the better ones, so rivals among these prove nothing.
    if (next.rivals.length === 0) targets.push(...next.targets);
  }
  return { ...best, targets };
}
