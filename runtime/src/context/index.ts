export * from './advice.js';
export * from './application-context.js';
export { ListFactoryBean, MapFactoryBean, SetFactoryBean } from './built-in/collection-factories.js';
export * from './bean-factory.js';
export * from './configuration.js';
export { CustomEditorConfigurer } from './built-in/editor-configurer.js';
export { BeanError, NoSuchBeanError, NoSuchMessageError } from './errors.js';
export * from './events.js';
export { spel } from './expressions.js';
export * from './generated-support.js';
export * from './lookups.js';
export * from './built-in/message-source.js';
export { MethodInvokingFactoryBean } from './built-in/method-invoking.js';
export { PropertyOverrideConfigurer } from './built-in/override-configurer.js';
export {
  PropertiesFactoryBean,
  PropertyPlaceholderConfigurer,
  PropertySourcesPlaceholderConfigurer,
} from './placeholders/properties-files.js';
export { createProxy, ProxyFactoryBean, type MethodInterceptor, type MethodInvocation } from './proxy.js';
export { startContext } from './container/start.js';
