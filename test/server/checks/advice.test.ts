import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';

const BANK = `
  //- src/bank/parts.ts
  import type { JoinPoint } from 'beanlens/runtime';
  export interface Store { save(item: string): Promise<void> }
  export interface Alike { peek(): number }
  class Base { inherited(): void {} }
  export class Ledger extends Base implements Store {
    onChange = (): void => {};
    post(cents: number, notes?: string[]): boolean { return cents > 0 && !notes; }
    peek(): number { return 0; }
    async save(_item: string): Promise<void> {}
    private hidden(): void {}
  }
  export class Retry { invoke(call: { proceed(): unknown }): unknown { return call.proceed(); } }
  export class Slow { async invoke(call: { proceed(): unknown }): Promise<unknown> { return call.proceed(); } }
  export class Audit {
    note(_call: JoinPoint): void {}
    result(_call: JoinPoint, value: number): void {}
    text(text: string): void {}
    private secret(): void {}
  }
  export abstract class Teller { abstract ledger(): Ledger; abstract clock(): Date; }
  export class Clerk { name = ''; ledger(): Ledger | undefined { return undefined; } of(_id: string): Ledger { throw 0; } }`;
const BEANS = `<bean id="ledger" name="books" class="bank.Ledger"/><bean id="retry" class="bank.Retry"/>
  <bean id="slow" class="bank.Slow"/><bean id="audit" class="bank.Audit"/>`;
const config = (body: string, more = '') => beans(`${BEANS}${more}<aop:config>${body}</aop:config>`);
const advisors = (...pointcuts: string[]) =>
  config(pointcuts.map((pointcut) => `<aop:advisor advice-ref="retry" pointcut="${pointcut}"/>`).join('\n'));

describe('advice', () => {
  it('is quiet about pointcuts that match', () => {
    expectDiagnostics(
      BANK,
      advisors(
        'execution(* bank.Ledger.po*(..))',
        'execution(public boolean post(number, string[]))',
        'execution(* *(number, ..)) &amp;&amp; !bean(audit)',
        'execution(Promise bank.Store.*(*))',
        'execution(* bank.Store+.peek())',
        'execution(* bank..*.peek()) or bean(nothing)',
        'execution(* *..Led*.onChange())',
        'execution(void bank.Base.inherited())',
        'execution(* ./src/bank/parts#Ledger.peek())',
        'execution((number or string) (bank.Ledger or bank.Audit).*())',
        'not within(bank.Audit) and within(bank..*)',
        'bean(book*)',
      ),
    );
  });

  it('warns of those that match nothing', () => {
    const empty = [
      'execution(* bank.Ledger.pst*(..))',
      'execution(* bank.Ledger.inherited())',
      'execution(* bank.Store.peek())',
      'execution(* bank.Alike.peek())',
      'execution(* hidden())',
      'execution(string peek())',
      'execution(* post(string, ..))',
      'execution(* invoke(..)) and bean(retry)',
      'within(shop..*)',
      'bean(ledgers)',
    ];
    const found = expectDiagnostics(
      BANK,
      advisors(
        ...empty.map((text) => `«empty-pointcut:${text}»`),
        'bean(ledger) or within(«empty-pointcut:bank.Ledgr»)',
      ),
    );
    expectMessages(found, "Did you mean 'bank.Ledger'?", "'bank.Ledger' only inherits 'inherited'");
  });

  it('leaves a pointcut alone where beans are unseen, and closes the context otherwise', () => {
    const advisor = '<aop:advisor advice-ref="retry" pointcut="execution(* query(..))"/>';
    expectDiagnostics(
      BANK,
      config(advisor, '<bean class="«unchecked-class:absent#Pool»"/>').replace(
        '//- beans',
        '//- package.json\n{ "dependencies": { "absent": "1" } }\n//- beans',
      ),
    );
    expectDiagnostics(BANK, config('', '<bean class="bank.Ledger" depends-on="«unknown-bean:elsewhere»"/>'));
  });

  it('reports malformed pointcuts, and hints at what is not modelled', () => {
    const found = expectDiagnostics(
      BANK,
      advisors(
        'execution(«syntax:bank.Ledger.*»(..))',
        'execution(* *(..«syntax:)»',
        '«syntax:exection»(* *(..))',
        'bean(ledger) «syntax:AND bean(audit)»',
        'bean(ledger) &amp;&amp; «not-compilable:args(x)»',
        '«not-compilable:@annotation(bank.Timed)»',
        'execution(* *(..) «not-compilable:throws Error»)',
      ),
    );
    expectMessages(found, 'a return type', "Did you mean 'execution'?");
  });

  it('checks references, methods and their parameters', () => {
    expectDiagnostics(
      BANK,
      config(
        `<aop:pointcut id="all" expression="bean(ledger)"/>
        <aop:advisor advice-ref="«unknown-bean:retyr»" pointcut-ref="«unknown-bean:al»"/>
        <aop:advisor advice-ref="«type-mismatch:audit»" pointcut-ref="«type-mismatch:ledger»"/>
        <aop:advisor advice-ref="«type-mismatch:all»" pointcut-ref="all"/>
        <aop:advisor advice-ref="«type-mismatch:slow»" pointcut-ref="all"/>
        <aop:advisor advice-ref="slow" pointcut="execution(* save(..))"/>
        <aop:aspect ref="«unknown-bean:auditor»"><aop:before method="any" pointcut-ref="all"/></aop:aspect>
        <aop:aspect ref="audit">
          <aop:before method="note" pointcut-ref="all"/>
          <aop:after-returning method="result" returning="value" pointcut-ref="all"/>
          <aop:after-returning method="result" returning="r" arg-names="r" pointcut-ref="all"/>
          <aop:before method="«unknown-method:nte»" pointcut-ref="all"/>
          <aop:before method="«unknown-method:secret»" pointcut-ref="all"/>
          <aop:before method="«unknown-method:result»" pointcut-ref="all"/>
          <aop:before method="«type-mismatch:text»" pointcut-ref="all"/>
          <aop:after-returning method="result" returning="«unknown-method:valeu»" pointcut-ref="all"/>
          <aop:after-throwing method="text" throwing="«not-compilable:text»" pointcut-ref="all"/>
        </aop:aspect>`,
        '<util:list id="list"><ref bean="«not-compilable:all»"/></util:list>',
      ),
    );
  });

  it('validates the elements', () => {
    expectDiagnostics(
      BANK,
      config(
        `<«invalid-definition:aop:advisor» advice-ref="retry"/>
        <aop:advisor «invalid-definition:advice-rf»="retry" pointcut="bean(ledger)"/>
        <aop:advisor advice-ref="retry" pointcut="bean(ledger)" order="«invalid-definition:first»"/>
        <«invalid-definition:aop:adviser»/>
        <«invalid-definition:aop:before» method="note" pointcut="bean(ledger)"/>
        <«invalid-definition:aop:pointcut» expression="bean(ledger)"/>`,
        '<«not-compilable:tx:annotation-driven»/>',
      ),
    );
  });
});

describe('a lookup method', () => {
  it('must exist, fit its bean and leave nothing abstract', () => {
    expectDiagnostics(
      BANK,
      beans(`${BEANS}
        <bean id="«abstract-class:half»" class="bank.Teller"><lookup-method name="ledger" bean="ledger"/></bean>
        <bean class="bank.Teller"><lookup-method name="ledger"/><lookup-method name="«unknown-bean:clock»"/></bean>
        <bean class="bank.Clerk"><lookup-method name="ledger" bean="«type-mismatch:audit»"/></bean>
        <bean class="bank.Clerk"><lookup-method name="ledger" bean="«unknown-bean:ledgr»"/></bean>
        <bean class="bank.Clerk"><lookup-method name="«unknown-method:legder»" bean="ledger"/></bean>
        <bean class="bank.Clerk"><lookup-method name="«unknown-method:name»" bean="ledger"/></bean>
        <bean class="bank.Clerk"><lookup-method name="«not-compilable:of»" bean="ledger"/></bean>`),
    );
  });
});

describe('a ProxyFactoryBean', () => {
  it('has a target, which fits its interfaces and gives it its type', () => {
    const proxy = 'class="org.springframework.aop.framework.ProxyFactoryBean"';
    expectDiagnostics(
      BANK,
      beans(`${BEANS}
        <bean id="a" ${proxy} p:targetName="ledger" p:proxyInterfaces="bank.Store, bank.Alike"/>
        <bean id="b" ${proxy} p:targetName="audit" p:proxyInterfaces="«type-mismatch:bank.Store», «unknown-class:bank.Stor»"/>
        <bean id="c" ${proxy} p:targetName="«unknown-bean:legder»"/>
        <bean id="«missing-property:d»" ${proxy}/>
        <bean class="bank.Clerk"><lookup-method name="ledger" bean="a"/></bean>
        <bean class="bank.Clerk"><lookup-method name="ledger" bean="«type-mismatch:b»"/></bean>`),
    );
  });
});
