/** The order in which a context starts. */
import type { ApplicationContext } from '../application-context.js';
import type { Configuration, ContextOptions } from '../configuration.js';
import { asConfigurer, loadConfigurer } from '../placeholders/configurers.js';
import { Container } from './container.js';
import { createAll } from './creation.js';
import { BeanError, messageOf } from '../errors.js';
import { ContextRefreshedEvent } from '../events.js';
import { checkImports, resolveNames } from '../placeholders/names.js';
import { isSingleton, type Slot } from './registry.js';
import { processFactory } from './factory-processors.js';
import { orderOf } from '../methods.js';

const slotsWithRole = ({ workshop }: Container, role: string): Slot[] =>
  [...workshop.registry.slots.values()].filter(({ definition }) => definition.role === role);

/** One after the other, as a configurer's location may have placeholders whose values an earlier one loads. */
async function loadPlaceholders(container: Container): Promise<void> {
  for (const slot of slotsWithRole(container, 'placeholders')) {
    await createAll(container.workshop, [slot]);
    const { instance, definition } = slot;
    try {
      const configurer = asConfigurer(instance, container, container.resourcesOf(definition.file));
      container.environment.load(await loadConfigurer(configurer, definition));
    } catch (cause) {
      throw new BeanError('create', definition, cause);
    }
  }
  container.environment.finishLoading();
}

/** Lazy, as whether a factory bean's product is a singleton is known only once the factory exists. */
function* eagerSingletons(slots: Iterable<Slot>): Generator<Slot> {
  for (const slot of slots) {
    if (slot.definition.lazy) continue;
    if (slot.factory && isSingleton(slot.factory)) yield slot.factory;
    if (isSingleton(slot)) yield slot;
  }
}

async function startBeans(container: Container, configuration: Configuration, options: ContextOptions): Promise<void> {
  const { workshop, lifecycle } = container;
  checkImports(container.environment, configuration.imports ?? []);
  await loadPlaceholders(container);
  resolveNames(workshop, configuration.fixedNames ?? []);
  await processFactory(container, options);
  const processors = slotsWithRole(container, 'postProcessor');
  await createAll(workshop, processors);
  lifecycle.postProcessors.push(...processors.map(({ instance }) => instance).sort((a, b) => orderOf(a) - orderOf(b)));
  // First, so that other beans can use messages while they start.
  const messageSource = workshop.registry.find('messageSource');
  if (messageSource) await createAll(workshop, eagerSingletons([messageSource]));
  await createAll(workshop, eagerSingletons(workshop.registry.slots.values()));

  for (const [basename, locales] of Object.entries(configuration.views ?? {})) {
    const children = new Map<string, Container>();
    container.views.set(basename, children);
    for (const [suffix, beans] of Object.entries(locales)) {
      const views: Configuration = { layout: configuration.layout, beans };
      const child = new Container(views, { parent: container, root: options.root });
      children.set(suffix, child);
      await startBeans(child, views, options);
    }
  }
}

/** Runs a compiled configuration. If that fails, it stops the beans that had started and rejects. */
export function startContext<Beans>(
  configuration: Configuration,
  options?: ContextOptions,
): Promise<ApplicationContext<Beans>>;
export async function startContext(
  configuration: Configuration,
  options: ContextOptions = {},
): Promise<ApplicationContext> {
  const container = new Container(configuration, options);
  try {
    await startBeans(container, configuration, options);
    await container.publishEvent(new ContextRefreshedEvent(container));
    return container;
  } catch (error) {
    // The reason for the failed start is the one to throw.
    for (const failure of await container.stop()) process.emitWarning(messageOf(failure));
    throw error;
  }
}
