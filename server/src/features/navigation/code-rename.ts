/** Renames, from a bean file, what the user's code declares: a class, a property, a method or a parameter. */
import { uniqueBy } from '../../base/collections.js';
import { placeOf, type Place } from '../../base/text.js';
import type { Analysis } from '../../resolve/analysis.js';
import { findNameable } from '../../resolve/beans/options.js';
import type { Site } from '../../resolve/findings.js';
import type { Declaration } from '../../types/model.js';
import type { SourceSymbol } from '../../types/sources.js';
import type { Edit } from '../edits.js';
import { allSitesOf, declarationsOf, placeKeyOf, sitesAt } from '../sites.js';
import { RenameRefused } from './rename.js';
import { following, isFreeKey, lastPartOf, usesOf } from './source-side.js';

interface Plan {
  readonly place: Place;
  readonly name: string;
  readonly sites: readonly Site[];
  /** For a property, its field and its accessors. */
  readonly declarations: readonly Declaration[];
}

function symbolOf({ types }: Analysis, declared: Declaration): SourceSymbol | undefined {
  const [place] = declared.places();
  return place && types?.sources.symbolAt(place.file, place.start);
}

function editsInCode(symbol: SourceSymbol | undefined, newName: string): readonly Edit[] {
  const result = symbol?.renameTo?.(newName);
  if (result && 'refusal' in result) throw new RenameRefused(result.refusal);
  return result?.edits ?? [];
}

const withGetter = (site: Site): Declaration[] => [
  ...declarationsOf(site),
  ...[(site.kind === 'property' ? site.property?.read()?.member : undefined) ?? []].flat(),
];

function planRename(analysis: Analysis, path: string, offset: number): Plan | undefined {
  const sites = sitesAt(analysis, path, offset);
  const [site] = sites;
  if (!site || site.name === '' || !['class', 'property', 'method', 'parameter'].includes(site.kind)) return undefined;
  const named = sites.filter((one) => !isFreeKey(one));
  const declarations = uniqueBy(named.flatMap(withGetter), ({ key }) => key);
  if (declarations.length === 0) throw new RenameRefused(`No code in sight declares '${site.name}'.`);
  const symbols = declarations.map((declared) => symbolOf(analysis, declared));
  const name = site.kind === 'class' ? (symbols[0]?.name ?? '') : site.name;
  const place = site.kind === 'class' ? lastPartOf(analysis, site, name) : placeOf(site.file, site);
  // Renaming to the same name tells whether it can be done at all.
  for (const symbol of symbols) editsInCode(symbol, symbol?.name ?? '');
  const advice = `Rename '${site.name}' where ${analysis.language.name} declares it`;
  if (!symbols.every((symbol) => symbol?.renameTo))
    throw new RenameRefused(`${advice}, and then by hand in the bean files. Find All References lists the places.`);
  if (!place) throw new RenameRefused(`${advice}; the bean files follow.`);
  return { place, name, sites, declarations };
}

/** The name that would be renamed. Throws a `RenameRefused`. */
export function prepareCodeRename(
  analysis: Analysis,
  path: string,
  offset: number,
): (Place & { readonly name: string }) | undefined {
  const plan = planRename(analysis, path, offset);
  return plan && { ...plan.place, name: plan.name };
}

function isTaken({ types }: Analysis, site: Site, oldName: string, newName: string): boolean {
  if (site.kind === 'property') return (site.owner.member(newName) ?? site.owner.property(newName)) !== undefined;
  if (site.kind === 'method') return site.owners.some((owner) => owner.member(newName));
  if (site.kind === 'parameter') return findNameable({ ...site, ruledOut: [] }, newName)?.declared.name === newName;
  return types?.findClass(site.name.slice(0, -oldName.length) + newName, site.file).kind === 'found';
}

/** An accessor keeps what it has before the property's name, such as `set`. */
function nameFor(own: string, oldName: string, newName: string): string {
  const prefix = own.slice(0, own.length - oldName.length);
  return prefix === '' ? newName : prefix + newName.charAt(0).toUpperCase() + newName.slice(1);
}

/** `usersOf` gives the projects of the workspace that may use a name. Throws a `RenameRefused`. */
export function renameInCode(
  analysis: Analysis,
  path: string,
  offset: number,
  newName: string,
  usersOf: (name: string) => readonly Analysis[],
): Edit[] | undefined {
  const plan = planRename(analysis, path, offset);
  if (!plan || newName === plan.name) return plan && [];
  if (newName === '') throw new RenameRefused('A name cannot be empty.');
  if (plan.sites.some((site) => isTaken(analysis, site, plan.name, newName)))
    throw new RenameRefused(`The name '${newName}' is taken.`);
  const edits = plan.declarations.flatMap((declared) => {
    const oldName = symbolOf(analysis, declared)?.name ?? plan.name;
    const name = nameFor(oldName, plan.name, newName);
    return usersOf(oldName)
      .filter(({ language }) => language === analysis.language)
      .flatMap((user) => {
        // A library that only bean files name joins the program once they are resolved.
        allSitesOf(user);
        const symbol = symbolOf(user, declared);
        if (!symbol) return [];
        const inCode = editsInCode(symbol, name);
        return [...inCode, ...usesOf(user, symbol).flatMap((site) => following(user, site, symbol, name))];
      });
  });
  return uniqueBy(edits, placeKeyOf);
}
