/** Lists, maps and files of values against the type of their slot. */
import type { ValueOf } from '../../model/definitions.js';
import type { Text } from '../../base/text.js';
import type { Shape, Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import { addFault, addInjection } from '../analysis.js';
import { givenKeyOf, resolveFields, takesFields } from './fields.js';
import type { Body, Job } from './job.js';
import { layersOf, tagOf, type Layer } from './layers.js';
import { closestFit, type ResolveAs } from './trials.js';
import { likeliestFirst, membersMeant } from './unions.js';

const membersThat = ({ type }: Job, takes: (shape: Shape) => boolean): Type[] =>
  type ? alternativesOf(type).filter((member) => takes(member.shape())) : [];

/** The member of a union that takes this collection. `any` takes all, and `undefined` means that none does. */
function containerFor(
  { scope, type, resolve }: Job,
  layer: Layer,
  candidates: readonly Type[],
  resolveAs: ResolveAs = (trial, member) => resolve(trial, layer, member),
): Shape | undefined {
  const alternatives = type ? alternativesOf(type) : [];
  if (!type || alternatives.some((member) => member.shape().kind === 'any' || member.text() === 'object'))
    return { kind: 'any' };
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
  return closestFit(scope, candidates, resolveAs)?.shape();
}

export function resolveItems(job: Job, layer: Layer): Body {
  const { scope, resolve } = job;
  const shape = containerFor(
    job,
    layer,
    membersThat(job, ({ kind }) => kind === 'array' || kind === 'set' || kind === 'tuple'),
  );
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
  const items = written.map((item, index) => resolve(scope, item, typeAt(index)));
  const isSet = layer.value.kind === 'set';
  const as = shape?.kind === 'set' || (shape?.kind === 'any' && isSet) ? 'set' : 'array';
  return { kind: 'items', as, items, dropsRepeats: isSet && shape?.kind === 'array' };
}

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

export function resolveEntries(job: Job, layer: Layer): Body {
  const { scope, resolve } = job;
  const written = layersOf(scope, layer).flatMap(({ file, value }) =>
    'entries' in value ? value.entries.map((entry) => ({ ...entry, file })) : [],
  );
  const given = written.flatMap((entry) => givenKeyOf(job, entry) ?? []);
  const members = likeliestFirst(membersMeant(membersThat(job, takesEntries), given), given);
  const objects = members.filter((member) => takesFields(member.shape()) || member.shape().kind === 'record');
  // A trial of one member must still see the keys of the others.
  const shape = containerFor(job, layer, members, (trial, member) =>
    takesFields(member.shape())
      ? resolveFields({ ...job, scope: trial }, member, objects, layer, written)
      : resolve(trial, layer, member),
  );
  const owner = shape?.kind === 'object' ? objects.find((member) => member.shape() === shape) : undefined;
  if (owner) return { kind: 'entries', as: 'object', entries: resolveFields(job, owner, objects, layer, written) };
  const slots = slotsOf(shape);
  const firsts = new Map<string, Text>();
  for (const { key } of 'entries' in layer.value ? layer.value.entries : []) {
    const first = key.kind === 'text' ? firsts.get(key.text.text) : undefined;
    if (first && !scope.blamed) addFault(scope, key, { kind: 'duplicate-key', key: first.text, first });
    else if (key.kind === 'text') firsts.set(key.text.text, key.text);
  }
  const entries = written.map(({ file, key, value }) => ({
    key: resolve(scope, { file, value: key }, slots?.key),
    value: resolve(scope, { file, value }, slots?.value),
  }));
  const isMap = slots ? slots.kind === 'map' : written.some(({ key }) => key.kind !== 'text');
  return { kind: 'entries', as: isMap ? 'map' : 'object', entries };
}

export function resolveFiles(job: Job, layer: Layer, { source }: ValueOf<'files'>): Body {
  const shape = containerFor(
    job,
    layer,
    membersThat(job, (own) => (own.kind === 'map' || own.kind === 'record') && own.key.acceptsString()),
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
