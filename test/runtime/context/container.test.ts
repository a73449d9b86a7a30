import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BeanError, NoSuchBeanError } from '../../../runtime/src/index.js';
import { definitions, linked, start, tick } from './support.js';

describe('a context', () => {
  it('shares singletons, and makes a prototype for each use', async () => {
    const context = await start([linked('pair', ['one', 'one'], ['one']), { name: 'one', scope: 'prototype' }]);
    const pair = context.getBean('pair');
    assert.equal(pair, context.getBean('pair'));
    assert.equal(new Set([...pair.needs, ...pair.uses, context.getBean('one'), context.getBean('one')]).size, 5);
  });

  it('creates a lazy bean once, when it is first asked for', async () => {
    let made = 0;
    const context = await start([{ name: 'late', lazy: true, create: () => ++made }]);
    assert.equal(made, 0);
    assert.deepEqual([context.getBean('late'), context.getBean('late')], [1, 1]);
  });

  it('follows aliases, and hides inner beans', async () => {
    const context = await start(
      [linked('a', ['a#0'], [], { aliases: ['b'] }), { name: 'a#0', scope: 'inner' }],
      {},
      { aliases: [{ alias: 'c', name: 'b' }] },
    );
    assert.equal(context.getBean('c'), context.getBean('a'));
    assert.deepEqual(context.getAliases('b'), ['a', 'c']);
    assert.deepEqual(context.getBeanNames(), ['a']);
    assert.throws(() => context.getBean('a#0'), NoSuchBeanError);
    assert.throws(() => context.getBean('constructor'), /no bean named 'constructor'/);
    assert.throws(() => context.getBean('a', Date), /'a' is not a Date/);
  });

  it("sees its parent's beans and the external ones, never the reverse", async () => {
    const parent = await start([{ name: 'shared' }, { name: 'hidden', create: () => 'above' }]);
    const child = await start([linked('user', ['shared'], ['clock']), { name: 'hidden', create: () => 'below' }], {
      parent,
      beans: { clock: 12 },
    });
    assert.deepEqual([child.getBean('user').uses, child.getBean('hidden')], [[12], 'below']);
    assert.equal(child.getBean('user').needs[0], parent.getBean('shared'));
    assert.deepEqual([child.containsBean('shared'), child.containsLocalBean('shared')], [true, false]);
    assert.equal(parent.containsBean('user'), false);
    await child.close();
    assert.equal(parent.getBean('hidden'), 'above');
  });

  it('selects definitions by profile, which a child inherits', async () => {
    const beans = ['default', 'dev'].map((profile) => ({
      name: 'store',
      when: (active) => active(profile),
      create: () => profile,
    }));
    const parent = await start(beans, { profiles: ['dev'] });
    assert.equal((await start(beans)).getBean('store'), 'default');
    assert.equal((await start(beans, { parent })).containsLocalBean('store'), true);
    assert.equal((await start(beans, { properties: { 'spring.profiles.active': 'x, dev' } })).getBean('store'), 'dev');
    await assert.rejects(start([...beans, linked('dao', ['store'], [])], { profiles: ['x'] }), /'dao'.*named 'store'/);
    await assert.rejects(start([{ name: 'a', dependsOn: ['gone'] }]), /'a'.*named 'gone'/);
  });

  it('finds beans by type without creating the lazy ones that cannot fit', async () => {
    const context = await start([
      { name: 'b', lazy: true, type: Date, create: () => new Date(0) },
      { name: 'never', lazy: true, type: Map, create: () => assert.fail('created') },
      { name: 'a', create: () => new Date(1) },
      { name: 'other' },
    ]);
    assert.deepEqual([...context.getBeansOfType(Date).keys()], ['b', 'a']);
  });

  it('tells a factory bean from its product', async () => {
    let made = 0;
    const counter = (singleton) => () => ({ getObject: () => ++made, isSingleton: () => singleton });
    const context = await start([
      { name: 'once', factoryBean: true, create: () => ({ getObject: async () => 'awaited' }) },
      { name: 'each', factoryBean: true, create: counter(false) },
      { name: 'lazily', factoryBean: true, lazy: true, create: counter(false) },
    ]);
    assert.equal(context.getBean('once'), 'awaited');
    assert.equal(typeof context.getBean('&once').getObject, 'function');
    assert.deepEqual(
      ['each', 'each', 'lazily', 'lazily'].map((name) => context.getBean(name)),
      [1, 2, 3, 4],
    );
  });

  it('gives each locale its views, which see the context', async () => {
    const viewsAt = (url) => definitions([linked('home', ['shared'], [], { init: (view) => (view.url = url) })]);
    const views = { views: { '': viewsAt('base'), fr: viewsAt('fr'), fr_CA: viewsAt('ca') } };
    const context = await start([{ name: 'shared' }], {}, { views });
    const home = (locale) => context.getViews('views', locale)?.getBean('home');
    assert.deepEqual(
      ['fr-CA', 'fr_FR', 'de'].map((locale) => home(locale).url),
      ['ca', 'fr', 'base'],
    );
    assert.equal(home('de').needs[0], context.getBean('shared'));
    assert.equal(context.getViews('other', 'fr'), undefined);
  });

  for (const [kind, link] of Object.entries({
    constructors: (name, next) => linked(name, next, []),
    properties: (name, next) => linked(name, [], next),
    prototypes: (name, next) => linked(name, next, [], { scope: 'prototype' }),
  })) {
    it(`builds a chain of 10,000 ${kind}`, async () => {
      const beans = Array.from({ length: 10_000 }, (_, at) => link(`n${at}`, at < 9999 ? [`n${at + 1}`] : []));
      let bean = (await start(beans)).getBean('n0');
      while (bean.needs[0] ?? bean.uses[0]) bean = bean.needs[0] ?? bean.uses[0];
      assert.equal(bean.name, 'n9999');
    });
  }

  describe('with a cycle', () => {
    it('builds every graph whose constructors alone form none, in any order', async () => {
      const edges = fc.array(fc.tuple(fc.nat(6), fc.nat(6), fc.boolean()), { maxLength: 18 });
      const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 7 });
      const property = fc.asyncProperty(edges, order, async (edges, order) => {
        const from = (at, viaConstructor) =>
          edges.filter(([a, b, c]) => a === at && (c && a < b) === viaConstructor).map(([, b]) => `n${b}`);
        const started: string[] = [];
        const init = (bean) => tick().then(() => started.push(bean.name));
        const context = await start(order.map((at) => linked(`n${at}`, from(at, true), from(at, false), { init })));
        assert.deepEqual(started.toSorted(), context.getBeanNames().toSorted());
        for (const at of order) {
          const { needs, uses } = context.getBean(`n${at}`);
          const names = [...from(at, true), ...from(at, false)];
          assert.equal(needs.length + uses.length, names.length);
          [...needs, ...uses].forEach((bean, index) => assert.equal(bean, context.getBean(names[index])));
        }
      });
      await fc.assert(property, { seed: 5, numRuns: 500 });
    });

    it("gives a factory bean's target the product", async () => {
      const factory = {
        name: 'proxy',
        factoryBean: true,
        uses: ['target'],
        create: () => ({
          getObject() {
            return { around: this.target };
          },
        }),
        configure: (bean, wiring) => void (bean.target = wiring.bean('target')),
      };
      for (const beans of [
        [factory, linked('target', [], ['proxy'])],
        [linked('target', [], ['proxy']), factory],
      ]) {
        const target = (await start(beans)).getBean('target');
        assert.equal(target.uses[0].around, target);
      }
    });

    it('refuses one of constructors or of prototypes', async () => {
      const constructors = [linked('a', ['b'], []), linked('b', ['a'], [])];
      await assert.rejects(start(constructors), /'b'.*needs 'a'/);
      await assert.rejects(start([linked('owner', [], ['a']), ...constructors]), /'b'.*needs 'a'/);
      const context = await start([linked('p', [], ['p'], { scope: 'prototype' })]);
      assert.throws(() => context.getBean('p'), /cycle of prototypes/);
    });

    it('forgets it when a lazy member fails, so that a retry is whole', async () => {
      let tries = 0;
      const init = () => assert(++tries > 1);
      const context = await start([
        linked('a', [], ['b'], { lazy: true, init }),
        linked('b', [], ['a'], { lazy: true }),
      ]);
      assert.throws(() => context.getBean('a'), BeanError);
      assert.equal(context.getBean('b').uses[0], context.getBean('a'));
    });
  });
});
