/** Finds the beans that autowiring injects. */
import { ALWAYS, both, canHold } from '../../model/conditions.js';
import { originalOf, type BeanDefinition } from '../../model/definitions.js';
import { addTo, uniqueBy } from '../../base/collections.js';
import { placeOf } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import { assumptionOf, lookUpBean, profileKeyOf, visibleBeansOf, type Target } from '../../contexts/bean-lookup.js';
import type { Context } from '../../contexts/context.js';
import { addFault, remembered, type Analysis, type Scope } from '../analysis.js';
import { mergedOf } from '../inheritance.js';
import { isExternalBean } from '../references.js';
import type { ResolvedValue } from '../resolved.js';
import { alternativesOf } from '../../types/shapes.js';
import { injectReference } from '../values/values.js';
import { offeredVariantsOf } from '../variants.js';
import { offeredTypeOf } from '../values/verdicts.js';
import { typeBeans } from './bean-types.js';

/** `unknown`: there may be a bean, or several, and we cannot tell which. */
export type Wired = ResolvedValue | 'none' | 'unknown';

const candidatesIn = remembered((analysis, context: Context) => {
  const beans = visibleBeansOf(context)
    .flatMap((target) => offeredVariantsOf(analysis, target, () => ALWAYS))
    .filter((target) => target.bean.autowireCandidate && !mergedOf(analysis, target).isAbstract);
  typeBeans(analysis, beans);
  const typed = beans.flatMap((target) => {
    const type = offeredTypeOf(analysis, target);
    return type ? [{ target, type }] : [];
  });
  const hasExternal = analysis.configuration.projectFiles.project.settings.externalBeans.length > 0;
  const hasUntyped = beans.some(
    (target) =>
      !offeredTypeOf(analysis, target) &&
      !mergedOf(analysis, target).valueProperty &&
      (target.bean.value?.kind ?? 'opaque') === 'opaque',
  );
  return { typed, mayHaveMore: hasUntyped || hasExternal || context.openedBy !== undefined };
});

const fitsAnything = (type: Type): boolean => type.members().length === 0;

/** Text, numbers and the like are never autowired; nor is a type that anything would fit, unless it is a class. */
export function isWirable(type: Type): boolean {
  return alternativesOf(type).every(
    (member) => member.shape().kind === 'object' && (!fitsAnything(member) || member.declaration()?.isClass),
  );
}

export function beansThatFit(analysis: Analysis, context: Context, type: Type): Target[] {
  const { typed } = candidatesIn(analysis, context);
  const accepted = type.acceptedAmong(typed.map((candidate) => candidate.type));
  return typed.filter((candidate) => accepted.has(candidate.type)).map(({ target }) => target);
}

/** Instances of the declared class come before beans that only have its shape. */
function preferringInstances(analysis: Analysis, wanted: Type, targets: Target[]): Target[] {
  const alternatives = alternativesOf(wanted);
  const classes = alternatives.flatMap((member) => member.declaration() ?? []).filter(({ isClass }) => isClass);
  const instances = targets.filter((target) =>
    classes.some((one) => offeredTypeOf(analysis, target)?.isInstanceOf(one)),
  );
  return instances.length > 0 || alternatives.some(fitsAnything) ? instances : targets;
}

function referenceTo(
  bean: BeanDefinition,
  name: string,
  targets: readonly Target[],
  type: Type,
): ResolvedValue & { kind: 'reference' } {
  const reference = { name, written: undefined, wantsFactory: false, targets, skipsOwnContext: false };
  return { ...placeOf(bean.file, bean.anchor), kind: 'reference', type, reference };
}

export function wireByName(scope: Scope, bean: BeanDefinition, name: string, type: Type): Wired {
  const lookup = lookUpBean(scope.context, name, bean);
  const targets = (lookup.excluded === 'ever' ? [] : lookup.targets).filter(
    (target) => target.bean !== originalOf(bean) && !mergedOf(scope.analysis, target).isAbstract,
  );
  if (targets.length === 0 && !isExternalBean(scope, name))
    return scope.context.openedBy === undefined ? 'none' : 'unknown';
  const value = referenceTo(bean, name, targets, type);
  injectReference(scope, bean.anchor, value.reference, type);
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

function wireAll(bean: BeanDefinition, type: Type, fitting: (item: Type) => Target[]): Wired | undefined {
  const shape = type.nonNullable().shape();
  const item = 'item' in shape ? shape.item : 'key' in shape && shape.key.acceptsString() ? shape.value : undefined;
  if (!item) return undefined;
  const values = byName(isWirable(item) ? fitting(item) : []).map((targets) =>
    referenceTo(bean, targets[0]?.bean.name ?? '', targets, item),
  );
  const place = { ...placeOf(bean.file, bean.anchor), type };
  if (values.length === 0) return 'none';
  if ('item' in shape) return { ...place, kind: 'items', as: shape.kind, items: values, dropsRepeats: false };
  const keyOf = (name: string): ResolvedValue => ({
    ...place,
    type: undefined,
    kind: 'text',
    text: { ...bean.anchor, text: name },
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
export function wireByType(scope: Scope, bean: BeanDefinition, type: Type, tieBreaker?: string): Wired {
  const { analysis, context } = scope;
  const selves = [bean, ...(scope.enclosing ?? [])].map(originalOf);
  const assumed = assumptionOf(context, scope.enclosing?.[0] ?? bean);
  const fitting = (wanted: Type): Target[] =>
    preferringInstances(
      analysis,
      wanted,
      beansThatFit(analysis, context, wanted).filter(
        (target) =>
          !selves.includes(originalOf(target.bean)) &&
          canHold(both(assumed, assumptionOf(target.context, target.bean))),
      ),
    );
  const all = wireAll(bean, type, fitting);
  if (all !== undefined || !isWirable(type)) return all ?? 'none';
  const found = fitting(type.nonNullable());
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
  const candidates = narrow(preferred, isSure);
  const [first] = candidates;
  if (!first) return candidatesIn(analysis, context).mayHaveMore ? 'unknown' : 'none';
  const rivals = rivalsAmong(candidates);
  if (rivals.length === 0) return referenceTo(bean, first.bean.name, candidates, type);
  // Files that nothing places may never load together, but the beans of one file do.
  if (isSure(first) || rivals.every((rival) => rival.bean.file === first.bean.file))
    addFault(scope, bean.anchor, { kind: 'ambiguous', type, candidates: rivals });
  return 'unknown';
}
