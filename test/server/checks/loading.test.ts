import assert from 'node:assert/strict';
import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';

const MILL = `
//- src/mill.ts
export class Stone { label = ''; open() {} }
export class Wheel { spokes = 0; }
export class Mill { stone?: Stone; stones: Stone[] = []; tags: string[] = []; ports: number[] = []; }
`;
const LIST_FACTORY = 'org.springframework.beans.factory.config.ListFactoryBean';

describe('loading', () => {
  it('reports imports that cannot work, and no others', () => {
    const found = expectDiagnostics(
      MILL,
      beans(`
        <import resource="«unknown-resource:pom-like.xml»"/>
        <import resource="plugins/*.xml"/>
        <import resource="env-\${stage:dev}.xml"/>
        <import resource="«unknown-resource:env-\${stage:test}.xml»"/>
        <import resource="«unknown-resource:gone-\${stage:dev}.xml»"/>
        <import resource="classpath:@acme/core/beans.xml"/>
        <import resource="ring.xml"/>
        <beans profile="dev"><import resource="sometimes.xml"/></beans>
        <bean class="mill.Mill" p:stone-ref="staged"/><bean class="mill.Mill" p:stone-ref="«type-mismatch:cache»"/>`),
      '//- pom-like.xml\n<project/>',
      '//- node_modules/@acme/core/beans.xml\n<beans><bean id="cache" class="Map"/></beans>',
      beans('<bean id="staged" class="mill.Stone"/>', 'env-dev.xml'),
      beans('<bean id="staged" class="mill.Stone"/>', 'env-live.xml'),
      beans('<import resource="«circular-reference:beans.xml»"/>', 'ring.xml'),
      beans('<beans profile="!dev"><import resource="beans.xml"/></beans>', 'sometimes.xml'),
    );
    expectMessages(found, 'beans.xml → ring.xml → beans.xml', 'not XML whose root is <beans>', "'env-test.xml'");
  });

  it('finds references between profiles that exclude each other', () => {
    const found = expectDiagnostics(
      MILL,
      beans(`
        <bean id="any" class="mill.Mill" p:stone-ref="live"/>
        <bean id="replaced" class="mill.Mill" p:stone-ref="either"/>
        <beans profile="live">
          <import resource="live.xml"/>
          <alias name="rough" alias="liveName"/>
          <bean id="either" class="mill.Wheel"/><bean id="replaced" class="mill.Mill"/>
        </beans>
        <beans profile="!live">
          <bean id="either" class="mill.Stone"/>
          <bean class="mill.Mill" p:stone-ref="«unknown-bean:live»"/>
          <bean class="mill.Mill" p:stone-ref="«unknown-bean:liveName»"/>
          <bean parent="«unknown-bean:live»"/>
        </beans>
        <beans profile="default"><bean class="mill.Mill" p:stone-ref="«unknown-bean:live»"/></beans>
        <beans profile="test"><bean class="mill.Mill" p:stone-ref="live"/></beans>
        <beans profile="«invalid-definition:a &amp;»"/>
        <bean id="rough" class="mill.Stone"/>`),
      beans('<bean id="live" class="mill.Stone"/>', 'live.xml'),
    );
    expectMessages(found, "'live' exists only under 'live'");
    const severities = found.filter(({ code }) => code === 'unknown-bean').map(({ severity }) => severity);
    assert.deepEqual(severities, ['error', 'error', 'error', 'warning']);
  });

  it("looks beyond a file's own bean of the default profile", () => {
    expectDiagnostics(
      MILL,
      beans(`
        <beans profile="default"><bean id="stone" class="mill.Stone"/></beans>
        <beans profile="live"><bean class="mill.Mill" p:stone-ref="stone"/></beans>`),
      beans('<bean id="stone" class="mill.Stone"/>', 'other.xml'),
    );
  });

  it('checks a bean against the parent, and the list, of each profile', () => {
    expectDiagnostics(
      MILL,
      beans(`
        <bean id="child" parent="base" p:«unknown-property:label»="x"/>
        <bean class="mill.Mill" p:ports-ref="«invalid-value:ports»"/>
        <beans profile="dev">
          <bean id="base" class="mill.Stone" abstract="true"/><bean parent="base" p:label="dev"/>
          <util:list id="ports"><value>1</value></util:list>
          <bean class="mill.Mill" p:stone-ref="child"/>
        </beans>
        <beans profile="live">
          <bean id="base" class="mill.Wheel" abstract="true"/><bean parent="base" p:spokes="3"/>
          <util:list id="ports"><value>one</value></util:list>
          <bean class="mill.Mill" p:stone-ref="«type-mismatch:child»"/>
        </beans>`),
    );
  });

  it('merges only collections of one kind, also those of a collection bean', () => {
    expectDiagnostics(
      MILL,
      beans(`
        <util:list id="words"><value>x</value></util:list>
        <bean id="byList" class="mill.Mill" p:ports="1"><property name="tags"><list/></property></bean>
        <bean parent="byList"><property name="tags"><array merge="true"/></property></bean>
        <bean parent="byList"><property name="tags">«invalid-definition:<set» merge="true"/></property></bean>
        <bean parent="byList"><property name="ports">«invalid-definition:<list» merge="true"/></property></bean>
        <bean id="more" parent="words" p:«unknown-property:sorceList»="1"/>
        <bean id="stones" class="${LIST_FACTORY}"><property name="sourceList"><list><ref bean="stone"/></list></property></bean>
        <bean id="mixed" parent="stones"><property name="sourceList"><list merge="true"><ref bean="wheel"/></list></property></bean>
        <bean id="stone" class="mill.Stone"/><bean id="wheel" class="mill.Wheel"/>
        <bean class="mill.Mill" p:stones-ref="stones" p:tags-ref="more"/>
        <bean class="mill.Mill" p:stones-ref="«type-mismatch:mixed»" p:ports-ref="«invalid-value:more»"/>`),
    );
  });

  it('validates the elements of util: and context:', () => {
    expectDiagnostics(
      MILL,
      beans(`
        <context:property-placeholder «invalid-definition:ignore-unresolveable»="true" order="«invalid-definition:first»"/>
        <context:property-placeholder system-properties-mode="«invalid-definition:never»" trim-values="\${T:true}"/>
        <context:property-placeholder local-override="«invalid-definition:maybe»" properties-ref="words"/>
        <«invalid-definition:context:property-placeholdr»/>
        <util:list id="a" «invalid-definition:list-clas»="x"/>
        <util:list id="b">«invalid-definition:x, y»</util:list>
        <util:properties id="words" file-encoding="«invalid-definition:utf-9»"/>`),
    );
  });

  it('warns of what web.xml and the settings name in vain', () => {
    const servlet = (name: string, className = 'org.springframework.web.servlet.DispatcherServlet') =>
      `<servlet><servlet-name>${name}</servlet-name><servlet-class>${className}</servlet-class></servlet>`;
    const found = expectDiagnostics(
      MILL,
      `//- WEB-INF/web.xml
      <web-app>
        <context-param><param-name>contextConfigLocation</param-name>
          <param-value>/WEB-INF/a.xml, «unknown-resource:WEB-INF/gone.xml» /WEB-INF/more/*.xml</param-value>
        </context-param>
        ${servlet('«unknown-resource:shop»')}${servlet('store')}${servlet('images', 'a.ImageServlet')}
      </web-app>`,
      beans('', 'WEB-INF/a.xml'),
      beans('', 'WEB-INF/store-servlet.xml'),
      '//- beanlens.json\n{ "sourceRoots": ["«unknown-resource:Src»", "src"] }',
    );
    assert.deepEqual(new Set(found.map(({ severity }) => severity)), new Set(['warning']));
  });
});
