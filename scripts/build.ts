// `npm run build`: writes dist/. It deletes nothing, so a server that runs from there keeps working.
import { mkdirSync } from 'node:fs';
import { writeBundles } from './lib/bundles.js';
import { fromRoot, runScript } from './lib/project.js';
import { writeRuntime } from './lib/runtime.js';

mkdirSync(fromRoot('dist'), { recursive: true });
await runScript(() => writeBundles(fromRoot('dist'), true));
await runScript(async () => writeRuntime(fromRoot('dist/runtime')));
