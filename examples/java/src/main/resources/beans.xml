<beans xmlns="http://www.springframework.org/schema/beans">
  <bean id="database" class="shop.Database" init-method="conect">
    <constructor-arg value="localhost"/>
    <property name="port" value="54x2"/>
  </bean>
  <bean id="checkout" class="shop.Checkout">
    <property name="database" ref="mailer"/>
  </bean>
  <bean id="mailer" class="shop.Mailer">
    <property name="sendr" value="orders@example.com"/>
  </bean>
  <bean id="spare" class="shop.Mialer"/>
</beans>
