/**
 * `project` is what a user of release 0.1.0 has: its `*.generated.ts` were written by that release. Never edit or
 * compile them again. If one of these tests fails, the product has broken that user.
 */
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { command, createProject, root } from '../compile/project.js';

describe('a project of release 0.1.0', () => {
  function copyProject() {
    const project = createProject({});
    cpSync(path.join(root, 'test/released/project'), project.folder, { recursive: true });
    return project;
  }

  it('type-checks and runs, with the modules that the release generated', () => {
    assert.equal(copyProject().run(), 'done');
  });

  it('checks clean, and behaves the same when it is compiled again', () => {
    const project = copyProject();
    const { diagnostics } = JSON.parse(project.beanlens('check', '--format', 'json').stdout);
    assert.deepEqual(diagnostics, []);
    const services = ['wiring/services.xml', 'wiring/cups.beans.properties'];
    project.succeed(command, 'compile', ...services, '--out', 'lib/services.generated.ts');
    project.compile('wiring/site.xml', 'lib/site.generated.ts');
    assert.equal(project.run(), 'done');
  });
});
