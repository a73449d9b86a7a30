/** A bean's arguments, each resolved for the parameter that it goes to. */
import { placeOf } from '../../base/text.js';
import type { CallResult, Parameter, Signature } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import { addFault, addSite, type Scope } from '../analysis.js';
import { noFindings } from '../findings.js';
import type { ResolvedArgument, ResolvedEntry, ResolvedValue } from '../resolved.js';
import { givenKeyOf } from '../values/fields.js';
import type { Job } from '../values/job.js';
import { offerKeysOf } from '../values/trials.js';
import { membersMeant } from '../values/unions.js';
import { resolveValue } from '../values/values.js';
import { wireByType } from './autowire.js';
import {
  allFit,
  bindingsOf,
  chooseBinding,
  completeBindings,
  fillingsOf,
  missingOf,
  nearMissesAmong,
  optionsAt,
  optionTypesRuledOut,
  parameterAt,
  slotTypeOf,
  unnamedOptionsOf,
  type Binding,
  type CallSite,
  type Options,
} from './binding.js';
import { findNameable } from './options.js';

const slotOf = (parameter: Parameter | undefined): string =>
  parameter ? (parameter.isDestructured ? 'the options' : `parameter '${parameter.name}'`) : 'an argument';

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
    isSpread: false,
  }));
}

/** What autowiring gives. `undefined` leaves an optional parameter out. */
function wiredValue(
  { autowiring, bean }: CallSite,
  scope: Scope,
  parameter: Parameter | undefined,
): ResolvedValue | undefined {
  const wired = autowiring === 'real' && parameter ? wireByType(scope, bean, parameter.type, parameter.name) : 'none';
  if (typeof wired === 'object') return wired;
  return parameter?.isOptional
    ? undefined
    : { ...placeOf(bean.file, bean.anchor), kind: 'opaque', what: `autowiring of ${scope.slot}`, type: undefined };
}

function resolveOptions(call: CallSite, holder: Parameter, options: Options): ResolvedArgument {
  const { bean, inner } = call;
  const anchor = placeOf(bean.file, bean.anchor);
  const scopeFor = ({ name }: Parameter): Scope => ({ ...call.scope, slot: `option '${name}'` });
  const entryOf = ({ name }: Parameter, value: ResolvedValue | undefined): ResolvedEntry[] => {
    const key = {
      ...anchor,
      kind: 'text',
      type: undefined,
      text: { ...bean.anchor, text: name },
      expanded: name,
    } as const;
    return value ? [{ key, value }] : [];
  };
  const named = options.fillings.flatMap(({ argument, parameter }) =>
    entryOf(parameter, resolveValue(scopeFor(parameter), argument, parameter.type, inner)),
  );
  const wired = (holder.isDestructured ? unnamedOptionsOf(options) : []).flatMap((key) =>
    entryOf(key, wiredValue(call, scopeFor(key), key)),
  );
  const [first] = options.fillings;
  const isLeftOut = !first && holder.isOptional && wired.some(({ value }) => value.kind === 'opaque');
  return {
    parameter: holder,
    value: isLeftOut
      ? undefined
      : { ...anchor, kind: 'entries', as: 'object', type: options.owner, entries: [...named, ...wired] },
    place: first && placeOf(first.argument.file, first.argument),
    isNamed: true,
    isSpread: false,
  };
}

export function resolveBound(call: CallSite, binding: Binding): ResolvedArgument[] {
  const resolved = binding.slots.map((argument, position): ResolvedArgument => {
    const parameter = parameterAt(binding.signature.parameters(), position);
    const options = argument ? undefined : optionsAt(call, binding, position);
    if (options && parameter) return resolveOptions(call, parameter, options);
    const scope = { ...call.scope, slot: slotOf(parameter) };
    if (!argument)
      return {
        parameter,
        value: wiredValue(call, scope, parameter),
        place: undefined,
        isNamed: false,
        isSpread: false,
      };
    const type = parameter && slotTypeOf(call, { argument, parameter });
    return {
      parameter,
      value: resolveValue(scope, argument, type, call.inner),
      place: placeOf(argument.file, argument),
      isNamed: argument.name !== undefined,
      isSpread: type !== parameter?.type,
    };
  });
  return resolved.slice(0, resolved.findLastIndex(({ value }) => value !== undefined) + 1);
}

/** The one overload that has room for the arguments, though it needs more. Of several, the one that needs least. */
function closestBinding(call: CallSite, signatures: readonly Signature[]): Binding | undefined {
  const bindings = signatures.flatMap((signature) => bindingsOf(call, signature));
  const withOptions = bindings.filter(({ options }) => options);
  const countOf = (binding: Binding): number => missingOf(call, binding).length;
  return bindings.length === 1 ? bindings[0] : withOptions.toSorted((a, b) => countOf(a) - countOf(b))[0];
}

/** A key that is being typed may belong to any of the overloads that are still possible. */
function offerKeysOfOthers(call: CallSite, signatures: readonly Signature[], chosen: Binding): void {
  if (signatures.length < 2 || !call.arguments.some(({ value }) => 'entries' in value) || allFit(call, chosen)) return;
  const fillings = nearMissesAmong(call, completeBindings(call, signatures)).flatMap(fillingsOf);
  for (const argument of call.arguments) {
    const types = fillings.filter((one) => one.argument === argument).map((one) => slotTypeOf(call, one));
    const resolve: Job['resolve'] = (scope, layer, type) => resolveValue(scope, layer, type, call.inner);
    const entries = 'entries' in argument.value ? argument.value.entries : [];
    const given = entries.flatMap(
      (entry) => givenKeyOf({ scope: call.scope, resolve }, { ...entry, file: argument.file }) ?? [],
    );
    for (const type of membersMeant(types.flatMap(alternativesOf), given))
      offerKeysOf(call.scope, type, (trial) => resolve(trial, argument, type));
  }
}

export interface Callee {
  /** As messages write it. */
  readonly label: string;
  readonly signatures: readonly Signature[];
  /** Whether a mismatch is this bean's own, proven fault. */
  readonly isCertain: () => boolean;
  readonly misfit?: CallResult['misfit'];
  readonly needsAnnotations?: boolean;
}

export function resolveCall(
  call: CallSite,
  { label, signatures, isCertain, misfit, needsAnnotations }: Callee,
): { signature: Signature | undefined; arguments: ResolvedArgument[] } {
  const { scope, bean } = call;
  const chosen = chooseBinding(call, signatures);
  const ruledOut = optionTypesRuledOut(call, signatures);
  const wronglyNamed = call.arguments.filter((argument) => {
    const { name, file } = argument;
    if (!name) return false;
    const parameter =
      chosen?.options?.fillings.find((filling) => filling.argument === argument)?.parameter ??
      findNameable({ signatures: chosen ? [chosen.signature] : signatures, ruledOut }, name.text);
    const isProven = !parameter && name.text !== '' && isCertain();
    addSite({ ...scope, file }, name, {
      kind: 'parameter',
      name: name.text,
      signatures,
      ruledOut,
      parameter,
      isCertain: isProven,
    });
    return !parameter;
  });
  if (chosen) {
    const resolved = resolveBound(call, chosen);
    offerKeysOfOthers(call, signatures, chosen);
    if (misfit && allFit(call, chosen) && isCertain()) {
      const culprit = misfit.position === undefined ? undefined : resolved[misfit.position]?.value;
      addFault({ ...scope, file: culprit?.file ?? bean.file }, culprit ?? bean.anchor, {
        kind: 'misfit',
        callee: label,
        reason: misfit.reason,
      });
    }
    return { signature: chosen.signature, arguments: resolved };
  }
  const rest = { ...call, arguments: call.arguments.filter((argument) => !wronglyNamed.includes(argument)) };
  const binding = closestBinding(rest, signatures);
  if (wronglyNamed.length === 0 && isCertain()) {
    const missing = binding ? missingOf(call, binding) : [];
    addFault(scope, bean.anchor, {
      kind: 'no-overload',
      callee: label,
      signatures,
      given: call.arguments.length,
      missing,
      needsAnnotations,
    });
  }
  if (!binding) return { signature: undefined, arguments: resolveUnbound(call) };
  // The arguments may sit at the wrong parameters, so their types serve completion but prove nothing.
  const sitesOnly = { ...rest, scope: { ...scope, findings: { ...noFindings(), sites: scope.findings.sites } } };
  return {
    signature: undefined,
    arguments: [...resolveBound(sitesOnly, binding), ...resolveUnbound({ ...call, arguments: wronglyNamed })],
  };
}
