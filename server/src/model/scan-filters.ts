/** What a scan's packages and filters make of a class, whatever its language. */
import { cached } from '../base/collections.js';
import type { Scan, TypeFilter } from './components.js';

/** What the filters ask of a class. `undefined` where the answer cannot be known. */
export interface Candidate {
  /** With its package, or its folders. */
  readonly fullName: string;
  hasStereotype(): boolean;
  hasAnnotation(name: string): boolean | undefined;
  isAssignableTo(className: string): boolean | undefined;
}

const patterns = new WeakMap<TypeFilter, RegExp | undefined>();

const escaped = (text: string): string => text.replace(/[^\w*?]/g, '\\$&');

/** A package and those below it. It may have Ant's wildcards. */
export function packagePatternOf(written: string): RegExp {
  const parts = written.split(/[./]/).filter(Boolean);
  const sources = parts.map((part) =>
    part === '**' ? '(?:[^.]+\\.)*' : `${escaped(part).replace(/\*+/g, '[^.]*').replaceAll('?', '[^.]')}\\.`,
  );
  return new RegExp(`^${sources.join('')}`);
}

/** `a.b` gives `a` and `a.b`. */
export const withOuterPackages = (name: string, separator = '.'): string[] =>
  name.split(separator).map((_, index, parts) => parts.slice(0, index + 1).join(separator));

function compilePattern({ kind, expression }: TypeFilter): RegExp | undefined {
  const text = expression.text.trim();
  if (kind === 'aspectj') {
    const source = text.split('..').map((part) => escaped(part).replace(/\*+/g, '[^.]*'));
    return /^[\w.*$]+$/.test(text) ? new RegExp(`^${source.join('\\.(?:[^.]+\\.)*')}$`) : undefined;
  }
  // A repeated group that repeats inside can take exponential time.
  if (/\)[*+{]/.test(text) && /\([^)]*[*+|}]/.test(text)) return undefined;
  try {
    return new RegExp(`^(?:${text})$`);
  } catch {
    return undefined;
  }
}

function matches(filter: TypeFilter, candidate: Candidate): boolean | undefined {
  const { kind, expression } = filter;
  if (kind === 'annotation') return candidate.hasAnnotation(expression.text.trim());
  if (kind === 'assignable') return candidate.isAssignableTo(expression.text.trim());
  if (kind !== 'regex' && kind !== 'aspectj') return undefined;
  return cached(patterns, filter, () => compilePattern(filter))?.test(candidate.fullName);
}

/** `doubt` is told of each filter that cannot be judged. Such a filter matches nothing. */
export function isTaken(scan: Scan, candidate: Candidate, doubt: (what: string) => void): boolean {
  function applies(filter: TypeFilter): boolean {
    const verdict = matches(filter, candidate);
    if (verdict === undefined) doubt(`the ${filter.kind} filter '${filter.expression.text}'`);
    return verdict === true;
  }
  const isIncluded = (scan.usesDefaultFilters && candidate.hasStereotype()) || scan.includes.some(applies);
  return isIncluded && !scan.excludes.some(applies);
}
