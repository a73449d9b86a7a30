<beans xmlns:p="http://www.springframework.org/schema/p">
  <bean id="till" class="shop.Pages" name="/about" p:store-ref="store">
    <property name="till"><ref parent="till"/></property>
  </bean>
  <bean id="order" class="com.interface21.web.servlet.mvc.FormController" p:commandClassName="shop.Order" p:beanName="order"
        p:formView="done" p:successView="done"/>
  <bean class="com.interface21.web.servlet.UrlHandlerMapping">
    <property name="mappings">
      /order=order
      /about=till
    </property>
  </bean>
  <bean id="viewResolver" class="com.interface21.web.servlet.view.ResourceBundleViewResolver" p:basename="views" p:defaultParentView="page"/>
</beans>
