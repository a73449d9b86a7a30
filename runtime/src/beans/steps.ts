/** A path, resolved against the declared types. Whatever reads or writes takes these steps, never raw text. */
import { isForbiddenSegment, parsePath, type PathSegment } from '../formats/path.js';
import type { PropertyDescription, TypeDescriptions, ValueType } from './descriptions.js';
import { PropertyError } from './property-error.js';
import { descriptionOf, typeName } from './types.js';

interface CommonStep {
  readonly key: string;
  /** The type of the value that the step leads to. */
  readonly type: ValueType;
  /** The path up to here in its one canonical spelling: `map['k']` is `map[k]`, and `list[01]` is `list[1]`. */
  readonly path: string;
  /** The same without indices and keys. */
  readonly plainPath: string;
}

export interface PropertyStep extends CommonStep {
  readonly kind: 'property';
  readonly property: PropertyDescription;
}

export interface ElementStep extends CommonStep {
  readonly kind: 'array' | 'set' | 'map' | 'record';
}

export type Step = PropertyStep | ElementStep;

export interface ResolvedPath {
  /** The steps to the object or collection that holds the value. */
  readonly parents: readonly Step[];
  readonly last: Step;
}

/** Where a path starts: a type, and the path at which that type lies within something larger. */
export type Origin = Pick<Step, 'type' | 'path' | 'plainPath'>;

export const originOf = (type: ValueType): Origin => ({ type, path: '', plainPath: '' });

export const joinPaths = (parent: string, child: string): string =>
  parent === '' || child === '' ? parent + child : `${parent}.${child}`;

function indexText(key: string): string {
  if (/^[^'"\]][^\]]*$/.test(key)) return `[${key}]`;
  return key.includes("']") ? `["${key}"]` : `['${key}']`;
}

export function propertyStep(from: Origin, key: string, property: PropertyDescription): PropertyStep {
  const [path, plainPath] = [joinPaths(from.path, key), joinPaths(from.plainPath, key)];
  return { kind: 'property', key, property, type: property.type, path, plainPath };
}

/** The step that a segment takes, or `undefined` if the type has no such property or element. */
export function stepFrom(
  types: TypeDescriptions,
  from: Origin,
  { kind, text }: Pick<PathSegment, 'kind' | 'text'>,
): Step | undefined {
  const { type } = from;
  if (isForbiddenSegment(text) || type.kind === 'value') return undefined;
  if (type.kind === 'object') {
    const properties = descriptionOf(types, type)?.properties ?? {};
    const property = kind === 'property' && Object.hasOwn(properties, text) ? properties[text] : undefined;
    return property && propertyStep(from, text, property);
  }
  const isList = type.kind === 'array' || type.kind === 'set';
  if (kind === 'property' ? type.kind !== 'record' : isList && !/^\d+$/.test(text)) return undefined;
  const key = isList ? text.replace(/^0+(?=\d)/, '') : text;
  return { kind: type.kind, key, type: type.element, path: from.path + indexText(key), plainPath: from.plainPath };
}

/** Throws a `PropertyError` for a path that is malformed or leaves the described properties. */
export function resolvePath(types: TypeDescriptions, root: ValueType, path: string): ResolvedPath {
  const { segments, fault } = parsePath(path);
  if (fault) throw new PropertyError('invalidPath', path, fault.message);
  const steps: Step[] = [];
  for (const segment of segments) {
    const from = steps.at(-1) ?? originOf(root);
    const step = stepFrom(types, from, segment);
    if (!step) {
      const missing = segment.kind === 'property' ? `property '${segment.text}'` : `element [${segment.text}]`;
      throw new PropertyError('unknownProperty', path, `${typeName(from.type)} has no ${missing}`);
    }
    steps.push(step);
  }
  const last = steps.pop();
  if (!last) throw new PropertyError('invalidPath', path, 'the path is empty');
  return { parents: steps, last };
}

export function tryResolvePath(types: TypeDescriptions, root: ValueType, path: string): ResolvedPath | undefined {
  try {
    return resolvePath(types, root, path);
  } catch (error) {
    if (error instanceof PropertyError) return undefined;
    throw error;
  }
}

export const canRead = (step: Step): boolean => step.kind !== 'property' || step.property.writeOnly !== true;

export const canWrite = (step: Step): boolean =>
  step.kind === 'property' ? step.property.readOnly !== true : step.kind !== 'set';
