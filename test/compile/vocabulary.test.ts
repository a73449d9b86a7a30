import assert from 'node:assert/strict';
import fs from 'node:fs';
import { reachable } from '../../server/src/base/collections.js';
import { kindOf, ruleOf } from '../../server/src/model/vocabulary/vocabulary.js';
import { attemptCompile } from '../../server/src/service/compilation.js';
import { parseXml } from '../../server/src/syntax/xml.js';
import type { XmlElement } from '../../server/src/syntax/xml-tree.js';
import { diagnosticsIn, openService } from '../support/check.js';
import { createProject, OUT, root } from './project.js';

const FILES = {
  'src/zoo/all.ts': `
    export class Toy { size = 0; }
    export class Ear { propertyChange() {} }
    export class Pet {
      static KIND = 'pet';
      static make() { return new Pet(); }
      age = 0; toy?: Toy; any?: unknown; items: string[] = []; table = new Map<unknown, unknown>();
      start() {} stop() {} pup() { return new Pet(); }
    }
    export class Pair { constructor(readonly a: string | Toy, readonly b: number) {} }
    export class Audit { invoke(call: { proceed(): unknown }) { return call.proceed(); } note() {} see(call: unknown, what?: unknown) {} }
    export class Plan { size = 0; getObject() { return new Toy(); } }`,
  'src/parts/all.ts': `
    import { Autowired, Component, Qualifier } from 'beanlens/decorators';
    import { Toy } from '../zoo/all.js';
    @Component() export class Marked { @Autowired() toy?: Toy; }
    export class Plain {}
    @Component() export class Other {}
    export class Picky { @Autowired() @Qualifier('best') toy?: Toy; }`,
  'a.properties': 'a=1',
  'over.properties': 'toy.size=1',
  'more.xml': '<beans><bean id="more" class="zoo.Toy"/></beans>',
};

const TOY = '<bean id="toy" class="zoo.Toy"/>';
const pet = (content: string) => `<bean class="zoo.Pet">${content}</bean>`;
const any = (value: string) => pet(`<property name="any">${value}</property>`);
const merging = (name: string, item: string, attribute = ' merge="true"') => `
  <bean id="base" class="zoo.Pet"><property name="any"><${name}>${item}</${name}></property></bean>
  <bean parent="base"><property name="any"><${name}${attribute}/></property></bean>`;
const [ITEM, ENTRY, PROP] = ['<value>a</value>', '<entry key="a" value="b"/>', '<prop key="a">b</prop>'];
const COLLECTIONS = { list: ITEM, set: ITEM, array: ITEM, map: ENTRY, props: PROP };
const NAMED = { 'util:list': ITEM, 'util:set': ITEM, 'util:map': ENTRY, 'util:properties': PROP };
const scan = (attributes: string, filter = '') =>
  `${TOY}<context:component-scan base-package="parts" ${attributes}>${filter}</context:component-scan>`;

const advised = (content: string) =>
  `${pet('')}<bean id="audit" class="zoo.Audit"/><aop:config><aop:pointcut id="all" expression="within(zoo.Pet)"/>${content}</aop:config>`;
const aspect = (content: string) => advised(`<aop:aspect ref="audit" order="1">${content}</aop:aspect>`);
const ADVICE = {
  before: '',
  after: '',
  around: '',
  'after-returning': 'returning="it"',
  'after-throwing': 'throwing="it"',
};

/** Each compiles. An attribute has an effect if some scene gives another result without it. */
const SCENES = [
  `<beans profile="dev">${TOY}</beans><import resource="more.xml"/><alias name="more" alias="other"/>`,
  `${TOY}<beans default-lazy-init="true" default-autowire="byName" default-init-method="start" default-destroy-method="stop">${pet('')}</beans>`,
  `<beans default-merge="true">${merging('list', ITEM, '')}</beans>`,
  `<beans default-autowire-candidates="p*">${TOY}<bean id="pet" class="zoo.Pet" autowire="byType"/></beans>`,
  `<bean id="a" name="b" class="zoo.Pet" abstract="true" scope="prototype"/><bean id="c" parent="a" init-method="start"/>
   <bean class="zoo.Pet" singleton="false"/><bean class="zoo.Pet" lazy-init="true" depends-on="toy" destroy-method="stop"/>
   <bean id="toy" name="ball" class="zoo.Toy"/><bean factory-bean="c" factory-method="pup"/>`,
  `<bean class="zoo.Toy" autowire-candidate="false"/><bean class="zoo.Pet" autowire="byType"/>`,
  `${TOY}<bean class="zoo.Toy" primary="true"/><bean class="zoo.Pet" autowire="byType"/>`,
  '<bean id="made" definitionClass="zoo.Plan"><customDefinition property="size">2</customDefinition></bean>',
  `${TOY}<bean id="ear" class="zoo.Ear"/>${pet('<property name="age" value="2"/><property name="toy" ref="toy"/><listener property="age" beanRef="ear"/>')}
   ${pet('<property name="any" beanRef="true">toy</property>')}${pet('<property name="any" distinguishedValue="null"/>')}`,
  `${TOY}<bean class="zoo.Pair"><constructor-arg index="1" value="1"/><constructor-arg value="2"/></bean>
   <bean class="zoo.Pair"><constructor-arg name="b" value="1"/><constructor-arg value="2"/></bean>
   <bean class="zoo.Pair"><constructor-arg type="int" value="1"/><constructor-arg value="2"/></bean>
   <bean class="zoo.Pair"><constructor-arg ref="toy"/><constructor-arg value="2"/></bean>`,
  TOY +
    ['ref bean', 'ref local', 'ref external', 'idref bean', 'idref local']
      .map((tag) => any(`<${tag}="toy"/>`))
      .join(''),
  any('<ref parent="outer"/>'),
  `${TOY}${any('<map><entry key-ref="toy" value-ref="toy"/></map>')}`,
  ...Object.entries({ ...COLLECTIONS, ...NAMED }).map(([name, item]) => merging(name, item)),
  Object.keys(NAMED)
    .map((name, at) => `<${name} id="n${at}" scope="prototype"/>`)
    .join(''),
  '<util:properties id="a" location="a.properties" ignore-resource-not-found="true" local-override="true" file-encoding="latin1"/>',
  `${TOY}<util:constant id="kind" static-field="zoo.Pet.KIND"/><util:property-path id="size" path="toy.size"/>`,
  `<util:properties id="own"/><context:property-placeholder location="a.properties" properties-ref="own" order="1"
     ignore-resource-not-found="true" local-override="true" file-encoding="latin1" ignore-unresolvable="true"
     system-properties-mode="NEVER" trim-values="true" null-value="nil" value-separator="?" placeholder-prefix="@["
     placeholder-suffix="]" escape-character="^"/>`,
  scan('use-default-filters="false"', '<context:include-filter type="regex" expression=".*Plain"/>'),
  scan('', '<context:exclude-filter type="regex" expression=".*Marked"/>'),
  scan('annotation-config="false"'),
  `<bean id="pup" class="zoo.Pet" scope="prototype"/><bean class="zoo.Pet" primary="true"/>${pet('<lookup-method name="pup" bean="pup"/>')}`,
  advised(
    '<aop:advisor advice-ref="audit" pointcut-ref="all" order="1"/><aop:advisor advice-ref="audit" pointcut="bean(*)"/>',
  ),
  ...Object.entries(ADVICE).map(([kind, more]) =>
    aspect(
      `<aop:${kind} method="note" pointcut-ref="all"/><aop:${kind} method="see" pointcut="bean(*)" ${more} arg-names="call, it"/>`,
    ),
  ),
  '<context:property-override location="over.properties" ignore-resource-not-found="true" local-override="true" file-encoding="latin1" ignore-unresolvable="true" order="1" properties-ref="own"/><util:properties id="own"/>' +
    TOY,
  `<context:annotation-config/><bean class="zoo.Toy"><qualifier value="best"/></bean>${TOY}<bean class="parts.Picky"/>`,
];

/** In each, one element is `not-compilable` with the attributes that it and its children have. */
const REFUSED = [
  ...['name-generator="zoo.Toy"', 'scope-resolver="zoo.Toy"', 'scoped-proxy="interfaces"', 'resource-pattern="*"'].map(
    (attribute) => scan(attribute),
  ),
  pet('<replaced-method name="start" replacer="toy"><arg-type match="a"/></replaced-method>') + TOY,
  pet('<aop:scoped-proxy proxy-target-class="true"/>'),
  '<aop:config expose-proxy="true"/>',
  '<aop:aspectj-autoproxy proxy-target-class="true" expose-proxy="true"><aop:include name="a"/></aop:aspectj-autoproxy>',
  aspect('<aop:declare-parents types-matching="zoo.*" implement-interface="zoo.Toy" default-impl="zoo.Toy"/>'),
  aspect('<aop:declare-parents types-matching="zoo.*" implement-interface="zoo.Toy" delegate-ref="audit"/>'),
  `${TOY}<tx:annotation-driven transaction-manager="toy" mode="proxy" proxy-target-class="true" order="1"/>`,
  `${TOY}<tx:advice id="tx" transaction-manager="toy"><tx:attributes><tx:method name="*" propagation="NEVER" isolation="DEFAULT"
     timeout="1" read-only="true" rollback-for="A" no-rollback-for="B"/></tx:attributes></tx:advice>`,
];

const NAMESPACES = ['util', 'context', 'aop', 'tx']
  .map((prefix) => `xmlns:${prefix}="http://www.springframework.org/schema/${prefix}"`)
  .join(' ');
const documentOf = (scene: string) => `<beans ${NAMESPACES}>${scene}</beans>`;

const kindsFrom = (kind: string) => [...reachable([kind], (one) => ruleOf(one)?.children ?? [])];
const attributesOf = (kind: string) => [...(ruleOf(kind)?.attributes.keys() ?? [])].map((name) => `${kind} ${name}`);

function elementsIn(text: string) {
  const top = parseXml(text).roots[0] ?? assert.fail(text);
  return [...reachable<XmlElement>([top], ({ children }) => children)];
}

/** The rows of the manual's table, each of which lists elements and then attributes. */
function documentedAsMeaningless() {
  const section = fs.readFileSync(`${root}/docs/spring.md`, 'utf8').split('## Without meaning')[1]?.split('\n## ')[0];
  const namesIn = (cell = '') => [...cell.matchAll(/`([^`]+)`/g)].map(([, name]) => name);
  return (section ?? '').split('\n').flatMap((row) => {
    const [, elements, attributes] = row.split('|');
    return namesIn(elements).flatMap((kind) => namesIn(attributes).map((name) => `${kind} ${name}`));
  });
}

describe('the vocabulary', () => {
  it('has no attribute that is accepted and then ignored', () => {
    const project = createProject({
      ...FILES,
      'beans.xml': '<beans/>',
      'beanlens.json': '{ "externalBeans": ["outer"] }',
    });
    const service = openService(project.folder);
    after(() => service.dispose());
    const file = project.at('beans.xml');
    const compiled = (text: string) => {
      project.write('beans.xml', text);
      service.workspace.noteDiskChanges([file]);
      return attemptCompile(service, { files: [file], out: project.at(OUT) }, String);
    };

    const effective = new Set<string>();
    for (const text of SCENES.map(documentOf)) {
      const { code, diagnostics, refusals } = compiled(text);
      assert.ok(code, `${text}\n${[...diagnostics, ...refusals].map(({ message }) => message).join('\n')}`);
      for (const element of elementsIn(text)) {
        for (const { name, start, end } of element.attributes) {
          const key = `${kindOf(element)} ${name}`;
          if (effective.has(key) || name.startsWith('xmlns')) continue;
          if (compiled(text.slice(0, start) + text.slice(end)).code !== code) effective.add(key);
        }
      }
    }

    const refused = REFUSED.map(documentOf).flatMap((text) => {
      assert.equal(compiled(text).code, undefined, text);
      const hints = diagnosticsIn(service, project.folder).filter(({ code }) => code === 'not-compilable');
      const isAt = ({ start }: { start: number }, element: XmlElement) =>
        start === element.start + 1 || element.attributes.some((one) => one.start <= start && start < one.end);
      const hinted = elementsIn(text).filter((element) => hints.some((hint) => isAt(hint, element)));
      assert.ok(hinted.length > 0, text);
      return [...reachable(hinted, ({ children }) => children)].flatMap((element) =>
        element.attributes.map(({ name }) => `${kindOf(element)} ${name}`),
      );
    });

    const [all, listed] = [kindsFrom('beans').flatMap(attributesOf), documentedAsMeaningless()];
    const accountedFor = new Set([...effective, ...refused, ...listed]);
    assert.deepEqual(
      all.filter((key) => !accountedFor.has(key)),
      [],
    );
    assert.deepEqual(
      listed.filter((key) => effective.has(key) || !all.includes(key)),
      [],
    );
  });
});
