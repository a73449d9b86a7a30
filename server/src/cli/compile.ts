import { attemptCompile, deliver, isModuleName, misuseOf, type Delivery } from '../service/compilation.js';
import { outputOf } from './check.js';
import { locate } from './formats.js';
import { formatPretty, printable } from './pretty.js';
import { absolutePath, displayPath, openSession, type Session } from './session.js';
import { parseCommandLine, UsageError } from './usage.js';

interface Outcome {
  readonly result: Delivery['result'];
  readonly report: string;
}

const shown = (path: string): string => printable(displayPath(path));

function compileOnce({ service, paths }: Session, out: string, onlyChecks: boolean): Outcome {
  const { code, obstacle, diagnostics, refusals, fileCount } = attemptCompile(service, { files: paths, out }, shown);
  const output = outputOf(service, diagnostics, fileCount);
  const findings = diagnostics.length > 0 ? formatPretty(output) : '';
  const refused = refusals.map((refusal) => {
    const { file, line, column } = locate(output, refusal);
    return `${printable(`${file}:${line}:${column} ${refusal.message}`)}\n`;
  });
  const { result, message }: Delivery =
    code === undefined
      ? { result: 'failed', message: obstacle ?? 'Nothing was compiled.' }
      : deliver(out, code, onlyChecks, shown);
  return { result, report: `${findings}${refused.join('')}${result === 'failed' ? 'beanlens: ' : ''}${message}\n` };
}

export async function compile(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseCommandLine(args, {
    out: { type: 'string' },
    check: { type: 'boolean', default: false },
    watch: { type: 'boolean', default: false },
  });
  if (positionals.length === 0) throw new UsageError('compile needs at least one bean file.');
  if (values.out === undefined) throw new UsageError('compile needs --out, the file to write.');
  if (!isModuleName(values.out)) throw new UsageError('--out must name a .ts, .mts or .cts file.');
  if (values.check && values.watch) throw new UsageError('--check and --watch cannot be combined.');
  const out = absolutePath(values.out);
  const session = openSession(positionals, values.watch);
  const { service } = session;
  const run = (): Outcome => service.ask(() => compileOnce(session, out, values.check));
  const print = ({ result, report }: Outcome): void =>
    void (result === 'failed' ? process.stderr : process.stdout).write(report);
  try {
    const misuse = misuseOf(service, session.paths, shown);
    if (misuse !== undefined) throw new UsageError(misuse);
    if (values.watch) {
      const { rerunOnChange } = await import('./watch.js');
      let last: Outcome | undefined;
      return await rerunOnChange(session, () => {
        const outcome = run();
        // Writing the module is a change too, and one that needs no second report.
        if (!last || last.result === 'failed' || outcome.result !== 'current') print(outcome);
        last = outcome;
      });
    }
    const outcome = run();
    print(outcome);
    return outcome.result === 'failed' ? 1 : 0;
  } finally {
    service.dispose();
  }
}
