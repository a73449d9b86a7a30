/** Looks a name up from where the resolver stands. */
import type { Alias, Reach } from '../model/definitions.js';
import { lookUpBean, type Asker, type Lookup } from '../contexts/bean-lookup.js';
import { expansionsOf } from './placeholders.js';
import type { Standpoint } from './scenarios.js';

export function askerOf(standpoint: Standpoint): Asker {
  const { file, bean, enclosing } = standpoint;
  const expand = (alias: Alias, text: string): string | undefined =>
    expansionsOf({ ...standpoint, file: alias.file }, text)[0]?.value;
  return { file, profiles: bean?.profiles ?? [], within: enclosing?.[0] ?? bean, expand };
}

export const lookUpName = (standpoint: Standpoint, name: string, reach: Reach = 'any'): Lookup =>
  lookUpBean(standpoint.context, name, askerOf(standpoint), reach);
