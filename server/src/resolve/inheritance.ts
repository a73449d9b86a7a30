/** A definition with all that it inherits: remembered, and with the placeholders in its names replaced. */
import type { BeanDefinition } from '../model/definitions.js';
import { allBeansOf } from '../model/inner-beans.js';
import { addTo } from '../base/collections.js';
import type { Text } from '../base/text.js';
import type { Lookup, Target } from '../contexts/bean-lookup.js';
import { ancestryOf, lookUpParent, mergeWithParent, parentOf as parentBy } from '../contexts/inheritance.js';
import type { Merged as AsWritten, Named, Parent } from '../contexts/inheritance.js';
import { beanMemos, remembered, type Analysis } from './analysis.js';
import { askerOf } from './lookup.js';
import { expansionsOf } from './placeholders.js';
import { withInvocation, type Invocation } from './beans/invocation.js';

export type { MergedArgument, MergedProperty, Written } from '../contexts/inheritance.js';

export type Merged = AsWritten & { readonly invocation?: Invocation };

const mergedBeans = beanMemos<Merged>();

const valueOf = (analysis: Analysis, { bean, context }: Target, text: string): string | undefined =>
  context.hasPlaceholder(text) ? expansionsOf({ analysis, context, file: bean.file, bean }, text)[0]?.value : text;

export function lookUpParentOf(analysis: Analysis, target: Target, { text }: Text): Lookup {
  const { bean, context } = target;
  const asker = askerOf({ analysis, context, file: bean.file, bean });
  return lookUpParent(target, valueOf(analysis, target, text) ?? text, asker);
}

export const parentOf = (analysis: Analysis, target: Target): Parent =>
  parentBy(target, (name) => lookUpParentOf(analysis, target, name));

/** A name whose placeholder has no value yet stays as it is. */
function withPlaceholders(analysis: Analysis, target: Target, merged: Merged): Merged {
  const isVariable = (name: Named | undefined): name is Named =>
    name !== undefined && target.context.hasPlaceholder((name.template ?? name).text);
  const { factoryMethod, initMethod, destroyMethod, scope } = merged;
  const hasScope = scope !== undefined && target.context.hasPlaceholder(scope);
  if (!hasScope && !isVariable(factoryMethod) && !isVariable(initMethod) && !isVariable(destroyMethod)) return merged;
  const fill = (name: Named | undefined): Named | undefined => {
    if (!isVariable(name)) return name;
    const { template = name, file, start, end } = name;
    return { file, start, end, template, text: valueOf(analysis, target, template.text)?.trim() ?? template.text };
  };
  return {
    ...merged,
    factoryMethod: fill(factoryMethod),
    initMethod: fill(initMethod),
    destroyMethod: fill(destroyMethod),
    ...(hasScope && { scope: valueOf(analysis, target, scope)?.trim() || undefined, scopeTemplate: scope }),
  };
}

/** Its parent is merged already, unless the two are on a cycle. */
function merge(analysis: Analysis, target: Target): Merged {
  const parent = parentOf(analysis, target);
  const base = typeof parent === 'object' ? mergedBeans(analysis, parent).peek() : undefined;
  return withInvocation(
    withPlaceholders(analysis, target, mergeWithParent(target, parent, base?.invocation?.written ?? base)),
  );
}

export function mergedOf(analysis: Analysis, target: Target): Merged {
  const memo = mergedBeans(analysis, target);
  const known = memo.peek();
  if (known) return known;
  if (target.bean.parent || target.context.kind === 'bundle') {
    const unmergedParentOf = (link: Target): Parent => {
      const parent = parentOf(analysis, link);
      return typeof parent === 'object' && mergedBeans(analysis, parent).state !== 'current' ? parent : undefined;
    };
    for (const ancestor of ancestryOf(target, unmergedParentOf).slice(0, -1))
      mergedBeans(analysis, ancestor).get(() => merge(analysis, ancestor));
  }
  return memo.get(() => merge(analysis, target));
}

const childrenIn = remembered((analysis, path: string): readonly { parent: BeanDefinition; child: Target }[] =>
  analysis.configuration.contextsOf(path).flatMap((context) => {
    const file = context.fileAt(path);
    const beans = (file ? allBeansOf(file) : []).filter(
      ({ parent }) => parent !== undefined || context.kind === 'bundle',
    );
    return beans.flatMap((bean) => {
      const child = { bean, context };
      const parent = parentOf(analysis, child);
      // Profiles may choose among several.
      const named = bean.parent && parent ? lookUpParentOf(analysis, child, bean.parent).targets : [];
      const parents = named.length > 1 ? named : typeof parent === 'object' ? [parent] : [];
      return parents.map((one) => ({ parent: one.bean, child }));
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
