import assert from 'node:assert/strict';
import fs from 'node:fs';
import { RULES } from '../../server/src/model/rules.js';
import { beans } from '../support/beans.js';
import { checkFolder } from '../support/check.js';
import { layFixture, parseFixture, repository } from '../support/fixture.js';

const page = fs.readFileSync(`${repository}/docs/rules.md`, 'utf8').replaceAll('\r\n', '\n');
const sections = new Map(page.split(/^## /m).map((text) => [text.slice(0, text.indexOf('\n')), text]));

/** The code blocks of a text, as fixtures. */
const filesIn = (text = '') =>
  [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, body = '']) => {
    if (language !== 'xml') return body.replace(/^(?:\/\/|#) /, '//- ');
    return body.startsWith('<!DOCTYPE') ? `//- beans.xml\n${body}` : beans(body);
  });

function check(example: string | undefined) {
  assert.notEqual(filesIn(example).length, 0, 'the example is missing');
  const fixture = parseFixture(...filesIn(sections.get('The examples')), ...filesIn(example));
  return checkFolder(layFixture(fixture)).map(({ code, severity }) => `${severity} ${code}`);
}

describe('docs/rules.md', () => {
  for (const [code, severity] of Object.entries(RULES)) {
    it(`shows ${code}`, () => {
      const [text = '', wrong, right] = sections.get(code)?.split(/^(?:Wrong|Right):$/m) ?? [];
      assert.ok(text.toLowerCase().startsWith(`${code}\n\n${severity}.`), 'the section or its level is missing');
      // It needs a compiled module and an editor, which lsp/compiling.test.ts has.
      if (code === 'stale-module') return;
      assert.deepEqual(check(wrong), [`${severity} ${code}`]);
      assert.deepEqual(check(right), []);
    });
  }
});
