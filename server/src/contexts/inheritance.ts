/** A definition with all that it inherits. It needs no types, so the beans that load other files are read with it too. */
import { simpleNameOf } from '../model/definitions.js';
import type { Argument, BeanDefinition, Listener, Property, Value } from '../model/definitions.js';
import { narrowed } from '../model/variants.js';
import { NONE } from '../base/collections.js';
import { textAt, type Text } from '../base/text.js';
import { lookUpBean, type Asker, type Lookup, type Target } from './bean-lookup.js';
import type { LookupMethod } from '../model/advice.js';

export type Written<T> = T & { readonly file: string };

/** A name, with the text that it is written as if placeholders in that have been replaced. */
export type Named = Written<Text> & { readonly template?: Text };

export interface MergedProperty extends Property {
  /** The parent's property, for a collection with `merge`. */
  readonly mergesWith?: MergedProperty;
}

export interface MergedArgument extends Argument {
  readonly mergesWith?: MergedArgument;
}

export interface Merged {
  readonly parent: Target | undefined;
  readonly className: Written<Text> | undefined;
  readonly factoryBean: Written<Text> | undefined;
  readonly factoryMethod: Named | undefined;
  readonly initMethod: Named | undefined;
  readonly destroyMethod: Named | undefined;
  /** Those of the nearest file that has some. They count where no nearer definition names a method. */
  readonly defaultInitMethod: string | undefined;
  readonly defaultDestroyMethod: string | undefined;
  readonly definitionClass: Written<Text> | undefined;
  readonly scope: string | undefined;
  /** The scope as written, where it has placeholders. */
  readonly scopeTemplate?: string | undefined;
  readonly inheritableScope: string | undefined;
  readonly isAbstract: boolean;
  readonly properties: readonly MergedProperty[];
  readonly customProperties: readonly MergedProperty[];
  readonly arguments: readonly MergedArgument[];
  readonly listeners: readonly Written<Listener>[];
  /** For a `<util:list>` or the like, and its children: the property of Spring's factory bean that holds the value. */
  readonly valueProperty: string | undefined;
  /** An ancestor is missing, half-typed or of unknown content, so what this lacks proves nothing. */
  readonly isIncomplete: boolean;
  readonly lookups: readonly LookupMethod[];
  /** It has a part such as `<replaced-method>`, for which the container may make it from another class. */
  readonly isDecorated: boolean;
}

/** `unknown` where a parent is named, and it is not clear which definition that is. */
export type Parent = Target | 'unknown' | undefined;

const lookupsOf = (inherited: readonly LookupMethod[], own: readonly LookupMethod[]): readonly LookupMethod[] =>
  own.length === 0 ? inherited : [...new Map([...inherited, ...own].map((one) => [one.method.text, one])).values()];

const VALUE_PROPERTIES: Partial<Record<Value['kind'], string>> = {
  list: 'sourceList',
  set: 'sourceSet',
  map: 'sourceMap',
  props: 'properties',
};
const FACTORY_PROPERTIES = new Map(
  Object.entries({ ListFactoryBean: 'sourceList', SetFactoryBean: 'sourceSet', MapFactoryBean: 'sourceMap' }),
);

/** The collection that a bean stands for, be it a `<util:list>` or the `ListFactoryBean` that this is short for. */
export function collectionOf({ valueProperty, className, properties }: Merged): MergedProperty | undefined {
  const isSprings =
    className && /^(?:org\.springframework\.|com\.interface21\.|beanlens\/runtime#)/.test(className.text);
  const name = isSprings ? FACTORY_PROPERTIES.get(simpleNameOf(className.text)) : valueProperty;
  return name === undefined ? undefined : properties.find(({ path }) => path.text === name);
}

/** In a locale file, a view's keys lie over those of the same view in the files that it falls back to. */
function layerBelow({ bean, context }: Target): BeanDefinition | undefined {
  if (context.kind !== 'bundle') return undefined;
  const layers = context.beansNamed(bean.name);
  return layers[layers.indexOf(bean) - 1];
}

function parentNameOf({ bean, context }: Target): Text | undefined {
  const takesDefault = context.defaultParent && !bean.className && bean.name !== context.defaultParent;
  return bean.parent ?? (takesDefault && context.defaultParent ? textAt(context.defaultParent, 0) : undefined);
}

/** A bean that names a parent of its own name means another, if there is one. */
export function lookUpParent({ bean, context }: Target, name: string, asker: Asker): Lookup {
  const other = bean.name === name ? lookUpBean(context, name, asker, 'any', bean) : undefined;
  return other && other.targets.length > 0 ? other : lookUpBean(context, name, asker);
}

export function parentOf(
  target: Target,
  lookUp: (name: Text) => Lookup = ({ text }) => lookUpParent(target, text, target.bean),
): Parent {
  const { bean, context } = target;
  const below = layerBelow(target);
  if (below && !bean.parent) return { bean: below, context };
  const name = parentNameOf(target);
  if (!name) return undefined;
  const { targets } = lookUp(name);
  const last = targets.at(-1);
  if (!last || targets.some((other) => other.bean.className?.text !== last.bean.className?.text)) return 'unknown';
  return bean.variant ? { ...last, bean: narrowed(last.bean, bean.variant.under) } : last;
}

/** A definition and its ancestors as far as `next` leads, the farthest first. The chain may be of any length, or a cycle. */
export function ancestryOf(start: Target, next: (target: Target) => Parent): Target[] {
  const chain = new Map([[start.bean, start]]);
  for (const link of chain.values()) {
    const parent = next(link);
    if (typeof parent === 'object' && !chain.has(parent.bean)) chain.set(parent.bean, parent);
  }
  return [...chain.values()].toReversed();
}

function overriding<T extends Property | Argument>(
  inherited: readonly T[],
  own: readonly T[],
  keyOf: (item: T) => unknown,
): readonly T[] {
  if (inherited.length === 0 || own.length === 0) return own.length === 0 ? inherited : own;
  const result = [...inherited];
  const positions = new Map(inherited.map((item, index) => [keyOf(item), index]));
  for (const item of own) {
    const key = keyOf(item);
    const at = key === undefined ? undefined : positions.get(key);
    positions.delete(key);
    if (at === undefined) result.push(item);
    else result[at] = 'merge' in item.value && item.value.merge ? { ...item, mergesWith: result[at] } : item;
  }
  return result;
}

const pathOf = ({ path }: Property): string => path.text;
const positionOf = ({ index, name }: Argument): number | string | undefined => index ?? name?.text;

function merge(bean: BeanDefinition, parent: Parent, base: Merged | undefined, isLayer: boolean): Merged {
  const { file, value, defaultInitMethod, defaultDestroyMethod } = bean;
  const own = (text: Text | undefined): Written<Text> | undefined => text && { file, ...text };
  const listeners = base?.listeners ?? NONE;
  const scope = bean.scope ?? (isLayer ? base?.scope : base?.inheritableScope);
  const valueProperty = value && VALUE_PROPERTIES[value.kind];
  const properties =
    value && valueProperty
      ? [{ start: value.start, end: value.end, file, path: textAt(valueProperty, value.start), isInline: false, value }]
      : bean.properties;
  return {
    parent: parent === 'unknown' ? undefined : parent,
    className: own(bean.className) ?? base?.className,
    factoryBean: own(bean.factoryBean) ?? base?.factoryBean,
    factoryMethod: own(bean.factoryMethod) ?? base?.factoryMethod,
    initMethod: own(bean.initMethod) ?? (defaultInitMethod === undefined ? base?.initMethod : undefined),
    destroyMethod: own(bean.destroyMethod) ?? (defaultDestroyMethod === undefined ? base?.destroyMethod : undefined),
    defaultInitMethod: defaultInitMethod ?? base?.defaultInitMethod,
    defaultDestroyMethod: defaultDestroyMethod ?? base?.defaultDestroyMethod,
    definitionClass: own(bean.definitionClass) ?? (bean.className ? undefined : base?.definitionClass),
    scope,
    inheritableScope: bean.scope === undefined ? base?.inheritableScope : bean.passesScopeOn ? scope : undefined,
    isAbstract: bean.abstract || (isLayer && base?.isAbstract === true),
    properties: overriding(base?.properties ?? NONE, properties, pathOf),
    customProperties: overriding(base?.customProperties ?? NONE, bean.customProperties, pathOf),
    arguments: overriding(base?.arguments ?? NONE, bean.arguments, positionOf),
    listeners:
      bean.listeners.length === 0 ? listeners : [...listeners, ...bean.listeners.map((one) => ({ ...one, file }))],
    valueProperty: valueProperty ?? (bean.className ? undefined : base?.valueProperty),
    lookups: lookupsOf(base?.lookups ?? NONE, bean.lookups),
    isDecorated: bean.unmodelled.length > 0 || base?.isDecorated === true,
    isIncomplete:
      bean.isIncomplete ||
      (value !== undefined && !valueProperty) ||
      (parent !== undefined && (base?.isIncomplete ?? true)),
  };
}

/** `base` is the merged parent. It is absent if the two are on a cycle. */
export function mergeWithParent(target: Target, parent: Parent, base: Merged | undefined): Merged {
  const { bean } = target;
  const below = layerBelow(target);
  // A locale file that changes a view's parent keeps the view's other keys.
  const layered = below && bean.parent ? merge({ ...below, className: undefined }, parent, base, false) : base;
  return merge(bean, parent, layered, below !== undefined);
}

/** Before any placeholder has a value, and remembering nothing. */
export function mergeAsWritten(target: Target): Merged {
  const mergeLink = (base: Merged | undefined, link: Target): Merged => mergeWithParent(link, parentOf(link), base);
  const ancestors = ancestryOf(target, (link) => parentOf(link)).slice(0, -1);
  return mergeLink(ancestors.reduce<Merged | undefined>(mergeLink, undefined), target);
}
