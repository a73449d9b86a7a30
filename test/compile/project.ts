/** A user's project in a temporary folder, with the built package installed. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from '../../server/src/base/paths.js';
import { compilerPath } from '../../server/src/languages/typescript/installation.js';
import { attemptCompile } from '../../server/src/service/compilation.js';
import { serviceOn } from '../support/check.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const command = path.join(root, 'dist/cli.cjs');
export const OUT = 'src/beans.generated.ts';

const STRICTEST = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  verbatimModuleSyntax: true,
  declaration: true,
};

export const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      ...STRICTEST,
      module: 'nodenext',
      target: 'es2022',
      lib: ['es2022'],
      types: ['node'],
      rootDir: 'src',
      outDir: 'out',
      skipLibCheck: true,
      ...options,
    },
    include: ['src'],
  });

const NAMESPACES = ['p', 'c', 'util', 'context', 'aop']
  .map((prefix) => `xmlns:${prefix}="http://www.springframework.org/schema/${prefix}"`)
  .join(' ');

export const beans = (body: string, attributes = '') => `<beans ${NAMESPACES} ${attributes}>${body}</beans>`;

const folders: string[] = [];
process.once('exit', () => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

export function createProject(files: Record<string, string>) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'beanlens-compile-')));
  folders.push(folder);
  const at = (name: string) => path.join(folder, name);
  const write = (name: string, text: string) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  };
  const defaults = { 'package.json': '{ "type": "module" }', 'tsconfig.json': tsconfig() };
  for (const [name, text] of Object.entries({ ...defaults, ...files })) write(name, text);
  fs.mkdirSync(at('node_modules'), { recursive: true });
  fs.symlinkSync(root, at('node_modules/beanlens'), 'junction');
  fs.symlinkSync(path.join(root, 'node_modules/@types'), at('node_modules/@types'), 'junction');

  function node(...args: string[]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    return { status, stdout, output: stdout + stderr };
  }
  function succeed(...args: string[]) {
    const { status, stdout, output } = node(...args);
    assert.equal(status, 0, output);
    return stdout;
  }
  return {
    folder,
    at,
    write,
    succeed,
    read: (name = OUT) => fs.readFileSync(at(name), 'utf8'),
    beanlens: (...args: string[]) => node(command, ...args),
    compile: (file = 'beans.xml', out = OUT) => succeed(command, 'compile', file, '--out', out),
    /** Type-checks and builds the project, then runs `src/main.ts`. */
    run(main = 'out/main.js') {
      const { status, stdout } = spawnSync(compilerPath(), { cwd: folder, encoding: 'utf8' });
      assert.equal(status, 0, stdout);
      return succeed(main).trimEnd();
    },
  };
}

/** What remains of generated code without its comments, strings and import lists. */
const bareCode = (code: string) => code.replace(/'(?:[^'\\]|\\.)*'|\/\/.*|\/\*[^]*?\*\/|^import [^;]*;/gm, '');

export const assertNoEscapeHatch = (code: string) => assert.doesNotMatch(bareCode(code), /\bany\b|\bas\b|[\w)\]]!/);

/** Compiles `beans.xml` and runs `body`, which makes its own assertions, in a module that has passed `tsc`. */
export function compileAndRun(files: Record<string, string>, body: string) {
  const project = createProject({
    ...files,
    'src/main.ts': [
      "import assert from 'node:assert/strict';",
      "import { createContext } from './beans.generated.js';",
      body,
      "console.log('done');",
    ].join('\n'),
  });
  // In this process, where the compiler is running already.
  const [folder = '', file = '', out = ''] = ['.', 'beans.xml', OUT].map((name) => normalizePath(project.at(name)));
  const service = serviceOn(folder);
  const { code, obstacle, diagnostics, refusals } = service.ask(() =>
    attemptCompile(service, { files: [file], out }, String),
  );
  const reasons = [obstacle, ...[...diagnostics, ...refusals].map(({ message }) => message)];
  project.write(OUT, code ?? assert.fail(reasons.join('\n')));
  assertNoEscapeHatch(project.read());
  assert.equal(project.run(), 'done');
  return project;
}
