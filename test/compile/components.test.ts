import assert from 'node:assert/strict';
import { beans, compileAndRun, createProject, tsconfig } from './project.js';

const SHOP = `
import type { ApplicationContext } from 'beanlens/runtime';
import { Autowired, Bean, Component, Configuration, ConfigurationProperties, Lazy, PostConstruct, PreDestroy, Primary, Profile, Qualifier, Scope, Service, Value } from 'beanlens/decorators';
export const log: string[] = [];
export interface Gateway { charge(): string }
export interface Mail { send(): string }
export interface Tracer { trace(): void }
@Component() @Primary() export class Card implements Gateway { charge() { return 'card'; } }
@Component() export class Cash implements Gateway { charge() { return 'cash'; } }
@Component() @Profile('dev') export class FakeMail implements Mail { send() { return 'fake'; } }
@Component() @Profile('!dev') export class RealMail implements Mail { send() { return 'real'; } }
@Component() @Profile('dev') export class Console implements Tracer { trace() {} }
@Component() @Scope('prototype') export class Basket { items = 0; }
@Component() export class Rounding { constructor(readonly digits: number) {} }
@ConfigurationProperties('shop') export class Settings { maxItems = 1; tags: string[] = []; }
@ConfigurationProperties('db') export class Database { constructor(readonly port: number) {} }
export class Pool { size = 0; close() { log.push('pool closed'); } }
export class Report { pages = 2; }
@Configuration() export class Setup {
  @Bean() @ConfigurationProperties('pool') async pool(settings: Settings): Promise<Pool> { log.push('pool for ' + settings.maxItems); return new Pool(); }
  @Bean('summary') @Lazy() static report(): Report { log.push('report'); return new Report(); }
}
export class Base {
  @Autowired() protected mail!: Mail;
  @PostConstruct() protected async prepare() { await Promise.resolve(); log.push('base ' + this.mail.send()); }
}
@Service() export class Checkout extends Base {
  @Autowired() @Qualifier('cash') private readonly spare!: Gateway;
  @Autowired() all!: Map<string, Gateway>;
  @Autowired() tracer?: Tracer;
  @Autowired() context!: ApplicationContext;
  @Value('\${shop.fee:2}') fee = 0;
  pair = '';
  constructor(readonly gateway: Gateway, readonly pool: Pool) { super(); }
  @Autowired() use(first: Gateway, mail: Mail) { this.pair = first.charge() + mail.send(); }
  @PostConstruct() open() { log.push('open ' + this.spare.charge()); }
  afterPropertiesSet() { log.push('set'); }
  @PreDestroy() shut() { log.push('shut'); }
}
@Component() export class Receipt {
  readonly text: string;
  constructor({ via, mail }: { via: Gateway; mail: Mail }) { this.text = via.charge() + mail.send(); }
}
export class Till { @Autowired() checkout!: Checkout; @Value('1') lane = 0; }
`;

describe('compiled components', () => {
  it('run as plain code', () => {
    compileAndRun(
      {
        'src/shop/parts.ts': SHOP,
        'beans.xml': beans(`<bean id="rounding" class="shop.Rounding" c:digits="2"/>
          <context:component-scan base-package="shop"/><bean id="till" class="shop.Till" p:lane="7"/>`),
      },
      `import { Basket, Card, Checkout, log, Report, Setup } from './shop/parts.js';
      const properties = { 'shop.max-items': '5', 'shop.tags': 'a,b', 'db.port': '5432', 'pool.size': '4' };
      const context = await createContext({ properties });
      const checkout = context.getBean('checkout');
      assert.deepEqual(log.splice(0), ['pool for 5', 'base real', 'open cash', 'set']);
      assert.deepEqual([checkout.gateway.charge(), checkout.fee, checkout.pair, checkout.tracer], ['card', 2, 'cardreal', undefined]);
      assert.deepEqual([...checkout.all.keys()], ['card', 'cash']);
      assert.equal(checkout.context, context);
      assert.deepEqual([context.getBean('settings').tags, context.getBean('database').port, checkout.pool.size], [['a', 'b'], 5432, 4]);
      assert.deepEqual([context.getBean('rounding').digits, context.getBean('till').lane, context.getBean('receipt').text], [2, 7, 'cardreal']);
      assert.equal(context.getBean('till').checkout, context.getBean(Checkout));
      assert.notEqual(context.getBean(Basket), context.getBean(Basket));
      assert.equal(context.getBean(Report).pages, 2);
      assert.equal(context.getBean(Object), context.getBean(Card));
      assert.throws(() => context.getBean(RangeError), /no bean of the class 'RangeError'/);
      await context.close();
      assert.deepEqual(log.splice(0), ['report', 'shut', 'pool closed']);
      const dev = await createContext({ properties, profiles: ['dev'], beans: { card: new Card(), summary: new Report(), setup: new Setup() } });
      assert.equal(dev.getBean('checkout').pair, 'cardfake');
      assert.ok(dev.getBean('checkout').tracer);`,
    );
  });

  it('get beans and values whose types fit only nearly, and none that fit only by chance', () => {
    compileAndRun(
      {
        'src/di.ts': "export { Service as Injectable, Value as Setting } from 'beanlens/decorators';",
        'src/parts.ts': `import { Bean, Component, Configuration } from 'beanlens/decorators';
          import { Injectable, Setting } from './di.js';
          export class Cache { ping() {} }
          export interface Store { find(key: string): string }
          export interface Source<T> { next(): T }
          export interface Retry { tries?: number; timeout?: number }
          @Configuration() export class Setup {
            @Bean() cache(): Cache | undefined { return new Cache(); }
            @Bean() clock(): Date { return new Date(0); }
          }
          @Component() export class Clock {}
          @Component() export class Database implements Store { timeout = 30; find() { return 'row'; } }
          @Component() export class Dictionary { find() { return 'word'; } }
          @Component() export class Numbers implements Source<number> { next() { return 4; } }
          @Component() export class Reader<T> { constructor(readonly source: Source<T>) {} }
          @Injectable() export class Shop {
            @Setting('\${port:8080}') readonly port = 80;
            @Setting('\${note:#{null}}') note: string | undefined = 'none';
            constructor(readonly store: Store, readonly cache?: Cache, readonly retry: Retry = { tries: 3 }) {}
          }`,
        'beans.xml': beans('<context:component-scan base-package="./src"/>'),
      },
      `const context = await createContext();
      const { store, cache, retry, port, note } = context.getBean('shop');
      assert.ok(cache && cache === context.getBean('cache'));
      assert.deepEqual([store.find(''), retry, port, note], ['row', { tries: 3 }, 8080, undefined]);
      assert.deepEqual([context.getBean('reader').source.next(), context.getBean('clock').getTime()], [4, 0]);`,
    );
  });

  it('fall back on other beans where the profile of the preferred one is not active', () => {
    compileAndRun(
      {
        'src/parts.ts': `import { Autowired, Bean, Component, Configuration, Primary, Profile } from 'beanlens/decorators';
          export interface Mail { send(): string }
          @Component() export class Smtp implements Mail { send() { return 'smtp'; } }
          @Component() @Profile('test') @Primary() export class Fake implements Mail { send() { return 'fake'; } }
          @Component() @Profile('!test') export class Bank { pay(): string { return 'bank'; } }
          @Component() @Profile('test') export class Toy { pay(): string { return 'toy'; } }
          export class Cache { constructor(readonly label: string) {} }
          @Configuration() export class Setup {
            @Bean() @Primary() remote(): Cache | undefined { return new Cache('remote'); }
            @Bean() local(): Cache { return new Cache('local'); }
          }
          @Component() export class Shop {
            @Autowired() self!: Shop;
            constructor(readonly mail: Mail, readonly one: Bank, readonly all: Bank[], readonly cache?: Cache) {}
          }
          export class Till { mail?: Mail; }`,
        'beans.xml': beans(
          '<context:component-scan base-package="./src"/><bean id="till" class="Till" autowire="byType"/>',
        ),
      },
      `for (const [profile, sender, payer] of [['live', 'smtp', 'bank'], ['test', 'fake', 'toy']] as const) {
        const context = await createContext({ profiles: [profile] });
        const { mail, one, all, cache, self } = context.getBean('shop');
        assert.deepEqual([mail.send(), context.getBean('till').mail?.send()], [sender, sender]);
        assert.deepEqual([one, ...all].map((bank) => bank.pay()), [payer, payer]);
        assert.deepEqual([cache?.label, self], ['remote', context.getBean('shop')]);
      }`,
    );
  });

  it('are found by class before a factory has made them, and not if they are no candidates', () => {
    compileAndRun(
      {
        'src/parts.ts':
          'export class Pen { ink = 1; } export class Pad { static open() { return new Pad(); } pages = 2; }',
        'beans.xml': beans(`<bean id="raw" class="Pen" autowire-candidate="false"/><bean id="pen" class="Pen"/>
          <bean class="Pad" factory-method="open" lazy-init="true"/>`),
      },
      `import { Pad, Pen } from './parts.js';
      const context = await createContext();
      assert.equal(context.getBean(Pen), context.getBean('pen'));
      assert.equal(context.getBean(Pad).pages, 2);`,
    );
  });

  it('take decorators on parameters in the experimental dialect, also as CommonJS', () => {
    const project = createProject({
      'package.json': '{}',
      'tsconfig.json': tsconfig({ experimentalDecorators: true, verbatimModuleSyntax: false }),
      'beans.xml': beans('<context:component-scan base-package="./src"/>'),
      'src/parts.ts': `import { Autowired, Component, Qualifier, Value } from 'beanlens/decorators';
        export class Gateway { name = 'none'; }
        @Component() export class Card extends Gateway { override name = 'card'; }
        @Component() export class Cash extends Gateway { override name = 'cash'; }
        @Component() export class Checkout {
          @Autowired() card!: Gateway;
          constructor(@Qualifier('cash') readonly gateway: Gateway, @Value('\${fee:3}') readonly fee: number) {}
        }`,
      'src/main.ts': `import { createContext } from './beans.generated.js';
        import { Checkout, Gateway } from './parts.js';
        void createContext().then((context) => {
          const { card, gateway, fee } = context.getBean(Checkout);
          console.log(card.name, gateway.name, fee + 1);
          try { context.getBean(Gateway); } catch (error) { console.log(String(error)); }
        });`,
    });
    project.compile();
    assert.equal(project.run(), "card cash 4\nError: Several beans are of Gateway: 'card', 'cash'");
    project.write(
      'src/hidden.ts',
      "import { Autowired, Component } from 'beanlens/decorators';\n@Component() export class Hidden { @Autowired() #card = 1; }",
    );
    const { status, output } = project.beanlens('compile', 'beans.xml', '--out', 'src/beans.generated.ts');
    assert.equal(status, 1);
    assert.match(output, /@Autowired cannot stand on '#card'/);
  });
});
