/** A value against the type of the slot that it goes into. */
import type { BeanDefinition, MapEntry, Value, ValueOf } from '../../model/definitions.js';
import { narrowed } from '../../model/variants.js';
import { MAX_NESTING } from '../../base/limits.js';
import { placeOf, type Place, type Span, type Text } from '../../base/text.js';
import type { Shape, Type } from '../../types/model.js';
import { collectionOf } from '../../contexts/inheritance.js';
import { addFault, addInjection, addSite, type Scope } from '../analysis.js';
import { resolveBeanPath, resolveConstant, typeOfBean, typeOfReference } from '../beans/bean-types.js';
import { knownType, resolveClass } from '../beans/classes.js';
import { resolveTemplate } from '../expressions/templates.js';
import { noFindings } from '../findings.js';
import { mergedOf } from '../inheritance.js';
import { expandValue, holdsExpression } from '../placeholders.js';
import { resolveReference } from '../references.js';
import type { ResolvedBean, ResolvedEntry, ResolvedReference, ResolvedValue } from '../resolved.js';
import { resolveTextParts } from './texts.js';
import { alternativesOf, collectionsIn } from '../../types/shapes.js';
import { judge } from './verdicts.js';
import { builtInConversionOf } from './conversions.js';

/** Beans hold values, which hold beans: passing this in closes the loop without an import cycle. */
export type ResolveInner = (scope: Scope, bean: BeanDefinition) => ResolvedBean;

/** A value and the file that it is written in. With `merge`, a child's layer lies over its parent's. */
export interface Layer {
  readonly file: string;
  readonly value: Value;
  readonly mergesWith?: Layer | undefined;
}

interface Job {
  readonly scope: Scope;
  readonly type: Type | undefined;
  readonly inner: ResolveInner;
}

type Body<T = ResolvedValue> = T extends unknown ? Omit<T, 'file' | 'start' | 'end' | 'type'> : never;

const FAULTY = { kind: 'opaque', what: 'a value with a fault' } as const;
const COLLECTIONS = new Set(['list', 'set', 'array', 'map', 'props', 'files']);

const tagOf = (value: Value): Span => ({
  start: value.start,
  end: Math.min(value.end, value.start + value.kind.length + 1),
});

/** Spring merges a collection only with one of its own kind. An array is a list, and properties are a map. */
const MERGES_WITH: Partial<Record<Value['kind'], readonly Value['kind'][]>> = {
  list: ['list', 'array'],
  array: ['list', 'array'],
  set: ['set'],
  map: ['map', 'props'],
  props: ['props'],
};

function layersOf(scope: Scope, top: Layer): Layer[] {
  const layers = [top];
  for (let own = top; own.mergesWith; own = own.mergesWith) {
    const { file, value } = own.mergesWith;
    if (MERGES_WITH[own.value.kind]?.includes(value.kind)) layers.push(own.mergesWith);
    else {
      const inherited = { ...placeOf(file, value), kind: 'merge' in value ? `<${value.kind}>` : value.kind };
      if (value.kind !== 'opaque' && !scope.blamed)
        addFault({ ...scope, file: own.file }, tagOf(own.value), {
          kind: 'impossible-merge',
          own: own.value.kind,
          inherited,
        });
      break;
    }
  }
  return layers.toReversed();
}

/** What would be reported if a value were resolved in some way. Nothing is recorded. */
function faultsIn(scope: Scope, resolve: (trial: Scope) => unknown): Place[] {
  const findings = noFindings();
  resolve({ ...scope, findings, isTrial: true });
  const wrongKeys = findings.sites.filter((site) => site.kind === 'property' && !site.property && site.isCertain);
  const misfits = findings.injections.filter((injection) => {
    const verdict = judge(scope.analysis, injection);
    return verdict && !(verdict.kind === 'mismatch' && verdict.isUnproven);
  });
  return [
    ...wrongKeys,
    ...findings.faults.filter(({ kind }) => kind !== 'duplicate-key' && kind !== 'not-compilable'),
    ...misfits,
  ];
}

export const countFaults = (scope: Scope, resolve: (trial: Scope) => unknown): number =>
  faultsIn(scope, resolve).length;

/** `isWrongForm`: the value as a whole is not of the kind that the type takes. */
export function tryValue(
  scope: Scope,
  layer: Layer,
  type: Type,
  inner: ResolveInner,
): { faults: number; isWrongForm: boolean } {
  const faults = faultsIn(scope, (trial) => resolveValue(trial, layer, type, inner));
  const isRefused = (fault: Place): boolean =>
    'kind' in fault && fault.kind === 'mismatch' && fault.start === layer.value.start;
  return {
    faults: faults.length,
    isWrongForm: COLLECTIONS.has(layer.value.kind) ? faults.some(isRefused) : faults.length > 0,
  };
}

export const fits = (scope: Scope, layer: Layer, type: Type, inner: ResolveInner): boolean =>
  tryValue(scope, layer, type, inner).faults === 0;

/** Whether a value stands for all the items of a rest parameter, and not for one of them. */
export function fillsRest(scope: Scope, layer: Layer, item: Type, list: Type, inner: ResolveInner): boolean {
  const { value } = layer;
  if (value.kind === 'text' && holdsExpression(scope, value.text.text))
    return !fits(scope, layer, item, inner) && fits(scope, layer, list, inner);
  const isList =
    'items' in value ||
    (value.kind === 'text' && (value.text.text.includes(',') || scope.context.hasPlaceholder(value.text.text)));
  const itemMayBeList = alternativesOf(item).some((member) => 'item' in member.shape() || 'items' in member.shape());
  if (isList && !itemMayBeList) return 'items' in value || builtInConversionOf(list) !== undefined;
  return !fits(scope, layer, item, inner) && fits(scope, layer, list, inner);
}

/** Lets completion offer a type's keys where a key is not known, though the value is not judged as that type. */
export function offerKeysOf(scope: Scope, layer: Layer, type: Type, inner: ResolveInner): void {
  if (scope.isTrial) return;
  const findings = noFindings();
  resolveValue({ ...scope, findings, isTrial: true }, layer, type, inner);
  for (const site of findings.sites)
    if (site.kind === 'property' && !site.property) scope.findings.sites.push({ ...site, isCertain: false });
}

/** The first type that takes a value, else the one that was most likely meant. */
export function closestFit(scope: Scope, layer: Layer, types: readonly Type[], inner: ResolveInner): Type | undefined {
  if (types.length < 2) return types[0];
  let best: { type: Type; faults: number } | undefined;
  for (const type of types) {
    const { faults } = tryValue(scope, layer, type, inner);
    if (faults === 0) return type;
    if (!best || faults < best.faults) best = { type, faults };
  }
  for (const type of types) if (type !== best?.type) offerKeysOf(scope, layer, type, inner);
  return best?.type;
}

/** The member of a union that takes this collection. `any` takes all, and `undefined` means that none does. */
function containerFor({ scope, type, inner }: Job, layer: Layer, takes: (shape: Shape) => boolean): Shape | undefined {
  const alternatives = type ? alternativesOf(type) : [];
  if (!type || alternatives.some((member) => member.shape().kind === 'any' || member.text() === 'object'))
    return { kind: 'any' };
  const candidates = alternatives.filter((member) => takes(member.shape()));
  // Spring joins an array of texts, and converts the whole.
  const isJoined = layer.value.kind === 'array' && type.editor()?.takesText();
  if (candidates.length === 0 && (isJoined || alternatives.some((member) => member.isPartlyUnknown())))
    return { kind: 'any' };
  if (candidates.length === 0)
    addFault(scope, tagOf(layer.value), {
      kind: 'mismatch',
      what: `<${layer.value.kind === 'files' ? 'util:properties' : layer.value.kind}>`,
      type,
    });
  return closestFit(scope, layer, candidates, inner)?.shape();
}

function resolveItems(job: Job, layer: Layer): Body {
  const { scope, inner } = job;
  const shape = containerFor(job, layer, ({ kind }) => kind === 'array' || kind === 'set' || kind === 'tuple');
  const written = layersOf(scope, layer).flatMap(({ file, value }) =>
    'items' in value ? value.items.map((item) => ({ file, value: item })) : [],
  );
  if (
    shape?.kind === 'tuple' &&
    job.type &&
    (written.length < shape.required || (!shape.rest && written.length > shape.items.length))
  ) {
    addFault(scope, tagOf(layer.value), { kind: 'mismatch', what: `A list of ${written.length}`, type: job.type });
  }
  const typeAt = (index: number): Type | undefined =>
    shape?.kind === 'tuple' ? (shape.items[index] ?? shape.rest) : shape && 'item' in shape ? shape.item : undefined;
  const items = written.map((item, index) => resolveValue(scope, item, typeAt(index), inner));
  const isSet = layer.value.kind === 'set';
  const as = shape?.kind === 'set' || (shape?.kind === 'any' && isSet) ? 'set' : 'array';
  return { kind: 'items', as, items, dropsRepeats: isSet && shape?.kind === 'array' };
}

/** Entries for an interface such as `{ host: string; port?: number }`: each key is one of its properties. */
function resolveFields(
  { scope, inner, type: whole }: Job,
  owner: Type,
  layer: Layer,
  entries: readonly (MapEntry & { file: string })[],
): ResolvedEntry[] {
  const given = new Set(entries.flatMap(({ key }) => (key.kind === 'text' ? [key.text.text] : [])));
  const others = (whole ? alternativesOf(whole) : []).filter((one) => one !== owner && takesFields(one.shape()));
  let hasWrongKey = false;
  const resolved = entries.map(({ file, key, value }) => {
    const name = key.kind === 'text' ? key.text.text : undefined;
    // A literal may have the keys of any member of a union.
    const holder = [owner, ...others].find((one) => name !== undefined && one.member(name)) ?? owner;
    const member = name === undefined ? undefined : holder.member(name);
    const type = member?.type() ?? owner.indexType(name);
    hasWrongKey ||= !type;
    if (name === undefined)
      addFault({ ...scope, file }, key, { kind: 'mismatch', what: 'A key that is not text', type: owner });
    else {
      const isCertain = !type && !owner.isPartlyUnknown();
      addSite({ ...scope, file }, key, {
        kind: 'property',
        name,
        owner,
        property: member && holder.property(name),
        need: 'either',
        prefix: '',
        isCertain,
      });
      if (isCertain && scope.blamed) addFault(scope, key, { kind: 'mismatch', what: `The key '${name}'`, type: owner });
    }
    return {
      key: resolveValue(scope, { file, value: key }, undefined, inner),
      value: resolveValue(scope, { file, value }, type, inner),
    };
  });
  const keys = owner
    .members()
    .filter(({ name, isOptional }) => !isOptional && !given.has(name))
    .map(({ name }) => name);
  if (keys.length > 0 && !hasWrongKey) addFault(scope, tagOf(layer.value), { kind: 'missing-keys', keys, type: owner });
  return resolved;
}

const takesFields = (shape: Shape): boolean => shape.kind === 'object' && shape.isPlain;

/** The types of a map's keys and values. An `Iterable` of pairs takes a map too. */
function slotsOf(
  shape: Shape | undefined,
): { kind: 'map' | 'record'; key: Type | undefined; value: Type | undefined } | undefined {
  if (shape?.kind !== 'array' || !shape.isIterable) return shape && 'key' in shape ? shape : undefined;
  const pair = shape.item.shape();
  const isPair = pair.kind === 'any' || (pair.kind === 'tuple' && pair.items.length === 2);
  const [key, value] = pair.kind === 'tuple' ? pair.items : [];
  return isPair ? { kind: 'map', key, value } : undefined;
}

const takesEntries = (shape: Shape): boolean => slotsOf(shape) !== undefined || takesFields(shape);

function resolveEntries(job: Job, layer: Layer): Body {
  const { scope, inner } = job;
  const shape = containerFor(job, layer, takesEntries);
  const written = layersOf(scope, layer).flatMap(({ file, value }) =>
    'entries' in value ? value.entries.map((entry) => ({ ...entry, file })) : [],
  );
  const owner =
    shape?.kind === 'object' && job.type
      ? alternativesOf(job.type).find((member) => member.shape() === shape)
      : undefined;
  if (owner) return { kind: 'entries', as: 'object', entries: resolveFields(job, owner, layer, written) };
  const slots = slotsOf(shape);
  const firsts = new Map<string, Text>();
  for (const { key } of 'entries' in layer.value ? layer.value.entries : []) {
    const first = key.kind === 'text' ? firsts.get(key.text.text) : undefined;
    if (first && !scope.blamed) addFault(scope, key, { kind: 'duplicate-key', key: first.text, first });
    else if (key.kind === 'text') firsts.set(key.text.text, key.text);
  }
  const entries = written.map(({ file, key, value }) => ({
    key: resolveValue(scope, { file, value: key }, slots?.key, inner),
    value: resolveValue(scope, { file, value }, slots?.value, inner),
  }));
  const isMap = slots ? slots.kind === 'map' : written.some(({ key }) => key.kind !== 'text');
  return { kind: 'entries', as: isMap ? 'map' : 'object', entries };
}

function resolveFiles(job: Job, layer: Layer, { source }: ValueOf<'files'>): Body {
  const shape = containerFor(
    job,
    layer,
    (own) => (own.kind === 'map' || own.kind === 'record') && own.key.acceptsString(),
  );
  const valueType = shape && 'key' in shape ? shape.value : undefined;
  const text = { text: '', ...tagOf(layer.value) };
  if (valueType)
    addInjection(job.scope, text, { kind: 'text', type: valueType, text, value: undefined, isExact: false });
  const { configuration } = job.scope.analysis;
  for (const { file, text: location, found } of valueType ? configuration.resourcesOf(job.scope.context).uses : []) {
    const isOwn = file === source.file && source.locations.some(({ start }) => start === location.start);
    for (const path of isOwn ? found.files : []) {
      for (const { value } of configuration.projectFiles.document(path)?.properties().byKey.values() ?? [])
        if (valueType)
          addInjection(job.scope, location, {
            kind: 'text',
            type: valueType,
            text: location,
            value: value.text,
            isExact: false,
          });
    }
  }
  return { kind: 'files', as: shape?.kind === 'map' ? 'map' : 'object', source, valueType };
}

/** The text is converted to the type that is written beside it, whatever its slot takes. */
function withWrittenType(job: Job, typeName: Text | undefined): Job {
  if (!typeName || !job.scope.analysis.conventions.readsValueTypes) return job;
  const isClass = typeName.text.includes('.') && !typeName.text.includes('[');
  return { ...job, type: isClass ? resolveClass(job.scope, typeName, 'named')?.instanceType() : undefined };
}

/** `undefined` for plain text. An expression that only names a bean, or is a literal, is that value itself. */
function resolveExpression({ scope, type, inner }: Job, text: Text): Body | undefined {
  const term = resolveTemplate(scope, text, type, {
    resolveValue: (own, value, slot) => resolveValue(own, { file: own.file, value }, slot, inner),
    countFaults,
  });
  if (!term || term.kind === 'value') return term && { ...term.value };
  return { kind: 'expression', term, actual: term.mayBeNull ? undefined : term.type };
}

function resolveText(job: Job, text: Text): Body {
  const { scope, type } = job;
  const values = expandValue(scope, text);
  const expression = resolveExpression(job, text);
  if (expression) return expression;
  if (type) {
    for (const value of values) {
      const isExact = value === text.text && !scope.blamed;
      if (value !== null) addInjection(scope, text, { kind: 'text', type, text, value, isExact });
      else if (!type.acceptsNull())
        addFault(scope, text, { kind: 'mismatch', what: "The configurer's null value", type });
    }
    resolveTextParts(scope, text, type);
  }
  return { kind: 'text', text, expanded: values[0] ?? undefined, isVariable: scope.context.mayRewrite(text.text) };
}

/** A `<util:list>` has no type until it is used, so it is converted anew for each use. */
function inline({ scope, type, inner }: Job, span: Span, { targets }: ResolvedReference): ResolvedValue | undefined {
  const [target, second] = targets;
  if (!type || !target || second) return undefined;
  const { file, value } = target.bean;
  const { variant } = scope.bean ?? {};
  const bean = variant ? narrowed(target.bean, variant.under) : target.bean;
  const layer = collectionOf(mergedOf(scope.analysis, { bean, context: target.context })) ?? (value && { file, value });
  const inlining = scope.inlining ?? [];
  if (!layer || !COLLECTIONS.has(layer.value.kind)) return undefined;
  if (inlining.includes(target.bean) || inlining.length > MAX_NESTING) return undefined;
  const blamed = scope.blamed ?? placeOf(scope.file, span);
  return resolveValue(
    { ...scope, context: target.context, blamed, inlining: [...inlining, target.bean] },
    layer,
    type,
    inner,
  );
}

export function injectReference(scope: Scope, span: Span, reference: ResolvedReference, type: Type | undefined): void {
  const isPlainBean = (): boolean =>
    reference.targets.length > 0 &&
    reference.targets.every((target) => {
      const { raw, isFactoryBean } = typeOfBean(scope.analysis, target);
      return raw && !isFactoryBean && raw.missing() === 'proven';
    });
  if (reference.wantsFactory && isPlainBean()) addFault(scope, span, { kind: 'not-a-factory', name: reference.name });
  else if (type) addInjection(scope, span, { kind: 'reference', type, reference });
}

function resolveInnerBean({ scope, type, inner }: Job, bean: BeanDefinition): Body {
  const actual = type && typeOfBean(scope.analysis, { bean, context: scope.context }).exposed;
  if (type && actual)
    addInjection(scope, bean.className ?? bean.anchor, { kind: 'object', type, actual, what: 'This inner bean' });
  if (scope.isTrial) return { ...FAULTY, actual: typeOfBean(scope.analysis, { bean, context: scope.context }).exposed };
  // The named value that holds it reports its faults.
  return {
    kind: 'bean',
    bean: inner(scope.blamed ? { ...scope, findings: noFindings(), blamed: undefined } : scope, bean),
  };
}

/** The collection in a slot's type that takes a single bean as its only item, as in Spring. */
function collectionOfOne({ scope, type }: Job, value: Value): (Shape & { kind: 'array' | 'set' }) | undefined {
  if (!type || (value.kind !== 'reference' && value.kind !== 'bean')) return undefined;
  const collections = collectionsIn(type);
  if (collections.length === 0) return undefined;
  const { analysis, context } = scope;
  const actual =
    value.kind === 'bean'
      ? typeOfBean(analysis, { bean: value.bean, context }).exposed
      : typeOfReference(
          analysis,
          resolveReference({ ...scope, findings: noFindings() }, value.name, 'reference', value),
        );
  const isItem = actual && !actual.opened().isAssignableTo(type) && !('item' in actual.shape());
  return isItem ? collections.find(({ item }) => actual.isAssignableTo(item)) : undefined;
}

function resolveBody(job: Job, layer: Layer): Body {
  const { scope, type } = job;
  const { value } = layer;
  const around = collectionOfOne(job, value);
  if (around)
    return {
      kind: 'items',
      as: around.kind,
      items: [resolveValue(scope, layer, around.item, job.inner)],
      dropsRepeats: false,
    };
  switch (value.kind) {
    case 'text':
      return resolveText(withWrittenType(job, value.typeName), value.text);
    case 'reference': {
      if (holdsExpression(scope, value.name.text)) {
        const what = "an expression as a bean's name; let the expression give the bean, as a value";
        resolveText({ ...job, type: undefined }, value.name);
        addFault(scope, value.name, { kind: 'not-compilable', what });
        return { kind: 'opaque', what };
      }
      const reference = resolveReference(scope, value.name, 'reference', { reach: value.reach, expected: type });
      injectReference(scope, value, reference, type);
      return { kind: 'reference', reference, inlined: inline(job, value, reference) };
    }
    case 'idref': {
      const { name } = resolveReference(scope, value.name, 'name');
      if (type) addInjection(scope, value, { kind: 'text', type, text: value.name, value: name, isExact: false });
      return { kind: 'text', text: value.name, expanded: name };
    }
    case 'null':
      if (type && !type.acceptsNull()) addFault(scope, value, { kind: 'mismatch', what: 'null', type });
      return { kind: 'null' };
    case 'list':
    case 'set':
    case 'array':
      return resolveItems(job, layer);
    case 'map':
    case 'props':
      return resolveEntries(job, layer);
    case 'files':
      return resolveFiles(job, layer, value);
    case 'bean':
      return resolveInnerBean(job, value.bean);
    case 'constant': {
      const found = resolveConstant(scope, value);
      if (found && type)
        addInjection(scope, value.field, {
          kind: 'object',
          type,
          actual: found.type,
          what: `'${value.field.text}'`,
        });
      return found
        ? { kind: 'constant', owner: found.owner, field: found.member?.name, actual: found.type }
        : { kind: 'opaque', what: 'a constant of unknown type' };
    }
    case 'path': {
      const { reference, steps, type: actual } = resolveBeanPath(scope, value);
      if (actual && type)
        addInjection(scope, value.path, { kind: 'object', type, actual, what: `'${value.path.text}'` });
      return steps ? { kind: 'path', reference, steps, actual } : FAULTY;
    }
    case 'opaque':
      return { kind: 'opaque', what: value.what };
  }
}

export function resolveValue(
  outer: Scope,
  layer: Layer,
  slotType: Type | undefined,
  inner: ResolveInner,
): ResolvedValue {
  const scope = outer.file === layer.file ? outer : { ...outer, file: layer.file };
  const type = knownType(slotType);
  const { start, end } = layer.value;
  return Object.assign(resolveBody({ scope, type, inner }, layer), { file: layer.file, start, end, type });
}
