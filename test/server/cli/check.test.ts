import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { beanlens, COMMAND } from '../../support/check.js';
import { layFixture, parseFixture, writeFile } from '../../support/fixture.js';

const PROJECT = `
//- conf/a,b.xml
<beans>
\t<!-- 🐈 --><bean id="x" abstract="true" parent="1%[{"/>
</beans>
//- warned/beans.xml
<beans xmlns:util="http://www.springframework.org/schema/util"><util:list><value>\${key}</value></util:list></beans>
//- clean/beans.xml
<beans><bean id="y" abstract="true" parent="x"/></beans>
//- empty/notes.txt
`;
const MESSAGE = "No bean is named '1%[{' (parent of bean 'x').";

describe('beanlens check', () => {
  const folder = layFixture(parseFixture(PROJECT));
  const check = (...args: string[]) => beanlens(['check', ...args], folder);

  it('prints an excerpt with a caret, in colour only when asked', () => {
    const { stdout, status } = check('conf');
    assert.equal(status, 1);
    assert.deepEqual(stdout.split('\n'), [
      `conf/a,b.xml:2:50 error unknown-bean: ${MESSAGE}`,
      '  2 |   <!-- 🐈 --><bean id="x" abstract="true" parent="1%[{"/>',
      `    | ${' '.repeat(50)}^^^^`,
      '',
      '1 error in 1 file.',
      '',
    ]);
    assert.ok(beanlens(['check', 'conf'], folder, { env: { FORCE_COLOR: '1' } }).stdout.includes('\x1b[31merror'));
  });

  it('loads a library only for a project that needs it', () => {
    const librariesFor = (project: string) => {
      const where = layFixture(parseFixture(project, '//- beans.xml\n<beans><bean id="a" class="Map"/></beans>'));
      writeFile(where, 'spy.cjs', "process.on('exit', () => console.error(Object.keys(require.cache).join()));");
      const { stdout, stderr } = beanlens(['check'], where, { nodeFlags: ['--require', './spy.cjs'] });
      assert.equal(stdout, 'No problems in 1 file. 1 of 1 bean had its class checked.\n');
      return stderr.match(/lib-[\w-]+/g) ?? [];
    };
    assert.deepEqual(librariesFor('//- pom.xml\n<project/>\n//- src/Map.java\nclass Map {}'), []);
    assert.ok(librariesFor('//- package.json\n{}').includes('lib-typescript'));
  });

  it('writes JSON with UTF-16 columns and paths from the working folder', () => {
    const { stdout } = beanlens(['check', '../conf/a,b.xml', '--format=json'], `${folder}/clean`);
    const place = { file: '../conf/a,b.xml', line: 2, column: 50, endLine: 2, endColumn: 54 };
    assert.deepEqual(JSON.parse(stdout), {
      diagnostics: [{ ...place, severity: 'error', code: 'unknown-bean', message: MESSAGE }],
    });
  });

  it('writes SARIF and GitHub annotations, escaped', () => {
    const { version, runs } = JSON.parse(check('conf', '--format', 'sarif').stdout);
    const [result] = runs[0].results;
    assert.equal(version, '2.1.0');
    assert.equal(runs[0].tool.driver.rules[result.ruleIndex].id, 'unknown-bean');
    assert.ok(result.message.text.includes('1%\\[{{'));
    assert.deepEqual(result.locations[0].physicalLocation, {
      artifactLocation: { uri: 'conf/a%2Cb.xml', uriBaseId: '%SRCROOT%' },
      region: { startLine: 2, startColumn: 50, endLine: 2, endColumn: 54 },
    });
    assert.equal(
      check('conf', '--format', 'github').stdout,
      `::error file=conf/a%2Cb.xml,line=2,endLine=2,col=50,endColumn=54,title=unknown-bean::${MESSAGE.replace('%', '%25')}\n`,
    );
  });

  it('describes each rule in SARIF, and marks a run that is incomplete', () => {
    const [complete] = JSON.parse(check('conf', '--format', 'sarif').stdout).runs;
    assert.deepEqual(complete.invocations, [{ executionSuccessful: true, toolExecutionNotifications: [] }]);
    for (const { id, shortDescription, fullDescription, help } of complete.tool.driver.rules) {
      for (const { text } of [shortDescription, fullDescription, help]) assert.match(text, /^[A-Z].+\.$/, id);
    }
    const typed = layFixture(parseFixture('//- beans.xml\n<beans><bean class="Map"/></beans>'));
    const { stdout } = beanlens(['check', '--format', 'sarif'], typed, { env: { BEANLENS_COMPILER: `${typed}/none` } });
    const [invocation] = JSON.parse(stdout).runs[0].invocations;
    assert.equal(invocation.executionSuccessful, false);
    assert.match(invocation.toolExecutionNotifications[0].message.text, /compiler failed/);
  });

  it('counts the hints of each code in a line', () => {
    const hinted = layFixture(
      parseFixture(`
      //- beanlens.json
      { "rules": { "unknown-bean": "hint", "duplicate-bean": "hint" } }
      //- beans.xml
      <beans><bean id="a" abstract="true" parent="lost"/><bean id="a" abstract="true" parent="gone"/></beans>`),
    );
    const lines = beanlens(['check'], hinted).stdout.split('\n');
    assert.match(lines[0], /^2 unknown-bean hints, the first at beans.xml:1:\d+: No bean is named 'lost'/);
    assert.match(lines[1], /^1 duplicate-bean hint at beans.xml:1:\d+: /);
    assert.deepEqual(lines.slice(2), ['', '3 hints in 2 files. --format json lists every hint.', '']);
  });

  it('reports only on the given paths, which still see their whole project', () => {
    const { stdout, status } = check('clean/beans.xml');
    assert.deepEqual([stdout, status], ['No problems in 1 file.\n', 0]);
    assert.equal(check('empty').stdout, 'No bean files found.\n');
  });

  it('fails on warnings only when asked', () => {
    assert.deepEqual([check('warned').status, check('warned', '--fail-on-warnings').status], [0, 1]);
  });

  it('exits with 2 on wrong use', () => {
    const mistakes: [string[], string][] = [
      [[], 'A command is missing'],
      [['chek'], "Did you mean 'check'?"],
      [['check', '--wacth'], "Did you mean '--watch'?"],
      [['check', '--format', 'xml'], "There is no format 'xml'"],
      [['check', 'clean/beans.xml/more'], 'There is no file or folder'],
    ];
    for (const [args, text] of mistakes) {
      const { status, stdout, stderr } = beanlens(args, folder);
      assert.deepEqual([status, stdout], [2, ''], stderr);
      assert.ok(stderr.includes(text), stderr);
    }
  });

  it('fails when the compiler cannot start, which matters only where a class is named', () => {
    const env = { BEANLENS_COMPILER: `${folder}/no-compiler` };
    assert.equal(beanlens(['check', 'clean'], folder, { env }).status, 0);
    const typed = layFixture(parseFixture('//- beans.xml\n<beans><bean class="Map"/></beans>'));
    const { status, stderr } = beanlens(['check'], typed, { env });
    assert.equal(status, 1);
    assert.match(stderr, /No class was checked/);
  });

  it('checks again after a change with --watch', async () => {
    const watched = layFixture(parseFixture('//- a.xml\n<beans><bean abstract="true" parent="base"/></beans>'));
    const child = spawn(process.execPath, [COMMAND, 'check', '--watch'], { cwd: watched });
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
    const printed = async (text: string) => {
      while (!output.includes(text)) await once(child.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    };
    try {
      await printed('1 error');
      writeFile(watched, 'b.xml', '<beans><bean id="base" abstract="true"/></beans>');
      await printed('No problems in 2 files');
      assert.equal(child.exitCode, null);
    } finally {
      child.kill();
    }
  });
});
