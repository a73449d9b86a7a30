import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DataBinder, resolveMessage, type Errors } from '../../../runtime/src/index.js';
import { Address, Money, Order, Owner, Pet, types } from '../beans/zoo.js';

function bindOwner(input: string | Record<string, unknown>, options = {}) {
  const owner = new Owner();
  const binder = new DataBinder(owner, types, { objectName: 'owner', ...options });
  return { owner, binder, errors: binder.bind(typeof input === 'string' ? new URLSearchParams(input) : input) };
}

const summary = (errors: Errors) => errors.allErrors.map(({ field, code }) => `${field ?? ''}:${code}`);

describe('DataBinder', () => {
  it('binds a form, growing paths and ignoring what it does not know', () => {
    const { owner, errors } = bindOwner(
      'name=Ann&visits[1]=2021-01-01&visits[0]=2020-01-01&pets[0].age=3&tricks=a,b&tricks=c&submit=Go&pets[0].legs=3',
    );
    assert.deepEqual(summary(errors), []);
    assert.deepEqual(
      [owner.name, owner.tricks, owner.pets[0]?.getAge(), owner.pets[0]?.legs],
      ['Ann', ['a,b', 'c'], 3, 4],
    );
    assert.deepEqual(owner.visits, [new Date('2020-01-01'), new Date('2021-01-01')]);
  });

  it('reports unknown fields on request', () => {
    const { errors } = bindOwner('nmae=x&address=y', { ignoreUnknownFields: false });
    assert.deepEqual(
      errors.globalErrors.map(({ args }) => args),
      [['nmae'], ['address']],
    );
  });

  it('keeps rejected text with its code, and binds the rest', () => {
    const { owner, errors } = bindOwner('maxPoolSize=23x&pets[0].age=101&name=+&admin=on&pets[999].name=x', {
      requiredFields: ['name', 'address.postcode'],
    });
    assert.deepEqual(summary(errors), [
      'name:required',
      'address.postcode:required',
      'maxPoolSize:typeMismatch',
      'pets[0].age:methodInvocation',
      'pets[999].name:outOfBounds',
    ]);
    assert.deepEqual([owner.admin, owner.maxPoolSize], [true, 1]);
    assert.equal(errors.getFieldErrors('maxPoolSize')[0]?.rejectedValue, '23x');
    assert.deepEqual(
      ['maxPoolSize', 'admin', 'friend.name'].map((path) => errors.getFieldText(path)),
      ['23x', 'true', ''],
    );
    assert.deepEqual([errors.hasFieldErrors('address'), errors.hasFieldErrors('admin')], [true, false]);
  });

  it('reads a blank as no value where the type allows that, and a marker as an unchecked box', () => {
    const pet = Object.assign(new Pet(), { born: new Date() });
    const errors = new DataBinder(pet, types).bind(new URLSearchParams('born=&age=&_tame=on'));
    assert.deepEqual([pet.born, pet.tame, summary(errors)], [undefined, false, ['age:typeMismatch']]);
    for (const form of ['_admin=on&admin=on', 'admin=on&_admin=on']) assert.equal(bindOwner(form).owner.admin, true);
  });

  it('binds JSON through the same editors, and assigns none of its objects', () => {
    const pets = [{ name: 'Bodo', age: 4, secret: 'mine' }];
    const { owner, errors } = bindOwner({ pets, scores: { a: 1 }, name: { a: 1 }, admin: 7, holidayHome: null });
    assert.deepEqual(summary(errors), ['name:typeMismatch', 'admin:typeMismatch']);
    assert.ok(owner.pets[0] instanceof Pet);
    assert.deepEqual([owner.pets[0].getAge(), owner.pets[0].secret, owner.scores], [4, 'undescribed', { a: 1 }]);
  });

  it('binds only allowed fields', () => {
    const { owner, binder } = bindOwner(
      'name=Ann&admin=on&address.postcode=N1&pets[0].name=B&pets[0].age=1&friend.admin=on',
      {
        allowedFields: ['name', 'address.*', 'pets.name', 'friend'],
      },
    );
    assert.deepEqual(binder.suppressedFields, ['admin', 'pets[0].age', 'friend.admin']);
    assert.deepEqual([owner.name, owner.address.postcode, owner.pets[0]?.name], ['Ann', 'N1', 'B']);
  });

  it('keeps a disallowed field out under any spelling', () => {
    const disallowedFields = ["scores['root']", 'pets[0].tame', 'friend', '*admin'];
    for (const input of [
      'scores[root]=1',
      'scores["root"]=1',
      'scores.root=1',
      'scores=root%3D1',
      'pets[00].tame=no',
      '_pets[0].tame=on',
      'friend.name=x',
      'admin=on',
      { scores: { root: 1 } },
    ]) {
      const { owner, binder } = bindOwner(input, { disallowedFields });
      assert.deepEqual(owner, new Owner());
      assert.equal(binder.suppressedFields.length, 1, JSON.stringify(input));
    }
  });

  it('keeps out only the key or element that is disallowed', () => {
    const form = 'scores[root]=1&scores[chess]=2&pets[0].name=a&pets[1].name=b&friend.pets[0].name=c';
    for (const [pattern, suppressed] of Object.entries({
      'scores[root]': ['scores[root]'],
      'scores.root': ['scores[root]'],
      'scores[r*]': ['scores[root]'],
      'pets[1]': ['pets[1].name'],
      'pets[*].name': ['pets[0].name', 'pets[1].name'],
      'friend.pets.name': ['friend.pets[0].name'],
      '*.secret': [],
    })) {
      assert.deepEqual(bindOwner(form, { disallowedFields: [pattern] }).binder.suppressedFields, suppressed, pattern);
    }
    const { binder } = bindOwner('pets[0]=x&byName[rex]=x&tricks[0]=x', {
      disallowedFields: ['pets[*].tame', 'byName.tame'],
    });
    assert.deepEqual(binder.suppressedFields, ['pets[0]', 'byName[rex]']);
  });

  describe('through constructors', () => {
    const bindOrder = (form: string) => {
      const binder = new DataBinder(Order, types, { objectName: 'order' });
      return { errors: binder.bind(new URLSearchParams(form)), order: binder.target };
    };

    it('passes fields by parameter name, nested too, and sets the others', () => {
      const { order } = bindOrder('note=hi&price.amount=5&quantity=2&coupon=X');
      assert.deepEqual(order, Object.assign(new Order(2, new Money(5), [], 'X'), { note: 'hi' }));
    });

    it('creates nothing if an argument fails, and still has every text for the form', () => {
      const { order, errors } = bindOrder('note=hi&price.amount=5x&price.currency=EUR');
      assert.equal(order, undefined);
      assert.deepEqual(summary(errors), ['quantity:required', 'price.amount:typeMismatch']);
      assert.deepEqual(
        ['note', 'price.amount', 'price.currency'].map((path) => errors.getFieldText(path)),
        ['hi', '5x', 'EUR'],
      );
    });

    it('reports a constructor that throws', () => {
      assert.deepEqual(summary(bindOrder('quantity=1&price.amount=-1').errors), ['price:methodInvocation']);
      assert.deepEqual(summary(new DataBinder(Money, types).bind({ amount: -1 })), [':methodInvocation']);
    });

    it('builds and replaces immutable parts of an existing object', () => {
      const { owner } = bindOwner('budget.amount=7&fees[1].amount=2&fees[0].amount=1&fees[0].currency=EUR');
      assert.deepEqual([owner.budget, owner.fees], [new Money(7), [new Money(1, 'EUR'), new Money(2)]]);
      assert.deepEqual(bindOwner('budget.currency=EUR').owner.budget, new Money(10, 'EUR'));
      const { errors } = bindOwner('budget.amount=x&budget.currency=EUR');
      assert.equal(errors.getFieldText('budget.currency'), 'EUR');
    });
  });

  describe('validation and messages', () => {
    const bundle = (messages: Record<string, string>) => ({
      findMessage: (code: string, args: readonly unknown[] = []) =>
        messages[code]?.replace(/\{(\d)\}/g, (_, index) => String(args[index])),
    });

    it('runs sync and async validators, which may hand a part to another', async () => {
      const { binder } = bindOwner('address.postcode=nowhere');
      const addresses = { validate: (_: Address, errors: Errors<Address>) => errors.rejectValue('postcode', 'bad') };
      const errors = await binder.validate(
        { validate: (owner, errors) => addresses.validate(owner.address, errors.nested('address')) },
        { validate: async (_, errors) => errors.reject('closed') },
      );
      assert.deepEqual(summary(errors), ['address.postcode:bad', ':closed']);
      assert.equal(errors.fieldErrors[0]?.rejectedValue, 'nowhere');
      assert.deepEqual(errors.globalErrors[0]?.codes, ['closed.owner', 'closed']);
      assert.throws(() => errors.rejectValue('emial', 'bad'), /Owner has no property 'emial'/);
    });

    it("tries Spring's codes from the specific to the general", () => {
      const [error] = bindOwner('pets[0].age=23x').errors.allErrors;
      assert.ok(error);
      assert.deepEqual(
        error.codes,
        ['.owner.pets[0].age', '.owner.pets.age', '.pets[0].age', '.pets.age', '.age', '.number', ''].map(
          (key) => `typeMismatch${key}`,
        ),
      );
      const messages = {
        typeMismatch: 'Wrong',
        'typeMismatch.number': '{0}: {1} is no number',
        'owner.pets.age': 'Age',
      };
      assert.equal(resolveMessage(error, bundle(messages)), 'Age: 23x is no number');
      assert.equal(resolveMessage(error, bundle({})), '"23x" is not a number');
    });
  });

  it('never throws, reaches a prototype or sets an undescribed property, whatever the input', () => {
    const name = fc.constantFrom(
      ...'__proto__ constructor prototype toString length secret legs polluted 0 1 300'.split(' '),
      ...'friend pets byName scores fees budget amount tags tricks name age address pin'.split(' '),
    );
    const segment = name.chain((text) => fc.constantFrom(`.${text}`, `[${text}]`, `['${text}']`));
    const path = fc.tuple(name, fc.array(segment, { maxLength: 3 })).map(([first, rest]) => first + rest.join(''));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        fc.constantFrom('1', '', 'polluted=1', '__proto__=1', 2, null, true),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(name, tie('value'), { maxKeys: 3 }),
      ),
    }));
    const prototypes = [Object, Array, Map, Set, Function, Owner, Pet].map((type) => type.prototype);
    const shapes = () => prototypes.map((prototype) => Object.getOwnPropertyNames(prototype));
    const before = shapes();
    fc.assert(
      fc.property(fc.array(fc.tuple(path, value), { maxLength: 20, size: 'max' }), (entries) => {
        const owner = new Owner();
        new DataBinder(owner, types).bind(entries);
        assert.deepEqual(shapes(), before);
        assert.deepEqual(Object.keys(owner), Object.keys(new Owner()));
        assert.equal(Object.getPrototypeOf(owner.scores), Object.prototype);
        assert.ok([owner.name, ...owner.tricks, ...owner.tags].every((text) => typeof text === 'string'));
        for (const pet of [...owner.pets, ...owner.byName.values()]) {
          assert.deepEqual([pet instanceof Pet, pet.secret, pet.legs], [true, 'undescribed', 4]);
        }
      }),
      { seed: 21, numRuns: 400 },
    );
  });
});
