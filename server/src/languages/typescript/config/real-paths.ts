/** The compiler follows links in imports, so in a folder that was opened through one it must be given real paths only. */
import { foldersUpFrom, isWithin, normalizePath } from '../../../base/paths.js';
import type { ProjectHost } from '../../../types/language.js';

export interface RealPaths {
  readonly real: (path: string) => string;
  /** One of the compiler's paths, as the user knows it. */
  readonly shown: (path: string) => string;
}

const moved = (from: string, to: string, path: string): string =>
  isWithin(from, path) ? to + path.slice(from.length) : path;

export function realPathsOf(host: ProjectHost): RealPaths {
  const { root } = host;
  const realRoot = host.realPath(root) ?? root;
  const leadsToRoot = (folder: string): boolean => {
    const real = host.realPath(folder) ?? folder;
    return real !== folder && moved(folder, real, root) === realRoot;
  };
  const link = [...foldersUpFrom(root)].findLast(leadsToRoot);
  const target = link && host.realPath(link);
  return link && target
    ? { real: (path) => moved(link, target, path), shown: (path) => moved(target, link, normalizePath(path)) }
    : { real: (path) => path, shown: normalizePath };
}
