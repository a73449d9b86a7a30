import assert from 'node:assert/strict';
import type { CodeLens, Location, WorkspaceEdit } from 'vscode-languageserver/node';
import { sharedEditor, typingIn } from '../../support/completion.js';
import { askAbout, askAt, assertPlaces } from '../../support/places.js';

const POST = `
//- src/post/parcels.ts
export interface Weighed { grams: number }
export class Box<T> implements Weighed {
  grams = 0;
  content?: T;
  #note = '';
  get note(): string { return this.#note; }
  set note(text: string) { this.#note = text; }
  private stamp = 0;
  getStamp(): number { return this.stamp; }
  setStamp(value: number): void { this.stamp = value; }
  returnTo = '';
}
export class Crate extends Box<'nails' | 'screws'> { override grams = 900; slats = 4; }
export class Scale { grams = 0; }
class Sack {}
export { Sack, Sack as Bag };
export class Depot { open(): Scale { return new Scale(); } }
export class BoxMaker { size = 0; getObject(): Crate { return new Crate(); } }
export class Shelf { crate?: Crate; maker?: BoxMaker; mode: 'R&D' | '$1' = '$1'; }
//- src/post/van.ts
export default class Van {}
//- beans.xml
<!DOCTYPE beans [<!ENTITY more SYSTEM "more.ent">]>
<beans xmlns:p="http://www.springframework.org/schema/p">
  <bean id="box" class="post.Box" p:grams="1" p:note="a" p:stamp="2" p:return-to="b"/>
  <bean id="crate" class="post.Crate"><property name="grams" value="2"/></bean>
  <bean id="sack" class="post.Sack"/>
  <bean id="bag" class="post.Bag"/>
  <bean id="van" class="post.Van"/>
  <bean id="lorry" class="./src/post/van.js"/>
  <bean id="depot" class="post.Depot"/>
  <bean id="scale" factory-bean="depot" factory-method="open"><property name="grams">3</property></bean>
  <bean id="maker" class="post.BoxMaker"/>
  &more;
</beans>
//- more.ent
<bean id="shelf" class="post.Shelf"/>
`;

describe("features over TypeScript's many forms", () => {
  const editor = sharedEditor(POST);
  const follows = (quote: string, newName: string, ...places: string[]) =>
    it(`renaming ${quote}`, async () => {
      const edit = await askAt<WorkspaceEdit | null>(editor(), 'rename', quote, { newName });
      const edits = Object.entries(edit?.changes ?? {}).flatMap(([uri, own]) =>
        own.map(({ range }) => ({ uri, range })),
      );
      assertPlaces(editor(), edits, places);
    });

  follows('Weighed { «grams»', 'mass', 'p:«grams»', '"«grams»" value');
  follows('override «grams»', 'mass', 'p:«grams»', '"«grams»" value');
  follows('Scale { «grams»', 'mass', '"«grams»">3');
  follows('get «note»', 'memo', 'p:«note»');
  follows('«returnTo» =', 'sender', 'p:«return-to»');
  follows('private «stamp»', 'postage');
  follows('«getStamp»', 'getPostage');
  follows('«setStamp»', 'setPostage', 'p:«stamp»');
  follows('class «Sack»', 'Pouch');
  follows('Sack as «Bag»', 'Pouch', 'post.«Bag»');
  follows('class «Van»', 'Truck', 'post.«Van»');
  follows('«open»(): Scale', 'unlock', 'method="«open»');

  it('finds the beans of a default export under either name', async () => {
    const found = await askAt<Location[]>(editor(), 'references', 'class «Van»', {
      context: { includeDeclaration: true },
    });
    assertPlaces(editor(), found, ['«post.Van»', '«./src/post/van.js»']);
  });

  it("puts a lens on the class of a factory's bean", async () => {
    const lenses = await askAbout<CodeLens[]>(editor(), 'codeLens', 'src/post/parcels.ts');
    const line = editor()
      .textOf('src/post/parcels.ts')
      .split('\n')
      .findIndex((text) => text.includes('class Scale'));
    assertPlaces(editor(), lenses.find(({ range }) => range.start.line === line)?.command?.arguments?.[2], [
      'id="«scale»"',
    ]);
  });

  it('keeps the extension and the default export of a module that moves', async () => {
    const files = [{ oldUri: editor().uriOf('src/post/van.ts'), newUri: editor().uriOf('src/fleet/van.ts') }];
    const { changes = {} } = await editor().request<WorkspaceEdit>('workspace/willRenameFiles', { files });
    assert.deepEqual(
      Object.values(changes).flatMap((edits) => edits.map(({ newText }) => newText)),
      ['fleet.Van', './src/fleet/van.js'],
    );
  });

  describe("completion in an entity's file", () => {
    const { offers, completes } = typingIn(editor, 'more.ent');
    const shelf = (markup: string) => `<bean class="post.Shelf">${markup}</bean>`;
    offers('<bean parent="crate"><property name="content" value="‸"/></bean>', 'nails screws');
    offers('<bean parent="box"><property name="‸"/></bean>', 'content grams note returnTo stamp');
    offers('<bean factory-bean="depot" factory-method="open"><property name="‸"/></bean>', 'grams');
    offers('<bean definitionClass="post.BoxMaker"><customDefinition property="‸"/></bean>', 'size object');
    offers(shelf('<property name="crate" ref="‸"/>'), 'crate maker');
    offers(shelf('<property name="maker" ref="&amp;‸"/>'), 'maker');
    completes(
      shelf('<property name="maker" ref="ma‸"/>'),
      '&maker',
      shelf('<property name="maker" ref="&amp;maker‸"/>'),
    );
    completes(shelf('<property name="mode" value="R‸"/>'), 'R&D', shelf('<property name="mode" value="R&amp;D‸"/>'));
    completes(shelf('<property name="mode" value="‸/>'), '$1', shelf('<property name="mode" value="$1‸"/>'));
    offers('<bean class="post.Box"><con‸</bean>', 'constructor-arg customDefinition');
    completes('<be‸', 'bean', '<bean id="‸" class="">\n\t\n</bean>');
    completes('<‸', 'alias', '<alias name="‸" alias=""/>');
  });
});
