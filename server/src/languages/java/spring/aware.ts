/** What Spring gives a bean itself, so that autowiring looks for no bean. */
import type { Type } from '../../../types/model.js';
import { lastNameOf } from '../declarations.js';
import { upperFirst } from './accessors.js';

const FACTORY = 'org.springframework.beans.factory';
const CONTEXT = 'org.springframework.context';
const WEB = 'org.springframework.web.context';

const within = (packageName: string, ...names: string[]): string[] => names.map((name) => `${packageName}.${name}`);

/** Each declares the setter of the property that its name starts with. */
const AWARE = [
  ...within(FACTORY, 'BeanNameAware', 'BeanFactoryAware', 'BeanClassLoaderAware'),
  ...within(CONTEXT, 'ApplicationContextAware', 'ApplicationEventPublisherAware', 'ApplicationStartupAware'),
  ...within(CONTEXT, 'EmbeddedValueResolverAware', 'EnvironmentAware', 'MessageSourceAware', 'ResourceLoaderAware'),
  ...within(WEB, 'ServletContextAware', 'ServletConfigAware'),
];

/** The container's own object wins over any bean of these types. */
const SUPPLIED = [
  ...within(FACTORY, 'BeanFactory', 'HierarchicalBeanFactory', 'ListableBeanFactory'),
  ...within(
    `${FACTORY}.config`,
    'AutowireCapableBeanFactory',
    'ConfigurableBeanFactory',
    'ConfigurableListableBeanFactory',
  ),
  `${FACTORY}.support.DefaultListableBeanFactory`,
  ...within(CONTEXT, 'ApplicationContext', 'ConfigurableApplicationContext', 'ApplicationEventPublisher'),
  ...within(WEB, 'WebApplicationContext', 'ConfigurableWebApplicationContext', 'request.WebRequest'),
  ...within('org.springframework.core.io', 'ResourceLoader', 'support.ResourcePatternResolver'),
];

/** A class that cannot be seen may be known by its simple name only. */
const SUPPLIED_NAMES = new Set([...SUPPLIED, ...SUPPLIED.map(lastNameOf)]);

export const isSupplied = (type: Type): boolean => SUPPLIED_NAMES.has(type.qualifiedName());

export function isSetByContainer(owner: Type, property: string): boolean {
  const aware = AWARE.find((name) => lastNameOf(name) === `${upperFirst(property)}Aware`);
  // An ancestor that cannot be seen may implement it.
  return (
    aware !== undefined && (owner.isPartlyUnknown() || owner.lineage().some((one) => one.qualifiedName() === aware))
  );
}
