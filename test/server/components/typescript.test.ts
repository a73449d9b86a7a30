import assert from 'node:assert/strict';
import { expectDiagnostics } from '../../support/check.js';

const context = (body: string) => `
//- beans.xml
<beans xmlns:context="http://www.springframework.org/schema/context">${body}</beans>`;
const SCAN = '<context:component-scan base-package="shop"/>';
const IMPORT = `import { Autowired, Bean, Component, Configuration, Lazy, PostConstruct, Primary, Profile, Qualifier, Scope, Service, Value } from 'beanlens/decorators';`;

describe('components in TypeScript', () => {
  it('are beans under the names that Spring gives them, in a context that stays closed', () => {
    const found = expectDiagnostics(
      `
      //- src/shop/parts.ts
      ${IMPORT}
      @Component() export class CardGateway { card = 1; }
      export @Service('books') class Ledger { total = 1; }
      @Component() class URLCache { hits = 1; }
      export { URLCache as Cache };
      @Configuration() export class Setup {
        @Bean() zone(): Date { return new Date(); }
        @Bean({ name: ['rate', 'tax'] }) static makeRate(): number { return 1; }
      }
      export class Till { any?: unknown; ledger?: Ledger; }
      //- src/shop/deep/er/nameless.ts
      import * as di from 'beanlens/decorators';
      @di.Component() export default class {}
      //- src/shop/passed.ts
      import { Component } from '../di.js';
      import { Service } from '../other.js';
      @Component() export class Passed {}
      @Service() export class Foreign {}
      //- src/di.ts
      export * from 'beanlens/decorators';
      //- src/other.ts
      export const Service = () => (_: unknown, __: unknown) => {};
      //- src/shop/parts.test.ts
      ${IMPORT}
      @Component() export class Fake {}
      //- src/shopping/Outside.ts
      ${IMPORT}
      @Component() export class Outside {}
      `,
      context(`${SCAN}
        <bean class="shop.Till"><property name="any"><list>
          <ref bean="cardGateway"/><ref bean="books"/><ref bean="URLCache"/><ref bean="setup"/><ref bean="zone"/>
          <ref bean="rate"/><ref bean="tax"/><ref bean="nameless"/><ref bean="passed"/>
          <ref bean="«unknown-bean:ledger»"/><ref bean="«unknown-bean:makeRate»"/><ref bean="«unknown-bean:foreign»"/>
          <ref bean="«unknown-bean:fake»"/><ref bean="«unknown-bean:outside»"/>
        </list></property><property name="ledger" ref="«type-mismatch:zone»"/></bean>`),
    );
    assert.ok(found.every(({ severity }) => severity === 'error'));
  });

  it('are told of what would have no effect, and of nothing else', () => {
    const found = expectDiagnostics(
      `
      //- src/shop/parts.ts
      import { Bean, Component, Configuration, ConfigurationProperties, Service, Value } from 'beanlens/decorators';
      const UseCase = () => Service();
      const Port = Value('80');
      const Logged = () => (_: unknown, __: unknown) => {};
      «invalid-definition:@UseCase»() export class Wrapped {}
      @Component() @Logged() export class Server { «invalid-definition:@Port» port = 0; }
      @ConfigurationProperties('«readonly-property:db»') export class Db { readonly port: number = 1; readonly hosts: string[] = []; }
      export class Cache { ping() {} }
      @Configuration() export class Setup {
        @Bean() cache(): Cache | null { return null; }
        @Bean() clock(): Date { return new Date(); }
      }
      @Component() export class Clock {}
      @Component() export class Careless { constructor(«type-mismatch:given»: Cache) {} }
      //- src/plain/Plain.ts
      export class Plain {}
      //- db.properties
      db.port=5432
      db.hosts=a,b
      `,
      context(`<context:property-placeholder location="db.properties"/>
        <context:component-scan base-package="shop, plain, «unknown-resource:sohp», «unknown-resource:./src/none»"/>`),
    );
    assert.equal(found.filter(({ severity }) => severity === 'warning').length, 5);
  });

  it('follow the filters of their scan', () => {
    expectDiagnostics(
      `
      //- src/shop/parts.ts
      ${IMPORT}
      export abstract class Job { abstract run(): void; }
      export class Sweep extends Job { run() {} }
      export class PlainDao {}
      export class Plain { any?: unknown; }
      @Component() export class Kept {}
      @Component() export class OldKept {}
      @Service() export class Dropped {}
      `,
      context(`
        <context:component-scan base-package="sh*">
          <context:include-filter type="assignable" expression="shop.Job"/>
          <context:include-filter type="regex" expression=".*Dao"/>
          <context:exclude-filter type="annotation" expression="org.springframework.stereotype.Service"/>
          <context:exclude-filter type="aspectj" expression="shop..Old*"/>
        </context:component-scan>
        <bean class="shop.Plain"><property name="any"><list>
          <ref bean="sweep"/><ref bean="plainDao"/><ref bean="kept"/><ref bean="«unknown-bean:job»"/>
          <ref bean="«unknown-bean:plain»"/><ref bean="«unknown-bean:oldKept»"/><ref bean="«unknown-bean:dropped»"/>
        </list></property></bean>`),
    );
  });

  it('leave the context open where a scan finds none, or cannot be followed', () => {
    const source = `//- src/shop/Till.ts\n${IMPORT}\n@Component() export class Till { next?: Till; }`;
    const user = '<bean class="shop.Till"><property name="next" ref="«unverified-bean:elsewhere»"/></bean>';
    expectDiagnostics(source, context(`<«not-compilable:context:component-scan» base-package="shpo"/>${user}`));
    expectDiagnostics(
      source,
      context(`<«not-compilable:context:component-scan» base-package="shop" name-generator="a.B"/>${user}`),
    );
  });

  it('have their injection points checked where those are written', () => {
    const found = expectDiagnostics(
      `
      //- src/shop/parts.ts
      ${IMPORT}
      export interface Gateway { charge(): void }
      export interface Store { save(): void }
      export interface Clock { now(): number }
      @Component() export class Card implements Gateway { charge() {} }
      @Component() @Qualifier('slow') export class Cash implements Gateway { charge() {} }
      @Component() @Primary() export class Disk implements Store { save() {} }
      @Component() export class Memory implements Store { save() {} }
      @Component() export class Quiet {
        @Autowired() store!: Store;
        @Autowired() card!: Gateway;
        @Autowired() @Qualifier('cash') byName!: Gateway;
        @Autowired() @Qualifier('slow') byLabel!: Gateway;
        @Autowired() all!: Gateway[];
        @Autowired() none!: Clock[];
        @Autowired() maybe?: Clock;
        @Autowired({ required: false }) @Qualifier('absent') neither: Clock | null = null;
        @Value('\${fee:2}') fee = 0;
        constructor(readonly cash: Gateway, readonly pairs: Map<string, Store>, clock?: Clock, retries = 3) {}
      }
      export type Rounding = (cents: number) => number;
      @Configuration() export class Functions { @Bean() down(): Rounding { return Math.floor; } }
      @Component() export class Rounder { constructor(readonly round: Rounding) {} }
      @Component() export class Faulty {
        @Autowired() «unknown-bean:clock»!: Clock;
        @Autowired() «ambiguous-autowire:gateway»!: Gateway;
        @Autowired() @Qualifier('«unknown-bean:crad»') typo!: Gateway;
        @Autowired() @Qualifier('«type-mismatch:disk»') misfit!: Gateway;
        @Value('«invalid-value:two»') fee = 0;
        @Value('\${«unknown-placeholder:shop.fee»}') other = 0;
        @Autowired() «unverified-bean:vague»!: unknown;
        @Autowired() use(store: Store, «unknown-bean:time»: Clock) {}
        constructor(«unknown-bean:name»: string) {}
      }
      @Configuration() export class Setup {
        @Bean() zone(«unknown-bean:clock»: Clock): Date { return new Date(); }
        @Bean({ initMethod: '«unknown-method:begin»' }) pattern(): RegExp { return /a/; }
        @Bean() @Lazy() async «invalid-definition:late»(): Promise<Date> { return new Date(); }
      }
      @Component() export class «missing-property:Unset» { store!: Store; }
      @Component() export class Egg { constructor(readonly «circular-reference:hen»: Hen) {} }
      @Component() export class Hen { constructor(readonly egg: Egg) {} }
      @Component() export class First {}
      @Component('«duplicate-bean:first»') export class Twin {}
      @Component('mail') @Profile('dev') export class FakeMail {}
      @Component('mail') @Profile('!dev') export class RealMail {}
      @Component() export class Overridden { constructor(readonly clock: Clock) {} }
      @Component() export class Heir extends Base {}
      import { Base } from '../Base.js';
      //- src/Base.ts
      ${IMPORT}
      import type { Clock, Store } from './shop/parts.js';
      export class Base { @Autowired() protected «unknown-bean:inherited»!: Clock; }
      export class Defined { @Autowired() store!: Store; @Autowired() «unknown-bean:clock»!: Clock; @Autowired() set!: Clock; }
      `,
      context(`<bean id="overridden" class="Date"/>${SCAN}
        <bean class="Defined"><property name="set">«type-mismatch:<null/>»</property></bean>`),
    );
    assert.match(
      found.map(({ message }) => message).join('\n'),
      /No bean fits field 'clock' of bean 'faulty', which takes Clock\./,
    );
  });

  it('apply to the beans of a bean file only with annotation-config', () => {
    const source = (mark: (text: string) => string) => `
      //- src/Till.ts
      ${IMPORT}
      export class Till { @Autowired() ${mark('next')}: RegExp | null = null; zone?: Date; }
      export class Setup { @Bean() zone(): Date { return new Date(); } }`;
    const beans = (zone: string) =>
      `<bean class="Setup"/><bean class="Till"><property name="zone" ref="${zone}"/></bean>`;
    expectDiagnostics(source(String), context(beans('«unknown-bean:zone»')));
    expectDiagnostics(
      source((text) => `«unknown-bean:${text}»`),
      context(`<context:annotation-config/>${beans('zone')}`),
    );
  });

  it('have the values judged that files give their configuration properties', () => {
    expectDiagnostics(
      `
      //- src/shop/parts.ts
      import { ConfigurationProperties } from 'beanlens/decorators';
      @ConfigurationProperties('«invalid-value:db»') export class Database { maxSize = 0; }
      @ConfigurationProperties('pool') export class Pool { maxSize = 0; }
      //- app.properties
      db.max-size=many
      pool.max-size=4
      pool.other=many
      `,
      context(`<context:property-placeholder location="app.properties"/>${SCAN}`),
    );
  });

  it('say where a decorator cannot have its effect', () => {
    const wrong = (text: string) => `«invalid-definition:${text}»`;
    const found = expectDiagnostics(
      `
      //- src/shop/parts.ts
      ${IMPORT}
      const NAME = 'a';
      ${wrong('@Component')} export class Uncalled {}
      ${wrong('@Component')}() class Hidden {}
      ${wrong('@Component')}() export abstract class Vague {}
      @Component(${wrong('NAME')}) export class Computed {}
      ${wrong('@Primary')}() export class Plain {}
      @Component() ${wrong('@Service')}() ${wrong('@Autowired')}() export class Twice {}
      @Component() export class Members {
        ${wrong('@Autowired')}() #secret!: Twice;
        ${wrong('@Autowired')}() static shared: Twice;
        ${wrong('@Component')}() field = 1;
        ${wrong('@PostConstruct')}() open(times: number) {}
        ${wrong('@PostConstruct')}() count = 1;
        ${wrong('@Scope')}('prototype') method() {}
        ${wrong('@Bean')}() private made(): Date { return new Date(); }
        ${wrong('@Autowired')}() get twice(): Twice { return new Twice(); }
        plain(${wrong('@Value')}('1') size: number) {}
      }
      export function make() { ${wrong('@Component')}() class Local {} return Local; }
      `,
      context(SCAN),
    );
    assert.match(found.map(({ message }) => message).join('\n'), /'#secret', which only its own class can reach/);
  });

  it('have @Bean methods only where annotation config is on', () => {
    const sources = `
      //- src/shop/parts.ts
      ${IMPORT}
      @Configuration() export class Setup { @Bean() zone(): Date { return new Date(); } }`;
    const bare =
      '<context:component-scan base-package="shop" annotation-config="false"/><alias name="setup" alias="a"/>';
    expectDiagnostics(sources, context(`${bare}<alias name="«unknown-bean:zone»" alias="b"/>`));
    expectDiagnostics(sources, context(`${bare}<alias name="zone" alias="b"/><context:annotation-config/>`));
  });
});
