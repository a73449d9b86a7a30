/** How Spring runs bean files on the JVM. */
import { simpleNameOf } from '../../model/definitions.js';
import type { Conventions } from '../../types/conventions.js';
import { isSetByContainer, isSupplied } from './spring/aware.js';

const NAMING_PROPERTIES = new Set(['interceptorNames', 'targetName', 'targetBeanName', 'beanNames']);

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
  builtInBeans: new Set([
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
  ]),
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
  isForbiddenSegment: () => false,
  beanNamesIn(className, property) {
    const isMapping = simpleNameOf(className).endsWith('HandlerMapping') && ['mappings', 'urlMap'].includes(property);
    return isMapping ? 'mapping' : NAMING_PROPERTIES.has(property) ? 'list' : undefined;
  },
};
