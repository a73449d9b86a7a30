import { beans, compileAndRun } from './project.js';

describe('a compiled context', () => {
  it('takes replacements for its beans, and infers disposal', () => {
    compileAndRun(
      {
        'src/parts.ts': `
          export const log: string[] = [];
          export class Db { name = 'real'; constructor() { log.push('made'); } open() { log.push('open'); } close() { log.push('close'); } }
          export class Maker { constructor() { log.push('maker'); } getObject() { return { size: 1 }; } }
          export class Shop { part?: { size: number }; constructor(readonly db: Db) {} }
          export class Lock { [Symbol.dispose]() { log.push('sync'); } }
          export class Link extends Lock { async [Symbol.asyncDispose]() { await null; log.push('async'); } }
          export class Door extends Link { close() { log.push('door'); } }`,
        'beans.xml': beans(`
          <bean id="db" name="store" class="Db" scope="prototype" init-method="open"/>
          <bean id="spare" class="Db" init-method="open" destroy-method="close"/>
          <bean id="part" class="Maker"/>
          <bean id="shop" class="Shop" c:db-ref="db" p:part-ref="part"/>
          <bean class="Lock" destroy-method="(inferred)"/>
          <bean class="Link" destroy-method="(inferred)"/>
          <bean class="Door" destroy-method="(inferred)"/>
          <bean class="Link"/>`),
      },
      `import { log } from './parts.js';
      const fake = { name: 'fake', open() { log.push('fake open'); }, close() { log.push('fake close'); } };
      const context = await createContext({ beans: { store: fake, spare: fake, part: { size: 2 } } });
      assert.deepEqual([context.getBean('shop').db, context.getBean('db'), context.getBean('shop').part], [fake, fake, { size: 2 }]);
      assert.ok(!context.getBeanNames().includes('store'));
      await context.close();
      assert.deepEqual(log, ['door', 'async', 'sync']);
      // @ts-expect-error: a replacement has the type of its bean
      void (() => createContext({ beans: { db: 1 } }));
      // @ts-expect-error: and the name of one
      void (() => createContext({ beans: { dbb: fake } }));`,
    );
  });
});
