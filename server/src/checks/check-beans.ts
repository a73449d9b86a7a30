/** Checks beans in batches: large enough to save round trips to the compiler, small enough not to hold up typing. */
import { beanMemos, remembered, type Analysis } from '../resolve/analysis.js';
import { isTyped, typeOfBean } from '../resolve/bean-types.js';
import { resolveBean } from '../resolve/bean.js';
import { linksOf } from '../resolve/dependencies.js';
import { prefetchAssignability, prefetchClasses } from '../resolve/prefetch.js';
import { needsCustomEditor } from '../resolve/verdicts.js';
import { CompilerError } from '../types/compiler.js';
import { visibleBeansOf, type Target } from '../workspace/bean-lookup.js';
import type { Context } from '../workspace/context.js';
import { checkFindings } from './check-findings.js';
import type { Diagnostic } from './diagnostic.js';
import type { Pausing } from './pausing.js';

const BATCH_SIZE = 25;
const verdicts = beanMemos<readonly Diagnostic[]>();

const batchesOf = <T>(items: readonly T[]): (readonly T[])[] =>
  Array.from({ length: Math.ceil(items.length / BATCH_SIZE) }, (_, index) =>
    items.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE),
  );

const untypedBatches = remembered((analysis, context: Context) =>
  batchesOf(analysis.types ? visibleBeansOf(context).filter((target) => !isTyped(analysis, target)) : []),
);

/** Any bean may be an editor. Finding out in one go would hold up the user's typing. */
function* loadClasses(analysis: Analysis, context: Context): Pausing<void> {
  const batches = untypedBatches(analysis, context);
  for (let batch = batches.pop(); batch; batch = batches.pop()) {
    prefetchClasses(analysis, batch, false);
    for (const target of batch) typeOfBean(analysis, target);
    yield;
  }
}

const checkBean = (analysis: Analysis, target: Target): readonly Diagnostic[] =>
  verdicts(analysis, target).get(() => checkFindings(analysis, resolveBean(analysis, target)));

const uncheckedAmong = (analysis: Analysis, targets: readonly Target[]): Target[] =>
  targets.filter((target) => verdicts(analysis, target).state !== 'current');

/** Fetches what these beans will need. Batches that span files keep many small files as fast as a few large ones. */
export function* prepareBeans(analysis: Analysis, targets: readonly Target[]): Pausing<void> {
  for (const batch of batchesOf(analysis.hasTypes ? uncheckedAmong(analysis, targets) : [])) {
    try {
      prefetchClasses(analysis, batch, true);
    } catch (error) {
      // Any other error comes again when its own file is checked, and then costs only that file.
      if (error instanceof CompilerError) throw error;
    }
    yield;
  }
}

const unlinkedBatches = remembered((_, context: Context) => batchesOf(context.beans));

/** Finding cycles needs the links of every bean of the context. */
export function* loadLinks(analysis: Analysis, context: Context): Pausing<void> {
  const batches = unlinkedBatches(analysis, context);
  for (let batch = batches.pop(); batch; batch = batches.pop()) {
    for (const bean of batch) linksOf(analysis, { bean, context });
    yield;
  }
}

/** What a bean inherits is checked with it, so some diagnostics may lie in other files. */
export function* checkBeans(analysis: Analysis, targets: readonly Target[]): Pausing<Diagnostic[]> {
  for (const batch of batchesOf(uncheckedAmong(analysis, targets))) {
    prefetchClasses(analysis, batch, true);
    const injections = batch.flatMap((target) => resolveBean(analysis, target).injections);
    yield;
    prefetchAssignability(analysis, injections);
    const doubtful = injections.find((injection) => needsCustomEditor(analysis, injection));
    if (doubtful) yield* loadClasses(analysis, doubtful.context);
    for (const target of batch) checkBean(analysis, target);
    yield;
  }
  return targets.flatMap((target) => checkBean(analysis, target));
}
