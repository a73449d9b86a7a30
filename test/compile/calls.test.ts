import assert from 'node:assert/strict';
import { sampleDeclarations } from '../../server/src/compile/declarations.js';
import { beans, compileAndRun } from './project.js';

describe('compiled calls', () => {
  it('make beans of functions, constants and members, with the types that TypeScript gives', () => {
    compileAndRun(
      {
        'src/parts.ts': `
          export class Cat { purr() { return 'purr'; } }
          export class Stray { purr() { return 'hiss'; } }
          export class Clock {}
          export class Box<T> { constructor(readonly item: T) {} }
          export class Counter<T = number> { start?: T; }
          export class Store<K, V = string> { values = new Map<K, V>(); constructor(readonly seed?: V) {} }
          export class Home { counter?: Counter<string>; store?: Store<Cat, Cat>; cats: Cat[] = []; pairs: Iterable<readonly [string, number]> = [];
            tags: string[] = []; setLabels(...labels: string[]) { this.tags = labels; } }
          export class Desk { all: unknown[]; constructor({ cat, clock, size = 1 }: { cat: Cat; clock: Clock; size?: number }) { this.all = [cat.purr(), clock instanceof Clock, size]; } }
          export class Row { all: unknown[]; constructor(name: string, sizes: number[], ...cats: Cat[]) { this.all = [name, sizes, cats.length]; } }
          export function open(port: number): { port: number };
          export function open(options: { path: string; mode?: 'r' | 'w' }): { path: string };
          export function open(what: number | { path: string }) { return typeof what === 'number' ? { port: what } : what; }
          export async function adopt<T>(pet: T) { return { pet, name: '' }; }
          export function untyped(): unknown { return new Cat(); }
          export const tools = { prefix: 'x', label(text: string) { return this.prefix + text; }, Nested: class { size = 0; } };
          const remove = (id: number) => id;
          export { remove as delete };`,
        'beans.xml': beans(`
          <bean id="cat" class="Cat"/> <bean id="stray" class="Stray"/> <bean id="clock" class="Clock"/>
          <bean id="box" class="Box" c:item-ref="cat"/>
          <bean id="counter" class="Counter" p:start="7"/> <bean id="odd" class="Counter" p:start="seven"/>
          <bean id="store" class="Store" c:seed-ref="cat"/>
          <bean id="home" class="Home" p:counter-ref="odd" p:store-ref="store" p:cats-ref="cat" p:labels="a, b">
            <property name="pairs"><map><entry key="a" value="1"/></map></property>
          </bean>
          <bean id="desk" class="Desk" autowire="constructor" c:size="3"/>
          <bean id="row" class="Row">
            <constructor-arg><list><value>1</value></list></constructor-arg><constructor-arg value="r"/>
            <constructor-arg name="cats"><list><ref bean="cat"/><bean class="untyped"/></list></constructor-arg>
          </bean>
          <bean id="socket" class="open" c:_0="\${PORT:80}"/> <bean id="file" class="open" c:path="it's" c:mode="\${MODE:r}"/>
          <bean id="adopted" class="adopt" c:pet-ref="box" p:name="Tom"/>
          <bean id="label" class="./src/parts#tools.label" c:text="y"/> <bean id="nested" class="tools$Nested" p:size="2"/>
          <bean id="tools" class="tools"/> <util:constant id="opener" static-field="./src/parts#open"/>
          <bean id="removed" class="./src/parts#delete" c:id="4"/>
          <bean id="table" class="Map"><constructor-arg><map><entry key="tom" value-ref="cat"/></map></constructor-arg></bean>`),
      },
      `import { open, tools } from './parts.js';
      const context = await createContext();
      const get = context.getBean.bind(context);
      assert.equal(context.getBean('box').item.purr(), 'purr');
      // @ts-expect-error: the item is a cat, and no longer anything.
      void context.getBean('box').item.bark;
      assert.deepEqual([context.getBean('counter').start?.toFixed(), get('odd')], ['7', context.getBean('home').counter]);
      const home = context.getBean('home');
      assert.deepEqual([home.cats.length, home.tags, [...home.pairs]], [1, ['a', 'b'], [['a', 1]]]);
      assert.deepEqual(context.getBean('desk').all, ['purr', true, 3]);
      assert.deepEqual(context.getBean('row').all, ['r', [1], 2]);
      assert.deepEqual([context.getBean('socket').port, context.getBean('file').path], [80, "it's"]);
      assert.deepEqual([context.getBean('adopted').pet.item.purr(), context.getBean('adopted').name], ['purr', 'Tom']);
      assert.deepEqual([context.getBean('label'), context.getBean('nested').size, context.getBean('removed')], ['xy', 2, 4]);
      assert.ok(context.getBean('tools') === tools && context.getBean('opener') === open);
      assert.equal(context.getBean('table').get('tom')?.purr(), 'purr');`,
    );
  });

  it('are declared as samples only where a type uses them', () => {
    const samples = new Map([
      ['() => 1', 'inner'],
      ['() => 2', 'idle'],
      ['($1: ReturnType<typeof inner>) => $1', 'outer'],
      ['($1: ReturnType<typeof idle>) => $1', 'unused'],
    ]);
    const declared = sampleDeclarations(samples, ["type Beans = { 'unused': ReturnType<typeof outer> };"]);
    assert.deepEqual(
      declared.map((code) => /const (\w+)/.exec(code)?.[1]),
      ['inner', 'outer'],
    );
  });
});
