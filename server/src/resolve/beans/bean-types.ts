/** The type of a bean. It needs far less than resolving the bean, so references ask only for this. */
import { sliceText, trimText } from '../../base/text.js';
import type { Target } from '../../contexts/bean-lookup.js';
import { type Value } from '../../model/definitions.js';
import type { BeanClass } from '../../types/classes.js';
import type { CallResult, Member, Signature, Type } from '../../types/model.js';
import { beanMemos, scopeOf, type Analysis, type Scope } from '../analysis.js';
import { mergedOf, type Merged } from '../inheritance.js';
import { resolveReference } from '../references.js';
import type { BeanType, ResolvedReference, Step } from '../resolved.js';
import { walkPath } from '../values/paths.js';
import { knownType, resolveClass, resolveMethod, signaturesOf } from './classes.js';
import { noFindings } from '../findings.js';
import type { Invocation } from './invocation.js';
import { isProxyFactory, namedTargetOf } from '../advice/proxy-factories.js';

/** How the result of a call is found where it depends on the arguments. */
type Infer = (scope: Scope, signatures: readonly Signature[]) => CallResult | undefined;

const UNKNOWN: BeanType = { raw: undefined, exposed: undefined, isFactoryBean: false, misfit: undefined };
const MAX_RECURSION = 50;
const beanTypes = beanMemos<BeanType>();
let depth = 0;

/** The one type that all targets of a reference have, if there is one. */
export function typeOfReference(analysis: Analysis, { targets, wantsFactory }: ResolvedReference): Type | undefined {
  const [first, ...others] = targets.map((target) => typeOfBean(analysis, target)[wantsFactory ? 'raw' : 'exposed']);
  return others.every((type) => type === first) ? first : undefined;
}

/** A static field of a class, or without `member` an export as it is. */
export function resolveConstant(
  scope: Scope,
  { field }: Value & { kind: 'constant' },
): { owner: BeanClass; member: Member | undefined; type: Type } | undefined {
  const lookUp = (name: string): string | undefined => scope.analysis.findClass(name, scope.file)?.kind;
  const dot = field.text.lastIndexOf('.');
  const hasOwner = dot > Math.max(field.text.lastIndexOf('#'), field.text.lastIndexOf('/'));
  if (!hasOwner || (lookUp(field.text.slice(0, dot)) === 'missing' && lookUp(field.text) === 'found')) {
    const whole = resolveClass(scope, field, 'value');
    return whole?.obstacle() === 'interface'
      ? undefined
      : whole && { owner: whole, member: undefined, type: whole.staticType() };
  }
  const owner = resolveClass(scope, trimText(sliceText(field, 0, dot)), 'named');
  const member = owner && resolveMethod(scope, trimText(sliceText(field, dot + 1)), 'constant', [owner.staticType()]);
  return owner && member && { owner, member, type: member.type() };
}

export function resolveBeanPath(
  scope: Scope,
  value: Value & { kind: 'path' },
): { reference: ResolvedReference; steps: readonly Step[] | undefined; type: Type | undefined } {
  const dot = value.path.text.indexOf('.');
  const reference = resolveReference(scope, sliceText(value.path, 0, dot < 0 ? undefined : dot), 'reference');
  const root = typeOfReference(scope.analysis, reference);
  // Spring lets this path run over several lines.
  if (dot < 0 || /\s/.test(value.path.text))
    return { reference, steps: dot < 0 ? [] : undefined, type: dot < 0 ? root : undefined };
  const { steps, types } = walkPath(scope, sliceText(value.path, dot + 1), root, 'read');
  return { reference, steps, type: types[0] };
}

/** What holds the factory method: the `factory-bean`, or the class itself. */
export function factoryOf(
  scope: Scope,
  { factoryBean, className }: Merged,
): { owner: Type | undefined; reference?: ResolvedReference; class?: BeanClass | undefined } {
  if (factoryBean) {
    const reference = resolveReference(
      { ...scope, file: factoryBean.file, slot: 'factory-bean' },
      factoryBean,
      'factory',
    );
    return { owner: typeOfReference(scope.analysis, reference), reference };
  }
  const found = className && resolveClass({ ...scope, file: className.file }, className, 'named');
  return { owner: found?.obstacle() === 'interface' ? undefined : found?.staticType(), class: found };
}

/** The result that the overloads have whatever the arguments, if there is one. */
function settledResultOf(signatures: readonly Signature[]): CallResult | undefined {
  const [first, ...others] = signatures;
  if (!first || signatures.some(({ isGeneric }) => isGeneric)) return undefined;
  const type = first.returnType();
  return others.every((other) => other.returnType().text() === type.text()) ? { type } : undefined;
}

function resultOf(scope: Scope, merged: Merged, infer: Infer): CallResult | undefined {
  const call = (signatures: readonly Signature[]): CallResult | undefined =>
    settledResultOf(signatures) ?? (signatures.length > 0 ? infer(scope, signatures) : undefined);
  const awaited = (result: CallResult | undefined): CallResult => ({ ...result, type: result?.type?.awaited() });
  const { value } = scope.bean ?? {};
  if (value?.kind === 'constant') return { type: resolveConstant(scope, value)?.type };
  if (value?.kind === 'path') return { type: resolveBeanPath(scope, value).type };
  if (merged.factoryMethod && !merged.definitionClass) {
    const member = factoryOf(scope, merged).owner?.member(merged.factoryMethod.text);
    return member && awaited(call(signaturesOf(member)));
  }
  const name = merged.definitionClass ?? (merged.factoryBean ? undefined : merged.className);
  const found = name && resolveClass({ ...scope, file: name.file }, name, 'named');
  if (!found) return undefined;
  if (merged.definitionClass) return awaited({ type: found.instanceType()?.productMethod()?.returnType() });
  const making = found.making();
  if (making === 'itself') return { type: found.staticType() };
  if (making === 'call') return awaited(call(found.staticType().signatures('call')));
  const made = merged.isAbstract || found.obstacle() ? undefined : call(found.constructors());
  return made?.type ? made : { type: found.instanceType() };
}

/** A bean file cannot give `ProxyFactoryBean` its type argument, which is the type of its target. */
function proxiedTypeOf(scope: Scope, { className, properties }: Merged): Type | undefined {
  if (!isProxyFactory(className)) return undefined;
  const value = properties.find(({ path }) => path.text === 'target')?.value;
  const named =
    value || !scope.bean ? undefined : namedTargetOf(scope.analysis, { bean: scope.bean, context: scope.context });
  if (named) return typeOfReference(scope.analysis, named);
  if (value?.kind === 'bean') return typeOfBean(scope.analysis, { bean: value.bean, context: scope.context }).exposed;
  return value?.kind === 'reference'
    ? typeOfReference(scope.analysis, resolveReference(scope, value.name, 'reference', value))
    : undefined;
}

/** The object or class whose method a `MethodInvokingFactoryBean` calls. */
export function invokedTypeOf(outer: Scope, { target, className }: Invocation): Type | undefined {
  if (!target) return className && resolveClass({ ...outer, file: className.file }, className, 'value')?.staticType();
  const scope = { ...outer, file: target.file, findings: noFindings() };
  const { analysis, context } = scope;
  const { value } = target;
  if (value.kind === 'bean') return typeOfBean(analysis, { bean: value.bean, context }).exposed;
  if (value.kind === 'constant') return knownType(resolveConstant(scope, value)?.type);
  return value.kind === 'reference'
    ? typeOfReference(analysis, resolveReference(scope, value.name, 'reference', value))
    : undefined;
}

function invocationTypeOf(scope: Scope, { className }: Merged, invocation: Invocation, infer: Infer): BeanType {
  const member = invocation.method && invokedTypeOf(scope, invocation)?.member(invocation.method.text);
  const signatures = member ? signaturesOf(member) : [];
  const { type, misfit } = settledResultOf(signatures) ?? (member && infer(scope, signatures)) ?? {};
  const raw = className && resolveClass({ ...scope, file: className.file }, className, 'named')?.instanceType();
  return { raw, exposed: knownType(type?.awaited()), isFactoryBean: true, misfit };
}

function computeType(analysis: Analysis, target: Target, infer: Infer): BeanType {
  const merged = mergedOf(analysis, target);
  const scope = scopeOf(analysis, target.context, target.bean.file, target.bean);
  if (merged.invocation) return invocationTypeOf(scope, merged, merged.invocation, infer);
  const { type, misfit } = resultOf(scope, merged, infer) ?? {};
  const raw = knownType(type);
  const isFactoryBean = !merged.definitionClass && !target.bean.value && raw?.productMethod() !== undefined;
  if (!isFactoryBean) return { raw, exposed: raw, isFactoryBean, misfit };
  const factory = raw.opened();
  const product = knownType(factory.productMethod()?.returnType().awaited());
  const proxied = product ? undefined : proxiedTypeOf(scope, merged);
  return { raw: factory, exposed: product ?? proxied?.asProxy?.() ?? proxied, isFactoryBean, misfit };
}

/** The factory beans behind a bean, the farthest first, so that no chain of them is followed by recursion. */
function factoriesBehind(analysis: Analysis, start: Target): Target[] {
  const chain = new Map([[start.bean, start]]);
  for (const { bean, context } of chain.values()) {
    const { factoryBean } = mergedOf(analysis, { bean, context });
    const targets = factoryBean
      ? resolveReference(scopeOf(analysis, context, factoryBean.file, bean), factoryBean, 'factory').targets
      : [];
    for (const next of targets)
      if (beanTypes(analysis, next).state === 'outdated' && !chain.has(next.bean)) chain.set(next.bean, next);
  }
  return [...chain.values()].toReversed();
}

export function typeOfBean(analysis: Analysis, target: Target): BeanType {
  const memo = beanTypes(analysis, target);
  // A cycle comes back to a bean whose type is still being worked out.
  const isOutOfReach = memo.state === 'computing' || (memo.state === 'outdated' && depth > MAX_RECURSION);
  if (isOutOfReach || !analysis.hasTypes) {
    memo.read();
    return UNKNOWN;
  }
  return memo.get(() => {
    depth++;
    try {
      if (mergedOf(analysis, target).factoryBean)
        for (const link of factoriesBehind(analysis, target)) typeOfBean(analysis, link);
      return computeType(analysis, target, analysis.resultOfCall);
    } finally {
      depth--;
    }
  });
}

/** As far as it is clear without the arguments. Converting those needs the editors, which are found by this. */
export const declaredTypeOfBean = (analysis: Analysis, target: Target): BeanType =>
  computeType(analysis, target, () => undefined);

/** Works out the types of many beans, which a language may do faster than one by one. */
export function typeBeans(analysis: Analysis, targets: readonly Target[]): void {
  analysis.forEachBean(
    targets.filter((target) => beanTypes(analysis, target).state === 'outdated'),
    (target) => {
      const { className, factoryMethod } = mergedOf(analysis, target);
      return { className, factoryMethod };
    },
    (target) => void typeOfBean(analysis, target),
  );
}
