/** What to say of a name that a class lacks, by how much of the class can be seen. */
import { slipOf } from '../../base/nearest.js';
import type { Miss } from '../../types/model.js';

export interface Accusation {
  readonly severity: 'error' | 'warning';
  /** Follows the message. */
  readonly caveat: string;
  readonly slip?: string | undefined;
}

/** `undefined` where nothing is to be said. `names` are those that may have been meant. */
export function accusationOf(miss: Miss, name: string, names: () => readonly string[]): Accusation | undefined {
  if (miss === 'proven') return { severity: 'error', caveat: '' };
  if (miss === 'likely') return { severity: 'warning', caveat: ' One of its interfaces cannot be seen.' };
  const slip = miss === 'if-near' ? slipOf(name, names()) : undefined;
  return slip === undefined ? undefined : { severity: 'warning', caveat: ' Not all of its class can be seen.', slip };
}
