import { remembered, type Analysis } from '../../resolve/analysis.js';
import { typeBeans, typeOfBean } from '../../resolve/beans/bean-types.js';
import type { SiteOf } from '../../resolve/findings.js';
import { mergedOf, type Merged } from '../../resolve/inheritance.js';
import type { BeanType } from '../../resolve/resolved.js';
import { alternativesOf, collectionsIn } from '../../types/shapes.js';
import { cached, unique, uniqueBy } from '../../base/collections.js';
import { Memo } from '../../base/memo.js';
import type { BeanDefinition, BeanFile } from '../../model/definitions.js';
import { lineageOf } from '../../contexts/context.js';
import type { Type } from '../../types/model.js';
import { lookUpBean, type Target } from '../../contexts/bean-lookup.js';
import { shortPathOf } from '../descriptions.js';
import { facts } from '../rich-text.js';
import type { Item } from './item.js';
import { mayBePointcut } from '../../resolve/advice/pointcuts.js';

type Wanted = Pick<SiteOf<'bean'>, 'context' | 'file' | 'bean' | 'role' | 'reach' | 'expected'> & {
  /** The name follows a `&`. */
  readonly wantsFactory?: boolean;
};

/** All that decides which beans are offered, but for the asking bean itself. */
interface Question extends Omit<Wanted, 'bean'> {
  readonly profiles: readonly string[];
  readonly isFromAdvice: boolean;
}

interface Offer {
  readonly bean: BeanDefinition;
  readonly item: Item;
}

interface Candidate {
  readonly name: string;
  readonly target: Target;
  readonly merged: Merged;
  /** Absent where no type matters. */
  readonly type: BeanType | undefined;
}

/** 0 where it fits, 1 where nobody can tell or it is one item of what is wanted, `undefined` where it does not. */
type Rank = 0 | 1 | undefined;

function rankInRole(analysis: Analysis, { target, merged }: Candidate, { role, isFromAdvice }: Question): Rank {
  const { isAbstract } = merged;
  const { weaving, value } = target.bean;
  if (role === 'pointcut') return isAbstract || !mayBePointcut(analysis, target) ? undefined : weaving ? 0 : 1;
  // Only Spring can inject a pointcut or an advisor into a bean.
  const isInjectable = role === 'reference' && !analysis.conventions.isCompiled && !isFromAdvice;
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

function typeRanker({ role, expected }: Question, offered: readonly Type[]): (target: Target, type?: Type) => Rank {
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

function candidatesIn(analysis: Analysis, { beans, aliases }: BeanFile, question: Question): Candidate[] {
  const { context, file, profiles, reach, expected, wantsFactory } = question;
  const names = [...beans.flatMap((bean) => bean.names), ...aliases.map(({ alias }) => alias)];
  const named = unique(names.map(({ text }) => text).filter(Boolean)).flatMap((name) =>
    lookUpBean(context, name, { file, profiles }, reach).targets.map((target) => ({ name, target })),
  );
  const needsTypes = expected !== undefined || wantsFactory;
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

/** For the names that one file declares. */
function offersIn(analysis: Analysis, declaring: BeanFile, question: Question): Offer[] {
  const { file, role, wantsFactory } = question;
  const candidates = candidatesIn(analysis, declaring, question);
  const rankOfType = typeRanker(
    question,
    candidates.map(({ type }) => type?.exposed).filter((type) => type !== undefined),
  );
  return candidates.flatMap((candidate): Offer[] => {
    const { name, target, merged, type } = candidate;
    const inRole = rankInRole(analysis, candidate, question);
    if (inRole === undefined || (wantsFactory && analysis.hasTypes && !type?.isFactoryBean)) return [];
    const plain = inRole || rankOfType(target, wantsFactory ? type?.raw : type?.exposed);
    // Where what a factory makes does not fit, the factory itself may.
    const rank = plain ?? (role === 'reference' && type?.isFactoryBean ? rankOfType(target, type.raw) : undefined);
    if (rank === undefined) return [];
    const item: Item = {
      label: plain === undefined ? `&${name}` : name,
      kind: 'bean',
      rank: rank * 2 + Number(target.bean.file !== file),
      detail: merged.className?.text,
      documentation: facts({ File: shortPathOf(analysis, target.bean.file) }),
    };
    return [{ bean: target.bean, item }];
  });
}

/** Each keystroke asks the same again, and has changed only one file of what may be thousands of beans. */
const lastAsked = remembered((): { question?: Question; byFile?: WeakMap<BeanFile, Memo<Offer[]>> } => ({}));

const isSame = (a: Question, b: Question): boolean =>
  a.profiles.join() === b.profiles.join() &&
  (['context', 'file', 'role', 'reach', 'expected', 'wantsFactory', 'isFromAdvice'] as const).every(
    (key) => a[key] === b[key],
  );

function offersFor(analysis: Analysis, question: Question): Offer[] {
  const last = lastAsked(analysis);
  if (!last.question || !last.byFile || !isSame(last.question, question)) last.byFile = new WeakMap();
  last.question = question;
  const { byFile } = last;
  return lineageOf(question.context)
    .flatMap(({ files }) => files)
    .flatMap((file) => cached(byFile, file, () => new Memo()).get(() => offersIn(analysis, file, question)));
}

export function completeBeans(analysis: Analysis, wanted: Wanted): Item[] {
  const { context, file, bean: own, role, reach, expected, wantsFactory = false } = wanted;
  const asker = { file, profiles: own?.profiles ?? [], isFromAdvice: own?.weaving !== undefined };
  const items = offersFor(analysis, { ...asker, context, role, reach, expected, wantsFactory })
    .filter(({ bean }) => bean !== own || role === 'name')
    .map(({ item }) => item);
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
