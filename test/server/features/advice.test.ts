import assert from 'node:assert/strict';
import type { MarkupContent, WorkspaceEdit } from 'vscode-languageserver/node';
import { beans } from '../../support/beans.js';
import { sharedEditor, typingIn } from '../../support/completion.js';
import { askAt, assertPlaces } from '../../support/places.js';

const BANK = `
  //- src/bank/parts.ts
  export class Ledger { post(cents: number): void {} peek(): number { return 0; } }
  export class Retry { invoke(call: { proceed(): unknown }): unknown { return call.proceed(); } }
  export class Audit { level = 1; note(result?: number): void {} }`;
const CONFIG = beans(`
  <bean id="ledger" class="bank.Ledger"/><bean id="retry" class="bank.Retry"/><bean id="audit" class="bank.Audit"/>
  <aop:config>
    <aop:pointcut id="writes" expression="execution(* bank.Ledger.po*(..))"/>
    <aop:advisor advice-ref="retry" pointcut-ref="writes"/>
    <aop:aspect ref="audit"><aop:before method="note" pointcut="bean(ledger) and args(x)"/></aop:aspect>
  </aop:config>`);

describe('advice in the editor', () => {
  const editor = sharedEditor([BANK, CONFIG, beans('', 'more.xml')]);
  const hover = async (quote: string) =>
    (await askAt<{ contents: MarkupContent }>(editor(), 'hover', quote)).contents.value;

  it('lists the methods that a pointcut matches, anywhere in it and at its name', async () => {
    for (const quote of ['exe«cution»(', 'bank.Led«ger».po', 'id="wr«ites»"', 'pointcut-ref="wr«ites»"']) {
      const text = await hover(quote);
      assert.match(text, /Matches:[^]*Ledger\.post\(cents: number\) \/\/ ledger/, quote);
      assert.doesNotMatch(text, /peek/);
    }
    assert.match(await hover('ar«gs»(x)'), /May match[^]*post[^]*peek/);
  });

  it('renames a pointcut, and a bean inside one', async () => {
    for (const places of [
      ['id="«writes»"', 'pointcut-ref="«writes»"'],
      ['id="«ledger»"', 'bean(«ledger»)'],
    ]) {
      const { changes = {} } = await askAt<WorkspaceEdit>(editor(), 'rename', places[0] ?? '', { newName: 'other' });
      const edits = Object.entries(changes).flatMap(([uri, all]) => all.map((one) => ({ uri, ...one })));
      assertPlaces(editor(), edits, places);
    }
  });

  const frame = '<beans xmlns:aop="http://www.springframework.org/schema/aop"><aop:config>…</aop:config></beans>';
  const { offers, completes } = typingIn(editor, 'more.xml', frame);
  offers('<aop:‸', 'aop:pointcut aop:advisor aop:aspect');
  offers('<aop:advisor advice-ref="‸" pointcut-ref="writes"/>', 'retry');
  offers('<aop:advisor advice-ref="retry" pointcut-ref="‸"/>', 'writes');
  offers('<aop:aspect ref="‸"/>', 'audit ledger retry');
  offers('<aop:aspect ref="audit"><aop:before method="‸" pointcut-ref="writes"/></aop:aspect>', 'note');
  offers('<aop:aspect ref="audit"><aop:after-returning method="note" returning="‸"/></aop:aspect>', 'result');
  offers('<aop:pointcut id="a" expression="‸"/>', 'execution within bean');
  offers('<aop:pointcut id="a" expression="bean(ledger) and wi‸"/>', 'within');
  offers('<aop:pointcut id="a" expression="bean(ledger) and ‸"/>', 'execution within bean');
  offers('<aop:pointcut id="a" expression="bean(le‸)"/>', 'ledger');
  offers('<aop:pointcut id="a" expression="execution(* bank.Ledger.‸(..))"/>', 'peek post');
  offers('<aop:pointcut id="a" expression="execution(* bank.Ledger.po‸"/>', 'post');
  completes(
    '<aop:pointcut id="a" expression="execution(* bank.Le‸.*(..))"/>',
    'bank.Ledger',
    '<aop:pointcut id="a" expression="execution(* bank.Ledger‸.*(..))"/>',
  );
});
