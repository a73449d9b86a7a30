/** Values and property paths as code. */
import { resolveBean } from '../../resolve/beans/bean.js';
import { mergedOf } from '../../resolve/inheritance.js';
import type { Target } from '../../contexts/bean-lookup.js';
import { collectionOf } from '../../contexts/inheritance.js';
import type { ResolvedEntry, ResolvedValue, Step } from '../../resolve/resolved.js';
import { exposedTypeOf, indexed, itemTypeOf, namedType } from '../bean-types.js';
import { array, call, key, member, object, quote } from '../code/code.js';
import type { Draft } from '../draft.js';
import { addType } from '../job.js';
import { propertiesCode } from './property-files.js';
import { beanCode, presenceTest, referenceCode, type Slot } from './references.js';
import { conversionFor, editorFor, textCode } from './texts.js';
import { termCode } from './expressions.js';

type ValueOf<Kind> = ResolvedValue & { readonly kind: Kind };

const KEY: Slot = { place: 'a key', typeCode: () => 'unknown' };

/** `step` says which item it is, where that is known. */
const itemSlot = ({ job }: Draft, { place, typeCode }: Slot, step = ''): Slot => ({
  place: place + step,
  typeCode: () => itemTypeOf(job, typeCode()),
});

const stepTo = ({ key: name }: ResolvedEntry): string => (name.kind === 'text' ? `[${name.text.text}]` : '');

/** The test that an autowired value needs before it is used. */
export const guardOf = (draft: Draft, value: ResolvedValue): string | undefined =>
  value.kind === 'reference' ? presenceTest(draft, value.reference) : undefined;

function guardedItem(draft: Draft, value: ResolvedValue, code: string): string {
  const guard = guardOf(draft, value);
  return guard ? `...(${guard} ? [${code}] : [])` : code;
}

function itemsCode(draft: Draft, { items, as, dropsRepeats }: ValueOf<'items'>, slot: Slot): string {
  const list = array(
    items.map((item, index) => guardedItem(draft, item, valueCode(draft, item, itemSlot(draft, slot, `[${index}]`)))),
  );
  if (as === 'set') return call('new Set', list);
  return dropsRepeats ? call('Array.from', call('new Set', list)) : list;
}

function objectCode(draft: Draft, { entries, type }: ValueOf<'entries'>, slot: Slot): string {
  const hasFields = type?.nonNullable().shape().kind === 'object';
  // TypeScript refuses a literal that has a key twice, as a merged one may.
  const last = new Map<unknown, ResolvedEntry>(
    entries.map((entry) => [entry.key.kind === 'text' ? entry.key.text.text : entry, entry]),
  );
  return object(
    [...last].map(([name, entry]) => {
      const keyCode = valueCode(draft, entry.key, KEY);
      const isPlain = typeof name === 'string' && keyCode === quote(name);
      const own =
        hasFields && isPlain
          ? {
              place: `${slot.place}.${name}`,
              typeCode: () => `NonNullable<${indexed(`NonNullable<${slot.typeCode()}>`, name)}>`,
            }
          : itemSlot(draft, slot, stepTo(entry));
      const field = `${isPlain ? key(name) : `[${keyCode}]`}: ${valueCode(draft, entry.value, own)}`;
      const guard = guardOf(draft, entry.value);
      return guard ? `...(${guard} ? { ${field} } : {})` : field;
    }),
  );
}

function mapCode(draft: Draft, map: ValueOf<'entries'>, slot: Slot): string {
  const { entries } = map;
  // A pair that is spread into a list would lose its tuple type.
  const isGuarded = entries.some(({ value }) => guardOf(draft, value));
  if (isGuarded) return call('new Map', call('Object.entries', objectCode(draft, map, slot)));
  const pairs = entries.map((entry) =>
    array([valueCode(draft, entry.key, KEY), valueCode(draft, entry.value, itemSlot(draft, slot, stepTo(entry)))]),
  );
  return call(draft.job.imports.runtime('mapOf'), array(pairs));
}

function filesCode(draft: Draft, value: ValueOf<'files'>): string {
  const record = propertiesCode(draft, value.source, value);
  const conversion = conversionFor(draft, value.valueType);
  if (conversion?.kind === 'string') return value.as === 'map' ? `new Map(Object.entries(${record}))` : record;
  const editor = conversion && editorFor(draft, conversion);
  if (!editor)
    return draft.job.refuse(value, `No editor can convert the files' values to '${value.valueType?.text()}'.`);
  const entries = `Object.entries(${record}).map(([name, text]) => [name, ${editor}.fromText(text)])`;
  return call(value.as === 'map' ? 'new Map' : 'Object.fromEntries', entries);
}

/** Whether a named collection can go into a slot as it is, and so be shared. Otherwise it is built anew for the slot. */
function needsNoConversion(draft: Draft, wanted: ResolvedValue, own: ResolvedValue | undefined): boolean {
  const shape = wanted.type?.nonNullable().shape();
  if (!shape || !own) return !shape;
  const all = (parts: readonly ResolvedValue[], ownParts: readonly ResolvedValue[]): boolean =>
    parts.every((part, index) => needsNoConversion(draft, part, ownParts[index]));
  const partsOf = (entries: readonly ResolvedEntry[]): ResolvedValue[] =>
    entries.flatMap((entry) => [entry.key, entry.value]);
  if (wanted.kind === 'expression' || own.kind === 'expression') return false;
  if (wanted.kind === 'text') return conversionFor(draft, wanted.type)?.kind === 'string';
  if (wanted.kind === 'reference') return !wanted.inlined;
  if (wanted.kind === 'items' && own.kind === 'items')
    return shape.kind === own.as && !wanted.dropsRepeats && all(wanted.items, own.items);
  if (wanted.kind === 'files')
    return shape.kind === 'record' && conversionFor(draft, wanted.valueType)?.kind === 'string';
  if (wanted.kind !== 'entries' || own.kind !== 'entries') return true;
  return shape.kind === (own.as === 'map' ? 'map' : 'record') && all(partsOf(wanted.entries), partsOf(own.entries));
}

/** What a collection bean holds, as it is made for no slot. */
function contentOf({ job: { analysis } }: Draft, target: Target): ResolvedValue | undefined {
  const { construction, assignments } = resolveBean(analysis, target).bean;
  const source = collectionOf(mergedOf(analysis, target));
  return construction.kind === 'value'
    ? construction.value
    : assignments.find(({ path }) => path === source?.path.text)?.value;
}

function referenceValueCode(draft: Draft, value: ValueOf<'reference'>, slot: Slot): string {
  const { reference, inlined, type } = value;
  const [target] = reference.targets;
  const own = inlined && target && contentOf(draft, target);
  if (inlined && !needsNoConversion(draft, inlined, own)) return valueCode(draft, inlined, slot);
  const typeCode = (): string =>
    namedType(draft.job, type?.nonNullable()) ?? (type ? `NonNullable<${slot.typeCode()}>` : 'unknown');
  return referenceCode(draft, reference, value, type, { ...slot, typeCode });
}

export function valueCode(draft: Draft, value: ResolvedValue, slot: Slot): string {
  const { job } = draft;
  switch (value.kind) {
    case 'text':
      return textCode(draft, value, slot.place);
    case 'null':
      return 'null';
    case 'container':
      return value.part === 'context' ? 'wiring.context' : 'wiring.context.environment';
    case 'reference':
      return referenceValueCode(draft, value, slot);
    case 'items':
      return itemsCode(draft, value, slot);
    case 'entries':
      return value.as === 'map' ? mapCode(draft, value, slot) : objectCode(draft, value, slot);
    case 'files':
      return filesCode(draft, value);
    case 'bean': {
      const name = job.nameInside(draft.owner);
      const needsOpenType = value.type !== undefined && value.bean.type.exposed?.isAssignableTo(value.type) === false;
      addType(job.innerBeans, name, exposedTypeOf(job, value.bean, 0, needsOpenType));
      draft.defineInner(draft, value.bean, name);
      return beanCode(draft, name);
    }
    case 'constant':
      return job.imports.of(value.owner) + (value.field === undefined ? '' : member(value.field));
    case 'path': {
      const { reference, steps, type } = value;
      const code = readCode(draft, referenceCode(draft, reference, value), steps);
      const mayMiss = type && !type.isNullable() && steps.at(-1)?.mayBeEmpty;
      return mayMiss ? presentCode(draft, code, steps) : code;
    }
    case 'expression': {
      const partCode = (own: Draft, part: ResolvedValue, isResult: boolean): string =>
        valueCode(own, part, isResult ? slot : { place: slot.place, typeCode: () => job.names.open() });
      return termCode({ draft, file: value.file, place: slot.place, valueCode: partCode }, value.term, true);
    }
    case 'opaque':
      return job.refuse(value, `This cannot be compiled: it is ${value.what}.`);
  }
}

function pathText(steps: readonly Step[]): string {
  const segmentOf = (step: Step): string =>
    step.kind === 'item'
      ? `[${step.index}]`
      : step.kind === 'key'
        ? `[${step.key.kind === 'text' ? step.key.text.text : ''}]`
        : `.${step.name}`;
  return steps.map(segmentOf).join('').replace(/^\./, '');
}

const presentCode = ({ job }: Draft, code: string, steps: readonly Step[]): string =>
  call(job.imports.runtime('present'), code, quote(pathText(steps)));

/** The object that the last of the steps starts from. */
function ownerCode(draft: Draft, root: string, steps: readonly Step[]): string {
  const before = steps.slice(0, -1);
  const code = readCode(draft, root, before);
  const owner = before.at(-1)?.mayBeEmpty ? presentCode(draft, code, before) : code;
  return steps.at(-1)?.kind === 'untyped' ? call('Object', owner) : owner;
}

export function readCode(draft: Draft, root: string, steps: readonly Step[]): string {
  const step = steps.at(-1);
  if (!step) return root;
  const owner = ownerCode(draft, root, steps);
  if (step.kind === 'untyped') return call(draft.job.imports.runtime('getUntyped'), owner, quote(step.name));
  if (step.kind === 'item') return `${owner}[${step.index}]`;
  if (step.kind === 'property')
    return step.method === undefined ? owner + member(step.name) : `${owner}${member(step.method)}()`;
  const keyCode = valueCode(draft, step.key, KEY);
  return step.of === 'map' ? call(`${owner}.get`, keyCode) : `${owner}[${keyCode}]`;
}

/** An expression that writes `value` at the end of a path, which has at least one step. */
export function writeCode(draft: Draft, root: string, steps: readonly Step[], value: string): string {
  const step = steps.at(-1);
  const owner = (): string => ownerCode(draft, root, steps);
  if (step?.kind === 'untyped') return call(draft.job.imports.runtime('setUntyped'), owner(), quote(step.name), value);
  if (step?.kind === 'property' && step.method !== undefined) return call(owner() + member(step.method), value);
  if (step?.kind === 'key' && step.of === 'map') return call(`${owner()}.set`, valueCode(draft, step.key, KEY), value);
  return `${readCode(draft, root, steps)} = ${value}`;
}
