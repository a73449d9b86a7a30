/** Checks beans in batches: large enough to save round trips to the compiler, small enough not to hold up typing. */
import { beanMemos, keyMemos, type Analysis } from '../resolve/analysis.js';
import { typeOfBean } from '../resolve/beans/bean-types.js';
import { resolveBean } from '../resolve/beans/bean.js';
import { targetsOf, unitsOf } from '../resolve/file.js';
import { prefetchAssignability, prefetchClasses } from '../resolve/prefetch.js';
import { needsCustomEditor } from '../resolve/values/verdicts.js';
import { CompilerError } from '../languages/typescript/compiler.js';
import { visibleBeansOf, type Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import { checkFindings } from './check-findings.js';
import type { Diagnostic } from './diagnostic.js';
import { rememberedWork, type Pausing } from './pausing.js';

const BATCH_SIZE = 25;
const verdicts = beanMemos<readonly Diagnostic[]>();
const fileVerdicts = keyMemos<string, readonly Diagnostic[]>();

const targetsIn = (analysis: Analysis, path: string): Target[] => unitsOf(analysis, path).flatMap(targetsOf);

const batchesOf = <T>(items: readonly T[]): (readonly T[])[] =>
  Array.from({ length: Math.ceil(items.length / BATCH_SIZE) }, (_, index) =>
    items.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE),
  );

/** Any bean may be an editor. Finding out in one go would hold up the user's typing. */
const loadClasses = rememberedWork(function* (analysis, context: Context): Pausing<void> {
  for (const batch of batchesOf(visibleBeansOf(context))) {
    prefetchClasses(analysis, batch, false);
    for (const target of batch) typeOfBean(analysis, target);
    yield;
  }
});

const checkBean = (analysis: Analysis, target: Target): readonly Diagnostic[] =>
  verdicts(analysis, target).get(() => checkFindings(analysis, resolveBean(analysis, target)));

const uncheckedAmong = (analysis: Analysis, targets: readonly Target[]): Target[] =>
  targets.filter((target) => verdicts(analysis, target).state !== 'current');

function prefetchQuietly(analysis: Analysis, batch: readonly Target[]): void {
  try {
    prefetchClasses(analysis, batch, true);
  } catch (error) {
    // Any other error comes again when its own file is checked, and then costs only that file.
    if (error instanceof CompilerError) throw error;
  }
}

/** Fetches what these files' beans will need. Batches that span files keep many small files as fast as a few large ones. */
export function* prepareFiles(analysis: Analysis, paths: readonly string[], batchSize = BATCH_SIZE): Pausing<void> {
  let batch: Target[] = [];
  for (const path of analysis.hasTypes ? paths : []) {
    const isChecked = fileVerdicts(analysis, path).state === 'current';
    for (const target of isChecked ? [] : uncheckedAmong(analysis, targetsIn(analysis, path))) {
      if (batch.push(target) < batchSize) continue;
      prefetchQuietly(analysis, batch);
      batch = [];
      yield;
    }
    yield;
  }
  prefetchQuietly(analysis, batch);
}

function* checkInBatches(analysis: Analysis, targets: readonly Target[]): Pausing<void> {
  for (const batch of batchesOf(uncheckedAmong(analysis, targets))) {
    prefetchClasses(analysis, batch, true);
    for (const target of batch) {
      resolveBean(analysis, target);
      yield;
    }
    const injections = batch.flatMap((target) => resolveBean(analysis, target).injections);
    prefetchAssignability(analysis, injections);
    const doubtful = injections.find((injection) => needsCustomEditor(analysis, injection));
    if (doubtful) yield* loadClasses(analysis, doubtful.context);
    for (const target of batch) checkBean(analysis, target);
    yield;
  }
}

/** What a bean inherits is checked with it, so some diagnostics may lie in other files. */
export function* checkBeans(analysis: Analysis, targets: readonly Target[]): Pausing<Diagnostic[]> {
  yield* checkInBatches(analysis, targets);
  return targets.flatMap((target) => checkBean(analysis, target));
}

/** `checkBeans` for a file's beans in all its contexts. Where an edit concerns none of them, none is looked at. */
export function* checkBeansIn(analysis: Analysis, path: string): Pausing<readonly Diagnostic[]> {
  const memo = fileVerdicts(analysis, path);
  if (memo.state !== 'current') yield* checkInBatches(analysis, targetsIn(analysis, path));
  return memo.get(() => targetsIn(analysis, path).flatMap((target) => checkBean(analysis, target)));
}
