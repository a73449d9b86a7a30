/** Classes with their descriptions, as `beanlens compile` would write them. */
import { describeTypes, editors, type ObjectDescription, type ValueType } from '../../../runtime/src/index.js';

export class Money {
  constructor(
    readonly amount: number,
    readonly currency = 'GBP',
  ) {
    if (amount < 0) throw new RangeError('an amount is not negative');
  }
}

export class Address {
  postcode = '';
  floor?: number;
}

export class Pet {
  name = '';
  born?: Date;
  tame = true;
  price?: Money;
  readonly legs = 4;
  secret = 'undescribed';
  #age = 0;

  getAge() {
    return this.#age;
  }

  setAge(age: number) {
    if (age > 100) throw new RangeError('too old');
    this.#age = age;
  }
}

export class Owner {
  name = '';
  admin = false;
  maxPoolSize = 1;
  readonly address = new Address();
  holidayHome?: Address;
  pets: Pet[] = [];
  tricks: string[] = [];
  visits: Date[] = [];
  fees: Money[] = [];
  tags = new Set<string>();
  byName = new Map<string, Pet>();
  scores: Record<string, number> = {};
  grid: number[][][] = [];
  friend?: Owner;
  budget = new Money(10);
  pin = '';
}

export class Order {
  note = '';

  constructor(
    readonly quantity: number,
    readonly price: Money,
    readonly labels: string[],
    private readonly coupon?: string,
  ) {}

  get hasCoupon() {
    return this.coupon !== undefined;
  }
}

const text: ValueType = { kind: 'value', name: 'string', editor: editors.string };
const number: ValueType = { kind: 'value', name: 'number', editor: editors.number };
const boolean: ValueType = { kind: 'value', name: 'boolean', editor: editors.boolean };
const date: ValueType = { kind: 'value', name: 'Date', editor: editors.date };
const texts: ValueType = { kind: 'array', element: text, editor: editors.array(editors.string) };
const object = (name: string): ValueType => ({ kind: 'object', name: `zoo.${name}` });
const array = (element: ValueType): ValueType => ({ kind: 'array', element });
const optional = (type: ValueType): ValueType => ({ ...type, optional: true });

export const table: Record<string, ObjectDescription> = {
  'zoo.Money': {
    class: Money,
    parameters: [
      { name: 'amount', type: number },
      { name: 'currency', type: text, optional: true },
    ],
    properties: { amount: { type: number, readOnly: true }, currency: { type: text, readOnly: true } },
  },
  'zoo.Address': { class: Address, properties: { postcode: { type: text }, floor: { type: optional(number) } } },
  'zoo.Pet': {
    class: Pet,
    properties: {
      name: { type: text },
      born: { type: optional(date) },
      tame: { type: boolean },
      price: { type: optional(object('Money')) },
      legs: { type: number, readOnly: true },
      age: { type: number, getter: 'getAge', setter: 'setAge' },
    },
  },
  'zoo.Owner': {
    class: Owner,
    properties: {
      name: { type: text },
      admin: { type: boolean },
      maxPoolSize: { type: number },
      address: { type: object('Address'), readOnly: true },
      holidayHome: { type: optional(object('Address')) },
      pets: { type: array(object('Pet')) },
      tricks: { type: texts },
      visits: { type: array(date) },
      fees: { type: array(object('Money')) },
      tags: { type: { kind: 'set', element: text, editor: editors.set(editors.string) } },
      byName: { type: { kind: 'map', element: object('Pet') } },
      scores: { type: { kind: 'record', element: number, editor: editors.record(editors.number) } },
      grid: { type: array(array(array(number))) },
      friend: { type: optional(object('Owner')) },
      budget: { type: object('Money') },
      pin: { type: text, writeOnly: true },
    },
  },
  'zoo.Order': {
    class: Order,
    parameters: [
      { name: 'quantity', type: number },
      { name: 'price', type: object('Money') },
      { name: 'labels', type: texts },
      { name: 'coupon', type: text, optional: true },
    ],
    properties: {
      note: { type: text },
      quantity: { type: number, readOnly: true },
      price: { type: object('Money'), readOnly: true },
      labels: { type: texts, readOnly: true },
      hasCoupon: { type: boolean, readOnly: true },
    },
  },
};

export const types = describeTypes(table);
