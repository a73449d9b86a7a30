/** Tells the type layer what a batch of beans is about to ask, so that it can ask the compiler in a few round trips. */
import { Fact } from '../languages/typescript/fact.js';
import type { ClassUse } from '../languages/typescript/prefetch.js';
import type { Target } from '../contexts/bean-lookup.js';
import { beanMemos, type Analysis } from './analysis.js';
import { isTyped } from './beans/bean-types.js';
import type { Injection } from './findings.js';
import { mergedOf, type Merged } from './inheritance.js';
import { offeredTypeOf } from './values/verdicts.js';

/** Tied to the class that was fetched, so it is done again once that has changed. */
const prefetched = beanMemos<void>();

const useOf = ({ isAbstract, properties, initMethod, destroyMethod }: Merged): ClassUse => ({
  isMade: !isAbstract,
  properties: properties.map(({ path }) => path.text.replace(/[.[].*/s, '')),
  lifecycleMethods: [initMethod, destroyMethod].flatMap((method) => method?.text || []),
});

export function prefetchClasses(analysis: Analysis, targets: readonly Target[], withMembers: boolean): void {
  const isWanted = (target: Target): boolean =>
    prefetched(analysis, target).state !== 'current' && (withMembers || !isTyped(analysis, target));
  const requests = (analysis.hasTypes ? targets.filter(isWanted) : []).flatMap((target) => {
    const merged = mergedOf(analysis, target);
    const { className, factoryMethod } = merged;
    if (!className?.text || className.text.includes('{')) return [];
    const use = withMembers && !factoryMethod ? useOf(merged) : undefined;
    return [{ target, className: className.text, fromFile: className.file, use }];
  });
  if (requests.length > 0) analysis.prefetch(requests);
  for (const { target, className, fromFile } of withMembers ? requests : []) {
    prefetched(analysis, target).get(() => void analysis.findClass(className, fromFile));
  }
}

export function prefetchAssignability(analysis: Analysis, injections: readonly Injection[]): void {
  const references = injections.filter((injection) => injection.kind === 'reference');
  prefetchClasses(
    analysis,
    references.flatMap(({ reference }) => reference.targets),
    false,
  );
  Fact.loadAll(
    references.flatMap(({ reference, type }) =>
      reference.targets.flatMap(
        (target) => offeredTypeOf(analysis, target, reference.wantsFactory)?.assignabilityFact(type) ?? [],
      ),
    ),
  );
}
