import assert from 'node:assert/strict';
import { depotJar, expectInJava } from '../../support/java.js';

const REPOSITORY = '.home/.m2/repository';
const beans = (body: string) =>
  `//- src/main/resources/beans.xml\n<beans xmlns:p="http://www.springframework.org/schema/p">${body}</beans>\n`;
const PROVEN = beans('<bean class="depot.Warehouse" p:«unknown-property:capacty»="1"/>');
const UNPROVEN = beans('<bean class="«unchecked-class hint:depot.Warehouse»" p:capacty="1" p:capacity="x"/>');

function coordinates(name: string) {
  const [artifact, version] = name.split(':');
  return `<groupId>org.acme</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ''}`;
}

const dependency = (name: string, more = '') => `<dependency>${coordinates(name)}${more}</dependency>`;
const needs = (...dependencies: string[]) => `<dependencies>${dependencies.join('')}</dependencies>`;
const manages = (...dependencies: string[]) => `<dependencyManagement>${needs(...dependencies)}</dependencyManagement>`;
const pom = (body: string, path = 'pom.xml') =>
  `//- ${path}\n<?xml version="1.0"?>\n<project xmlns="http://maven.apache.org/POM/4.0.0">${body}</project>\n`;
const pathOf = (name: string, root = REPOSITORY) =>
  `${root}/org/acme/${name.replace(':', '/')}/${name.replace(':', '-')}`;
const published = (name: string, body = '') => pom(coordinates(name) + body, `${pathOf(name)}.pom`);

/** Only version 2 has the class, so a proof shows that this one was chosen. */
const JARS = {
  [`${pathOf('depot:2')}.jar`]: depotJar(),
  [`${pathOf('depot:1')}.jar`]: Buffer.from(`PK\x05\x06${'\0'.repeat(18)}`),
};

describe("Java's class path", () => {
  it('has the generics, constants and parameter names of class files', () => {
    const settings = '//- beanlens.json\n{ "java": { "classPath": ["lib/**/*.jar"] } }\n';
    expectInJava(
      [
        settings,
        '//- src/main/java/shop/Shed.java\npackage shop; import depot.*; public class Shed extends Warehouse { public void setWanted(Climate c) {} }\n',
        beans(`
          <bean class="depot.Warehouse" p:name="a" p:key="«invalid-value:x»" p:climate="«invalid-value:WET»" p:«deprecated hint:legacy»="true" p:«unknown-property:nothing»="x"/>
          <bean class="shop.Shed" p:wanted="«invalid-value:WET»" p:«unknown-property:colour»="x" init-method="open"/>
          <bean class="«abstract-class:depot.Store»"/> <bean class="«unknown-class warning:depot.Warehuose»"/>
          <bean class="depot.Warehouse">
            <constructor-arg name="rent" value="1.5"/><constructor-arg name="city" value="a"/><constructor-arg name="area" value="«invalid-value:1.5»"/>
          </bean>
          <bean class="depot.Warehouse" factory-method="rented"><constructor-arg name="«constructor-mismatch warning:town»" value="a"/></bean>`),
      ],
      { 'lib/deep/depot.jar': depotJar() },
    );
  });

  it('takes any name for a parameter whose own was not compiled in', () => {
    const bean =
      '<bean class="depot.Warehouse" factory-method="rented"><constructor-arg name="town" value="a"/></bean>';
    expectInJava(beans(bean), { 'src/main/webapp/WEB-INF/lib/depot.jar': depotJar('depot-nameless') });
  });

  it('makes a Java project of a folder whose beanlens.json has the key, and says which of its paths lead nowhere', () => {
    const settings = `//- beanlens.json
      { "java": { "classPath": ["lib/*", "«unknown-resource warning:libs/*.jar»"], "home": "«unknown-resource warning:jdk»" } }\n`;
    expectInJava([settings.replace(/^ +/m, ''), '//- package.json\n{}\n', PROVEN], { 'lib/depot.jar': depotJar() });
  });

  describe('from a pom', () => {
    const proves = (title: string, ...files: string[]) => it(title, () => void expectInJava([...files, PROVEN], JARS));
    const guesses = (title: string, ...files: string[]) =>
      it(title, () => void expectInJava([...files, UNPROVEN], JARS));
    const parent = (name: string) => `<parent>${coordinates(name)}</parent>`;

    proves('follows a dependency', pom(needs(dependency('depot:2'))));
    proves(
      "fills a parent's version with the child's property",
      published('parent:1', `<properties><v>1</v></properties>${manages(dependency('depot:${v}'))}`),
      pom(`${parent('parent:1')}<properties><v>\${w}</v><w>2</w></properties>${needs(dependency('depot'))}`),
    );
    proves(
      'imports a BOM',
      published('bom:2', manages(dependency('depot:${project.version}'))),
      pom(manages(dependency('bom:2', '<type>pom</type><scope>import</scope>')) + needs(dependency('depot'))),
    );
    proves(
      'takes the nearest of two transitive versions, through a loop',
      published('far:1', needs(dependency('farther:1'))),
      published('farther:1', needs(dependency('depot:1'), dependency('far:1'))),
      published('near:1', needs(dependency('depot:2'))),
      pom(needs(dependency('far:1'), dependency('near:1'))),
    );
    proves(
      'manages a transitive version',
      published('near:1', needs(dependency('depot:1'))),
      pom(manages(dependency('depot:2')) + needs(dependency('near:1'))),
    );
    proves(
      'follows a relocation',
      published(
        'old:2',
        '<distributionManagement><relocation><artifactId>depot</artifactId></relocation></distributionManagement>',
      ),
      pom(needs(dependency('old:2'))),
    );
    proves(
      "goes through the workspace's own modules",
      pom(`${parent('all:7')}<artifactId>core</artifactId>${needs(dependency('depot'))}`, 'core/pom.xml'),
      pom(coordinates('all:7') + manages(dependency('depot:2')) + needs(dependency('core:${project.version}'))),
    );
    for (const [title, inner, outer] of [
      ['is excluded', '', `<exclusions><exclusion>${coordinates('*')}</exclusion></exclusions>`],
      ['is optional', '<optional>true</optional>', ''],
      ['is for tests', '<scope>test</scope>', ''],
    ])
      guesses(
        `leaves out a transitive dependency that ${title}`,
        published('near:1', needs(dependency('depot:2', inner))),
        pom(needs(dependency('near:1', outer))),
      );
    guesses('only guesses for a version that is not here', pom(needs(dependency('depot:3'))));
    guesses('only guesses for a range', pom(needs(dependency('depot:[1,3)'))));
    guesses(
      'only guesses for a profile',
      pom(`<profiles><profile>${needs(dependency('depot:2'))}</profile></profiles>`),
    );
    guesses(
      'only guesses where a missing parent may manage the version',
      published('near:1', needs(dependency('depot:2'))),
      pom(parent('lost:1') + needs(dependency('near:1'))),
    );

    for (const file of [
      '//- .home/.m2/settings.xml\n<settings><localRepository>${user.home}/other</localRepository></settings>\n',
      '//- .mvn/maven.config\n-B -Dmaven.repo.local=.home/other\n',
    ]) {
      it(`finds the repository that ${file.split(/\s/)[1]} names`, () => {
        expectInJava([file, pom(needs(dependency('depot:2'))), PROVEN], {
          [`${pathOf('depot:2', '.home/other')}.jar`]: depotJar(),
        });
      });
    }
  });

  describe("from Gradle's cache", () => {
    const cached = (version: string) => ({
      [`.home/.gradle/caches/modules-2/files-2.1/org.acme/depot/${version}/1a2b/depot-${version}.jar`]: depotJar(),
    });
    const script = (name: string) => `//- build.gradle.kts\ndependencies { implementation("org.acme:${name}") }\n`;

    it('proves by a version that is locked, or written and the only one', () => {
      expectInJava([script('depot:2'), PROVEN], cached('2'));
      expectInJava([script('depot'), '//- gradle.lockfile\norg.acme:depot:2=runtimeClasspath\n', PROVEN], {
        ...cached('2'),
        ...cached('3'),
      });
    });

    it('proves nothing by a guess', () => {
      expectInJava([script('depot:$version'), UNPROVEN], cached('2'));
      expectInJava([script('depot:2'), UNPROVEN], { ...cached('2'), ...cached('3') });
    });
  });

  it('gives one notice for each file that is damaged or too large, and goes on', () => {
    const badClass = Buffer.from(
      depotJar('depot-parameters').toString('latin1').replaceAll('\xca\xfe\xba\xbe', 'oops'),
      'latin1',
    );
    const diagnostics = expectInJava(
      [
        `//- pom.xml\n${'«unknown-resource warning:'.repeat(4)}<»»»»project>${needs(...['cut:1', 'bad:1', 'torn:1', 'huge:1'].map((name) => dependency(name)))}</project>\n`,
        `//- ${pathOf('torn:1')}.pom\n<project><dependencies>\n`,
        '//- src/main/java/shop/Till.java\npackage shop; public class Till {}\n',
        beans(
          `<bean class="«unchecked-class hint:depot.Warehouse»"/><bean class="«unchecked-class hint:depot.Store»"/><bean class="shop.Till" p:«unknown-property:a»="1"/>`,
        ),
      ],
      {
        [`${pathOf('cut:1')}.jar`]: depotJar().subarray(0, 3000),
        [`${pathOf('bad:1')}.jar`]: badClass,
        [`${pathOf('huge:1')}.pom`]: Buffer.alloc(5 << 20, ' '),
      },
    );
    const messages = diagnostics.map(({ message }) => message).join('\n');
    for (const notice of [
      /cut-1\.jar.*cut short/,
      /bad-1\.jar.*depot\.Warehouse.*no class file/,
      /torn-1\.pom.*not well-formed/,
      /huge-1\.pom.*larger than 4 MB/,
    ])
      assert.match(messages, notice);
  });
});
