/** Matches a bean's arguments to the parameters of a constructor or factory method. */
import { simpleNameOf, type BeanDefinition } from '../../model/definitions.js';
import { placeOf } from '../../base/text.js';
import type { Parameter, Signature } from '../../types/model.js';
import { addFault, addSite, type Scope } from '../analysis.js';
import { wireByType } from './autowire.js';
import { noFindings } from '../findings.js';
import type { MergedArgument } from '../inheritance.js';
import type { ResolvedArgument } from '../resolved.js';
import { fits, resolveValue, type ResolveInner } from '../values/values.js';

export interface CallSite {
  readonly scope: Scope;
  readonly bean: BeanDefinition;
  readonly arguments: readonly MergedArgument[];
  readonly isAutowired: boolean;
  readonly inner: ResolveInner;
}

/** The argument for each position. */
interface Binding {
  readonly signature: Signature;
  readonly slots: readonly (MergedArgument | undefined)[];
}

const JAVA_NUMBERS = new Set(['int', 'integer', 'long', 'short', 'byte', 'float', 'double']);

function parameterAt(parameters: readonly Parameter[], position: number): Parameter | undefined {
  const last = parameters.at(-1);
  return parameters[position] ?? (last?.isRest ? last : undefined);
}

function hasTypeName({ type }: Parameter, written: string): boolean {
  const name = simpleNameOf(written).toLowerCase();
  const own = type.nonNullable().text().toLowerCase();
  return own === written.toLowerCase() || own.replace(/<.*/, '') === (JAVA_NUMBERS.has(name) ? 'number' : name);
}

const isBean = ({ value }: MergedArgument): boolean => value.kind === 'reference' || value.kind === 'bean';

/** With `byType`, a bean takes the first free parameter that it fits, as in Spring. */
function bind(call: CallSite, signature: Signature, byType: boolean): Binding | undefined {
  const parameters = signature.parameters();
  const slots: (MergedArgument | undefined)[] = [];
  const firstFree = (accepts: (parameter: Parameter) => boolean): number => {
    for (let position = 0, parameter; (parameter = parameterAt(parameters, position)); position++) {
      if (!slots[position] && accepts(parameter)) return position;
      if (position >= Math.max(slots.length, parameters.length)) break;
    }
    return -1;
  };
  const positionOf = (argument: MergedArgument): number => {
    const { index, name, type } = argument;
    if (index !== undefined)
      return index < parameters.length + call.arguments.length && parameterAt(parameters, index) ? index : -1;
    if (name) return firstFree((parameter) => parameter.name === name.text);
    const typed = type ? firstFree((parameter) => hasTypeName(parameter, type.text)) : -1;
    if (typed >= 0) return typed;
    const isMatched = byType && (isBean(argument) || call.isAutowired);
    return firstFree((parameter) => !isMatched || fits(call.scope, argument, parameter.type, call.inner));
  };
  const rankOf = (argument: MergedArgument): number =>
    argument.index !== undefined ? 0 : argument.name ? 1 : argument.type ? 2 : byType && isBean(argument) ? 3 : 4;
  for (const argument of call.arguments.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const position = positionOf(argument);
    if (position < 0 || slots[position]) return undefined;
    slots[position] = argument;
  }
  return {
    signature,
    slots: Array.from(
      { length: Math.max(slots.length, parameters.filter(({ isRest }) => !isRest).length) },
      (_, position) => slots[position],
    ),
  };
}

function missingOf(call: CallSite, { signature, slots }: Binding): Parameter[] {
  const isWired = ({ type, name }: Parameter): boolean =>
    call.isAutowired && wireByType({ ...call.scope, findings: noFindings() }, call.bean, type, name) !== 'none';
  return slots.flatMap((argument, position) => {
    const parameter = parameterAt(signature.parameters(), position);
    return !argument && parameter && (!parameter.isOptional || parameter.isRest) && !isWired(parameter)
      ? [parameter]
      : [];
  });
}

function allFit({ scope, inner }: CallSite, { signature, slots }: Binding): boolean {
  return slots.every((argument, position) => {
    const parameter = parameterAt(signature.parameters(), position);
    return !argument || (parameter !== undefined && fits(scope, argument, parameter.type, inner));
  });
}

function namesItsTypes({ signature, slots }: Binding): boolean {
  return slots.every((argument, position) => {
    const parameter = parameterAt(signature.parameters(), position);
    return !argument?.type || (parameter !== undefined && hasTypeName(parameter, argument.type.text));
  });
}

/** The first overload that takes the arguments; else the only one that takes their number, whose faults are then told. */
export function chooseBinding(call: CallSite, overloads: readonly Signature[]): Binding | undefined {
  // Autowiring fills as many parameters as it can.
  const signatures = call.isAutowired
    ? overloads.toSorted((a, b) => b.parameters().length - a.parameters().length)
    : overloads;
  const complete = (byType: boolean): Binding[] =>
    signatures
      .flatMap((signature) => bind(call, signature, byType) ?? [])
      .filter((binding) => missingOf(call, binding).length === 0);
  const inOrder = complete(false);
  const mayReorder = call.isAutowired
    ? call.arguments.length > 0
    : call.arguments.length > 1 && call.arguments.some(isBean);
  if (inOrder.length === 1 && !mayReorder) return inOrder[0];
  const preferred = [...inOrder.filter(namesItsTypes), ...inOrder];
  const fitting =
    preferred.find((binding) => allFit(call, binding)) ??
    (mayReorder ? complete(true).find((binding) => allFit(call, binding)) : undefined);
  return fitting ?? (inOrder.length === 1 ? inOrder[0] : undefined);
}

const slotOf = (parameter: Parameter | undefined): string =>
  parameter ? `parameter '${parameter.name}'` : 'an argument';

export function resolveUnbound({ scope, arguments: given, inner }: CallSite): ResolvedArgument[] {
  return given.map((argument) => ({
    parameter: undefined,
    value: resolveValue(
      { ...scope, slot: argument.name ? `parameter '${argument.name.text}'` : slotOf(undefined) },
      argument,
      undefined,
      inner,
    ),
    place: placeOf(argument.file, argument),
    isNamed: argument.name !== undefined,
  }));
}

function resolveBound(call: CallSite, { signature, slots }: Binding): ResolvedArgument[] {
  const resolved = slots.map((argument, position): ResolvedArgument => {
    const parameter = parameterAt(signature.parameters(), position);
    const scope = { ...call.scope, slot: slotOf(parameter) };
    if (argument) {
      const value = resolveValue(scope, argument, parameter?.type, call.inner);
      return { parameter, value, place: placeOf(argument.file, argument), isNamed: argument.name !== undefined };
    }
    const wired = call.isAutowired && parameter ? wireByType(scope, call.bean, parameter.type, parameter.name) : 'none';
    const unknown = {
      ...placeOf(call.bean.file, call.bean.anchor),
      kind: 'opaque',
      what: `autowiring of ${scope.slot}`,
      type: undefined,
    } as const;
    const value = typeof wired === 'object' ? wired : parameter?.isOptional ? undefined : unknown;
    return { parameter, value, place: undefined, isNamed: false };
  });
  return resolved.slice(0, resolved.findLastIndex(({ value }) => value !== undefined) + 1);
}

/** The one overload that has room for the arguments, though it needs more. */
function closestBinding(call: CallSite, signatures: readonly Signature[]): Binding | undefined {
  const bindings = signatures.flatMap((signature) => bind(call, signature, false) ?? []);
  return bindings.length === 1 ? bindings[0] : undefined;
}

/** `isCertain`: a mismatch is this bean's own, proven fault. */
export function resolveCall(
  call: CallSite,
  callee: string,
  signatures: readonly Signature[],
  isCertain: boolean,
): { signature: Signature | undefined; arguments: ResolvedArgument[] } {
  const { scope, bean } = call;
  const chosen = chooseBinding(call, signatures);
  const binding = chosen ?? closestBinding(call, signatures);
  let hasWrongName = false;
  for (const { name, file } of call.arguments) {
    if (!name) continue;
    const parameters = (chosen ? [chosen.signature] : signatures).flatMap((signature) => signature.parameters());
    const parameter = parameters.find((candidate) => candidate.name === name.text);
    hasWrongName ||= !parameter && !chosen;
    addSite({ ...scope, file }, name, {
      kind: 'parameter',
      name: name.text,
      signatures,
      parameter,
      isCertain: isCertain && name.text !== '',
    });
  }
  if (!chosen && isCertain && !hasWrongName) {
    const missing = binding ? missingOf(call, binding) : [];
    addFault(scope, bean.anchor, { kind: 'no-overload', callee, signatures, given: call.arguments.length, missing });
  }
  if (chosen) return { signature: chosen.signature, arguments: resolveBound(call, chosen) };
  // The arguments may sit at the wrong parameters, so their types serve completion but prove nothing.
  const sitesOnly = { ...call, scope: { ...scope, findings: { ...noFindings(), sites: scope.findings.sites } } };
  return { signature: undefined, arguments: binding ? resolveBound(sitesOnly, binding) : resolveUnbound(call) };
}
