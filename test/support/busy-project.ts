/** A small clean project that uses nearly every construct, for property tests to wear down. */
export const BUSY_PROJECT = `
//- src/shop/units.ts
export type Amount = number;
export enum Level { Low, High }
//- src/shop/Store.ts
import type { Amount } from './units.js';
export interface Store { find(id: number): string }
export class SqlStore implements Store {
  size: Amount = 0;
  constructor(readonly url: string, readonly pool = 4) {}
  find(): string { return ''; }
  open(): void {}
  static inMemory(): SqlStore { return new SqlStore('mem'); }
}
//- src/shop/Cart.ts
import type { BeanName, MessageCode, ViewName } from 'beanlens/runtime';
import type { Store } from './Store.js';
import { Level } from './units.js';
export class Money { cents = 0; }
export class Cart {
  store!: Store;
  spare?: BeanName<Store>;
  page: ViewName = 'home';
  title?: MessageCode;
  level = Level.Low;
  price?: Money;
  sizes: number[] = [];
  rates = new Map<string, number>();
  next?: Cart;
}
//- src/shop/editors.ts
import { Money } from './Cart.js';
export class MoneyEditor { fromText(text: string): Money { return new Money(); } }
//- beans.xml
<?xml version="1.0"?>
<!DOCTYPE beans [<!ENTITY url "db">]>
<beans xmlns:p="http://www.springframework.org/schema/p" xmlns:c="http://www.springframework.org/schema/c">
  <import resource="more.xml"/>
  <bean id="store" class="shop.SqlStore" c:url="&url;" p:size="\${size:1}" init-method="open"/>
  <bean name="cart, basket" parent="base" depends-on="store">
    <!-- beanlens-ignore deprecated -->
    <property name="store" beanRef="true">main</property>
    <property name="rates[eur]"><value><![CDATA[1.5]]></value></property>
    <property name="sizes"><list><value>1</value></list></property>
    <property name="next"><bean class="./src/shop/Cart#Cart" p:store-ref="memory"/></property>
  </bean>
  <alias name="store" alias="main"/>
</beans>
//- more.xml
<beans xmlns:context="http://www.springframework.org/schema/context">
  <context:property-placeholder location="app.properties"/>
  <bean id="base" class="shop.Cart" abstract="true">
    <property name="price" value="3 EUR"/><property name="level" value="High"/>
    <property name="spare"><idref bean="store"/></property><property name="title" value="hello"/><property name="page" value="home"/>
  </bean>
  <bean id="memory" class="shop.SqlStore" factory-method="inMemory"/>
  <bean id="messageSource" class="org.springframework.ResourceBundleMessageSource"><property name="basename" value="messages"/></bean>
  <bean id="resolver" class="org.springframework.ResourceBundleViewResolver"/>
</beans>
//- extra.beans.properties
# Stores
backup.(class)=shop.SqlStore
backup.$0=\${url}
trolley.parent=base
trolley.store(ref)=backup
trolley.next=*cart
trolley.sizes=1,\\
  2
trolley.spare=store
//- views.properties
home.class=org.springframework.InternalResourceView
home.url=home.eta
home.attributesCSV=a={b}
away.parent=home
//- views_fr.properties
home.contentType=text/plain
//- home.eta
<p><%= message('hello') %></p>
//- messages.properties
hello=Hello, {0}
//- messages_fr.properties
hello=Bonjour, {0}
//- app.properties
url=db
size=2
//- beanlens.json
{ "externalBeans": ["clock"] }
`;
