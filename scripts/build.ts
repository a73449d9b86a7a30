// `npm run build`: writes dist/. It deletes nothing, so a server that runs from there keeps working.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { writeBundles } from './lib/bundles.js';
import { fromRoot, root, runScript } from './lib/project.js';
import { writeRuntime } from './lib/runtime.js';

/** Checking this example runs most of the functions that any check needs. */
const WARM_UP = ['--import', 'tsx', 'scripts/write-code-cache.ts', 'check', 'examples/faulty'];

mkdirSync(fromRoot('dist'), { recursive: true });
await runScript(() => writeBundles(fromRoot('dist'), true));
await runScript(async () => writeRuntime(fromRoot('dist/runtime')));
await runScript(async () => void execFileSync(process.execPath, WARM_UP, { cwd: root, stdio: 'pipe' }));
