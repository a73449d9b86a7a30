import { beans } from '../../support/beans.js';
import { expectInJava } from '../../support/java.js';

const SHOP = `
  //- src/main/java/shop/Store.java
  package shop;
  public interface Store<T> { void save(T item); }
  //- src/main/java/shop/Orders.java
  package shop;
  public class Orders implements Store<String> {
    public void save(String item) {}
    public int count(long[] days, String... tags) { return 0; }
    protected void tidy() {}
    private void hidden() {}
    public static class Archive { public void pack() {} }
  }
  //- src/main/java/shop/Audit.java
  package shop;
  public class Audit {
    void note() {}
    public void item(Object call, String item) {}
    public void failed(Exception error) {}
  }
  //- src/main/java/shop/Till.java
  package shop;
  public abstract class Till {
    protected abstract Orders orders();
    public abstract void other();
  }`;
const BEANS = `<bean id="orders" class="shop.Orders"/><bean class="shop.Orders$Archive"/><bean id="audit" class="shop.Audit"/>`;
const aspect = (body: string) => `<aop:config><aop:aspect ref="audit">${body}</aop:aspect></aop:config>`;
const before = (...pointcuts: string[]) =>
  aspect(pointcuts.map((pointcut) => `<aop:before method="note" pointcut="${pointcut}"/>`).join('\n'));

describe('advice in Java', () => {
  it('matches as AspectJ does, and never faults a designator that is not modelled', () => {
    expectInJava([
      SHOP,
      beans(
        BEANS +
          before(
            'execution(* shop.Store.save(..))',
            'execution(void save(String))',
            'execution(int shop.Store+.*(long[], java.lang.String...))',
            'execution(protected * *())',
            'within(shop.Orders) and execution(* pack())',
            'execution(* shop.Orders.Archive.*(..))',
            '@annotation(shop.Timed) or target(shop.Store) or shop.Pointcuts.service()',
            'execution(@shop.Timed * *(..) throws java.io.IOException)',
            'execution(java.util.List&lt;String> *(..)) or args(..)',
            '«empty-pointcut warning:execution(* shop.Store.count(..))»',
            '«empty-pointcut warning:execution(* hidden())»',
            '«empty-pointcut warning:execution(public * tidy()) and args()»',
            'bean(orders)«syntax warning:)»',
            'execution(«syntax:shop.Orders.*»(..))',
          ),
      ),
    ]);
  });

  it('lets a bean have an interface that is introduced', () => {
    expectInJava([
      SHOP,
      `//- src/main/java/shop/Desk.java
      package shop;
      public class Desk { public void setStore(Store store) {} public void setOrders(Orders orders) {} }`,
      beans(`${BEANS}<bean class="shop.Desk" p:store-ref="audit" p:orders-ref="«type-mismatch:audit»"/>
        ${aspect('<aop:declare-parents types-matching="shop.Audit" implement-interface="shop.Store" default-impl="shop.Orders"/>')}`),
    ]);
  });

  it('checks references and methods, and lookup methods', () => {
    expectInJava([
      SHOP,
      beans(`${BEANS}
        <bean id="manager" class="«unchecked-class hint:org.example.Manager»"/>
        <bean class="shop.Till"><lookup-method name="orders" bean="orders"/></bean>
        <bean class="shop.Till"><lookup-method name="«unknown-method:order»" bean="orders"/></bean>
        <bean class="shop.Till"><lookup-method name="orders" bean="«type-mismatch:audit»"/></bean>
        <tx:annotation-driven transaction-manager="«unknown-bean warning:txManager»"/>
        <tx:advice id="«unknown-bean warning:plain»"/>
        <tx:advice id="tx" transaction-manager="manager"><tx:attributes>
          <tx:method name="get*" read-only="true" propagation="«invalid-definition:REQUIRE»"/>
        </tx:attributes></tx:advice>
        <aop:config>
          <aop:advisor advice-ref="tx" pointcut="execution(* maybe(..))"/>
          <aop:advisor advice-ref="tx" pointcut-ref="manager"/>
          <aop:advisor advice-ref="tx" pointcut-ref="«type-mismatch:orders»"/>
        </aop:config>
        ${aspect(`
          <aop:before method="item" pointcut="execution(* save(..)) and args(item)"/>
          <aop:before method="note()" pointcut="«empty-pointcut warning:execution(* shop.Orders.svae(..))»"/>
          <aop:before method="«unknown-method:nte»" pointcut="bean(orders)"/>
          <aop:after-throwing method="failed" throwing="error" pointcut="bean(orders)"/>
          <aop:after-throwing method="failed" throwing="«unknown-method warning:ex»" pointcut="bean(orders)"/>`)}`),
    ]);
  });
});
