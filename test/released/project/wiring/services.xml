<beans xmlns:p="http://www.springframework.org/schema/p" xmlns:c="http://www.springframework.org/schema/c"
       xmlns:util="http://www.springframework.org/schema/util" xmlns:context="http://www.springframework.org/schema/context">
  <context:property-placeholder location="shop.properties"/>
  <bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer" p:order="1" p:localOverride="true"
        p:ignoreResourceNotFound="true" p:ignoreUnresolvablePlaceholders="false" p:fileEncoding="utf-8">
    <property name="properties"><props><prop key="item.name">Tea</prop></props></property>
  </bean>
  <import resource="editors.xml"/>
  <bean id="messageSource" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="/wiring/messages"/>
  <bean id="census" class="shop.Census"/>
  <bean id="audit" class="shop.Audit"/>

  <bean id="template" abstract="true" p:wrap="box"><property name="tags"><list><value>old</value></list></property></bean>
  <bean id="tea" name="brew" class="shop.Item" parent="template" p:name="${item.name}" p:size="${item.size}" p:colour="Blue"
        p:fresh="yes" p:serial="12" p:since="2024-02-29" p:pattern="^a+$" p:page="https://example.org/" p:locale="fr_CA"
        p:sku="${item.sku:sku-1}" p:limit="none" p:corner="${item.corner:1,a}" p:price="3" p:weight="2 kg" p:code="ab"
        p:shelf="4" p:zones="${item.zones:1,2}" p:next-ref="cup">
    <listener property="count" beanRef="audit"/>
    <property name="count"><util:constant static-field="shop.Item.LIMIT"/></property>
    <property name="note"><null/></property>
    <property name="tags"><list merge="true"><idref bean="cup"/></list></property>
    <property name="stock"><map><entry key="north" value="5"/></map></property>
    <property name="labels"><props><prop key="en">tea</prop></props></property>
    <property name="maker.city" value="York"/>
    <property name="next.note" value="nested"/>
  </bean>
  <alias name="tea" alias="drink"/>

  <util:list id="items"><ref bean="drink"/><bean class="shop.Item" p:name="inner"/></util:list>
  <util:property-path id="city" path="tea.maker.city"/>
  <util:properties id="values" location="shop.properties"/>
  <bean id="names" class="org.springframework.beans.factory.config.ListFactoryBean">
    <property name="sourceList"><list><value>a</value></list></property>
  </bean>
  <bean id="kinds" class="org.springframework.beans.factory.config.SetFactoryBean">
    <property name="sourceSet"><set><value>b</value></set></property>
  </bean>
  <bean id="pairs" class="org.springframework.beans.factory.config.MapFactoryBean">
    <property name="sourceMap"><map><entry key="c" value="d"/></map></property>
  </bean>

  <bean id="store" class="${store.class:shop.Store}" init-method="start" destroy-method="stop" depends-on="census" p:items-ref="items">
    <constructor-arg><map><entry key="host" value="${store.host}"/><entry key="port" value="${store.port:80}"/></map></constructor-arg>
  </bean>
  <bean id="branch" class="shop.Store" factory-method="open" c:host="branch"/>
  <bean id="till" factory-bean="store" factory-method="till" destroy-method="(inferred)" p:store-ref="${till.store:store}" p:clock-ref="clock"/>
  <bean id="box" class="shop.Box" factory-method="of"><constructor-arg ref="tea"/></bean>
  <bean id="counter" class="shop.Counter" p:start="7"/>
  <bean id="ticket" class="shop.Item" scope="prototype"/>
  <bean id="settings" class="shop.Settings" lazy-init="true"/>
  <bean id="catalogue" class="shop.Catalogue" autowire="constructor"/>
  <bean id="loud" class="shop.Loud"/>
  <bean id="proxy" class="org.springframework.aop.framework.ProxyFactoryBean" p:target-ref="till" p:interceptorNames="loud"/>

  <beans profile="dev">
    <bean id="offer" class="shop.Item" p:name="dev"/>
    <bean id="second" class="shop.Audit"/>
    <alias name="offer" alias="trial"/>
  </beans>
  <beans profile="!dev"><bean id="offer" class="shop.Item" p:name="live"/></beans>
</beans>
