/** How a bean comes to be. */
import type { BeanDefinition } from '../../model/definitions.js';
import type { Signature } from '../../types/model.js';
import { addFault, type Scope } from '../analysis.js';
import { chooseBinding, resolveCall, resolveUnbound, type CallSite } from './arguments.js';
import { resolveAssignments } from './assignments.js';
import { factoryOf, getObjectOf } from './bean-types.js';
import { isAsync, resolveClass, resolveMethod, signaturesOf, takesNoArguments } from './classes.js';
import { mergedOf, type Merged, type Written } from '../inheritance.js';
import type { Construction } from '../resolved.js';
import { resolveValue, type ResolveInner } from '../values/values.js';
import type { Text } from '../../base/text.js';

const unknown = (call: CallSite): Construction => ({ kind: 'unknown', arguments: resolveUnbound(call) });

export const isEager = (bean: BeanDefinition, merged: Merged): boolean =>
  bean.isInner || (!bean.lazy && (merged.scope ?? 'singleton') === 'singleton');

/** Whether a concrete parent is made in just the same way, and so has reported any fault of it. */
function repeatsParent({ scope, bean }: CallSite, merged: Merged): boolean {
  const addsNothing = !bean.className && !bean.factoryMethod && !bean.factoryBean && bean.arguments.length === 0;
  return (
    addsNothing &&
    merged.parent !== undefined &&
    merged.parent.bean.autowire === bean.autowire &&
    !mergedOf(scope.analysis, merged.parent).isAbstract
  );
}

const isOwnFault = (call: CallSite, merged: Merged): boolean =>
  !merged.isAbstract && !merged.isIncomplete && !repeatsParent(call, merged);

function byConstructor(call: CallSite, merged: Merged, className: Written<Text>): Construction {
  const { scope, bean } = call;
  const isMadeHere = bean.className !== undefined && !merged.isAbstract && !(bean.parent && merged.isIncomplete);
  const found = resolveClass({ ...scope, file: className.file }, className, isMadeHere ? 'new' : 'named');
  if (!found || found.obstacle()) {
    if (found && !bean.className && isOwnFault(call, merged))
      addFault(scope, bean.anchor, { kind: 'inherited-class', class: found });
    return unknown(call);
  }
  const signatures = found.constructors();
  const isAutodetected = bean.autowire === 'autodetect' && !signatures.some(takesNoArguments);
  const own = { ...call, isAutowired: call.isAutowired || isAutodetected };
  const isCertain =
    isOwnFault(call, merged) && (call.arguments.length === 0 || found.instanceType()?.isPartlyUnknown() !== true);
  const { signature, arguments: resolved } = resolveCall(own, `new ${found.className}`, signatures, isCertain);
  return signature ? { kind: 'new', class: found, arguments: resolved } : { kind: 'unknown', arguments: resolved };
}

function byFactory(call: CallSite, merged: Merged, method: Written<Text>): Construction {
  const { scope, bean } = call;
  const factory = factoryOf(scope, merged);
  if (merged.factoryBean && merged.className)
    resolveClass({ ...scope, file: merged.className.file }, merged.className, 'named');
  if (factory.class?.obstacle() === 'interface' && isOwnFault(call, merged))
    addFault(scope, bean.anchor, { kind: 'inherited-class', class: factory.class });
  const member = factory.owner && resolveMethod({ ...scope, file: method.file }, method, 'factory', [factory.owner]);
  if (!member || member.type().isAny) return unknown(call);
  const { signature, arguments: resolved } = resolveCall(
    call,
    member.name,
    signaturesOf(member),
    isOwnFault(call, merged),
  );
  if (!signature) return { kind: 'unknown', arguments: resolved };
  const made = { method: member.name, isAsync: isAsync(signature), arguments: resolved };
  if (made.isAsync && !isEager(bean, merged) && !merged.isAbstract)
    addFault({ ...scope, file: method.file }, method, { kind: 'late-async', method: member.name });
  if (factory.reference) return { kind: 'instance', factory: factory.reference, ...made };
  return factory.class ? { kind: 'static', class: factory.class, ...made } : { kind: 'unknown', arguments: resolved };
}

function byDefinition(call: CallSite, merged: Merged, className: Written<Text>): Construction {
  const scope = { ...call.scope, file: className.file };
  const found = resolveClass(scope, className, 'new');
  const instance = found?.obstacle() ? undefined : found?.instanceType();
  const assignments = resolveAssignments(call.scope, merged.customProperties, instance, false, call.inner);
  if (!found || !instance) return unknown(call);
  const getObject = getObjectOf(instance);
  if (!getObject && !instance.isPartlyUnknown()) addFault(scope, className, { kind: 'no-get-object', class: found });
  const { signature } = resolveCall(
    { ...call, arguments: [] },
    `new ${found.className}`,
    found.constructors(),
    isOwnFault(call, merged),
  );
  return getObject && signature
    ? { kind: 'definition', class: found, assignments, isAsync: isAsync(getObject) }
    : unknown(call);
}

const callSiteOf = (scope: Scope, bean: BeanDefinition, merged: Merged, inner: ResolveInner): CallSite => ({
  scope,
  bean,
  inner,
  arguments: merged.arguments,
  isAutowired: bean.autowire === 'constructor',
});

export function chooseOverload(
  scope: Scope,
  signatures: readonly Signature[],
  inner: ResolveInner,
): Signature | undefined {
  const { analysis, bean, context } = scope;
  return (
    bean && chooseBinding(callSiteOf(scope, bean, mergedOf(analysis, { bean, context }), inner), signatures)?.signature
  );
}

export function resolveConstruction(
  scope: Scope,
  bean: BeanDefinition,
  merged: Merged,
  inner: ResolveInner,
): Construction {
  if (bean.value)
    return { kind: 'value', value: resolveValue(scope, { file: bean.file, value: bean.value }, undefined, inner) };
  const call = callSiteOf(scope, bean, merged, inner);
  const { definitionClass, factoryBean, factoryMethod, className } = merged;
  if (definitionClass) return byDefinition(call, merged, definitionClass);
  // Spring's reader accepts each of these; they fail only when the bean is made, which may be never.
  const mustStart = isOwnFault(call, merged) && !scope.analysis.conventions.toleratesUnmakeable;
  const [custom] = bean.customProperties;
  if (custom && mustStart) addFault(scope, custom.path, { kind: 'no-definition-class' });
  if (!factoryBean && !className) {
    if (mustStart) addFault(scope, bean.anchor, { kind: 'no-class' });
    return unknown(call);
  }
  if (factoryMethod) return byFactory(call, merged, factoryMethod);
  if (className && !factoryBean) return byConstructor(call, merged, className);
  factoryOf(scope, merged);
  if (mustStart) addFault(scope, bean.anchor, { kind: 'no-factory-method' });
  return unknown(call);
}
