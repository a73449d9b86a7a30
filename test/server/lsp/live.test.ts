import assert from 'node:assert/strict';
import fs from 'node:fs';
import { closeEditors, eventually, startEditor } from '../../support/editor.js';
import { writeFile } from '../../support/fixture.js';
import { ZOO } from '../../support/zoo.js';

const BARN = `
  //- beans.xml
  <beans>‸<bean id="barn" class="farm.Barn"><property name="doors" value="2"/></bean></beans>
  //- src/farm/Barn.ts
  import { Building } from './Building.js';
  export class Barn extends Building {}
  //- src/farm/Building.ts
  import type { Count } from '../units.js';
  export class Building { doors: Count = 0; }
  //- src/units.ts
  export type Count = number;
`;

const USES_CAT = `
  //- beans.xml
  <beans>‸<bean id="tom" class="zoo.Pet"><property name="species" ref="cat"/></bean></beans>
`;
const CAT = '<beans><bean id="cat" class="zoo.Species"/></beans>';

describe('diagnostics follow', () => {
  afterEach(closeEditors);

  it('an unsaved edit to a type three imports away, and its discarding', async () => {
    const editor = await startEditor(BARN);
    assert.deepEqual(await editor.shown(), []);
    editor.type('src/units.ts', "export type Count = 'one' | 'two';");
    assert.deepEqual(await editor.shown(), ['invalid-value «2»']);
    editor.close('src/units.ts');
    assert.deepEqual(await editor.shown(), []);
  });

  it('a saved edit, also to a file that once had a buffer', async () => {
    const editor = await startEditor(BARN);
    editor.type('src/farm/Building.ts', 'export class Building { windows = 0; }');
    assert.deepEqual(await editor.shown(), ['unknown-property «doors»']);
    editor.close('src/farm/Building.ts');
    editor.changeOnDisk({ 'src/farm/Building.ts': 'export class Building { readonly doors = 0; }' });
    assert.deepEqual(await editor.shown(), ['readonly-property «doors»']);
  });

  it('a global declaration and a module augmentation', async () => {
    const editor = await startEditor([
      BARN,
      `
      //- src/farm/Building.ts
      export class Building { doors: Count = 0; }
      //- src/globals.d.ts
      type Count = number;
      `,
    ]);
    assert.deepEqual(await editor.shown(), []);
    editor.type('src/globals.d.ts', 'type Count = boolean;');
    assert.deepEqual(await editor.shown(), ['invalid-value «2»']);
    editor.type('src/units.ts', "export {};\ndeclare module './farm/Barn.js' { interface Barn { doors: any } }");
    assert.deepEqual(await editor.shown(), []);
  });

  it('an edit behind a path alias', async () => {
    const editor = await startEditor([
      BARN,
      `
      //- tsconfig.json
      { "compilerOptions": { "lib": ["es2022"], "paths": { "@units": ["./src/units.ts"] } } }
      //- src/farm/Building.ts
      import type { Count } from '@units';
      export class Building { doors: Count = 0; }
      `,
    ]);
    assert.deepEqual(await editor.shown(), []);
    editor.changeOnDisk({ 'src/units.ts': 'export type Count = boolean;' });
    assert.deepEqual(await editor.shown(), ['invalid-value «2»']);
  });

  it('a class that is deleted with its folder, and comes back in a new one', async () => {
    const editor = await startEditor(BARN);
    assert.deepEqual(await editor.shown(), []);
    editor.changeOnDisk({ 'src/farm': undefined });
    assert.deepEqual(await editor.shown(), ['unknown-class «farm.Barn»']);
    editor.changeOnDisk({ 'src/farm/all.ts': 'export class Barn { doors = 0; }' });
    assert.deepEqual(await editor.shown(), []);
  });

  it('a class in a file that has never been saved', async () => {
    const editor = await startEditor([BARN, '//- src/farm/Barn.ts\nexport {};']);
    assert.deepEqual(await editor.shown(), ['unknown-class «farm.Barn»']);
    editor.type('src/farm/new.ts', 'export class Barn { doors = 0; }');
    assert.deepEqual(await editor.shown(), []);
    editor.type(
      'src/use.ts',
      "import type { BeanName } from 'beanlens/runtime';\nexport const name: BeanName = 'bran';",
    );
    assert.deepEqual(await editor.shown('src/use.ts'), ['unknown-bean «bran»']);
  });

  it('a bean file that is created, renamed and deleted', async () => {
    const editor = await startEditor([ZOO, USES_CAT]);
    assert.deepEqual(await editor.shown(), ['unknown-bean «cat»']);
    editor.changeOnDisk({ 'more/deep/cat.xml': CAT });
    assert.deepEqual(await editor.shown(), []);
    editor.changeOnDisk({ 'more/deep/cat.xml': undefined, 'more/kitten.xml': CAT });
    assert.deepEqual(await editor.shown(), []);
    editor.changeOnDisk({ more: undefined });
    assert.deepEqual(await editor.shown(), ['unknown-bean «cat»']);
  });

  it('a new file whose event comes after that of its neighbour, or only as one of its folder', async () => {
    const editor = await startEditor([ZOO, USES_CAT, '//- more/other.xml\n<beans/>']);
    await editor.settled();
    writeFile(editor.folder, 'more/cat.xml', CAT);
    editor.changeOnDisk({ 'more/other.xml': '<beans></beans>' });
    await editor.settled();
    editor.changeOnDisk({ 'more/cat.xml': CAT });
    assert.deepEqual(await editor.shown(), []);
    fs.rmSync(`${editor.folder}/more/cat.xml`);
    editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: editor.uriOf('more'), type: 2 }] });
    assert.deepEqual(await editor.shown(), ['unknown-bean «cat»']);
  });

  it('nothing when a folder is only touched, as Windows reports at every save', async () => {
    const editor = await startEditor([ZOO, USES_CAT]);
    await editor.settled();
    const { version } = editor.service;
    editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: editor.uriOf('src/zoo'), type: 2 }] });
    await editor.settled();
    assert.equal(editor.service.version, version);
  });

  it("a closed file's problems, which go when it is deleted or stops being ours", async () => {
    const editor = await startEditor([ZOO, USES_CAT.replace('‸', '')]);
    assert.deepEqual(await editor.shown(), ['unknown-bean «cat»']);
    const text = editor.textOf('beans.xml');
    editor.changeOnDisk({ 'beans.xml': '<project/>' });
    assert.deepEqual(await editor.shown(), []);
    editor.changeOnDisk({ 'beans.xml': text });
    assert.deepEqual(await editor.shown(), ['unknown-bean «cat»']);
    editor.changeOnDisk({ 'beans.xml': undefined });
    assert.deepEqual(await editor.shown(), []);
  });

  it('beanlens.json, .gitignore and tsconfig.json', async () => {
    const editor = await startEditor([ZOO, USES_CAT, `//- old/cat.xml\n${CAT}`]);
    assert.deepEqual(await editor.shown(), []);
    editor.changeOnDisk({ '.gitignore': 'old/' });
    assert.deepEqual(await editor.shown(), ['unknown-bean «cat»']);
    editor.changeOnDisk({ 'beanlens.json': '{ "externalBeans": ["cat"] }' });
    assert.deepEqual(await editor.shown(), []);
    editor.type('beanlens.json', '{ "externalBeans": ["cat"], "sourceRoots": ["lib"] }');
    assert.deepEqual(await editor.shown(), ['unknown-class «zoo.Pet»']);
  });

  it('a package that is installed', async () => {
    const editor = await startEditor(
      '//- beans.xml\n<beans>‸<bean id="a" class="pool#Pool"><property name="sise" value="1"/></bean></beans>',
    );
    assert.deepEqual(await editor.shown(), ['unknown-class «pool#Pool»']);
    writeFile(editor.folder, 'node_modules/pool/index.d.ts', 'export class Pool { size: number }');
    writeFile(editor.folder, 'node_modules/pool/package.json', '{ "name": "pool" }');
    editor.changeOnDisk({ 'package-lock.json': '{}' });
    assert.deepEqual(await editor.shown(), ['unknown-property «sise»']);
  });

  it('a workspace folder that is added and removed', async () => {
    const editor = await startEditor([ZOO, USES_CAT.replace('‸', '')], {
      initialize: () => ({ rootUri: null, workspaceFolders: [] }),
    });
    const folders = [{ uri: editor.uriOf(''), name: 'zoo' }];
    assert.deepEqual(await editor.shown(), []);
    editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: folders, removed: [] } });
    assert.deepEqual(await editor.shown(), ['unknown-bean «cat»']);
    editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: folders } });
    assert.deepEqual(await editor.shown(), []);
  });

  it('the disk, for a client that cannot watch it', async () => {
    const editor = await startEditor([ZOO, USES_CAT], { capabilities: {} });
    assert.deepEqual(await editor.shown(), ['unknown-bean «cat»']);
    await eventually(async () => {
      fs.writeFileSync(`${editor.folder}/cat.xml`, CAT);
      await new Promise((resolve) => setTimeout(resolve, 200));
      assert.deepEqual(await editor.shown(), []);
    });
  });

  it('a file of values in a dot-folder, from before it exists', async () => {
    const editor = await startEditor(
      `//- beans.xml
      <beans xmlns:context="http://www.springframework.org/schema/context">
        <context:property-placeholder location="conf/.local/app.properties"/><alias name="\${name}" alias="a"/>
        <bean id="cat" abstract="true"/>
      </beans>`,
      { capabilities: {} },
    );
    const shows = (text: string, expected: string[]) =>
      eventually(async () => {
        writeFile(editor.folder, 'conf/.local/app.properties', text);
        await new Promise((resolve) => setTimeout(resolve, 200));
        assert.deepEqual(await editor.shown('beans.xml'), expected);
      });
    assert.deepEqual(await editor.shown('beans.xml'), ['unknown-resource «conf/.local/app.properties»']);
    await shows('name=cat', []);
    await shows('name=dog', ['unknown-bean «${name}»']);
    const { version } = editor.service;
    writeFile(editor.folder, '.cache/other.properties', 'a=1');
    editor.service.workspace.noteDiskChanges([`${editor.folder}/.cache/other.properties`]);
    assert.equal(editor.service.version, version);
  });

  it('a switch of branches that changes thousands of files at once', async () => {
    const count = 1200;
    const branch = (field: string, first: number) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, index) => index + first).flatMap((n) => [
          [`src/m${n % 20}/C${n}.ts`, `export class C${n} { ${field} = 0; }`],
          [
            `config/b${n}.xml`,
            `<beans><bean id="b${n}" class="m${n % 20}.C${n}"><property name="${n === 700 ? 'old' : field}" value="1"/></bean></beans>`,
          ],
        ]),
      );
    const [before, after] = [branch('old', 0), branch('size', 600)];
    const editor = await startEditor(
      Object.entries(before)
        .map(([file, text]) => `//- ${file}\n${text}\n`)
        .join(''),
    );
    assert.deepEqual(await editor.shown('config/b700.xml'), []);
    editor.changeOnDisk({ ...Object.fromEntries(Object.keys(before).map((file) => [file, undefined])), ...after });
    assert.deepEqual(await editor.shown('config/b700.xml'), ['unknown-property «old»']);
    assert.equal([...editor.published.values()].flat().length, 1);
  });
});

describe('the compiler starts', () => {
  afterEach(closeEditors);

  it('not for a workspace without bean files, even when TypeScript is edited', async () => {
    const editor = await startEditor([ZOO, '//- pom-like.xml\n<project/>']);
    editor.type('src/zoo/Keeper.ts', 'export class Keeper {}');
    const at = { file: 'src/zoo/Keeper.ts', offset: 15 };
    for (const method of ['hover', 'completion', 'codeLens', 'prepareRename']) await editor.ask(method, {}, at);
    await editor.ask('references', { context: { includeDeclaration: true } }, at);
    await editor.settled();
    assert.equal(editor.service.isCompilerRunning, false);
    assert.deepEqual(
      editor.received.map(({ method }) => method),
      ['client/registerCapability'],
    );
  });

  it('not for a Java project', async () => {
    const editor = await startEditor([USES_CAT, '//- no defaults\n//- pom.xml\n<project/>']);
    assert.deepEqual(await editor.shown(), ['unchecked-class «zoo.Pet»', 'unknown-bean «cat»']);
    assert.equal(editor.service.isCompilerRunning, false);
  });

  it('for a bean that names a class, with status and progress', async () => {
    const editor = await startEditor([ZOO, USES_CAT]);
    await editor.settled();
    assert.equal(editor.service.isCompilerRunning, true);
    const sent = (name: string) => editor.received.filter(({ method }) => method === name).map(({ params }) => params);
    assert.deepEqual(sent('beanlens/status'), [{ state: 'loading' }, { state: 'ready' }]);
    assert.equal(sent('window/workDoneProgress/create').length, 1);
  });
});

describe('the beans that are offered follow', () => {
  afterEach(closeEditors);

  it('edits to other bean files, to parents and to classes', async () => {
    const editor = await startEditor(`
      //- beans.xml
      <beans><bean id="cart" class="Cart"><property name="puller" ref="‸"/></bean></beans>
      //- herd.xml
      <beans><bean id="ox" class="Ox"/><bean id="hen" class="Hen"/><bean id="foal" parent="dam"/></beans>
      //- parents.xml
      <beans><bean id="dam" abstract="true" class="Hen"/></beans>
      //- src/Cart.ts
      export class Cart { puller?: { pull(): void } }
      //- src/Ox.ts
      export class Ox { pull() {} }
      //- src/Hen.ts
      export class Hen { lay() {} }
    `);
    const offered = async () =>
      (await editor.offered())
        .map(({ label }) => label)
        .toSorted()
        .join(' ');
    assert.equal(await offered(), 'ox');
    editor.type('parents.xml', '<beans><bean id="dam" abstract="true" class="Ox"/></beans>');
    assert.equal(await offered(), 'foal ox');
    editor.type(
      'parents.xml',
      '<beans><bean id="dam" abstract="true" class="Ox"/><alias name="ox" alias="bull"/></beans>',
    );
    assert.equal(await offered(), 'bull foal ox');
    editor.type('src/Hen.ts', 'export class Hen { lay() {} pull() {} }');
    assert.equal(await offered(), 'bull foal hen ox');
    editor.type('src/Cart.ts', 'export class Cart { puller?: { lay(): void } }');
    assert.equal(await offered(), 'hen');
  });
});
