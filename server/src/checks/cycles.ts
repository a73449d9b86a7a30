/** `circular-reference`: the cycles that no order of creation can build. */
import type { BeanDefinition } from '../model/definitions.js';
import { remembered, type Analysis } from '../resolve/analysis.js';
import { typeOfBean } from '../resolve/bean-types.js';
import { linksOf, type Link } from '../resolve/dependencies.js';
import { mergedOf } from '../resolve/inheritance.js';
import { placeOf } from '../syntax/text.js';
import { effectiveBeansOf, profileKeyOf } from '../workspace/bean-lookup.js';
import type { Context } from '../workspace/context.js';
import { cyclicComponentsOf } from './components.js';
import { diagnostic, quote, type Diagnostic } from './diagnostic.js';

interface Edge {
  readonly from: BeanDefinition;
  readonly to: BeanDefinition;
  readonly link: Link;
}

type EdgesOf = (bean: BeanDefinition) => readonly Edge[];

const MAX_LINKS_SHOWN = 20;

function shortestCycle(start: BeanDefinition, edgesOf: EdgesOf, members: ReadonlySet<BeanDefinition>): Edge[] {
  const arrivals = new Map<BeanDefinition, Edge>();
  const queue = [start];
  for (const bean of queue) {
    for (const edge of edgesOf(bean)) {
      if (!members.has(edge.to) || arrivals.has(edge.to)) continue;
      arrivals.set(edge.to, edge);
      queue.push(edge.to);
    }
    if (arrivals.has(start)) break;
  }
  const cycle: Edge[] = [];
  for (let edge = arrivals.get(start); edge; edge = edge.from === start ? undefined : arrivals.get(edge.from))
    cycle.push(edge);
  return cycle.toReversed();
}

function report(cycle: readonly Edge[], why: string): Diagnostic[] {
  const [first] = cycle;
  if (!first) return [];
  const shown = cycle.slice(0, MAX_LINKS_SHOWN);
  const names = [...shown.map(({ from }) => from.name), ...(cycle.length > shown.length ? ['…'] : []), first.from.name];
  const related = shown.map(({ from, to, link }) => ({
    ...placeOf(link.file, link),
    message: `${quote(from.name)} needs ${quote(to.name)} for ${link.label || 'its value'}.`,
  }));
  return [
    diagnostic(first.link, 'circular-reference', `This cycle cannot be built, as ${why}: ${names.join(' → ')}.`, {
      related,
    }),
  ];
}

function checkAliases(context: Context): Diagnostic[] {
  const { aliases } = context.names();
  const cycles = cyclicComponentsOf(aliases.keys(), (name) =>
    (aliases.get(name) ?? []).map((alias) => alias.name.text).filter((next) => next !== name),
  );
  return cycles.flatMap(([name = '', ...others]) =>
    (aliases.get(name) ?? []).slice(0, 1).map((alias) => {
      const names = [name, ...others.slice(0, MAX_LINKS_SHOWN), name];
      return diagnostic(
        placeOf(alias.file, alias.name),
        'circular-reference',
        `These aliases name only each other: ${names.join(' → ')}.`,
      );
    }),
  );
}

function edgesIn(analysis: Analysis, context: Context): ReadonlyMap<BeanDefinition, readonly Edge[]> {
  const edgesOf = (from: BeanDefinition): Edge[] =>
    linksOf(analysis, { bean: from, context }).flatMap((link) => {
      const [only, other] = link.reference.targets;
      // With several candidates, or across profiles, the link is not sure to exist.
      const profiles = new Set(only && [profileKeyOf(context, from), profileKeyOf(context, only.bean)].filter(Boolean));
      return only?.context === context && !other && profiles.size < 2 ? [{ from, to: only.bean, link }] : [];
    });
  return new Map(
    (context.kind === 'bundle' ? context.beans : effectiveBeansOf(context)).map((bean) => [bean, edgesOf(bean)]),
  );
}

export const checkCycles = remembered((analysis, context: Context): readonly Diagnostic[] => {
  const all = edgesIn(analysis, context);
  const order = new Map([...all.keys()].map((bean, index) => [bean, index]));
  const find = (beans: Iterable<BeanDefinition>, counts: (edge: Edge) => boolean): Edge[][] => {
    const edgesOf: EdgesOf = (bean) => (all.get(bean) ?? []).filter(counts);
    return cyclicComponentsOf(beans, (bean) => edgesOf(bean).map(({ to }) => to)).map((component) => {
      const first = component.reduce((a, b) => ((order.get(a) ?? 0) <= (order.get(b) ?? 0) ? a : b));
      return shortestCycle(first, edgesOf, new Set(component));
    });
  };
  // Only beans on some cycle are worth the types that telling the kinds apart may need.
  const suspects = new Set(cyclicComponentsOf(all.keys(), (bean) => (all.get(bean) ?? []).map(({ to }) => to)).flat());
  const isBuilt = ({ from, to, link }: Edge): boolean =>
    link.kind !== 'parent' && suspects.has(to) && !mergedOf(analysis, { bean: from, context }).isAbstract;
  const isPrototype = (bean: BeanDefinition): boolean => mergedOf(analysis, { bean, context }).scope === 'prototype';
  const comesFirst = (edge: Edge): boolean =>
    isBuilt(edge) &&
    (edge.link.kind === 'creation' || typeOfBean(analysis, { bean: edge.from, context }).isFactoryBean);
  const early = find(suspects, comesFirst);
  const reported = new Set(early.flat().map(({ from }) => from));
  const endless = find(
    suspects,
    (edge) => isBuilt(edge) && isPrototype(edge.from) && isPrototype(edge.to) && !reported.has(edge.from),
  );
  const parents = find(suspects, ({ from, link }) => link.kind === 'parent' && link.start === from.parent?.start);
  return [
    ...parents.flatMap((cycle) => report(cycle, 'each inherits from the next')),
    ...early.flatMap((cycle) => report(cycle, 'each needs the next before it can exist')),
    ...endless.flatMap((cycle) => report(cycle, 'each is a prototype that needs a new one of the next')),
    ...checkAliases(context),
  ];
});
