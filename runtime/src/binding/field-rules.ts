/** Which fields the input may set. Patterns meet canonical paths, so no other spelling of a path slips by. */
import type { Step } from '../beans/steps.js';
import { isAtOrBelow } from './errors.js';
import type { Field } from './fields.js';
import { matchesWildcards } from './wildcards.js';

export interface FieldRules {
  /** Paths, with `*` for any text. When given, no other field is bound. */
  readonly allowedFields?: readonly string[] | undefined;
  /** Paths, with `*` for any text. Neither they nor anything inside them is bound. */
  readonly disallowedFields?: readonly string[] | undefined;
}

const withoutQuotes = (pattern: string): string => pattern.replace(/\[(['"])([^'"\]]+)\1\]/g, '[$2]');

const matches = (pattern: string, step: Step): boolean =>
  matchesWildcards(pattern, step.path) || matchesWildcards(pattern, step.plainPath);

export function fieldFilter({ allowedFields, disallowedFields = [] }: FieldRules): (field: Field) => boolean {
  const allowed = allowedFields?.map(withoutQuotes);
  const disallowed = disallowedFields.map(withoutQuotes);
  return ({ parents, last }) => {
    // Setting a whole object or collection would also replace a disallowed part of it.
    const forbids = (pattern: string): boolean =>
      [...parents, last].some((step) => matches(pattern, step)) ||
      isAtOrBelow(pattern, last.path) ||
      isAtOrBelow(pattern, last.plainPath);
    return !disallowed.some(forbids) && (allowed?.some((pattern) => matches(pattern, last)) ?? true);
  };
}
