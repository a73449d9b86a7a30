import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { BeanWrapper, Binder, createDispatcher } from 'beanlens/runtime';
import { createContext as createServices, type Beans, type ExternalBeans } from './services.generated.js';
import { Code, Colour, Item, log, Money, Settings, Shelf, Size, Weight } from './shop/parts.js';
import { createContext as createSite, type ParentBeans } from './site.generated.js';

const beans: ExternalBeans = { clock: { now: () => 5 } };
const services = await createServices({ beans, profiles: ['dev'], properties: { 'store.port': '81' } });
const tea: Beans['tea'] = services.getBean('drink');
assert.equal(tea, services.getBean('brew'));
assert.deepEqual({ ...tea, next: tea.next?.name, page: tea.page?.href, locale: tea.locale?.baseName }, {
  name: 'Tea', note: null, size: Size.Large, colour: Colour.Blue, wrap: 'box', fresh: true, serial: 12n,
  since: new Date('2024-02-29'), pattern: /^a+$/, page: 'https://example.org/', locale: 'fr-CA', sku: 'sku-1', limit: 'none',
  corner: [1, 'a'], price: new Money(300), weight: new Weight(2000), code: new Code('AB'), shelf: new Shelf(4),
  tags: ['old', 'cup'], zones: new Set([1, 2]), stock: new Map([['north', 5]]), labels: { en: 'tea' },
  maker: { city: 'York' }, next: 'Cup',
});
assert.deepEqual([tea.getCount(), tea.next?.next, tea.next?.note], [9, tea, 'nested']);

const store: ParentBeans['store'] = services.getBean('store');
assert.deepEqual([store.options, store.items.map(({ name }) => name)], [{ host: 'main', port: 81 }, ['Tea', 'inner']]);
assert.equal(services.getBean('branch').options.host, 'branch');
assert.deepEqual([services.getBean('till').store, services.getBean('till').clock?.now()], [store, 5]);
assert.equal(services.getBean('box').content, tea);
assert.deepEqual([services.getBean('counter').from, services.getBean('&counter').start], [7, 7]);
assert.notEqual(services.getBean('ticket'), services.getBean('ticket'));
assert.equal(services.getBean('proxy').sell(), 'sold!');
assert.deepEqual([services.getBean('city'), services.getBean('values')['store.host']], ['York', 'main']);
assert.deepEqual(
  [services.getBean('names'), services.getBean('kinds'), services.getBean('pairs')],
  [['a'], new Set(['b']), new Map([['c', 'd']])],
);
assert.deepEqual([services.getBean('trial').name, services.getBean('catalogue').counters.length], ['dev', 2]);
assert.ok(services.getBean('census').seen.includes('store'));
assert.equal(services.getMessage('items', [2, 'Ann'], 'fr'), '2 articles pour Ann');

const item = new Item();
const wrapper = new BeanWrapper(item, services.types, { autoGrow: true });
wrapper.setPropertyValues({ 'next.size': 'Large', code: 'x', shelf: '2', count: '3', 'stock[south]': '4' });
assert.deepEqual(
  [item.next?.size, item.code, item.shelf, item.getCount(), item.stock.get('south')],
  [Size.Large, new Code('X'), new Shelf(2), 3, 4],
);
const settings = new Binder(services.environment, services.types).bind('settings', Settings);
assert.deepEqual({ ...settings }, { maxSize: 3, hosts: ['a', 'b'] });

const site = await createSite({ parent: services });
assert.equal(site.getBean('till').till?.store, store);
const server = createServer(createDispatcher(site)).listen(0, '127.0.0.1');
await once(server, 'listening');
const ask = async (path: string, init: RequestInit) =>
  (await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, init)).text();
assert.equal(await ask('/about', { headers: { 'accept-language': 'en' } }), 'About main');
assert.equal(await ask('/about', { headers: { 'accept-language': 'fr' } }), 'Infos main');
const body = new URLSearchParams('wrap=box&lines[0].size=Large&tip=3');
assert.deepEqual(JSON.parse(await ask('/order', { method: 'POST', body })), { wrap: 'box', lines: [{ size: 1 }], tip: { pence: 300 } });
server.close();
server.closeAllConnections();
await site.close();
await services.close();
assert.deepEqual(log, ['count=9', 'start store', 'close till', 'stop store']);

const live = await createServices({ beans, properties: { 'till.store': 'branch' } });
assert.deepEqual([live.getBean('offer').name, live.containsBean('trial')], ['live', false]);
assert.equal(live.getBean('till').store, live.getBean('branch'));
await assert.rejects(createServices({ beans, properties: { 'store.class': 'shop.Till' } }), /when it was compiled/);
console.log('done');
