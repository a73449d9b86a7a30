import { remembered, type Analysis } from '../resolve/analysis.js';
import type { SiteOf } from '../resolve/findings.js';
import { addTo } from '../syntax/collections.js';
import { placeOf, type Place, type Span } from '../syntax/text.js';
import { beansOfFile } from './graph.js';
import { sitesNaming } from './references.js';
import { allSitesOf, isDeclaration, uniquePlaces } from './sites.js';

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

const classSitesByFile = remembered((analysis) => {
  const index = new Map<string, SiteOf<'class'>[]>();
  for (const site of allSitesOf(analysis)) {
    if (site.kind === 'class' && site.lookup.kind === 'found' && !site.expected)
      addTo(index, site.lookup.target.files[0] ?? '', site);
  }
  return index;
});

/** Above each class that is the class of some bean. */
export function classLensesOf(analysis: Analysis, path: string): Lens[] {
  const beansByClass = new Map<string, { name: Place | undefined; bean: Place }[]>();
  for (const { lookup, bean } of analysis.layout.everything.files.length > 0
    ? (classSitesByFile(analysis).get(path) ?? [])
    : []) {
    if (lookup.kind !== 'found' || !bean) continue;
    addTo(beansByClass, lookup.target.key, { name: lookup.target.places()[0], bean: placeOf(bean.file, bean.anchor) });
  }
  return [...beansByClass.values()].flatMap((uses) =>
    uses[0]?.name ? [lensOf(uses[0].name, 'bean', uniquePlaces(uses.map(({ bean }) => bean)))] : [],
  );
}
