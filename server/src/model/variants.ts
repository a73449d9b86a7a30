/** Copies of a definition that stand for it under a further condition. */
import { cached } from '../base/collections.js';
import type { Condition } from './conditions.js';
import { defineBean, originalOf, type BeanDefinition, type Value } from './definitions.js';

const copies = new WeakMap<BeanDefinition, Map<string, BeanDefinition>>();

function narrowedValue(value: Value, under: Condition): Value {
  const inner = (part: Value): Value => narrowedValue(part, under);
  if (value.kind === 'bean') return { ...value, bean: narrowed(value.bean, under) };
  if ('items' in value) return { ...value, items: value.items.map(inner) };
  if (!('entries' in value)) return value;
  return { ...value, entries: value.entries.map((entry) => ({ key: inner(entry.key), value: inner(entry.value) })) };
}

/** With its inner beans. The same condition gives the same copy. */
export function narrowed(definition: BeanDefinition, under: Condition): BeanDefinition {
  const bean = originalOf(definition);
  const withValue = <T extends { readonly value: Value }>(slot: T): T => ({
    ...slot,
    value: narrowedValue(slot.value, under),
  });
  const copy = (): BeanDefinition =>
    defineBean({
      ...bean,
      variant: { of: bean, under },
      properties: bean.properties.map(withValue),
      arguments: bean.arguments.map(withValue),
      value: bean.value && narrowedValue(bean.value, under),
    });
  return cached(
    cached(copies, bean, () => new Map<string, BeanDefinition>()),
    under.key,
    copy,
  );
}
