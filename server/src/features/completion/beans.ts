import type { Analysis } from '../../resolve/analysis.js';
import { typeBeans, typeOfBean } from '../../resolve/beans/bean-types.js';
import type { SiteOf } from '../../resolve/findings.js';
import { mergedOf, type Merged } from '../../resolve/inheritance.js';
import type { BeanType } from '../../resolve/resolved.js';
import { alternativesOf, collectionsIn } from '../../types/shapes.js';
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

/** Each is looked up once: there may be thousands, at every keystroke. */
interface Candidate {
  readonly name: string;
  readonly target: Target;
  readonly merged: Merged;
  /** Absent where no type matters. */
  readonly type: BeanType | undefined;
}

/** 0 where it fits, 1 where nobody can tell or it is one item of what is wanted, `undefined` where it does not. */
type Rank = 0 | 1 | undefined;

function rankInRole(analysis: Analysis, { target, merged }: Candidate, { role, bean: own }: Wanted): Rank {
  const { isAbstract } = merged;
  const { weaving, value } = target.bean;
  if (role === 'pointcut') return isAbstract || !mayBePointcut(analysis, target) ? undefined : weaving ? 0 : 1;
  // Only Spring can inject a pointcut or an advisor into a bean.
  const isInjectable = role === 'reference' && !analysis.conventions.isCompiled && !own?.weaving;
  if (weaving && (role === 'parent' || (weaving.kind !== 'springOnly' && !isInjectable))) return undefined;
  if (role === 'parent') return value && !merged.valueProperty ? undefined : isAbstract ? 0 : 1;
  return isAbstract && role !== 'alias' ? undefined : 0;
}

function rankOfUntyped({ bean: { value } }: Target, expected: Type): Rank {
  const takes = (...kinds: string[]): boolean =>
    alternativesOf(expected).some((member: Type) => kinds.includes(member.shape().kind));
  if (value && 'items' in value) return takes('array', 'set', 'tuple') ? 0 : undefined;
  return value && 'entries' in value && !takes('map', 'record') ? undefined : 1;
}

function typeRanker({ role, expected }: Wanted, offered: readonly Type[]): (target: Target, type?: Type) => Rank {
  if (!expected) return () => 0;
  const items = role === 'reference' ? collectionsIn(expected).map(({ item }) => item) : [];
  // Judging all at once spares asking about each below.
  const [accepted] = [expected, ...items].map((slot) => slot.acceptedAmong(offered));
  return (target, type) => {
    if (!type) return rankOfUntyped(target, expected);
    if (accepted?.has(type)) return 0;
    if (type.opened().isAssignableTo(expected)) return type.missing() === 'proven' ? 0 : 1;
    return items.some((item) => type.isAssignableTo(item)) ? 1 : undefined;
  };
}

function candidatesFor(analysis: Analysis, wanted: Wanted): Candidate[] {
  const { context, file, bean: own, role, reach } = wanted;
  const asker = { file, profiles: own?.profiles ?? [] };
  const named: { name: string; target: Target }[] = [];
  for (const name of visibleNamesOf(context))
    for (const target of lookUpBean(context, name, asker, reach).targets)
      if (target.bean !== own || role === 'name') named.push({ name, target });
  const needsTypes = wanted.expected !== undefined || wanted.wantsFactory;
  if (needsTypes)
    typeBeans(
      analysis,
      named.map(({ target }) => target),
    );
  return named.map(({ name, target }) => {
    const merged = mergedOf(analysis, target);
    return { name, target, merged, type: needsTypes && !merged.isAbstract ? typeOfBean(analysis, target) : undefined };
  });
}

export function completeBeans(analysis: Analysis, wanted: Wanted): Item[] {
  const { file, role, reach, wantsFactory } = wanted;
  const candidates = candidatesFor(analysis, wanted);
  const rankOfType = typeRanker(
    wanted,
    candidates.map(({ type }) => type?.exposed).filter((type) => type !== undefined),
  );
  function offerOf(candidate: Candidate): Item | undefined {
    const { name, target, merged, type } = candidate;
    const inRole = rankInRole(analysis, candidate, wanted);
    if (inRole === undefined || (wantsFactory && analysis.hasTypes && !type?.isFactoryBean)) return undefined;
    const plain = inRole || rankOfType(target, wantsFactory ? type?.raw : type?.exposed);
    // Where what a factory makes does not fit, the factory itself may.
    const rank = plain ?? (role === 'reference' && type?.isFactoryBean ? rankOfType(target, type.raw) : undefined);
    if (rank === undefined) return undefined;
    return {
      label: plain === undefined ? `&${name}` : name,
      kind: 'bean',
      rank: rank * 2 + Number(target.bean.file !== file),
      detail: merged.className?.text,
      documentation: facts({ File: shortPathOf(analysis, target.bean.file) }),
    };
  }
  const items = candidates.map(offerOf).filter((item) => item !== undefined);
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
