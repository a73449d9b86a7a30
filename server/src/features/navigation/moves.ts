/** Keeps `class=` and relative resource paths right when files or folders move. */
import type { Analysis } from '../../resolve/analysis.js';
import type { SiteOf } from '../../resolve/findings.js';
import { uniqueBy } from '../../base/collections.js';
import { folderOf, isWithin, joinPath, relativePath, withoutSourceExtension } from '../../base/paths.js';
import { dottedPrefixOf, relativeSpecifier } from '../../languages/typescript/catalog.js';
import { parseClassName } from '../../languages/typescript/class-names.js';
import { replacement, type Edit } from '../edits.js';
import { allSitesOf, placeKeyOf, textOf } from '../sites.js';

export interface Move {
  readonly from: string;
  readonly to: string;
}

type After = (path: string) => string;

function movedClassName({ types }: Analysis, { lookup, name, file }: SiteOf<'class'>, after: After): string {
  const origin = lookup.kind === 'found' ? lookup.target.origin : undefined;
  if (!types || origin?.module.kind !== 'file') return name;
  const [module, moved] = [origin.module.path, after(origin.module.path)];
  const written = parseClassName(name);
  if (moved === module && (written.form === 'dotted' || after(file) === file)) return name;
  const relative = relativeSpecifier(after(file), moved);
  if (written.form === 'dotted') {
    const prefix = dottedPrefixOf(types, moved);
    const isStillThere = folderOf(moved) === folderOf(module) && folderOf(module).endsWith(written.folders.join('/'));
    return isStillThere
      ? name
      : prefix === undefined
        ? relative + (origin.exportName === 'default' ? '' : `#${written.name}`)
        : prefix + written.name;
  }
  const extension = written.specifier.slice(withoutSourceExtension(written.specifier).length);
  const specifier = /\/index(?:\.\w+)?$/.test(written.specifier) ? relative : relative.replace(/\/index$/, '');
  return specifier + extension + (written.name === undefined ? '' : `#${written.name}`);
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
