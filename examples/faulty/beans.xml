<?xml version="1.0" encoding="UTF-8"?>
<!-- Four faults, on purpose. Open this folder in VS Code and fix them. -->
<beans>
  <bean id="checkout" class="shop.Checkout">
    <property name="database" ref="databse"/>
    <property name="mailer" ref="database"/>
  </bean>

  <bean id="database" class="shop.Database">
    <property name="host" value="db.internal"/>
    <property name="port" value="54x2"/>
  </bean>

  <bean id="mailer" class="shop.Mailer">
    <property name="sendr" value="orders@example.com"/>
  </bean>
</beans>
