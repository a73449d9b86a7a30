/** The workspace of the editor tests: the classes of the faulty example, wired without a fault. */
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../../scripts/lib/project.js';
import type { Files } from './folders.js';

const FROM_EXAMPLE = ['tsconfig.json', 'src/shop/Checkout.ts', 'src/shop/Database.ts', 'src/shop/Mailer.ts'];

export const SHOP_BEANS = `<beans>
  <bean id="database" class="./src/shop/Database#Database"/>
  <bean id="mailer" class="shop.Mailer">
    <property name="sender" value="orders@example.com"/>
  </bean>
  <bean id="checkout" class="shop.Checkout">
    <property name="database" ref="database"/>
    <property name="mailer" beanRef="true">mailer</property>
    <property name="currency">GBP</property>
  </bean>
</beans>
`;

export const SHOP: Files = {
  ...Object.fromEntries(FROM_EXAMPLE.map((file) => [file, readFileSync(fromRoot('examples/faulty', file), 'utf8')])),
  'beans.xml': SHOP_BEANS,
  'outlet.beans.properties': 'outlet.(class)=shop.Checkout\noutlet.mailer(ref)=mailer\n',
  'src/main.ts': `import { Mailer } from './shop/Mailer.js';

const spare = new Mailer();
spare.sender = 'nobody';
`,
  'src/shop/Registry.ts': `import type { BeanName } from 'beanlens/runtime';

declare function lookUp(name: BeanName): unknown;
lookUp('checkout');
`,
  'catalogue.xml': '<catalogue>\n  <item ref="nowhere"/>\n</catalogue>\n',
};
