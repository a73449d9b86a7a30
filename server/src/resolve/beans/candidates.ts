/** The beans of a context that autowiring chooses among. */
import { ALWAYS } from '../../model/conditions.js';
import { addTo, NONE, once, unique } from '../../base/collections.js';
import { visibleBeansOf, type Target } from '../../contexts/bean-lookup.js';
import type { Context } from '../../contexts/context.js';
import type { Type } from '../../types/model.js';
import { remembered, type Analysis } from '../analysis.js';
import { mergedOf } from '../inheritance.js';
import { offeredTypeOf } from '../values/verdicts.js';
import { offeredVariantsOf } from '../variants.js';
import { typeBeans, typeOfBean } from './bean-types.js';

export const candidatesIn = remembered((analysis, context: Context) => {
  const beans = visibleBeansOf(context)
    .flatMap((target) => offeredVariantsOf(analysis, target, () => ALWAYS))
    .filter((target) => target.bean.autowireCandidate && !mergedOf(analysis, target).isAbstract);
  typeBeans(analysis, beans);
  const positions = new Map<Type, number[]>();
  for (const [position, target] of beans.entries()) {
    const type = offeredTypeOf(analysis, target);
    if (type) addTo(positions, type, position);
  }
  const hasExternal = analysis.configuration.projectFiles.project.settings.externalBeans.length > 0;
  const hasUntyped = beans.some(
    (target) =>
      !offeredTypeOf(analysis, target) &&
      !mergedOf(analysis, target).valueProperty &&
      (target.bean.value?.kind ?? 'opaque') === 'opaque',
  );
  const beansOf = (types: Iterable<Type>): Target[] =>
    [...types]
      .flatMap((type) => positions.get(type) ?? [])
      .toSorted((a, b) => a - b)
      .flatMap((position) => beans[position] ?? []);
  return {
    /** In the order of their definitions. */
    beansOf,
    factories: once(() => beans.filter((target) => typeOfBean(analysis, target).isFactoryBean)),
    nullables: once(() => [...positions.keys()].filter((type) => type.isNullable())),
    index: once(() => analysis.components?.indexOf([...positions.keys()])),
    /** Those of some types that are assignable to another. */
    acceptedBy: (wanted: Type, types: readonly Type[]): Target[] => beansOf(wanted.acceptedAmong(unique(types))),
    /** The beans that have each label. */
    labelled: once(() => {
      const byLabel = new Map<string, Target[]>();
      for (const target of beans) {
        const { raw, exposed } = typeOfBean(analysis, target);
        const ofClass = unique([raw, exposed]).flatMap((type) => (type && analysis.components?.labelsOf(type)) ?? []);
        for (const label of unique([...target.bean.qualifiers, ...ofClass])) addTo(byLabel, label, target);
      }
      return byLabel;
    }),
    /** A `<util:list>` or the like has no type until it is used. */
    hasValues: beans.some(({ bean }) => bean.value),
    hasUntyped,
    mayHaveMore: hasUntyped || hasExternal || context.openedBy !== undefined,
  };
});

export function beansThatFit(analysis: Analysis, context: Context, type: Type): Target[] {
  const { index, acceptedBy } = candidatesIn(analysis, context);
  return acceptedBy(type, index()?.mayFit(type) ?? NONE);
}

/** Those that may be null, and otherwise fit. */
export function nullablesThatFit(analysis: Analysis, context: Context, type: Type): Target[] {
  const { nullables, beansOf } = candidatesIn(analysis, context);
  const accepted = type.acceptedAmong(nullables().map((own) => own.nonNullable()));
  return beansOf(nullables().filter((own) => accepted.has(own.nonNullable())));
}

/** Those that do not fit as it is, but may once a call has filled in the type arguments of what is wanted. */
export function beansThatNearlyFit(analysis: Analysis, context: Context, type: Type): Target[] {
  const { index, beansOf } = candidatesIn(analysis, context);
  const types = unique(index()?.mayFit(type) ?? NONE);
  const accepted = type.acceptedAmong(types);
  const hasAllMembers = (own: Type): boolean => type.members().every(({ name }) => own.member(name));
  return beansOf(types.filter((own) => !accepted.has(own) && hasAllMembers(own) && own.isAssignableTo(type)));
}

/** The factory beans that are of a type themselves, whatever they make. */
export const factoriesOf = (analysis: Analysis, context: Context, type: Type): Target[] =>
  candidatesIn(analysis, context)
    .factories()
    .filter((target) => {
      const own = offeredTypeOf(analysis, target, true);
      return own && type.acceptedAmong([own]).size > 0 && own.isDeclaredAs(type);
    });

/** Those that fit, and are instances of one of the classes. */
export function instancesThatFit(analysis: Analysis, context: Context, type: Type, classes: readonly Type[]): Target[] {
  const { index, acceptedBy } = candidatesIn(analysis, context);
  return acceptedBy(
    type,
    classes.flatMap((one) => index()?.instancesOf(one) ?? []),
  );
}
