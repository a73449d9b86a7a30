/** The properties of a `MethodInvokingFactoryBean`, but for its method and arguments. */
import { placeOf, type Place } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import { addFault, type Scope } from '../analysis.js';
import { noFindings } from '../findings.js';
import { resolveReference } from '../references.js';
import type { ResolvedValue } from '../resolved.js';
import { walkPath } from '../values/paths.js';
import { resolveValue } from '../values/values.js';
import type { CallSite } from './binding.js';
import { resolveClass } from './classes.js';
import type { Invocation } from './invocation.js';

function holdsList(scope: Scope, { unlisted }: Invocation): boolean {
  if (unlisted?.value.kind !== 'reference') return false;
  const { targets } = resolveReference({ ...scope, findings: noFindings() }, unlisted.value.name, 'reference');
  return targets.some(({ bean: { value } }) => value && 'items' in value);
}

/** What is settled only by running, where the call must be written now. */
export function refusalOf(scope: Scope, invocation: Invocation): (Place & { readonly what: string }) | undefined {
  const { unclear, unlisted, method } = invocation;
  if (unclear) return { ...placeOf(unclear.file, unclear.value), what: "a 'singleton' that is neither true nor false" };
  if (unlisted && holdsList(scope, invocation))
    return {
      ...placeOf(unlisted.file, unlisted.value),
      what: "'arguments' that are a bean; write the <list> in place",
    };
  const isVariable = method && (scope.context.hasPlaceholder(method.text) || method.text.includes('#{'));
  return isVariable ? { ...placeOf(method.file, method), what: 'a method that the start would choose' } : undefined;
}

function targetOf({ scope, inner }: CallSite, { target, className }: Invocation): ResolvedValue | undefined {
  const found = className && resolveClass({ ...scope, file: className.file }, className, target ? 'named' : 'value');
  if (target) return resolveValue({ ...scope, slot: "property 'targetObject'" }, target, undefined, inner);
  if (!found) return undefined;
  const place = placeOf(className.file, className);
  return { ...place, kind: 'constant', type: undefined, owner: found, field: undefined, actual: found.staticType() };
}

/** Gives the object or class whose method is called. `factory` is the type of the factory bean itself. */
export function resolveInvocationParts(
  call: CallSite,
  invocation: Invocation,
  factory: Type | undefined,
  isOwnFault: boolean,
): ResolvedValue | undefined {
  const { scope, bean } = call;
  const { properties, written, target, className, method } = invocation;
  if (written.className) resolveClass({ ...scope, file: written.className.file }, written.className, 'named');
  for (const { file, path } of properties) walkPath({ ...scope, file }, path, factory, 'write');
  const lacks =
    !target && !className ? "'targetObject', 'targetClass' or 'staticMethod'" : !method && "a method's name";
  // A misspelt property is reported as that.
  if (
    lacks &&
    isOwnFault &&
    properties.length === written.properties.length &&
    !scope.analysis.conventions.toleratesUnmakeable
  )
    addFault(scope, bean.anchor, { kind: 'incomplete-invocation', lacks });
  return targetOf(call, invocation);
}
