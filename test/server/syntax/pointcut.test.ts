import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parsePointcut } from '../../../server/src/syntax/pointcut.js';
import { seeded } from '../../support/seeds.js';

const PIECES =
  'execution within bean args ( ) * .. . ... + , [] ! && || and not @ a.B m new < > " throws public #'.split(' ');

describe('the pointcut parser', () => {
  it("binds 'not' tighter than 'and', and that tighter than 'or'", () => {
    const bean = (text: string, start: number) => ({ kind: 'bean', name: { text, start, end: start + 1 } });
    assert.deepEqual(parsePointcut('bean(a) or !bean(b) && bean(c)').tree, {
      kind: 'or',
      parts: [bean('a', 5), { kind: 'and', parts: [{ kind: 'not', of: bean('b', 17) }, bean('c', 28)] }],
    });
  });

  it('gives a tree or a problem for any text, with offsets inside it', () => {
    const texts = fc
      .array(fc.constantFrom(...PIECES, ' ', 'execution(* '), { maxLength: 14 })
      .map((all) => all.join(''));
    fc.assert(
      fc.property(texts, (text) => {
        const { tree, problem, names, unmodelled } = parsePointcut(text);
        assert.ok(tree ?? problem);
        for (const { start, end } of [...names.map(({ name }) => name), ...unmodelled, ...(problem ? [problem] : [])])
          assert.ok(start >= 0 && start <= end && end <= text.length);
      }),
      seeded(2000),
    );
    assert.match(parsePointcut('('.repeat(100_000)).problem?.message ?? '', /nesting/);
    assert.match(parsePointcut(`within(${'@a '.repeat(5)}${'!'.repeat(100_000)}`).problem?.message ?? '', /nesting/);
  });
});
