import path from 'node:path';
import { createProject, root, tsconfig } from '../compile/project.js';

describe("the runtime's declarations", () => {
  for (const [name, options] of Object.entries({
    'a bare lib': { types: [], lib: ['es2020'] },
    "the DOM's types": { types: [], lib: ['esnext', 'dom'] },
    "Node's types": {},
  })) {
    it(`compile without skipLibCheck under ${name}`, () => {
      const source =
        "import type { ApplicationContext } from 'beanlens/runtime';\nexport type Context = ApplicationContext;";
      const project = createProject({
        'tsconfig.json': tsconfig({ ...options, skipLibCheck: false, skipDefaultLibCheck: true, noEmit: true }),
        'src/a.mts': source,
        'src/b.cts': source,
      });
      project.succeed(path.join(root, 'node_modules/typescript/bin/tsc'));
    });
  }
});
