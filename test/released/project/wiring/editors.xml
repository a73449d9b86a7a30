<beans>
  <bean name="codes" class="shop.Codes"/>
  <bean class="org.springframework.beans.factory.config.CustomEditorConfigurer">
    <property name="customEditors"><map><entry key="shop.Shelf"><bean class="shop.Shelves"/></entry></map></property>
  </bean>
</beans>
