import { indexLines } from '../base/lines.js';
import { productVersion } from '../languages/typescript/installation.js';
import { diagnostic, type Diagnostic } from '../checks/diagnostic.js';
import { coverageOf, sumOf, type Coverage } from '../features/project/coverage.js';
import type { FileReport, Service } from '../service/service.js';
import { formatGithub, formatJson, formatSarif, type CheckOutput } from './formats.js';
import { formatPretty, printable } from './pretty.js';
import { displayPath, openSession, type Session } from './session.js';
import { chooseFormat, parseCommandLine } from './usage.js';

const FORMATS = { pretty: formatPretty, json: formatJson, sarif: formatSarif, github: formatGithub };

export const outputOf = (
  { workspace }: Service,
  diagnostics: readonly Diagnostic[],
  fileCount: number,
): CheckOutput => ({
  diagnostics,
  fileCount,
  version: productVersion(),
  linesOf: (file) => workspace.document(file)?.lines() ?? indexLines(''),
});

/** What could not be read and has no report of its own: folders, sources, settings. */
function unreadableIn({ service: { workspace }, includes }: Session, reported: readonly Diagnostic[]): Diagnostic[] {
  const { files } = workspace;
  return [...files.unreadable.keys()].toSorted().flatMap((file) => {
    const isDue = includes(file) && workspace.isReported(file) && !reported.some((found) => found.file === file);
    // It may have gone, or become readable, since it was last tried.
    const obstacle = isDue && files.host.whyUnreadable?.(file) !== undefined && files.failureOf(file)?.obstacle;
    return obstacle ? [diagnostic({ file, start: 0, end: 1 }, 'limit', obstacle)] : [];
  });
}

function coverageIn(service: Service, reports: readonly FileReport[]): Coverage {
  const paths = reports.flatMap(({ path, internalError }) => (internalError ? [] : [path]));
  return service.ask(() => sumOf(paths.map((path) => coverageOf(service.analysisFor(path), [path]))));
}

function checkOnce(session: Session, format: (output: CheckOutput) => string, failsOnWarnings: boolean): number {
  const { service, includes } = session;
  // A file's classes go unchecked if its tsconfig is broken, wherever that lies.
  const configs = new Set(
    service.workspace
      .projects()
      .flatMap((project) =>
        service.configurations.of(project).paths().some(includes) ? [project.configFile, project.settingsFile] : [],
      ),
  );
  const reports = service.check((path) => includes(path) || configs.has(path));
  const reported = reports.flatMap((report) => report.diagnostics);
  const diagnostics = [...reported, ...unreadableIn(session, reported)];
  const fileCount = new Set([...reports.map(({ path }) => path), ...diagnostics.map(({ file }) => file)]).size;
  const coverage = format === formatPretty ? coverageIn(service, reports) : undefined;
  const failures = [
    ...(service.compilerFailure === undefined ? [] : [`${service.compilerFailure}. No class was checked.`]),
    ...reports.flatMap(({ path, internalError }) =>
      internalError
        ? [`An internal error kept ${printable(displayPath(path))} from being checked: ${internalError.stack}`]
        : [],
    ),
  ];
  const unchecked = service
    .brokenConfigs()
    .filter((file) => configs.has(file))
    .map((file) => `${displayPath(file)} is broken, so no class of its project was checked.`);
  process.stdout.write(
    format({ ...outputOf(service, diagnostics, fileCount), coverage, failures: [...failures, ...unchecked] }),
  );
  for (const failure of failures) process.stderr.write(`beanlens: ${failure}\n`);
  const fails = diagnostics.some(({ severity }) => severity === 'error' || (failsOnWarnings && severity === 'warning'));
  return fails || failures.length > 0 ? 1 : 0;
}

export async function check(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseCommandLine(args, {
    format: { type: 'string', default: 'pretty' },
    'fail-on-warnings': { type: 'boolean', default: false },
    watch: { type: 'boolean', default: false },
  });
  const format = chooseFormat(FORMATS, values.format);
  const session = openSession(positionals, values.watch);
  const run = (): number => checkOnce(session, format, values['fail-on-warnings']);
  try {
    if (!values.watch) return run();
    const { rerunOnChange } = await import('./watch.js');
    return await rerunOnChange(session, () => {
      if (format === formatPretty) console.clear();
      run();
      process.stderr.write('Watching for changes.\n');
    });
  } finally {
    session.service.dispose();
  }
}
