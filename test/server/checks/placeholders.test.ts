import assert from 'node:assert/strict';
import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';

const DB = `
//- src/db.ts
export class Db {
  host = ''; port = 0; note: string | null = ''; limits: Record<string, number> = {};
  static make(): Db { return new Db(); }
  open() {}
}
`;
const CONFIG = 'org.springframework.beans.factory.config';

describe('placeholders', () => {
  it('are checked against files of every format', () => {
    expectDiagnostics(
      DB,
      '//- .env\nGOOD="1"\nexport BAD=x # note\nDB_SIZE=big',
      '//- a.yml\nyaml:\n  good: 1\n  bad: [x]\n  needs: ${yaml.absent}',
      '//- a.json\n{ "json": { "good": 1, "bad": "x" } }',
      '//- a.xml\n<properties><entry key="xml.good">1</entry><entry key="xml.bad">x</entry></properties>',
      beans(`
        <context:property-placeholder location=".env, a.yml, a.json, a.xml"/>
        <bean class="db.Db" p:port="\${GOOD}\${yaml.good}\${json.good}\${xml.good}"/>
        ${['BAD', 'db.size', 'yaml.bad[0]', 'json.bad', 'xml.bad']
          .map((key) => `<bean class="db.Db" p:port="«invalid-value:\${${key}}»"/>`)
          .join('\n')}
        <bean class="db.Db" p:host="\${«unknown-placeholder:yaml.god»} \${«unknown-placeholder:yaml.needs»}"/>`),
    );
  });

  it('come from files whose syntax is checked, as is that of a util:properties', () => {
    const found = expectDiagnostics(
      DB,
      '//- .env.local\n«syntax:PORT: 1»',
      '//- a.yml\na: 1\n«syntax:a»: 2',
      '//- b.json\n{ "a": 1 «syntax:"b"»: 2 }',
      '//- c.xml\n<properties>«syntax:<entry>»1</entry></properties>',
      '//- limits.yml\nsmall: 1\nlarge: many',
      '//- unused.yml\na: [',
      beans(`
        <context:property-placeholder location=".env.local, a.yml"/>
        <util:properties id="b" location="b.json"/>
        <bean class="${CONFIG}.PropertiesFactoryBean" p:locations="c.xml, gone.xml" p:ignoreResourceNotFound="true"/>
        <bean class="db.Db" p:host="\${lost.to.the.fault}">
          <property name="limits"><util:properties location="«invalid-value:limits.yml»"/></property>
        </bean>`),
    );
    assert.equal(found.find(({ file }) => file === '.env.local')?.severity, 'warning');
  });

  it('are checked against the files of each profile', () => {
    const found = expectDiagnostics(
      DB,
      '//- dev.properties\nsize=small\nspeed=1\nport=1',
      '//- live.properties\nsize=7\nsped=2\nport=x',
      beans(`
        <bean class="db.Db" p:host="\${«unknown-placeholder:speed»}" p:port="«invalid-value:\${port}»"/>
        <beans profile="dev">
          <context:property-placeholder location="dev.properties"/><bean class="db.Db" p:port="\${speed}"/>
        </beans>
        <beans profile="live">
          <context:property-placeholder location="live.properties"/><bean class="db.Db" p:port="\${size}"/>
        </beans>`),
    );
    expectMessages(found, "loads under the profile 'live' sets it");
  });

  it("follow the configurer's options", () => {
    expectDiagnostics(
      DB,
      '//- one.properties\nword=x',
      beans(`
        <bean id="values" class="${CONFIG}.PropertiesFactoryBean" p:location="one.properties"/>
        <bean class="${CONFIG}.PropertyPlaceholderConfigurer" p:properties-ref="values" p:nullValue="@null"
          p:placeholderPrefix="#{" p:valueSeparator="?" p:escapeCharacter="!" p:trimValues="true"/>
        <bean class="db.Db" p:port="#{absent?1}" p:host="\${kept} !#{escaped}" p:note=" @null "/>
        <bean class="db.Db" p:port="«invalid-value:#{word}»" p:host="«type-mismatch:#{absent?@null}»"/>
        <bean class="db.Db" p:host="#{«unknown-placeholder:absent:1»}"/>`),
    );
  });

  it('are replaced in aliases, scopes and method names', () => {
    expectDiagnostics(
      DB,
      '//- a.properties\nmaker=make\nwrong=mack\nlife=prototpye\nwhich=db\nname=main',
      beans(`
        <context:property-placeholder location="a.properties"/>
        <bean id="db" class="db.Db" factory-method="\${maker}" init-method="\${start:open}" destroy-method="«not-compilable:\${STOP}»"/>
        <bean class="db.Db" factory-method="«unknown-method:\${wrong}»" scope="«invalid-definition:\${life}»"/>
        <alias name="\${which}" alias="first"/><alias name="db" alias="\${name}"/>
        <bean class="db.Db" p:host-ref="«type-mismatch:first»" p:note-ref="«type-mismatch:main»"/>`),
    );
  });

  it("come from a 'properties-ref' only if that bean holds texts", () => {
    expectDiagnostics(
      DB,
      beans(`
        <bean id="db" class="db.Db"/> <util:list id="list"><value>a</value></util:list>
        <util:properties id="props"><prop key="a">\${b}</prop><prop key="b">1</prop></util:properties>
        <util:map id="map"><entry key="c" value="1"/></util:map>
        <bean id="made" class="${CONFIG}.PropertiesFactoryBean"/>
        ${['props', 'map', 'made', '«type-mismatch:db»', '«type-mismatch:list»']
          .map((name) => `<context:property-placeholder properties-ref="${name}"/>`)
          .join('\n')}
        <context:property-override properties-ref="«type-mismatch:db»"/>`),
    );
  });
});
