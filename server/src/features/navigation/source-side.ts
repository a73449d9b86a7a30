/** From a class or member in TypeScript to its uses in bean files. */
import type { Analysis } from '../../resolve/analysis.js';
import type { Site } from '../../resolve/findings.js';
import { uniqueBy } from '../../base/collections.js';
import { propertyNameOfAccessor } from '../../types/properties.js';
import type { SourceSymbol } from '../../languages/typescript/source-symbols.js';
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
  return namesClasses ? analysis.types?.symbolAt(path, offset) : undefined;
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
    written.endsWith(`#${oldName}`) ||
    (written.endsWith(`.${oldName}`) && !written.includes('/'));
  return isSpelt ? [replacement(analysis, { ...site, start: site.end - oldName.length }, newName)] : [];
}

function renameClass(analysis: Analysis, site: Site & { kind: 'class' }, oldName: string, newName: string): Edit[] {
  const origin = site.lookup.kind === 'found' ? site.lookup.target.origin : undefined;
  const moduleText = origin?.module.kind === 'file' ? textOf(analysis, origin.module.path) : '';
  // TypeScript keeps the outer name of `export { Pet }`, by writing `export { Animal as Pet }`.
  const keepsItsName = [...moduleText.matchAll(/export\s*\{([^}]*)\}/g)].some(([, names = '']) =>
    names.split(/[\s,]+/).includes(oldName),
  );
  return keepsItsName ? [] : respell(analysis, site, oldName, newName);
}

/** The outer name of `export { Sack as Bag }`. */
function renameExport(analysis: Analysis, path: string, offset: number, oldName: string, newName: string): Edit[] {
  if (!/\bexport\s*\{[^}]*\bas\s+[\p{L}\p{N}_$]*$/u.test(textOf(analysis, path).slice(0, offset))) return [];
  return allSitesOf(analysis).flatMap((site) => {
    const origin = site.kind === 'class' && site.lookup.kind === 'found' ? site.lookup.target.origin : undefined;
    const isIt = origin?.module.kind === 'file' && origin.module.path === path && origin.exportName === oldName;
    return isIt ? respell(analysis, site, oldName, newName) : [];
  });
}

/** The edits in bean files that go with TypeScript's own rename. */
export function sourceRename(analysis: Analysis, path: string, offset: number, newName: string): Edit[] {
  const symbol = symbolAt(analysis, path, offset);
  if (!symbol) return [];
  if (symbol.isImported) return renameExport(analysis, path, offset, symbol.name, newName);
  return usesOf(analysis, symbol).flatMap((site) => {
    if (site.kind === 'class') return renameClass(analysis, site, symbol.name, newName);
    if (site.kind !== 'property') return [replacement(analysis, site, newName)];
    // A field behind a setter, or a getter beside one, can change its name without the property doing so.
    const used = (site.need === 'read' ? undefined : site.property?.write()) ?? site.property?.read();
    const name = used?.method === undefined ? newName : propertyNameOfAccessor(newName);
    return name !== undefined && (used?.member.name ?? symbol.name) === symbol.name
      ? [replacement(analysis, site, name)]
      : [];
  });
}
