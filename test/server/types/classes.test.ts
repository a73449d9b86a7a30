import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { WITH_NODE_TYPES } from '../../support/fixture.js';

describe('class names', () => {
  it('finds every form, and says why one is missing', () => {
    const found = expectDiagnostics(
      `
      //- src/post/Parcel.ts
      export class Parcel { kg = 0; }
      //- src/post/misc.ts
      export class Stamp { pence = 0; }
      export default class Sack { size = 0; }
      class Hidden {}
      export const Anonymous = class { n = 0; };
      export const notAClass = 3;
      export function helper() {}
      export interface Sorter { sort(): void }
      export type Alias = Stamp;
      export abstract class Vehicle {}
      export class Lonely { private constructor() {} }
      export class Guarded { protected constructor() {} }
      export class Freed extends Guarded { constructor() { super(); } }
      export enum Day { Mon }
      /** @deprecated Use Stamp. */
      export class Frank {}
      //- src/depot.ts
      export { Parcel as Box } from './post/Parcel.js';
      export * from './post/misc.js';
      export type { Parcel as OnlyType } from './post/Parcel.js';
      export class Van { seats = 2; }
      //- src/round/index.ts
      class Walk { miles = 0; }
      export default Walk;
      //- src/Top.ts
      export class Top {}
      `,
      beans(`
        <bean class="post.Parcel" p:kg="«invalid-value:x»"/>
        <bean class="post.Stamp" p:pence="1"/>
        <bean class="post.Sack" p:size="«invalid-value:x»"/>
        <bean class="post.Anonymous" p:n="«invalid-value:x»"/>
        <bean class="round.Walk" p:miles="«invalid-value:x»"/>
        <bean class="depot.Van"/> <bean class="depot.Box" p:kg="1"/> <bean class="depot.Stamp"/>
        <bean class="./src/post/misc#Stamp"/> <bean class="./src/post/misc.js" p:size="1"/>
        <bean class="./src/post/Parcel.ts#Parcel"/> <bean class="./src/round" p:miles="1"/>
        <bean class=" Top "/> <bean class="Map"/> <bean class="Date"/> <bean class="post.Freed"/>
        <bean class="com.interface21.web.servlet.view.RedirectView" p:url="/"/>
        <bean class="«unknown-class:org.springframework.web.Nothing»"/>
        <bean id="typo" class="«unknown-class:post.Parsel»" p:anything="1"/>
        <bean class="«unknown-class:depot.Top»"/>
        <bean class="«unknown-class:post.Hidden»"/>
        <bean class="post.notAClass"/> <bean class="post.helper"/>
        <bean class="post.Day"/>
        <bean class="«unknown-class:./src/post/Parcel»"/> <bean class="«unknown-class:./src/lost#Van»"/>
        <bean class="«unknown-class:no-such-package#Van»"/>
        <bean class="«abstract-class:post.Sorter»"/> <bean class="«abstract-class:post.Alias»"/>
        <bean class="«abstract-class:post.Vehicle»"/> <bean class="«abstract-class:depot.OnlyType»"/>
        <bean class="«abstract-class:post.Lonely»"/> <bean class="«abstract-class:post.Guarded»"/>
        <bean id="template" class="post.Vehicle" abstract="true"/>
        <bean id="«abstract-class:made»" parent="template"/>
        <bean class="«deprecated:post.Frank»"/>`),
    );
    expectMessages(found, "Did you mean 'post.Parcel'?", "Did you mean 'Top'?", 'Use Stamp.');
  });

  it('reads packages: typed, untyped, built in and not yet installed', () => {
    expectDiagnostics(
      WITH_NODE_TYPES,
      `
      //- package.json
      { "type": "module", "dependencies": { "later": "1" } }
      //- src/index.ts
      export {};
      //- node_modules/@acme/queue/package.json
      { "name": "@acme/queue", "type": "module", "exports": { ".": "./main.js", "./disk": "./disk.js" } }
      //- node_modules/@acme/queue/main.d.ts
      export declare class Queue { constructor(options?: { size?: number }); private secret; depth: number }
      //- node_modules/@acme/queue/disk.d.ts
      export default class Disk { path: string }
      //- node_modules/old/package.json
      { "name": "old", "types": "index.d.ts" }
      //- node_modules/old/index.d.ts
      declare class Old { level: number }
      declare namespace Old { class Part { n: number } }
      export = Old;
      //- node_modules/bare/package.json
      { "name": "bare" }
      //- node_modules/bare/index.js
      module.exports = require('./make')();
      `,
      beans(`
        <bean class="@acme/queue#Queue" p:depth="«invalid-value:x»" p:«readonly-property:secret»="1">
          <constructor-arg><map><entry key="size" value="3"/></map></constructor-arg>
        </bean>
        <bean class="«unknown-class:@acme/queue#Queu»"/>
        <bean class="@acme/queue/disk" p:«unknown-property:pth»="x"/>
        <bean class="old#default" p:level="«invalid-value:x»"/>
        <bean class="old#Part" p:n="«invalid-value:x»"/>
        <bean class="«unchecked-class:bare#Anything»" p:any="1"/> <bean class="«unchecked-class:later#Thing»" p:any="1"/>
        <bean class="node:events#EventEmitter" p:maxListeners="«invalid-value:many»"/>
        <bean class="node:http#Agent" p:maxSockets="4" destroy-method="destroy"/>
        <bean class="URL" c:_0="https://example.org/"/>`),
    );
  });

  it('reports no fault in whatever did not resolve', () => {
    expectDiagnostics(
      `
      //- src/a/all.ts
      import { Base, Pool, type Options, mix } from 'absent';
      export { Passed } from 'absent';
      export class Child extends Base { own = 0; }
      export class GrandChild extends Child {}
      export class Mixed extends mix(Object) {}
      interface Settings extends Options { known?: number }
      export class User {
        pool?: Pool; pools: Pool[] = []; byName = new Map<string, Pool>(); part?: Partial<Options>;
        rest?: Omit<Options, 'x'>; picked?: Pick<Options, 'x'>; both?: Options & { a: 1 }; key?: keyof Options;
        settings: Settings = {}; child?: Child; plain?: Plain; loose: any; frozen?: Readonly<Settings>;
      }
      export class Plain { id = 0; }
      //- src/b/index.ts
      export * from 'absent';
      `,
      beans(`
        <bean id="child" class="a.GrandChild" c:_0="1" p:inherited="1" p:own="«invalid-value:x»" init-method="start"/>
        <bean class="a.Mixed" p:x="1"/> <bean class="«unchecked-class:a.Passed»" p:x="1"/> <bean class="«unchecked-class:b.Whatever»" p:x="1"/>
        <bean id="plain" class="a.Plain"/>
        <bean class="a.User" p:pool="text" p:pools="a,b" p:byName="a=b" p:plain-ref="child" p:key="k"
              p:loose.a.b="1" p:settings.other="1" p:both-ref="plain"/>
        <bean class="a.User" p:pool-ref="plain" p:part-ref="plain" p:rest-ref="plain">
          <property name="settings"><map><entry key="other" value="1"/></map></property>
          <property name="frozen"><map><entry key="other" value="1"/></map></property>
          <property name="picked"><map><entry key="x" value="1"/></map></property>
        </bean>
        <bean class="a.User"><property name="settings"><list/></property><property name="part"><map><entry key="x" value="1"/></map></property></bean>`),
    );
  });
});

describe('JavaScript', () => {
  it('reads JSDoc and CommonJS, and does not take a first value for a declared type', () => {
    expectDiagnostics(
      `
      //- no defaults
      //- package.json
      {}
      //- jsconfig.json
      { "compilerOptions": { "strict": true, "lib": ["es2022"], "types": [] } }
      //- lib/Kiln.js
      class Kiln {
        /** @type {number} */ heat = 0;
        /** @private */ secret = 1;
        /** @readonly */ serial = 1;
        potter = null;
        spare;
        nothing = undefined;
        shelves = [];
        options = {};
        constructor(name, size) { this.name = name; this.glaze = null; this.pots = []; this.cones = 4; this.extra = {}; }
        /** @param {boolean} lit */
        setLit(lit) {}
        setAnything(value) {}
      }
      module.exports = Kiln;
      //- lib/tools.js
      exports.Wheel = class {
        /** @param {number} rpm */
        constructor(rpm) {}
      };
      function Bench(legs) { this.legs = legs; }
      Bench.prototype.wipe = function () {};
      exports.Bench = Bench;
      //- lib/more.js
      class Apron { size = 1; }
      class Brush {
        /** @param {number} [width] */
        constructor(width) {}
      }
      module.exports = { Apron, Brush };
      `,
      beans(`
        <bean id="wheel" class="lib.Wheel" c:rpm="«invalid-value:fast»"/>
        <bean class="lib.Kiln" p:heat="«invalid-value:hot»" p:lit="«invalid-value:maybe»" p:cones="«invalid-value:x»"
              p:«readonly-property:secret»="1" p:«readonly-property:serial»="1" p:«unknown-property:haet»="1"/>
        <bean class="./lib/Kiln" c:_0="a" p:potter-ref="wheel" p:glaze-ref="wheel" p:spare-ref="wheel" p:nothing="1"
              p:shelves="a,b" p:pots="a,b" p:anything="1" p:options.depth="1" p:extra.depth="1"/>
        <bean class="«unchecked-class:lib.Bench»" c:_0="4" p:legs="3" init-method="wipe"/>
        <bean class="lib.Apron" p:size="«invalid-value:x»"/> <bean class="./lib/more#Brush"/>
        <bean id="«constructor-mismatch:still»" class="lib.Wheel"/>`),
    );
  });
});

describe('tsconfig', () => {
  const USE = beans(`
    <bean id="ink" class="app.Ink"/>
    <bean class="app.Pen" p:nib="«invalid-value:fine»" p:«unknown-property:nub»="1" p:cap-ref="«type-mismatch:ink»"/>`);
  const pen = (from: string) => `
    //- src/app/Pen.ts
    import { Tool, Cap } from '${from}';
    export class Pen extends Tool { cap?: Cap; }
    export class Ink { colour = ''; }
    `;
  const TOOL = 'export class Tool { nib = 0; }\nexport class Cap { clip = true; }';

  it('follows baseUrl and the other options of TypeScript 4', () => {
    expectDiagnostics(
      pen('base/tool'),
      USE,
      `//- src/base/tool.ts\n${TOOL}
//- tsconfig.json
{ "compilerOptions": { "target": "es5", "module": "amd", "moduleResolution": "node", "baseUrl": "src", "lib": ["es2015"],
  "importsNotUsedAsValues": "error", "suppressImplicitAnyIndexErrors": true, "outFile": "all.js", }, /* old */ }`,
    );
  });

  it('follows the path aliases of a base config', () => {
    expectDiagnostics(
      pen('@base/tool'),
      USE,
      `//- src/base/tool.ts\n${TOOL}
//- config/base.json
{ "compilerOptions": { "lib": ["es2022"], "paths": { "@base/*": ["../src/base/*"] } } }
//- tsconfig.json
{ "extends": "./config/base.json", "include": ["src"] }`,
    );
  });

  it('follows project references that were never built', () => {
    expectDiagnostics(
      pen('../../base/tool'),
      USE,
      `//- base/tool.ts\n${TOOL}
//- base/tsconfig.json
{ "compilerOptions": { "composite": true, "outDir": "out" } }
//- tsconfig.app.json
{ "compilerOptions": { "lib": ["es2022"] }, "include": ["src"], "references": [{ "path": "base" }] }
//- tsconfig.json
{ "files": [], "references": [{ "path": "tsconfig.app.json" }] }`,
    );
  });

  it('takes null anywhere without strictNullChecks, and looks under sourceRoots', () => {
    expectDiagnostics(
      `
      //- tsconfig.json
      { "compilerOptions": { "lib": ["es2022"] }, "include": ["code"] }
      //- beanlens.json
      { "sourceRoots": ["code/main"] }
      //- code/main/app/Pen.ts
      export class Pen { name: string; cap = null; nibs = []; }
      `,
      beans(`<bean class="app.Pen" p:cap="x" p:nibs="1,2"><property name="name"><null/></property></bean>
        <bean class="«unknown-class:code.main.app.Pen»"/>`),
    );
  });
});
