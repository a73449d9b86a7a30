import assert from 'node:assert/strict';
import { Binder } from '../../../runtime/src/index.js';
import { Money, Order, Owner, types } from '../beans/zoo.js';

const binderOf = (values: Record<string, string>) =>
  new Binder({ propertyNames: () => Object.keys(values), getProperty: (key) => values[key] }, types);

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
