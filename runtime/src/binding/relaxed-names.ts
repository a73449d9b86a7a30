/** Finds the property that a configuration key means: `db.max-size`, `db.maxSize` and `DB_MAX_SIZE` are one. */
import type { TypeDescriptions } from '../beans/descriptions.js';
import { MAX_GROWTH_DEPTH } from '../beans/growth.js';
import { stepFrom, type Origin, type Step } from '../beans/steps.js';
import { descriptionOf } from '../beans/types.js';

const isVariableName = (key: string): boolean => /^[A-Z\d_]+$/.test(key);

/** What follows `name` at the start of `text`, ignoring case, dashes and underscores within the name. */
function afterName(text: string, name: string, separator: string): string | undefined {
  let at = 0;
  for (const char of name.replace(/[-_]/g, '').toLowerCase()) {
    while (text[at] === '-' || text[at] === '_') at++;
    if (!text.toLowerCase().startsWith(char, at)) return undefined;
    at += char.length;
  }
  if (text[at] === separator) return text.slice(at + 1);
  return at === text.length || text[at] === '[' ? text.slice(at) : undefined;
}

/** The ways in which a text may start with a property, index or key of a type, each with the text that is left. */
function readings(types: TypeDescriptions, { type }: Origin, text: string, separator: string): [string, string][] {
  if (type.kind === 'object') {
    return Object.keys(descriptionOf(types, type)?.properties ?? {})
      .sort((a, b) => b.length - a.length)
      .flatMap((name): [string, string][] => {
        const rest = afterName(text, name, separator);
        return rest === undefined ? [] : [[name, rest]];
      });
  }
  if (type.kind === 'value') return [];
  const [, bracketed, afterBracket = ''] = /^\[([^\]]+)\]\.?(.*)$/s.exec(text) ?? [];
  if (bracketed !== undefined) return [[bracketed, afterBracket]];
  const spelled = (key: string): string => (separator === '_' ? key.toLowerCase().replaceAll('_', '.') : key);
  // In a map of plain values the key is all that is left, dots included.
  if (type.element.kind === 'value') return [[spelled(text), '']];
  const end = text.search(separator === '_' ? /_|$/ : /[.[]|$/);
  return [[spelled(text.slice(0, end)), text.slice(text[end] === separator ? end + 1 : end)]];
}

/** The part of a key below a dotted prefix: empty for the prefix itself, and `undefined` for a key elsewhere. */
export function keyBelow(key: string, prefix: string): string | undefined {
  const separator = isVariableName(key) ? '_' : '.';
  let rest: string | undefined = key;
  for (const name of prefix === '' ? [] : prefix.split('.')) rest = rest ? afterName(rest, name, separator) : undefined;
  return rest;
}

/** The steps that `rest`, the part of `key` below the prefix, stands for. */
export function relaxedSteps(types: TypeDescriptions, root: Origin, key: string, rest: string): Step[] | undefined {
  const separator = isVariableName(key) ? '_' : '.';
  function walk(from: Origin, text: string, depth: number): Step[] | undefined {
    if (text === '') return [];
    if (depth >= MAX_GROWTH_DEPTH) return undefined;
    for (const [name, left] of readings(types, from, text, separator)) {
      const step = stepFrom(types, from, { kind: from.type.kind === 'object' ? 'property' : 'index', text: name });
      const steps = step && walk(step, left, depth + 1);
      if (steps) return [step, ...steps];
    }
    return undefined;
  }
  return walk(root, rest, 0);
}
