/** Which fields the input may set. Patterns meet canonical paths, so no other spelling of a path slips by. */
import type { ValueType } from '../beans/descriptions.js';
import type { Step } from '../beans/steps.js';
import type { Field } from './fields.js';
import { isList } from './lists.js';
import { advance, matchesWildcards, type Places } from './wildcards.js';

export interface FieldRules {
  /** Paths, with `*` for any text. When given, no other field is bound. */
  readonly allowedFields?: readonly string[] | undefined;
  /** Paths, with `*` for any text. Neither they nor anything inside them is bound. */
  readonly disallowedFields?: readonly string[] | undefined;
}

const withoutQuotes = (pattern: string): string => pattern.replace(/\[(['"])([^'"\]]+)\1\]/g, '[$2]');

const matches = (pattern: string, step: Step): boolean =>
  matchesWildcards(pattern, step.path) || matchesWildcards(pattern, step.plainPath);

const holdsObjects = (type: ValueType): boolean =>
  'element' in type ? holdsObjects(type.element) : type.kind === 'object';

/** A pattern may write an element as `[key]` or `.key`, or leave it out, and then means every element. */
function afterStep(pattern: string, places: Places, step: Step, before: string): Places {
  const written = advance(pattern, places, step.path.slice(before.length));
  if (step.kind === 'property') return written;
  // What follows in the pattern is then nothing that could be this step's own index or key.
  const leftOut = [...places].filter((at) =>
    isList(step) ? /^(?:\.|\[[^\d*])/.test(pattern.slice(at)) : pattern[at] === '.' && holdsObjects(step.type),
  );
  return new Set([...written, ...advance(pattern, places, `.${step.key}`), ...leftOut]);
}

function forbids(pattern: string, { parents, last }: Field): boolean {
  let places = advance(pattern, [0], '');
  let before = '';
  for (const step of [...parents, last]) {
    places = afterStep(pattern, places, step, before);
    if (places.has(pattern.length) || matches(pattern, step)) return true;
    before = step.path;
  }
  // Setting a whole object or collection would also replace a disallowed part of it. `*.secret` names no such whole.
  const isNamed = (at: number): boolean => !/\*(?![^[]*\])/.test(pattern.slice(0, at));
  return [...places].some((at) => (pattern[at] === '.' || pattern[at] === '[') && isNamed(at));
}

export function fieldFilter({ allowedFields, disallowedFields = [] }: FieldRules): (field: Field) => boolean {
  const allowed = allowedFields?.map(withoutQuotes);
  const disallowed = disallowedFields.map(withoutQuotes);
  return (field) =>
    !disallowed.some((pattern) => forbids(pattern, field)) &&
    (allowed?.some((pattern) => matches(pattern, field.last)) ?? true);
}
