/** What beans and applications see of a running context. */
import type { Class, TypeDescriptions } from '../beans/descriptions.js';
import type { MessageCode, ResourcePath } from '../markers.js';

/** An `Intl.Locale`, or its name as `en-GB` or `en_GB`. */
export type LocaleLike = Intl.Locale | string;

export interface MessageSource {
  /** The formatted message, or `undefined` when no bundle has the code. Without a locale, the process's is used. */
  findMessage(code: string, args?: readonly unknown[], locale?: LocaleLike): string | undefined;
  /** As `findMessage`, but throws a `NoSuchMessageError`. */
  getMessage(code: MessageCode, args?: readonly unknown[], locale?: LocaleLike): string;
}

/** Finds files the way a bean file names them. */
export interface ResourceLoader {
  /** The absolute folder at which paths with a leading `/` start: the one above `WEB-INF`, else the project. */
  readonly webRoot: string;
  /** The absolute file name, which need not exist. It may lie anywhere, so check a path that a visitor chose. */
  resolve(path: ResourcePath): string;
  /** Every existing file that a path names. The path may have wildcards and a `classpath*:` prefix. */
  resolveAll(path: ResourcePath): string[];
}

/** The values of `${…}` placeholders: the `properties` option, then the environment, then the files. */
export interface Environment {
  readonly activeProfiles: readonly string[];
  /** The key's value, with the placeholders in it replaced. */
  getProperty(key: string): string | undefined;
  /** Every key that has a value. */
  propertyNames(): string[];
  /** The same by where they come from, the source that wins first. A key may be in several. */
  propertyNamesBySource?(): string[][];
  /** Throws a `PlaceholderError` for a key that has neither a value nor a default. */
  resolvePlaceholders(text: string): string;
}

/** `Beans` maps names to types. Any context is assignable to the plain `ApplicationContext`. */
export interface ApplicationContext<Beans = Record<string, unknown>> extends MessageSource {
  /** Never present: it lets the compiler hold a parent's beans against what its child needs. */
  readonly '~beans'?: Beans;
  readonly parent: ApplicationContext | undefined;
  readonly environment: Environment;
  /** Resolves relative paths from the context's first file. */
  readonly resources: ResourceLoader;
  /** Descriptions of the classes that this configuration and its parents name, for BeanWrapper and DataBinder. */
  readonly types: TypeDescriptions;

  /** The one instance of a class, or the primary one of several; else a parent's. Throws a `NoSuchBeanError` for none. */
  getBean<T>(type: Class<T>): T;
  /** The bean of that name or alias, here or in a parent. Throws a `NoSuchBeanError`. */
  getBean<Name extends keyof Beans & string>(name: Name): Beans[Name];
  /** For a name that is known only at run time. Throws a `TypeError` unless the bean is an instance of `type`. */
  getBean<T>(name: string, type: Class<T>): T;
  /** Here or in a parent. */
  containsBean(name: string): boolean;
  containsLocalBean(name: string): boolean;
  /** This context's own beans in the order of their definitions, without aliases. */
  getBeanNames(): string[];
  /** The other names of the bean that has this name or alias. */
  getAliases(name: string): string[];
  /** This context's own instances of a class, by name, in the order of their definitions. */
  getBeansOfType<T>(type: Class<T>): Map<string, T>;
  /**
   * This context's own beans that pass a guard, by name, in the order of their definitions. A lazy or prototype bean is
   * created only if its class's prototype passes, so test methods or `instanceof`, not fields. While the context
   * starts, beans that are not yet complete are left out: ask on `ContextRefreshedEvent`, or later.
   */
  findBeans<T>(guard: (bean: unknown) => bean is T): Map<string, T>;

  /**
   * The beans of a views bundle that one of this context's beans names as its `basename`, as a child context. Locale
   * files are merged over their base: `fr-CA` gets `views_fr_CA`, else `views_fr`, else `views`. Every locale's child
   * is started and closed with this context. Undefined for an unknown bundle, and until the singletons are complete.
   */
  getViews(basename: string, locale?: LocaleLike): ApplicationContext | undefined;

  /** Calls each listener here, then each in the parents. Resolves when all have, and rejects if one fails. */
  publishEvent(event: object): Promise<void>;
  /** Returns the function that removes the listener. */
  addListener(listener: ApplicationListener): () => void;
  /** Destroys the singletons, dependants first. It goes on after a failure, and then rejects with all of them. */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/** A singleton with this method hears every event. */
export interface ApplicationListener {
  onApplicationEvent(event: object): unknown;
}

// A bean needs none of the interfaces below: having the method is enough. They are called in this order.

export interface BeanNameAware {
  setBeanName(name: string): void;
}

export interface ResourceLoaderAware {
  /** The loader resolves relative paths from the file that defines the bean. */
  setResourceLoader(resources: ResourceLoader): void;
}

export interface ApplicationContextAware {
  setApplicationContext(context: ApplicationContext): void;
}

export interface InitializingBean {
  afterPropertiesSet(): unknown;
}

export interface DisposableBean {
  destroy(): unknown;
}

/** Sees each later bean around its initialisation. A result other than `undefined` replaces the bean. */
export interface BeanPostProcessor {
  postProcessBeforeInitialization?(bean: unknown, name: string): unknown;
  postProcessAfterInitialization?(bean: unknown, name: string): unknown;
}

/** Its name stands for what `getObject` returns, and `&name` for itself. */
export interface FactoryBean<T> {
  getObject(): T | Promise<T>;
  /** False asks for a new object each time. */
  isSingleton?(): boolean;
}
