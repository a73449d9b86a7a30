import assert from 'node:assert/strict';
import { beanlens } from '../../support/check.js';
import { layFixture, parseFixture } from '../../support/fixture.js';

const PROJECT = `
//- no defaults
//- a.xml
<beans>
  <bean id="till" name="register" class="shop.Till" depends-on="bank">
    <property name="drawer"><bean class="shop.Drawer"><constructor-arg ref="key"/></bean></property>
  </bean>
  <alias name="till" alias="checkout"/>
  <beans profile="night"><bean id='"key"' name="key" class="shop.Key"/></beans>
</beans>
//- b.xml
<beans><bean id="bank" class="shop.Bank"/></beans>`;

describe('beanlens graph', () => {
  const folder = layFixture(parseFixture(PROJECT));
  const graph = (...args: string[]) => beanlens(['graph', 'a.xml', ...args], folder).stdout;

  it('lists the top-level beans of the given files as JSON', () => {
    assert.deepEqual(JSON.parse(graph('--format', 'json')).beans, [
      {
        name: 'till',
        aliases: ['register', 'checkout'],
        class: 'shop.Till',
        file: 'a.xml',
        line: 2,
        dependsOn: ['bank', '"key"'],
      },
      { name: '"key"', aliases: ['key'], class: 'shop.Key', file: 'a.xml', line: 6, dependsOn: [] },
    ]);
  });

  it('draws Mermaid and Graphviz, with names escaped and the beans of other files dashed', () => {
    assert.match(
      graph(),
      /^flowchart LR\n.*n1\["#34;key#34;"\]\n {2}n2\["bank"\]:::elsewhere\n {2}n0 --> n2\n {2}n0 --> n1\n/s,
    );
    assert.match(
      graph('--format', 'dot'),
      /n1 \[label="\\"key\\""\];\n {2}n2 \[label="bank", style=dashed\];\n {2}n0 -> n2;/,
    );
  });
});
