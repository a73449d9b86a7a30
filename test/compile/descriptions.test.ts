import assert from 'node:assert/strict';
import { beans, compileAndRun } from './project.js';

const KINDS = `
export enum Step { Up = 1, Down = -1 }
export enum Side { Left = 'l', Right = 'r' }
export abstract class Driver { protected constructor(public name: string) {} }
export class Single { size = 0; private constructor() {} static make() { return new Single(); } }
export type Term = number | ['neg', Term] | ['add', Term, Term] | ['if', Term, Term, Term] | ['mix', Term, Term, Term, Term];
export type Nest = 'end' | [Nest] | [Nest, Nest?] | Nest[] | Set<Nest> | { [key: string]: Nest };
export type Tree = 'end' | Tree[];
const show = (radix?: number): string => String(radix);
export class Kinds {
  order?: 'asc' | Step;
  both?: Step | Side;
  limit: number | 'none' | false = 0;
  pair?: ['a' | 'b', number?];
  row?: [Step | 'x', ...boolean[]];
  either?: 'none' | ['to', number];
  flags: ('on' | 3)[] = [];
  sizes = new Map<string, number | 'auto' | \`\${number}px\`>();
  driver?: Driver;
  rule?: ['rule', Term, Term];
  nest?: Nest;
  tree?: Tree;
  toString = show;
}`;

const SITE = `
import { FormController, MultiActionController, type WebRequest, type WebResponse } from 'beanlens/runtime';
export class Visitor { age = 0; }
export class Guest { nights = 0; }
export class Draft { pages = 0; }
export class Settings { readonly hosts = ['default']; constructor(readonly port: number) {} }
export class ByField extends FormController { override commandClass = Visitor; }
export class ByConstructor extends FormController<Guest> { constructor() { super(); this.commandClass = Guest; } }
export class ByBacking extends FormController { protected override async formBackingObject() { return new Draft(); } }
export class Search { tags: string[] = []; constructor(readonly page: number) {} }
export interface Filter { fresh?: boolean }
export class Pages extends MultiActionController {
  search(_request: WebRequest, response: WebResponse, command: Search): void { response.end(JSON.stringify(command)); }
  filter(_request: WebRequest, response: WebResponse, command?: Filter): void { response.end(JSON.stringify(command)); }
}`;

const TEXTS = {
  order: 'Down',
  both: 'Left',
  limit: 'none',
  pair: 'b',
  row: 'x, yes',
  either: 'to, 2',
  flags: 'on, 3',
  sizes: 'a=auto',
  rule: 'rule, 1, 2',
  tree: 'end, end',
};

describe('type descriptions', () => {
  it('pass tsc and stay small for awkward types, as do the editors of placeholders', () => {
    const properties = Object.entries(TEXTS).map(([name, text]) => `p:${name}="\${unset:${text}}"`);
    const project = compileAndRun(
      {
        'src/kinds.ts': KINDS,
        'beans.xml': beans(
          `<bean id="kinds" class="Kinds" ${properties.join(' ')}/><bean id="single" class="Single" factory-method="make"/>`,
        ),
      },
      `import { BeanWrapper } from 'beanlens/runtime';
      import { Kinds } from './kinds.js';
      const context = await createContext();
      const wrapped = new Kinds();
      new BeanWrapper(wrapped, context.types).setPropertyValues(${JSON.stringify(TEXTS)});
      assert.deepEqual(wrapped, context.getBean('kinds'));
      assert.deepEqual([wrapped.order, wrapped.both, wrapped.row, wrapped.either, wrapped.rule], [-1, 'l', ['x', true], ['to', 2], ['rule', 1, 2]]);
      new BeanWrapper(context.getBean('single'), context.types).setPropertyValue('size', '2');
      assert.equal(context.getBean('single').size, 2);`,
    );
    assert.ok(project.read().split('\n').length < 300, project.read());
  });

  it("cover command classes that code names, an abstract bean's class, and a handler's command", () => {
    compileAndRun(
      {
        'src/site.ts': SITE,
        'base.properties': 'db.port=1\ndb.hosts[0]=a\ndb.hosts[1]=b',
        'live.properties': 'db.hosts[0]=c',
        'beans.xml': beans(`
          <context:property-placeholder location="base.properties, live.properties"/>
          <bean class="ByField"/><bean class="ByConstructor"/><bean class="ByBacking"/>
          <bean class="Settings" abstract="true"/>
          <bean name="/search,/filter" class="Pages"/>`),
      },
      `import { once } from 'node:events';
      import { createServer } from 'node:http';
      import type { AddressInfo } from 'node:net';
      import { Binder, createDispatcher } from 'beanlens/runtime';
      import { Draft, Guest, Settings, Visitor } from './site.js';
      const context = await createContext();
      for (const type of [Visitor, Guest, Draft]) assert.ok(context.types.byClass(type), type.name);
      const { port, hosts } = new Binder(context.environment, context.types).bind('db', Settings);
      assert.deepEqual([port, hosts], [1, ['c']]);

      const server = createServer(createDispatcher(context)).listen(0, '127.0.0.1');
      await once(server, 'listening');
      const get = (path: string) => fetch('http://127.0.0.1:' + (server.address() as AddressInfo).port + path);
      assert.deepEqual(await (await get('/search?page=2&tags=a&tags=b')).json(), { page: 2, tags: ['a', 'b'] });
      assert.deepEqual(await (await get('/filter?fresh=on&other=1')).json(), { fresh: true });
      const refused = await get('/search?page=two');
      assert.equal(refused.status, 400);
      assert.match(await refused.text(), /command.page: "two" is not a number/);
      server.close();
      server.closeAllConnections();`,
    );
  });
});
