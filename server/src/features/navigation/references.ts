import type { BeanDefinition } from '../../model/definitions.js';
import { remembered, type Analysis } from '../../resolve/analysis.js';
import { sitesOf } from '../../resolve/file.js';
import type { Site } from '../../resolve/findings.js';
import { addTo, cached, NONE, uniqueBy } from '../../base/collections.js';
import type { Place } from '../../base/text.js';
import { definitionsOf } from './definition.js';
import { declarationsOf, isDeclaration, placeKeyOf, sitesAt, sitesByFile, uniquePlaces } from '../sites.js';

type Identity = string | BeanDefinition;

/** Two sites may name the same thing if they share one of these. It asks the compiler nothing. */
function identitiesOf(site: Site): readonly Identity[] {
  switch (site.kind) {
    case 'bean':
      return site.targets.length > 0 ? site.targets.map(({ bean }) => bean) : [`bean ${site.name}`];
    case 'view':
      return site.targets.length > 0 ? site.targets.map(({ bean }) => bean) : [`view ${site.name}`];
    case 'placeholder':
    case 'message':
      return [site.name, ...site.entries.map(({ key }) => key.text)].map((name) => `${site.kind} ${name}`);
    case 'file':
      return site.files;
    default:
      return declarationsOf(site).map(({ files, name }) => `${files[0]} ${name}`);
  }
}

/** One file may declare a name twice, as in two classes. */
function sharesDeclaration(asked: readonly Site[], site: Site): boolean {
  const own = declarationsOf(site);
  return (
    own.length === 0 || asked.flatMap(declarationsOf).some((declared) => own.some(({ key }) => key === declared.key))
  );
}

type SiteIndex = ReadonlyMap<Identity, readonly Site[]>;

/** Each file's sites are indexed once, however many edits to other files they outlive. */
function indexer(isWanted: (site: Site) => boolean): (analysis: Analysis) => readonly SiteIndex[] {
  const indexes = new WeakMap<readonly Site[], SiteIndex>();
  function indexOf(sites: readonly Site[]): SiteIndex {
    const index = new Map<Identity, Site[]>();
    for (const site of sites)
      if (site.name !== '' && isWanted(site)) for (const identity of identitiesOf(site)) addTo(index, identity, site);
    return index;
  }
  return remembered((analysis) => sitesByFile(analysis).map((sites) => cached(indexes, sites, () => indexOf(sites))));
}

const namesBean = ({ kind }: Site): boolean => kind === 'bean' || kind === 'view';

// Lenses ask for beans after every keystroke, so they do not wait for the rest to be indexed.
const beanIndexesOf = indexer(namesBean);
const allIndexesOf = indexer(() => true);

export function sitesNaming(analysis: Analysis, identities: readonly Identity[]): Site[] {
  const sites: Site[] = [];
  for (const identity of identities) {
    for (const index of (typeof identity === 'string' ? allIndexesOf : beanIndexesOf)(analysis))
      for (const site of index.get(identity) ?? NONE) sites.push(site);
  }
  return uniqueBy(sites, placeKeyOf);
}

export function referencesAt(analysis: Analysis, path: string, offset: number, withDeclarations: boolean): Place[] {
  // At an injection point, it is the field or parameter that is meant.
  const asked = sitesAt(analysis, path, offset).filter((site) => site.kind !== 'bean' || site.role !== 'wired');
  const sites = sitesNaming(analysis, asked.flatMap(identitiesOf)).filter((site) => sharesDeclaration(asked, site));
  const inCode = withDeclarations
    ? asked.filter((site) => declarationsOf(site).length > 0).flatMap((site) => definitionsOf(analysis, site))
    : [];
  return uniquePlaces([...inCode, ...sites.filter((site) => withDeclarations || !isDeclaration(site))]);
}

export function highlightsAt(
  analysis: Analysis,
  path: string,
  offset: number,
): (Place & { readonly isDeclaration: boolean })[] {
  const asked = sitesAt(analysis, path, offset);
  const identities = new Set(asked.flatMap(identitiesOf));
  const sites =
    identities.size > 0
      ? sitesOf(analysis, path).filter(
          (site) =>
            site.name !== '' &&
            identitiesOf(site).some((identity) => identities.has(identity)) &&
            sharesDeclaration(asked, site),
        )
      : [];
  return uniqueBy(sites, placeKeyOf).map((site) => ({
    file: path,
    start: site.start,
    end: site.end,
    isDeclaration: isDeclaration(site),
  }));
}
