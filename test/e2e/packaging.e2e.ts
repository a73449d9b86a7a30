import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { fromRoot } from '../../scripts/lib/project.js';
import { hostTarget } from '../../scripts/lib/targets.js';
import { vsixPath } from '../../scripts/lib/vsix.js';
import { cloneWorkingTree, USER_ENVIRONMENT } from './support/clone.js';
import { makeTemporaryFolder, removeFolder, writeFiles } from './support/folders.js';
import { attempt, run } from './support/processes.js';
import { problemsOverLsp } from './support/stdio-client.js';

const EXAMPLE_FAULTS = ['invalid-value', 'type-mismatch', 'unknown-bean', 'unknown-property'];

const npm = (cwd: string, ...args: string[]) => run('npm', args, { cwd, env: USER_ENVIRONMENT });

function codesFound(command: string, folder: string): string[] {
  const { status, stdout, stderr } = attempt(command, ['check', '--format', 'json'], { cwd: folder });
  assert.equal(status, 1, stdout + stderr);
  const diagnostics: { code: string }[] = JSON.parse(stdout).diagnostics;
  return diagnostics.map(({ code }) => code).toSorted();
}

describe('Beanlens outside the checkout', function () {
  this.timeout('10m');
  let home: string;
  let clone: string;

  function newProject(name: string): string {
    const project = path.join(home, name);
    cpSync(fromRoot('examples/faulty'), project, { recursive: true });
    writeFiles(project, { 'package.json': '{ "private": true }' });
    return project;
  }

  async function checksAndServes(command: string, project: string) {
    assert.deepEqual(codesFound(command, project), EXAMPLE_FAULTS);
    const published = await problemsOverLsp(command, project);
    assert.deepEqual(published.map(({ code }) => String(code)).toSorted(), EXAMPLE_FAULTS);
  }

  before(() => {
    home = makeTemporaryFolder();
    clone = path.join(home, 'fresh clone');
    cloneWorkingTree(clone);
  });

  after(() => removeFolder(home));

  describe('a fresh clone', () => {
    it('installs, packages and shows the faults of the example on `npm start`', () => {
      const printed = npm(clone, 'start');
      const vsix = /code --install-extension (\S+)/.exec(printed)?.[1];
      assert(vsix && existsSync(path.join(clone, vsix)), printed);
      for (const code of EXAMPLE_FAULTS) assert(printed.includes(code), printed);
      assert.equal(run('git', ['status', '--porcelain'], { cwd: clone }), '');
    });

    it('checks the folder given to `npm start`', () => {
      writeFiles(home, { 'mine/app.xml': '<beans><bean id="a" class="Nowhere"/></beans>', 'mine/package.json': '{}' });
      const { status, stdout } = attempt('npm', ['start', '--', '../mine'], { cwd: clone, env: USER_ENVIRONMENT });
      assert.match(stdout, /mine\/app\.xml[^]*Nowhere/);
      assert.equal(status, 1);
    });

    it("packages another platform's compiler for --target", () => {
      npm(clone, 'run', 'package', '--', '--target', 'win32-arm64', '--out', '../windows.vsix');
      const entries = run('unzip', ['-Z1', 'windows.vsix'], { cwd: home }).split('\n');
      assert(entries.includes('extension/dist/tsc/tsc.exe') && !entries.includes('extension/dist/tsc/tsc'));
      assert.match(run('unzip', ['-p', 'windows.vsix', 'extension.vsixmanifest'], { cwd: home }), /"win32-arm64"/);
      assert(!existsSync(path.join(clone, 'dist/tsc')));
    });

    it('names the targets when given an unknown one', () => {
      const args = ['run', 'package', '--', '--target', 'amiga'];
      const { status, stderr } = attempt('npm', args, { cwd: clone, env: USER_ENVIRONMENT });
      assert.match(stderr, /no target 'amiga'.*linux-x64/);
      assert.equal(status, 1);
    });
  });

  describe('the .vsix', () => {
    let extension: string;

    before(() => {
      run('unzip', ['-q', vsixPath(hostTarget()), '-d', path.join(home, 'vsix')]);
      extension = path.join(home, 'vsix/extension');
    });

    it('checks with its own compiler and its own declarations of the framework', () => {
      const project = newProject('without-packages');
      const view =
        '<bean id="v" class="com.interface21.web.servlet.view.RedirectView"><property name="uri">/</property></bean>';
      writeFiles(project, { 'web.beans.xml': `<beans>${view}</beans>` });
      assert.deepEqual(codesFound(path.join(extension, 'dist/cli.cjs'), project), [
        ...EXAMPLE_FAULTS,
        'unknown-property',
      ]);
    });

    it('holds every file that its manifest names, and the licences of what it bundles', () => {
      const { grammars, jsonValidation, walkthroughs } = manifest.contributes;
      const named = [
        manifest.main,
        manifest.icon,
        ...grammars.map((each) => each.path),
        ...jsonValidation.map(({ url }) => url),
        ...walkthroughs.flatMap(({ steps }) => steps.flatMap(({ media }) => Object.values(media.image))),
      ];
      for (const file of [...named, 'LICENSE.txt', 'dist/tsc/LICENSE'])
        assert(existsSync(path.join(extension, file)), file);
      const notices = readFileSync(path.join(extension, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
      for (const name of ['typescript', 'vscode-languageclient', '@dagrejs/dagre'])
        assert(notices.includes(`\n${name} `), name);
    });
  });

  describe('installed from a git URL', () => {
    it('checks and serves', async () => {
      const project = newProject('from-git');
      const repository = path.join(home, 'beanlens.git');
      run('git', ['clone', '--bare', clone, repository]);
      npm(project, 'install', `git+${pathToFileURL(repository).href}`);
      await checksAndServes(path.join(project, 'node_modules/.bin/beanlens'), project);
    });
  });

  describe('installed from `npm pack`', () => {
    let project: string;

    before(() => {
      project = newProject('from-tarball');
      npm(clone, 'pack', '--pack-destination', project);
      const tarballs = readdirSync(project).filter((file) => file.endsWith('.tgz'));
      const compilers = ['typescript-4@npm:typescript@4.9.5', 'typescript-5@npm:typescript@5.4.5'];
      npm(project, 'install', ...tarballs.map((file) => `./${file}`), ...compilers, '@types/node@18.19.0');
    });

    it('checks and serves', () => checksAndServes(path.join(project, 'node_modules/.bin/beanlens'), project));

    it('gives import and require the same runtime', () => {
      writeFiles(project, {
        'both.cjs': `import('beanlens/runtime').then(({ ModelAndView }) =>
          console.log(new ModelAndView('home') instanceof require('beanlens/runtime').ModelAndView));`,
      });
      assert.equal(run(process.execPath, ['both.cjs'], { cwd: project }), 'true\n');
    });

    const use = `import { ModelAndView, type ViewName } from 'beanlens/runtime';
      const home: ViewName = 'home';
      export const page: ModelAndView = new ModelAndView(home);
      // @ts-expect-error: the types are real, not any.
      export const wrong: number = page;`;

    for (const [compiler, file, module, resolution] of [
      ['typescript-4', 'use.ts', 'commonjs', 'node'],
      ['typescript-5', 'use.ts', 'commonjs', 'node'],
      ['typescript-5', 'use.cts', 'node16', 'node16'],
      ['typescript-5', 'use.mts', 'node16', 'node16'],
      ['typescript', 'use.cts', 'nodenext', 'nodenext'],
      ['typescript', 'use.mts', 'nodenext', 'nodenext'],
    ] as const) {
      it(`has types for ${file} under ${compiler} with moduleResolution ${resolution}`, () => {
        const compilerOptions = {
          module,
          moduleResolution: resolution,
          target: 'es2022',
          strict: true,
          types: ['node'],
          noEmit: true,
          skipLibCheck: true,
        };
        writeFiles(project, { [file]: use, 'use.json': JSON.stringify({ compilerOptions, files: [file] }) });
        const tsc = path.join('node_modules', compiler, 'bin/tsc');
        assert.equal(run(process.execPath, [tsc, '--project', 'use.json'], { cwd: project }), '');
      });
    }
  });
});
