/** All the diagnostics of one file. */
import type { Code } from '../model/rules.js';
import { remembered, type Analysis } from '../resolve/analysis.js';
import { resolveBean } from '../resolve/bean.js';
import { heirsOf, resolveFileLevel, resolveOther, targetsOf, unitsOf, type Unit } from '../resolve/file.js';
import type { Findings, Site } from '../resolve/findings.js';
import { prefetchAssignability, prefetchClasses } from '../resolve/prefetch.js';
import { needsCustomEditor } from '../resolve/verdicts.js';
import { uniqueBy } from '../syntax/collections.js';
import { encloses, placeOf, type Problem } from '../syntax/text.js';
import { visibleBeansOf, type Target } from '../workspace/bean-lookup.js';
import type { Context } from '../workspace/context.js';
import { checkClassSite } from './classes.js';
import { checkCycles } from './cycles.js';
import { diagnostic, type Diagnostic } from './diagnostic.js';
import { checkFault } from './faults.js';
import { checkAttributes, checkInjection } from './injections.js';
import { checkTranslations } from './messages.js';
import { checkMethodSite, checkParameterSite } from './methods.js';
import { checkPropertySite } from './properties.js';
import { checkBeanSite } from './references.js';
import { checkFileSite, checkKeySite, checkViewSite } from './resources.js';

/** Work that pauses often, so that its caller can answer requests in between, or drop it. */
export type Pausing<T> = Generator<void, T, void>;

export function finish<T>(work: Pausing<T>): T {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

const BATCH_SIZE = 100;
const WARNING_IN_JAVA: ReadonlySet<Code> = new Set(['unknown-bean', 'unknown-placeholder', 'unknown-resource']);

function* batchesOf<T>(items: readonly T[]): Generator<readonly T[]> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) yield items.slice(start, start + BATCH_SIZE);
}

function checkSite(analysis: Analysis, site: Site): Diagnostic[] {
  switch (site.kind) {
    case 'bean':
      return checkBeanSite(analysis, site);
    case 'class':
      return checkClassSite(analysis, site);
    case 'property':
      return checkPropertySite(site);
    case 'method':
      return checkMethodSite(site);
    case 'parameter':
      return checkParameterSite(site);
    case 'placeholder':
    case 'message':
      return checkKeySite(analysis, site);
    case 'view':
      return checkViewSite(analysis, site);
    case 'file':
      return checkFileSite(analysis, site);
    case 'attributes':
      return checkAttributes(site);
    case 'literal':
      return [];
  }
}

/** `path` keeps only what lies in that file. */
function checkFindings(
  analysis: Analysis,
  { sites, injections, faults }: Findings,
  path: string | undefined,
): Diagnostic[] {
  const isHere = ({ file }: { file: string }): boolean => path === undefined || file === path;
  return [
    ...sites.filter(isHere).flatMap((site) => checkSite(analysis, site)),
    ...injections.filter(isHere).flatMap((injection) => checkInjection(analysis, injection)),
    ...faults.filter(isHere).flatMap(checkFault),
  ];
}

const unloadedBatches = remembered((_, context: Context) => [...batchesOf(visibleBeansOf(context))]);

/** Any bean may be an editor. Finding out in one go would hold up the user's typing. */
function* loadClasses(analysis: Analysis, context: Context): Pausing<void> {
  const batches = unloadedBatches(analysis, context);
  for (let batch = batches.pop(); batch; batch = batches.pop()) {
    prefetchClasses(analysis, batch, false);
    yield;
  }
}

function* checkBeans(analysis: Analysis, targets: readonly Target[], path: string | undefined): Pausing<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const batch of batchesOf(targets)) {
    prefetchClasses(analysis, batch, true);
    const resolutions = batch.map((target) => resolveBean(analysis, target));
    const injections = resolutions.flatMap((resolution) => resolution.injections);
    yield;
    prefetchAssignability(analysis, injections);
    const doubtful = injections.find((injection) => needsCustomEditor(analysis, injection));
    if (doubtful) yield* loadClasses(analysis, doubtful.context);
    for (const resolution of resolutions) for (const one of checkFindings(analysis, resolution, path)) found.push(one);
    yield;
  }
  return found;
}

function fromProblem(file: string, problem: Problem): Diagnostic {
  const related = problem.first && [{ ...placeOf(file, problem.first), message: 'The first one is here.' }];
  return {
    ...diagnostic(placeOf(file, problem), problem.code, problem.message, { related }),
    suggestion: problem.suggestion,
  };
}

/** Applies ignore comments and the project's levels, and keeps one diagnostic for each fault. */
function settle({ layout }: Analysis, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const { isForeign, settings } = layout.view.project;
  const settled = diagnostics.flatMap((found): Diagnostic[] => {
    const reading = layout.readingOf(found.file);
    const { code } = found;
    const isIgnored = reading?.ignores.some(
      (ignore) => encloses(ignore, found) && (ignore.codes.length === 0 || ignore.codes.includes(code)),
    );
    const isUnfinished = code !== 'syntax' && reading?.unfinished.some((tag) => encloses(tag, found));
    const severity = isForeign && WARNING_IN_JAVA.has(code) ? 'warning' : (settings.rules.get(code) ?? found.severity);
    return isIgnored || isUnfinished || severity === 'off' ? [] : [{ ...found, severity }];
  });
  // A bean may lack several things at its anchor; a parent's text is at fault once, whichever child shows it.
  const keyOf = ({ file, start, end, code, cause }: Diagnostic): string =>
    `${file} ${start} ${end} ${code} ${code === 'ambiguous-autowire' && cause?.from === 'fault' ? cause.fault.slot : ''}`;
  return uniqueBy(settled, keyOf).toSorted((a, b) =>
    a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1,
  );
}

function* checkUnit(analysis: Analysis, unit: Unit, withHeirs: boolean): Pausing<Diagnostic[]> {
  const { path } = unit.file;
  const targets = targetsOf(unit);
  return [
    ...checkFindings(analysis, resolveFileLevel(analysis, unit), path),
    ...(yield* withHeirs
      ? checkBeans(analysis, [...targets, ...heirsOf(analysis, targets)], path)
      : checkBeans(analysis, targets, undefined)),
    ...checkCycles(analysis, unit.context).filter(({ file }) => file === path),
  ];
}

const problemsOf = ({ layout }: Analysis, path: string): Diagnostic[] => {
  const { settingsFile, settings } = layout.view.project;
  return ((path === settingsFile ? settings : layout.readingOf(path))?.problems ?? []).map((problem) =>
    fromProblem(path, problem),
  );
};

export function* checkFile(analysis: Analysis, path: string): Pausing<Diagnostic[]> {
  let found = [
    ...problemsOf(analysis, path),
    ...checkFindings(analysis, resolveOther(analysis, path), path),
    ...checkTranslations(analysis, path),
  ];
  for (const unit of unitsOf(analysis, path)) found = found.concat(yield* checkUnit(analysis, unit, true));
  return settle(analysis, found);
}

/** The diagnostics of a context that is not one of the layout's, such as that of the files being compiled. */
export function checkContext(analysis: Analysis, context: Context): Diagnostic[] {
  const units = context.files.map((file) => ({ context, file }));
  return settle(
    analysis,
    units.flatMap((unit) => [...problemsOf(analysis, unit.file.path), ...finish(checkUnit(analysis, unit, false))]),
  );
}
