import assert from 'node:assert/strict';
import type { CodeAction, CodeLens, Hover, InlayHint, Location, WorkspaceEdit } from 'vscode-languageserver/node';
import { sharedEditor, typingIn } from '../../support/completion.js';
import { JAVA_FIXTURES, JAVA_PROJECT, WITHOUT_JDK } from '../../support/java.js';
import { askAbout, askAt, assertPlaces, discardEdits, linesChangedBy } from '../../support/places.js';

const TILL = 'src/main/java/shop/Till.java';
const SHOP = `
//- beanlens.json
{ "java": { "classPath": [${JSON.stringify(`${JAVA_FIXTURES}/library/depot.jar`)}] } }
//- src/main/java/shop/Base.java
package shop;
public abstract class Base<T> {
  /** Seconds to {@code wait}. */
  public void setTimeout(int seconds) {}
  public void setItem(T item) {}
}
//- ${TILL}
package shop;

/** Takes the money. */
public class Till extends Base<String> {
  public enum Mode { /** Coins only. */ CASH, CARD }
  public String label;
  private int spare;

  public Till() {}
  public Till(int drawers) {}
  public static Till standard() { return new Till(); }
  @Override public void setTimeout(int timeout) {}
  public void setGateway(Gateway gateway) {}
  public void setMode(Mode mode) {}
  public void setKind(Class<? extends Gateway> kind) {}
  protected void setSecret(String secret) {}
  void open() {}
}
//- src/main/java/bank/Dao.java
package bank;
public class Dao extends com.vendor.Support {}
//- src/main/java/shop/Gateway.java
package shop;
public interface Gateway {}
//- src/main/java/shop/card/CardGateway.java
package shop.card;
public class CardGateway implements shop.Gateway { @lombok.Setter private int fee; }
//- src/main/resources/stock.xml
<beans xmlns:p="http://www.springframework.org/schema/p">
  <bean id="card" class="shop.card.CardGateway" p:fee="1"/>
  <bean id="till" class="shop.Till" init-method="open" p:timeout="3" p:mode="CASH">
    <constructor-arg value="2"/>
  </bean>
  <bean id="store" class="depot.Warehouse" p:capacity="1"/>
</beans>
//- beans.xml
<beans/>
`;

describe('the editor in a Java project', () => {
  const editor = sharedEditor([JAVA_PROJECT, SHOP], { host: WITHOUT_JDK });
  afterEach(() => discardEdits(editor()));

  describe('completes', () => {
    const { offers, completes } = typingIn(editor, 'beans.xml', '<beans>…</beans>');
    const inTill = (inner: string) => `<bean class="shop.Till">${inner}</bean>`;
    offers(inTill('<property name="‸"/>'), 'gateway item kind mode timeout');
    offers(inTill('<property name="gateway" ref="‸"/>'), 'card');
    offers(`<bean id="agent" class="bank.Dao"/>${inTill('<property name="gateway" ref="‸"/>')}`, 'card agent');
    offers(inTill('<property name="mode" value="‸"/>'), 'CASH CARD');
    offers(inTill('<property name="kind" value="shop.card.‸"/>'), 'shop.card.CardGateway');
    offers(inTill('<constructor-arg name="‸"/>'), 'drawers');
    offers('<bean class="shop.Till" init-method="‸"/>', 'open standard');
    offers('<bean class="shop.Till" factory-method="‸"/>', 'standard');
    offers('<bean class="depot.Warehouse"><property name="cl‸"/></bean>', 'climate');
    offers('<bean class="shop.‸"/>', 'shop.Till shop.card. shop.card.CardGateway');
    completes('<bean class="CardG‸"/>', 'shop.card.CardGateway', '<bean class="shop.card.CardGateway‸"/>');
    completes('<bean class="CG‸"/>', 'shop.card.CardGateway', '<bean class="shop.card.CardGateway‸"/>');
    completes('<bean class="wareh‸"/>', 'depot.Warehouse', '<bean class="depot.Warehouse‸"/>');
  });

  for (const [quote, shown] of [
    ['p:«timeout»', /timeout: int[^]*Seconds to `wait`/],
    ['class="«shop.Till»"', /```java\nclass Till\nTill\(\)\nTill\(int drawers\)[^]*Takes the money/],
    ['"«CASH»"', /Coins only/],
    ['"«depot.Warehouse»"', /depot\.jar/],
  ] as const) {
    it(`describes ${quote}`, async () => {
      const { contents } = await askAt<Hover>(editor(), 'hover', quote);
      assert.match((contents as { value: string }).value, shown);
    });
  }

  for (const [quote, target] of [
    ['p:«timeout»', '@Override public void «setTimeout»'],
    ['class="«shop.Till»"', 'class «Till»'],
    ['"«open»"', 'void «open»'],
    ['"«CASH»"', '*/ «CASH»'],
    ['p:«fee»', 'int «fee»'],
  ] as const) {
    it(`leads from ${quote} to its declaration, and back`, async () => {
      assertPlaces(editor(), await askAt<Location[]>(editor(), 'definition', quote), [target]);
      assertPlaces(
        editor(),
        await askAt<Location[]>(editor(), 'references', target, { context: { includeDeclaration: false } }),
        [quote],
      );
    });
  }

  it('finds the uses of a setter from the one that it overrides', async () => {
    const uses = await askAt<Location[]>(editor(), 'references', '«setTimeout»(int seconds)', {
      context: { includeDeclaration: false },
    });
    assertPlaces(editor(), uses, ['p:«timeout»']);
  });

  it('shows the beans of a class, and the parameter of an argument', async () => {
    const lenses = await askAbout<CodeLens[]>(editor(), 'codeLens', TILL);
    assert.deepEqual(
      lenses.map(({ command }) => command?.title),
      ['1 bean'],
    );
    const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
    const hints = await askAbout<InlayHint[]>(editor(), 'inlayHint', 'src/main/resources/stock.xml', { range });
    assert.deepEqual(
      hints.map(({ label }) => label),
      ['drawers:'],
    );
  });

  it('keeps `class=` right when a source is moved and renamed', async () => {
    const [oldUri, newUri] = ['card/CardGateway', 'pay/Card'].map((name) =>
      editor().uriOf(`src/main/java/shop/${name}.java`),
    );
    const edit = await editor().request<WorkspaceEdit>('workspace/willRenameFiles', { files: [{ oldUri, newUri }] });
    assert.deepEqual(linesChangedBy(editor(), edit), ['<bean id="card" class="shop.pay.Card" p:fee="1"/>']);
  });

  it('leaves the rest of a source to a Java extension', async () => {
    editor().type(TILL);
    for (const method of ['completion', 'hover', 'definition', 'documentSymbol', 'semanticTokens/full'])
      assert.match(JSON.stringify(await askAt(editor(), method, 'void «setMode»')), /^(null|\[\])$/, method);
    assert.deepEqual(await editor().shown(TILL), []);
  });

  for (const [property, title, lines] of [
    [
      'name="timout" value="1"',
      /timeout/,
      ['<beans><bean class="shop.Till"><property name="timeout" value="1"/></bean></beans>'],
    ],
    [
      'name="backup" ref="card"',
      /^Add/,
      [
        'private shop.card.CardGateway backup;',
        'public void setBackup(shop.card.CardGateway backup) {',
        'this.backup = backup;',
        '}',
      ],
    ],
    ['name="spare" value="x"', /^Add/, ['public void setSpare(int spare) {', 'this.spare = spare;', '}']],
  ] as const) {
    it(`mends ${property}`, async () => {
      editor().type('beans.xml', `<beans><bean class="shop.Till"><property ${property}/></bean></beans>`);
      await editor().settled();
      const diagnostics = editor().published.get(editor().uriOf('beans.xml')) ?? [];
      const actions = await askAbout<CodeAction[]>(editor(), 'codeAction', 'beans.xml', {
        range: diagnostics[0]?.range,
        context: { diagnostics },
      });
      assert.deepEqual(linesChangedBy(editor(), actions.find((action) => title.test(action.title))?.edit), lines);
    });
  }

  it('follows unsaved edits, and completes from the last whole version of a half-typed class', async () => {
    const withMember = (member: string) =>
      editor().type(TILL, editor().fixture.files.get(TILL)?.replace('private int spare;', member));
    editor().type('beans.xml', '<beans><bean class="shop.Till"><property name="size" value="x"/></bean></beans>');
    assert.deepEqual(await editor().shown('beans.xml'), ['unknown-property «size»']);
    withMember('public void setSize(int size) {}');
    assert.deepEqual(await editor().shown('beans.xml'), ['invalid-value «x»']);
    withMember('String s = "{; void half( {');
    assert.deepEqual(await editor().shown('beans.xml'), ['unchecked-class «shop.Till»']);
    const { items } = await editor().ask<{ items: { label: string }[] }>(
      'completion',
      {},
      { file: 'beans.xml', offset: 47 },
    );
    assert.deepEqual(items.map(({ label }) => label).toSorted(), [
      'gateway',
      'item',
      'kind',
      'mode',
      'size',
      'timeout',
    ]);
  });

  it('follows a class that appears and goes, and a change to the class path', async () => {
    const shown = () => editor().shown('beans.xml');
    editor().type('beans.xml', '<beans><bean class="shop.Safe"/><bean class="depot.Store"/></beans>');
    assert.deepEqual(await shown(), ['unchecked-class «shop.Safe»', 'abstract-class «depot.Store»']);
    editor().changeOnDisk({ 'src/main/java/shop/Safe.java': 'package shop; interface Safe {}' });
    assert.deepEqual(await shown(), ['abstract-class «shop.Safe»', 'abstract-class «depot.Store»']);
    editor().changeOnDisk({ 'src/main/java/shop/Safe.java': undefined, 'beanlens.json': undefined });
    assert.deepEqual(await shown(), ['unchecked-class «shop.Safe»', 'unchecked-class «depot.Store»']);
    const system = `<scope>system</scope><systemPath>${JAVA_FIXTURES}/library/depot.jar</systemPath>`;
    editor().changeOnDisk({
      'pom.xml': `<project><dependencies><dependency>${system}</dependency></dependencies></project>`,
    });
    assert.deepEqual(await shown(), ['unchecked-class «shop.Safe»', 'abstract-class «depot.Store»']);
    assert.equal(editor().service.isCompilerRunning, false);
  });
});
