import assert from 'node:assert/strict';
import { beans } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import { closeEditors, startEditor } from '../../support/editor.js';

const ZOO = `
//- src/zoo.ts
export class Cat { purr(): void {} }
export class Dog { bark(): void {} }
export class Box<T> { spare?: T; constructor(readonly item: T) {} }
export class Pair<T> { constructor(readonly a: T, readonly b: T) {} }
export class Store<T> { items: T[] = []; }
export class Counter<T = number> { start?: T; }
export class Shelf<T extends object = object> { guard?: (item: T) => void; item?: T; }
export class Repository<T> { last?: T; constructor(kind: new () => T) {} }
export class Kennel { box?: Box<Dog>; store?: Store<Dog>; counter?: Counter<string>; dog?: Dog; repository?: Repository<Dog>; dogs: Dog[] = []; }
export function wrap<T>(item: T): Box<T> { return new Box(item); }
export function storeOf<T>(): Store<T> { return new Store(); }
export function petStore<T extends Cat | Dog>(): Store<T> { return new Store(); }
export async function adopt<T>(item: T): Promise<T> { return item; }
export function pet(lives: number): Cat;
export function pet(name: string): Dog;
export function pet(what: unknown): unknown { return what; }
export function anything(): any { return 1; }
export const rex = new Dog();
export const makers = { dog: () => new Dog(), Kind: Dog };
`;
const PETS = '<bean id="cat" class="Cat"/><bean id="dog" class="Dog"/>';

const POOL = `
//- src/pool.ts
export interface Options {
  /** Where it listens. */
  host: string;
  port?: number;
}
export class Pool { constructor(options: Options, label?: string) {} }
export class Cache {
  constructor(port: number, options: Options);
  constructor(options: { size?: number });
  constructor(options: { path?: string });
  constructor(...all: unknown[]) {}
}
export class Clock { now() { return 1; } }
export class Desk { constructor({ clock, label }: { clock: Clock; label?: string }) {} }
export class Bench { constructor({ lamp }: { lamp: { glow(): void } }) {} }
export class Failure { constructor(cause?: any, options?: { text?: string }) {} }
`;

const severitiesOf = (found: { severity: string }[]) => found.map(({ severity }) => severity).join(' ');

describe('a call', () => {
  afterEach(closeEditors);

  it('takes its type arguments from beans, classes and other calls', () => {
    const found = expectDiagnostics(
      ZOO,
      beans(`${PETS}
        <bean id="catBox" class="Box" c:item-ref="cat"/> <bean id="dogBox" class="wrap" c:item-ref="dog"/>
        <bean id="adopted" class="adopt" c:item-ref="cat"/> <bean id="boxed" class="Box" c:item-ref="adopted" p:spare-ref="«type-mismatch:dog»"/>
        <bean id="cats" class="Repository" c:kind="Cat"/> <bean id="dogs" class="Repository" c:kind="Dog"/>
        <bean class="Kennel" p:box-ref="«type-mismatch:catBox»" p:dog-ref="«type-mismatch:adopted»"/>
        <bean class="Kennel" p:box-ref="dogBox" p:repository-ref="dogs"/>
        <bean class="Pair" c:a-ref="cat" c:b-ref="«type-mismatch:dog»"/> <bean class="Pair" c:a-ref="cat" c:b-ref="adopted"/>`),
    );
    assert.equal(severitiesOf(found), 'error error error error');
  });

  it('leaves open what nothing determines, and only warns of what a default, a bound or text suggests', () => {
    const found = expectDiagnostics(
      ZOO,
      beans(`${PETS}
        <bean id="store" class="Store"/> <bean id="made" class="storeOf"/> <bean id="bounded" class="petStore"/>
        <bean class="Kennel" p:store-ref="store"/> <bean class="Kennel" p:store-ref="made"/>
        <bean class="Shelf" p:item-ref="cat"/>
        <bean id="counter" class="Counter" p:start="«invalid-value:many»"/> <bean class="Counter" p:start="7"/>
        <bean id="words" class="Box" c:item="hello"/>
        <bean class="Kennel" p:store-ref="«type-mismatch:bounded»" p:counter-ref="«type-mismatch:counter»" p:box-ref="«type-mismatch:words»"/>`),
    );
    assert.equal(severitiesOf(found), 'warning warning warning warning');
  });

  it('has the result of the overload that takes its arguments', () => {
    expectDiagnostics(
      ZOO,
      beans(`<bean id="nine" class="pet" c:_0="9"/> <bean id="named" class="pet" c:_0="Rex"/>
        <bean class="Kennel" p:dog-ref="«type-mismatch:nine»"/> <bean class="Kennel" p:dog-ref="named"/>`),
    );
  });

  it('may be of a function, a constant or a member, and says where its result has no type', () => {
    expectDiagnostics(
      ZOO,
      beans(`${PETS}
        <bean id="a" class="rex"/> <bean id="b" class="./src/zoo#makers.dog"/> <bean id="c" class="makers$Kind"/>
        <util:constant id="d" static-field="./src/zoo#rex"/> <util:constant id="e" static-field="wrap"/>
        <bean class="Kennel"><property name="dogs"><list><ref bean="a"/><ref bean="b"/><ref bean="c"/><ref bean="d"/><ref bean="«type-mismatch:e»"/></list></property></bean>
        <bean class="Kennel" p:dogs-ref="dog"/> <bean class="Kennel" p:dogs-ref="«type-mismatch:cat»"/>
        <bean id="«constructor-mismatch:f»" class="rex" c:_0="1"/> <bean class="«unknown-class:makers.dgo»"/>
        <bean class="«unchecked-class:anything»"/>`),
    );
  });

  it('takes the keys of its options by name', () => {
    const found = expectDiagnostics(
      POOL,
      beans(`<bean id="clock" class="Clock"/>
        <bean class="Pool" c:host="h" c:port="«invalid-value:x»" c:label="l"/>
        <bean class="Pool" c:host="h"><constructor-arg value="label"/></bean>
        <bean class="Pool" c:host="h" c:«constructor-mismatch:prot»="1"/> <bean id="«constructor-mismatch:a»" class="Pool" c:port="1"/>
        <bean class="Cache" c:_0="1" c:host="h"/> <bean class="Cache" c:path="p"/> <bean class="Cache" c:size="«invalid-value:big»"/>
        <bean class="Cache"><constructor-arg><map><entry key="«unknown-property:szie»" value="1"/></map></constructor-arg></bean>
        <bean class="Failure"><constructor-arg value="x"/><constructor-arg><map><entry key="«unknown-property:txet»" value="1"/></map></constructor-arg></bean>
        <bean class="Desk" autowire="constructor" c:label="l"/> <bean id="«constructor-mismatch:b»" class="Bench" autowire="constructor"/>
        <bean id="«constructor-mismatch:c»" class="Desk"/>`),
    );
    const messages = found.map(({ message }) => message).join('\n');
    for (const part of [
      "Did you mean 'port'?",
      "no argument for 'host'",
      "Did you mean 'size'?",
      "no argument for 'lamp'",
    ])
      assert.ok(messages.includes(part), `${part}\n${messages}`);
    assert.doesNotMatch(messages, /__\d/);
  });

  it('follows an edit to the class of an argument', async () => {
    const editor = await startEditor([
      `//- src/Box.ts
export class Box<T> { constructor(readonly item: T) {} }
//- src/Cat.ts
export class Cat { lives = 9; }`,
      beans('<bean id="cat" class="Cat"/><bean class="Box" c:item-ref="cat" p:item.lives="7"/>‸'),
    ]);
    assert.deepEqual(await editor.shown(), []);
    editor.type('src/Cat.ts', 'export class Cat { lives = false; }');
    assert.deepEqual(await editor.shown(), ['invalid-value «7»']);
  });
});
