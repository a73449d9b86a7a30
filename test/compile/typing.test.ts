import assert from 'node:assert/strict';
import { beans, compileAndRun, createProject, tsconfig } from './project.js';

describe('compiled code passes tsc', () => {
  it('for an empty context', () => {
    compileAndRun({ 'beans.xml': '<beans/>' }, 'assert.deepEqual((await createContext()).getBeanNames(), []);');
  });

  it('where profiles give one name different types, or decide what is autowired', () => {
    compileAndRun(
      {
        'src/m/parts.ts': `
          export class Disk { path = ''; } export class Cloud { region = 1; }
          export class DiskUser { store?: Disk; } export class CloudUser { store?: Cloud; }
          export interface Plugin { run(): number }
          export class Base { run() { return 1; } } export class Extra { extra = true; run() { return 2; } }
          export class Host { list: Plugin[] = []; map = new Map<string, Plugin>(); record: Record<string, Plugin> = {}; }
          export class Backup { constructor(readonly plugin: Plugin, readonly disk?: Disk) {} }`,
        'local.properties': 'where=here',
        'beans.xml': beans(`
          <bean id="host" class="m.Host" autowire="byType"/>
          <bean id="backup" class="m.Backup" autowire="constructor"/>
          <bean class="m.Base" primary="true"/>
          <beans profile="local">
            <context:property-placeholder location="local.properties"/>
            <bean id="store" class="m.Disk"/><bean id="user" class="m.DiskUser" p:store-ref="store"/>
            <bean id="extra" class="m.Extra"/>
          </beans>
          <beans profile="remote">
            <bean id="store" class="m.Cloud"/><bean id="user" class="m.CloudUser" p:store-ref="store"/>
          </beans>`),
      },
      `async function summary(...profiles: string[]) {
        const context = await createContext({ profiles });
        const { list, map, record } = context.getBean('host');
        return [list.length, map.size, Object.keys(record).length, context.getBean('backup').disk?.path, context.environment.getProperty('where')];
      }
      assert.deepEqual(await summary('local'), [2, 2, 2, '', 'here']);
      assert.deepEqual(await summary(), [1, 1, 1, undefined, undefined]);`,
    );
  });

  it('for collections of mixed, literal and unknown types', () => {
    compileAndRun(
      {
        'src/m/bag.ts': `
          export class Item { name = ''; }
          export class Bag {
            options?: { host: string; port?: number }; anything: unknown; pair?: [Item, number]; once: ('a' | 'b')[] = [];
            mixed = new Map<string, number | boolean | null>(); byItem = new Map<Item, string>(); width?: \`\${number}px\`;
            texts: readonly string[] = []; numbers: number[][] = []; limits = new Map<string, number>();
            loose: any = { inner: {} };
          }`,
        'limits.properties': 'max=1',
        'beans.xml': beans(`
          <bean id="item" class="m.Item"/>
          <util:list id="list"><value>1</value></util:list>
          <util:map id="map"><entry key-ref="item" value="x"/><entry key="k"><null/></entry></util:map>
          <util:properties id="limits" location="limits.properties"/>
          <bean id="bag" class="m.Bag" p:anything-ref="map" p:texts-ref="list" p:limits-ref="limits" p:width="\${width:2px}">
            <property name="options"><props><prop key="host">h</prop><prop key="port">1</prop></props></property>
            <property name="pair"><list><ref bean="item"/><value>1</value></list></property>
            <property name="once"><set><value>a</value><value>a</value></set></property>
            <property name="mixed"><map><entry key="a" value="2"/><entry key="b" value="yes"/><entry key="c"><null/></entry></map></property>
            <property name="byItem"><map><entry key-ref="item" value="x"/></map></property>
            <property name="numbers"><list><value>1, 2</value><ref bean="list"/></list></property>
            <property name="loose.inner.x" value="1"/>
          </bean>`),
      },
      `const context = await createContext();
      const [bag, item] = [context.getBean('bag'), context.getBean('item')];
      assert.equal(bag.texts, context.getBean('list'));
      assert.deepEqual({ ...bag, mixed: [...bag.mixed.values()] }, {
        options: { host: 'h', port: 1 }, anything: context.getBean('map'), pair: [item, 1], once: ['a'], mixed: [2, true, null],
        byItem: new Map([[item, 'x']]), width: '2px', texts: ['1'], numbers: [[1, 2], [1]], limits: new Map([['max', 1]]),
        loose: { inner: { x: '1' } },
      });`,
    );
  });

  it('for factories whose results have no name, and classes whose names are taken', () => {
    compileAndRun(
      {
        'src/m/make.ts': `
          class Hidden { depth = 1; next() { return new Hidden(); } }
          export class Make {
            private constructor() {}
            static shape(size: number): { size: number };
            static shape(name: string, size: number): { name: string };
            static shape(): unknown { return { size: 1 }; }
            static hidden() { return new Hidden(); }
            static listOf<T>(item: T) { return [item]; }
          }
          export const Mixed = class { mixed = 1; };
          export class Promise { own = 1; } export class Beans { own = 2; }
          export class User { promises: Promise[] = []; }`,
        'beans.xml': beans(`
          <bean id="shape" class="m.Make" factory-method="shape" c:_0="1" p:size="2"/>
          <bean id="hidden" class="m.Make" factory-method="hidden"/>
          <bean id="next" factory-bean="hidden" factory-method="next" p:depth="3"/>
          <bean id="list" class="m.Make" factory-method="listOf" c:item-ref="__proto__"/>
          <bean id="user" class="m.User" p:promises-ref="list"/>
          <bean id="mixed" class="m.Mixed"/><bean id="__proto__" class="m.Promise"/><bean id="constructor" class="m.Beans"/>
          <bean id="epoch" class="Date" p:time="0"/>`),
      },
      `const context = await createContext();
      const numbers: (number | undefined)[] = [
        context.getBean('shape').size, context.getBean('next').depth, context.getBean('user').promises[0]?.own,
        context.getBean('mixed').mixed, context.getBean('constructor').own, context.getBean('epoch').getTime(),
      ];
      assert.deepEqual(numbers, [2, 3, 1, 1, 2, 0]);`,
    );
  });

  it('for external beans, which get the types of their uses', () => {
    compileAndRun(
      {
        'beanlens.json': '{ "externalBeans": ["log", "item", "ready", "unused"] }',
        'src/m/User.ts': 'export class User { items: { id: number }[] = []; constructor(readonly log: () => void) {} }',
        'beans.xml': beans(`
          <bean id="user" class="m.User" c:log-ref="log" depends-on="ready">
            <property name="items"><list><ref bean="item"/></list></property>
          </bean>`),
      },
      `const context = await createContext({ beans: { log() {}, item: { id: 1 }, ready: true } });
      assert.equal(context.getBean('item').id, context.getBean('user').items[0]?.id);
      // @ts-expect-error: the external beans are required
      await assert.rejects(createContext(), /no bean named 'ready'/);`,
    );
  });

  it("for a package's nested default export and its const enum, with no path of this machine", () => {
    const project = compileAndRun(
      {
        'node_modules/store/package.json': '{ "name": "store" }',
        'node_modules/store/index.js': `exports.default = class { close() { this.log = 'closed'; } destroy() { throw new Error('aborted'); } };`,
        'node_modules/store/codec.d.ts': 'export function encode(): void;',
        'node_modules/store/index.d.ts': `export const enum Mode { Fast = 'f' }
          export default class Store { mode: Mode; log?: string; codec?: typeof import('./codec.js'); close(): void; destroy(): void }`,
        'src/Shop.ts': `import type { Mode } from 'store';
          export class Shop { mode?: Mode; codec?: typeof import('store/codec.js'); }`,
        'beans.xml': beans('<bean id="store" class="store#default" destroy-method="close"/><bean class="Shop"/>'),
      },
      `const context = await createContext();
      const store = context.getBean('store');
      await context.close();
      assert.equal(store.log, 'closed');`,
    );
    assert.ok(!project.read().includes(project.folder));
  });

  it('for the whole of a CommonJS package where only erasable syntax is allowed', () => {
    const project = createProject({
      'package.json': '{}',
      'tsconfig.json': tsconfig({ verbatimModuleSyntax: false, erasableSyntaxOnly: true }),
      'node_modules/app/package.json': '{ "name": "app" }',
      'node_modules/app/index.js': "module.exports = () => ({ name: 'app' });",
      'node_modules/app/index.d.ts': 'declare function app(): { name: string }; export = app;',
      'beans.xml': beans('<bean id="app" class="app#default"/>'),
      'src/main.ts': `import { createContext } from './beans.generated.js';
        void createContext().then((context) => console.log(context.getBean('app').name));`,
    });
    project.compile();
    assert.equal(project.run(), 'app');
  });

  it("for a package's default export where the tsconfig names no module system", () => {
    const project = createProject({
      'tsconfig.json': tsconfig({ module: undefined }),
      'node_modules/store/package.json': '{ "name": "store" }',
      'node_modules/store/index.js': 'module.exports = class { size = 1; };',
      'node_modules/store/index.d.ts': 'export default class Store { size: number }',
      'beans.xml': beans('<bean id="store" class="store#default"/>'),
      'src/main.ts': `import { createContext } from './beans.generated.js';
        void createContext().then((context) => console.log(context.getBean('store').size));`,
    });
    project.compile();
    assert.equal(project.run(), '1');
  });

  it('for a lazy product whose class its package only declares', () => {
    compileAndRun(
      {
        'node_modules/days/package.json': '{ "name": "days", "type": "module" }',
        'node_modules/days/index.js': 'export const today = () => ({ year: 1 });',
        'node_modules/days/index.d.ts': 'export class Day { year: number } export function today(): Day;',
        'beans.xml': beans('<bean id="day" class="days#today" lazy-init="true"/>'),
      },
      "assert.equal((await createContext()).getBean('day').year, 1);",
    );
  });

  it('for const enums', () => {
    compileAndRun(
      {
        'tsconfig.json': tsconfig({ verbatimModuleSyntax: false }),
        'src/m/Log.ts': `export const enum Level { Info, Warn }
          export const enum Format { Json = 'json', 'plain-text' = 'text' }
          export class Log { level = Level.Info; format = Format.Json; }`,
        'beans.xml': beans('<bean id="log" class="m.Log" p:level="Warn" p:format="${format:plain-text}"/>'),
      },
      `assert.deepEqual({ ...(await createContext()).getBean('log') }, { level: 1, format: 'text' });`,
    );
  });

  it('for JavaScript classes, and a CommonJS package whose names Node cannot find', () => {
    compileAndRun(
      {
        'tsconfig.json': tsconfig({ allowJs: true, checkJs: true }),
        'src/m/Plain.js': 'export class Plain {\n/** @type {number | undefined} */\nsize;\n}',
        'node_modules/old/package.json': '{ "name": "old", "files": ["unused.mjs"], "scripts": { "import": "" } }',
        'node_modules/old/index.js': "const all = { Pool: class {}, Mode: { Fast: 'f' } }; module.exports = all;",
        'node_modules/old/index.d.ts': "export enum Mode { Fast = 'f' } export class Pool { mode: Mode }",
        'beans.xml': beans(
          '<bean id="plain" class="m.Plain" p:size="1"/><bean id="pool" class="old#Pool" p:mode="Fast"/>',
        ),
      },
      `const context = await createContext();
      assert.deepEqual([context.getBean('plain').size, context.getBean('pool').mode], [1, 'f']);`,
    );
  });

  it('for an editor bean that replaces a built-in editor, and for types that contain themselves', () => {
    compileAndRun(
      {
        'src/m/parts.ts': `
          export class Lengths { factor = 1; fromText(text: string): number { return text.length * this.factor; } }
          export type Tree = Tree[] | string;
          export class Deeper<T> { value?: T; deeper?: Deeper<T[]>; }
          export class Form { size = 0; tree?: Tree; deeper?: Deeper<string>; }`,
        'beans.xml': beans('<bean id="form" class="m.Form" p:size="abc"/><bean class="m.Lengths" p:factor="2"/>'),
      },
      `import { BeanWrapper } from 'beanlens/runtime';
      const context = await createContext();
      const form = context.getBean('form');
      const configured = form.size;
      new BeanWrapper(form, context.types).setPropertyValue('size', 'a');
      assert.deepEqual([configured, form.size], [6, 2]);`,
    );
  });
});
