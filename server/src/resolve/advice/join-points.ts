/** The beans that advice can reach, and the methods of them that a pointcut selects. */
import { NONE, once, reachable } from '../../base/collections.js';
import { aliasesOf, effectiveBeansOf, isEffective, type Target } from '../../contexts/bean-lookup.js';
import { lineageOf, type Context } from '../../contexts/context.js';
import type { BeanDefinition, BeanFile } from '../../model/definitions.js';
import { allBeansOf } from '../../model/inner-beans.js';
import type { Method, Type } from '../../types/model.js';
import { remembered, scopeOf, type Analysis } from '../analysis.js';
import { typeBeans, typeOfBean } from '../beans/bean-types.js';
import { mergedOf } from '../inheritance.js';
import { resolveReference } from '../references.js';
import type { Matcher, Subject } from './matching.js';

export const PROCESSOR_METHODS = ['postProcessBeforeInitialization', 'postProcessAfterInitialization'];

const hasWeaving = ({ beans }: BeanFile): boolean => beans.some(({ weaving }) => weaving);
const weaves = (context: Context): boolean => context.filesWhere(hasWeaving).length > 0;

/** The advisors and aspects that apply to a context's beans: as in Spring, its parents' only if it weaves any itself. */
export const advisersOf = remembered((_, context: Context): readonly Target[] =>
  (weaves(context) ? lineageOf(context) : NONE).flatMap((home) =>
    effectiveBeansOf(home)
      .filter(({ weaving }) => weaving?.kind === 'advisor' || weaving?.kind === 'aspect')
      .map((bean) => ({ bean, context: home })),
  ),
);

/** The beans that give advice, or fill in placeholders, get none. */
const exemptIn = remembered((analysis, context: Context): ReadonlySet<BeanDefinition> => {
  const advising = advisersOf(analysis, context).flatMap(({ bean, context: home }) => {
    const name = bean.weaving && 'bean' in bean.weaving ? bean.weaving.bean : undefined;
    return name ? resolveReference(scopeOf(analysis, home, bean.file, bean), name, 'reference').targets : [];
  });
  const { resourceBeans } = analysis.configuration.resourcesOf(context);
  return new Set([...advising, ...resourceBeans.filter(({ kind }) => kind === 'placeholders')].map(({ bean }) => bean));
});

export function isAdvisable(analysis: Analysis, target: Target): boolean {
  const { bean, context } = target;
  const isData = bean.value !== undefined && !['constant', 'path', 'opaque'].includes(bean.value.kind);
  if (bean.weaving || isData || exemptIn(analysis, context).has(bean) || mergedOf(analysis, target).isAbstract)
    return false;
  const type = typeOfBean(analysis, target).exposed;
  return !PROCESSOR_METHODS.some((method) => type?.member(method));
}

const advisableIn = remembered((analysis, context: Context): readonly Target[] => {
  const inner = context.files.flatMap(allBeansOf).filter(({ isInner }) => isInner);
  const targets = [...context.beans.filter((bean) => isEffective(context, bean)), ...inner].map((bean) => ({
    bean,
    context,
  }));
  typeBeans(analysis, targets);
  return targets.filter((target) => isAdvisable(analysis, target));
});

/** The contexts whose beans the advice of this one reaches. */
const reachOf = (context: Context): Context[] =>
  [...reachable([context], ({ children }) => children)].filter((one) => one === context || weaves(one));

function subjectOf({ bean, context }: Target, type: Type | undefined): Subject {
  return { type, beanNames: once(() => (bean.isInner ? NONE : [bean.name, ...aliasesOf(context, bean)])) };
}

export interface Selection {
  readonly method: Method;
  /** Otherwise it depends on something that we do not model, or cannot see. */
  readonly isSure: boolean;
}

export function selectedMethodsOf(analysis: Analysis, matcher: Matcher, target: Target): Selection[] {
  const type = typeOfBean(analysis, target).exposed?.nonNullable();
  const subject = subjectOf(target, type);
  if (!type || matcher.judge(subject) === false) return [];
  return type
    .methods((methodName) => matcher.judge({ ...subject, methodName }) !== false)
    .flatMap((method) => {
      const verdict = matcher.judge({ ...subject, method });
      return verdict === false ? [] : [{ method, isSure: verdict === true }];
    });
}

/** Lazily, as one is enough to show that a pointcut is not empty. */
export function* selectionsIn(
  analysis: Analysis,
  matcher: Matcher,
  context: Context,
): Generator<Selection & { readonly target: Target }> {
  for (const home of reachOf(context))
    for (const target of advisableIn(analysis, home))
      for (const selection of selectedMethodsOf(analysis, matcher, target)) yield { ...selection, target };
}

/** Whether it could select a method of a bean that we cannot see, or not in full. */
export function maySelectUnseen(analysis: Analysis, matcher: Matcher, context: Context): boolean {
  const isUnseen = (target: Target): boolean => {
    const type = typeOfBean(analysis, target).exposed;
    return type?.missing() !== 'proven' && matcher.judge(subjectOf(target, undefined)) !== false;
  };
  return reachOf(context).some((home) => home.openedBy !== undefined || advisableIn(analysis, home).some(isUnseen));
}

/** Whether an `<aop:declare-parents>` in sight may give beans an interface that fits the type. */
export function mayBeIntroduced(analysis: Analysis, context: Context, type: Type): boolean {
  const definitions = lineageOf(context).flatMap((home) => home.filesWhere(hasWeaving).flatMap(({ beans }) => beans));
  return definitions.some(({ weaving, file }) => {
    const name = weaving?.kind === 'springOnly' ? weaving.introduces : undefined;
    const lookup = name && analysis.findClass(name.text.trim(), file);
    if (lookup?.kind !== 'found') return lookup?.kind === 'unknowable' && type.isPartlyUnknown();
    const wanted = type.qualifiedName();
    return lookup.target
      .instanceType()
      ?.lineage()
      .some((one) => one.qualifiedName() === wanted);
  });
}

/** The names, with dots only, of all that the beans in reach are, extend or implement. */
export const ancestorNamesIn = remembered((analysis, context: Context): ReadonlySet<string> => {
  const targets = reachOf(context).flatMap((home) => advisableIn(analysis, home));
  const types = targets.flatMap((target) => typeOfBean(analysis, target).exposed?.lineage() ?? []);
  return new Set(types.map((type) => type.qualifiedName().replaceAll('$', '.')));
});
