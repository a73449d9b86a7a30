/** A map that stands for an object. */
import type { MapEntry } from '../../model/definitions.js';
import type { Shape, Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import { addFault, addSite } from '../analysis.js';
import type { ResolvedEntry } from '../resolved.js';
import type { Job } from './job.js';
import { tagOf, type Layer } from './layers.js';

/** Entries for an interface such as `{ host: string; port?: number }`: each key is one of its properties. */
export function resolveFields(
  { scope, resolve, type: whole }: Job,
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
      key: resolve(scope, { file, value: key }, undefined),
      value: resolve(scope, { file, value }, type),
    };
  });
  const keys = owner
    .members()
    .filter(({ name, isOptional }) => !isOptional && !given.has(name))
    .map(({ name }) => name);
  if (keys.length > 0 && !hasWrongKey) addFault(scope, tagOf(layer.value), { kind: 'missing-keys', keys, type: owner });
  return resolved;
}

export const takesFields = (shape: Shape): boolean => shape.kind === 'object' && shape.isPlain;
