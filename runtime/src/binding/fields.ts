/** Untrusted input to fields: each is resolved against the descriptions, and plain data becomes text. */
import type { ObjectDescription, PropertyDescription, TypeDescriptions, ValueType } from '../beans/descriptions.js';
import { MAX_GROWTH_DEPTH } from '../beans/growth.js';
import { stepFrom, tryResolvePath, type ResolvedPath } from '../beans/steps.js';
import { isNullish, isObject } from '../beans/types.js';

export interface Field extends ResolvedPath {
  /** Text, or a list of texts. An empty list says that nothing was chosen. */
  readonly value: unknown;
}

export interface ReadFields {
  readonly fields: Field[];
  /** The names that lead to no described property. */
  readonly unknown: string[];
}

/** Browsers send nothing for an unchecked box, so forms add a hidden field with this before the name. */
const MARKER_PREFIX = '_';

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** The descriptions in which constructor parameters are fields too. */
export function withParameters(types: TypeDescriptions): TypeDescriptions {
  const extend = (description: ObjectDescription | undefined): ObjectDescription | undefined => {
    if (!description?.parameters) return description;
    const parameters = description.parameters.map(({ name, type }): [string, PropertyDescription] => [
      name,
      { type, readOnly: true, writeOnly: true },
    ]);
    return { ...description, properties: { ...Object.fromEntries(parameters), ...description.properties } };
  };
  return { byName: (name) => extend(types.byName(name)), byClass: (type) => types.byClass(type) };
}

/** A name that occurs several times has a list of values. */
function groupByName(entries: readonly (readonly [string, unknown])[]): Map<string, unknown> {
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of entries) {
    const group = groups.get(name);
    if (group) group.push(value);
    else if (value !== undefined) groups.set(name, [value]);
  }
  return new Map([...groups].map(([name, values]) => [name, values.length === 1 ? values[0] : values.flat()]));
}

function asText(value: unknown): unknown {
  if (isNullish(value)) return '';
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean' ? String(value) : value;
}

export function readFields(
  types: TypeDescriptions,
  root: ValueType,
  entries: readonly (readonly [string, unknown])[],
): ReadFields {
  const fields = new Map<string, Field>();
  const unknown: string[] = [];

  function add(path: ResolvedPath, value: unknown): void {
    const { parents, last } = path;
    const hasParts = isPlainObject(value) || (Array.isArray(value) && value.some(isObject));
    if (!hasParts || last.type.kind === 'value' || parents.length >= MAX_GROWTH_DEPTH) {
      const texts = Array.isArray(value) ? value.map(asText) : value === null ? [] : asText(value);
      fields.set(last.path, { ...path, value: texts });
      return;
    }
    for (const [text, part] of Object.entries(value)) {
      const step = stepFrom(types, last, { kind: last.type.kind === 'object' ? 'property' : 'index', text });
      if (step) add({ parents: [...parents, last], last: step }, part);
      else unknown.push(`${last.path}.${text}`);
    }
  }

  for (const [name, value] of groupByName(entries)) {
    const path = tryResolvePath(types, root, name);
    const marked = !path && name.startsWith(MARKER_PREFIX) ? tryResolvePath(types, root, name.slice(1)) : undefined;
    if (path) add(path, value);
    else if (!marked) unknown.push(name);
    else if (!fields.has(marked.last.path)) add(marked, []);
  }
  return { fields: [...fields.values()], unknown };
}

export function isBlank(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isBlank) : typeof value === 'string' && value.trim() === '';
}
