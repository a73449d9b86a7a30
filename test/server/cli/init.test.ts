import assert from 'node:assert/strict';
import fs from 'node:fs';
import { beanlens } from '../../support/check.js';
import { layFixture, parseFixture } from '../../support/fixture.js';

describe('beanlens init', () => {
  const folder = layFixture(
    parseFixture('//- app/package.json\n{}\n//- app/mine.xml\n<mine/>\n//- java/pom.xml\n<project/>'),
  );
  const read = (file: string) => fs.readFileSync(`${folder}/${file}`, 'utf8');

  it("writes a file that checks clean, with Spring's schema where Spring will load it", () => {
    assert.match(beanlens(['init', 'app'], folder).stdout, /compile app\/beans.xml --out app\/beans.generated.ts/);
    assert.doesNotMatch(beanlens(['init', 'java/conf/context.xml'], folder).stdout, /compile/);
    assert.match(read('app/beans.xml'), /<beans>\n<\/beans>/);
    assert.match(read('java/conf/context.xml'), /xsi:schemaLocation=".*spring-beans.xsd"/);
    assert.equal(beanlens(['check'], folder).stdout, 'No problems in 2 files.\n');
  });

  it('overwrites nothing, and refuses another kind of file', () => {
    const { status, stderr } = beanlens(['init', 'app/mine.xml'], folder);
    assert.deepEqual([status, stderr], [1, 'beanlens: app/mine.xml exists, so it is left as it is.\n']);
    assert.match(read('app/mine.xml'), /^<mine\/>/);
    assert.equal(beanlens(['init', 'notes.txt'], folder).status, 2);
  });
});
