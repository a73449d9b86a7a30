<?xml version="1.0" encoding="UTF-8"?>
<!-- The root context: what the application would need without a web site too. -->
<beans xmlns:aop="http://www.springframework.org/schema/aop">
  <bean name="messageSource" class="com.interface21.context.support.ResourceBundleMessageSource">
    <property name="basename">messages</property>
  </bean>

  <!-- In memory, unless the environment's DATABASE_FOLDER names a folder. -->
  <bean name="database" class="@electric-sql/pglite#PGlite" destroy-method="close">
    <constructor-arg value="${database.folder:memory://}"/>
  </bean>

  <bean name="schema" class="booking.SchemaLoader" init-method="load">
    <constructor-arg ref="database"/>
    <property name="script">schema.sql</property>
  </bean>

  <bean name="transactions" class="booking.Transactions">
    <constructor-arg ref="database"/>
  </bean>

  <aop:config>
    <aop:advisor advice-ref="transactions" pointcut="execution(* booking.BoxOffice.*(..))"/>
  </aop:config>

  <bean name="boxOffice" class="booking.BoxOffice" depends-on="schema">
    <constructor-arg ref="transactions"/>
    <property name="holdMinutes">${hold.minutes:10}</property>
  </bean>

  <bean name="purchaseValidator" class="booking.PurchaseValidator">
    <property name="maxNameLength">80</property>
    <property name="maxProgrammes">6</property>
    <property name="postcodePattern">^[A-Za-z0-9][A-Za-z0-9 -]{2,9}$</property>
  </bean>
</beans>
