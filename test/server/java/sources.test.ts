import assert from 'node:assert/strict';
import { beans } from '../../support/beans.js';
import { layFixture, parseFixture } from '../../support/fixture.js';
import { checkJava, expectInJava, JAVA_PROJECT, WITHOUT_JDK } from '../../support/java.js';

const P = 'xmlns:p="http://www.springframework.org/schema/p"';

describe('Java sources', () => {
  it('prove a miss as far as the ancestors of a class are in sight', () => {
    const diagnostics = expectInJava(`
      //- src/shop/Plain.java
      package shop; public class Plain { public void setPageSize(int size) {} }
      //- src/shop/Aware.java
      package shop; public class Aware implements com.vendor.Aware { public void setPageSize(int size) {} }
      //- src/shop/Dao.java
      package shop;
      public class Dao extends com.vendor.Support {
        public void setPageSize(int size) {} public void setMinRows(int rows) {} public void setHost(String host) {}
        public String getTable() { return ""; } void start() {}
      }
      //- beans.xml
      <beans ${P}>
        <bean class="shop.Plain"><property name="«unknown-property:colour»" value="1"/></bean>
        <bean class="shop.Aware" init-method="«unknown-method warning:go»"><property name="«unknown-property warning:colour»" value="1"/></bean>
        <bean class="shop.Dao" init-method="«unknown-method warning:strat»"><property name="«unknown-property warning:pageSzie»" value="1"/></bean>
        <bean class="shop.Dao" init-method="afterPropertiesSet" p:colour="1" p:table="t" p:port="1" p:minRows="1" p:maxRows="2"/>
        <bean class="shop.Plain" scope="prototype" destroy-method="«unknown-method warning:stop»"/>
        <bean class="«unknown-class warning:shop.Doa»"/>
        <bean class="«unknown-class warning:shpo.Dao»"/>
        <bean class="«unknown-class:shop.Dao$Row»"/>
        <bean class="«unchecked-class hint:shop.Generated»" p:anything="1"/>
        <bean class="«unchecked-class hint:com.vendor.Pool»" p:anything="1"/>
      </beans>
    `);
    assert.deepEqual(
      diagnostics.flatMap(({ suggestion }) => suggestion ?? []),
      ['start', 'pageSize', 'shop.Dao', 'shop.Dao'],
    );
  });

  it('resolve names as javac does', () => {
    expectInJava(`
      //- src/shop/Till.java
      package shop;
      import bank.*;
      import bank.cards.Mode;
      import static bank.Bank.Level;
      public class Till<Rate> extends Base {
        public void setMode(Mode mode) {}
        public void setKind(Kind kind) {}
        public void setTier(Tier tier) {}
        public void setLevel(Level level) {}
        public void setRate(Rate rate) {}
        public void setFee(Fee fee) {}
        public void setNested(bank.Bank.Level level) {}
        public void setHidden(Hidden hidden) {}
      }
      //- src/shop/Base.java
      package shop; public class Base { public enum Kind { INHERITED } } enum Hidden { BESIDE }
      //- src/shop/Mode.java
      package shop; public enum Mode { PACKAGE }
      //- src/shop/Kind.java
      package shop; public enum Kind { PACKAGE }
      //- src/shop/Tier.java
      package shop; public enum Tier { PACKAGE }
      //- src/shop/Rate.java
      package shop; public enum Rate { PACKAGE }
      //- src/bank/Tier.java
      package bank; public enum Tier { WILDCARD }
      //- src/bank/Fee.java
      package bank; public enum Fee { WILDCARD }
      //- src/bank/Bank.java
      package bank; public class Bank { public enum Level { STATIC } }
      //- elsewhere/Mode.java
      package bank.cards; public enum Mode { SINGLE }
      //- beans.xml
      <beans ${P}>
        <bean class="shop.Till" p:mode="SINGLE" p:kind="INHERITED" p:tier="PACKAGE" p:level="STATIC" p:rate="any"
              p:fee="WILDCARD" p:nested="STATIC" p:hidden="BESIDE"/>
        <bean class="shop.Till" p:mode="«invalid-value:PACKAGE»" p:kind="«invalid-value:PACKAGE»" p:tier="«invalid-value:WILDCARD»"
              p:level="«invalid-value:X»" p:fee="«invalid-value:X»" p:nested="«invalid-value:X»" p:hidden="«invalid-value:X»"/>
      </beans>
    `);
  });

  it("take the nearest module's of two classes, and trust neither of two that are as near", () => {
    expectInJava(`
      //- a/pom.xml
      <project/>
      //- a/src/main/java/shop/Till.java
      package shop; public class Till { public void setAlpha(int a) {} }
      //- a/src/main/resources/a.xml
      <beans><bean class="shop.Till"><property name="alpha" value="1"/><property name="«unknown-property:beta»" value="1"/></bean></beans>
      //- b/pom.xml
      <project/>
      //- b/src/main/java/shop/Till.java
      package shop; public class Till { public void setBeta(int b) {} }
      //- b/src/main/resources/b.xml
      <beans><bean class="shop.Till"><property name="beta" value="1"/></bean></beans>
      //- b/src/test/java/shop/Stub.java
      package shop; public class Stub {}
      //- a/src/test/java/shop/Stubs.java
      package shop; class Stub { public void setOwn(int own) {} }
      //- a/src/test/resources/test.xml
      <beans><bean class="shop.Stub"><property name="own" value="«invalid-value:x»"/></bean></beans>
      //- c/pom.xml
      <project/>
      //- c/src/main/resources/c.xml
      <beans><bean class="«unchecked-class hint:shop.Till»"><property name="beta" value="1"/></bean></beans>
    `);
  });

  it("have Lombok's members", () => {
    expectInJava(`
      //- src/shop/Limits.java
      package shop;
      import lombok.*;
      import lombok.experimental.Accessors;
      @Data public class Limits {
        private final String name;
        private final int fixed = 1;
        @NonNull private Integer least;
        private boolean isStrict;
        private static int shared;
        @Setter(AccessLevel.NONE) private int secret;
        @Accessors(fluent = true) private int fluent;
        @Accessors(prefix = "m") private int mCount;
        @Value public static class Range { int from; int to; }
        @AllArgsConstructor(staticName = "of") public static class Pair { int a; }
        @Builder @NoArgsConstructor @AllArgsConstructor public static class Built { @Setter int a; int b; }
        public static class Open { @lombok.experimental.Delegate Limits inner; }
      }
      //- src/shop/Impostor.java
      package shop; import other.Data; import lombok.*; @Data public class Impostor { int a; }
      //- beans.xml
      <beans ${P} xmlns:c="http://www.springframework.org/schema/c">
        <bean id="limits" class="shop.Limits" c:name="a" c:least="1" p:least="2" p:strict="yes" p:count="«invalid-value:x»"/>
        <bean parent="limits" p:«readonly-property:name»="b" p:«readonly-property:secret»="1" p:«unknown-property:shared»="1" p:«unknown-property:fluent»="1"/>
        <bean class="shop.Limits$Range" c:from="1" c:to="2" p:«readonly-property:to»="3"/>
        <bean class="shop.Limits$Pair" factory-method="of" c:a="«invalid-value:x»"/>
        <bean class="shop.Limits$Built" p:a="1" p:«unknown-property:b»="1"/>
        <bean class="shop.Limits$Built" factory-method="builder"/>
        <bean class="shop.Limits$Open" p:least="1"/>
        <bean class="shop.Impostor" p:«unknown-property:a»="1"/>
      </beans>
    `);
  });

  it('prove nothing where another language, a build step or a syntax error has a say', () => {
    const diagnostics = expectInJava(`
      //- src/shop/Till.java
      package shop; public class Till {}
      //- src/shop/Tills.kt
      package shop; class Tills; class Tilt
      //- src/shop/Tile.groovy
      package shop; class Tile {}
      //- src/shop/Half.java
      package shop; public abstract class Half { public void setSize(int size) {} public void setSi(
      //- src/shop/Child.java
      package shop; public class Child extends Half {}
      //- src/shop/Described.java
      package shop; public class Described {}
      //- src/shop/DescribedBeanInfo.java
      package shop; public class DescribedBeanInfo {}
      //- src/shop/Woven.java
      package shop; public class Woven {}
      //- src/shop/Woven_Roo_JavaBean.aj
      package shop; privileged aspect Woven_Roo_JavaBean {}
      //- src/shop/Loop.java
      package shop; public class Loop extends Loop.Inner { static class Inner extends Loop {} }
      //- beans.xml
      <beans ${P}>
        <bean class="«unchecked-class hint:shop.Tills»"/> <bean class="«unchecked-class hint:shop.Tilt»"/> <bean class="«unchecked-class hint:shop.Tile»"/>
        <bean class="«unchecked-class hint:shop.Half»" p:size="x" p:szie="1"><constructor-arg value="1"/></bean>
        <bean class="shop.Child" p:size="x" p:szie="1"/>
        <bean class="shop.Described" p:any="1"/> <bean class="shop.Woven" p:any="1"/> <bean class="shop.Loop"/>
      </beans>
    `);
    assert.deepEqual(
      diagnostics.map(({ message }) => /Kotlin|Groovy|syntax error/.exec(message)?.[0]),
      ['Kotlin', 'Kotlin', 'Groovy', 'syntax error'],
    );
  });

  it('judge an abstract bean through its children only', () => {
    expectInJava(`
      //- src/shop/Base.java
      package shop; public abstract class Base { public static class Till extends Base { public void setSize(int size) {} } }
      //- beans.xml
      <beans ${P}>
        <bean id="unused" abstract="true" class="shop.Base" init-method="go" p:whatever="1"/>
        <bean id="template" abstract="true" class="shop.Base" p:size="1" p:«unknown-property:colour»="red"/>
        <bean parent="template" class="shop.Base$Till"/>
      </beans>
    `);
  });

  it('stay quiet where Spring makes something else of a definition', () => {
    expectInJava(`
      //- src/shop/Parts.java
      package shop;
      import org.springframework.beans.factory.FactoryBean;
      import org.springframework.beans.factory.annotation.*;
      public class Parts {
        public static final int MOST = 1;
        public static class Better extends Parts {}
        public static class User { public User(Better better, Maker maker) {} public void setBetter(Better better) {} }
        public static class Swapper { public void setBeanName(String name) {} public void postProcessBeanFactory(Object factory) {} }
        public static class Maker implements FactoryBean<Parts> { public Parts getObject() { return null; } public void setOther(Parts other) {} }
        @org.aspectj.lang.annotation.Aspect public static class Audit { public java.util.Set<Swapper> getAll() { return null; } }
        public static class Script implements org.springframework.scripting.ScriptFactory {}
        public static abstract class Finder { public abstract Parts find(); }
        public static abstract class Marked { @Autowired Marked(Parts parts) {} Marked(int a, int b) {} @Lookup abstract Parts find(); }
      }
      //- beans.xml
      <beans ${P} xmlns:util="http://www.springframework.org/schema/util">
        <bean id="swapped" class="shop.Parts"/> <bean id="kept" class="shop.Parts"/> <bean id="unseen" class="«unchecked-class hint:a.B»"/>
        <bean class="shop.Parts$Swapper" p:beanName="swapped"/>
        <bean class="shop.Parts$User" autowire="constructor" p:better-ref="swapped"/>
        <bean class="shop.Parts$User" autowire="constructor" p:better-ref="«type-mismatch:kept»"/>
        <bean class="shop.Parts$User"><constructor-arg ref="unseen"/><constructor-arg><bean class="shop.Parts$Better"/></constructor-arg></bean>
        <bean id="maker" class="shop.Parts$Maker" p:other-ref="maker"/>
        <bean class="shop.Parts$Script" init-method="go" p:message="hello"/>
        <bean id="finder" abstract="true"><lookup-method name="find" bean="kept"/></bean> <bean parent="finder" class="shop.Parts$Finder"/>
        <bean class="shop.Parts$Marked"/>
        <bean class="shop.Parts$Audit" factory-method="aspectOf"><property name="all[0].beanName" value="a"/></bean>
        <util:constant static-field="shop.Parts.
          MOST"/>
      </beans>
    `);
  });

  it('check the beans of a views file', () => {
    expectInJava(`
      //- src/shop/Page.java
      package shop; public class Page { public void setUrl(String url) {} public void setCache(int seconds) {} }
      //- views.properties
      home.class=shop.Page
      home.url=/home.jsp
      home.cache=«invalid-value:long»
      home.«unknown-property:ulr»=/
    `);
  });

  it("leave conversions to Spring Boot's service", () => {
    expectInJava(`
      //- pom.xml
      <project><parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId></parent></project>
      //- src/shop/Till.java
      package shop;
      public class Till {
        public enum Mode { CASH_ONLY }
        public Till(Till other) {}
        public void setNext(Till next) {} public void setMode(Mode mode) {} public void setSize(int size) {}
      }
      //- beans.xml
      <beans ${P}><bean class="shop.Till" p:next="x" p:mode="cash-only" p:size="«invalid-value warning:x»"/></beans>
    `);
  });

  it('are read only where a bean leads to them', () => {
    const unnamed = ['shop/Other', 'shop/more/Till', 'copy/shop/Till', 'bank/Base'].map(
      (name) => `//- src/main/java/${name}.java\nclass X {}\n`,
    );
    const folder = layFixture(
      parseFixture(
        JAVA_PROJECT,
        ...unnamed,
        `
        //- src/main/java/shop/Till.java
        package shop; public class Till extends Base { public void setName(String name) {} public void setOther(Other other) {} }
        //- src/main/java/shop/Base.java
        package shop; public class Base {}
        //- beans.xml
        <beans ${P}><bean class="shop.Till" p:name="a"/></beans>
      `,
      ),
    );
    const read = new Set<string>();
    const readFile = (path: string, most: number) => (
      read.add(path.slice(folder.length)),
      WITHOUT_JDK.readFile(path, most)
    );
    assert.deepEqual(checkJava(folder, { ...WITHOUT_JDK, readFile }), []);
    assert.deepEqual(
      [...read].filter((path) => path.endsWith('.java')),
      ['/src/main/java/shop/Till.java', '/src/main/java/shop/Base.java'],
    );
  });

  it('are not autowired with what the container gives them itself', () => {
    expectInJava(`
      //- src/org/springframework/beans/factory/BeanFactory.java
      package org.springframework.beans.factory; public interface BeanFactory {}
      //- src/org/springframework/context/MessageSource.java
      package org.springframework.context; public interface MessageSource {}
      //- src/org/springframework/context/MessageSourceAware.java
      package org.springframework.context; public interface MessageSourceAware {}
      //- src/shop/Parts.java
      package shop;
      import org.springframework.beans.factory.*;
      import org.springframework.context.*;
      class Both implements BeanFactory, MessageSource {}
      class Base implements MessageSourceAware { public void setMessageSource(MessageSource source) {} }
      class Aware extends Base { public void setBeanFactory(BeanFactory factory) {} }
      class Made { Made(BeanFactory factory) {} }
      class Unaware { public void setMessageSource(MessageSource source) {} }
      //- beans.xml
      <beans>
        <bean id="one" class="shop.Both"/><bean id="two" class="shop.Both"/>
        <bean class="shop.Aware" autowire="byType"/>
        <bean class="shop.Made" autowire="constructor"/>
        <bean id="«ambiguous-autowire warning:unaware»" class="shop.Unaware" autowire="byType"/>
      </beans>`);
  });

  it("give a configurer's 'properties-ref' only what converts to Properties", () => {
    expectInJava([
      '//- src/shop/Plain.java\npackage shop; public class Plain {}',
      '//- src/shop/Values.java\npackage shop; public class Values extends java.util.Properties {}',
      beans(`
        <bean id="plain" class="shop.Plain"/> <bean id="own" class="shop.Values"/> <bean id="hash" class="java.util.HashMap"/>
        <util:properties id="props"/> <util:map id="map"><entry key="a" value="1"/></util:map>
        ${['own', 'hash', 'props', 'map', '«type-mismatch:plain»']
          .map((name) => `<context:property-placeholder properties-ref="${name}"/>`)
          .join('\n')}`),
    ]);
  });
});
