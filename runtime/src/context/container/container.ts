/** The running context: look-ups, messages and events over a registry of beans. */
import { describeTypes, type Class, type TypeDescriptions } from '../../beans/descriptions.js';
import type { Editor } from '../../editors/editor.js';
import type { MessageCode } from '../../markers.js';
import type {
  ApplicationContext,
  ApplicationListener,
  LocaleLike,
  MessageSource,
  ResourceLoader,
} from '../application-context.js';
import type { Configuration, ContextOptions } from '../configuration.js';
import { obtainNow, type Workshop } from './creation.js';
import { ContextEnvironment } from '../placeholders/environment.js';
import { messageOf, NoSuchBeanError, NoSuchMessageError } from '../errors.js';
import { ContextClosedEvent } from '../events.js';
import { Lifecycle } from './lifecycle.js';
import { bundleSuffixes, toLocale } from '../locales.js';
import { hasMethod } from '../methods.js';
import { Registry, type Slot } from './registry.js';
import { findProject, resourceLoader } from '../resources.js';

const isMessageSource = (bean: unknown): bean is MessageSource =>
  hasMethod(bean, 'findMessage') && hasMethod(bean, 'getMessage');

export class Container implements ApplicationContext {
  readonly parent: ApplicationContext | undefined;
  readonly environment: ContextEnvironment;
  readonly lifecycle: Lifecycle;
  readonly workshop: Workshop;
  /** The children that hold each views bundle, by basename and locale suffix. */
  readonly views = new Map<string, Map<string, Container>>();
  readonly #registry: Registry;
  readonly #external: ReadonlyMap<string, unknown>;
  readonly #listeners = new Set<ApplicationListener>();
  readonly #configuration: Configuration;
  #types: TypeDescriptions | undefined;
  #project: string | undefined;
  #closing: Promise<void> | undefined;
  #closed = false;

  constructor(configuration: Configuration, options: ContextOptions) {
    this.parent = options.parent;
    this.environment = new ContextEnvironment(options, () => this.#projectFolder());
    this.lifecycle = new Lifecycle(this, (file) => this.resourcesOf(file));
    this.#configuration = configuration;
    this.#project = options.root;
    this.#external = new Map(Object.entries(options.beans ?? {}));
    this.#registry = new Registry(
      configuration.beans,
      configuration.aliases ?? [],
      this.environment.selects,
      this.#external,
    );
    this.workshop = {
      context: this,
      environment: this.environment,
      registry: this.#registry,
      initialise: (construction) => this.lifecycle.initialise(construction),
    };
  }

  get types(): TypeDescriptions {
    const { types = {} } = this.#configuration;
    return (this.#types ??= describeTypes(
      typeof types === 'function' ? types((name) => this.#editorBean(name)) : types,
      this.parent?.types,
    ));
  }

  get resources(): ResourceLoader {
    return this.resourcesOf(this.#configuration.layout.file);
  }

  getBean<T>(type: Class<T>): T;
  getBean(name: string): unknown;
  getBean<T>(name: string, type: Class<T>): T;
  getBean(name: string | Class, type?: Class): unknown {
    if (typeof name !== 'string') return this.#beanOfType(name);
    if (this.#closed) throw new Error(`Cannot get bean '${name}': the context is closed`);
    const slot = this.#publicSlot(name);
    const bean = slot ? obtainNow(this.workshop, slot) : this.#beanFromOutside(name);
    if (type && !(bean instanceof type)) throw new TypeError(`The bean '${name}' is not a ${type.name}`);
    return bean;
  }

  containsBean(name: string): boolean {
    return this.containsLocalBean(name) || this.parent?.containsBean(this.#registry.canonicalName(name)) === true;
  }

  containsLocalBean(name: string): boolean {
    return this.#publicSlot(name) !== undefined || this.#external.has(this.#registry.canonicalName(name));
  }

  getBeanNames(): string[] {
    const defined = [...this.#registry.slots].filter(([, slot]) => slot.definition.scope !== 'inner');
    const external = [...this.#external.keys()].filter((name) => !this.#publicSlot(name));
    return [...defined.map(([name]) => name), ...external];
  }

  getAliases(name: string): string[] {
    return this.#registry.aliasesOf(name);
  }

  getBeansOfType<T>(type: Class<T>): Map<string, T> {
    return this.findBeans((bean): bean is T => bean instanceof type);
  }

  findBeans<T>(guard: (bean: unknown) => bean is T): Map<string, T> {
    const mayPass = ({ state, definition: { type, scope, lazy } }: Slot): boolean => {
      if (state !== 'absent') return state === 'complete';
      const prototype: unknown = lazy || scope === 'prototype' ? type?.prototype : undefined;
      return typeof prototype === 'object' && guard(Object.create(prototype));
    };
    const found = new Map<string, T>();
    for (const name of this.getBeanNames()) {
      const slot = this.#registry.slots.get(name);
      if (slot && !mayPass(slot)) continue;
      const bean = this.getBean(name);
      if (guard(bean)) found.set(name, bean);
    }
    return found;
  }

  getViews(basename: string, locale?: LocaleLike): ApplicationContext | undefined {
    const children = this.views.get(basename);
    const suffix = children && bundleSuffixes(toLocale(locale)).find((candidate) => children.has(candidate));
    return suffix === undefined ? undefined : children?.get(suffix);
  }

  findMessage(code: string, args?: readonly unknown[], locale?: LocaleLike): string | undefined {
    return this.#messageSource()?.findMessage(code, args, locale) ?? this.parent?.findMessage(code, args, locale);
  }

  getMessage(code: MessageCode, args?: readonly unknown[], locale?: LocaleLike): string {
    // The nearest source has the last word, as it may answer with the code.
    const message =
      this.findMessage(code, args, locale) ?? (this.#messageSource() ?? this.parent)?.getMessage(code, args, locale);
    if (message === undefined) throw new NoSuchMessageError(code, toLocale(locale).baseName);
    return message;
  }

  async publishEvent(event: object): Promise<void> {
    for (const listener of Array.from(this.#listeners)) await listener.onApplicationEvent(event);
    await this.parent?.publishEvent(event);
  }

  addListener(listener: ApplicationListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  close(): Promise<void> {
    // Deferred, so that a listener or destroy method that calls close() finds it under way.
    return (this.#closing ??= Promise.resolve().then(() => this.#shutDown()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Stops what has started, without an event. Gives the failures. */
  async stop(): Promise<unknown[]> {
    const failures: unknown[] = [];
    for (const children of this.views.values()) {
      for (const child of children.values()) failures.push(...(await child.stop()));
    }
    failures.push(...(await this.lifecycle.destroyAll()));
    this.#listeners.clear();
    this.#closed = true;
    return failures;
  }

  async #shutDown(): Promise<void> {
    const failures: unknown[] = [];
    await this.publishEvent(new ContextClosedEvent(this)).catch((error: unknown) => failures.push(error));
    failures.push(...(await this.stop()));
    if (failures.length > 0) throw new AggregateError(failures, failures.map(messageOf).join('\n'));
  }

  #publicSlot(name: string): Slot | undefined {
    const slot = this.#registry.find(name);
    return slot?.definition.scope === 'inner' ? undefined : slot;
  }

  #beanOfType<T>(type: Class<T>): T {
    if (this.#closed) throw new Error(`Cannot get a bean of ${type.name}: the context is closed`);
    const all = [...this.getBeansOfType(type)];
    const candidates = all.filter(([name]) => !this.#registry.slots.get(name)?.definition.noCandidate);
    const primary = candidates.filter(([name]) => this.#registry.slots.get(name)?.definition.primary);
    const found = [primary, candidates].find(({ length }) => length > 0) ?? all;
    const [first, second] = found;
    if (second) throw new Error(`Several beans are of ${type.name}: ${found.map(([name]) => `'${name}'`).join(', ')}`);
    if (first) return first[1];
    if (!this.parent) throw new NoSuchBeanError(type.name, 'of the class');
    return this.parent.getBean(type);
  }

  #beanFromOutside(name: string): unknown {
    const canonical = this.#registry.canonicalName(name);
    if (this.#external.has(canonical)) return this.#external.get(canonical);
    if (!this.parent) throw new NoSuchBeanError(name);
    return this.parent.getBean(canonical);
  }

  /** Fetches the bean at each use, as descriptions may be read before it exists. */
  #editorBean(name: string): Editor<unknown> {
    const call = (method: string, argument: unknown): unknown => {
      const bean = this.getBean(name);
      return hasMethod(bean, method) ? bean[method]?.(argument) : argument;
    };
    return { fromText: (text) => call('fromText', text), toText: (value) => String(call('toText', value)) };
  }

  #messageSource(): MessageSource | undefined {
    const bean = this.containsLocalBean('messageSource') ? this.getBean('messageSource') : undefined;
    return isMessageSource(bean) ? bean : undefined;
  }

  resourcesOf(file: string): ResourceLoader {
    return resourceLoader(this.#projectFolder(), this.#configuration.layout, file);
  }

  #projectFolder(): string {
    return (this.#project ??= findProject(this.#configuration.layout));
  }
}
