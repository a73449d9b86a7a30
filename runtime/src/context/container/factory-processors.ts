/** Lets each `BeanFactoryPostProcessor` change the definitions, before any other bean is made. */
import { BeanWrapper } from '../../beans/bean-wrapper.js';
import { isObject } from '../../beans/types.js';
import type { ConfigurableBeanFactory, EditableBeanDefinition } from '../bean-factory.js';
import type { BeanDefinition, ContextOptions, Wiring } from '../configuration.js';
import type { Container } from './container.js';
import { createAll } from './creation.js';
import { BeanError, messageOf, NoSuchBeanError } from '../errors.js';
import { hasMethod, orderOf } from '../methods.js';
import type { Slot } from './registry.js';

function setProperty(
  { types }: Container,
  { setters = {} }: BeanDefinition,
  [bean, wiring]: readonly [unknown, Wiring],
  path: string,
  value: unknown,
): void {
  const setter = Object.hasOwn(setters, path) ? setters[path] : undefined;
  try {
    if (setter && typeof value === 'string') setter(bean, value, wiring);
    else if (isObject(bean)) new BeanWrapper(bean, types).setPropertyValue(path, value);
    else throw new TypeError('the bean is no object');
  } catch (cause) {
    throw new Error(`the override of '${path}' failed: ${messageOf(cause)}`, { cause });
  }
}

function beanFactoryOf(container: Container, options: ContextOptions): ConfigurableBeanFactory {
  const { registry } = container.workshop;
  const replacements = new Set(Object.values(options.beans ?? {}));
  /** Of two values for one path, only the later is set. */
  const overrides = new Map<string, Map<string, unknown>>();
  const slotOf = (name: string): Slot | undefined =>
    [registry.find(name)].find((slot) => slot?.definition.scope !== 'inner');

  function editable(name: string): EditableBeanDefinition {
    const current = (): Slot => {
      const slot = slotOf(name);
      if (!slot) throw new NoSuchBeanError(name);
      return slot;
    };
    function change(changed: (definition: BeanDefinition) => BeanDefinition): void {
      const slot = current();
      if (slot.state === 'complete' && replacements.has(slot.instance)) return;
      const { state, definition } = slot.factory ?? slot;
      if (state !== 'absent') throw new Error(`the bean '${name}' exists already, so its definition cannot change`);
      registry.define(changed(definition));
    }
    function withOverrides(definition: BeanDefinition): BeanDefinition {
      if (overrides.has(definition.name)) return definition;
      const values = new Map<string, unknown>();
      overrides.set(definition.name, values);
      function configure(bean: unknown, wiring: Wiring): void {
        definition.configure?.(bean, wiring);
        for (const [path, value] of values) setProperty(container, definition, [bean, wiring], path, value);
      }
      return { ...definition, configure };
    }
    const { name: canonical } = current().definition;
    return {
      getScope: () => (current().definition.scope === 'prototype' ? 'prototype' : 'singleton'),
      setScope: (scope) => change((definition) => ({ ...definition, scope })),
      isLazyInit: () => current().definition.lazy === true,
      setLazyInit: (lazy) => change((definition) => ({ ...definition, lazy })),
      getPropertyValues: () => ({
        add(path, value) {
          change(withOverrides);
          overrides.get(canonical)?.set(path, value);
        },
      }),
    };
  }

  return {
    environment: container.environment,
    getBeanDefinitionNames: () => [...registry.slots.keys()].filter(slotOf),
    containsBeanDefinition: (name) => slotOf(name) !== undefined,
    getBeanDefinition: editable,
    getBean: (name) => container.getBean(name),
  };
}

export async function processFactory(container: Container, options: ContextOptions): Promise<void> {
  const { workshop } = container;
  const slots = [...workshop.registry.slots.values()].filter(
    (slot) => (slot.factory ?? slot).definition.processesFactory,
  );
  if (slots.length === 0) return;
  await createAll(
    workshop,
    slots.filter(({ definition }) => definition.scope !== 'prototype'),
  );
  const beanFactory = beanFactoryOf(container, options);
  const processors = slots.map(({ definition }) => ({ definition, bean: container.getBean(definition.name) }));
  for (const { definition, bean } of processors.sort((a, b) => orderOf(a.bean) - orderOf(b.bean))) {
    try {
      if (hasMethod(bean, 'postProcessBeanFactory')) await bean.postProcessBeanFactory(beanFactory);
    } catch (cause) {
      throw new BeanError('create', definition, cause);
    }
  }
}
