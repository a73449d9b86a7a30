import assert from 'node:assert/strict';
import type { CodeLens, Location, WorkspaceEdit } from 'vscode-languageserver/node';
import { GRAPH_REQUEST, type GraphResult } from '../../../server/src/lsp/protocol.js';
import { completeIn, sharedEditor, typingIn } from '../../support/completion.js';
import { startEditor, type Editor } from '../../support/editor.js';
import { JAVA_FIXTURES, JAVA_PROJECT, WITHOUT_JDK } from '../../support/java.js';

const SHOP = `
//- src/shop/parts.ts
import { Autowired, Component, Qualifier } from 'beanlens/decorators';
@Component('«name:ledger»') export class Books { total = 0; }
@Component() export class «class:CardGateway» { card = 0; }
@Component() export class Checkout {
  @Autowired() @Qualifier('«name:ledger»') books!: Books;
  constructor(readonly «point:gateway»: CardGateway) {}
}
export class Till { books?: Books; gateway?: CardGateway; }
//- beans.xml
<beans xmlns:context="http://www.springframework.org/schema/context">
  <context:component-scan base-package="shop"/>
  <bean class="shop.Till"><property name="books" ref="«name:led‸ger»"/><property name="gateway" ref="«implied:cardGateway»"/></bean>
</beans>`;
const SOURCE = 'src/shop/parts.ts';

function at({ fixture }: Editor, label: string) {
  const mark = fixture.marks.find((one) => one.label === label);
  assert.ok(mark);
  return { file: mark.file, offset: mark.start + 1 };
}

describe('components in the editor', () => {
  it('are in the graph of the file that scans them, and around a bean that they take by its type', async () => {
    const editor = await startEditor(`
      //- beans.xml
      <beans xmlns:context="http://www.springframework.org/schema/context"><context:component-scan base-package="shop"/>
      <bean id="db" class="Database"/></beans>
      //- src/Database.ts
      export class Database { query() {} }
      //- src/shop/Stock.ts
      import { Component } from 'beanlens/decorators';
      import type { Database } from '../Database.js';
      @Component() export class Stock { constructor(readonly source: Database) {} }
    `);
    for (const position of [undefined, { line: 1, character: 12 }]) {
      const { nodes, edges } = await editor.request<GraphResult>(GRAPH_REQUEST, {
        uri: editor.uriOf('beans.xml'),
        position,
      });
      const nameOf = (id: string) => nodes.find((node) => node.id === id)?.name;
      assert.deepEqual(
        edges.map(({ from, label, to }) => [nameOf(from), label, nameOf(to)]),
        [['stock', 'source', 'db']],
      );
      assert.deepEqual(
        nodes.map(({ role }) => role),
        ['focus', position ? 'neighbour' : 'focus'],
      );
    }
  });

  it('complete placeholders in a @Value, and not in a template literal', async () => {
    const editor = await startEditor(`
      //- beans.xml
      <beans xmlns:context="http://www.springframework.org/schema/context">
      <context:component-scan base-package="shop"/><context:property-placeholder location="shop.properties"/></beans>
      //- shop.properties
      shop.fee=2
      //- src/shop/Till.ts
    `);
    const offeredAt = async (member: string) => {
      const source = `import { Component, Value } from 'beanlens/decorators';\n@Component() export class Till { ${member} }`;
      return (await completeIn(editor, 'src/shop/Till.ts', source)).labels;
    };
    assert.deepEqual(await offeredAt("@Value('${‸') fee = 0;"), ['shop.fee']);
    assert.deepEqual(await offeredAt("@Value('${sh‸}') label = '';"), ['shop.fee']);
    assert.deepEqual(await offeredAt("@Value('1') fee = 0; label = `${‸}`;"), []);
  });

  it('keep a bean from being renamed only where a point finds it by its name', async () => {
    const editor = await startEditor(`
      //- beans.xml
      <beans xmlns:context="http://www.springframework.org/schema/context"><context:component-scan base-package="shop"/>
      <bean id="«rival:main»" class="shop.Store"/><bean id="spare" class="shop.Store"/><bean id="«sole:clock»" class="shop.Clock"/></beans>
      //- src/shop/parts.ts
      import { Component } from 'beanlens/decorators';
      export class Store { find() {} }
      export class Clock { now() {} }
      @Component() export class Till { constructor(main: Store, clock: Clock) {} }
    `);
    const rename = (label: string) => editor.ask<WorkspaceEdit>('rename', { newName: 'other' }, at(editor, label));
    await assert.rejects(
      rename('rival'),
      /'main' is injected by its name in parts\.ts\. Give that parameter 'main' a @Qualifier/,
    );
    assert.deepEqual(Object.keys((await rename('sole')).changes ?? {}), [editor.uriOf('beans.xml')]);
  });

  it('are completed, navigated and counted like any bean', async () => {
    const editor = await startEditor(SHOP);
    assert.ok((await editor.offered()).some(({ label }) => label === 'ledger'));
    for (const label of ['implied', 'point']) {
      const found = await editor.ask<Location[]>('definition', {}, at(editor, label));
      const places = found.map((place) => editor.describe(place));
      assert.deepEqual(places, editor.marked('class'));
    }
    const uses = await editor.ask<Location[]>(
      'references',
      { context: { includeDeclaration: false } },
      at(editor, 'class'),
    );
    assert.deepEqual(uses.map((use) => editor.describe(use)).toSorted(), editor.marked('implied', 'point'));
    const lenses = await editor.ask<CodeLens[]>('codeLens', {}, at(editor, 'class'));
    assert.deepEqual(
      lenses.map(({ command }) => command?.title),
      ['2 usages', '2 usages', '0 usages', '1 bean'],
    );
    assert.equal(await editor.ask('semanticTokens/full', {}, at(editor, 'class')), null);
  });

  it('are renamed where their name is written, and else with their class', async () => {
    const editor = await startEditor(SHOP);
    await assert.rejects(editor.ask('rename', { newName: 'card' }, at(editor, 'implied')), /named after its class/);
    const withClass = await editor.ask<WorkspaceEdit>('rename', { newName: 'CashGateway' }, at(editor, 'class'));
    assert.match(JSON.stringify(withClass), /"newText":"cashGateway"/);
    editor.apply(await editor.ask<WorkspaceEdit>('rename', { newName: 'journal' }));
    assert.equal(editor.textOf(SOURCE).match(/\('journal'\)/g)?.length, 2);
    assert.match(editor.textOf('beans.xml'), /ref="journal"/);
    assert.deepEqual(await editor.shown(), []);
  });

  it('follow unsaved edits and new files', async () => {
    const editor = await startEditor(SHOP);
    const original = editor.textOf(SOURCE);
    assert.deepEqual(await editor.shown(), []);
    editor.type(SOURCE, original.replace('@Component() export class CardGateway', 'export class CardGateway'));
    assert.deepEqual(await editor.shown(), ['unknown-bean «cardGateway»']);
    assert.deepEqual(await editor.shown(SOURCE), ['unknown-bean «gateway»']);
    editor.changeOnDisk({ 'src/shop/more.ts': 'export const later = 1;' });
    await editor.settled();
    editor.type(
      'src/shop/more.ts',
      "import { Component } from 'beanlens/decorators';\nimport { CardGateway } from './parts.js';\n@Component('cardGateway') export class Heir extends CardGateway {}",
    );
    assert.deepEqual([await editor.shown(), await editor.shown(SOURCE)], [[], []]);
  });
});

describe('the packages of a scan', () => {
  const FRAME =
    '<beans xmlns:context="http://www.springframework.org/schema/context"><context:component-scan base-package="…"/></beans>';
  const empty = (...files: string[]) => [...files.map((file) => `//- ${file}\n`), '//- beans.xml\n<beans/>'];

  describe('in TypeScript', () => {
    const editor = sharedEditor(empty('src/shop/card/a.ts', 'src/bank/b.ts', 'src/shop/__tests__/c.ts'));
    const { offers, completes } = typingIn(editor, 'beans.xml', FRAME);
    offers('‸', 'bank shop shop.card');
    offers('bank, ‸', 'shop shop.card');
    offers('./src/s‸', './src/shop ./src/shop/card');
    offers('absent‸', '');
    completes('sh‸op,bank', 'shop.card', 'shop.card‸,bank');
  });

  describe('in Java', () => {
    const settings = `//- beanlens.json\n${JSON.stringify({ java: { classPath: [`${JAVA_FIXTURES}/library/depot.jar`] } })}`;
    const sources = [
      '//- src/main/java/shop/card/Card.java\npackage shop.card; class Card {}',
      '//- src/test/java/fake/Fake.java\npackage fake; class Fake {}',
    ];
    const editor = sharedEditor([JAVA_PROJECT, settings, ...sources, ...empty()], { host: WITHOUT_JDK });
    const { offers } = typingIn(editor, 'beans.xml', FRAME);
    offers('‸', 'shop shop.card');
    offers('de‸', 'depot');
  });
});
