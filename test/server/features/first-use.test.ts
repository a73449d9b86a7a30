import assert from 'node:assert/strict';
import type { CodeAction } from 'vscode-languageserver/node';
import type { AddBeanResult, BeanSummary, GraphResult } from '../../../server/src/lsp/protocol.js';
import type { ProjectOverview, UncheckedBean } from '../../../server/src/lsp/protocol.js';
import { beanlens } from '../../support/check.js';
import { closeEditors, eventually, startEditor, type Editor } from '../../support/editor.js';

const PARTS = `
//- package.json
{ "type": "module" }
//- src/shop/parts.ts
export class Database { query(): string { return ''; } }
export interface Plugin { start(): void }
export class Audit implements Plugin { start() {} }
export class Clock { now(): number { return 0; } }
export class ClockFactory { getObject(): Clock { return new Clock(); } }
export abstract class Base {}
export class HTTPShop {
  clock!: Clock;
  spare?: Clock;
  constructor(database: Database, title: string, plugins: Plugin[], retries = 3) {}
}
export class Report { constructor({ database, pages }: { database: Database; pages: number; wide?: boolean }) {} }
export class Archive { constructor(options: { store: Database }) {} }
export const connect = async (url: string) => new Database();
export const anything = (): any => 1;
class Hidden {}
`;
const SOURCE = 'src/shop/parts.ts';

function positionOf(editor: Editor, file: string, text: string) {
  const lines = editor.textOf(file).slice(0, editor.textOf(file).indexOf(text)).split('\n');
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}

describe('first use', () => {
  afterEach(closeEditors);

  it('offers the root element in an XML file that has none, and in no other', async () => {
    const editor = await startEditor(PARTS);
    const offered = async (marked: string) => {
      editor.type('new.xml', marked.replace('‸', ''));
      const list = await editor.ask<{ items: { textEdit: { newText: string } }[] } | null>(
        'completion',
        {},
        { file: 'new.xml', offset: marked.indexOf('‸') },
      );
      return list?.items.map(({ textEdit }) => textEdit.newText) ?? [];
    };
    assert.deepEqual(await offered('‸'), ['<beans>\n\t$0\n</beans>']);
    for (const text of ['<‸', '<be‸>', '<beans‸', '<?xml version="1.0"?>\n<!-- <a> -->\n<‸\n'])
      assert.deepEqual(await offered(text), ['beans>\n\t$0\n</beans>'], text);
    for (const text of ['<project><‸</project>', '‸<project/>', '<!-- ‸ -->', '<!DOCTYPE html>\n<‸'])
      assert.deepEqual(await offered(text), [], text);
  });

  describe('Add as Bean', () => {
    const add = (editor: Editor, near: string, into?: string) =>
      editor.request<AddBeanResult>('beanlens/addBean', {
        uri: editor.uriOf(SOURCE),
        position: positionOf(editor, SOURCE, near),
        into: into && editor.uriOf(into),
      });
    async function added(editor: Editor, near: string, into?: string) {
      const answer = await add(editor, near, into);
      assert.ok('edit' in answer);
      editor.apply(answer.edit);
      return editor.textOf(editor.fileOf(answer.uri));
    }

    it('fills what is required with the beans that fit, in the style of the file', async () => {
      const start = '<beans>\n\t<bean id="db" class="shop.Database"/>\n\t<bean id="audit" class="shop.Audit"/>\n';
      const editor = await startEditor([PARTS, `//- beans.xml\n${start}</beans>`]);
      await added(editor, 'now()');
      assert.equal(
        (await added(editor, 'spare?')).trim(),
        `${start}\t<bean id="clock" class="shop.Clock"/>
\t<bean id="httpShop" class="shop.HTTPShop">
\t\t<constructor-arg name="database" ref="db"/>
\t\t<constructor-arg name="title" value=""/>
\t\t<constructor-arg name="plugins">
\t\t\t<list>
\t\t\t\t<ref bean="audit"/>
\t\t\t</list>
\t\t</constructor-arg>
\t\t<property name="clock" ref="clock"/>
\t</bean>
</beans>`,
      );
      assert.deepEqual(await editor.shown('beans.xml'), []);
      assert.match(
        await added(editor, 'Report'),
        /Report">\s*<\S+ name="database" ref="db"\/>\s*<\S+ name="pages" value=""\/>\s*<\/bean>/,
      );
      assert.match(await added(editor, 'connect'), /id="connect" class="shop.connect">\s*<\S+ name="url" value=""/);
      assert.match(await added(editor, 'Clock {'), /id="clock2"/);
      // Two beans fit now, and the choice is the user's.
      assert.match(await added(editor, 'Archive'), /name="store" ref=""/);
      await assert.rejects(add(editor, 'Base'), /'Base' is abstract/);
      await assert.rejects(add(editor, 'Hidden'), /Is it exported/);
    });

    it('serves a Java class, whose arguments go by position', async () => {
      const editor = await startEditor(`
        //- pom.xml
        <project/>
        //- src/main/java/shop/Till.java
        package shop;
        public class Till { public Till(Drawer drawer, int number) {} }
        //- src/main/java/shop/Drawer.java
        package shop;
        public class Drawer {}
        //- src/main/resources/beans.xml
        <beans><bean id="drawer" class="shop.Drawer"/></beans>`);
      const uri = editor.uriOf('src/main/java/shop/Till.java');
      const answer = await editor.request<AddBeanResult>('beanlens/addBean', {
        uri,
        position: { line: 0, character: 0 },
      });
      assert.ok('edit' in answer);
      editor.apply(answer.edit);
      assert.match(
        editor.textOf(editor.fileOf(answer.uri)),
        /"till" class="shop.Till">\s*<\S+ index="0" ref="drawer"\/>\s*<\S+ index="1" value=""/,
      );
    });

    it('makes the first bean file, and asks where there are several', async () => {
      const editor = await startEditor(PARTS);
      const actionsAt = async (near: string, triggerKind: number) => {
        const start = positionOf(editor, SOURCE, near);
        const context = { diagnostics: [], triggerKind };
        const more = { range: { start, end: start }, context };
        return (await editor.ask<CodeAction[] | null>('codeAction', more, { file: SOURCE, offset: 0 })) ?? [];
      };
      assert.deepEqual([await actionsAt('Audit', 2), await actionsAt('spare?', 1)], [[], []]);
      const [action] = await actionsAt('Audit', 1);
      assert.equal(action?.title, 'Add as Bean to beans.xml');
      editor.apply(action.edit ?? {});
      assert.match(editor.textOf('beans.xml'), /<beans>\n {2}<bean id="audit" class="shop.Audit"\/>\n<\/beans>/);

      editor.changeOnDisk({ 'src/shop/near.xml': '<beans>\n  <beans profile="dev"/>\n</beans>' });
      const choices = ['src/shop/near.xml', 'beans.xml'].map(editor.uriOf);
      assert.deepEqual(await add(editor, 'Clock {'), { className: 'Clock', choices });
      assert.match(await added(editor, 'Clock {', 'src/shop/near.xml'), /Clock"\/>\n {2}<beans profile/);
    });
  });

  describe('the overview', () => {
    const PROJECT = `
      //- beanlens.json
      { "contexts": { "core": { "files": ["core.xml"] }, "web": { "files": ["conf/web.xml"], "parent": "core" } } }
      //- core.xml
      <beans>
        <bean id="db" class="shop.connect"><constructor-arg value="url"/></bean>
        <bean id="clock" class="shop.ClockFactory"/>
        <bean id="template" abstract="true"/>
        <bean id="vague" class="shop.anything"/>
      </beans>
      //- conf/web.xml
      <beans>
        <bean id="shop" class="shop.HTTPShop">
          <constructor-arg ref="db"/>
          <constructor-arg value="Shop"/>
          <constructor-arg><list><bean class="absent#Plugin"/></list></constructor-arg>
          <property name="clock" ref="clock"/>
        </bean>
        <bean id="report" class="shop.Report" autowire="constructor"><constructor-arg name="pages" value="1"/></bean>
        <bean id="archive" class="shop.Archive">
          <constructor-arg><map><entry key="store" value-ref="db"/></map></constructor-arg>
        </bean>
      </beans>
      //- package.json
      { "type": "module", "dependencies": { "absent": "1" } }`;

    it('lists contexts, files and beans, and those whose class is not checked', async () => {
      const editor = await startEditor([PARTS, PROJECT]);
      const [project] = await editor.request<ProjectOverview[]>('beanlens/overview', {});
      assert.deepEqual(
        project?.contexts.map(({ name, parent, files }) => [
          name,
          parent,
          files.map(({ path, beanCount }) => [path, beanCount]),
        ]),
        [
          ['core', undefined, [['core.xml', 4]]],
          ['web', 'core', [['conf/web.xml', 3]]],
        ],
      );
      assert.deepEqual([project.beanCount, project.uncheckedCount], [7, 2]);
      assert.match(beanlens(['check'], editor.folder).stdout, / 5 of 7 beans had their class checked\..*\n$/);
      const unchecked = await editor.request<UncheckedBean[]>('beanlens/unchecked', { uri: project.uri });
      assert.match(
        unchecked.map(({ name, reason }) => `${name}: ${reason}`).join('\n'),
        /^vague: .*factory.*\n.*absent#Plugin.*not checked/,
      );
      const beans = await editor.request<BeanSummary[]>('beanlens/beans', { uri: editor.uriOf('core.xml') });
      assert.match(editor.describe(beans[1].location), /^core.xml «clock»/);

      editor.type('core.xml', '<beans/>');
      await eventually(() => assert.ok(editor.received.some(({ method }) => method === 'beanlens/overviewChanged')));
    });

    it('lists and counts the components that a scan finds', async () => {
      const editor = await startEditor(`
        //- package.json
        {}
        //- src/shop/Till.ts
        import { Component } from 'beanlens/decorators';
        @Component() export class Till {}
        //- beans.xml
        <beans xmlns:context="http://www.springframework.org/schema/context"><context:component-scan base-package="shop"/></beans>`);
      const [project] = await editor.request<ProjectOverview[]>('beanlens/overview', {});
      assert.deepEqual(
        project.contexts[0].files.map(({ path, beanCount }) => `${path} ${beanCount}`),
        ['beans.xml 0', 'src/shop/Till.ts 1'],
      );
      assert.deepEqual([project.beanCount, project.uncheckedCount], [1, 0]);
      assert.match(beanlens(['check'], editor.folder).stdout, /1 of 1 bean had/);
    });

    it('names an arrow by its parameter however deep in the argument the reference lies', async () => {
      const editor = await startEditor(`
        //- src/parts.ts
        export class Db { query() {} }
        export class Pool { db?: Db; }
        export class Till { constructor(pool: Pool, count = 0) {} }
        export class Desk { constructor({ pool }: { pool: Pool }) {} }
        export class Wire { constructor(db: Db) {} }
        //- beans.xml
        <beans>
          <bean id="db" class="Db"/>
          <bean id="base" class="Pool" abstract="true"><property name="db" ref="db"/></bean>
          <bean id="inner" class="Till"><constructor-arg><bean class="Pool"><property name="db" ref="db"/></bean></constructor-arg></bean>
          <bean id="heir" class="Till"><constructor-arg><bean parent="base"/></constructor-arg></bean>
          <bean id="keyed" class="Desk"><constructor-arg><map><entry key="pool"><bean parent="base"/></entry></map></constructor-arg></bean>
          <bean id="computed" class="Wire"><constructor-arg value="#{db}"/></bean>
          <bean id="vague" class="absent#Thing"><constructor-arg ref="db"/></bean>
        </beans>`);
      const { nodes, edges } = await editor.request<GraphResult>('beanlens/graph', { uri: editor.uriOf('beans.xml') });
      assert.equal(
        edges.map(({ from, label }) => `${nodes.find(({ id }) => id === from)?.name}.${label}`).join(', '),
        'base.db, inner.pool, heir.pool, heir.pool, keyed.pool, keyed.pool, computed.db, vague.argument 0',
      );
    });

    it("names the graph's arrows by parameter or option, and gives a factory's product", async () => {
      const editor = await startEditor([PARTS, PROJECT]);
      const { nodes, edges } = await editor.request<GraphResult>('beanlens/graph', {
        uri: editor.uriOf('conf/web.xml'),
      });
      assert.deepEqual(
        edges.map(({ from, label }) => `${nodes.find(({ id }) => id === from)?.name}.${label}`),
        ['shop.database', 'shop.clock', 'report.database', 'archive.store'],
      );
      assert.deepEqual(
        nodes.flatMap(({ name, product }) => (product ? [`${name}: ${product}`] : [])),
        ['db: Database', 'clock: Clock'],
      );
    });
  });
});
