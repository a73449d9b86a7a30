/** All the diagnostics of one file. */
import type { Analysis } from '../resolve/analysis.js';
import { heirsOf, resolveFileLevel, resolveOther, targetsOf, unitsOf, type Unit } from '../resolve/file.js';
import { beansInjectedIn, injectedBeansOf } from '../resolve/components/members.js';
import { placeOf, type Problem } from '../base/text.js';
import type { Context } from '../contexts/context.js';
import { checkBeans, checkBeansIn } from './check-beans.js';
import { checkFindings } from './check-findings.js';
import { foldUncheckedPoints } from './rules/components.js';
import { checkCycles } from './rules/cycles.js';
import { diagnostic, type Diagnostic } from './diagnostic.js';
import { checkEncoding } from './rules/encoding.js';
import { checkMessages } from './rules/messages.js';
import { finish, type Pausing } from './pausing.js';
import { settle } from './settle.js';
import { overridesIn } from '../resolve/overrides.js';
import { checkCompilability } from './rules/compilability.js';

function fromProblem(file: string, problem: Problem): Diagnostic {
  const related = problem.first && [{ ...placeOf(file, problem.first), message: 'The first one is here.' }];
  return {
    ...diagnostic(placeOf(file, problem), problem.code, problem.message, {
      related,
      ...(problem.severity && { severity: problem.severity }),
    }),
    suggestion: problem.suggestion,
  };
}

/** All but its own beans. */
function* checkAroundBeans(analysis: Analysis, unit: Unit): Pausing<Diagnostic[]> {
  return [
    ...checkFindings(analysis, resolveFileLevel(analysis, unit)),
    ...(yield* checkCycles(analysis, unit.context)).filter(({ file }) => file === unit.file.path),
  ];
}

const problemsOf = ({ configuration, components, language }: Analysis, path: string): Diagnostic[] => {
  if (language.isSource(path))
    return ((configuration.everything.appliesAnnotations ? components?.problemsIn(path) : undefined) ?? []).map(
      (problem) => fromProblem(path, problem),
    );
  const { settingsFile, settings } = configuration.projectFiles.project;
  return ((path === settingsFile ? settings : configuration.readingOf(path))?.problems ?? []).map((problem) =>
    fromProblem(path, problem),
  );
};

export function* checkFile(analysis: Analysis, path: string): Pausing<Diagnostic[]> {
  let found = [
    ...problemsOf(analysis, path),
    ...checkFindings(analysis, resolveOther(analysis, path)),
    ...checkEncoding(analysis, path),
    ...checkMessages(analysis, path),
    ...(yield* checkBeansIn(analysis, path)),
    ...(yield* checkBeans(analysis, beansInjectedIn(analysis, path))),
  ];
  for (const unit of unitsOf(analysis, path)) {
    const inherited = yield* checkBeans(analysis, heirsOf(analysis, unit.file.beans));
    found = found.concat(inherited, yield* checkAroundBeans(analysis, unit));
    found = found.concat(checkCompilability(analysis, unit, found));
  }
  const own = found.filter(({ file }) => file === path);
  return foldUncheckedPoints(settle(analysis, own));
}

/** The diagnostics of a context that is not one of the configuration's, such as that of the files being compiled. */
export function checkContext(analysis: Analysis, context: Context): Diagnostic[] {
  const units = context.files.map((file) => ({ context, file }));
  const valueFiles = [...analysis.configuration.resourcesOf(context).valueFiles.keys()];
  const inValueFiles = valueFiles.flatMap((path) =>
    (analysis.configuration.projectFiles.document(path)?.properties().problems ?? []).map((problem) =>
      fromProblem(path, problem),
    ),
  );
  return settle(
    analysis,
    inValueFiles.concat(
      [...injectedBeansOf(analysis, context).keys()].flatMap((path) => problemsOf(analysis, path)),
      checkFindings(analysis, overridesIn(analysis, context).findings),
      units.flatMap((unit) => [
        ...problemsOf(analysis, unit.file.path),
        ...checkEncoding(analysis, unit.file.path),
        ...finish(checkBeans(analysis, targetsOf(unit))),
        ...finish(checkAroundBeans(analysis, unit)),
      ]),
    ),
  );
}
