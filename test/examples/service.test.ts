import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { command, createProject, root } from '../compile/project.js';

describe('examples/service', () => {
  it('checks clean, compiles, and passes its own test with a fake bean', () => {
    const project = createProject({});
    const filter = (file: string) => !/^node_modules$|\.generated\.ts$/.test(path.basename(file));
    cpSync(path.join(root, 'examples/service'), project.folder, { recursive: true, filter });
    const { scripts, dependencies } = JSON.parse(project.read('package.json'));
    for (const name of Object.keys(dependencies).filter((one) => one !== 'beanlens')) {
      mkdirSync(path.dirname(project.at(`node_modules/${name}`)), { recursive: true });
      symlinkSync(path.join(root, 'node_modules', name), project.at(`node_modules/${name}`), 'junction');
    }
    const argumentsOf = (script: string) => script.split(' ').slice(1);
    assert.deepEqual(JSON.parse(project.succeed(command, 'check', '--format', 'json')).diagnostics, []);
    project.succeed(command, ...argumentsOf(scripts.compile));
    project.succeed(path.join(root, 'node_modules/typescript/bin/tsc'));
    assert.match(
      project.succeed(path.join(root, 'node_modules/tsx/dist/cli.mjs'), ...argumentsOf(scripts.test)),
      /pass 1\b/,
    );
  });
});
