/** Walks a property path over a type, segment by segment. */
import { parsePath, type PathSegment } from '../../../../runtime/src/formats/path.js';
import { placeOf, sliceText, type Text } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import { addFault, addInjection, addSite, type Scope } from '../analysis.js';
import { knownType } from '../beans/classes.js';
import type { Need } from '../findings.js';
import type { Step } from '../resolved.js';

export interface Walk {
  /** Absent where the path has a fault. */
  readonly steps: readonly Step[] | undefined;
  /** What the end takes or gives: several for an overloaded setter, none where unknown. */
  readonly types: readonly Type[];
  /** Those of `types` that are a list of a setter's arguments. */
  readonly spread?: readonly Type[] | undefined;
}

interface Stride {
  readonly spread?: readonly Type[] | undefined;
  readonly step: Step;
  readonly types: readonly Type[];
  /** An optional property that nothing initialises. */
  readonly isUnset?: () => boolean;
}

const LOST: Walk = { steps: undefined, types: [] };

const untyped = (name: string): Stride => ({ step: { kind: 'untyped', name, mayBeEmpty: true }, types: [] });

function keyStride(scope: Scope, text: Text, of: 'map' | 'record', keyType: Type | undefined, valueType: Type): Stride {
  if (keyType) addInjection(scope, text, { kind: 'text', type: keyType, text, value: text.text, isExact: true });
  const key = { ...placeOf(scope.file, text), kind: 'text', type: keyType, text, expanded: text.text } as const;
  return { step: { kind: 'key', of, key, mayBeEmpty: true }, types: [valueType] };
}

function indexStride(scope: Scope, owner: Type, text: Text, need: Need): Stride | undefined {
  const shape = owner.shape();
  if (shape.kind === 'any' || shape.kind === 'union') return untyped(text.text);
  if ('isReadonly' in shape && shape.isReadonly && need === 'write') {
    addFault(scope, text, { kind: 'readonly-item', type: owner });
    return undefined;
  }
  if (shape.kind === 'map' || shape.kind === 'record')
    return keyStride(scope, text, shape.kind, shape.key, shape.value);
  const index = /^\d{1,9}$/.test(text.text) ? Number(text.text) : undefined;
  const item =
    index === undefined
      ? undefined
      : shape.kind === 'array'
        ? shape.item
        : shape.kind === 'tuple'
          ? (shape.items[index] ?? shape.rest)
          : undefined;
  if (item && index !== undefined) return { step: { kind: 'item', index, mayBeEmpty: true }, types: [item] };
  if (shape.kind === 'object') {
    const indexed = owner.indexType(text.text);
    if (owner.member(text.text) || indexed) return propertyStride(scope, owner, text, need, '');
    // It may extend an array or a map.
    if (owner.missing() !== 'proven' || owner.member('length') || owner.member('get')) return untyped(text.text);
  }
  addFault(scope, text, { kind: 'bad-index', segment: text.text, type: owner });
  return undefined;
}

function propertyStride(scope: Scope, owner: Type, text: Text, need: Need, prefix: string): Stride | undefined {
  const name = text.text;
  const property = owner.property(name);
  const indexed = property || name === '' ? undefined : owner.indexType(name);
  const isOpen =
    !property &&
    name !== '' &&
    (owner.missing() !== 'proven' || (['object', '{}'].includes(owner.text()) && owner.members().length === 0));
  addSite(scope, text, {
    kind: 'property',
    name,
    owner,
    property,
    need,
    prefix,
    isCertain: name !== '' && !indexed && !isOpen,
    miss: isOpen && !indexed && owner.missing() !== 'proven' ? owner.missing() : undefined,
  });
  if (indexed) return keyStride(scope, text, 'record', undefined, indexed);
  if (isOpen) return untyped(name);
  const write = need === 'read' ? undefined : property?.write();
  if (write)
    return {
      step: { kind: 'property', name, method: write.method, mayBeEmpty: false },
      types: write.types,
      spread: write.spread,
    };
  const read = need === 'write' ? undefined : property?.read();
  if (!read) return undefined;
  const mayBeEmpty = read.member.isOptional || read.type.isNullable();
  const isUnset = (): boolean => mayBeEmpty && !read.member.isInitialised();
  return { step: { kind: 'property', name, method: read.method, mayBeEmpty }, types: [read.type], isUnset };
}

/** One spelling for `map[key]`, `map['key']` and `map.key`. */
export const canonicalPath = (segments: readonly PathSegment[]): string => segments.map(({ text }) => text).join('\n');

/** `isSet` tells whether something has given a value to a path, which is then known not to be empty. */
export function walkPath(
  scope: Scope,
  path: Text,
  root: Type | undefined,
  need: Need,
  isSet?: (path: string) => boolean,
): Walk {
  const { segments, fault } = parsePath(path.text);
  const isUnfinished = path.text === '' || path.text.endsWith('.');
  if (fault && path.text !== '') {
    addFault(scope, sliceText(path, fault.start, fault.end), { kind: 'path-syntax', message: fault.message });
    if (!isUnfinished) return LOST;
  }
  const end = path.text.length;
  const all = fault ? [...segments, { kind: 'property', text: '', start: end, end } as const] : segments;
  const steps: Step[] = [];
  let types: readonly Type[] = root ? [root] : [];
  let spread: Walk['spread'];
  let mayWarn = isSet !== undefined && !fault;
  for (const [index, segment] of all.entries()) {
    const text = sliceText(path, segment.start, segment.end);
    if (scope.analysis.conventions.isForbiddenSegment(segment.text)) {
      addFault(scope, text, { kind: 'forbidden-segment', segment: segment.text });
      return LOST;
    }
    const isLast = index === all.length - 1;
    const owner = knownType(index === 0 ? types[0] : types[0]?.nonNullable());
    const own = isLast ? need : 'read';
    const stride = !owner
      ? untyped(segment.text)
      : segment.kind === 'index'
        ? indexStride(scope, owner, text, own)
        : propertyStride(scope, owner, text, own, path.text.slice(0, segment.start));
    if (!stride) return LOST;
    // What was set may bring its own values, so nothing below it is known to be empty.
    if (mayWarn && !isLast && isSet?.(canonicalPath(all.slice(0, index + 1)))) mayWarn = false;
    if (mayWarn && !isLast && stride.isUnset?.()) {
      addFault(scope, text, { kind: 'nullable-path', path: path.text.slice(0, segment.end) });
      mayWarn = false;
    }
    steps.push(stride.step);
    ({ types, spread } = stride);
  }
  return fault ? LOST : { steps, types, spread };
}
