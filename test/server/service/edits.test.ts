/** An edit to a bean file redoes what depends on it, and no less. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { beanLensesOf } from '../../../server/src/features/lenses.js';
import type { Service } from '../../../server/src/service/service.js';
import { diagnosticsIn, openService } from '../../support/check.js';
import { layFixture, parseFixture } from '../../support/fixture.js';
import { seeded } from '../../support/seeds.js';

const CLASSES = `
  //- src/parts.ts
  import type { BeanName, MessageCode, ViewName } from 'beanlens/runtime';
  export class Money { cents = 0; }
  export class MoneyEditor { fromText(text: string): Money { return new Money(); } }
  export class Engine { power = 0; spare?: Engine; make(): Car { return new Car(); } }
  export class Car {
    constructor(readonly first?: Engine) {}
    engine?: Engine; power = 0; price?: Money; rival?: BeanName<Car>; page?: ViewName; title?: MessageCode; all: Engine[] = [];
    make(): Engine { return new Engine(); }
  }
  //- good.properties
  power=1
  name=a
  //- bad.properties
  power=high
  //- views.properties
  home.parent=a
  away.(class)=Car
  away.engine(ref)=b
  //- messages.properties
  hello=Hello
`;
const FILES = ['one.xml', 'two.xml', 'three.xml'];
const NAMESPACES = ['p', 'util', 'context'].map(
  (name) => `xmlns:${name}="http://www.springframework.org/schema/${name}"`,
);

const name = fc.constantFrom('a', 'b', 'c', 'd', 'e');
const target = fc.oneof({ weight: 9, arbitrary: name }, fc.constantFrom('Engine', 'Engine#0', '${name}', '&amp;a'));
const naming = (template: string) => target.map((text) => template.replace('@', () => text));
const some = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(fc.noBias(part), { maxLength, size: 'max' }).map((parts) => parts.join(' '));

const attribute = fc.oneof(
  ...['parent="@"', 'depends-on="@"', 'factory-bean="@" factory-method="make"', 'name="@"'].map(naming),
  fc.constantFrom('abstract="true"', 'scope="prototype"', 'autowire="byType"', 'autowire="byName"', 'primary="true"'),
);
const child = fc.oneof(
  ...[
    '<property name="engine" ref="@"/>',
    '<property name="all" ref="@"/>',
    '<property name="spare"><ref local="@"/></property>',
    '<property name="spare"><ref parent="@"/></property>',
    '<property name="rival" value="@"/>',
    '<property name="engine"><bean parent="@"/></property>',
    '<constructor-arg ref="@"/>',
  ].map(naming),
  fc.constantFrom(
    '<property name="power" value="${power}"/>',
    '<property name="price" value="3 EUR"/>',
    '<property name="page" value="home"/>',
    '<property name="title" value="helo"/>',
    '<property name="location" value="good.properties"/>',
  ),
);
const className = fc.constantFrom('Car', 'Car', 'Engine', 'Engine', 'MoneyEditor', '', '');
const bean = fc
  .tuple(fc.option(name), className, some(attribute, 1), some(child, 2))
  .map(
    ([id, type, more, body]) => `<bean ${id ? `id="${id}"` : ''} ${type && `class="${type}"`} ${more}>${body}</bean>`,
  );
const BY_PROFILE = [
  '<import resource="two.xml"/>',
  '<context:property-placeholder location="bad.properties"/>',
  '<alias name="${name}" alias="e"/>',
];
const member = fc.oneof(
  { weight: 12, arbitrary: bean },
  { weight: 2, arbitrary: fc.tuple(name, name).map(([from, to]) => `<alias name="${from}" alias="${to}"/>`) },
  {
    weight: 3,
    arbitrary: fc
      .tuple(
        fc.constantFrom('dev', '!dev', 'live'),
        fc.oneof({ weight: 4, arbitrary: bean }, fc.constantFrom(...BY_PROFILE)),
      )
      .map(([profile, inner]) => `<beans profile="${profile}">${inner}</beans>`),
  },
  fc.tuple(name, name).map(([id, item]) => `<util:list id="${id}"><ref bean="${item}"/></util:list>`),
  name.map((id) => `<bean id="${id}" abstract="true" class="org.springframework.PropertyPlaceholderConfigurer"/>`),
  naming('<bean parent="@" p:location="bad.properties"/>'),
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      '<context:property-placeholder location="good.properties"/>',
      '<bean class="org.springframework.ResourceBundleViewResolver"/>',
      '<bean id="messageSource" class="org.springframework.ResourceBundleMessageSource" p:basename="messages"/>',
      '<import resource="three.xml"/>',
      '<context:component-scan/>',
      '<bean id="',
    ),
  },
);

const textOf = (members: readonly string[]) => `<beans ${NAMESPACES.join(' ')}>\n${members.join('\n')}\n</beans>`;

function seenIn(service: Service, folder: string) {
  const lensesOf = (file: string) => beanLensesOf(service.analysisFor(`${folder}/${file}`), `${folder}/${file}`);
  return { diagnostics: diagnosticsIn(service, folder), lenses: FILES.map(lensesOf) };
}

describe('an edit to a bean file', () => {
  const SETTINGS = {
    'that nothing places': {},
    'in a parent and a child context': {
      contexts: { root: { files: ['one.xml'] }, web: { files: ['two.xml', 'three.xml'], parent: 'root' } },
    },
  };
  for (const [where, settings] of Object.entries(SETTINGS)) {
    it(`gives the diagnostics and usages of a new analysis, among files ${where}`, function () {
      this.timeout(this.timeout() * seeded(1).numRuns);
      const empty = FILES.map((file) => `//- ${file}\n<beans/>`);
      const folder = layFixture(parseFixture(CLASSES, `//- beanlens.json\n${JSON.stringify(settings)}`, ...empty));
      const [edited, anew] = [openService(folder), openService(folder)];
      const contents = fc.array(fc.noBias(member), { minLength: 3, maxLength: 5 });
      const edit = fc.tuple(fc.nat(FILES.length - 1), fc.nat(4), fc.option(fc.noBias(member)));
      let kept = 0;
      const property = fc.property(
        fc.tuple(contents, contents, contents),
        fc.array(edit, { minLength: 8 }),
        (start, edits) => {
          const members = start.map((own) => [...own]);
          const type = (index: number) => {
            for (const { workspace } of [edited, anew])
              workspace.setBuffer(`${folder}/${FILES[index]}`, textOf(members[index] ?? []));
          };
          for (const index of FILES.keys()) type(index);
          seenIn(edited, folder);
          anew.workspace.rescan(folder);
          for (const [index, position, replacement] of edits) {
            const [before] = edited.analyses();
            members[index]?.splice(position, 1, ...(replacement === null ? [] : [replacement]));
            type(index);
            const [earlier] = anew.analyses();
            anew.configurations.configurationChanged();
            assert.notEqual(anew.analyses()[0], earlier);
            assert.deepEqual(seenIn(edited, folder), seenIn(anew, folder));
            kept += Number(edited.analyses()[0] === before);
          }
        },
      );
      try {
        fc.assert(property, seeded(10));
      } finally {
        for (const service of [edited, anew]) service.dispose();
      }
      assert.ok(kept > 33, `only ${kept} edits kept their analysis`);
    });
  }

  it('reaches a reference through a chain of aliases in other files', () => {
    const aliases = (...pairs: string[]) =>
      `<beans>${pairs.map(([from, to]) => `<alias name="${from}" alias="${to}"/>`).join('')}</beans>`;
    const folder = layFixture(
      parseFixture(
        CLASSES,
        `//- one.xml
        <beans><bean id="e" class="Engine"/><bean id="f" class="Car"/><bean class="Car"><property name="engine" ref="a"/></bean></beans>`,
        `//- two.xml\n${aliases('ba', 'cb')}\n//- three.xml\n${aliases('ec')}`,
      ),
    );
    const service = openService(folder);
    const codes = () => service.diagnosticsOf(`${folder}/one.xml`).map(({ code }) => code);
    const before = codes();
    service.workspace.setBuffer(`${folder}/three.xml`, aliases('fc'));
    const after = codes();
    service.dispose();
    assert.deepEqual([before, after], [[], ['type-mismatch']]);
  });

  it('redoes the beans that name its beans, and no others', () => {
    const folder = layFixture(
      parseFixture(
        CLASSES,
        `//- one.xml
        <beans><bean id="a" class="Engine"/></beans>`,
        `//- two.xml
        <beans>
          <bean id="user" class="Car"><property name="engine" ref="a"/><property name="power" value="x"/></bean>
          <bean id="loner" class="Engine"><property name="pwoer" value="1"/></bean>
        </beans>`,
      ),
    );
    const service = openService(folder);
    const causes = () => service.diagnosticsOf(`${folder}/two.xml`).map(({ cause }) => cause ?? assert.fail());
    const before = causes();
    service.workspace.setBuffer(`${folder}/one.xml`, '<beans> <bean id="a" class="Engine"/></beans>');
    const after = causes();
    service.dispose();
    assert.deepEqual(
      after.map((cause, index) => cause === before[index]),
      [false, true],
    );
  });
});
