import { expectDiagnostics } from '../../support/check.js';
import { expectInJava } from '../../support/java.js';

const INVOKING = 'class="org.springframework.beans.factory.config.MethodInvokingFactoryBean"';
const file = (path: string, body: string) =>
  `//- ${path}\n<beans xmlns:p="http://www.springframework.org/schema/p" xmlns:util="http://www.springframework.org/schema/util" xmlns:context="http://www.springframework.org/schema/context">${body}</beans>`;

const PARTS = `//- src/parts.ts
export class Pool {
  static open(size: number): Pool { return new Pool(); }
  size!: number;
  next?: Pool;
  describe(): string { return ''; }
}
`;

describe('MethodInvokingFactoryBean', () => {
  it('is checked like a factory method', () => {
    expectDiagnostics(
      PARTS,
      file(
        'beans.xml',
        `<bean id="pool" ${INVOKING} p:staticMethod="Pool.open" p:arguments="1"/>
        <bean id="text" ${INVOKING} p:targetObject-ref="pool" p:targetMethod="describe"/>
        <bean class="Pool" p:size="1" p:next-ref="pool"/>
        <bean class="Pool" p:size="1" p:next-ref="«type-mismatch:text»"/>
        <bean ${INVOKING} p:targetObject-ref="pool" p:targetMethod="«unknown-method:descibe»"/>
        <bean ${INVOKING} p:targetClass="«unknown-class:Poll»" p:targetMethod="open"/>
        <bean ${INVOKING} p:staticMethod="Pool.open" p:arguments="«invalid-value:many»"/>
        <bean id="«constructor-mismatch:bare»" ${INVOKING} p:staticMethod="Pool.open"/>
        <bean id="«invalid-definition:idle»" ${INVOKING} p:targetObject-ref="pool"/>
        <bean ${INVOKING} p:targetObject-ref="pool" p:«unknown-property:targetMetod»="describe"/>
        <util:list id="sizes"><value>1</value></util:list>
        <bean ${INVOKING} p:staticMethod="Pool.open" p:arguments-ref="«not-compilable:sizes»"/>`,
      ),
    );
  });

  it("needs none of Spring's jars", () => {
    const unseen = INVOKING.replace(/"(.*)"/, '"«unchecked-class hint:$1»"');
    expectInJava([
      '//- src/main/java/a/Pool.java\npackage a; public class Pool { void stop() {} public String name() { return ""; } public void setNext(Pool next) {} }',
      file(
        'src/main/resources/beans.xml',
        `<bean id="pool" class="a.Pool"/>
        <bean ${unseen} p:targetObject-ref="pool" p:targetMethod="stop"/>
        <bean ${unseen} p:targetObject="#{@systemProperties}" p:targetMethod="putAll"/>
        <bean ${unseen} p:targetObject-ref="pool" p:targetMethod="«unknown-method:stpo»"/>`,
      ),
    ]);
  });
});

describe('a factory post-processor', () => {
  it('cannot add definitions', () => {
    expectDiagnostics(
      '//- src/p.ts\nexport class AProcessor { postProcessBeanFactory() {} }\nexport class BProcessor { postProcessBeanDefinitionRegistry() {} }',
      file('beans.xml', '<bean class="AProcessor"/><bean id="«not-compilable:b»" class="BProcessor"/>'),
    );
  });
});

describe('overrides', () => {
  it('are checked against beans, properties and types', () => {
    expectDiagnostics(
      PARTS,
      `//- over.properties
pool.size=9
other.size=«invalid-value:many»
pool.«unknown-property:sise»=1
«unknown-bean:poll».size=1
«unknown-bean:pool»=1
«not-compilable:base.size»=1
//- mixed.properties
db.url=ignored
other.«unknown-property:nxt»=1`,
      file(
        'beans.xml',
        `<context:property-override location="over.properties"/>
        <bean class="org.springframework.beans.factory.config.PropertyOverrideConfigurer" p:location="mixed.properties" p:ignoreInvalidKeys="true"/>
        <context:property-override location="«unknown-resource:gone.properties»"/>
        <bean id="base" abstract="true"/>
        <bean id="pool" class="Pool"/>
        <bean id="other" parent="base" class="Pool" p:next-ref="«unknown-bean:nobody»"/>`,
      ),
    );
  });
});
