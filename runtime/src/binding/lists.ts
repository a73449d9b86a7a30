/** Arrays and sets that are bound as a whole. */
import { PropertyError } from '../beans/property-error.js';
import type { Origin, Step } from '../beans/steps.js';

/** Of a type, or of the step to an element. */
export const isList = ({ kind }: { readonly kind: string }): boolean => kind === 'array' || kind === 'set';

export function assertNoGap(list: Origin, elements: readonly Step[]): void {
  const indices = [...new Set(elements.map(({ key }) => Number(key)))].sort((a, b) => a - b);
  const missing = indices.findIndex((index, at) => index !== at);
  if (missing >= 0) {
    throw new PropertyError('outOfBounds', list.path, `there is an element [${indices[missing]}], but no [${missing}]`);
  }
}

/** For a read-only property, whose list can still be changed. */
export function refill(list: unknown, items: unknown, { path }: Origin): void {
  if (Array.isArray(list) && Array.isArray(items) && !Object.isFrozen(list)) {
    list.length = 0;
    for (const item of items) list.push(item);
  } else if (list instanceof Set && items instanceof Set) {
    list.clear();
    for (const item of items) list.add(item);
  } else throw new PropertyError('notWritable', path, 'it is read-only');
}
