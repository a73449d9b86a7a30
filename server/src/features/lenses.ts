import { remembered, type Analysis } from '../resolve/analysis.js';
import { resolveBeans } from '../resolve/beans/bean.js';
import type { Site } from '../resolve/findings.js';
import type { ResolvedBean } from '../resolve/resolved.js';
import { addTo, uniqueBy } from '../base/collections.js';
import { placeOf, type Place, type Span } from '../base/text.js';
import type { Declaration } from '../types/model.js';
import { beansOfFile } from './graph.js';
import { sitesNaming } from './navigation/references.js';
import { isDeclaration, uniquePlaces } from './sites.js';
import { innerBeansOf } from './values.js';

export interface Lens extends Span {
  readonly title: string;
  readonly places: readonly Place[];
}

const lensOf = ({ start, end }: Span, noun: string, places: readonly Place[]): Lens => ({
  start,
  end,
  places,
  title: `${places.length} ${noun}${places.length === 1 ? '' : 's'}`,
});

export function beanLensesOf(analysis: Analysis, path: string): Lens[] {
  return beansOfFile(analysis, path)
    .filter(({ bean }) => bean.names.length > 0)
    .map(({ bean }) =>
      lensOf(bean.anchor, 'usage', uniquePlaces(sitesNaming(analysis, [bean]).filter((site) => !isDeclaration(site)))),
    );
}

/** The class that a bean is made from, and for a factory's bean the class that it turns out to have. */
function classesOf({ definition, className, construction, type }: ResolvedBean, sites: readonly Site[]): Declaration[] {
  const named = sites.flatMap((site) =>
    site.kind === 'class' && site.bean === definition && site.start === className?.start && site.lookup.kind === 'found'
      ? [site.lookup.target]
      : [],
  );
  const isMade = 'isAsync' in construction;
  return [...named, ...[(isMade ? type.exposed?.declaration() : undefined) ?? []].flat()];
}

/** The beans of one file, by the file of their class. */
const beansByClassFile = remembered((analysis, path: string) => {
  const index = new Map<string, { declared: Declaration; bean: Place }[]>();
  for (const { bean: outer, sites } of resolveBeans(analysis, beansOfFile(analysis, path))) {
    for (const bean of [outer, ...innerBeansOf(outer).map((inner) => inner.bean)]) {
      const place = placeOf(bean.definition.file, bean.definition.anchor);
      for (const declared of classesOf(bean, sites)) addTo(index, declared.files[0] ?? '', { declared, bean: place });
    }
  }
  return index;
});

/** Above each component, and each class that is the class of some bean. */
export function classLensesOf(analysis: Analysis, path: string): Lens[] {
  const components = analysis.language.isSource(path) ? beanLensesOf(analysis, path) : [];
  const uses = analysis.configuration
    .paths()
    .flatMap((beanFile) => beansByClassFile(analysis, beanFile).get(path) ?? []);
  const classes = uniqueBy(uses, ({ declared }) => declared.key).flatMap(({ declared }) => {
    const beans = uses.filter((use) => use.declared.key === declared.key).map(({ bean }) => bean);
    return declared
      .places()
      .slice(0, 1)
      .map((name) => lensOf(name, 'bean', uniquePlaces(beans)));
  });
  return [...components, ...classes];
}
