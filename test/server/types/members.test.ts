import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';

describe('members', () => {
  it('tells what can be written and what can be read', () => {
    const found = expectDiagnostics(
      `
      //- src/m/Loom.ts
      export class Yarn { ply = 0; }
      export class Loom {
        static count = 0;
        readonly id = 1; private secret = 1; protected guarded = 1; #hidden = 1;
        declare declared: number;
        accessor auto = 0;
        /** @deprecated Use width. */ breadth = 0;
        constructor(public open = 0, readonly fixed = 0, private own = 0) {}
        get width(): number { return 0; } set width(value: number | 'full') {}
        get area(): number { return 0; }
        get tension(): number { return 0; } private set tension(value: number) {}
        set sink(value: Yarn) {}
        private speed = ''; setSpeed(speed: number): this { return this; }
        setURL(url: string) {}
        setArrow = (value: number) => {};
        setPair(a: number, b: number) {}
        protected setInner(value: number) {}
        setSize(size: number): void; setSize(size: Yarn): void; setSize(size: unknown) {}
        getYarn() { return new Yarn(); }
        isBusy() { return true; }
        weave() {}
        onDone?: () => void;
      }`,
      beans(`
        <bean id="yarn" class="m.Yarn"/>
        <bean class="m.Loom" p:declared="1" p:auto="1" p:open="1" p:width="full" p:sink-ref="yarn" p:speed="1"
              p:URL="x" p:arrow="1" p:size="1" p:yarn.ply="2"/>
        <bean class="m.Loom" p:size-ref="yarn" p:speed="«invalid-value:fast»" p:«deprecated:breadth»="1"
              p:«readonly-property:id»="1" p:«readonly-property:secret»="1" p:«readonly-property:guarded»="1"
              p:«readonly-property:fixed»="1" p:«readonly-property:own»="1" p:«readonly-property:area»="1"
              p:«readonly-property:tension»="1" p:«readonly-property:inner»="1" p:«readonly-property:busy»="true"
              p:«readonly-property:sink».ply="1" p:«readonly-property:yarn»-ref="yarn" p:onDone="«no-editor:x»"
              p:«unknown-property:hidden»="1" p:«unknown-property:count»="1" p:«unknown-property:pair»="1"
              p:«unknown-property:weave»="1" p:«unknown-property:Width»="1" p:«unknown-property:setSpeed»="1"/>`),
    );
    expectMessages(
      found,
      "'weave' is a method of Loom",
      "Did you mean 'width'?",
      "Did you mean 'speed'?",
      'is private',
    );
  });

  it('instantiates generics, and sees mixins and merged declarations', () => {
    expectDiagnostics(
      `
      //- src/g/all.ts
      export class Cat { purr = true; } export class Dog { bark = true; }
      export class Cage<T> {
        pet?: T; pets: T[] = []; setGuest(guest: T) {}
        get kept(): T | undefined { return undefined; } set kept(value: T | undefined) {}
        setAny<U>(value: U) {} setCat<U extends Cat>(value: U) {}
      }
      export class CatCage extends Cage<Cat> {}
      export class Counter extends Cage<number> {}
      export class Vet { cage?: Cage<Cat>; next?: this; }
      export class Wrapper<T extends Cat> { constructor(readonly inner: T, readonly more?: T[]) {} }
      type Made<T = {}> = new (...args: any[]) => T;
      const Tagged = <B extends Made>(Base: B) => class extends Base { tag = 0; };
      export class TaggedCat extends Tagged(Cat) {}
      export const TaggedDog = Tagged(Dog);
      export class Sized { constructor(size: number) {} }
      export class TaggedSized extends Tagged(Sized) {}
      export class Merged {} export interface Merged { extra: number }
      export class Bag { [key: string]: number; }
      export class Cats extends Array<Cat> { label = ''; }
      export class Home { cats = new Cats(); }`,
      beans(`
        <bean id="cat" class="g.Cat"/> <bean id="dog" class="g.Dog"/>
        <bean id="raw" class="g.Cage" p:pet-ref="dog" p:guest="text" p:any-ref="dog" p:cat-ref="cat"/>
        <bean id="cats" class="g.CatCage" p:pet-ref="«type-mismatch:dog»" p:guest-ref="«type-mismatch:dog»" p:kept-ref="«type-mismatch:dog»"/>
        <bean id="counter" class="g.Counter" p:pets="1, «invalid-value:two»" p:kept="3"/>
        <bean id="vet" class="g.Vet" p:cage-ref="raw"/> <bean class="g.Vet" p:cage-ref="cats" p:next-ref="vet"/>
        <bean class="g.Vet" p:cage-ref="«type-mismatch:counter»"/>
        <bean class="g.Wrapper" c:inner-ref="cat"><constructor-arg><list><ref bean="cat"/></list></constructor-arg></bean>
        <bean class="g.Wrapper" c:inner-ref="«type-mismatch:dog»"/>
        <bean class="g.Cage" p:cat-ref="«type-mismatch:dog»"/>
        <bean class="g.TaggedCat" p:tag="«invalid-value:x»" p:purr="no" p:«unknown-property:bark»="no"/>
        <bean class="g.TaggedDog" p:tag="1" p:bark="no" p:«unknown-property:purr»="no"/>
        <bean class="g.TaggedSized" c:_0="«invalid-value:x»"/>
        <bean class="g.Merged" p:extra="«invalid-value:x»"/>
        <bean class="g.Bag" p:any="1" p:other="«invalid-value:x»"/>
        <bean class="g.Home" p:cats.label="x"><property name="cats[0]" ref="cat"/></bean>`),
    );
  });
});
