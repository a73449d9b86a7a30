import assert from 'node:assert/strict';
import { command, createProject, root } from '../compile/project.js';
import { TUTORIAL } from '../support/tutorial.js';

const PROGRAMS: Record<string, string> = { beanlens: command, tsc: `${root}/node_modules/typescript/bin/tsc` };

// e2e/tutorial.e2e.ts takes the editor's steps too.
describe('docs/tutorial.md', () => {
  it('works in a terminal', () => {
    const [start, init, ...steps] = TUTORIAL.slice(0, -1);
    const project = createProject(start.files);
    const run = (line: string) => {
      const [launcher, first, ...args] = line.split(' ');
      return project.succeed(launcher === 'npx' ? PROGRAMS[first] : first, ...args);
    };
    run(init.says('npx beanlens init'));
    assert.equal(project.read('beans.xml'), init.files['beans.xml']);
    const printed = steps.flatMap(({ files, commands }) => {
      for (const [name, text] of Object.entries(files)) project.write(name, text);
      return commands.map(run);
    });
    assert.equal(printed.at(-1), steps.at(-1)?.output);
  });
});
