import assert from 'node:assert/strict';
import fc from 'fast-check';
import { findPlaceholders } from '../../../runtime/src/formats/placeholders.js';
import { textAt } from '../../../server/src/base/text.js';
import { parseTemplate } from '../../../server/src/syntax/expressions/template.js';
import { seeded } from '../../support/seeds.js';

const parse = (text: string) => parseTemplate(textAt(text, 0), findPlaceholders);
const PIECES = '#{ } { ( ) [ ] \' " . ?. ?: ? : , @ & # + -- ^ ![ lt new T( a 1 1.5e ${ ${a} ${a:'.split(' ');

describe('the parser of expressions', () => {
  it('splits any text into parts that cover it', () => {
    const texts = fc.array(fc.constantFrom(' ', ...PIECES), { maxLength: 25 }).map((all) => `#{${all.join('')}`);
    fc.assert(
      fc.property(texts, (text) => {
        const parts = parse(text);
        assert.equal(parts.map(({ source }) => text.slice(source.start, source.end)).join(''), text);
        for (const part of parts)
          if (part.kind === 'expression' && part.fault) assert.ok(part.fault.start < part.fault.end);
      }),
      seeded(2000),
    );
  });

  it('reads all that Spring does', () => {
    for (const text of [
      'new int[]{1, 2}.length',
      'new a.b.C(1, {a: 1, "b": {:}})',
      'list.?[#this > 1].![x].^[y].$[z]',
      "1 between {1, 2} or x instanceof T(String[]) and 'a' matches 'b'",
      'a = #f(b++, --c)',
      "&factory.x + @'a.b'?.c[new]",
    ]) {
      const [part] = parse(`#{${text}}`);
      assert.ok(part?.kind === 'expression');
      assert.deepEqual([part.fault, part.source.text], [undefined, `#{${text}}`]);
    }
  });

  it('gives up on what is nested too deeply, or too long', () => {
    for (const [text, reason] of [
      ['('.repeat(400), /deeply/],
      ['-'.repeat(100_000), /long/],
    ] as const) {
      const [part] = parse(`#{${text}}`);
      assert.match(part?.kind === 'expression' ? (part.fault?.message ?? '') : '', reason);
    }
  });
});
