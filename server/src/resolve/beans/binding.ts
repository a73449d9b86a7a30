/** Matches a bean's arguments to the parameters of a constructor, function or factory method. */
import type { BeanDefinition } from '../../model/definitions.js';
import { NONE } from '../../base/collections.js';
import type { Parameter, Signature, Type } from '../../types/model.js';
import type { Scope } from '../analysis.js';
import { noFindings } from '../findings.js';
import type { MergedArgument } from '../inheritance.js';
import { fillsRest, fits, tryValue } from '../values/fitting.js';
import type { ResolveInner } from '../values/job.js';
import { holderOfKey, likeliestFirst, membersMeant, type GivenKey } from '../values/unions.js';
import { wireByType } from './autowire.js';
import { optionNamed, optionsOf, optionTypesOf } from './options.js';
import { hasExpression } from '../placeholders.js';

export interface CallSite {
  readonly scope: Scope;
  readonly bean: BeanDefinition;
  readonly arguments: readonly MergedArgument[];
  /** `assumed`: only the type of the call is wanted, which must not wait for that of every bean. */
  readonly autowiring: 'none' | 'real' | 'assumed';
  readonly inner: ResolveInner;
}

export interface Filling {
  readonly argument: MergedArgument;
  readonly parameter: Parameter;
}

/** The named arguments that together make the object for one parameter. */
export interface Options {
  readonly position: number;
  readonly owner: Type;
  readonly fillings: readonly Filling[];
}

export interface Binding {
  readonly signature: Signature;
  /** The argument for each position. */
  readonly slots: readonly (MergedArgument | undefined)[];
  readonly options: Options | undefined;
}

export function parameterAt(parameters: readonly Parameter[], position: number): Parameter | undefined {
  const last = parameters.at(-1);
  return parameters[position] ?? (last?.isRest ? last : undefined);
}

/** Text could become anything, so it stays where it is written. */
const hasOwnType = ({ value }: MergedArgument): boolean =>
  value.kind === 'text'
    ? hasExpression(value.text.text)
    : value.kind === 'reference' || value.kind === 'bean' || 'items' in value || 'entries' in value;

const asKey = ({ scope, inner }: CallSite, argument: MergedArgument): GivenKey => ({
  name: argument.name?.text ?? '',
  fits: (type) => fits(scope, argument, type, inner),
});

const isOptionAmong = (parameters: readonly Parameter[], { name, index }: MergedArgument): boolean =>
  name !== undefined &&
  index === undefined &&
  !parameters.some((parameter) => parameter.name === name.text || parameter.isNameless);

/** Each way in which these arguments can be the keys of one object. */
function optionsFor(call: CallSite, parameters: readonly Parameter[], named: readonly MergedArgument[]): Options[] {
  const given = named.map((argument) => ({ ...asKey(call, argument), argument }));
  return parameters.flatMap((holder, position) => {
    const members = membersMeant(optionTypesOf(holder), given);
    return likeliestFirst(members, given).flatMap((owner) => {
      const fillings = given.flatMap((key) => {
        const parameter = optionNamed(holder, holderOfKey(owner, members, given, key), key.name);
        return parameter ? [{ argument: key.argument, parameter }] : [];
      });
      return fillings.length === named.length ? [{ position, owner, fillings }] : [];
    });
  });
}

/** The options types, of any overload, that a discriminant among the named arguments speaks against. */
export function optionTypesRuledOut(call: CallSite, signatures: readonly Signature[]): readonly Type[] {
  const parameters = call.arguments.length > 1 ? signatures.flatMap((signature) => signature.parameters()) : NONE;
  const named = call.arguments.filter((argument) => isOptionAmong(parameters, argument));
  if (named.length < 2) return NONE;
  const all = parameters.flatMap(optionTypesOf);
  const meant = membersMeant(
    all,
    named.map((argument) => asKey(call, argument)),
  );
  return all.filter((type) => !meant.includes(type));
}

/** With `byType`, a bean or collection takes the first free parameter that it fits, as in Spring. */
function place(
  call: CallSite,
  signature: Signature,
  given: readonly MergedArgument[],
  options: Options | undefined,
  byType: boolean,
): Binding[] {
  const parameters = signature.parameters();
  const slots: (MergedArgument | undefined)[] = [];
  const isFree = (position: number): boolean => !slots[position] && position !== options?.position;
  const firstFree = (accepts: (parameter: Parameter) => boolean): number => {
    for (let position = 0, parameter; (parameter = parameterAt(parameters, position)); position++) {
      if (isFree(position) && accepts(parameter)) return position;
      if (position >= Math.max(slots.length, parameters.length)) break;
    }
    return -1;
  };
  const positionOf = (argument: MergedArgument): number => {
    const { index, name, type } = argument;
    if (index !== undefined)
      return index < parameters.length + call.arguments.length && parameterAt(parameters, index) ? index : -1;
    if (name && !parameters.some(({ isNameless }) => isNameless))
      return firstFree((parameter) => parameter.name === name.text);
    const typed = type ? firstFree((parameter) => parameter.hasTypeName(type.text)) : -1;
    if (typed >= 0) return typed;
    const isMatched = byType && (hasOwnType(argument) || call.autowiring !== 'none');
    return firstFree(
      (parameter) => !isMatched || fits(call.scope, argument, slotTypeOf(call, { argument, parameter }), call.inner),
    );
  };
  const rankOf = (argument: MergedArgument): number =>
    argument.index !== undefined ? 0 : argument.name ? 1 : argument.type ? 2 : byType && hasOwnType(argument) ? 3 : 4;
  // A bean of unknown type fits anywhere, and must not take the one place of another.
  const choicesOf = (argument: MergedArgument): number =>
    rankOf(argument) === 3
      ? parameters.filter((parameter) => fits(call.scope, argument, parameter.type, call.inner)).length
      : 0;
  const choices = new Map(given.map((argument) => [argument, choicesOf(argument)]));
  for (const argument of given.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || (choices.get(a) ?? 0) - (choices.get(b) ?? 0),
  )) {
    const position = positionOf(argument);
    if (position < 0 || !isFree(position)) return [];
    slots[position] = argument;
  }
  const length = Math.max(slots.length, parameters.filter(({ isRest }) => !isRest).length);
  return [{ signature, options, slots: Array.from({ length }, (_, position) => slots[position]) }];
}

export function bindingsOf(call: CallSite, signature: Signature, byType = false): Binding[] {
  const parameters = signature.parameters();
  const isOption = (argument: MergedArgument): boolean => isOptionAmong(parameters, argument);
  const named = call.arguments.filter(isOption);
  if (named.length === 0) return place(call, signature, call.arguments, undefined, byType);
  const others = call.arguments.filter((argument) => !isOption(argument));
  return optionsFor(call, parameters, named).flatMap((options) => place(call, signature, others, options, byType));
}

/** That of the parameter, or where a list stands for all the items of a rest parameter, that of the list. */
export function slotTypeOf({ scope, inner }: CallSite, { argument, parameter: { type, listType } }: Filling): Type {
  return listType && fillsRest(scope, argument, type, listType, inner) ? listType : type;
}

export function fillingsOf({ signature, slots, options }: Binding): Filling[] {
  const positional = slots.flatMap((argument, position) => {
    const parameter = parameterAt(signature.parameters(), position);
    return argument && parameter ? [{ argument, parameter }] : [];
  });
  return options ? [...positional, ...options.fillings] : positional;
}

/** The keys of an options object that no argument names. */
export const unnamedOptionsOf = ({ owner, fillings }: Omit<Options, 'position'>): Parameter[] =>
  optionsOf(owner).filter(({ name }) => !fillings.some(({ parameter }) => parameter.name === name));

export function isWired({ autowiring, scope, bean }: CallSite, { type, name }: Parameter): boolean {
  if (autowiring !== 'real') return autowiring === 'assumed';
  // A file that is out of sight may define the bean.
  return (
    scope.analysis.conventions.hasUnseenFiles ||
    wireByType({ ...scope, findings: noFindings() }, bean, type, name) !== 'none'
  );
}

/** The object that is made key by key for a parameter, if one is. */
export function optionsAt(call: CallSite, { signature, options }: Binding, position: number): Options | undefined {
  if (options?.position === position) return options;
  const parameter = signature.parameters()[position];
  const [owner] =
    call.autowiring === 'real' && parameter?.isDestructured && !isWired(call, parameter)
      ? optionTypesOf(parameter)
      : [];
  return owner && { position, owner, fillings: [] };
}

export function missingOf(call: CallSite, binding: Binding): Parameter[] {
  return binding.slots.flatMap((argument, position) => {
    const parameter = parameterAt(binding.signature.parameters(), position);
    if (argument || !parameter) return [];
    const options = optionsAt(call, binding, position);
    if (!options) return (!parameter.isOptional || parameter.isRest) && !isWired(call, parameter) ? [parameter] : [];
    if (options.fillings.length === 0 && parameter.isOptional) return [];
    return unnamedOptionsOf(options).filter(
      (key) => !key.isOptional && !(parameter.isDestructured && isWired(call, key)),
    );
  });
}

export const allFit = (call: CallSite, binding: Binding): boolean =>
  fillingsOf(binding).every((filling) => fits(call.scope, filling.argument, slotTypeOf(call, filling), call.inner));

const namesItsTypes = (binding: Binding): boolean =>
  fillingsOf(binding).every(({ argument: { type }, parameter }) => !type || parameter.hasTypeName(type.text));

/** Those whose only faults lie inside collections or among options, which is then the thing to tell. The fewest first. */
export function nearMissesAmong(call: CallSite, bindings: readonly Binding[]): Binding[] {
  const scored = bindings.flatMap((binding) => {
    const trials = fillingsOf(binding).map((filling) => {
      const { faults, isWrongForm } = tryValue(call.scope, filling.argument, slotTypeOf(call, filling), call.inner);
      return { faults, isWrongForm: isWrongForm && !binding.options?.fillings.includes(filling) };
    });
    const faults = trials.reduce((sum, trial) => sum + trial.faults, 0);
    return trials.some(({ isWrongForm }) => isWrongForm) ? [] : [{ binding, faults }];
  });
  return scored.toSorted((a, b) => a.faults - b.faults).map(({ binding }) => binding);
}

/** Those that leave no parameter without a value, in the order in which they are tried. */
export function completeBindings(call: CallSite, overloads: readonly Signature[], byType = false): Binding[] {
  // Autowiring fills as many parameters as it can.
  const signatures =
    call.autowiring === 'none'
      ? overloads
      : overloads.toSorted((a, b) => b.parameters().length - a.parameters().length);
  return signatures
    .flatMap((signature) => bindingsOf(call, signature, byType))
    .filter((binding) => missingOf(call, binding).length === 0);
}

/** The first overload that takes the arguments; else the one that was meant, whose faults are then told. */
export function chooseBinding(call: CallSite, overloads: readonly Signature[]): Binding | undefined {
  const inOrder = completeBindings(call, overloads);
  const mayReorder =
    call.autowiring === 'none'
      ? call.arguments.length > 1 && call.arguments.some(hasOwnType)
      : call.arguments.length > 0;
  if (inOrder.length === 1 && !mayReorder) return inOrder[0];
  const preferred = new Set([...inOrder.filter(namesItsTypes), ...inOrder]);
  const fitting = [...preferred].find((binding) => allFit(call, binding));
  if (fitting) return fitting;
  const [nearMiss] = nearMissesAmong(call, inOrder);
  // A map with a wrong key stays where it is, though another parameter may take anything.
  const staysInOrder =
    !mayReorder || (nearMiss !== undefined && call.arguments.some(({ value }) => 'entries' in value));
  const reordered = staysInOrder
    ? undefined
    : completeBindings(call, overloads, true).find((binding) => allFit(call, binding));
  return reordered ?? (inOrder.length === 1 ? inOrder[0] : nearMiss);
}
