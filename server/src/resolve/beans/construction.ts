/** How a bean comes to be. */
import type { BeanDefinition } from '../../model/definitions.js';
import { placeOf } from '../../base/text.js';
import type { BeanClass, Obstacle } from '../../types/classes.js';
import { collectionOf } from '../../contexts/inheritance.js';
import { addFault, type Scope } from '../analysis.js';
import { resolveCall, resolveUnbound, type Callee } from './arguments.js';
import type { CallSite } from './binding.js';
import { callSiteOf } from './call-result.js';
import { resolveAssignments } from './assignments.js';
import { factoryOf, invokedTypeOf } from './bean-types.js';
import { isAsync, resolveClass, resolveMethod, signaturesOf, takesNoArguments } from './classes.js';
import { mergedOf, type Merged, type Written } from '../inheritance.js';
import type { BeanType, Construction, ResolvedArgument } from '../resolved.js';
import type { ResolveInner } from '../values/job.js';
import { resolveValue } from '../values/values.js';
import type { Text } from '../../base/text.js';
import { injectedConstructorsOf } from './injected-constructors.js';
import type { Invocation } from './invocation.js';
import { refusalOf, resolveInvocationParts } from './invocation-parts.js';
import { noFindings } from '../findings.js';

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

function byConstructor(call: CallSite, merged: Merged, { misfit }: BeanType, found: BeanClass): Construction {
  const signatures = found.constructors();
  const isAutodetected = call.bean.autowire === 'autodetect' && !signatures.some(takesNoArguments);
  const isInSight = (): boolean =>
    found.showsAllConstructors?.() ?? (call.arguments.length === 0 || found.instanceType()?.isPartlyUnknown() !== true);
  const injected = injectedConstructorsOf(call, signatures);
  const autowiring = injected?.isOn ? 'assumed' : isAutodetected ? 'real' : call.autowiring;
  const { signature, arguments: resolved } = resolveCall(
    { ...call, autowiring },
    {
      label: `new ${found.className}`,
      signatures: injected?.signatures ?? signatures,
      isCertain: () => isOwnFault(call, merged) && isInSight() && !merged.isDecorated,
      misfit,
      needsAnnotations: injected !== undefined,
    },
  );
  return signature ? { kind: 'new', class: found, arguments: resolved } : { kind: 'unknown', arguments: resolved };
}

/** Calls a function or a factory method, whose name is `written`. `isAsync` is absent where no overload fits. */
function resolveProduction(
  call: CallSite,
  merged: Merged,
  { raw, misfit }: BeanType,
  written: Written<Text>,
  { label, signatures, isInSight = true }: Pick<Callee, 'label' | 'signatures'> & { readonly isInSight?: boolean },
): { isAsync: boolean | undefined; arguments: ResolvedArgument[] } {
  const scope = { ...call.scope, file: written.file };
  const isCertain = (): boolean => isOwnFault(call, merged) && isInSight;
  const { signature, arguments: resolved } = resolveCall(call, { label, signatures, isCertain, misfit });
  if (isAsync(signature) && !isEager(call.bean, merged) && !merged.isAbstract)
    addFault(scope, written, { kind: 'late-async', method: label });
  if (signature && !raw && !signature.isGeneric && signature.returnType().awaited().isAny)
    addFault(scope, written, { kind: 'untyped-result', name: label });
  return { isAsync: signature && isAsync(signature), arguments: resolved };
}

const obstacleOf = (scope: Scope, className: Written<Text>): Obstacle | undefined =>
  resolveClass({ ...scope, file: className.file, findings: noFindings() }, className, 'named')?.obstacle();

function byClassName(call: CallSite, merged: Merged, type: BeanType, className: Written<Text>): Construction {
  const { scope, bean } = call;
  // For lookup methods the container makes a subclass, or where interfaces exist at run time an implementation.
  const obstacle = merged.lookups.length > 0 ? obstacleOf(scope, className) : undefined;
  const isExcused = merged.isDecorated || obstacle === 'abstract' || obstacle === 'contract';
  const isMadeHere =
    bean.className !== undefined && !merged.isAbstract && !isExcused && !(bean.parent && merged.isIncomplete);
  const found = resolveClass({ ...scope, file: className.file }, className, isMadeHere ? 'new' : 'named');
  if (!found || (found.obstacle() && obstacle !== 'abstract')) {
    if (found && !bean.className && !isExcused && isOwnFault(call, merged))
      addFault(scope, bean.anchor, { kind: 'inherited-class', class: found });
    return unknown(call);
  }
  const making = found.making();
  if (making === 'new') return byConstructor(call, merged, type, found);
  if (making === 'call') {
    const callee = { label: found.className, signatures: found.staticType().signatures('call') };
    const { isAsync, arguments: resolved } = resolveProduction(call, merged, type, className, callee);
    return isAsync === undefined
      ? { kind: 'unknown', arguments: resolved }
      : { kind: 'function', class: found, isAsync, arguments: resolved };
  }
  const [surplus] = call.arguments;
  if (!surplus) {
    const place = placeOf(className.file, className);
    const value = {
      ...place,
      kind: 'constant',
      type: undefined,
      owner: found,
      field: undefined,
      actual: found.staticType(),
    } as const;
    return { kind: 'value', value };
  }
  if (isOwnFault(call, merged))
    addFault(scope, bean.anchor, { kind: 'constant-with-arguments', name: found.className });
  return unknown(call);
}

function byFactory(call: CallSite, merged: Merged, type: BeanType, method: Written<Text>): Construction {
  const { scope, bean } = call;
  const factory = factoryOf(scope, merged);
  if (merged.factoryBean && merged.className)
    resolveClass({ ...scope, file: merged.className.file }, merged.className, 'named');
  if (factory.class?.obstacle() === 'interface' && isOwnFault(call, merged))
    addFault(scope, bean.anchor, { kind: 'inherited-class', class: factory.class });
  const member = factory.owner && resolveMethod({ ...scope, file: method.file }, method, 'factory', [factory.owner]);
  if (!member || member.type().isAny) return unknown(call);
  // An ancestor that cannot be seen may have further overloads.
  const isInSight =
    !scope.analysis.conventions.hasUnseenFiles ||
    factory.owner?.missing() === 'proven' ||
    factory.owner?.missing() === 'likely';
  const callee = { label: member.name, signatures: signaturesOf(member), isInSight };
  const { isAsync, arguments: resolved } = resolveProduction(call, merged, type, method, callee);
  if (isAsync === undefined) return { kind: 'unknown', arguments: resolved };
  const made = { method: member.name, isAsync, arguments: resolved };
  if (factory.reference) return { kind: 'instance', factory: factory.reference, ...made };
  return factory.class ? { kind: 'static', class: factory.class, ...made } : { kind: 'unknown', arguments: resolved };
}

function byInvocation(call: CallSite, merged: Merged, type: BeanType, invocation: Invocation): Construction {
  const { method, unlisted } = invocation;
  const owner = invokedTypeOf(call.scope, invocation);
  const target = resolveInvocationParts(call, invocation, type.raw, isOwnFault(call, merged));
  const refusal = refusalOf(call.scope, invocation);
  if (refusal) {
    addFault({ ...call.scope, file: refusal.file }, refusal, { kind: 'not-compilable', what: refusal.what });
    const opaque = { ...refusal, kind: 'opaque', type: undefined } as const;
    return { kind: 'invocation', target: opaque, method: '', arguments: resolveUnbound(call) };
  }
  const member = owner && method && resolveMethod({ ...call.scope, file: method.file }, method, 'invocation', [owner]);
  if (
    !owner &&
    invocation.target &&
    target &&
    !merged.isAbstract &&
    target.kind !== 'reference' &&
    target.kind !== 'bean'
  )
    addFault({ ...call.scope, file: target.file }, target, {
      kind: 'not-compilable',
      what: "a 'targetObject' that is no bean",
    });
  if (!member || !target || member.type().isAny) return unknown(call);
  const isInSight = call.scope.analysis.conventions.isCompiled || (!unlisted && owner.missing() === 'proven');
  const callee = { label: member.name, signatures: signaturesOf(member), isInSight };
  const { isAsync, arguments: resolved } = resolveProduction(
    call,
    merged,
    { ...type, raw: type.exposed },
    method,
    callee,
  );
  return isAsync === undefined
    ? { kind: 'unknown', arguments: resolved }
    : { kind: 'invocation', target, method: member.name, arguments: resolved };
}

function byDefinition(call: CallSite, merged: Merged, className: Written<Text>): Construction {
  const scope = { ...call.scope, file: className.file };
  const found = resolveClass(scope, className, 'new');
  const instance = found?.obstacle() ? undefined : found?.instanceType();
  const assignments = resolveAssignments(call.scope, merged.customProperties, instance, false, call.inner);
  if (!found || found.obstacle()) return unknown(call);
  const getObject = instance?.productMethod();
  if (!getObject && !instance?.isPartlyUnknown()) addFault(scope, className, { kind: 'no-get-object', class: found });
  const { signature } = resolveCall(
    { ...call, arguments: [] },
    {
      label: `new ${found.className}`,
      signatures: found.constructors(),
      isCertain: () => getObject !== undefined && isOwnFault(call, merged),
    },
  );
  return getObject && signature
    ? { kind: 'definition', class: found, assignments, isAsync: isAsync(getObject) }
    : unknown(call);
}

export function resolveConstruction(
  scope: Scope,
  bean: BeanDefinition,
  merged: Merged,
  type: BeanType,
  inner: ResolveInner,
): Construction {
  const layer = merged.valueProperty ? collectionOf(merged) : bean.value && { file: bean.file, value: bean.value };
  for (const { path } of merged.valueProperty ? bean.properties : []) {
    if (path.text !== merged.valueProperty && !scope.analysis.conventions.toleratesUnmakeable)
      addFault(scope, path, { kind: 'not-a-value-property', name: merged.valueProperty ?? '' });
  }
  if (layer) return { kind: 'value', value: resolveValue(scope, layer, undefined, inner) };
  const call = callSiteOf(scope, bean, merged, inner);
  const { definitionClass, factoryBean, factoryMethod, className } = merged;
  if (bean.weaving) return unknown(call);
  if (definitionClass) return byDefinition(call, merged, definitionClass);
  if (merged.invocation) return byInvocation(call, merged, type, merged.invocation);
  // Spring's reader accepts each of these; they fail only when the bean is made, which may be never.
  const mustStart = isOwnFault(call, merged) && !scope.analysis.conventions.toleratesUnmakeable;
  const [custom] = bean.customProperties;
  if (custom && mustStart) addFault(scope, custom.path, { kind: 'no-definition-class' });
  if (!factoryBean && !className) {
    if (mustStart) addFault(scope, bean.anchor, { kind: 'no-class' });
    return unknown(call);
  }
  if (factoryMethod) return byFactory(call, merged, type, factoryMethod);
  if (className && !factoryBean) return byClassName(call, merged, type, className);
  factoryOf(scope, merged);
  if (mustStart) addFault(scope, bean.anchor, { kind: 'no-factory-method' });
  return unknown(call);
}
