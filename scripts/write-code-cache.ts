// Runs the built command with this script's arguments, and keeps the code that V8 compiled on the way.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import v8 from 'node:v8';
import { cacheFileOf, headerOf, runModule, scriptOf } from '../server/src/cli/code-cache.js';
import { fromRoot } from './lib/project.js';

const command = fromRoot('dist/command.cjs');
const source = readFileSync(command);
const script = scriptOf(command, source);

// V8 refuses a cache that was made under other flags than a process starts with.
v8.setFlagsFromString = (): void => {};

process.once('beforeExit', () => {
  const draft = `${cacheFileOf(command)}.${process.pid}`;
  writeFileSync(draft, Buffer.concat([headerOf(source), source, script.createCachedData()]));
  renameSync(draft, cacheFileOf(command));
  process.exitCode = 0;
});

runModule(script, command, createRequire(command));
