/** Resolves the elements of `aop:` and `tx:`. */
import { sliceText, trimText, type Text } from '../../base/text.js';
import { lookUpBean, type Target } from '../../contexts/bean-lookup.js';
import type { Advice, Weaving, WeavingOf } from '../../model/advice.js';
import type { BeanDefinition } from '../../model/definitions.js';
import type { Member, Parameter, Signature, Type } from '../../types/model.js';
import { addFault, addInjection, addSite, type Scope } from '../analysis.js';
import { typeOfReference } from '../beans/bean-types.js';
import { knownType, resolveClass, resolveMethod, signaturesOf } from '../beans/classes.js';
import { expand } from '../placeholders.js';
import { isExternalBean, resolveReference } from '../references.js';
import type { ResolvedAdviser } from '../resolved.js';
import { addAdviceFault } from './report.js';
import { resolveExpression, resolvePointcutUse } from './pointcuts.js';
import type { ResolvedAdvice } from './resolved-advice.js';

function typeNamed({ analysis, file }: Scope, name: string | undefined): Type | undefined {
  const lookup = name === undefined ? undefined : analysis.findClass(name, file);
  return lookup?.kind === 'found' ? lookup.target.instanceType() : undefined;
}

function resolveAdvisor(outer: Scope, { bean, order, pointcut }: WeavingOf<'advisor'>): ResolvedAdviser | undefined {
  const pointcuts = resolvePointcutUse(outer, pointcut);
  if (!bean) return undefined;
  const scope = { ...outer, slot: 'advice-ref' };
  const expected = typeNamed(scope, scope.analysis.conventions.adviceTypes.interceptor);
  const reference = resolveReference(scope, bean, 'reference', { expected });
  const isNoAdvice = ({ bean: { weaving } }: Target): boolean => weaving !== undefined && weaving.kind !== 'springOnly';
  if (reference.targets.some(isNoAdvice)) addAdviceFault(scope, bean, { is: 'no-advice', name: reference.name });
  else if (expected) addInjection(scope, bean, { kind: 'reference', type: expected, reference });
  const method = typeOfReference(scope.analysis, reference)?.member('invoke');
  const advice = { kind: 'around', pointcuts, written: bean, method, takes: ['call'], outcomeType: undefined } as const;
  return { isAdvisor: true, reference, order, advice: [advice] };
}

/** `arg-names` may leave out a leading join point. */
function namesOf({ argumentNames }: Advice, parameters: readonly Parameter[]): (string | undefined)[] {
  return parameters.map(({ name, isNameless }, at) =>
    argumentNames ? argumentNames[at - parameters.length + argumentNames.length]?.text : isNameless ? undefined : name,
  );
}

function resolveOutcome(scope: Scope, advice: Advice, method: Member, signature: Signature): Parameter | undefined {
  const { outcome, argumentNames } = advice;
  if (!outcome) return undefined;
  const parameters = signature.parameters();
  const names = namesOf(advice, parameters);
  const parameter = parameters[names.indexOf(outcome.text)];
  if (!argumentNames)
    addSite(scope, outcome, {
      kind: 'parameter',
      ruledOut: [],
      name: outcome.text,
      signatures: [signature],
      parameter,
      isCertain: false,
    });
  // Spring also takes the name of a class here.
  const mayBeClass = !scope.analysis.conventions.isCompiled && outcome.text.includes('.');
  if (!parameter && !mayBeClass && !parameters.some(({ isNameless }) => isNameless)) {
    const known = names.filter((name) => name !== undefined);
    addAdviceFault(scope, outcome, { is: 'no-parameter', method: method.name, name: outcome.text, names: known });
  }
  return parameter;
}

function bindParameters(
  scope: Scope,
  name: Text,
  signature: Signature,
  outcome: Parameter | undefined,
): ResolvedAdvice['takes'] {
  const parameters = signature.parameters();
  const invocation = typeNamed(scope, scope.analysis.conventions.adviceTypes.invocation);
  const takes = parameters.map((parameter, at) => {
    if (parameter === outcome) return 'outcome';
    const isCall = at === 0 && (invocation?.isAssignableTo(parameter.type) ?? true);
    if (isCall || parameter.isOptional) return isCall ? 'call' : 'nothing';
    const about = { method: name.text, name: parameter.name };
    addAdviceFault(
      scope,
      name,
      at === 0 ? { is: 'no-join-point', ...about, type: parameter.type } : { is: 'unbound-parameter', ...about },
    );
    return 'nothing';
  });
  return takes.slice(0, takes.findLastIndex((given) => given !== 'nothing') + 1);
}

/** Errors are told apart as they are thrown, which takes a class. */
function reportErrorType(scope: Scope, outcome: Text, type: Type): void {
  const declared = type.declaration();
  const global = declared && !declared.isClass ? scope.analysis.findClass(declared.name, scope.file) : undefined;
  const isClass = declared?.isClass || (global?.kind === 'found' && global.target.constructors().length > 0);
  if (!isClass)
    addFault(scope, outcome, { kind: 'not-compilable', what: `to pick errors by ${type.text()}, which is no class` });
}

function resolveAdvice(scope: Scope, advice: Advice, owner: Type | undefined): ResolvedAdvice {
  const { kind, outcome } = advice;
  const pointcuts = resolvePointcutUse(scope, advice.pointcut);
  // Spring takes `name(Type, …)` to choose an overload.
  const name = advice.method && trimText(sliceText(advice.method, 0, advice.method.text.search(/\(|$/)));
  const isFixed = name !== undefined && expand(scope, name) === name.text;
  if (name && !isFixed)
    addFault(scope, name, { kind: 'not-compilable', what: 'an advice method that is not named in place' });
  const method = isFixed && owner ? resolveMethod(scope, name, 'advice', [owner]) : undefined;
  const signatures = method ? signaturesOf(method) : [];
  const hasOutcome = (one: Signature): boolean => namesOf(advice, one.parameters()).includes(outcome?.text);
  const [signature] = (outcome && signatures.some(hasOutcome) ? signatures.filter(hasOutcome) : signatures).toSorted(
    (a, b) => a.parameters().length - b.parameters().length,
  );
  const common = { kind, pointcuts, written: name, method };
  if (!name || !method || !signature)
    return { ...common, takes: outcome ? ['call', 'outcome'] : ['call'], outcomeType: undefined };
  const parameter = resolveOutcome(scope, advice, method, signature);
  const mayBind = pointcuts.length === 0 || pointcuts.some(({ pointcut }) => !pointcut.isModelled);
  const takes = mayBind || (outcome && !parameter) ? [] : bindParameters(scope, name, signature, parameter);
  const outcomeType = knownType(kind === 'after-throwing' ? parameter?.type.nonNullable() : parameter?.type);
  if (outcome && outcomeType && kind === 'after-throwing') reportErrorType(scope, outcome, outcomeType);
  return { ...common, takes, outcomeType };
}

function resolveAspect(scope: Scope, { bean, order, advice }: WeavingOf<'aspect'>): ResolvedAdviser | undefined {
  const reference = bean && resolveReference({ ...scope, slot: 'ref' }, bean, 'reference');
  const owner = reference && typeOfReference(scope.analysis, reference)?.nonNullable();
  if (bean && reference && !owner && reference.targets.length > 1)
    addFault(scope, bean, { kind: 'not-compilable', what: 'an aspect whose class depends on the profile' });
  const resolved = advice.map((one) => resolveAdvice(scope, one, owner));
  return reference && { isAdvisor: false, reference, order, advice: resolved };
}

function resolveSpringOnly(scope: Scope, bean: BeanDefinition, weaving: WeavingOf<'springOnly'>): void {
  const { what, references, mentions, classes, assumes } = weaving;
  addFault(scope, bean.anchor, { kind: 'not-compilable', what });
  for (const { attribute, name } of references) {
    const own = { ...scope, slot: attribute };
    const isManager = attribute === 'transaction-manager';
    const expected = isManager
      ? scope.analysis.conventions.adviceTypes.managers.map((one) => typeNamed(own, one)).find(Boolean)
      : undefined;
    const reference = resolveReference(own, name, 'reference', { expected });
    if (expected) addInjection(own, name, { kind: 'reference', type: expected, reference });
  }
  for (const name of mentions) resolveReference(scope, name, 'mention');
  for (const name of classes) resolveClass(scope, name, 'named');
  if (scope.analysis.conventions.isCompiled) return;
  if (assumes && lookUpBean(scope.context, assumes, bean).targets.length === 0 && !isExternalBean(scope, assumes))
    addAdviceFault(scope, bean.anchor, { is: 'assumed-bean', name: assumes });
}

export function resolveWeaving(scope: Scope, bean: BeanDefinition, weaving: Weaving): ResolvedAdviser | undefined {
  if ('order' in weaving && weaving.order) expand(scope, weaving.order);
  if (weaving.kind === 'advisor') return resolveAdvisor(scope, weaving);
  if (weaving.kind === 'aspect') return resolveAspect(scope, weaving);
  if (weaving.kind === 'pointcut' && weaving.expression) resolveExpression(scope, weaving.expression);
  if (weaving.kind === 'springOnly') resolveSpringOnly(scope, bean, weaving);
  return undefined;
}
