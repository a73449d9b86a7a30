import { beans } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { WITH_NODE_TYPES } from '../../support/fixture.js';

describe('everyday TypeScript', () => {
  it('gives no false alarm', () => {
    expectDiagnostics(
      WITH_NODE_TYPES,
      `
      //- src/app/all.ts
      import { EventEmitter } from 'node:events';
      export interface Log { info(text: string): void }
      export class ConsoleLog implements Log { info(text: string) {} }
      export class Bus extends EventEmitter<{ tick: [] }> { constructor(readonly log?: Log) { super(); } }
      export class Failure extends Error {}
      export const Level = { Low: 'low', High: 'high' } as const;
      export type Level = (typeof Level)[keyof typeof Level];
      export const enum Mode { Fast = 1 << 0, Safe = 1 << 1 }
      export const registry = { create(name: string) { return new ConsoleLog(); }, shared: new ConsoleLog() };
      export class Store {
        getObject(key?: string) { return 'text'; }
      }
      export class Client {
        constructor({ host, port = 80 }: { host: string; port?: number }, ...[retries]: [retries?: number]) {}
        static connect<T extends Log>(log: T): Promise<T> { return Promise.resolve(log); }
        static make<T extends typeof Client>(this: T, host: string): InstanceType<T> { throw new Error(host); }
        static find(): Log | undefined { return undefined; }
        static async ports() { return [1, 2]; }
        static handler() { return (text: string) => {}; }
        start(this: Client, signal?: AbortSignal) {}
        stop = async () => {};
      }
      export class Base<O extends object = {}> { constructor(protected options: O) {} }
      export class Cache extends Base<{ ttl: number }> {}
      export class Limit<T extends number | string> { constructor(value: T) {} }
      export class Service {
        log: Log = new ConsoleLog(); level: Level = 'low'; mode = Mode.Fast; emitter?: EventEmitter; store?: Store;
        ports: readonly number[] = []; onLine?: (text: string) => void; client?: Client; error?: Error;
        headers: { [name: string]: string | string[] } = {}; env: NodeJS.ProcessEnv = {};
        codes: { [status: number]: string } = {}; json?: Json; path?: string | URL | Buffer; partial?: Partial<Service>;
        named: { main: string; [other: string]: string } = { main: '' }; weights: Partial<Record<Level, number>> = {};
        lookup?: ReadonlyMap<string, Log[]>; logs?: Log | Log[]; flag?: boolean | 'auto';
        setTimeout(ms: number, callback?: () => void) {}
        setOption(value: string): void; setOption(name: string, value: string): void; setOption() {}
      }
      type Json = string | number | Json[] | { [key: string]: Json };`,
      beans(`
        <bean id="log" class="app.ConsoleLog"/> <bean id="bus" class="app.Bus" c:log-ref="log" p:maxListeners="3"/>
        <bean id="failure" class="app.Failure" c:message="no" p:name="Failure"/> <bean id="store" class="app.Store"/>
        <bean id="client" class="app.Client" init-method="start" destroy-method="stop">
          <constructor-arg><props><prop key="host">h</prop></props></constructor-arg><constructor-arg value="3"/>
        </bean>
        <bean id="connected" class="app.Client" factory-method="connect" c:_0-ref="log"/>
        <bean id="made" class="app.Client" factory-method="make" c:_0="h" init-method="start"/>
        <bean id="ports" class="app.Client" factory-method="ports"/> <bean id="handler" class="app.Client" factory-method="handler"/>
        <bean id="created" class="app.registry" factory-method="create" c:name="a"/>
        <util:constant id="shared" static-field="app.registry.shared"/>
        <bean class="app.Cache"><constructor-arg><map><entry key="ttl" value="1"/></map></constructor-arg></bean>
        <bean class="app.Base"><constructor-arg><map><entry key="any" value="1"/></map></constructor-arg></bean>
        <bean class="app.Limit" c:value="x"/>
        <bean class="app.Service" p:log-ref="connected" p:level="high" p:mode="Safe" p:emitter-ref="bus" p:store-ref="store"
              p:ports-ref="ports" p:onLine-ref="handler" p:client-ref="made" p:error-ref="failure" p:headers="a=b"
              p:env.HOME="/" p:path="/tmp" p:flag="auto" p:timeout="1" p:option="x" p:named.other="x" p:weights.low="1"
              p:logs-ref="created">
          <property name="codes[404]" value="lost"/>
          <property name="json"><map><entry key="a"><list><value>1</value></list></entry></map></property>
          <property name="partial"><map><entry key="level" value="low"/></map></property>
          <property name="lookup"><map><entry key="a"><list><ref bean="shared"/></list></entry></map></property>
        </bean>
        <bean class="app.Service" p:env="A=b">
          <property name="logs"><list><ref bean="log"/></list></property>
          <property name="headers"><map><entry key="a"><list><value>b</value></list></entry></map></property>
        </bean>
        <bean class="app.Service">
          <property name="codes"><map><entry key="404" value="lost"/></map></property>
          <property name="named"><map><entry key="main" value="a"/><entry key="more" value="b"/></map></property>
          <property name="env"><props><prop key="A">b</prop></props></property>
        </bean>`),
    );
  });

  it('reads every way of exporting and declaring', () => {
    expectDiagnostics(
      `
      //- src/x/Nameless.ts
      export default class { n = 0; }
      //- src/x/Renamed.ts
      class Inner { n = 0; }
      export { Inner as default, Inner as Outer };
      //- src/x/View.tsx
      export class View { n = 0; }
      //- src/x/modern.mts
      export class Modern { n = 0; }
      //- src/x/classic.cts
      class Classic { n = 0; }
      export = Classic;
      //- src/x/ambient.d.ts
      export declare class Ambient { n: number }
      //- src/x/globals.d.ts
      declare class Everywhere { n: number }
      declare module 'virtual' { export class Thing { n: number } }
      declare module 'blank';
      //- src/x/Open.ts
      export class Open { n = 0; }
      //- src/x/augment.ts
      import './Open.js';
      declare module './Open.js' { interface Open { added: number } }
      //- src/x/Spaced.ts
      const mark = (...args: any[]): any => {};
      class Root { protected shown = 0; protected kept = 0; }
      @mark export class Spaced extends Root {
        @mark private /* why */ a = 0;
        protected override readonly kept = 0;
        override shown = 0;
        private 'quoted' = 0;
        private async setLate(value: number) {}
        größe = 0; $cash = 0; _under = 0; 'with-dash' = 0;
      }
      //- src/x/Broken.ts
      export class Broken { n: number = 'text'; run() { if ( } }
      //- tools/Outside.ts
      export class Outside { n = 0; }`,
      beans(`
        ${[
          'x.Nameless',
          './src/x/Renamed',
          'x.Outer',
          'x.Inner',
          'x.View',
          'x.Modern',
          './src/x/modern.mjs#Modern',
          './src/x/classic.cjs',
          'x.Classic',
          'x.Ambient',
          'Everywhere',
          'virtual#Thing',
          'x.Broken',
          'tools.Outside',
        ]
          .map((name) => `<bean class="${name}" p:n="«invalid-value:x»"/>`)
          .join('\n')}
        <bean class="«unchecked-class:blank#Any»" p:any="1"/> <bean class="x.Open" p:added="«invalid-value:x»"/>
        <bean class="x.Spaced" p:«readonly-property:a»="1" p:«readonly-property:kept»="1" p:shown="1" p:größe="1" p:_under="1"
              p:«readonly-property:quoted»="1" p:«readonly-property:late»="1">
          <property name="$cash" value="1"/><property name="with-dash" value="1"/>
        </bean>`),
    );
  });

  it('gives one diagnostic for one mistake', () => {
    expectDiagnostics(
      `
      //- src/o/all.ts
      export class Db { url = ''; } export class Mail { host = ''; }
      export class Repo { constructor(db: Db) {} }
      export class Twice { constructor(db: Db); constructor(db: Db, mail: Mail); constructor() {} }
      export class Job { db!: Db; mail?: Mail; sizes: number[] = []; options?: { size: number; name: string }; }`,
      beans(`
        <bean id="db" class="«unknown-class:o.Dbb»"/> <bean id="mail" class="o.Mail"/>
        <bean class="o.Repo" autowire="constructor"/> <bean class="o.Job" autowire="byType" p:mail-ref="mail"/> <bean class="o.Twice" c:_0-ref="db"/>
        <bean class="o.Twice" c:_0-ref="«unknown-bean:nothing»" c:_1-ref="mail"/>
        <bean class="o.Repo"><«invalid-definition:constructor-args» ref="db"/></bean>
        <bean class="o.Repo"><constructor-arg «invalid-definition:rfe»="db"/></bean>
        <bean class="o.Job"><property «invalid-definition:nmae»="db" ref="db"/></bean>
        <bean class="o.Job" p:db-ref="db" p:«unknown-property:mial»-ref="mail" p:mail.host="x"/>
        <bean class="o.Job" p:db-ref="«unknown-bean:nothing»" p:db.url="x"/>
        <bean class="o.Job" p:db.url="x" id="«missing-property:deep»"/>
        <bean class="o.Job" p:db-ref="db"><property name="options"><props><prop key="«unknown-property:szie»">1</prop></props></property></bean>
        <bean «invalid-definition:nmae»="lost" class="o.Mail"/> <bean class="o.Job" p:db-ref="db" p:mail-ref="lost"/>
        <util:list id="sizes"><ref bean="«unknown-bean:nothing»"/><value>\${«unknown-placeholder:size»}</value></util:list>
        <bean class="o.Job" p:db-ref="db" p:sizes-ref="sizes"/>
        <bean id="template" class="o.Mail" abstract="true"/> <bean class="o.Repo" c:_0-ref="«abstract-bean:template»"/>
        <bean id="base" abstract="true" class="«unknown-class:o.Nothing»"/> <bean parent="base" p:x="1"/>`),
    );
  });

  it('keeps profiles apart', () => {
    expectDiagnostics(
      `
      //- src/o/all.ts
      export class Db { url = ''; } export class Fake { rows = 0; }
      export class Repo { constructor(db: Db) {} } export class Probe { constructor(fake: Fake) {} }`,
      beans(`
        <bean class="o.Repo" c:db-ref="«type-mismatch:db»"/> <bean class="o.Repo" c:db-ref="only"/>
        <beans profile="live">
          <bean id="db" class="o.Db"/> <bean id="only" class="o.Db" depends-on="«unknown-bean:loop»"/> <bean class="o.Repo" c:db-ref="db"/>
        </beans>
        <beans profile="!live">
          <bean id="db" class="o.Fake"/> <bean class="o.Probe" c:fake-ref="db"/> <bean id="loop" class="o.Db" depends-on="«unknown-bean:only»"/>
        </beans>`),
    );
  });
});
