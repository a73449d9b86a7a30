/** Code that gets another bean, and the note of that bean's type which lets `tsc` judge the injection. */
import { anyOf, implies } from '../../model/conditions.js';
import { originalOf } from '../../model/definitions.js';
import { beansThatFit } from '../../resolve/beans/candidates.js';
import { scopeOf } from '../../resolve/analysis.js';
import { expansionsOf } from '../../resolve/placeholders.js';
import { isExternalBean } from '../../resolve/references.js';
import type { ResolvedReference } from '../../resolve/resolved.js';
import { offeredTypeOf } from '../../resolve/values/verdicts.js';
import { variantsOf } from '../../resolve/variants.js';
import { unique } from '../../base/collections.js';
import type { Place } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import { assumptionOf, lookUpBean, type Target } from '../../contexts/bean-lookup.js';
import { exposedTypeOf, targetType } from '../bean-types.js';
import { array, call, quote, union } from '../code/code.js';
import { fixName, type Draft } from '../draft.js';
import { addType, type Job } from '../job.js';
import { conditionCode } from '../profiles.js';
import { resolveBean } from '../../resolve/beans/bean.js';

/** What a value goes into. */
export interface Slot {
  /** How an error at start-up speaks of it. */
  readonly place: string;
  /** Its type as code, which an external bean is given. */
  readonly typeCode: () => string;
}

const isInherited = (job: Job, { context }: Target): boolean => context !== job.context && context.kind !== 'bundle';

/** The name under which the targets, which share one, are known at start-up. */
export function noteBean(
  draft: Pick<Draft, 'job' | 'known'>,
  targets: readonly Target[],
  wantsFactory = false,
): string {
  const { job, known } = draft;
  let name = '';
  for (const target of targets) {
    name = (wantsFactory ? '&' : '') + job.nameOf(target);
    const hasVariants =
      variantsOf(job.analysis, { ...target, bean: originalOf(target.bean) }).length > 1 ||
      lookUpBean(target.context, target.bean.name).targets.length > targets.length;
    const type = (): string => targetType(job, target, wantsFactory);
    if (isInherited(job, target)) addType(job.parentBeans, name, type());
    else if (hasVariants || target.context.kind === 'bundle') addType(known, name, type());
  }
  return name;
}

export function beanCode(draft: Draft, name: string): string {
  draft.dependencies.push(name);
  return call('wiring.bean', quote(name));
}

function targetsCode(
  draft: Draft,
  targets: readonly Target[],
  { wantsFactory, skipsOwnContext }: ResolvedReference,
): string {
  const name = noteBean(draft, targets, wantsFactory);
  const isHidden = skipsOwnContext && targets.every((target) => isInherited(draft.job, target));
  return isHidden ? call('wiring.fromParent', quote(name)) : beanCode(draft, name);
}

const groupsByName = (job: Job, targets: readonly Target[]): Target[][] =>
  unique(targets.map((target) => job.nameOf(target))).map((name) =>
    targets.filter((target) => job.nameOf(target) === name),
  );

/** Whether one of these definitions, which share a name, is the bean of that name. Another may not fit. */
function existenceTest(draft: Draft, group: readonly Target[]): string {
  const name = noteBean(draft, group);
  const [first] = group;
  const hasOthers =
    first && (first.bean.variant || lookUpBean(first.context, first.bean.name).targets.length > group.length);
  const when = hasOthers && conditionCode(anyOf(group.map(({ bean, context }) => assumptionOf(context, bean))));
  return when ? call('wiring.selects', when) : call('wiring.has', quote(name));
}

/** For an autowired reference whose every bean depends on a profile: whether one of them is there. */
export function presenceTest(draft: Draft, { written, targets, isRequired }: ResolvedReference): string | undefined {
  if ((isRequired ?? written) || targets.length === 0) return undefined;
  if (implies(draft.when, anyOf(targets.map(({ bean, context }) => assumptionOf(context, bean))))) return undefined;
  return groupsByName(draft.job, targets)
    .map((group) => existenceTest(draft, group))
    .join(' || ');
}

/** The start picks among all the beans that fit. */
function choiceCode(draft: Draft, text: string, targets: readonly Target[]): string {
  const names = groupsByName(draft.job, targets).map((group) => quote(noteBean(draft, group)));
  draft.dependencies.push(text);
  return call('wiring.choose', quote(text), array(names));
}

export function referenceCode(draft: Draft, reference: ResolvedReference, at: Place, type?: Type, slot?: Slot): string {
  const { job } = draft;
  const { name, written, wantsFactory, targets } = reference;
  if (targets.some(({ bean }) => bean.weaving))
    return job.refuse(at, `'${name}' is an element of aop: or tx:, which is no object here.`);
  const fits = (target: Target): boolean =>
    !type || (offeredTypeOf(job.analysis, target, wantsFactory)?.isAssignableTo(type) ?? true);
  const fitting = targets.length > 1 && targets.some(fits) ? targets.filter(fits) : targets;
  const variable = written && draft.context.hasPlaceholder(written.text) ? written.text : reference.variableName;
  if (variable !== undefined) {
    const mayChoose = type && !wantsFactory && !reference.skipsOwnContext && !isExternalBean(job, name);
    const others = mayChoose ? beansThatFit(job.analysis, draft.context, type) : [];
    const self = draft.bean && originalOf(draft.bean);
    const choices = [...fitting, ...others.filter(({ bean }) => originalOf(bean) !== self && bean.names.length > 0)];
    if (mayChoose && choices.length > 0) return choiceCode(draft, variable, choices);
    const [known] = expansionsOf(scopeOf(job.analysis, draft.context, at.file, draft.bean), variable);
    fixName(draft, at, variable, known?.value ?? variable);
  }
  // The checks have let it pass, with a warning, as nothing fixes its type arguments.
  for (const target of fitting.filter((one) => !fits(one)))
    addType(draft.known, job.nameOf(target), exposedTypeOf(job, resolveBean(job.analysis, target).bean, 0, true));
  const groups = groupsByName(job, fitting);
  const last = groups.pop();
  if (last) {
    const earlier = groups.map(
      (group) => `${existenceTest(draft, group)} ? ${targetsCode(draft, group, reference)} : `,
    );
    const code = earlier.join('') + targetsCode(draft, last, reference);
    return earlier.length > 0 ? `(${code})` : code;
  }
  const external = externalNameOf(draft, name);
  if (external === undefined)
    return job.refuse(
      at,
      `'${name}' is not a bean of the files being compiled, of their parent context, or of 'externalBeans'.`,
    );
  addType(job.externalBeans, external, union([slot?.typeCode() ?? 'unknown']));
  return call('wiring.bean', quote(external));
}

/** The name, or the one that it is an alias of, if that is declared external. */
export function externalNameOf({ job, context }: Pick<Draft, 'job' | 'context'>, name: string): string | undefined {
  const names = [name, ...lookUpBean(context, name).aliases.map((alias) => alias.name.text)];
  return names.find((candidate) => isExternalBean(job, candidate));
}
