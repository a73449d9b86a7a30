/** Which beans had their class checked. Silence proves nothing about the others. */
import { uniqueBy } from '../../base/collections.js';
import { placeOf, type Place } from '../../base/text.js';
import type { Target } from '../../contexts/bean-lookup.js';
import { allBeansOf } from '../../model/inner-beans.js';
import { remembered, scopeOf, type Analysis } from '../../resolve/analysis.js';
import { typeOfBean } from '../../resolve/beans/bean-types.js';
import { unitsOf } from '../../resolve/file.js';
import { mergedOf } from '../../resolve/inheritance.js';
import { expand } from '../../resolve/placeholders.js';

export interface UncheckedBean extends Place {
  readonly name: string;
  readonly reason: string;
}

export interface Coverage {
  /** The beans that a class or a factory makes, inner ones too. A list or a template without a class is none. */
  readonly total: number;
  readonly unchecked: readonly UncheckedBean[];
}

function isMade(analysis: Analysis, target: Target): boolean {
  const { className, definitionClass, factoryBean } = mergedOf(analysis, target);
  return (definitionClass ?? factoryBean ?? className) !== undefined;
}

/** A class that is proven to be missing has been checked. */
function whyUnchecked(analysis: Analysis, target: Target): string | undefined {
  if (!analysis.hasTypes) return "The project's classes cannot be read.";
  const { className, definitionClass, factoryBean, factoryMethod } = mergedOf(analysis, target);
  const written = definitionClass ?? (factoryBean ? undefined : className);
  if (written) {
    const name = expand(scopeOf(analysis, target.context, written.file, target.bean), written);
    const lookup = name === undefined ? undefined : analysis.findClass(name, written.file);
    if (!lookup) return `'${written.text}' names its class only at run time.`;
    if (lookup.kind === 'missing') return lookup.isUnproven ? `'${name}' is not found: ${lookup.reason}.` : undefined;
    const unseen = lookup.kind === 'found' ? lookup.doubt : lookup;
    if (unseen) return `'${name}' is not checked: ${unseen.reason}. ${unseen.advice}`;
    if (!factoryMethod && lookup.kind === 'found' && lookup.target.making() === 'new') return undefined;
  }
  return typeOfBean(analysis, target).raw ? undefined : 'The type of what its factory makes is not known.';
}

const coverageOfFile = remembered((analysis, path: string): Coverage => {
  const targets = unitsOf(analysis, path)
    .flatMap(({ context, file }) => allBeansOf(file).map((bean) => ({ bean, context })))
    .filter((target) => isMade(analysis, target));
  const unchecked = targets.flatMap((target) => {
    const reason = whyUnchecked(analysis, target);
    return reason === undefined ? [] : [{ ...placeOf(path, target.bean.anchor), name: target.bean.name, reason }];
  });
  // A file that several contexts load has each of its beans once.
  return {
    total: new Set(targets.map(({ bean }) => bean.anchor.start)).size,
    unchecked: uniqueBy(unchecked, ({ start }) => start),
  };
});

export const sumOf = (parts: readonly Coverage[]): Coverage => ({
  total: parts.reduce((sum, { total }) => sum + total, 0),
  unchecked: parts.flatMap(({ unchecked }) => unchecked),
});

export const coverageOf = (analysis: Analysis, paths: readonly string[]): Coverage =>
  sumOf(paths.map((path) => coverageOfFile(analysis, path)));

export const describeCoverage = ({ total, unchecked }: Coverage): string =>
  `${total - unchecked.length} of ${total} ${total === 1 ? 'bean had its' : 'beans had their'} class checked`;
