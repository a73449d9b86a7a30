import assert from 'node:assert/strict';
import { beans, compileAndRun } from './project.js';

describe('compiled code', () => {
  it('holds every kind of literal, and keeps text as text', () => {
    const hostile = '\'"`\\n */ \\ </script> \u2028 $&';
    const project = compileAndRun(
      {
        'src/m/values.ts': `
          export enum Size { Small, 'Extra large' }
          export class Base { size = Size.Small; }
          export class Special extends Base { special = true; }
          export class Values {
            text = ''; count = 0; big = 0n; flag = true; size = Size.Small; diet: 'meat' | 3 = 'meat';
            born?: Date; pattern?: RegExp; home?: URL; locale?: Intl.Locale; kind?: typeof Base; nothing: string | null = '';
            list: number[] = []; pair: [string, number] = ['', 0]; sizes = new Set<Size>(); either: number | boolean = 0;
            scores: Record<string, number> = {}; days = new Map<string, Date>(); 'odd-name' = 0; anything: unknown;
            static readonly LIMIT = 99;
          }`,
        'beans.xml': beans(`
          <bean id="it's*/a\\" class="m.Values" p:count="-0x10" p:big="12345678901234567890" p:flag="off"
              p:size="Extra large" p:diet="3" p:born="2020-02-29" p:pattern="^a/b$" p:home="https://example.com/a"
              p:locale="en_GB" p:kind="m.Special" p:list="1, 2.5" p:pair="a, 1" p:sizes="Small" p:either="yes"
              p:scores="__proto__=1" p:days="first=2020-01-01" p:anything="7">
            <property name="text"><value><![CDATA[${hostile}]]></value></property>
            <property name="nothing"><null/></property>
            <property name="odd-name"><util:constant static-field="m.Values.LIMIT"/></property>
          </bean>`),
      },
      `import { Size, Special } from './m/values.js';
      assert.deepEqual({ ...(await createContext()).getBean("it's*/a\\\\") }, {
        text: ${JSON.stringify(hostile)}, count: -16, big: 12345678901234567890n, flag: false, size: Size['Extra large'],
        diet: 3, born: new Date('2020-02-29'), pattern: /^a\\/b$/, home: new URL('https://example.com/a'),
        locale: new Intl.Locale('en-GB'), kind: Special, nothing: null, list: [1, 2.5], pair: ['a', 1],
        sizes: new Set([Size.Small]), either: true, scores: JSON.parse('{ "__proto__": 1 }'),
        days: new Map([['first', new Date('2020-01-01')]]), 'odd-name': 99, anything: '7',
      });`,
    );
    assert.match(project.read(), /bean\.count = -16;/);
  });

  it('converts placeholders at start-up, for every kind of type', () => {
    compileAndRun(
      {
        'src/m/Settings.ts': `
          export enum Level { Low, High }
          export class Settings {
            url = ''; level = Level.Low; mode: 'a' | 'b' = 'a'; ports: number[] = []; pair?: [string, number?];
            limits = new Map<string, bigint>(); either: 3 | Date = 3; other?: Settings; names: string[] = [];
          }`,
        'app.properties': 'host=file\nlevel=High\nwhich=second\nnext=more',
        'more.properties': 'mode=b',
        'beans.xml': beans(`
          <context:property-placeholder location="app.properties"/>
          <bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer">
            <property name="location" value="classpath:\${next}.properties"/>
            <property name="properties"><props><prop key="ports">1, 2</prop></props></property>
          </bean>
          <bean id="first" class="\${impl:m.Settings}" p:url="db://\${host}/\${name:test}" p:level="\${level}"
              p:mode="\${mode}" p:ports="\${ports}" p:pair="\${pair:a}" p:limits="max=\${max:9}" p:either="\${either:0x3}"
              p:other-ref="\${which}">
            <property name="names"><list><value>\${host}</value></list></property>
          </bean>
          <bean id="second" class="m.Settings"/><bean id="third" class="m.Settings"/><bean id="map" class="Map"/>`),
      },
      `const context = await createContext({ properties: { host: 'given' } });
      assert.deepEqual({ ...context.getBean('first') }, {
        url: 'db://given/test', level: 1, mode: 'b', ports: [1, 2], pair: ['a'], limits: new Map([['max', 9n]]),
        either: 3, other: context.getBean('second'), names: ['given'],
      });
      await assert.rejects(createContext({ properties: { mode: 'c' } }), /'first' \\(beans.xml:7\\), at 'mode'/);
      const other = await createContext({ properties: { which: 'third' } });
      assert.equal(other.getBean('first').other, other.getBean('third'));
      await assert.rejects(createContext({ properties: { which: 'map' } }), /'map', which is not one of the beans that fit/);
      await assert.rejects(createContext({ properties: { impl: 'Map' } }), /was 'm.Settings' when it was compiled/);`,
    );
  });

  it('follows paths, and fills collections with references and inner beans', () => {
    compileAndRun(
      {
        'src/m/house.ts': `
          export class Room { name = ''; #width = 0; setWidth(width: number) { this.#width = width; } getWidth() { return this.#width; } }
          export class House {
            readonly hall = new Room(); #attic = new Room(); getAttic() { return this.#attic; } cellar?: Room;
            rooms: readonly Room[] = []; spare = [new Room()]; byName = new Map<string, Room>(); byFloor = new Map<number, Room[]>();
            tags = new Set<string>(); areas: Record<string, number> = {}; names: string[] = []; copy = 0;
          }`,
        'labels.properties': 'a=1',
        'beans.xml': beans(`
          <bean id="room" class="m.Room" scope="prototype" p:width="3"/>
          <bean id="template" abstract="true"><property name="names"><list><value>inherited</value></list></property></bean>
          <util:list id="spares"><ref bean="room"/></util:list>
          <util:properties id="labels" location="labels.properties"><prop key="b">2</prop></util:properties>
          <bean id="sample" class="m.Room" p:width="8"/>
          <bean id="house" class="m.House" parent="template">
            <property name="hall.width" value="2"/>
            <property name="attic.name" value="top"/>
            <property name="cellar"><bean class="m.Room"/></property>
            <property name="cellar.name" value="low"/>
            <property name="rooms"><list><ref bean="room"/><ref bean="room"/><bean parent="room" p:name="inner"/></list></property>
            <property name="spare" ref="spares"/>
            <property name="spare[0].name" value="spare"/>
            <property name="byName[den]" ref="room"/>
            <property name="byName['den'].name" value="den"/>
            <property name="byFloor"><map><entry key="1"><list><ref bean="room"/></list></entry></map></property>
            <property name="tags"><set><value>a</value><value>a</value></set></property>
            <property name="areas[hall]" value="4"/>
            <property name="names"><list merge="true"><idref bean="room"/></list></property>
            <property name="copy"><util:property-path path="sample.width"/></property>
          </bean>
          <bean id="faulty" class="m.House" lazy-init="true"><property name="spare[5].name" value="x"/></bean>`),
      },
      `const context = await createContext();
      const house = context.getBean('house');
      assert.deepEqual([house.hall.getWidth(), house.getAttic().name, house.cellar?.name], [2, 'top', 'low']);
      assert.deepEqual([new Set(house.rooms).size, house.rooms[2]?.name, house.rooms[2]?.getWidth()], [3, 'inner', 3]);
      assert.deepEqual([house.spare[0]?.name, house.byName.get('den')?.name], ['spare', 'den']);
      assert.deepEqual([house.byFloor.get(1)?.length, [...house.tags], house.areas], [1, ['a'], { hall: 4 }]);
      assert.deepEqual([house.names, house.copy], [['inherited', 'room'], 8]);
      assert.deepEqual(context.getBean('labels'), { a: '1', b: '2' });
      assert.throws(() => context.getBean('faulty'), /'faulty'.*'spare\\[5\\]' is not set/);
      // @ts-expect-error: a template is no bean
      assert.throws(() => context.getBean('template'));`,
    );
  });

  it('calls constructors, factories and lifecycle methods', () => {
    compileAndRun(
      {
        'src/m/stores.ts': `
          export const log: string[] = [];
          export class Store {
            constructor(readonly url: string, readonly size = 4, readonly label = 'none', ...extra: number[]) { log.push(url + extra.join('')); }
            static open(size: number): Promise<Store>;
            static open(size: number, url: string): string;
            static open(size: number, url?: string): Promise<Store> | string { return url ?? Promise.resolve(new Store('opened', size)); }
            child(url: string): Store { return new Store(this.url + url); }
            setUp() { log.push('up ' + this.url); }
          }
          export class Both { afterPropertiesSet() { log.push('once'); } destroy() { log.push('gone'); } }
          export class StoreFactory { url = ''; async getObject() { return new Store(this.url); } }
          export class User { store?: Store; factory?: StoreFactory; }
          export default class { tag = 'default'; }`,
        'src/other/Store.ts': 'export class Store { other = true; } export class Map { own = true; }',
        'beans.xml': beans(
          `<bean id="named" name="alias" class="m.Store" c:label="l" c:url="a"/>
          <bean id="rest" class="m.Store" c:_0="b" c:_1="1" c:_2="l" c:_3="7" c:_4="8"/>
          <bean id="opened" class="m.Store" factory-method="open"><constructor-arg value="9"/></bean>
          <bean id="child" factory-bean="alias" factory-method="child"><constructor-arg value="/c"/></bean>
          <bean id="both" class="m.Both" init-method="afterPropertiesSet" destroy-method="destroy"/>
          <bean id="made" class="m.StoreFactory" p:url="made"/>
          <bean id="user" class="m.User" p:store-ref="made" p:factory-ref="&amp;made"/>
          <bean id="old" definitionClass="m.StoreFactory"><customDefinition property="url">old</customDefinition></bean>
          <bean class="other.Store"/><bean id="map" class="other.Map"/>
          <bean id="default" class="./src/m/stores"/>
          <bean id="bus" class="node:events#EventEmitter" p:maxListeners="20"/>
          <alias name="alias" alias="third"/>`,
          'default-init-method="setUp"',
        ),
      },
      `import { log } from './m/stores.js';
      const context = await createContext();
      assert.deepEqual({ ...context.getBean('third') }, { url: 'a', size: 4, label: 'l' });
      assert.deepEqual([context.getBean('opened').size, context.getBean('child').url], [9, 'a/c']);
      assert.equal(context.getBean('user').store, context.getBean('made'));
      assert.equal(context.getBean('user').factory, context.getBean('&made'));
      assert.deepEqual([context.getBean('old').url, context.getBean('default').tag], ['old', 'default']);
      assert.deepEqual([context.getBean('other.Store#0').other, context.getBean('map').own], [true, true]);
      assert.equal(context.getBean('bus').getMaxListeners(), 20);
      await context.close();
      assert.deepEqual(log.filter((line) => /^(b|up a$|once|gone)/.test(line)), ['up a', 'b78', 'once', 'gone']);`,
    );
  });

  it('selects by profile, autowires, and takes external beans', () => {
    compileAndRun(
      {
        'src/m/parts.ts': `
          export interface Store { kind: string }
          export class Memory implements Store { kind = 'memory'; }
          export class Sql implements Store { kind = 'sql'; port = 0; }
          export class Audit { lines = 0; }
          export class Cart { store?: Store; audit?: Audit; clock?: () => number; }
          export class Till { constructor(readonly cart: Cart) {} }`,
        'beanlens.json': '{ "externalBeans": ["clock"] }',
        'audit.xml': beans('<bean id="audit" class="m.Audit"/>'),
        'beans.xml': beans(`
          <bean id="cart" class="m.Cart" autowire="byName" p:clock-ref="clock"/>
          <bean id="till" class="m.Till" autowire="constructor"/>
          <beans profile="!prod"><bean id="store" class="m.Memory"/></beans>
          <beans profile="prod">
            <bean id="store" class="m.Sql" p:port="1"/>
            <beans profile="(eu &amp; !test), us"><import resource="audit.xml"/></beans>
          </beans>`),
      },
      `const cartIn = async (...profiles: string[]) =>
        (await createContext({ profiles, beans: { clock: () => 12 } })).getBean('till').cart;
      const [plain, eu, test] = [await cartIn(), await cartIn('prod', 'eu'), await cartIn('prod', 'eu', 'test')];
      assert.deepEqual([plain.store?.kind, plain.audit, plain.clock?.()], ['memory', undefined, 12]);
      assert.deepEqual([eu.store?.kind, eu.audit?.lines, test.audit], ['sql', 0, undefined]);
      // @ts-expect-error: the clock must fit its use
      await createContext({ beans: { clock: 'noon' } });`,
    );
  });

  it('uses custom editors of each kind', () => {
    compileAndRun(
      {
        'src/m/money.ts': `
          export class Money { cents = 0; }
          export class MoneyEditor { fromText(text: string): Money { return { cents: Number(text) * 100 }; } }
          export class Colour { constructor(readonly hex: string) {} static fromText(text: string) { return new Colour(text); } }
          export class Span { days = 0; }
          export class Days { factor = 1; fromText(text: string): Span { return { days: Number(text) * this.factor }; } }
          export class Code { letters: string[] = []; }
          export class Speller { fromText(text: string): Code { return { letters: [...text] }; } }
          export class Tag { name = ''; }
          export class Tagger { fromText(name: string): Tag { return { name }; } }
          export class Offer { tag?: Tag; prices: Money[] = []; colour?: Colour; valid?: Span; later?: Span; code?: Code; }`,
        'beans.xml': beans(`
          <bean id="offer" class="m.Offer" p:prices="1, 2" p:colour="fff" p:valid="2" p:later="\${weeks:3}" p:code="ab" p:tag="new"/>
          <bean id="weeks" class="m.Days" p:factor="7"/>
          <bean class="org.springframework.beans.factory.config.CustomEditorConfigurer">
            <property name="customEditors"><map><entry key="m.Code"><bean class="m.Speller"/></entry><entry key="m.Tag" value="m.Tagger"/></map></property>
          </bean>`),
      },
      `assert.deepEqual(JSON.parse(JSON.stringify((await createContext()).getBean('offer'))), {
        prices: [{ cents: 100 }, { cents: 200 }], colour: { hex: 'fff' }, valid: { days: 14 }, later: { days: 21 },
        code: { letters: ['a', 'b'] }, tag: { name: 'new' },
      });`,
    );
  });

  it('runs proxies, post-processors, listeners and collection factories', () => {
    compileAndRun(
      {
        'src/m/parts.ts': `
          import type { MethodInvocation, PropertyChangeEvent } from 'beanlens/runtime';
          export class Greeter { age = 1; greet(name: string) { return 'hello ' + name; } }
          export class Shout { async start() {} invoke(call: MethodInvocation) { return String(call.proceed()).toUpperCase(); } }
          export class Seen { names: string[] = []; postProcessAfterInitialization(_: unknown, name: string) { this.names.push(name); } }
          export class Ear { events = 0; onApplicationEvent() { this.events++; } }
          export class Watch { changes: unknown[] = []; propertyChange(event: PropertyChangeEvent) { this.changes.push(event.oldValue, event.newValue); } }
          export class Box<T> { content?: T; }
          export class Host { greeter?: Greeter; names: string[] = []; box?: Box<Greeter>; cache?: Map<string, number>; }`,
        'beans.xml': beans(`
          <bean id="loud" class="org.springframework.aop.framework.ProxyFactoryBean" p:interceptorNames="shout">
            <property name="target"><bean class="m.Greeter"/></property>
          </bean>
          <bean id="shout" class="m.Shout" init-method="start"/>
          <bean id="names" class="org.springframework.beans.factory.config.ListFactoryBean">
            <property name="sourceList"><list><value>a</value></list></property>
          </bean>
          <bean id="box" class="m.Box" p:content-ref="loud"/>
          <bean id="cache" class="Map"/>
          <bean id="host" class="m.Host" p:greeter-ref="loud" p:names-ref="names" p:box-ref="box" p:cache-ref="cache"/>
          <bean id="watch" class="m.Watch"/>
          <bean id="rod" class="m.Greeter"><listener property="age" beanRef="watch"/><property name="age">31</property></bean>
          <bean id="ear" class="m.Ear" lazy-init="true"/>
          <bean id="seen" class="m.Seen"/>`),
      },
      `const context = await createContext();
      assert.equal(context.getBean('loud').greet('ann'), 'HELLO ANN');
      assert.deepEqual(context.getBean('host').names, ['a']);
      assert.equal(context.getBean('host').box?.content, context.getBean('loud'));
      assert.deepEqual(context.getBean('watch').changes, [1, 31]);
      assert.equal(context.getBean('ear').events, 1);
      assert(context.getBean('seen').names.includes('host'));`,
    );
  });

  it('describes the classes that it names, for BeanWrapper and Binder', () => {
    compileAndRun(
      {
        'src/m/forms.ts': `
          export enum Size { Small, Large }
          export interface Extra { note: string }
          export class Address { constructor(readonly postcode: string, readonly floor = 0) {} }
          export class Order {
            size = Size.Small; address?: Address; lines: Extra[] = []; next: Order | null = null; readonly id = 1;
            #count = 0; setCount(count: number) { this.#count = count; } getCount() { return this.#count; }
            private secret = ''; reveal() { return this.secret; }
          }
          export class Form { commandClass?: new () => object; }`,
        'beans.xml': beans('<bean id="form" class="m.Form" p:commandClass="m.Order"/>'),
      },
      `import { Binder, BeanWrapper } from 'beanlens/runtime';
      import { Address, Order, Size } from './m/forms.js';
      const { environment, types } = await createContext({ properties: {
        'order.size': 'Large', 'order.count': '3', 'order.address.postcode': 'N1', 'order.lines[0].note': 'x',
        'order.next.count': '4',
      } });
      const order = new Binder(environment, types).bind('order', Order);
      assert.deepEqual([order.size, order.getCount(), order.next?.getCount()], [Size.Large, 3, 4]);
      assert.deepEqual([order.address, order.lines], [new Address('N1'), [{ note: 'x' }]]);
      const wrapper = new BeanWrapper(order, types);
      assert.deepEqual(['count', 'id', 'secret'].map((path) => wrapper.isWritableProperty(path)), [true, false, false]);`,
    );
  });

  it('builds a chain of 10,000 references', () => {
    const link = (at) =>
      `<bean id="n${at}" class="m.Link">${at < 9999 ? `<constructor-arg ref="n${at + 1}"/>` : ''}</bean>`;
    compileAndRun(
      {
        'src/m/Link.ts': 'export class Link { constructor(readonly next?: Link) {} }',
        'beans.xml': beans(Array.from({ length: 10_000 }, (_, at) => link(at)).join('\n')),
      },
      `let length = 1;
      for (let link = (await createContext()).getBean('n0'); link.next; link = link.next) length++;
      assert.equal(length, 10_000);`,
    );
  });
});
