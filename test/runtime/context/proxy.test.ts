import assert from 'node:assert/strict';
import { createProxy, ProxyFactoryBean } from '../../../runtime/src/index.js';
import { start } from './support.js';

class Till {
  #total = 0;
  failures = 0;
  get total() {
    return this.#total;
  }
  add(amount: number) {
    this.#total += amount;
    return this;
  }
  async settle() {
    if (this.failures-- > 0) throw new Error('offline');
    return this.#total;
  }
}

describe('a proxy', () => {
  const proxyBean = (interceptorNames) => ({
    name: 'till',
    factoryBean: true,
    create: () => Object.assign(new ProxyFactoryBean(), { target: new Till(), interceptorNames }),
  });

  it('passes calls through the named interceptors, the first outermost', async () => {
    const changing = (name, change) => ({
      name,
      create: () => ({
        invoke(call) {
          call.args[0] = change(call.args[0]);
          return call.proceed();
        },
      }),
    });
    const beans = [proxyBean(['tax', 'double']), changing('double', (n) => n * 2), changing('tax', (n) => n + 1)];
    const till = (await start(beans)).getBean('till');
    assert(till instanceof Till);
    assert.equal(till.add(1).add(2).total, 10);
    assert.equal(Reflect.get(till, 'add'), Reflect.get(till, 'add'));
  });

  it('lets an asynchronous interceptor proceed again, through the rest of the chain', async () => {
    const seen: string[] = [];
    const till = createProxy(new Till(), [
      { invoke: async (call) => Promise.resolve(call.proceed()).catch(() => call.proceed()) },
      { invoke: (call) => seen.push(call.method) && call.proceed() },
    ]);
    till.failures = 1;
    assert.equal(await till.settle(), 0);
    assert.deepEqual(seen, ['settle', 'settle']);
  });

  it('works over built-in objects', () => {
    const map = createProxy(new Map([['a', 1]]), [{ invoke: (call) => call.proceed() }]);
    assert.deepEqual([map.size, map.get('a'), [...map]], [1, 1, [['a', 1]]]);
  });

  it('fails the start when a name is not an interceptor', async () => {
    await assert.rejects(start([proxyBean(['odd']), { name: 'odd' }]), /'till'.*'odd' is not an interceptor/);
  });
});
