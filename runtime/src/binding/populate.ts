/** Puts fields into an object: through its properties, and through constructors where a class asks for that. */
import { instantiate, peek, writeStep } from '../beans/access.js';
import { assign } from '../beans/assignment.js';
import type { Converter } from '../beans/conversion.js';
import type { ParameterDescription, TypeDescriptions } from '../beans/descriptions.js';
import { emptyCollection, MAX_GROWTH_DEPTH, type Growth } from '../beans/growth.js';
import { PropertyError } from '../beans/property-error.js';
import { canRead, canWrite, propertyStep, type Origin, type ResolvedPath, type Step } from '../beans/steps.js';
import { descriptionOf, isNullish, typeName } from '../beans/types.js';
import { fieldValue } from './field-value.js';
import type { Field } from './fields.js';
import { assertNoGap, isList, refill } from './lists.js';

/** One run of binding. */
export interface Population {
  readonly types: TypeDescriptions;
  readonly converter: Converter;
  readonly growth: Growth;
  readonly replacesLists: boolean;
  fail(place: Origin, error: PropertyError): void;
  /** A constructor argument has no field. */
  miss(place: Origin): void;
  /** A field names a property that cannot be written. */
  skip(field: Field): void;
  hasFailed(place: Origin): boolean;
}

const stepsOf = ({ parents, last }: ResolvedPath): Step[] => [...parents, last];

/** The field as seen from the object that its first `count` steps lead to. */
const below = (field: Field, count: number): Field => ({ ...field, parents: field.parents.slice(count) });

function attempt<T>(run: Population, place: Origin, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PropertyError)) throw error;
    run.fail(place, error);
    return undefined;
  }
}

/** Lower indices first, so that no element is made up only to fill a gap. Otherwise the input's order is kept. */
function inIndexOrder(fields: readonly Field[]): Field[] {
  const indices = (field: Field): number[] =>
    stepsOf(field).flatMap((step) => (isList(step) ? [Number(step.key)] : []));
  return fields
    .map((field) => ({ field, key: indices(field) }))
    .sort((a, b) => {
      const at = a.key.findIndex((index, position) => index !== b.key[position]);
      return at < 0 ? a.key.length - b.key.length : (a.key[at] ?? 0) - (b.key[at] ?? -1);
    })
    .map(({ field }) => field);
}

/** The first object on the way that needs its constructor: it is missing, or the field is one of its fixed parts. */
function constructedPart(run: Population, bean: object, field: Field): ResolvedPath | undefined {
  const steps = stepsOf(field);
  for (const [at, step] of field.parents.entries()) {
    const description = descriptionOf(run.types, step.type);
    if (!description?.parameters?.length || description.abstract || !canWrite(step)) continue;
    const next = steps[at + 1] ?? field.last;
    const isFixed =
      description.parameters.some(({ name }) => name === next.key) &&
      (next === field.last ? !canWrite(next) : !canRead(next));
    if (isFixed || isNullish(peek(bean, steps.slice(0, at + 1)))) return { parents: steps.slice(0, at), last: step };
  }
  return undefined;
}

/** The path of the outermost array or set that a field sets, or sets a part of. */
function listOn(field: Field): ResolvedPath | undefined {
  const steps = stepsOf(field);
  const at = steps.findIndex((step) => isList(step.type));
  const last = steps[at];
  return last && { parents: steps.slice(0, at), last };
}

/** Makes a new list of its fields. One that gives the whole list wins over those for elements. */
function replaceList(run: Population, bean: object, list: ResolvedPath, fields: readonly Field[]): void {
  const { parents, last } = list;
  const whole = fields.find((field) => field.last.path === last.path);
  let value: unknown = whole && fieldValue(run.converter, last, whole.value);
  if (!whole) {
    const items: unknown[] = [];
    // A set is filled as an array, whose elements can be written.
    const parts = fields.map((field): Field => {
      const [element = field.last, ...rest] = stepsOf(field).slice(parents.length + 1);
      const slot: Step = { ...element, kind: 'array' };
      return { ...field, parents: [slot, ...rest].slice(0, -1), last: rest.at(-1) ?? slot };
    });
    assertNoGap(
      last,
      parts.map((part) => part.parents[0] ?? part.last),
    );
    populate(run, items, parts);
    value = last.type.kind === 'set' ? new Set(items) : items;
  }
  if (canWrite(last)) assign(bean, list, value, run.growth);
  else refill(peek(bean, stepsOf(list)), value, last);
}

export function populate(run: Population, bean: object, fields: readonly Field[]): void {
  const pending = new Set(inIndexOrder(fields));
  function take(belongs: (field: Field) => boolean): Field[] {
    const own = [...pending].filter(belongs);
    for (const taken of own) pending.delete(taken);
    return own;
  }
  for (const field of pending) {
    attempt(run, field.last, () => {
      if (field.parents.length >= MAX_GROWTH_DEPTH) run.growth.admit(bean, stepsOf(field));
      const part = constructedPart(run, bean, field);
      const list = run.replacesLists ? listOn(field) : undefined;
      if (list && (!part || part.parents.length > list.parents.length) && list.parents.every(canRead)) {
        const own = take((other) => stepsOf(other)[list.parents.length]?.path === list.last.path);
        attempt(run, list.last, () => replaceList(run, bean, list, own));
      } else if (part) {
        const depth = part.parents.length;
        const own = take(({ parents }) => parents[depth]?.path === part.last.path);
        const ownFields = own.map((taken) => below(taken, depth + 1));
        const instance = construct(run, part.last, ownFields, peek(bean, stepsOf(part)));
        if (instance) assign(bean, part, instance, run.growth);
      } else if (field.parents.every(canRead) && canWrite(field.last)) {
        assign(bean, field, fieldValue(run.converter, field.last, field.value), run.growth);
      } else run.skip(field);
    });
  }
}

/** The fields of one parameter, with their first step leading into a plain holder of arguments. */
function argumentFields(slot: Step, fields: readonly Field[]): Field[] {
  return fields.flatMap((field): Field[] => {
    const [first, ...others] = field.parents;
    if (!first) return field.last.key === slot.key ? [{ ...field, last: slot }] : [];
    const fits = first.key === slot.key && typeName(first.type) === typeName(slot.type);
    return fits ? [{ ...field, parents: [slot, ...others] }] : [];
  });
}

function bindArgument(
  run: Population,
  owner: Origin,
  { name, type, optional }: ParameterDescription,
  fields: readonly Field[],
  kept: unknown,
): { readonly value: unknown } | undefined {
  const slot = propertyStep(owner, name, { type: optional ? { ...type, optional } : type });
  const holder: Record<string, unknown> = { [name]: kept };
  populate(run, holder, argumentFields(slot, fields));
  if (run.hasFailed(slot)) return undefined;
  if (holder[name] !== undefined || slot.type.optional) return { value: holder[name] };
  const absent = type.nullable ? null : emptyCollection(type);
  if (absent !== undefined) return { value: absent };
  run.miss(slot);
  return undefined;
}

/**
 * Creates an object from its fields; `undefined` when an argument failed or the constructor threw. If it replaces
 * another, it takes over the readable values that the fields leave out.
 */
export function construct(
  run: Population,
  place: Origin,
  fields: readonly Field[],
  replaced?: unknown,
): object | undefined {
  const description = descriptionOf(run.types, place.type);
  if (!description || description.abstract) throw new TypeError(`Binding cannot create a ${typeName(place.type)}`);
  const { parameters = [], properties } = description;
  const steps = Object.entries(properties).map(([name, property]) => propertyStep(place, name, property));
  const kept = new Map(steps.map((step) => [step.key, peek(replaced, [step])]));
  const bound = parameters.map((parameter) => bindArgument(run, place, parameter, fields, kept.get(parameter.name)));
  if (bound.includes(undefined)) return undefined;
  const values = bound.map((argument) => argument?.value);
  const instance = attempt(run, place, () => instantiate(description, values, place.path));
  if (!instance) return undefined;

  const isParameter = (step: Step): boolean => parameters.some(({ name }) => name === step.key);
  for (const step of steps) {
    if (!isParameter(step) && canWrite(step) && kept.get(step.key) !== undefined)
      writeStep(instance, step, kept.get(step.key));
  }
  const others = fields.filter(({ parents, last }) => !isParameter(parents[0] ?? last));
  populate(run, instance, others);
  return instance;
}
