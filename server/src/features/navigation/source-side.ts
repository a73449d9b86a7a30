/** From a class or member in a source file to its uses in bean files. */
import type { Analysis } from '../../resolve/analysis.js';
import type { Site } from '../../resolve/findings.js';
import { uniqueBy } from '../../base/collections.js';
import type { Place } from '../../base/text.js';
import type { SourceSymbol } from '../../types/sources.js';
import { replacement, type Edit } from '../edits.js';
import { renameImplied, usesOfComponent } from './implied-names.js';
import { allSitesOf, declarationsOf, placeKeyOf, textOf } from '../sites.js';

/** An option that only an index signature allows leads to the parameter that holds it, and is no use of that. */
export const isFreeKey = (site: Site): boolean =>
  site.kind === 'parameter' && site.parameter?.declared.name !== site.parameter?.name;

export function usesOf(analysis: Analysis, symbol: SourceSymbol): Site[] {
  const isNamed = (declared: ReturnType<typeof declarationsOf>[number]): boolean =>
    ('className' in declared ? declared.className : declared.name) === symbol.name;
  const namesakes = allSitesOf(analysis).filter((site) => !isFreeKey(site) && declarationsOf(site).some(isNamed));
  const places = namesakes.length > 0 ? symbol.places() : [];
  const files = new Set(places.map(({ file }) => file));
  const keys = new Set(places.map(placeKeyOf));
  const isIt = (declared: ReturnType<typeof declarationsOf>[number]): boolean =>
    isNamed(declared) &&
    declared.files.some((file) => files.has(file)) &&
    declared.places().some((place) => keys.has(placeKeyOf(place)));
  return uniqueBy(
    namesakes.filter((site) => declarationsOf(site).some(isIt)),
    placeKeyOf,
  );
}

function symbolAt(analysis: Analysis, path: string, offset: number): SourceSymbol | undefined {
  const namesClasses = analysis.configuration.everything.beans.some(({ className }) => className);
  return namesClasses ? analysis.types?.sources.symbolAt(path, offset) : undefined;
}

export function sourceReferencesAt(analysis: Analysis, path: string, offset: number): Site[] {
  const symbol = symbolAt(analysis, path, offset);
  return symbol ? [...usesOf(analysis, symbol), ...usesOfComponent(analysis, symbol)] : [];
}

/** The last part of a class name, if it spells this name and is not a module's. */
export function lastPartOf(analysis: Analysis, site: Site, name: string): Place | undefined {
  const written = textOf(analysis, site.file).slice(site.start, site.end);
  const isSpelt =
    written === name ||
    (['#', '.', '$'].some((mark) => written.endsWith(mark + name)) &&
      (written.includes('#') || !written.includes('/')));
  return isSpelt ? { file: site.file, start: site.end - name.length, end: site.end } : undefined;
}

function respell(analysis: Analysis, site: Site, oldName: string, newName: string): Edit[] {
  const part = lastPartOf(analysis, site, oldName);
  return part ? [replacement(analysis, part, newName)] : [];
}

/** The edit of a name in a bean file, once the symbol that it leads to has a new name. */
export function following(analysis: Analysis, site: Site, symbol: SourceSymbol, newName: string): Edit[] {
  if (site.kind === 'class') return respell(analysis, site, symbol.name, newName);
  if (site.kind !== 'property') return [replacement(analysis, site, newName)];
  // A field behind a setter, or a getter beside one, can change its name without the property doing so.
  const used = (site.need === 'read' ? undefined : site.property?.write()) ?? site.property?.read();
  const name = used?.method === undefined ? newName : analysis.language.propertyOfAccessor(newName);
  return name !== undefined && (used?.member.name ?? symbol.name) === symbol.name
    ? [replacement(analysis, site, name)]
    : [];
}

/** The edits in bean files that go with the language's own rename. */
export function sourceRename(analysis: Analysis, path: string, offset: number, newName: string): Edit[] {
  const symbol = symbolAt(analysis, path, offset);
  if (!symbol) return [];
  return (symbol.isAlias ? allSitesOf(analysis).filter(({ kind }) => kind === 'class') : usesOf(analysis, symbol))
    .filter((site) => site.kind !== 'class' || (site.lookup.kind === 'found' && symbol.renames(site.lookup.target)))
    .flatMap((site) => following(analysis, site, symbol, newName))
    .concat(renameImplied(analysis, symbol, newName));
}
