/** Aspects and advisors as definitions, and for each bean the methods that they wrap. */
import { unique } from '../base/collections.js';
import { placeOf, type Place } from '../base/text.js';
import { effectiveBeansOf, type Target } from '../contexts/bean-lookup.js';
import { lineageOf } from '../contexts/context.js';
import { ALWAYS, both, implies, type Condition } from '../model/conditions.js';
import { advisersOf, isAdvisable, selectedMethodsOf } from '../resolve/advice/join-points.js';
import type { PointcutChoice, ResolvedAdvice } from '../resolve/advice/resolved-advice.js';
import { resolveBean } from '../resolve/beans/bean.js';
import { signaturesOf } from '../resolve/beans/classes.js';
import { alternativesOf } from '../types/shapes.js';
import { mergedOf } from '../resolve/inheritance.js';
import type { ResolvedBean, ResolvedAdviser } from '../resolve/resolved.js';
import { remembered, type Analysis } from '../resolve/analysis.js';
import type { Context } from '../contexts/context.js';
import { presenceOf } from '../contexts/claims.js';
import type { Method, Type } from '../types/model.js';
import {
  array,
  call,
  fields,
  lines,
  member,
  namesUsedIn,
  object,
  quote,
  strings,
  typeKey,
  union,
} from './code/code.js';
import { exportOfType } from './code/exports.js';
import { fixName, type Draft } from './draft.js';
import type { Job } from './job.js';
import { conditionCode } from './profiles.js';
import { referenceCode } from './values/references.js';

/** One piece of advice with one definition of its pointcut. */
interface Binding {
  readonly advice: ResolvedAdvice;
  readonly choice: PointcutChoice;
}

/** What becomes one definition. An adviser has several where profiles choose among the definitions of a pointcut. */
interface Unit {
  readonly name: string;
  readonly target: Target;
  readonly adviser: ResolvedAdviser;
  readonly when: Condition;
  readonly bindings: readonly Binding[];
}

const presence = ({ bean, context }: Target): Condition => presenceOf(context, bean) ?? context.conditionOf(bean);

const unitsIn = remembered((analysis: Analysis, context: Context): readonly Unit[] => {
  const units: (Omit<Unit, 'name' | 'bindings'> & { readonly bindings: Binding[] })[] = [];
  for (const target of advisersOf(analysis, context)) {
    const { adviser } = resolveBean(analysis, target).bean;
    const own = presence(target);
    for (const advice of adviser?.advice ?? []) {
      for (const choice of advice.pointcuts) {
        const chosen = choice.definition ? presence(choice.definition) : ALWAYS;
        const when = implies(own, chosen) ? own : both(own, chosen);
        const last = units.at(-1);
        if (last?.target === target && last.when.key === when.key) last.bindings.push({ advice, choice });
        else if (adviser) units.push({ target, adviser, when, bindings: [{ advice, choice }] });
      }
    }
  }
  // A child's module has its parents' too, under names of its own.
  const depth = lineageOf(context).length - 1;
  return units.map((unit, at) => ({
    ...unit,
    name: `aop:${unit.adviser.isAdvisor ? 'advisor' : 'aspect'}#${depth > 0 ? `${depth}.` : ''}${at}`,
  }));
});

/** What the checks hint at, and what they would report were it not silenced. */
export function refuseUnwoven(job: Job): void {
  const { analysis, context } = job;
  const own = effectiveBeansOf(context).map((bean) => ({ bean, context }));
  const concerned = own.filter((target) => target.bean.weaving ?? mergedOf(analysis, target).lookups.length > 0);
  for (const target of [...concerned, ...advisersOf(analysis, context)]) {
    const { bean, faults } = resolveBean(analysis, target);
    const hinted = faults.filter((fault) => fault.kind === 'not-compilable');
    for (const fault of hinted) job.refuse(fault, `This cannot be compiled: ${fault.what}.`);
    if (hinted.length > 0 || mergedOf(analysis, target).isAbstract) continue;
    const isLost = ({ pointcuts }: ResolvedAdvice): boolean =>
      pointcuts.length === 0 || pointcuts.some(({ pointcut }) => !pointcut.isModelled);
    const isBroken =
      faults.some(({ kind }) => kind === 'advice') ||
      bean.adviser?.advice.some(isLost) ||
      bean.lookups.length < mergedOf(analysis, target).lookups.length;
    if (isBroken)
      job.refuse(
        placeOf(target.bean.file, target.bean.anchor),
        'This cannot be compiled: a part of it is not understood, or not found.',
      );
  }
}

function errorTest(job: Job, type: Type, at: Place): string {
  const declared = type.declaration();
  const global = declared && job.analysis.findClass(declared.name, at.file);
  const found =
    exportOfType(job.types, type) ??
    (global?.kind === 'found' && global.target.key === declared?.key ? global.target : undefined);
  return found
    ? `outcome instanceof ${job.imports.of(found)}`
    : job.refuse(
        at,
        `Export the class '${type.text()}', so that the generated module can tell its errors from others.`,
      );
}

function adviceCode(job: Job, { kind, written, method, takes, outcomeType }: ResolvedAdvice, at: Place): string {
  const name = method?.name ?? written?.text ?? '';
  const given = takes.map((one) => (one === 'nothing' ? 'undefined' : one));
  const invocation = call(`bean${member(name)}${method?.isOptional ? '?.' : ''}`, ...given).replace(/\(\s*\)$/, '()');
  const isFiltered = kind === 'after-throwing' && outcomeType;
  const body = isFiltered ? `${errorTest(job, outcomeType, at)} && ${invocation}` : invocation;
  const callName = takes.includes('call') ? ['call'] : [];
  const parameters = takes.includes('outcome') ? ['bean', callName[0] ?? '_call', 'outcome'] : ['bean', ...callName];
  return object(fields({ kind: quote(kind), run: `(${parameters.join(', ')}) => ${body}` }));
}

function orderCode({ job, context }: Draft, { order }: ResolvedAdviser, file: string): string[] {
  if (!order) return [];
  if (context.hasPlaceholder(order.text))
    return [call('wiring.value', quote('order'), quote(order.text), `${job.imports.runtime('editors')}.number`)];
  const value = Number(order.text);
  return [
    Number.isInteger(value) ? String(value) : job.refuse(placeOf(file, order), "'order' must be a whole number."),
  ];
}

function unitCode(outer: Draft, { name, target, adviser, when, bindings }: Unit): string {
  const { job } = outer;
  const draft: Draft = { ...outer, bean: target.bean, when, dependencies: [], known: new Map() };
  const { file, anchor } = target.bean;
  const at = placeOf(file, anchor);
  for (const { choice } of bindings) {
    const { written, expression } = choice.pointcut;
    fixName(draft, written, written.text, expression);
  }
  const methodsType = (): string =>
    `{ ${unique(bindings.map(({ advice }) => `${typeKey(advice.written?.text ?? '')}(...args: unknown[]): unknown`)).join('; ')} }`;
  const typeCode = (): string => (adviser.isAdvisor ? job.imports.runtime('MethodInterceptor', 'type') : methodsType());
  const reference = { ...adviser.reference, skipsOwnContext: target.context !== job.context };
  const fetch = `() => ${referenceCode(draft, reference, at, undefined, { place: 'its advice', typeCode })}`;
  const advice = adviser.isAdvisor
    ? []
    : [
        lines(
          '[',
          bindings.map((one) => adviceCode(job, one.advice, at)),
          ']',
        ),
      ];
  const made = call(
    job.imports.runtime(adviser.isAdvisor ? 'advisor' : 'aspect'),
    fetch,
    ...advice,
    ...orderCode(draft, adviser, file),
  );
  const parts = fields({
    name: quote(name),
    ...job.originOf(target.bean),
    when: conditionCode(when),
    create: `(${namesUsedIn(made).has('wiring') ? 'wiring' : ''}) => ${made}`,
    uses: strings(draft.dependencies),
  });
  const known = [...draft.known].map(([other, types]) => `${typeKey(other)}: ${union(types)}`);
  const typeArguments = [
    job.imports.runtime('Aspect', 'type'),
    ...(known.length > 0 ? [`{ ${known.join('; ')} }`] : []),
  ];
  return lines(`define<${typeArguments.join(', ')}>({`, parts, '})');
}

export const adviserDefinitions = (draft: Draft): string[] =>
  unitsIn(draft.job.analysis, draft.context).map((unit) => unitCode(draft, unit));

/** Advice is attached by a method's name, so all its overloads count. */
const resultsOf = ({ member }: Method): Type[] => signaturesOf(member).map((signature) => signature.returnType());

/** As in Spring, the type of the `returning` parameter narrows the pointcut. */
const givesOutcome = ({ kind, outcomeType }: ResolvedAdvice, method: Method): boolean =>
  kind !== 'after-returning' ||
  !outcomeType ||
  resultsOf(method).every((result) => outcomeType.acceptedAmong([result.awaited()]).size > 0);

const isAlwaysAsync = (method: Method): boolean =>
  resultsOf(method).every(
    (result) => !result.isNullable() && alternativesOf(result).every((one) => one.awaited() !== one),
  );

/** The `advice` of a bean's definition, if it has any. */
export function advisedCode(
  { job: { analysis, imports } }: Draft,
  { definition, context }: ResolvedBean,
): string | undefined {
  const target = { bean: definition, context };
  const units = unitsIn(analysis, context);
  if (units.length === 0 || !isAdvisable(analysis, target)) return undefined;
  const all: Method[] = [];
  const namesOf = (methods: readonly Method[]): string[] => unique(methods.map((method) => method.member.name));
  const entries = units.flatMap(({ name, bindings }) => {
    const lists = bindings.map(({ advice, choice: { pointcut } }) =>
      (pointcut.matcher ? selectedMethodsOf(analysis, pointcut.matcher, target) : [])
        .map(({ method }) => method)
        .filter((method) => givesOutcome(advice, method)),
    );
    all.push(...lists.flat());
    return lists.some((list) => list.length > 0)
      ? [array([quote(name), ...lists.map((list) => array(namesOf(list).map(quote)))])]
      : [];
  });
  if (entries.length === 0) return undefined;
  const promising = strings(namesOf(all.filter(isAlwaysAsync)));
  return call(imports.runtime('advised'), array(entries), ...(promising ? [promising] : []));
}
