/** The callbacks that a bean gets once its properties are set, and when its context closes. */
import type { ApplicationContext, ResourceLoader } from '../application-context.js';
import type { BeanDefinition } from '../configuration.js';
import type { Construction } from './construction.js';
import type { Steps } from './creation.js';
import { BeanError } from '../errors.js';
import { hasMethod, isThenable } from '../methods.js';

type ProcessorMethod = 'postProcessBeforeInitialization' | 'postProcessAfterInitialization';

const NO_CALLBACKS: NonNullable<BeanDefinition['postConstruct']> = [];

export class Lifecycle {
  readonly postProcessors: unknown[] = [];
  /** In the order in which they became complete, so each comes after those that it depends on. */
  readonly #toDestroy: { readonly definition: BeanDefinition; readonly bean: unknown }[] = [];

  constructor(
    private readonly context: ApplicationContext,
    private readonly resourcesOf: (file: string) => ResourceLoader,
  ) {}

  *initialise(construction: Construction): Steps<unknown> {
    const { slot, instance, exposed, owned } = construction;
    const { definition, factory } = slot;
    const { name } = definition;
    let bean = instance;
    // What a factory bean makes is the factory's to start and stop.
    if (!factory) {
      if (hasMethod(bean, 'setBeanName')) bean.setBeanName(name);
      if (hasMethod(bean, 'setResourceLoader')) bean.setResourceLoader(this.resourcesOf(definition.file));
      if (hasMethod(bean, 'setApplicationContext')) bean.setApplicationContext(this.context);
      if (this.postProcessors.length > 0) bean = yield* this.#process('postProcessBeforeInitialization', bean, name);
      for (const callback of definition.postConstruct ?? NO_CALLBACKS) {
        const result = callback(bean);
        if (isThenable(result)) yield result;
      }
      const prepared = hasMethod(bean, 'afterPropertiesSet') ? bean.afterPropertiesSet() : undefined;
      if (isThenable(prepared)) yield prepared;
      const started = definition.init?.(bean);
      if (isThenable(started)) yield started;
      if (owned) this.#own(definition, instance, exposed);
    }
    bean = construction.advise(bean);
    return this.postProcessors.length > 0 ? yield* this.#process('postProcessAfterInitialization', bean, name) : bean;
  }

  /** Goes on after a failure, and gives them all. */
  async destroyAll(): Promise<BeanError[]> {
    const failures: BeanError[] = [];
    for (let next = this.#toDestroy.pop(); next; next = this.#toDestroy.pop()) {
      const { definition, bean } = next;
      const first = (definition.preDestroy ?? NO_CALLBACKS).map((callback) => () => callback(bean));
      for (const stop of [
        ...first,
        () => !definition.hasForeignDestroy && hasMethod(bean, 'destroy') && bean.destroy(),
        () => definition.destroy?.(bean),
      ]) {
        try {
          await stop();
        } catch (cause) {
          failures.push(new BeanError('destroy', definition, cause));
        }
      }
    }
    return failures;
  }

  #own(definition: BeanDefinition, bean: unknown, exposed: unknown): void {
    if (definition.destroy !== undefined || definition.preDestroy || hasMethod(bean, 'destroy'))
      this.#toDestroy.push({ definition, bean });
    if (hasMethod(exposed, 'onApplicationEvent')) this.context.addListener(exposed);
  }

  *#process(method: ProcessorMethod, original: unknown, name: string): Steps<unknown> {
    let bean = original;
    for (const processor of this.postProcessors) {
      if (!hasMethod(processor, method)) continue;
      const result = processor[method](bean, name);
      bean = (result !== bean && isThenable(result) ? yield result : result) ?? bean;
    }
    return bean;
  }
}
