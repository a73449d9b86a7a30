import { indexLines } from '../base/lines.js';
import { productVersion } from '../languages/typescript/installation.js';
import type { Diagnostic } from '../checks/diagnostic.js';
import type { Service } from '../service/service.js';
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

function checkOnce(
  { service, includes }: Session,
  format: (output: CheckOutput) => string,
  failsOnWarnings: boolean,
): number {
  // A file's classes go unchecked if its tsconfig is broken, wherever that lies.
  const configs = new Set(
    service.workspace
      .projects()
      .flatMap((project) =>
        service.configurations.of(project).paths().some(includes) ? [project.configFile, project.settingsFile] : [],
      ),
  );
  const reports = service.check((path) => includes(path) || configs.has(path));
  const diagnostics = reports.flatMap((report) => report.diagnostics);
  process.stdout.write(format(outputOf(service, diagnostics, reports.length)));
  const failures = [
    ...(service.compilerFailure === undefined ? [] : [`${service.compilerFailure}. No class was checked.`]),
    ...reports.flatMap(({ path, internalError }) =>
      internalError
        ? [`An internal error kept ${printable(displayPath(path))} from being checked: ${internalError.stack}`]
        : [],
    ),
  ];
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
    if (!values.watch) {
      // In one run the compiler keeps nearly all that it allocates, so Go's default of 100 collects in vain.
      process.env['GOGC'] ??= '400';
      return run();
    }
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
