<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:c="http://www.springframework.org/schema/c"
       xmlns:context="http://www.springframework.org/schema/context">

  <context:property-placeholder location=".env"/>

  <!-- A function is called. c: names its parameters, or the keys of its options object. -->
  <bean id="log" class="pino#pino" c:name="notes" c:level="${LOG_LEVEL}"/>
  <bean id="http" class="fastify#fastify" c:loggerInstance-ref="log" destroy-method="close"/>

  <!-- An async factory is awaited. -->
  <bean id="db" class="@electric-sql/pglite#PGlite" factory-method="create" c:dataDir="${DATA_DIR}" destroy-method="close"/>

  <!-- A constant is the bean itself. -->
  <bean id="clock" class="./src/clock#systemClock"/>

  <!-- NoteStore is a component. It gets the two beans above by their types, and is named notes. -->
  <context:component-scan base-package="./src"/>

  <bean id="routes" class="./src/routes#addRoutes" c:http-ref="http" c:notes-ref="notes"/>

  <bean id="address" factory-bean="http" factory-method="listen" c:host="${HOST}" c:port="${PORT}" depends-on="routes"/>
</beans>
