import { beans, compileAndRun } from '../../compile/project.js';

const SHOP = `
import { ModelAndView, MultiActionController, type Errors } from 'beanlens/runtime';
export enum Size { Small, Large }
export interface Line { size: Size; count?: number }
export class Money {
  constructor(readonly pence: number) {}
  static fromText(text: string): Money { return new Money(Number(text) * 100); }
}
export class Order {
  lines: Line[] = [];
  tip?: Money;
  private paid = false;
  constructor(readonly wrap: 'paper' | 'box') {}
  isPaid(): boolean { return this.paid; }
}
export class OrderValidator {
  validate(order: Order, errors: Errors<Order>): void {
    if (order.lines.length === 0) errors.reject('empty');
  }
}
export class Pages extends MultiActionController {
  about(): ModelAndView { return this.page(); }
  private page(): ModelAndView { return new ModelAndView('about'); }
}`;

const BEANS = beans(`
  <bean id="messageSource" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="messages"/>
  <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver" p:prefix="/pages/" p:suffix=".eta"/>
  <bean name="/pages,/info" class="shop.Pages">
    <property name="methodNameResolver">
      <bean class="org.springframework.web.servlet.mvc.multiaction.ParameterMethodNameResolver"/>
    </property>
  </bean>
  <bean name="/about" class="org.springframework.web.servlet.mvc.ParameterizableViewController" p:viewName="about"/>
  <bean name="/order" class="com.interface21.web.servlet.mvc.FormController">
    <property name="commandClassName">shop.Order</property>
    <property name="beanName">order</property>
    <property name="formView">form</property>
    <property name="successView">done</property>
    <property name="validator"><bean class="shop.OrderValidator"/></property>
  </bean>`);

describe('a compiled site', () => {
  it('binds and dispatches by the descriptions that the compiler wrote', () => {
    compileAndRun(
      {
        'beans.xml': BEANS,
        'src/shop.ts': SHOP,
        'messages.properties': 'empty=Nothing ordered\ntypeMismatch.size=No size {1}',
        'pages/about.eta': 'About',
        'pages/form.eta': "<%= bind('order').errorMessage %>|<%= bind('order.lines[0].size').errorMessage %>",
        'pages/done.eta': '<%~ JSON.stringify(it.order) %>',
      },
      `import { once } from 'node:events';
      import { createServer } from 'node:http';
      import type { AddressInfo } from 'node:net';
      import { createDispatcher } from 'beanlens/runtime';
      const server = createServer(createDispatcher(await createContext())).listen(0, '127.0.0.1');
      await once(server, 'listening');
      const origin = 'http://127.0.0.1:' + (server.address() as AddressInfo).port;
      const post = async (path: string, form: string) =>
        (await fetch(origin + path, { method: 'POST', body: new URLSearchParams(form) })).text();

      assert.equal(await post('/about', ''), 'About');
      assert.equal(await post('/info', 'action=about'), 'About');
      assert.equal(await post('/pages', 'action=page'), 'Not Found');
      assert.equal(await post('/order', 'wrap=box&lines[0].size=Huge'), 'Nothing ordered|No size Huge');
      assert.deepEqual(JSON.parse(await post('/order', 'wrap=box&lines[0].size=Large&lines[0].count=2&tip=3&paid=on')), {
        wrap: 'box', lines: [{ size: 1, count: 2 }], tip: { pence: 300 }, paid: false,
      });
      server.close();
      server.closeAllConnections();`,
    );
  });
});
