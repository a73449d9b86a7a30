import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readPropertiesBeans } from '../../../server/src/model/properties-beans.js';
import { parsePropertiesDocument } from '../../../server/src/syntax/properties.js';
import { BUSY_PROJECT } from '../../support/busy-project.js';
import { parseFixture } from '../../support/fixture.js';
import { mutationsOf, noise } from '../../support/mutations.js';
import { seeded } from '../../support/seeds.js';

const entriesOf = (source: string) =>
  parsePropertiesDocument(source).entries.map(({ key, value }) => [key.text, value.text]);

describe('the properties parser', () => {
  it('reads separators, comments, continuations and escapes as Java does', () => {
    const source = [
      '# a=1',
      ' ! b=2 \\',
      'c=3',
      'd : 4 ',
      'e 5',
      'f',
      'g==6',
      'h\\ i\\:=\\ 7\\t\\x\\u0041',
      'j=8\\',
      '   #9\\\\',
      'k=\\',
    ].join('\n');
    const expected = [
      ['c', '3'],
      ['d', '4 '],
      ['e', '5'],
      ['f', ''],
      ['g', '=6'],
      ['h i:', ' 7\txA'],
      ['j', '8#9\\'],
      ['k', ''],
    ];
    assert.deepEqual(entriesOf(source), expected);
  });

  it('gives back any keys and values that were escaped, wherever their lines are broken', () => {
    const spelling = fc.tuple(
      fc.constantFrom(...'a1.=:#! \t\n\\é'.split('')),
      fc.constantFrom('', '', '\\\n  ', '\\\r\n\t'),
      fc.boolean(),
    );
    const spell = (parts: [string, string, boolean][]) =>
      parts
        .map(
          ([char, after, asCode]) =>
            (asCode || char === '\n'
              ? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
              : char.replace(/[^\w.é]/, '\\$&')) + after,
        )
        .join('');
    const textOf = (parts: [string, string, boolean][]) => parts.map(([char]) => char).join('');
    const line = fc.tuple(fc.array(spelling, { minLength: 1 }), fc.constantFrom('=', ' = ', ':'), fc.array(spelling));
    fc.assert(
      fc.property(fc.array(line), fc.constantFrom('\n', '\r\n', '\r'), (lines, lineBreak) => {
        const source = lines
          .map(([key, separator, value]) => spell(key) + separator + spell(value) + lineBreak)
          .join('');
        assert.deepEqual(
          entriesOf(source),
          lines.map(([key, , value]) => [textOf(key), textOf(value)]),
        );
      }),
      seeded(300),
    );
  });

  it('keeps every range inside the text, whatever it is given', () => {
    const sample = parseFixture(BUSY_PROJECT).files.get('extra.beans.properties') ?? '';
    fc.assert(
      fc.property(fc.oneof(noise, mutationsOf(sample, 8)), (source) => {
        const document = parsePropertiesDocument(source);
        const { beans, problems } = readPropertiesBeans('/views.properties', document, []);
        const texts = document.entries.flatMap(({ key, value }) => [key, value]);
        const inBeans = beans.flatMap((bean) => [
          bean,
          ...bean.names,
          ...bean.properties.flatMap(({ path, value }) => [path, value]),
        ]);
        for (const { start, end } of [...texts, ...document.problems, ...problems, ...inBeans]) {
          assert.ok(start >= 0 && start <= end && end <= source.length, `${start}-${end} of ${source.length}`);
        }
        for (const { text, offsets, start, end } of texts)
          assert.equal(offsets ? offsets.length - 1 : end - start, text.length);
      }),
      seeded(2000),
    );
  });
});
