/** What a `BeanFactoryPostProcessor` sees of a context whose beans do not exist yet. */
import type { Environment } from './application-context.js';

/** Called once the placeholders have their values, before any other bean is made. A promise is awaited. */
export interface BeanFactoryPostProcessor {
  postProcessBeanFactory(beanFactory: ConfigurableBeanFactory): unknown;
}

/** Definitions are compiled, so none can be added or removed, and none can get another class or other arguments. */
export interface ConfigurableBeanFactory {
  readonly environment: Environment;
  /** This context's own, in order, without aliases. Abstract definitions are not compiled. */
  getBeanDefinitionNames(): string[];
  containsBeanDefinition(name: string): boolean;
  /** Throws a `NoSuchBeanError`. */
  getBeanDefinition(name: string): EditableBeanDefinition;
  /** Makes the bean now, after which its definition cannot change. */
  getBean(name: string): unknown;
}

export interface EditableBeanDefinition {
  getScope(): 'singleton' | 'prototype';
  setScope(scope: 'singleton' | 'prototype'): void;
  isLazyInit(): boolean;
  setLazyInit(lazy: boolean): void;
  getPropertyValues(): {
    /** Sets a property or path after those of the bean file, before the bean is initialised. Text is converted. */
    add(path: string, value: unknown): void;
  };
}
