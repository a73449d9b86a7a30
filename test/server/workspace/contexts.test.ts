import { beans, expectMessages } from '../../support/beans.js';
import { expectDiagnostics } from '../../support/check.js';
import assert from 'node:assert/strict';

/** These beans need no class, so no compiler starts. */
const def = (...names: string[]) => names.map((name) => `<util:list id="${name}"/>`).join('');
const use = (...names: string[]) => `<util:list>${names.map((name) => `<ref bean="${name}"/>`).join('')}</util:list>`;
const load = (path: string) => `<import resource="${path}"/>`;
const settings = (value: object) => `//- beanlens.json\n${JSON.stringify(value)}`;
const param = (tag: string, value: string) =>
  `<${tag}><param-name>contextConfigLocation</param-name><param-value>${value}</param-value></${tag}>`;

describe('contexts', () => {
  it('lets files that nothing places see their whole project, and no other', () => {
    const found = expectDiagnostics(
      beans(def('near') + use('far', 'nick', '«unknown-bean:stranger»', '«unknown-bean:faar»'), 'a.xml'),
      beans(
        `${def('far')}<alias name="far" alias="nick"/><alias name="«unknown-bean:gone»" alias="ghost"/>`,
        'deep/b.xml',
      ),
      beans(`${use('ghost')}<util:list><ref local="«unknown-bean:near»"/><ref external="near"/></util:list>`, 'c.xml'),
      '//- other/package.json\n{}',
      beans(def('stranger'), 'other/d.xml'),
    );
    expectMessages(found, 'other/d.xml, which belongs to another project', "'local' looks only in this file");
  });

  it('follows beanlens.json: a child sees its parent, never the reverse', () => {
    const found = expectDiagnostics(
      settings({
        contexts: {
          web: { files: ['web/*.xml'], parent: 'root' },
          root: { files: ['root.xml', '«unknown-resource:lost.xml»'] },
          job: { files: ['job.xml'] },
        },
      }),
      beans(def('db') + use('«unknown-bean:page»'), 'root.xml'),
      beans(`${def('page')}<util:list><ref parent="db"/><ref parent="«unknown-bean:page»"/></util:list>`, 'web/a.xml'),
      beans(use('db', 'page'), 'web/b.xml'),
      beans(use('«unknown-bean:db»'), 'job.xml'),
      beans(use('db', 'page'), 'unplaced.xml'),
    );
    expectMessages(found, "a parent never sees its child's beans", "not part of the context 'job'");
  });

  it('lets a later file override a bean', () => {
    expectDiagnostics(
      settings({ contexts: { main: { files: ['a.xml', 'b.xml'] } } }),
      beans(`<bean id="one" abstract="true"/>${def('two')}${use('one', '«abstract-bean:two»')}`, 'a.xml'),
      beans(`<bean id="two" abstract="true"/>${def('one')}`, 'b.xml'),
    );
  });

  it('follows web.xml', () => {
    expectDiagnostics(
      `//- site/WEB-INF/web.xml
<web-app>${param('context-param', '/WEB-INF/root-*.xml,\n classpath:data.xml')}
  <servlet><servlet-name>shop</servlet-name></servlet>
  <servlet><servlet-name>admin</servlet-name>${param('init-param', 'WEB-INF/back.xml')}</servlet>
</web-app>`,
      beans(def('a') + use('data', '«unknown-bean:shop»'), 'site/WEB-INF/root-a.xml'),
      beans(def('data'), 'site/WEB-INF/classes/data.xml'),
      beans(def('shop') + use('a', 'data', '«unknown-bean:admin»'), 'site/WEB-INF/shop-servlet.xml'),
      beans(def('admin') + use('a', '«unknown-bean:shop»'), 'site/WEB-INF/back.xml'),
    );
  });

  it('follows the servlet convention', () => {
    expectDiagnostics(
      beans(def('root') + use('«unknown-bean:one»'), 'applicationContext.xml'),
      beans(def('one') + use('root', '«unknown-bean:second»'), 'one-servlet.xml'),
      beans(def('second') + use('root'), 'two-servlet.xml'),
    );
  });

  it('follows imports and entities', () => {
    expectDiagnostics(
      settings({ contexts: { main: { files: ['conf/main.xml'] }, broken: { files: ['broken.xml'] } } }),
      beans(
        ['a.xml', '/top.xml', 'classpath:c.xml', 'parts/**/*.xml', 'classpath*:none/*.xml', '../shelf (old)/[d]*.xml']
          .map(load)
          .join('') + use('a', 'top', 'c', 'part', 'd', 'piece', '«unknown-bean:outside»'),
        'conf/main.xml',
      ),
      `//- conf/a.xml
<!DOCTYPE beans [<!ENTITY more SYSTEM "more.ent">]>
<beans>${load('«circular-reference:main.xml»')}<bean id="a" class="Map"/>&more;</beans>
//- conf/more.ent
<bean id="piece" class="Map" depends-on="a «unknown-bean:nothing»"/>`,
      beans(def('top'), 'top.xml'),
      beans(def('c'), 'src/c.xml'),
      beans(def('d'), 'shelf (old)/[d].xml'),
      beans(def('part'), 'conf/parts/x/y.xml'),
      beans(def('outside'), 'outside.xml'),
      beans(load('«unknown-resource:tpo.xml»') + use('«unverified-bean:anything»'), 'broken.xml'),
    );
  });

  it('only hints in an open context, unless a known name is near', () => {
    const found = expectDiagnostics(
      beans(`<«not-compilable:context:component-scan» base-package="x"/><tx:advice id="«not-compilable:advice»"/>${def('ledger')}
        ${use('advice', '«unverified-bean:scanned»', '«unknown-bean:ledgre»')}`),
    );
    assert.deepEqual(
      found.map(({ severity }) => severity),
      ['hint', 'hint', 'hint', 'warning'],
    );
    expectMessages(found, 'It may come from a package without components');
  });

  it('checks a Java project without its classes, across modules, with warnings at most for what a jar may hold', () => {
    const found = expectDiagnostics(
      '//- no defaults\n//- a/pom.xml\n<project/>\n//- a/package.json\n{}\n//- b/build.gradle\n',
      beans(
        `<bean id="dao" class="«unchecked-class:org.example.Dao»" p:any="\${jvm.key}" init-method="any"/>`,
        'a/src/main/resources/a.xml',
      ),
      beans(
        `${use('dao', 'environment', '«unknown-bean:absent»')}
        <bean class="«unchecked-class:X»" scope="request" p:a="1"><property name="«duplicate-property:a»" value="2"/></bean>`,
        'b/b.xml',
      ),
    );
    assert.deepEqual(
      found.map(({ severity }) => severity),
      ['hint', 'warning', 'hint', 'error'],
    );
  });

  it('stays quiet about placeholders that an absent or unreadable source may set', () => {
    const value = '<util:list><value>${key}</value></util:list>';
    expectDiagnostics(
      settings({
        contexts: {
          a: { files: ['a.xml'] },
          b: { files: ['b.xml'] },
          c: { files: ['c.xml'] },
          d: { files: ['d.xml'], parent: 'c' },
        },
      }),
      beans(
        `<context:property-placeholder location="local.properties" ignore-resource-not-found="true"/>${value}`,
        'a.xml',
      ),
      beans(`<context:property-placeholder location="«unknown-resource:lost.properties»"/>${value}`, 'b.xml'),
      beans('<context:property-placeholder location="classpath:c.properties"/>', 'c.xml'),
      beans(value + value.replace('key', '«unknown-placeholder:other»'), 'd.xml'),
      '//- src/main/resources/c.properties\nkey=1',
    );
  });
});
