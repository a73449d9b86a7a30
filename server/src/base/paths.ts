/** Paths are absolute, with `/` on every platform and a lower-case drive letter. */
import { posix } from 'node:path';

export function normalizePath(path: string): string {
  if (!/^(?:[a-z]:[\\/]|\\\\)/i.test(path)) return path;
  return path.replaceAll('\\', '/').replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
}

export function joinPath(folder: string, ...parts: string[]): string {
  const joined = posix.join(folder, ...parts).replace(/(?<=.)\/$/, '');
  // A UNC path keeps its second slash.
  return folder.startsWith('//') ? `/${joined}` : joined;
}

/** A path as a user writes it, which may be absolute. */
export function resolvePath(folder: string, written: string): string {
  const path = normalizePath(written).replaceAll('\\', '/');
  return /^(?:[a-z]:)?\//.test(path) ? joinPath(path) : joinPath(folder, path);
}

/** The folder of a root is the root itself. */
export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? path : path.slice(0, Math.max(slash, 1));
}

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const relativePath = (from: string, to: string): string => posix.relative(`/${from}`, `/${to}`);
export const isWithin = (folder: string, path: string): boolean =>
  path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/' || folder === '/');

/** A folder and those above it, nearest first. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = folderOf(folder)) {
    yield folder;
    if (folderOf(folder) === folder) return;
  }
}
