import { didYouMean, nearest } from '../base/nearest.js';
import { productVersion } from '../languages/typescript/installation.js';
import { USAGE, UsageError } from './usage.js';

/** Each is loaded only when it is run. `undefined` leaves the process running. */
const COMMANDS = new Map<string, (args: readonly string[]) => Promise<number | undefined>>([
  ['init', async (args) => (await import('./init.js')).init(args)],
  ['check', async (args) => (await import('./check.js')).check(args)],
  ['graph', async (args) => (await import('./graph.js')).graph(args)],
  ['compile', async (args) => (await import('./compile.js')).compile(args)],
  ['lsp', async (args) => (await import('./lsp.js')).lsp(args)],
]);

async function main([name, ...args]: readonly string[]): Promise<number | undefined> {
  const wantsHelp = name === 'help' || [name, ...args].some((argument) => argument === '--help' || argument === '-h');
  if (wantsHelp || name === '--version' || name === '-v') {
    process.stdout.write(wantsHelp ? USAGE : `${productVersion()}\n`);
    return 0;
  }
  if (name === undefined) throw new UsageError('A command is missing.');
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command '${name}'.${didYouMean(nearest(name, COMMANDS.keys()))}`);
  return command(args);
}

// A reader such as `head` may stop listening before we stop writing.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

function explain(error: unknown): number {
  if (!(error instanceof UsageError)) throw error;
  process.stderr.write(`beanlens: ${error.message}\n\n${USAGE}`);
  return 2;
}

void main(process.argv.slice(2))
  .catch(explain)
  .then((code) => (process.exitCode = code));
