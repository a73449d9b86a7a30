import assert from 'node:assert/strict';
import { beanlens, checkFolder } from '../../support/check.js';
import { layFixture, parseFixture, writeFile } from '../../support/fixture.js';

/** Permissions do not hold for the superuser, so the command runs with a file system that refuses `locked`. */
const REFUSING = `
  const fs = require('node:fs');
  for (const name of ['openSync', 'readdirSync']) {
    const real = fs[name];
    fs[name] = (path, ...rest) => {
      if (String(path).includes('locked')) throw Object.assign(new Error(), { errno: -require('node:os').constants.errno.EACCES });
      return real(path, ...rest);
    };
  }`;

(process.platform === 'win32' ? describe.skip : describe)('what cannot be read', () => {
  it('is an error that names the cause, and the beans that it may hold are not missed', () => {
    const folder = layFixture(
      parseFixture(`
      //- beanlens.json
      { "exclude": ["other/locked"] }
      //- beans.xml
      <beans xmlns:context="http://www.springframework.org/schema/context">
        <import resource="locked.xml"/><context:property-placeholder location="locked.properties"/>
        <bean id="a" abstract="true" depends-on="inside"/>
      </beans>
      //- locked.xml
      <beans><bean id="inside" abstract="true"/></beans>
      //- locked.properties
      //- locked/more.xml
      //- other/locked/more.xml`),
    );
    writeFile(folder, 'refusing.cjs', REFUSING);
    const { status, stdout } = beanlens(['check', '--format', 'json'], folder, {
      nodeFlags: ['--require', './refusing.cjs'],
    });
    const problems = JSON.parse(stdout).diagnostics.filter(({ severity }) => severity !== 'hint');
    assert.deepEqual(
      problems.map(({ file, severity, message }) => `${file} ${severity}: ${message}`),
      [
        'locked.properties error: This file cannot be read: permission denied (EACCES).',
        'locked.xml error: This file cannot be read: permission denied (EACCES).',
        'locked error: This folder cannot be read: permission denied (EACCES).',
      ],
    );
    assert.equal(status, 1);
  });

  it('leaves the class of such a source unchecked', () => {
    const folder = layFixture(
      parseFixture(`
      //- src/locked.ts
      export class Pet {}
      //- beans.xml
      <beans><bean class="./src/locked#Pet"/></beans>`),
    );
    writeFile(folder, 'refusing.cjs', REFUSING);
    const { stdout } = beanlens(['check', '--format', 'json'], folder, { nodeFlags: ['--require', './refusing.cjs'] });
    const codes = JSON.parse(stdout).diagnostics.map(({ code }) => code);
    assert.deepEqual(codes, ['unchecked-class', 'limit']);
  });
});

describe('.gitignore', () => {
  for (const [setting, count] of [
    ['ignorecase = true', 0],
    ['ignorecase = false', 1],
    ['bare = false', 1],
  ] as const) {
    it(`respects case as git does with ${setting}`, () => {
      const folder = layFixture(
        parseFixture(`
        //- .git/config
        [core]
        ${setting}
        //- .gitignore
        Config/
        //- config/beans.xml
        <beans><bean abstract="true" parent="gone"/></beans>`),
      );
      assert.equal(checkFolder(folder).length, count);
    });
  }
});
