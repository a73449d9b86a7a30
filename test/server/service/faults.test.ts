import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { Service } from '../../../server/src/service/service.js';
import { compilerPath } from '../../../server/src/languages/typescript/installation.js';
import type { Host } from '../../../server/src/workspace/host.js';
import { nodeHost } from '../../../server/src/workspace/node-host.js';
import { beanlens, COMMAND } from '../../support/check.js';
import { closeEditors, eventually, startEditor, type Editor } from '../../support/editor.js';
import { layFixture, parseFixture, writeFile } from '../../support/fixture.js';
import { ZOO } from '../../support/zoo.js';

const TWO_FAULTS = `
  //- beans.xml
  <beans><bean id="tom" class="zoo.Pet" depends-on="nobody"><property name="‸aeg" value="1"/></bean></beans>
`;
const WITH_TYPES = ['unknown-bean «nobody»', 'unknown-property «aeg»'];
const WITHOUT_TYPES = ['unknown-bean «nobody»'];

const sent = (editor: Editor, name: string) =>
  editor.received.filter(({ method }) => method === name).map(({ params }) => params);
const statesOf = (editor: Editor) =>
  sent(editor, 'beanlens/status').map((params) => (params as { state: string }).state);

/** A zombie has ended, though it takes signals until someone reaps it, which in a container nobody may. */
function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** The real compiler, behind a script that notes the id of each process. */
function tracedCompiler() {
  const folder = layFixture({ files: new Map() });
  const script = `#!/bin/sh\necho $$ >> "${folder}/pids"\nexec "${compilerPath()}" "$@"\n`;
  fs.writeFileSync(`${folder}/pids`, '');
  fs.writeFileSync(`${folder}/tsc`, script, { mode: 0o755 });
  const started = () => fs.readFileSync(`${folder}/pids`, 'utf8').split('\n').filter(Boolean).map(Number);
  return { executable: `${folder}/tsc`, running: () => started().filter(isAlive) };
}

(process.platform === 'win32' ? describe.skip : describe)('when the compiler', () => {
  afterEach(closeEditors);

  it('dies, the next request gets its answer from a new one', async () => {
    const { executable, running } = tracedCompiler();
    const editor = await startEditor([ZOO, TWO_FAULTS], { compilerPath: executable });
    assert.deepEqual(await editor.shown(), WITH_TYPES);
    const compilers = running();
    assert.notEqual(compilers.length, 0);
    for (const pid of compilers) process.kill(pid, 'SIGKILL');
    editor.type('src/zoo/animals.ts', 'export class Pet { aeg = 0; wings = 0; }');
    assert.ok((await editor.offered()).some(({ label }) => label === 'wings'));
    assert.deepEqual(await editor.shown(), WITHOUT_TYPES);
    assert.deepEqual(statesOf(editor), ['loading', 'ready']);
  });

  for (const [how, script] of Object.entries({ 'is missing': undefined, 'exits at once': '#!/bin/sh\nexit 3\n' })) {
    it(`${how}, the user is told once, keeps what needs no class, and gets the rest back unaided`, async () => {
      const executable = `${layFixture({ files: new Map() })}/tsc`;
      if (script) fs.writeFileSync(executable, script, { mode: 0o755 });
      const editor = await startEditor([ZOO, TWO_FAULTS], { compilerPath: executable });
      assert.deepEqual(await editor.shown(), WITHOUT_TYPES);
      const outline = await editor.ask<{ name: string }[]>('documentSymbol');
      assert.equal(outline[0]?.name, 'tom');
      const { version } = editor.service;
      await eventually(() => assert.notEqual(editor.service.version, version));
      assert.deepEqual(await editor.shown(), WITHOUT_TYPES);

      fs.writeFileSync(executable, `#!/bin/sh\nexec "${compilerPath()}" "$@"\n`, { mode: 0o755 });
      await eventually(async () => assert.deepEqual(await editor.shown(), WITH_TYPES));
      assert.deepEqual(statesOf(editor), ['loading', 'failed', 'ready']);
      assert.equal(sent(editor, 'window/showMessage').length, 1);
    });
  }

  it('cannot start, check says so and fails, with the diagnostics that need no class', () => {
    const folder = layFixture(parseFixture(ZOO, '//- beans.xml\n<beans><bean id="tom" class="zoo.Pet"/></beans>'));
    const { status, stdout, stderr } = beanlens(['check', '--format', 'json'], folder, {
      env: { BEANLENS_COMPILER: `${folder}/none` },
    });
    assert.deepEqual([status, JSON.parse(stdout)], [1, { diagnostics: [] }]);
    assert.match(stderr, /compiler failed.*none.*No class was checked/);
  });

  for (const ending of ['exit', 'end of input', 'SIGTERM', 'SIGKILL'] as const) {
    it(`runs, it does not outlive a server that ends by ${ending}`, async () => {
      const folder = layFixture(parseFixture(ZOO, TWO_FAULTS));
      const { executable, running } = tracedCompiler();
      const server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio'], {
        stdio: ['pipe', 'ignore', 'ignore'],
        env: { ...process.env, BEANLENS_COMPILER: executable },
      });
      const send = (message: object) => {
        const body = JSON.stringify({ jsonrpc: '2.0', ...message });
        server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
      };
      try {
        send({
          id: 1,
          method: 'initialize',
          params: { processId: null, rootUri: `file://${folder}`, capabilities: {} },
        });
        send({ method: 'initialized', params: {} });
        const compiler = await eventually(() => running()[0] ?? assert.fail('no compiler has started'));
        if (ending === 'exit') send({ method: 'exit' });
        else if (ending === 'end of input') server.stdin.end();
        else server.kill(ending);
        await eventually(() =>
          assert.deepEqual([server.exitCode === null && server.signalCode === null, isAlive(compiler)], [false, false]),
        );
      } finally {
        server.kill('SIGKILL');
      }
    });
  }
});

describe('a broken tsconfig', () => {
  afterEach(closeEditors);

  it('is said once, leaves what needs no class, and is forgotten when it is fixed', async () => {
    const editor = await startEditor([ZOO, TWO_FAULTS, '//- tsconfig.json\n{ "compilerOptions": { "strict" true } }']);
    assert.deepEqual(await editor.shown(), WITHOUT_TYPES);
    assert.deepEqual(await editor.shown('tsconfig.json'), ['syntax «true»']);
    editor.type('beans.xml', `${editor.textOf('beans.xml')} `);
    await editor.settled();
    editor.changeOnDisk({ 'tsconfig.json': '{ "compilerOptions": { "lib": ["es2022"] } }' });
    assert.deepEqual([await editor.shown(), await editor.shown('tsconfig.json')], [WITH_TYPES, []]);
    assert.deepEqual(statesOf(editor), ['loading', 'failed', 'ready']);
    assert.equal(sent(editor, 'window/showMessage').length, 1);
  });

  it('fails check, also when only a bean file is named', () => {
    const folder = layFixture(
      parseFixture(ZOO, '//- beans.xml\n<beans><bean id="tom" class="zoo.Pet"/></beans>\n//- tsconfig.json\n{ "a" }'),
    );
    const { status, stdout } = beanlens(['check', 'beans.xml'], folder);
    assert.equal(status, 1);
    assert.match(stdout, /tsconfig\.json:1:\d+ error syntax: .*checks no classes/);
  });

  it('that only lacks its base gets a warning, and classes are still checked', async () => {
    const editor = await startEditor([
      ZOO,
      TWO_FAULTS,
      '//- tsconfig.json\n{ "extends": "./base.json", "compilerOptions": { "lib": ["es2022"] } }',
    ]);
    assert.deepEqual(
      [await editor.shown(), await editor.shown('tsconfig.json')],
      [WITH_TYPES, ['unknown-resource «{»']],
    );
  });
});

describe('an internal error in one file', () => {
  // Too long for the look that recognises it to read it all.
  const LONG = `<beans><!-- ${'x'.repeat(100_000)} --></beans>`;
  const PROJECT = [ZOO, TWO_FAULTS.replace(' depends-on="nobody"', ''), `//- cursed.xml\n${LONG}`];
  const PEEK_SIZE = 1 << 20;
  const cursed: Host = {
    ...nodeHost,
    readFile(path, mostBytes) {
      if (path.endsWith('/cursed.xml') && mostBytes > PEEK_SIZE) throw new Error('planted');
      return nodeHost.readFile(path, mostBytes);
    },
  };
  afterEach(closeEditors);

  it('is reported for that file, and the others are checked', () => {
    const service = new Service({ host: cursed });
    service.workspace.setFolders([layFixture(parseFixture(...PROJECT))]);
    const reports = service
      .check()
      .map(({ diagnostics, internalError }) => internalError?.message ?? diagnostics.map(({ code }) => code).join());
    service.dispose();
    assert.deepEqual(reports, ['unknown-property', 'planted']);
  });

  it('is logged once by the server, which goes on', async () => {
    const editor = await startEditor(PROJECT, { host: cursed });
    await editor.settled();
    editor.type('beans.xml', `${editor.textOf('beans.xml')} `);
    assert.deepEqual(await editor.shown(), ['unknown-property «aeg»']);
    assert.ok((await editor.offered()).some(({ label }) => label === 'age'));
    assert.equal(sent(editor, 'window/logMessage').length, 1);
  });

  it('makes check fail, though it has found no fault', () => {
    const folder = layFixture(parseFixture('//- beans.xml\n<beans/>\n//- cursed.xml\n<beans><!-- cursed --></beans>'));
    const plant = `const { startsWith } = String.prototype;
      String.prototype.startsWith = function (...args) {
        if (args[0] === '<!--' && this.includes('<!-- cursed -->')) throw new Error('planted');
        return startsWith.apply(this, args);
      };`;
    writeFile(folder, 'plant.cjs', plant);
    const { status, stdout, stderr } = beanlens(['check'], folder, { nodeFlags: ['--require', './plant.cjs'] });
    assert.deepEqual([status, stdout], [1, 'No problems in 2 files.\n']);
    assert.match(stderr, /internal error kept cursed\.xml from being checked: Error: planted/);
  });
});
