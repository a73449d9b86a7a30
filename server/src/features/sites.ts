/** Finding the name under the cursor, and all the names of a project. */
import { remembered, type Analysis } from '../resolve/analysis.js';
import { configurationFilesOf, sitesAround, sitesOf, sourceFilesOf } from '../resolve/file.js';
import type { Site } from '../resolve/findings.js';
import { uniqueBy } from '../base/collections.js';
import { placeOf, touches, type Place } from '../base/text.js';
import type { Declaration } from '../types/model.js';

export const textOf = ({ configuration }: Analysis, path: string): string =>
  configuration.projectFiles.document(path)?.text ?? '';

export const placeKeyOf = ({ file, start, end }: Place): string => `${file} ${start} ${end}`;

export const uniquePlaces = (places: readonly Place[]): Place[] =>
  uniqueBy(places, placeKeyOf).map((place) => placeOf(place.file, place));

/** What a site leads to in the user's code. */
export function declarationsOf(site: Site): readonly Declaration[] {
  if (site.kind === 'class') return site.lookup.kind === 'found' ? [site.lookup.target] : [];
  if (site.kind === 'property') return site.property?.members ?? [];
  if (site.kind === 'parameter') return site.parameter ? [site.parameter.declared] : [];
  if (site.kind === 'literal') return [site.enumMember?.() ?? []].flat();
  return site.kind === 'method' ? site.members : [];
}

export function isResolved(site: Site): boolean {
  if (site.kind === 'bean') return site.targets.length > 0;
  if (site.kind === 'view') return site.targets.length + site.files.length > 0;
  if (site.kind === 'file') return site.files.length > 0;
  return 'entries' in site ? site.entries.length > 0 : declarationsOf(site).length > 0;
}

/** The smallest first; of equals, a name before plain text, and one that leads somewhere before one that does not. */
export function rankSites(sites: readonly Site[]): Site[] {
  const rankOf = (site: Site): number => (site.kind === 'literal' ? 2 : isResolved(site) ? 0 : 1);
  return sites.toSorted((a, b) => a.end - a.start - (b.end - b.start) || rankOf(a) - rankOf(b));
}

/** All the readings of the smallest name at an offset: one for each context, and for each heir of a template. */
export function sitesAt(analysis: Analysis, path: string, offset: number): Site[] {
  const ranked = rankSites(sitesAround(analysis, path, offset).filter((site) => touches(site, offset)));
  const [best] = ranked;
  return ranked.filter(({ kind, start, end }) => kind === best?.kind && start === best.start && end === best.end);
}

/** A list for each file. That of a file which an edit does not concern stays the same object. */
export const sitesByFile = (analysis: Analysis): (readonly Site[])[] =>
  [...configurationFilesOf(analysis), ...sourceFilesOf(analysis)].map((path) => sitesOf(analysis, path));

export const allSitesOf = remembered((analysis): readonly Site[] => sitesByFile(analysis).flat());

export const isDeclaration = (site: Site): boolean =>
  site.kind === 'bean' ? site.role === 'declaration' : 'isDeclaration' in site && site.isDeclaration;
