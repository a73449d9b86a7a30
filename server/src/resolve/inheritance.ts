/** A definition with all that it inherits. */
import type { Argument, BeanDefinition, Listener, Property } from '../model/definitions.js';
import { allBeansOf } from '../model/inner-beans.js';
import { addTo, NONE } from '../base/collections.js';
import { textAt, type Text } from '../base/text.js';
import type { Target } from '../contexts/bean-lookup.js';
import { beanMemos, remembered, scopeOf, type Analysis } from './analysis.js';
import { resolveReference } from './references.js';

export type Written<T> = T & { readonly file: string };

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
  readonly factoryMethod: Written<Text> | undefined;
  readonly initMethod: Written<Text> | undefined;
  readonly destroyMethod: Written<Text> | undefined;
  readonly definitionClass: Written<Text> | undefined;
  readonly scope: string | undefined;
  readonly inheritableScope: string | undefined;
  readonly isAbstract: boolean;
  readonly properties: readonly MergedProperty[];
  readonly customProperties: readonly MergedProperty[];
  readonly arguments: readonly MergedArgument[];
  readonly listeners: readonly Written<Listener>[];
  /** An ancestor is missing, half-typed or of unknown content, so what this lacks proves nothing. */
  readonly isIncomplete: boolean;
  /** It has a part such as `<lookup-method>`, for which the container may make it from another class. */
  readonly isDecorated: boolean;
}

const mergedBeans = beanMemos<Merged>();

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

/** `unknown` where a parent is named, and it is not clear which definition that is. */
export function parentOf(analysis: Analysis, target: Target): Target | 'unknown' | undefined {
  const { bean, context } = target;
  const below = layerBelow(target);
  if (below && !bean.parent) return { bean: below, context };
  const name = parentNameOf(target);
  if (!name) return undefined;
  const { targets } = resolveReference(scopeOf(analysis, context, bean.file, bean), name, 'parent');
  const last = targets.at(-1);
  return last && targets.every((other) => other.bean.className?.text === last.bean.className?.text) ? last : 'unknown';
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

function merge(
  bean: BeanDefinition,
  parent: Target | 'unknown' | undefined,
  base: Merged | undefined,
  isLayer: boolean,
): Merged {
  const own = (text: Text | undefined): Written<Text> | undefined => text && { file: bean.file, ...text };
  const listeners = base?.listeners ?? NONE;
  const scope = bean.scope ?? (isLayer ? base?.scope : base?.inheritableScope);
  return {
    parent: parent === 'unknown' ? undefined : parent,
    className: own(bean.className) ?? base?.className,
    factoryBean: own(bean.factoryBean) ?? base?.factoryBean,
    factoryMethod: own(bean.factoryMethod) ?? base?.factoryMethod,
    initMethod: own(bean.initMethod) ?? base?.initMethod,
    destroyMethod: own(bean.destroyMethod) ?? base?.destroyMethod,
    definitionClass: own(bean.definitionClass) ?? (bean.className ? undefined : base?.definitionClass),
    scope,
    inheritableScope: bean.scope === undefined ? base?.inheritableScope : bean.passesScopeOn ? scope : undefined,
    isAbstract: bean.abstract || (isLayer && base?.isAbstract === true),
    properties: overriding(base?.properties ?? NONE, bean.properties, pathOf),
    customProperties: overriding(base?.customProperties ?? NONE, bean.customProperties, pathOf),
    arguments: overriding(base?.arguments ?? NONE, bean.arguments, positionOf),
    listeners:
      bean.listeners.length === 0
        ? listeners
        : [...listeners, ...bean.listeners.map((listener) => ({ ...listener, file: bean.file }))],
    isDecorated: bean.unmodelled.length > 0 || base?.isDecorated === true,
    isIncomplete:
      bean.isIncomplete || bean.value !== undefined || (parent !== undefined && (base?.isIncomplete ?? true)),
  };
}

/** Its parent is merged already, unless the two are on a cycle. */
function mergeWithParent(analysis: Analysis, target: Target): Merged {
  const { bean } = target;
  const parent = parentOf(analysis, target);
  const inherited = typeof parent === 'object' ? mergedBeans(analysis, parent) : undefined;
  const base = inherited?.peek();
  const below = layerBelow(target);
  // A locale file that changes a view's parent keeps the view's other keys.
  const layered = below && bean.parent ? merge({ ...below, className: undefined }, parent, base, false) : base;
  return merge(bean, parent, layered, below !== undefined);
}

/** The ancestors that are not merged yet, the farthest first. A chain of them may be of any length, or a cycle. */
function unmergedAncestorsOf(analysis: Analysis, start: Target): Target[] {
  const chain = new Map([[start.bean, start]]);
  for (const link of chain.values()) {
    const parent = parentOf(analysis, link);
    if (typeof parent === 'object' && !chain.has(parent.bean) && mergedBeans(analysis, parent).state !== 'current')
      chain.set(parent.bean, parent);
  }
  return [...chain.values()].slice(1).toReversed();
}

export function mergedOf(analysis: Analysis, target: Target): Merged {
  const memo = mergedBeans(analysis, target);
  const known = memo.peek();
  if (known) return known;
  if (target.bean.parent || target.context.kind === 'bundle') {
    for (const ancestor of unmergedAncestorsOf(analysis, target))
      mergedBeans(analysis, ancestor).get(() => mergeWithParent(analysis, ancestor));
  }
  return memo.get(() => mergeWithParent(analysis, target));
}

const childrenIn = remembered((analysis, path: string): readonly { parent: BeanDefinition; child: Target }[] =>
  analysis.configuration.contextsOf(path).flatMap((context) => {
    const file = context.fileAt(path);
    const beans = (file ? allBeansOf(file) : []).filter(
      ({ parent }) => parent !== undefined || context.kind === 'bundle',
    );
    return beans.flatMap((bean) => {
      const parent = parentOf(analysis, { bean, context });
      return typeof parent === 'object' ? [{ parent: parent.bean, child: { bean, context } }] : [];
    });
  }),
);

/** The definitions of the whole project that name each definition as their parent. */
export const childrenByParent = remembered((analysis): ReadonlyMap<BeanDefinition, readonly Target[]> => {
  const children = new Map<BeanDefinition, Target[]>();
  for (const path of analysis.configuration.paths())
    for (const { parent, child } of childrenIn(analysis, path)) addTo(children, parent, child);
  return children;
});
