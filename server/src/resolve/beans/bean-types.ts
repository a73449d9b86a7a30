/** The type of a bean. It needs far less than resolving the bean, so references ask only for this. */
import { simpleNameOf, type Value } from '../../model/definitions.js';
import { sliceText } from '../../base/text.js';
import type { Exported } from '../../languages/typescript/exported.js';
import type { Member, Signature, Type } from '../../types/model.js';
import type { Target } from '../../contexts/bean-lookup.js';
import { beanMemos, scopeOf, type Analysis, type Scope } from '../analysis.js';
import { isAsync, knownType, resolveClass, resolveMethod, signaturesOf } from './classes.js';
import { mergedOf, type Merged } from '../inheritance.js';
import { walkPath } from '../values/paths.js';
import { resolveReference } from '../references.js';
import type { BeanType, ResolvedReference, Step } from '../resolved.js';

const UNKNOWN: BeanType = { raw: undefined, exposed: undefined, isFactoryBean: false };
const MAX_RECURSION = 50;
const beanTypes = beanMemos<BeanType>();
let depth = 0;

/** A storage client's `getObject(key?)` does not make it a factory. */
export function getObjectOf(type: Type): Signature | undefined {
  const method = type.rareMember('getObject');
  return method?.visibility() === 'public' && !method.isOptional
    ? signaturesOf(method).find((signature) => signature.parameters().length === 0)
    : undefined;
}

/** The one type that all targets of a reference have, if there is one. */
export function typeOfReference(analysis: Analysis, { targets, wantsFactory }: ResolvedReference): Type | undefined {
  const [first, ...others] = targets.map((target) => typeOfBean(analysis, target)[wantsFactory ? 'raw' : 'exposed']);
  return others.every((type) => type === first) ? first : undefined;
}

export function resolveConstant(
  scope: Scope,
  value: Value & { kind: 'constant' },
): { owner: Exported; member: Member } | undefined {
  const dot = value.field.text.lastIndexOf('.');
  const owner = resolveClass(scope, sliceText(value.field, 0, dot < 0 ? undefined : dot), 'named');
  const member =
    owner &&
    resolveMethod(scope, sliceText(value.field, dot < 0 ? value.field.text.length : dot + 1), 'constant', [
      owner.staticType(),
    ]);
  return owner && member && { owner, member };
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
): { owner: Type | undefined; reference?: ResolvedReference; class?: Exported | undefined } {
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

function madeByFactory(scope: Scope, merged: Merged, method: string): Type | undefined {
  const member = factoryOf(scope, merged).owner?.member(method);
  const signatures = member ? signaturesOf(member) : [];
  const given = merged.arguments.length;
  const takesCount = (signature: Signature): boolean => {
    const parameters = signature.parameters();
    return (
      parameters.filter(({ isOptional }) => !isOptional).length <= given &&
      (given <= parameters.length || parameters.some(({ isRest }) => isRest))
    );
  };
  const fitting = signatures.length > 1 ? signatures.filter(takesCount) : signatures;
  const results = new Set(fitting.map((signature) => signature.returnType().text()));
  const chosen = results.size > 1 ? scope.analysis.chooseOverload(scope, fitting) : fitting[0];
  return chosen?.returnType().awaited();
}

function rawTypeOf(scope: Scope, merged: Merged): Type | undefined {
  const { value } = scope.bean ?? {};
  if (value?.kind === 'constant') return resolveConstant(scope, value)?.member.type();
  if (value?.kind === 'path') return resolveBeanPath(scope, value).type;
  if (merged.factoryMethod && !merged.definitionClass) return madeByFactory(scope, merged, merged.factoryMethod.text);
  const name = merged.definitionClass ?? (merged.factoryBean ? undefined : merged.className);
  const found = name && resolveClass({ ...scope, file: name.file }, name, 'named');
  const instance = found?.hasInstances() ? found.instanceType() : undefined;
  return merged.definitionClass && instance ? getObjectOf(instance)?.returnType().awaited() : instance;
}

/** A bean file cannot give `ProxyFactoryBean` its type argument, which is the type of its target. */
function proxiedTypeOf(scope: Scope, { className, properties }: Merged): Type | undefined {
  const value =
    simpleNameOf(className?.text ?? '') === 'ProxyFactoryBean'
      ? properties.find(({ path }) => path.text === 'target')?.value
      : undefined;
  if (value?.kind === 'bean') return typeOfBean(scope.analysis, { bean: value.bean, context: scope.context }).exposed;
  return value?.kind === 'reference'
    ? typeOfReference(scope.analysis, resolveReference(scope, value.name, 'reference', value))
    : undefined;
}

function computeType(analysis: Analysis, target: Target): BeanType {
  const merged = mergedOf(analysis, target);
  const scope = scopeOf(analysis, target.context, target.bean.file, target.bean);
  const raw = knownType(rawTypeOf(scope, merged));
  const getObject = raw && !merged.definitionClass && !target.bean.value ? getObjectOf(raw) : undefined;
  if (!getObject) return { raw, exposed: raw, isFactoryBean: false };
  const made = isAsync(getObject) ? getObject.returnType().awaited() : getObject.returnType();
  return { raw, exposed: knownType(made) ?? proxiedTypeOf(scope, merged), isFactoryBean: true };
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
      return computeType(analysis, target);
    } finally {
      depth--;
    }
  });
}

export const isTyped = (analysis: Analysis, target: Target): boolean => beanTypes(analysis, target).state === 'current';
