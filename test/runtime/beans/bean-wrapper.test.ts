import assert from 'node:assert/strict';
import { BeanWrapper, PropertyBatchError, type PropertyChangeEvent } from '../../../runtime/src/index.js';
import { Address, Money, Owner, Pet, types } from './zoo.js';

const wrap = (options = {}) => new BeanWrapper(new Owner(), types, options);
const moneyEditor = {
  fromText: (text: string) => new Money(Number(text.slice(1))),
  toText: (money: Money) => `£${money.amount}`,
};

describe('BeanWrapper', () => {
  it('sets and gets nested, indexed and mapped paths, converting text', () => {
    const wrapper = wrap();
    const owner = wrapper.target;
    wrapper.setPropertyValues({
      'address.floor': '0x10',
      'pets[0]': new Pet(),
      'pets[0].born': '2020-02-29',
      'pets[0].age': '4',
      "byName['a.b']": new Pet(),
      'byName[a.b].tame': 'no',
      'scores[chess]': '3',
      tricks: 'sit, roll',
      tags: ['a, b', 'c'],
    });
    assert.equal(owner.address.floor, 16);
    assert.equal(owner.pets[0]?.getAge(), 4);
    assert.equal(owner.byName.get('a.b')?.tame, false);
    assert.deepEqual([owner.scores, owner.tricks, [...owner.tags]], [{ chess: 3 }, ['sit', 'roll'], ['a, b', 'c']]);
    assert.equal(wrapper.getPropertyValue('pets[0].age'), 4);
    assert.equal(wrapper.getPropertyValue('tags[1]'), 'c');
    assert.equal(wrapper.getPropertyValue('scores[toString]'), undefined);
    assert.equal(wrapper.getPropertyText('pets[0].born'), '2020-02-29');
  });

  it('keeps the identity of a collection that needs no conversion', () => {
    const wrapper = wrap();
    const pets = [new Pet()];
    wrapper.setPropertyValue('pets', pets);
    assert.equal(wrapper.target.pets, pets);
  });

  it('says what is readable and writable', () => {
    const wrapper = wrap();
    const abilities = (path: string) => [wrapper.isReadableProperty(path), wrapper.isWritableProperty(path)];
    assert.deepEqual(abilities('friend.pets[3].age'), [true, true]);
    assert.deepEqual(abilities('address'), [true, false]);
    assert.deepEqual(abilities('tags[0]'), [true, false]);
    assert.deepEqual(abilities('pin'), [false, true]);
    for (const path of ['nmae', 'pets[0].secret', 'pets[x]', 'pets.length', 'a..b', '', 'toString']) {
      assert.deepEqual(abilities(path), [false, false], path);
    }
  });

  for (const [path, value, code, message] of [
    ['maxPoolSize', '23x', 'typeMismatch', /"23x" is not a number/],
    ['maxPoolSize', true, 'typeMismatch', /expected number, found boolean/],
    ['name', null, 'typeMismatch', /expected string, found null/],
    ['friend', new Pet(), 'typeMismatch', /expected Owner, found Pet/],
    ['pets', [new Address()], 'typeMismatch', /expected Pet, found Address/],
    ['friend', 'bob', 'typeMismatch', /Owner has no editor/],
    ['address.postcod', 'x', 'unknownProperty', /Address has no property 'postcod'/],
    ['scores[__proto__]', '1', 'unknownProperty', /__proto__/],
    ['constructor.prototype.x', '1', 'unknownProperty', /constructor/],
    ['pets[0', 'x', 'invalidPath', /not closed/],
    ['address', new Address(), 'notWritable', /read-only/],
    ['holidayHome.postcode', 'x', 'emptyInPath', /'holidayHome': it is undefined/],
    ['tricks[1]', 'x', 'outOfBounds', /0 elements/],
  ] as const) {
    it(`refuses ${path} with ${code}: ${message.source}`, () => {
      assert.throws(() => wrap().setPropertyValue(path, value), { name: 'PropertyError', code, message });
    });
  }

  it('goes on after a failure and reports all of them', () => {
    const pet = new Pet();
    const values = { age: '101', legs: '3', name: 'Bodo', born: 'soon', nope: '' };
    const codesOf = (options = {}) => {
      try {
        new BeanWrapper(pet, types).setPropertyValues(values, options);
      } catch (error) {
        if (error instanceof PropertyBatchError) return error.errors.map(({ code }) => code);
      }
      return [];
    };
    assert.deepEqual(codesOf(), ['methodInvocation', 'notWritable', 'typeMismatch', 'unknownProperty']);
    assert.deepEqual(codesOf({ ignoreUnknown: true }), ['methodInvocation', 'typeMismatch']);
    assert.equal(pet.name, 'Bodo');
  });

  it('prefers an editor by path to one by type, and that to the built-in one', () => {
    const wrapper = wrap({ autoGrow: true });
    wrapper.registerCustomEditor(Money, moneyEditor);
    wrapper.registerCustomEditor('number', { fromText: (text) => text.length });
    wrapper.registerPathEditor('pets.age', { fromText: () => 7 });
    wrapper.setPropertyValues({ budget: '£5', fees: '£1, £2', maxPoolSize: 'abc', 'pets[1].age': 'abc' });
    const { budget, fees, maxPoolSize, pets } = wrapper.target;
    assert.deepEqual([budget.amount, fees.length, maxPoolSize, pets[1]?.getAge()], [5, 2, 3, 7]);
    assert.equal(wrapper.getPropertyText('fees'), '£1, £2');
  });

  it('uses the nearest described class, and explains when there is none', () => {
    class Puppy extends Pet {}
    assert.ok(new BeanWrapper(new Puppy(), types).isWritableProperty('age'));
    assert.throws(() => new BeanWrapper(new Map(), types), /Map has no type description.*beanlens compile/);
  });

  describe('growth', () => {
    it('creates what a path lacks', () => {
      const wrapper = wrap({ autoGrow: true });
      wrapper.setPropertyValues({ 'friend.pets[1].name': 'Bodo', 'byName[x].age': '2', 'tricks[2]': 'sit' });
      const { friend, byName, tricks } = wrapper.target;
      assert.deepEqual(
        friend?.pets.map((pet) => pet instanceof Pet && pet.name),
        ['', 'Bodo'],
      );
      assert.equal(byName.get('x')?.getAge(), 2);
      assert.deepEqual(tricks, ['', '', 'sit']);
    });

    it('creates nothing for a value or an index that it refuses', () => {
      const wrapper = wrap({ autoGrow: true, autoGrowLimit: 3 });
      assert.throws(() => wrapper.setPropertyValue('friend.pets[3].name', 'x'), { code: 'outOfBounds' });
      assert.throws(() => wrapper.setPropertyValue('friend.admin', 'x'), { code: 'typeMismatch' });
      assert.throws(() => wrapper.setPropertyValue(`${'friend.'.repeat(40)}name`, 'x'), { code: 'outOfBounds' });
      assert.equal(wrapper.target.friend, undefined);
    });

    it('caps maps, and the sum over nested collections', () => {
      const keys = ['a', 'b', 'c'].map((key) => [`scores[${key}]`, '1'] as const);
      assert.throws(
        () => wrap({ autoGrow: true, autoGrowLimit: 2 }).setPropertyValues(keys),
        /scores\[c\].*2 elements/,
      );
      const cells = Array.from({ length: 100 }, (_, row) => [`grid[${row}][255][255]`, '1'] as const);
      assert.throws(() => wrap({ autoGrow: true }).setPropertyValues(cells), /at most 10240 values/);
    });
  });

  describe('listeners', () => {
    it('hear changes from any wrapper of the bean until they are removed', () => {
      const wrapper = wrap();
      const heard: unknown[] = [];
      const propertyChange = ({ propertyName, oldValue, newValue }: PropertyChangeEvent) =>
        void heard.push([propertyName, oldValue, newValue]);
      const remove = wrapper.addListener({ propertyChange }, "scores['a']");
      new BeanWrapper(wrapper.target, types).setPropertyValues({ name: 'Ann', 'scores[a]': '1', 'scores.a': '2' });
      remove();
      wrapper.setPropertyValue('scores[a]', '3');
      assert.deepEqual(heard, [
        ['scores[a]', undefined, 1],
        ['scores[a]', 1, 2],
      ]);
    });

    it('can veto, which leaves the value and tells no change listener', () => {
      const wrapper = new BeanWrapper(new Pet(), types);
      wrapper.addListener({ propertyChange: () => assert.fail('the change was vetoed') });
      wrapper.addListener({
        vetoableChange() {
          throw new Error('no');
        },
      });
      assert.throws(() => wrapper.setPropertyValue('age', '66'), { code: 'propertyVeto', message: /'age': no/ });
      assert.equal(wrapper.target.getAge(), 0);
    });
  });
});
