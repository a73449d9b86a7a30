/** `circular-reference`: the cycles that no order of creation can build. */
import type { BeanDefinition } from '../../model/definitions.js';
import type { Analysis } from '../../resolve/analysis.js';
import { typeOfBean } from '../../resolve/beans/bean-types.js';
import { linksOf, type Link } from '../../resolve/dependencies.js';
import { mergedOf } from '../../resolve/inheritance.js';
import { placeOf } from '../../base/text.js';
import { isEffective, profileKeyOf } from '../../contexts/bean-lookup.js';
import type { Context } from '../../contexts/context.js';
import { cyclicComponentsOf } from '../cyclic-components.js';
import { diagnostic, quote, type Diagnostic } from '../diagnostic.js';
import { finish, rememberedWork, type Pausing } from '../pausing.js';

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

function* checkAliases(context: Context): Pausing<Diagnostic[]> {
  const { aliases } = context.names();
  const cycles = yield* cyclicComponentsOf(
    aliases.keys(),
    (name) => aliases.get(name) ?? [],
    ({ name, alias }) => (name.text === alias.text ? undefined : name.text),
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

/** With several candidates, a link is not sure to exist. */
function soleTargetOf({ reference: { targets } }: Link, context: Context): BeanDefinition | undefined {
  return targets.length === 1 && targets[0]?.context === context ? targets[0].bean : undefined;
}

/** The beans on any cycle, in order. Only these are worth the types that telling the kinds apart may need. */
function* suspectsIn(analysis: Analysis, context: Context): Pausing<Set<BeanDefinition>> {
  const components = yield* cyclicComponentsOf(
    context.beans,
    (bean) => linksOf(analysis, { bean, context }),
    (link) => soleTargetOf(link, context),
  );
  const members = new Set(components.flat());
  const counts = (bean: BeanDefinition): boolean => context.kind === 'bundle' || isEffective(context, bean);
  return new Set(context.beans.filter((bean) => members.has(bean) && counts(bean)));
}

function edgesFrom(analysis: Analysis, context: Context, from: BeanDefinition): Edge[] {
  return linksOf(analysis, { bean: from, context }).flatMap((link) => {
    const to = soleTargetOf(link, context);
    // Nor is a link across profiles.
    const profiles = new Set(to && [profileKeyOf(context, from), profileKeyOf(context, to)].filter(Boolean));
    return to && profiles.size < 2 ? [{ from, to, link }] : [];
  });
}

export const checkCycles = rememberedWork(function* (analysis, context: Context): Pausing<readonly Diagnostic[]> {
  const suspects = yield* suspectsIn(analysis, context);
  const all = new Map([...suspects].map((bean) => [bean, edgesFrom(analysis, context, bean)]));
  const order = new Map([...suspects].map((bean, index) => [bean, index]));
  const find = (counts: (edge: Edge) => boolean): Edge[][] => {
    const edgesOf: EdgesOf = (bean) => (all.get(bean) ?? []).filter(counts);
    return finish(cyclicComponentsOf(suspects, edgesOf, ({ to }) => to)).map((component) => {
      const first = component.reduce((a, b) => ((order.get(a) ?? 0) <= (order.get(b) ?? 0) ? a : b));
      return shortestCycle(first, edgesOf, new Set(component));
    });
  };
  const isBuilt = ({ from, to, link }: Edge): boolean =>
    link.kind !== 'parent' && suspects.has(to) && !mergedOf(analysis, { bean: from, context }).isAbstract;
  const isPrototype = (bean: BeanDefinition): boolean => mergedOf(analysis, { bean, context }).scope === 'prototype';
  const comesFirst = (edge: Edge): boolean =>
    isBuilt(edge) &&
    (edge.link.kind === 'creation' ||
      (!analysis.conventions.asksFactoriesEarly && typeOfBean(analysis, { bean: edge.from, context }).isFactoryBean));
  const early = find(comesFirst);
  const reported = new Set(early.flat().map(({ from }) => from));
  const endless = find(
    (edge) => isBuilt(edge) && isPrototype(edge.from) && isPrototype(edge.to) && !reported.has(edge.from),
  );
  const parents = find(({ from, link }) => link.kind === 'parent' && link.start === from.parent?.start);
  return [
    ...parents.flatMap((cycle) => report(cycle, 'each inherits from the next')),
    ...early.flatMap((cycle) => report(cycle, 'each needs the next before it can exist')),
    ...endless.flatMap((cycle) => report(cycle, 'each is a prototype that needs a new one of the next')),
    ...(yield* checkAliases(context)),
  ];
});
