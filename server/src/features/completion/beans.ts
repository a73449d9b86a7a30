import type { Analysis } from '../../resolve/analysis.js';
import { typeBeans, typeOfBean } from '../../resolve/beans/bean-types.js';
import type { SiteOf } from '../../resolve/findings.js';
import { mergedOf } from '../../resolve/inheritance.js';
import { alternativesOf, collectionsIn } from '../../types/shapes.js';
import { offeredTypeOf } from '../../resolve/values/verdicts.js';
import { uniqueBy } from '../../base/collections.js';
import type { Type } from '../../types/model.js';
import { lookUpBean, visibleNamesOf, type Target } from '../../contexts/bean-lookup.js';
import { shortPathOf } from '../descriptions.js';
import { facts } from '../rich-text.js';
import type { Item } from './item.js';
import { mayBePointcut } from '../../resolve/advice/pointcuts.js';

type Wanted = Pick<SiteOf<'bean'>, 'context' | 'file' | 'bean' | 'role' | 'reach' | 'expected'> & {
  /** The name follows a `&`. */
  readonly wantsFactory?: boolean;
};

/** 0 where it fits, 1 where nobody can tell, `undefined` where it does not. */
function rankOf(
  analysis: Analysis,
  target: Target,
  { role, expected, wantsFactory, bean: own }: Wanted,
): number | undefined {
  const { isAbstract } = mergedOf(analysis, target);
  const { weaving } = target.bean;
  if (role === 'pointcut') return !isAbstract && mayBePointcut(analysis, target) ? Number(!weaving) : undefined;
  // Only Spring can inject a pointcut or an advisor into a bean.
  const isInjectable = role === 'reference' && !analysis.conventions.isCompiled && !own?.weaving;
  if (weaving && (role === 'parent' || (weaving.kind !== 'springOnly' && !isInjectable))) return undefined;
  if (role === 'parent')
    return target.bean.value && !mergedOf(analysis, target).valueProperty ? undefined : isAbstract ? 0 : 1;
  if (isAbstract && role !== 'alias') return undefined;
  if (wantsFactory && analysis.types && !typeOfBean(analysis, target).isFactoryBean) return undefined;
  if (!expected) return 0;
  const type = offeredTypeOf(analysis, target, wantsFactory);
  const isItem = (): boolean =>
    role === 'reference' && collectionsIn(expected).some(({ item }) => type?.isAssignableTo(item));
  if (type) return type.opened().isAssignableTo(expected) ? 0 : isItem() ? 1 : undefined;
  const { value } = target.bean;
  const takes = (...kinds: string[]): boolean =>
    alternativesOf(expected).some((member: Type) => kinds.includes(member.shape().kind));
  if (value && 'items' in value) return takes('array', 'set', 'tuple') ? 0 : undefined;
  return value && 'entries' in value && !takes('map', 'record') ? undefined : 1;
}

export function completeBeans(analysis: Analysis, wanted: Wanted): Item[] {
  const { context, file, bean: own, role, reach, expected } = wanted;
  const asker = { file, profiles: own?.profiles ?? [] };
  const candidates = visibleNamesOf(context).flatMap((name) =>
    lookUpBean(context, name, asker, reach)
      .targets.filter(({ bean }) => bean !== own || role === 'name')
      .map((target) => ({ name, target })),
  );
  const targets = candidates.map(({ target }) => target);
  if (expected || wanted.wantsFactory) typeBeans(analysis, targets);
  const slots = expected
    ? [expected, ...(role === 'reference' ? collectionsIn(expected).map(({ item }) => item) : [])]
    : [];
  const offered = expected ? targets.flatMap((target) => offeredTypeOf(analysis, target) ?? []) : [];
  // Judging all at once spares asking about each below.
  const accepted = slots.map((slot) => slot.acceptedAmong(offered));
  const fitsByDoubt = (type: Type | undefined): boolean =>
    type !== undefined &&
    expected !== undefined &&
    !accepted.some((types) => types.has(type)) &&
    type.missing() !== 'proven';
  const items = candidates.flatMap(({ name, target }): Item[] => {
    const plain = rankOf(analysis, target, wanted);
    // Where what a factory makes does not fit, the factory itself may.
    const mayAskForFactory = plain === undefined && expected && role === 'reference' && !wanted.wantsFactory;
    const rank =
      mayAskForFactory && typeOfBean(analysis, target).isFactoryBean
        ? rankOf(analysis, target, { ...wanted, wantsFactory: true })
        : plain;
    if (rank === undefined) return [];
    const documentation = facts({ File: shortPathOf(analysis, target.bean.file) });
    return [
      {
        label: plain === undefined ? `&${name}` : name,
        kind: 'bean',
        rank:
          (rank === 0 && fitsByDoubt(offeredTypeOf(analysis, target)) ? 1 : rank) * 2 +
          Number(target.bean.file !== file),
        detail: mergedOf(analysis, target).className?.text,
        documentation,
      },
    ];
  });
  const external =
    role === 'parent' || role === 'pointcut' || reach !== 'any'
      ? []
      : analysis.configuration.projectFiles.project.settings.externalBeans;
  return uniqueBy(
    [
      ...items,
      ...external.map(({ text }): Item => ({ label: text, kind: 'bean', rank: 3, detail: 'registered in code' })),
    ],
    ({ label }) => label,
  );
}
