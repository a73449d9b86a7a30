import { beans, compileAndRun } from './project.js';

const MILL = `
export class Stone { label = ''; static cut(): Stone { return Object.assign(new Stone(), { label: 'cut' }); } }
export class Flint extends Stone { readonly sparks = true; }
export class Wheel { spokes = 0; }
export class Mill {
  note: string | null = ''; title = ''; stone?: Stone; stones: Stone[] = []; ports: number[] = []; tags: string[] = [];
  constructor(readonly options: { db: { port: number } } = { db: { port: 0 } }) {}
}`;
const CONFIG = 'org.springframework.beans.factory.config';

describe('a compiled context', () => {
  it('loads by profile and by the placeholders of its imports', () => {
    compileAndRun(
      {
        'src/m.ts': MILL,
        'shared.xml': beans('<bean id="shared" class="m.Stone" p:label="shared"/>'),
        'env-dev.xml': beans('<bean id="staged" class="m.Stone" p:label="dev"/>'),
        'env-live.xml': beans('<bean id="staged" class="m.Stone" p:label="live"/>'),
        'x.properties': 'impl=m.Stone',
        'y.properties': 'impl=m.Flint',
        'beans.xml': beans(`
          <import resource="env-\${stage:dev}.xml"/>
          <bean id="child" parent="base" autowire-candidate="false"/>
          <bean id="chosen" class="\${impl}" autowire-candidate="false"/>
          <bean id="mill" class="m.Mill" autowire="byType" p:stone-ref="pick" p:ports-ref="ports"/>
          <beans profile="x">
            <context:property-placeholder location="x.properties"/><import resource="shared.xml"/>
            <bean id="base" class="m.Stone" abstract="true" p:label="x"/><alias name="staged" alias="pick"/>
            <bean id="part" class="m.Stone" p:label="part"/><util:list id="ports"><value>1</value></util:list>
          </beans>
          <beans profile="y">
            <context:property-placeholder location="y.properties"/><import resource="shared.xml"/>
            <bean id="base" class="m.Flint" abstract="true" p:label="y"/><alias name="shared" alias="pick"/>
            <bean id="part" class="m.Wheel"/><util:list id="ports"><value>2</value></util:list>
          </beans>`),
      },
      `const outcomeOf = async (profile: string, properties = {}) => {
        const context = await createContext({ profiles: [profile], properties });
        const [mill, child] = [context.getBean('mill'), context.getBean('child')];
        const classes = [child, context.getBean('chosen')].map((bean) => bean.constructor.name);
        return [child.label, ...classes, mill.stone?.label, mill.ports, mill.stones.map(({ label }) => label)];
      };
      assert.deepEqual(await outcomeOf('x'), ['x', 'Stone', 'Stone', 'dev', [1], ['dev', 'shared', 'part']]);
      assert.deepEqual(await outcomeOf('y', { stage: 'live' }), ['y', 'Flint', 'Flint', 'shared', [2], ['live', 'shared']]);
      await assert.rejects(outcomeOf('x', { stage: 'test' }), /names 'env-test.xml', but only env-dev.xml, env-live.xml/);
      await assert.rejects(outcomeOf('z', { impl: 'm.Stone' }), /'child'.*its parent 'base' is not defined/);`,
    );
  });

  it('gives every option of a configurer its effect, and says where a refused value came from', () => {
    compileAndRun(
      {
        'src/m.ts': MILL,
        'node_modules/@acme/core/package.json': '{ "name": "@acme/core" }',
        'node_modules/@acme/core/core.yml': 'db:\n  port: 5\nnote: " none "',
        'node_modules/@acme/core/beans.xml': beans('<util:properties id="core" location="core.yml"/>'),
        '.env': 'MAKER=cut\nLIFE="prototype"',
        'beans.xml': beans(`
          <import resource="classpath:@acme/core/beans.xml"/>
          <context:property-placeholder location=".env, \${UNSET_HOME}/site.json" ignore-resource-not-found="true"
            properties-ref="core" null-value="none" trim-values="true" escape-character="\\" value-separator="?"/>
          <bean class="${CONFIG}.PropertyPlaceholderConfigurer" p:placeholderPrefix="%{">
            <property name="properties"><props><prop key="a">%{b:lost}!</prop><prop key="b">inline</prop></props></property>
          </bean>
          <bean id="cut" class="m.Stone" factory-method="\${MAKER}" scope="\${LIFE}"/>
          <bean id="plain" class="m.Stone" p:label=" plain "/>
          <alias name="\${which?cut}" alias="stone"/>
          <alias name="\${model?plain}" alias="model"/><bean parent="model"/>
          <bean id="words" class="${CONFIG}.ListFactoryBean"><property name="sourceList"><list><value>1</value></list></property></bean>
          <bean id="mill" class="m.Mill" p:note="\${note}" p:title="%{a} \\\${raw}" p:stone-ref="stone" p:tags-ref="words" p:ports-ref="words">
            <constructor-arg><map><entry key="db"><map><entry key="port" value="\${db.port}"/></map></entry></map></constructor-arg>
          </bean>`),
      },
      `const context = await createContext();
      const { note, title, stone, options, tags, ports } = context.getBean('mill');
      assert.deepEqual([note, title, stone?.label, options.db.port, ports], [null, 'inline! \${raw}', 'cut', 5, [1]]);
      assert.equal(tags, context.getBean('words'));
      assert.notEqual(context.getBean('cut'), context.getBean('cut'));
      const other = await createContext({ properties: { which: 'plain', LIFE: 'singleton' } });
      assert.equal(other.getBean('mill').stone?.label, 'plain');
      assert.equal(other.getBean('cut'), other.getBean('cut'));
      await assert.rejects(createContext({ properties: { model: 'cut' } }), /was 'plain' when it was compiled/);
      await assert.rejects(createContext({ properties: { MAKER: 'other' } }), /was 'cut' when it was compiled/);
      await assert.rejects(
        createContext({ properties: { 'db.port': '\${note}x' } }),
        /at 'options.db.port': .*from the 'properties' option; \\\${note} comes from node_modules.@acme.core.core.yml:3/,
      );`,
    );
  });
});
