import assert from 'node:assert/strict';
import fs from 'node:fs';
import { RULES } from '../../../server/src/model/rules.js';
import { readSettings } from '../../../server/src/model/settings.js';
import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { repository } from '../../support/fixture.js';

interface Schema {
  type?: string;
  enum?: string[];
  default?: string;
  minLength?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
}

const schema: Schema = JSON.parse(fs.readFileSync(`${repository}/server/schema/beanlens.schema.json`, 'utf8'));

/** Values that a schema allows and values that it refuses, each differing from an empty one in a single place. */
function samplesOf(node: Schema): [value: unknown, isValid: boolean][] {
  const wrong = [3, null, true].map((value): [unknown, boolean] => [value, false]);
  if (node.enum) return [...node.enum.map((value): [unknown, boolean] => [value, true]), ['loud', false], ...wrong];
  if (node.type === 'string')
    return [['base', true], ...wrong, ...(node.minLength ? [['', false] as [string, boolean]] : [])];
  if (node.items)
    return [
      [[], true],
      ['base', false],
      ...wrong,
      ...samplesOf(node.items).map(([item, isValid]): [unknown, boolean] => [[item], isValid]),
    ];
  const extra = node.additionalProperties;
  const members = Object.entries(extra ? { child: extra } : (node.properties ?? {})).flatMap(([key, member]) =>
    samplesOf(member).map(([value, isValid]): [unknown, boolean] => [
      { ...(extra && { base: {} }), [key]: value },
      isValid,
    ]),
  );
  return [[{}, true], [[], false], [{ surprise: {} }, Boolean(extra)], ...wrong, ...members];
}

describe('beanlens.json', () => {
  it('is read as its schema describes it', () => {
    for (const [value, isValid] of samplesOf(schema)) {
      const text = JSON.stringify(value);
      assert.equal(readSettings(text).problems.length === 0, isValid, text);
    }
    const rules = Object.entries(schema.properties?.['rules']?.properties ?? {});
    assert.deepEqual(Object.fromEntries(rules.map(([code, rule]) => [code, rule.default])), RULES);
    const { problems: _problems, ...settings } = readSettings('{}');
    assert.deepEqual(Object.keys(schema.properties ?? {}).toSorted(), ['$schema', ...Object.keys(settings)].toSorted());
  });

  it('gives a diagnostic and the defaults when it is at fault', () => {
    const found = expectDiagnostics(
      `//- beanlens.json
{ // comments are fine
  "rules": { "unknown-bean": "off", «invalid-definition:"unknwon-class"»: "off" },
  "contexts": { "a": { "parent": "b" }, "b": { "parent": «invalid-definition:"a"» } },
}
//- broken/beanlens.json
{ "exclude": ["*.xml"] «syntax:"rules"»: {} }`,
      beans('<bean parent="«unknown-bean:x»"/>'),
      beans('<bean parent="«unknown-bean:y»"/>', 'broken/beans.xml'),
    );
    expectMessages(found, "Did you mean 'unknown-class'?", 'is its own ancestor', 'The default settings apply');
  });
});
