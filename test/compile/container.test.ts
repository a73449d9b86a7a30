import { beans, compileAndRun } from './project.js';

const INVOKING = 'class="org.springframework.beans.factory.config.MethodInvokingFactoryBean"';

describe('a compiled context', () => {
  it('calls methods for MethodInvokingFactoryBean', () => {
    compileAndRun(
      {
        'src/parts.ts': `
          export const log: unknown[] = [];
          export class Counter {
            static sum(first: number, ...rest: number[]) { return rest.reduce((a, b) => a + b, first); }
            static async later<T>(value: T) { return value; }
            count = 0;
            next() { return ++this.count; }
            self() { return this; }
            note(text: string): void { log.push(text); }
            afterPropertiesSet() { log.push('init'); }
          }
          export class Pair { constructor(readonly a: number, readonly b: number) {} }`,
        'beans.xml': beans(`
          <bean id="counter" class="Counter"/>
          <bean id="call" abstract="true" ${INVOKING} p:targetObject-ref="counter"/>
          <bean id="next" parent="call" p:targetMethod="next" p:singleton="false"/>
          <bean id="self" parent="call" p:targetMethod="self"/>
          <bean parent="call" p:targetMethod="note" p:arguments="a, b"/>
          <bean id="sum" ${INVOKING} p:staticMethod="Counter.sum">
            <property name="arguments"><list><value>1</value><value>#{1 + 1}</value><ref bean="first"/></list></property>
          </bean>
          <bean id="first" ${INVOKING} p:targetMethod="next"><property name="targetObject"><bean class="Counter"/></property></bean>
          <bean id="later" ${INVOKING} p:targetClass="Counter" p:targetMethod="later" p:arguments-ref="counter"/>
          <bean id="pair" class="Pair" c:a-ref="next" c:b-ref="next"/>`),
      },
      `import { log } from './parts.js';
      const context = await createContext();
      const sum: number = context.getBean('sum');
      assert.equal(sum, 4);
      assert.equal(context.getBean('later').count, 2);
      assert.equal(context.getBean('self'), context.getBean('counter'));
      assert.deepEqual({ ...context.getBean('pair') }, { a: 1, b: 2 });
      assert.deepEqual(log, ['init', 'a, b', 'init']);`,
    );
  });

  it('reads overrides at the start, and calls factory post-processors before other beans', () => {
    compileAndRun(
      {
        'src/parts.ts': `
          import type { ConfigurableBeanFactory } from 'beanlens/runtime';
          export const log: string[] = [];
          export class Pool {
            size!: number;
            name = '';
            limits = { idle: 0 };
            hosts: string[] = [];
            afterPropertiesSet() { log.push(this.name + this.size); }
          }
          export const settings = () => ({ retries: 0 });
          export class Tuner {
            order = 0;
            async postProcessBeanFactory(factory: ConfigurableBeanFactory) {
              await null;
              log.push(factory.getBeanDefinitionNames().join());
              factory.getBeanDefinition('spare').setLazyInit(true);
              factory.getBeanDefinition('db').getPropertyValues().add('name', 'tuned');
              factory.getBeanDefinition('db').getPropertyValues().add('size', 2);
            }
          }`,
        'over.properties': 'db.size=${size:9}\npool.limits.idle=3\nsettings.retries=4',
        'beans.xml': beans(`
          <context:property-override location="over.properties"/>
          <bean id="pool" name="db" class="Pool" p:name="pool" p:size="1"/>
          <bean id="spare" class="Pool" p:size="1"/>
          <bean id="settings" class="./src/parts#settings"/>
          <bean id="tuner" class="Tuner"/>`),
      },
      `import fs from 'node:fs';
      import { log, Pool } from './parts.js';
      const context = await createContext();
      assert.match(log.join(' '), /^[^ ]*pool,spare,settings,tuner tuned9$/);
      assert.deepEqual([context.getBean('pool').limits.idle, context.getBean('settings').retries], [3, 4]);
      const fake = new Pool();
      assert.equal((await createContext({ beans: { pool: fake } })).getBean('pool').size, undefined);

      fs.writeFileSync('over.properties', 'pool.size=5\\npool.hosts=a,b\\npool.name=#{1 + 1}');
      const { size, hosts, name } = (await createContext()).getBean('pool');
      assert.deepEqual([size, hosts, name], [5, ['a', 'b'], '#{1 + 1}']);
      for (const [text, reason] of [
        ['poll.size=1', /the key 'poll.size' names no bean/],
        ['pool.size=many', /'pool'.*the override of 'size' failed/s],
        ['pool.__proto__.polluted=1', /the override of '__proto__.polluted' failed/],
      ] as const) {
        fs.writeFileSync('over.properties', text);
        await assert.rejects(createContext(), reason);
      }`,
    );
  });
});
