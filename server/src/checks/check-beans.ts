/** Checks beans in batches: large enough for a language to answer for many at once, small enough not to hold up typing. */
import { beanMemos, keyMemos, type Analysis } from '../resolve/analysis.js';
import { typeBeans } from '../resolve/beans/bean-types.js';
import { resolveBean, resolveBeans } from '../resolve/beans/bean.js';
import { targetsOf, unitsOf } from '../resolve/file.js';
import { needsCustomEditor } from '../resolve/values/verdicts.js';
import { likelyVariantsOf } from '../resolve/variants.js';
import { BackendError } from '../base/backend-error.js';
import { batchesOf } from '../base/collections.js';
import { visibleBeansOf, type Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import { checkFindings } from './check-findings.js';
import type { Diagnostic } from './diagnostic.js';
import { rememberedWork, type Pausing } from './pausing.js';
import { mergedOf } from '../resolve/inheritance.js';
import type { Findings, Injection } from '../resolve/findings.js';
import { checkAsyncAdvice } from './rules/advice.js';

const BATCH_SIZE = 10;
const verdicts = beanMemos<readonly Diagnostic[]>();
const fileVerdicts = keyMemos<string, readonly Diagnostic[]>();

const targetsIn = (analysis: Analysis, path: string): Target[] => unitsOf(analysis, path).flatMap(targetsOf);

/** Any bean may be an editor. Finding out in one go would hold up the user's typing. */
const loadClasses = rememberedWork(function* (analysis, context: Context): Pausing<void> {
  for (const batch of batchesOf(visibleBeansOf(context), BATCH_SIZE)) {
    typeBeans(analysis, batch);
    yield;
  }
});

/** A container that makes a bean only when asked never looks at a template's class. Each child answers for it. */
function findingsOf(analysis: Analysis, target: Target): Findings {
  const findings = resolveBean(analysis, target);
  if (!analysis.conventions.toleratesUnmakeable || !mergedOf(analysis, target).isAbstract) return findings;
  return {
    sites: findings.sites.filter(({ kind }) => !['class', 'property', 'method', 'parameter'].includes(kind)),
    injections: [],
    faults: findings.faults.filter((fault) => !('type' in fault || 'class' in fault || 'signatures' in fault)),
  };
}

const checkBean = (analysis: Analysis, target: Target): readonly Diagnostic[] =>
  verdicts(analysis, target).get(() =>
    likelyVariantsOf(analysis, target).flatMap((variant) => [
      ...checkFindings(analysis, findingsOf(analysis, variant)),
      ...checkAsyncAdvice(analysis, resolveBean(analysis, variant).bean),
    ]),
  );

const uncheckedAmong = (analysis: Analysis, targets: readonly Target[]): Target[] =>
  targets.filter((target) => verdicts(analysis, target).state !== 'current');

/** Resolves the beans, and works out the types of those that they refer to. */
function prepare(analysis: Analysis, batch: readonly Target[]): readonly Injection[] {
  const injections = resolveBeans(analysis, batch).flatMap((resolution) => resolution.injections);
  typeBeans(
    analysis,
    injections.flatMap((injection) => (injection.kind === 'reference' ? injection.reference.targets : [])),
  );
  return injections;
}

function prepareQuietly(analysis: Analysis, batch: readonly Target[]): void {
  try {
    prepare(analysis, batch);
  } catch (error) {
    // Any other error comes again when its own file is checked, and then costs only that file.
    if (error instanceof BackendError) throw error;
  }
}

/** Resolves these files' beans. Batches that span files keep many small files as fast as a few large ones. */
export function* prepareFiles(analysis: Analysis, paths: readonly string[], batchSize = BATCH_SIZE): Pausing<void> {
  let batch: Target[] = [];
  for (const path of analysis.hasTypes ? paths : []) {
    const isChecked = fileVerdicts(analysis, path).state === 'current';
    for (const target of isChecked ? [] : uncheckedAmong(analysis, targetsIn(analysis, path))) {
      if (batch.push(target) < batchSize) continue;
      prepareQuietly(analysis, batch);
      batch = [];
      yield;
    }
    yield;
  }
  prepareQuietly(analysis, batch);
}

function* checkInBatches(analysis: Analysis, targets: readonly Target[]): Pausing<void> {
  for (const batch of batchesOf(uncheckedAmong(analysis, targets), BATCH_SIZE)) {
    const injections = prepare(analysis, batch);
    yield;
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
