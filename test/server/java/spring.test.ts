import assert from 'node:assert/strict';
import { expectInJava, VERDICT_FILES, verdictsOn, WITHOUT_JDK } from '../../support/java.js';

describe("Java's rules, against Spring's recorded verdicts", () => {
  for (const file of VERDICT_FILES) {
    it(`flag once each bean of ${file} that Spring cannot make, and no other`, () => {
      const { flagged, failing } = verdictsOn(file, WITHOUT_JDK);
      assert.notEqual(failing.length, 0);
      assert.deepEqual(flagged, failing);
    });
  }
});

describe('names and types that only Spring on a JVM knows', () => {
  const SHOP = `
    //- src/main/java/shop/Shop.java
    package shop;
    public class Shop {
      public Shop() {}
      public Shop(Stock stock) {}
      public static CharSequence code() { return "5"; }
      public void setSize(int size) {}
      public void setName(String name) {}
      public void setTargetName(String name) {}
      public void setLock(Lock lock) {}
      public void setStock(Stock stock) {}
    }
    //- src/main/java/shop/Lock.java
    package shop;
    public interface Lock {}
    //- src/main/java/shop/Stock.java
    package shop;
    @lombok.With @lombok.Builder public class Stock { int count; Stock() {} }
    //- src/main/java/org/springframework/aop/framework/ProxyFactoryBean.java
    package org.springframework.aop.framework;
    public class ProxyFactoryBean implements org.springframework.beans.factory.FactoryBean<Object> {
      public Object getObject() { return null; }
      public void setTarget(Object target) {}
      public void setInterceptorNames(String... names) {}
    }
    //- src/main/resources/shop.properties
  `;
  const expectBeans = (body: string) =>
    expectInJava([
      SHOP,
      `//- src/main/resources/beans.xml
      <beans xmlns:p="http://www.springframework.org/schema/p" xmlns:util="http://www.springframework.org/schema/util"
        xmlns:context="http://www.springframework.org/schema/context"><bean id="stock" class="shop.Stock"/>${body}</beans>`,
    ]);

  it("lets a proxy have further interfaces, and checks its interceptors' names", () => {
    expectBeans(`
      <bean id="proxy" class="org.springframework.aop.framework.ProxyFactoryBean" p:target-ref="stock"
        p:interceptorNames="stock,global*,«unknown-bean warning:stcok»"/>
      <bean class="shop.Shop" p:lock-ref="proxy" p:stock-ref="proxy" p:targetName="anything"/>
      <bean class="shop.Shop" p:size-ref="«type-mismatch:proxy»" p:lock-ref="«type-mismatch:stock»"/>`);
  });

  it('takes what may be a string for text, and knows what Lombok adds', () => {
    expectBeans(`
      <bean id="code" class="shop.Shop" factory-method="code"/><bean class="shop.Shop" p:size-ref="code"/>
      <bean factory-bean="stock" factory-method="withCount"><constructor-arg value="2"/></bean>
      <bean class="«unchecked-class hint:shop.Stock$StockBuilder»"/>`);
  });

  it('knows the system properties, and the target of a scoped proxy', () => {
    expectBeans(`
      <context:property-placeholder location="classpath:shop.properties"/>
      <bean class="shop.Shop" p:name="\${user.home}\${java.io.tmpdir}\${«unknown-placeholder warning:user.email»}" p:stock-ref="scopedTarget.stock"/>`);
  });

  it('flags a slip in a scope, and in an attribute that names a class', () => {
    expectBeans(`
      <bean class="shop.Shop" scope="«invalid-definition warning:protoype»"/><bean class="shop.Shop" scope="conversation"/>
      <bean class="shop.Shop"><constructor-arg type="«unknown-class warning:shop.Stokc»" ref="stock"/></bean>
      <bean class="shop.Shop"><constructor-arg type="Stock" ref="stock"/></bean>
      <util:list id="all" list-class="«unknown-class warning:shop.Stokc»"/><util:map id="some" map-class="java.util.HashMap"/>`);
  });
});
