<?xml version="1.0" encoding="UTF-8"?>
<!-- The web layer. By its name, it is a child of applicationContext.xml. -->
<beans>
  <bean name="urlMapping" class="com.interface21.web.servlet.UrlHandlerMapping">
    <property name="mappings">
      /=ticketController
      /seats=ticketController
      /reserve=ticketController
      /confirmation=ticketController
      /purchase=purchaseController
    </property>
    <property name="interceptors">
      <list>
        <bean class="site.HeadersInterceptor">
          <property name="headers">
            Cache-Control=no-store
            Content-Security-Policy=default-src 'self'
          </property>
        </bean>
      </list>
    </property>
  </bean>

  <bean name="ticketMethods" class="com.interface21.web.servlet.mvc.multiaction.PropertiesMethodNameResolver">
    <property name="mappings">
      /=listShows
      /seats=displayShow
      /reserve=reserveSeats
      /confirmation=displayConfirmation
    </property>
  </bean>

  <bean name="ticketController" class="site.TicketController">
    <property name="methodNameResolver" beanRef="true">ticketMethods</property>
    <property name="boxOffice" beanRef="true">boxOffice</property>
    <property name="maxSeats">6</property>
  </bean>

  <bean name="purchaseController" class="site.PurchaseController">
    <property name="boxOffice" beanRef="true">boxOffice</property>
    <property name="commandClass">booking.Purchase</property>
    <property name="commandName">purchase</property>
    <property name="formView">purchaseForm</property>
    <property name="validator" beanRef="true">purchaseValidator</property>
    <property name="requiredFields">
      name, email, programmes, billingAddress.street, billingAddress.city, billingAddress.postcode
    </property>
  </bean>

  <bean name="viewResolver" class="com.interface21.web.servlet.view.ResourceBundleViewResolver">
    <property name="basename">views</property>
    <property name="defaultParentView">page</property>
  </bean>

  <bean name="localeResolver" class="site.LanguageResolver">
    <property name="supportedLocales">en_GB, fr</property>
  </bean>

  <bean name="errorPages" class="org.springframework.web.servlet.handler.SimpleMappingExceptionResolver">
    <property name="defaultErrorView">error</property>
  </bean>
</beans>
