/**
 * Profiles may decide more about a bean than what its references get: its parent, its class, or which collection is
 * converted for it. Such a bean is checked and compiled once for each outcome.
 */
import { both, canHold, implies, not, type Condition } from '../model/conditions.js';
import { partsOf, type BeanDefinition, type Value } from '../model/definitions.js';
import { narrowed } from '../model/variants.js';
import { NONE, preferring, uniqueBy } from '../base/collections.js';
import type { Text } from '../base/text.js';
import { assumptionOf, likeliest, type Choice, type Lookup, type Target } from '../contexts/bean-lookup.js';
import { lineageOf, type Context } from '../contexts/context.js';
import { collectionOf, type MergedArgument, type MergedProperty } from '../contexts/inheritance.js';
import { beanMemos, scopeOf, type Analysis } from './analysis.js';
import { lookUpParentOf, mergedOf } from './inheritance.js';
import { lookUpName } from './lookup.js';
import { expansionsOf } from './placeholders.js';
import { conditionsAmong, configurersOf } from './scenarios.js';

export interface Variant extends Target {
  /** It takes further profiles beside the bean's own, which may never be meant to be active together. */
  readonly isUnlikely: boolean;
}

const MAX_VARIANTS = 32;
const MAX_ANCESTORS = 100;
const knownVariants = beanMemos<readonly Variant[]>();

/** Under some profile, if its parent depends on one. */
export function mayBeCollection(analysis: Analysis, start: Target): boolean {
  const family = new Map([[start.bean, start]]);
  for (const target of family.values()) {
    const { bean } = target;
    const merged = mergedOf(analysis, target);
    if (bean.value ?? collectionOf(merged)) return true;
    const parents = bean.parent && merged.isIncomplete ? lookUpParentOf(analysis, target, bean.parent).targets : NONE;
    for (const parent of parents) if (!family.has(parent.bean)) family.set(parent.bean, parent);
  }
  return false;
}

/** The conditions, which exclude each other, of the first thing that profiles decide about a top-level bean. */
function firstChoiceOf(analysis: Analysis, { bean: top, context }: Target): readonly Condition[] | undefined {
  const assumed = assumptionOf(context, top);
  const seen = new Set<BeanDefinition>();
  const ifOpen = (conditions: readonly Condition[]): readonly Condition[] | undefined =>
    conditions.length > 1 && !(top.variant && conditions.some((one) => implies(assumed, one))) ? conditions : undefined;
  const among = (choices: readonly Choice[] = NONE): readonly Condition[] | undefined =>
    ifOpen(choices.map(({ condition }) => condition));
  const firstOf = <T>(
    items: Iterable<T>,
    find: (item: T) => readonly Condition[] | undefined,
  ): readonly Condition[] | undefined => {
    for (const item of items) {
      const found = find(item);
      if (found) return found;
    }
    return undefined;
  };

  function inName(text: (Text & { file: string; template?: Text }) | undefined): readonly Condition[] | undefined {
    const written = (text?.template ?? text)?.text ?? '';
    if (!text || !context.hasPlaceholder(written)) return undefined;
    const expansions = expansionsOf(scopeOf(analysis, context, text.file, top), written);
    if (uniqueBy(expansions, ({ value }) => value).length < 2) return undefined;
    const undecided = conditionsAmong(configurersOf(analysis, context)).find(
      (one) => !implies(assumed, one) && canHold(both(assumed, one)),
    );
    return undecided && [undecided, not(undecided)];
  }

  const inAlias = ({ variableAlias: alias }: Lookup): readonly Condition[] | undefined =>
    inName(alias && { ...alias.name, file: alias.file });

  function inValue(file: string, value: Value): readonly Condition[] | undefined {
    if (value.kind === 'bean') return inBean(value.bean);
    if (value.kind !== 'reference') return firstOf(partsOf(value), (part) => inValue(file, part));
    const lookup = lookUpName(scopeOf(analysis, context, file, top), value.name.text, value.reach);
    const { targets, choices = NONE } = lookup;
    const isCollection = (target: Target): boolean => mayBeCollection(analysis, target);
    const differs = (choice: Choice): boolean => choice.bean.name !== choices[0]?.bean.name || isCollection(choice);
    // A collection is converted anew for each use, so what profiles decide about it they decide about this bean.
    const inCollection = ({ bean }: Target): readonly Condition[] | undefined =>
      inBean(top.variant ? narrowed(bean, top.variant.under) : bean);
    return (
      (choices.length > 1 && choices.some(differs) ? among(choices) : undefined) ??
      inAlias(lookup) ??
      firstOf(
        targets.filter((one) => one.context === context && isCollection(one)),
        inCollection,
      )
    );
  }

  function inSlot(slot: MergedProperty | MergedArgument | undefined): readonly Condition[] | undefined {
    return slot && (inValue(slot.file, slot.value) ?? inSlot(slot.mergesWith));
  }

  function inBean(bean: BeanDefinition): readonly Condition[] | undefined {
    if (seen.has(bean)) return undefined;
    seen.add(bean);
    let link: Target | undefined = { bean, context };
    for (let count = 0; link?.bean.parent && count < MAX_ANCESTORS; count++) {
      const lookup = lookUpParentOf(analysis, link, link.bean.parent);
      const choice = inName({ ...link.bean.parent, file: link.bean.file }) ?? among(lookup.choices) ?? inAlias(lookup);
      if (choice) return choice;
      link = mergedOf(analysis, link).parent;
    }
    const merged = mergedOf(analysis, { bean, context });
    const names = [merged.className, merged.factoryBean, merged.factoryMethod, merged.initMethod, merged.destroyMethod];
    return firstOf(names, inName) ?? firstOf([...merged.properties, ...merged.arguments], inSlot);
  }

  return inBean(top);
}

function split(analysis: Analysis, { bean, context }: Target): readonly Variant[] {
  const done: Variant[] = [];
  const pending: Variant[] = [{ bean, context, isUnlikely: false }];
  for (let next = pending.shift(); next; next = pending.shift()) {
    const { isUnlikely } = next;
    const assumed = assumptionOf(context, next.bean);
    const conditions = done.length + pending.length < MAX_VARIANTS ? firstChoiceOf(analysis, next) : undefined;
    const choices = (conditions ?? NONE)
      .filter((condition) => canHold(both(assumed, condition)))
      .map((condition) => ({ condition }));
    const likely = likeliest(choices, assumed);
    if (choices.length === 0) done.push(next);
    for (const choice of choices)
      pending.push({
        bean: narrowed(bean, both(assumed, choice.condition)),
        context,
        isUnlikely: isUnlikely || !likely.includes(choice),
      });
  }
  return done.toSorted((a, b) => Number(a.isUnlikely) - Number(b.isUnlikely));
}

export const hasProfiles = (context: Context): boolean => lineageOf(context).some(({ hasConditions }) => hasConditions);

/** The bean itself, where profiles decide nothing about it. The likely ones come first. */
export function variantsOf(analysis: Analysis, target: Target): readonly Variant[] {
  const { bean, context } = target;
  if (!hasProfiles(context) || bean.variant || bean.isInner) return [{ bean, context, isUnlikely: false }];
  return knownVariants(analysis, target).get(() => split(analysis, target));
}

/** Those that are checked. */
export const likelyVariantsOf = (analysis: Analysis, target: Target): readonly Target[] =>
  variantsOf(analysis, target).filter(({ isUnlikely }) => !isUnlikely);

const makerOf = (analysis: Analysis, target: Target): string => {
  const { className, factoryBean, factoryMethod } = mergedOf(analysis, target);
  const [name] =
    className && target.context.hasPlaceholder(className.text)
      ? expansionsOf(scopeOf(analysis, target.context, className.file, target.bean), className.text)
      : [];
  return [name?.value ?? className?.text, factoryBean?.text, factoryMethod?.text].join(' ');
};

/** What a reference gets: a bean's variants, where those differ in more than their settings. */
export function offeredVariantsOf(analysis: Analysis, target: Target, assumed: () => Condition): readonly Target[] {
  const all = variantsOf(analysis, target);
  if (!all[0]?.bean.variant) return [target];
  const isAlike = all.every((one) => makerOf(analysis, one) === makerOf(analysis, target));
  if (isAlike && !mayBeCollection(analysis, target)) return [target];
  const choices = all.map((one) => ({ ...one, condition: one.context.conditionOf(one.bean) }));
  const made = preferring(choices, (one) => !one.context.hasPlaceholder(makerOf(analysis, one)));
  const possible = preferring(made, ({ condition }) => canHold(both(assumed(), condition)));
  const likely = preferring(possible, ({ isUnlikely }) => !isUnlikely);
  return likeliest(likely, assumed()).map(({ bean, context }) => ({ bean, context }));
}
