/** Keeps `class=` and relative resource paths right when files or folders move. */
import type { Analysis } from '../../resolve/analysis.js';
import type { SiteOf } from '../../resolve/findings.js';
import { uniqueBy } from '../../base/collections.js';
import { folderOf, isWithin, joinPath, relativePath } from '../../base/paths.js';
import { replacement, type Edit } from '../edits.js';
import { allSitesOf, placeKeyOf, textOf } from '../sites.js';

export interface Move {
  readonly from: string;
  readonly to: string;
}

type After = (path: string) => string;

function movedClassName({ types }: Analysis, { lookup, name, file }: SiteOf<'class'>, after: After): string {
  return types && lookup.kind === 'found'
    ? types.catalog.nameAfterMove({ text: name, target: lookup.target }, file, after)
    : name;
}

function movedResource({ name, files, file, what }: SiteOf<'file'>, after: After): string {
  const [target] = files;
  if (target === undefined || what === 'bundle' || (after(target) === target && after(file) === file)) return name;
  if (target === joinPath(folderOf(file), name) && !name.startsWith('/'))
    return relativePath(folderOf(after(file)), after(target));
  // A path from the web root or the class path keeps its base.
  const [, prefix = '', rest = ''] = /^(classpath:\/?|\/)(.*)$/.exec(name) ?? [];
  const base = prefix !== '' && target.endsWith(`/${rest}`) ? target.slice(0, -rest.length - 1) : undefined;
  return base !== undefined && isWithin(base, after(target)) ? prefix + relativePath(base, after(target)) : name;
}

/** To be applied before the moves. */
export function editsForMoves(analysis: Analysis, moves: readonly Move[]): Edit[] {
  const after: After = (path) => {
    const move = moves.find(({ from }) => isWithin(from, path));
    return move ? move.to + path.slice(move.from.length) : path;
  };
  const edits = allSitesOf(analysis).flatMap((site) => {
    const name =
      site.kind === 'class'
        ? movedClassName(analysis, site, after)
        : site.kind === 'file'
          ? movedResource(site, after)
          : site.name;
    const isSpelt = name !== site.name && textOf(analysis, site.file).slice(site.start, site.end) === site.name;
    return isSpelt ? [replacement(analysis, site, name)] : [];
  });
  return uniqueBy(edits, placeKeyOf);
}
