/** The `beanlens` executable. It starts the bundle of `main.ts`, which lies beside it. */
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runCached } from './code-cache.js';

const command = join(dirname(import.meta.filename), 'command.cjs');

runCached(command, createRequire(command));
