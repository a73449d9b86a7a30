import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { command, createProject, root } from './project.js';

describe('examples/zoo', () => {
  it('checks clean, and its scripts compile and run it', () => {
    const project = createProject({});
    const filter = (file: string) => !/^node_modules$|\.generated\.ts$/.test(path.basename(file));
    cpSync(path.join(root, 'examples/zoo'), project.folder, { recursive: true, filter });
    const { scripts } = JSON.parse(project.read('package.json'));
    const argumentsOf = (script: string) => script.split(' ').slice(1);
    project.succeed(command, 'check', '--fail-on-warnings');
    project.succeed(command, ...argumentsOf(scripts.compile));
    project.succeed(path.join(root, 'node_modules/typescript/bin/tsc'));
    const printed = project.succeed(path.join(root, 'node_modules/tsx/dist/cli.mjs'), ...argumentsOf(scripts.start));
    assert.deepEqual(printed.trimEnd().split('\n'), [
      'The pantry is open.',
      'feed: Lion gets meat',
      'feed: Zebra gets plants',
      'feed: Llama gets plants',
      'London Zoo fed 3 animals.',
      'The pantry gave out 4 kg of meat and 15 kg of plants.',
    ]);
  });
});
