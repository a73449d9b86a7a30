import assert from 'node:assert/strict';
import { Bindable, Binder } from '../../../runtime/src/index.js';
import { Money, Order, Owner, Pet, types } from '../beans/zoo.js';

/** The highest source comes first. */
const binderOf = (...sources: Record<string, string>[]) =>
  new Binder(
    {
      propertyNames: () => sources.flatMap(Object.keys),
      propertyNamesBySource: () => sources.map(Object.keys),
      getProperty: (key) => sources.find((values) => key in values)?.[key],
    },
    types,
  );

describe('Binder', () => {
  for (const key of [
    'my-app.max-pool-size',
    'myApp.maxPoolSize',
    'my_app.max_pool_size',
    'MY_APP_MAX_POOL_SIZE',
    'MYAPP_MAXPOOLSIZE',
  ]) {
    it(`reads ${key}`, () => {
      assert.equal(binderOf({ [key]: '8' }).bind('my-app', Owner).maxPoolSize, 8);
    });
  }

  it('binds nested objects, lists and maps, and leaves other prefixes alone', () => {
    const owner = binderOf({
      'app.holiday-home.postcode': 'N1',
      'app.pets[0].name': 'Bodo',
      APP_PETS_1_AGE: '3',
      'app.by-name.Rex.tame': 'no',
      'app.scores.a.b': '1',
      'app.scores[C]': '2',
      'app.tricks': 'sit, roll',
      'application.name': 'other',
      'app.unknown': 'x',
    }).bind('app', new Owner());
    assert.deepEqual(
      [owner.holidayHome?.postcode, owner.pets[0]?.name, owner.pets[1]?.getAge(), owner.byName.get('Rex')?.tame],
      ['N1', 'Bodo', 3, false],
    );
    assert.deepEqual([owner.scores, owner.tricks, owner.name], [{ 'a.b': 1, C: 2 }, ['sit', 'roll'], '']);
  });

  it('lets the earlier of two spellings win', () => {
    assert.equal(binderOf({ APP_NAME: 'environment', 'app.name': 'file' }).bind('app', Owner).name, 'environment');
  });

  it('constructs a class from its parameters', () => {
    const order = binderOf({ 'a.b.quantity': '2', A_B_PRICE_AMOUNT: '5' }).bind('a.b', Order);
    assert.deepEqual(order, new Order(2, new Money(5), []));
  });

  it('takes a list whole from its highest source, in place of the default, and merges a map', () => {
    const owner = binderOf(
      { 'a.tricks[0]': 'sit', 'a.pets[0].name': 'Bodo', 'a.scores.x': '1', 'a.grid[0][0][0]': '1' },
      {
        A_TRICKS: 'x,y,z',
        'a.pets[0].age': '3',
        'a.pets[1].name': 'Rex',
        'a.scores.y': '2',
        'a.tags[1]': 'q',
        'a.tags[0]': 'p',
      },
    ).bind(
      'a',
      Object.assign(new Owner(), { tricks: ['old', 'older'], tags: new Set(['old']), grid: [[[7, 8], [9]]] }),
    );
    assert.deepEqual(
      [owner.tricks, [...owner.tags], owner.scores, owner.grid],
      [['sit'], ['p', 'q'], { x: 1, y: 2 }, [[[1]]]],
    );
    assert.deepEqual(
      owner.pets.map((pet) => [pet.name, pet.getAge()]),
      [['Bodo', 0]],
    );
  });

  it('refuses a gap in a list', () => {
    assert.throws(
      () =>
        binderOf({ 'a.tricks[0]': 'x', 'a.tricks[2]': 'y', 'a.grid[0][1][0]': '1' }, { 'a.tricks[1]': 'z' }).bind(
          'a',
          Owner,
        ),
      /a\.tricks: there is an element \[2\], but no \[1\]\n.*a\.grid\[0\]: there is an element \[1\], but no \[0\]/,
    );
  });

  it('binds a scalar, a list or a map at the top', () => {
    const binder = binderOf({
      DB_MAX_SIZE: '8',
      'db.ports': '1, 2',
      'db.zones[0]': 'a',
      'pets.rex.age': '3',
      'limits.a.b': '4',
    });
    assert.equal(binder.bind('db.max-size', Number) + 1, 9);
    assert.deepEqual(binder.bind('db.ports', Bindable.listOf(Number)), [1, 2]);
    assert.deepEqual(binder.bind('db.ports', ['old', 'older', 'oldest']), ['1', '2']);
    assert.deepEqual(binder.bind('db.zones', Bindable.setOf(String)), new Set(['a']));
    assert.equal(binder.bind('pets', Bindable.mapOf(Pet)).get('rex')?.getAge(), 3);
    assert.deepEqual(binder.bind('limits', Bindable.recordOf({ fromText: (text) => text.length })), { 'a.b': 1 });
    assert.deepEqual(binder.bind('limits', Map), new Map([['a.b', '4']]));
    assert.deepEqual(binder.bind('none', Bindable.listOf(Date)), []);
    assert.throws(() => binder.bind('db.none', Number), /Cannot bind 'db.none':\n  db.none: a value is required/);
    assert.throws(() => binder.bind('db.zones', Bindable.listOf(Number)), /db\.zones\[0\]: "a" is not a number/);
  });

  it('lists every fault', () => {
    assert.throws(
      () => binderOf({ 'shop.quantity': 'two', 'shop.nite': 'x' }).bind('shop', Order, { ignoreUnknownFields: false }),
      {
        name: 'BindError',
        message:
          /'nite' is not a writable.*\n.*shop\.quantity: "two" is not a number\n.*shop\.price: a value is required/,
      },
    );
  });
});
