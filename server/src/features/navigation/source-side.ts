/** From a class or member in a source file to its uses in bean files. */
import type { Analysis } from '../../resolve/analysis.js';
import type { Site } from '../../resolve/findings.js';
import { uniqueBy } from '../../base/collections.js';
import type { SourceSymbol } from '../../types/sources.js';
import { replacement, type Edit } from '../edits.js';
import { allSitesOf, declarationsOf, placeKeyOf, textOf } from '../sites.js';

function usesOf(analysis: Analysis, symbol: SourceSymbol): Site[] {
  const isNamed = (declared: ReturnType<typeof declarationsOf>[number]): boolean =>
    ('className' in declared ? declared.className : declared.name) === symbol.name;
  const namesakes = allSitesOf(analysis).filter((site) => declarationsOf(site).some(isNamed));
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
  return symbol ? usesOf(analysis, symbol) : [];
}

/** Changes the last part of a class name, unless that is a module's. */
function respell(analysis: Analysis, site: Site, oldName: string, newName: string): Edit[] {
  const written = textOf(analysis, site.file).slice(site.start, site.end);
  const isSpelt =
    written === oldName ||
    (['#', '.', '$'].some((mark) => written.endsWith(mark + oldName)) &&
      (written.includes('#') || !written.includes('/')));
  return isSpelt ? [replacement(analysis, { ...site, start: site.end - oldName.length }, newName)] : [];
}

/** The edits in bean files that go with the language's own rename. */
export function sourceRename(analysis: Analysis, path: string, offset: number, newName: string): Edit[] {
  const symbol = symbolAt(analysis, path, offset);
  if (!symbol) return [];
  return (
    symbol.isAlias ? allSitesOf(analysis).filter(({ kind }) => kind === 'class') : usesOf(analysis, symbol)
  ).flatMap((site) => {
    if (site.kind === 'class')
      return site.lookup.kind === 'found' && symbol.renames(site.lookup.target)
        ? respell(analysis, site, symbol.name, newName)
        : [];
    if (site.kind !== 'property') return [replacement(analysis, site, newName)];
    // A field behind a setter, or a getter beside one, can change its name without the property doing so.
    const used = (site.need === 'read' ? undefined : site.property?.write()) ?? site.property?.read();
    const name = used?.method === undefined ? newName : analysis.language.propertyOfAccessor(newName);
    return name !== undefined && (used?.member.name ?? symbol.name) === symbol.name
      ? [replacement(analysis, site, name)]
      : [];
  });
}
