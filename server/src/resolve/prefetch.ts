/** Tells the type layer what a batch of beans is about to ask, so that it can ask the compiler in a few round trips. */
import { Fact } from '../types/fact.js';
import type { ClassRequest } from '../types/project-types.js';
import type { Target } from '../workspace/bean-lookup.js';
import type { Analysis } from './analysis.js';
import type { Injection } from './findings.js';
import { mergedOf } from './inheritance.js';
import { offeredTypeOf } from './verdicts.js';

export function prefetchClasses(analysis: Analysis, targets: readonly Target[], withMembers: boolean): void {
  const requests = targets.flatMap((target): ClassRequest[] => {
    const { className, properties, factoryMethod } = mergedOf(analysis, target);
    if (!className?.text || className.text.includes('{')) return [];
    const members = withMembers && !factoryMethod ? properties.map(({ path }) => path.text.replace(/[.[].*/s, '')) : [];
    return [{ className: className.text, fromFile: className.file, members }];
  });
  if (requests.length > 0) analysis.types?.prefetch(requests);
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
