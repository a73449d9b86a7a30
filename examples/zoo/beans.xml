<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns:context="http://www.springframework.org/schema/context">
  <context:property-placeholder location="zoo.properties"/>

  <bean id="messageSource" class="org.springframework.context.support.ResourceBundleMessageSource">
    <property name="basename" value="messages"/>
  </bean>

  <!-- Interface21's dialect: text inside the element. WeightEditor converts "4 kg". -->
  <bean name="lion" class="zoo.Animal">
    <property name="name">Lion</property>
    <property name="diet">meat</property>
    <property name="ration">4 kg</property>
  </bean>

  <!-- Spring's dialect, with a template. -->
  <bean id="grazer" class="zoo.Animal" abstract="true">
    <property name="diet" value="plants"/>
    <property name="ration" value="${grazer.ration}"/>
  </bean>

  <bean id="pantry" class="zoo.Pantry" init-method="open" destroy-method="close"/>

  <bean id="keeper" class="org.springframework.aop.framework.ProxyFactoryBean">
    <property name="interceptorNames" value="logbook"/>
    <property name="target">
      <bean class="zoo.Keeper">
        <constructor-arg ref="pantry"/>
      </bean>
    </property>
  </bean>

  <bean id="logbook" class="zoo.Logbook"/>

  <bean id="zoo" class="zoo.Zoo">
    <property name="keeper" ref="keeper"/>
    <property name="address.city" value="${zoo.city:London}"/>
    <property name="animals">
      <list>
        <ref bean="lion"/>
        <bean parent="grazer"><property name="name" value="Zebra"/></bean>
        <bean parent="grazer"><property name="name" value="Llama"/></bean>
      </list>
    </property>
  </bean>
</beans>
