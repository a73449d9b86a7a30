import assert from 'node:assert/strict';
import { beans, compileAndRun, createProject, OUT } from './project.js';

const BANK = `
  import type { JoinPoint, MethodInvocation } from 'beanlens/runtime';
  export const log: string[] = [];
  export const said = () => log.splice(0).join(' ');
  export class Overdrawn extends Error {}
  export interface Store { save(item: string): Promise<string> }
  export class Base { inherited(): string { return 'base'; } }
  export class Account extends Base implements Store {
    #total = 0;
    peer?: Account;
    kind = Base;
    get total(): number { return this.#total; }
    add(cents: number): number { log.push('add'); if (cents < 0) throw new Overdrawn(); return (this.#total += cents); }
    peek(): number { return this.#total; }
    twice(): this { this.add(1); return this; }
    open(): void { log.push('open'); }
    async save(item: string): Promise<string> {
      await null;
      log.push('save');
      if (item === 'bad') throw new Overdrawn();
      if (item === 'odd') throw new TypeError();
      return item + this.#total;
    }
  }
  export class Audit {
    account?: Account;
    before(call: JoinPoint): void { log.push('before:' + call.method); }
    guard(call: JoinPoint): void { if (call.args[0] === 'denied') throw new RangeError(); }
    async slow(): Promise<void> { await new Promise((done) => setTimeout(done)); log.push('slow'); }
    after(): void { log.push('after'); }
    text(result: string): void { log.push('text:' + result); }
    number(_call: JoinPoint, result: number): void { log.push('number:' + result); }
    failed(error: Overdrawn): void { log.push('failed:' + error.constructor.name); }
    anyError(error: Error): void { log.push('error:' + error.name); }
    around(call: MethodInvocation): unknown { log.push('('); try { return call.proceed(); } finally { log.push(')'); } }
  }
  export class Tag {
    order: number | undefined;
    constructor(readonly name: string, readonly account?: Account) {}
    invoke(call: MethodInvocation): unknown { log.push(this.name); return call.proceed(); }
  }
  export class Maker { getObject(): Account { return new Account(); } }
  export const frozen = Object.freeze({ peek: () => 7 });`;

describe('compiled advice', () => {
  it('runs all kinds, around plain and async methods', () => {
    compileAndRun(
      {
        'src/bank/parts.ts': BANK,
        'beans.xml': beans(`
          <bean id="account" class="bank.Account" init-method="open"/>
          <bean id="audit" class="bank.Audit" p:account-ref="account"/>
          <aop:config>
            <aop:pointcut id="writes" expression="execution(* add(number)) or execution(* bank.Store.*(..))"/>
            <aop:aspect ref="audit">
              <aop:before method="before" pointcut="within(bank.Account) and not execution(* peek())"/>
              <aop:before method="guard" pointcut-ref="writes"/>
              <aop:before method="slow" pointcut="execution(async * *(..))"/>
              <aop:after-returning method="text" returning="result" pointcut-ref="writes"/>
              <aop:after-returning method="number" returning="result" pointcut-ref="writes"/>
              <aop:after-throwing method="failed" throwing="error" pointcut-ref="writes"/>
              <aop:after-throwing method="anyError" throwing="error" pointcut="execution(* save(*))"/>
              <aop:after method="after" pointcut-ref="writes"/>
            </aop:aspect>
          </aop:config>`),
      },
      `import { Account, Base, Overdrawn, said } from './bank/parts.js';
      const context = await createContext();
      const account = context.getBean('account');
      assert.equal(said(), 'open');
      assert.ok(account instanceof Account && context.getBean('audit').account === account);
      assert.equal(account.add(2), 2);
      assert.equal(said(), 'before:add add number:2 after');
      assert.throws(() => account.add(-1), Overdrawn);
      assert.equal(said(), 'before:add add failed:Overdrawn after');
      assert.deepEqual([account.peek(), account.total, account.inherited(), account.kind, said()], [2, 2, 'base', Base, '']);
      assert.equal(account.twice(), account);
      assert.equal(said(), 'before:twice add');
      assert.equal(await account.save('a'), 'a3');
      assert.equal(said(), 'before:save slow save text:a3 after');
      await assert.rejects(account.save('bad'), Overdrawn);
      assert.equal(said(), 'before:save slow save failed:Overdrawn error:Error after');
      await assert.rejects(account.save('odd'), TypeError);
      assert.equal(said(), 'before:save slow save error:TypeError after');
      await assert.rejects(account.save('denied'), RangeError);
      assert.equal(said(), 'before:save error:RangeError after');
      await context.close();
      assert.equal(account.add(1), 4);`,
    );
  });

  it('reaches every kind of bean, in order and by profile', () => {
    compileAndRun(
      {
        'src/bank/parts.ts': BANK,
        'beans.xml': beans(`
          <context:property-placeholder/>
          <bean id="needy" class="bank.Tag" c:name="needy" c:account-ref="a"/>
          <bean id="a" class="bank.Account" p:peer-ref="b"/>
          <bean id="b" name="bee" class="bank.Account" p:peer-ref="a"/>
          <bean id="fresh" class="bank.Account" scope="prototype"><property name="peer"><bean class="bank.Account"/></property></bean>
          <bean id="made" class="bank.Maker"/>
          <bean id="cold" class="bank.frozen"/>
          <bean id="first" class="bank.Tag" c:name="first" p:order="1"/>
          <bean id="second" class="bank.Tag" c:name="second"/>
          <bean id="extra" class="bank.Tag" c:name="extra"/>
          <aop:config>
            <aop:advisor advice-ref="needy" pointcut-ref="some"/>
            <aop:advisor advice-ref="second" pointcut="execution(* peek())" order="\${rank:2}"/>
            <aop:advisor advice-ref="first" pointcut="execution(number peek())"/>
          </aop:config>
          <beans profile="!loud"><aop:config><aop:pointcut id="some" expression="bean(a)"/></aop:config></beans>
          <beans profile="loud"><aop:config>
            <aop:pointcut id="some" expression="bean(bee)"/>
            <aop:advisor advice-ref="extra" pointcut="bean(b*) and execution(* pe*())"/>
          </aop:config></beans>`),
      },
      `import { said } from './bank/parts.js';
      const heard = (bean?: { peek(): number }) => (bean?.peek(), said());
      const context = await createContext();
      const [a, b, fresh] = [context.getBean('a'), context.getBean('b'), context.getBean('fresh')];
      assert.ok(a.peer === b && b.peer === a && context.getBean('needy').account === a);
      assert.equal(heard(a), 'first second needy');
      for (const bean of [b, fresh, fresh.peer, context.getBean('made'), context.getBean('cold')])
        assert.equal(heard(bean), 'first second');
      const loud = await createContext({ profiles: ['loud'], properties: { rank: '0' } });
      assert.equal(heard(loud.getBean('a')), 'second first');
      assert.equal(heard(loud.getBean('b')), 'second first needy extra');`,
    );
  });

  it('wraps scanned components, and takes an aspect from one', () => {
    compileAndRun(
      {
        'src/shop/parts.ts': `
          import { Autowired, Bean, Component, Configuration } from 'beanlens/decorators';
          import type { MethodInvocation } from 'beanlens/runtime';
          @Component() export class Stock { #left = 3; left(): number { return this.#left; } }
          export class Shelf { left(): number { return 1; } }
          @Configuration() export class Parts { @Bean() shelf(): Shelf { return new Shelf(); } }
          @Component() export class Till { @Autowired() stock!: Stock; constructor(readonly shelf: Shelf) {} }
          @Component() export class Doubler { twice(call: MethodInvocation): number { return 2 * Number(call.proceed()); } }`,
        'beans.xml': beans(`<context:component-scan base-package="shop"/>
          <aop:config><aop:aspect ref="doubler"><aop:around method="twice" pointcut="execution(* shop.*.left())"/></aop:aspect></aop:config>`),
      },
      `const till = (await createContext()).getBean('till');
      assert.deepEqual([till.stock.left(), till.shelf.left()], [6, 2]);`,
    );
  });

  it("applies a parent's advice to a child that weaves too", () => {
    const project = createProject({
      'src/bank/parts.ts': BANK,
      'beanlens.json': JSON.stringify({
        contexts: { root: { files: ['root.xml'] }, child: { parent: 'root', files: ['beans.xml'] } },
      }),
      'root.xml': beans(`<bean id="tag" class="bank.Tag" c:name="root"/><bean id="own" class="bank.Account"/>
        <aop:config><aop:advisor advice-ref="tag" pointcut="execution(* peek())"/></aop:config>`),
      'beans.xml': beans(`<bean id="tag" class="bank.Tag" c:name="child"/><bean id="account" class="bank.Account"/>
        <aop:config><aop:advisor advice-ref="tag" pointcut="execution(* peek())"/></aop:config>`),
      'src/main.ts': `
        import { said } from './bank/parts.js';
        import { createContext } from './beans.generated.js';
        import { createContext as createRoot } from './root.generated.js';
        const parent = await createRoot();
        const child = await createContext({ parent });
        child.getBean('account').peek();
        parent.getBean('own').peek();
        console.log(said());`,
    });
    project.compile('root.xml', 'src/root.generated.ts');
    project.compile();
    assert.equal(project.run(), 'child root root');
  });

  it('writes lookup methods, and proxies a named target', () => {
    const project = compileAndRun(
      {
        'src/bank/parts.ts': BANK,
        'src/bank/Teller.ts': `
          import type { Account, Maker } from './parts.js';
          export abstract class Teller {
            readonly first: Account;
            #desk: number;
            protected constructor(desk: number) { this.#desk = desk; this.first = this.account(); }
            protected abstract account(): Account;
            abstract helper(): Clerk;
            serve(): number { return this.account().add(this.#desk); }
          }
          export class Clerk { maker(): Maker | undefined { return undefined; } }`,
        'beans.xml': beans(`
          <bean id="fresh" class="bank.Account" scope="prototype"/>
          <bean id="maker" class="bank.Maker"/>
          <bean id="template" class="bank.Teller" abstract="true"><lookup-method name="account" bean="fresh"/></bean>
          <bean id="teller" parent="template" c:desk="3" lazy-init="true"><lookup-method name="helper"/></bean>
          <bean id="clerk" class="bank.Clerk"><lookup-method name="maker" bean="&amp;maker"/></bean>
          <bean id="tag" class="bank.Tag" c:name="tag"/>
          <bean id="proxy" class="org.springframework.aop.framework.ProxyFactoryBean" p:targetName="fresh"
            p:interceptorNames="tag" p:proxyInterfaces="bank.Store" p:proxyTargetClass="true"/>`),
      },
      `import { Maker, said } from './bank/parts.js';
      import { Teller } from './bank/Teller.js';
      const context = await createContext();
      const teller = context.getBean('teller');
      assert.deepEqual([teller.serve(), teller.serve(), teller.first.peek()], [3, 3, 0]);
      assert.ok(Teller.prototype.isPrototypeOf(teller) && teller.constructor.name === 'Teller');
      assert.ok(teller.helper().maker() instanceof Maker);
      assert.equal(context.getBean('proxy').add(2), 2);
      assert.equal(said(), 'add add tag add');`,
    );
    assert.doesNotMatch(project.read(), /advised|aspect/);
  });

  it('refuses what only Spring can weave', () => {
    const project = createProject({
      'src/bank/parts.ts': BANK,
      'beans.xml': beans(`<bean id="tag" class="bank.Tag" c:name="tag"/><bean class="bank.Account"/>
        <aop:aspectj-autoproxy/>
        <aop:config><aop:advisor advice-ref="tag" pointcut="execution(* *(..)) and args(x)"/></aop:config>`),
    });
    const { status, output } = project.beanlens('compile', 'beans.xml', '--out', OUT);
    assert.equal(status, 1);
    assert.match(output, /:2:.*aspectj-autoproxy[^]*:3:.*designator 'args'/);
  });
});

describe('compiled advice on methods of several kinds of result', () => {
  it('leaves each result as it is, and hands on only those that fit', () => {
    compileAndRun(
      {
        'src/parts.ts': `export class Shop {
            pending(): Promise<void> | undefined { return undefined; }
            cached(): string | Promise<string> { return 'kept'; }
            job() { return Object.assign(Promise.resolve(1), { cancel: () => 'cancelled' }); }
            echo(given: string): string;
            echo(given: number): number;
            echo(given: unknown): unknown { return given; }
            same<T>(given: T): T { return given; }
          }
          export class Audit { seen: string[] = []; touch() {} note(result: string) { this.seen.push(result.toUpperCase()); } }`,
        'beans.xml': beans(`<bean id="shop" class="Shop"/><bean id="audit" class="Audit"/>
          <aop:config><aop:aspect ref="audit"><aop:after method="touch" pointcut="bean(shop)"/>
          <aop:after-returning method="note" returning="result" pointcut="bean(shop)"/></aop:aspect></aop:config>`),
      },
      `const context = await createContext();
      const shop = context.getBean('shop');
      assert.deepEqual([shop.pending(), shop.cached(), shop.job().cancel(), shop.echo(1), shop.same(2)], [undefined, 'kept', 'cancelled', 1, 2]);
      assert.deepEqual(context.getBean('audit').seen, ['KEPT']);`,
    );
  });
});
