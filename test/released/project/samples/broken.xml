<beans><bean id="excluded" class="no.Such"/></beans>
