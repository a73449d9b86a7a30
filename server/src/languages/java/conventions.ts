/** How Spring runs bean files on the JVM. */
import { simpleNameOf } from '../../model/definitions.js';
import type { Conventions } from '../../types/conventions.js';
import { isSetByContainer, isSupplied } from './spring/aware.js';

const NAMING_PROPERTIES = new Set(['interceptorNames', 'targetName', 'targetBeanName', 'beanNames']);
const BUILT_IN_BEANS = new Set([
  'environment',
  'systemProperties',
  'systemEnvironment',
  'messageSource',
  'applicationEventMulticaster',
  'lifecycleProcessor',
  'servletContext',
  'servletConfig',
  'contextParameters',
  'contextAttributes',
]);
/** Those that every JVM has, and Tomcat's two. */
const SYSTEM_PROPERTY =
  /^(?:java\..+|os\.(?:name|arch|version)|user\.(?:name|home|dir|language|country|timezone)|(?:file|path|line)\.separator|file\.encoding|catalina\.(?:home|base))$/;

export const conventions: Conventions = {
  joinsModules: true,
  declaresContexts: false,
  hasUnseenFiles: true,
  hasUnseenValues: true,
  hasUnseenCode: true,
  toleratesUnmakeable: true,
  keepsParameterNames: false,
  asksFactoriesEarly: true,
  readsValueTypes: true,
  scopes: undefined,
  rendersViews: false,
  isCompiled: false,
  severities: new Map([
    ['ambiguous-autowire', 'warning'],
    ['unknown-bean', 'warning'],
    ['unknown-placeholder', 'warning'],
    ['unknown-resource', 'warning'],
  ]),
  adviceTypes: {
    interceptor: 'org.aopalliance.aop.Advice',
    pointcut: 'org.springframework.aop.Pointcut',
    managers: ['TransactionManager', 'PlatformTransactionManager'].map(
      (name) => `org.springframework.transaction.${name}`,
    ),
    impliedPrefix: 'java.lang.',
  },
  valuesType: { className: 'java.util.Properties' },
  isSetByContainer,
  isSupplied,
  // A scoped proxy takes its bean's name, and moves the bean to this one.
  isBuiltInBean: (name) => BUILT_IN_BEANS.has(name) || name.startsWith('scopedTarget.'),
  isPlatformKey: (key) => SYSTEM_PROPERTY.test(key),
  isForbiddenSegment: () => false,
  beanNamesIn(className, property) {
    const isMapping = simpleNameOf(className).endsWith('HandlerMapping') && ['mappings', 'urlMap'].includes(property);
    if (!NAMING_PROPERTIES.has(property)) return isMapping ? 'mapping' : undefined;
    // An auto-proxy creator lets any of its `beanNames` be absent.
    return className.startsWith('org.springframework.aop.') && property !== 'beanNames' ? 'sure' : 'list';
  },
};
