import assert from 'node:assert/strict';
import { BeanError, ContextClosedEvent, ContextRefreshedEvent } from '../../../runtime/src/index.js';
import { linked, start, tick } from './support.js';

describe('the life of a bean', () => {
  let log: string[];
  beforeEach(() => (log = []));
  const logged = (name, needs: string[] = [], more = {}) =>
    linked(name, needs, [], {
      init: () => tick().then(() => log.push(`+${name}`)),
      destroy: () => tick().then(() => log.push(`-${name}`)),
      ...more,
    });

  it('has its callbacks in order', async () => {
    const calls = (...names) => Object.fromEntries(names.map((name) => [name, () => void log.push(name)]));
    const hooks = ['setBeanName', 'setResourceLoader', 'setApplicationContext'];
    const [before, after] = ['postProcessBeforeInitialization', 'postProcessAfterInitialization'];
    const context = await start([
      logged('a', [], { create: () => calls(...hooks, 'afterPropertiesSet', 'destroy') }),
      { name: 'processor', role: 'postProcessor', create: () => calls(before, after) },
    ]);
    await context.close();
    assert.deepEqual(log, [...hooks, before, 'afterPropertiesSet', '+a', after, 'destroy', '-a']);
  });

  it('starts after its dependencies and stops before them, once', async () => {
    const context = await start([
      logged('web', ['dao', 'inner', 'temp'], { dependsOn: ['schema'] }),
      logged('dao', ['pool']),
      logged('pool'),
      logged('schema', ['pool']),
      logged('inner', [], { scope: 'inner' }),
      logged('temp', [], { scope: 'prototype' }),
    ]);
    await Promise.all([context.close(), context[Symbol.asyncDispose]()]);
    assert.equal(log.join(' '), '+pool +schema +dao +inner +temp +web -web -inner -dao -schema -pool');
    assert.throws(() => context.getBean('web'), /closed/);
  });

  it("awaits a factory's result, but not a constructed bean that has a then method", async () => {
    // oxlint-disable-next-line unicorn/no-thenable
    const query = { then: () => assert.fail('awaited') };
    const context = await start([
      { name: 'made', produce: async () => 7 },
      { name: 'query', create: () => query },
    ]);
    assert.deepEqual([context.getBean('made'), context.getBean('query')], [7, query]);
  });

  it('fails the start with its name, place and cause, and what had started stops', async () => {
    const cause = new Error('refused');
    const beans = [logged('pool'), logged('dao', ['pool'], { init: () => Promise.reject(cause) }), logged('web')];
    await assert.rejects(start(beans), (error) => {
      assert(error instanceof BeanError);
      assert.equal(error.message, "Cannot create bean 'dao' (beans.xml:2): refused");
      assert.equal(error.cause, cause);
      return true;
    });
    assert.deepEqual(log, ['+pool', '-pool']);
  });

  it('is destroyed although another bean fails to be', async () => {
    const context = await start([logged('a'), logged('b', [], { destroy: () => Promise.reject(new Error('stuck')) })]);
    await assert.rejects(context.close(), /Cannot destroy bean 'b' \(beans.xml:2\): stuck/);
    assert.equal(log.at(-1), '-a');
  });

  it('cannot be asynchronous behind getBean', async () => {
    const context = await start([{ name: 'late', lazy: true, init: () => Promise.reject(new Error('unheard')) }]);
    assert.throws(() => context.getBean('late'), /'late'.*asynchronous/);
    await tick();
  });

  it('may ask the context for a bean that is defined later', async () => {
    const aware = {
      setApplicationContext(context) {
        this.found = context.getBean('later');
      },
    };
    const context = await start([{ name: 'first', create: () => aware }, linked('later', [], ['first'])]);
    assert.equal(context.getBean('first').found.uses[0], aware);
  });

  it('may be replaced by post-processors, in their order', async () => {
    const wrapping = (order) => ({
      name: `by${order}`,
      role: 'postProcessor',
      create: () => ({ order, postProcessAfterInitialization: async (bean) => ({ order, bean }) }),
    });
    const context = await start([{ name: 'a', create: () => 'raw' }, wrapping(2), wrapping(1)]);
    assert.deepEqual(context.getBean('a'), { order: 2, bean: { order: 1, bean: 'raw' } });
    await assert.rejects(start([linked('x', [], ['y']), linked('y', [], ['x']), wrapping(1)]), /'x'.*replaced it/);
  });

  it("includes hearing events, also a child's", async () => {
    const heard: object[] = [];
    const parent = await start([{ name: 'ear', create: () => ({ onApplicationEvent: (event) => heard.push(event) }) }]);
    const child = await start([], { parent });
    const remove = child.addListener({ onApplicationEvent: () => Promise.reject(new Error('deaf')) });
    await assert.rejects(child.publishEvent(new Map()), /deaf/);
    remove();
    await child.publishEvent(new Date());
    await parent.close();
    const kinds = heard.map((event) => event.constructor);
    assert.deepEqual(kinds, [ContextRefreshedEvent, ContextRefreshedEvent, Date, ContextClosedEvent]);
  });
});
