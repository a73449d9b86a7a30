/** A map that stands for an object. */
import type { MapEntry } from '../../model/definitions.js';
import type { Shape, Type } from '../../types/model.js';
import { addFault, addSite } from '../analysis.js';
import type { ResolvedEntry } from '../resolved.js';
import type { Job } from './job.js';
import { tagOf, type Layer } from './layers.js';
import { countFaults } from './trials.js';
import { holderOfKey, type GivenKey } from './unions.js';

type WrittenEntry = MapEntry & { readonly file: string };

/** `undefined` for a key that is not text. */
export function givenKeyOf(
  { scope, resolve }: Pick<Job, 'scope' | 'resolve'>,
  { file, key, value }: WrittenEntry,
): GivenKey | undefined {
  const fits = (type: Type): boolean => countFaults(scope, (trial) => resolve(trial, { file, value }, type)) === 0;
  return key.kind === 'text' ? { name: key.text.text, fits } : undefined;
}

/** Entries for an interface such as `{ host: string; port?: number }`: each key is one of its properties. `members` are those of its union. */
export function resolveFields(
  job: Job,
  owner: Type,
  members: readonly Type[],
  layer: Layer,
  entries: readonly WrittenEntry[],
): ResolvedEntry[] {
  const { scope, resolve } = job;
  const givenKeys = entries.map((entry) => givenKeyOf(job, entry));
  const given = givenKeys.filter((one) => one !== undefined);
  let hasWrongKey = false;
  const resolved = entries.map(({ file, key, value }, index) => {
    const own = givenKeys[index];
    const name = own?.name;
    const holder = own ? holderOfKey(owner, members, given, own) : owner;
    const member = name === undefined ? undefined : holder.member(name);
    const type = member?.type() ?? holder.indexType(name);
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
    .filter(({ name, isOptional }) => !isOptional && !given.some((key) => key.name === name))
    .map(({ name }) => name);
  if (keys.length > 0 && !hasWrongKey) addFault(scope, tagOf(layer.value), { kind: 'missing-keys', keys, type: owner });
  return resolved;
}

export const takesFields = (shape: Shape): boolean => shape.kind === 'object' && shape.isPlain;
