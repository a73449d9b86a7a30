// `npm start` packages the extension and shows the checker on an example. `npm start -- <folder>` checks that folder.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import colours from 'picocolors';
import { fromRoot, fromUserFolder, runScript } from './lib/project.js';
import { hostTarget } from './lib/targets.js';
import { vsixPath, writeVsix } from './lib/vsix.js';

const FOUND_ERRORS = 1;

function check(args: readonly string[]): number | null {
  const command = [fromRoot('dist/cli.cjs'), 'check', ...args];
  return spawnSync(process.execPath, command, { cwd: fromUserFolder('.'), stdio: 'inherit' }).status;
}

function asArgument(file: string): string {
  const relative = path.relative(fromUserFolder('.'), file) || '.';
  return /\s/.test(relative) ? `"${relative}"` : relative;
}

async function introduce(): Promise<void> {
  const target = hostTarget();
  const vsix = vsixPath(target);
  console.log('Packaging the VS Code extension…');
  await writeVsix(target, vsix);

  const example = fromRoot('examples/faulty');
  console.log(`\n${colours.bold(`Checking ${asArgument(example)}, whose faults are there on purpose:`)}\n`);
  const status = check([example]);
  if (status !== FOUND_ERRORS) throw new Error(`The check should have found errors, but its exit code was ${status}.`);

  console.log(`
${colours.bold('See the same faults as you type:')}
  code --install-extension ${asArgument(vsix)}
  code ${asArgument(example)}

${colours.bold('Check a project of your own:')}
  npm start -- <folder>`);
}

const args = process.argv.slice(2);
if (args.length > 0) process.exitCode = check(args) ?? 1;
else await runScript(introduce);
