import { isForbiddenSegment } from './path.js';

/** Whether a member of this name could give an expression a prototype. `__lookupGetter__('__proto__')` would. */
export const isReflectiveName = (name: string): boolean =>
  isForbiddenSegment(name) || /^(?:__(?:define|lookup)[GS]etter__|[gs]etPrototypeOf)$/.test(name);
