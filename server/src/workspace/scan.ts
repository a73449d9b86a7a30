/** Walks a folder, leaving out `node_modules`, dot-folders and what `.gitignore` names. */
import ignore, { type Ignore } from 'ignore';
import { decodeText } from '../../../runtime/src/formats/decode.js';
import { foldersUpFrom, isWithin, joinPath } from '../base/paths.js';
import type { Files } from './files.js';

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

const MAX_CONFIG_SIZE = 1024 * 1024;

export const isSkippedName = (name: string): boolean => name.startsWith('.') || name === 'node_modules';

/** As git does: by the repository's `core.ignorecase`, which `git init` sets where the file system ignores case. */
function ignoresCase(files: Files, folder: string): boolean {
  const top = [...foldersUpFrom(folder)].find((above) => files.folder(above).folders.has('.git'));
  const config = top === undefined ? undefined : files.host.readFile(joinPath(top, '.git/config'), MAX_CONFIG_SIZE);
  if (config) return /^\s*ignorecase\s*(?:=\s*(?:true|yes|on|1)\s*)?$/im.test(decodeText(config));
  return (
    !files.folder(folder).files.has('.GITIGNORE') &&
    files.host.readFile(joinPath(folder, '.GITIGNORE'), 0) !== undefined
  );
}

function withIgnoreFile(files: Files, folder: string, outer: readonly IgnoreFile[]): readonly IgnoreFile[] {
  const text = files.folder(folder).files.has('.gitignore')
    ? files.read(joinPath(folder, '.gitignore'))?.text
    : undefined;
  return text
    ? [
        ...outer,
        { folder, rules: ignore({ allowRelativePaths: true, ignorecase: ignoresCase(files, folder) }).add(text) },
      ]
    : outer;
}

function isIgnored(path: string, ignoreFiles: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(path.slice(folder.length).replace(/^\//, ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Those of the repository that a folder lies in, unless they ignore the folder itself: the user asked for it. */
function ignoreFilesAbove(files: Files, root: string): readonly IgnoreFile[] {
  const folders = [...foldersUpFrom(root)];
  const top = folders.findIndex((folder) => files.folder(folder).entries.some(({ name }) => name === '.git'));
  const outer = folders
    .slice(1, top + 1)
    .reduceRight((found: readonly IgnoreFile[], folder) => withIgnoreFile(files, folder, found), []);
  return isIgnored(`${root}/`, outer) ? [] : outer;
}

export function scanFolder(files: Files, root: string, wanted: (name: string) => boolean): string[] {
  const found: string[] = [];
  const realFolders = [files.host.realPath(root) ?? root];
  const pending = [{ folder: root, outer: ignoreFilesAbove(files, root) }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const ignoreFiles = withIgnoreFile(files, next.folder, next.outer);
    for (const { name, kind, isLink } of files.folder(next.folder).entries) {
      const path = next.folder === '/' ? `/${name}` : `${next.folder}/${name}`;
      if (kind === 'file') {
        if (wanted(name) && !isIgnored(path, ignoreFiles)) found.push(path);
        continue;
      }
      if (isSkippedName(name) || isIgnored(`${path}/`, ignoreFiles)) continue;
      // A link into, or around, what is scanned anyway would repeat it, or loop.
      const real = isLink ? (files.host.realPath(path) ?? root) : undefined;
      if (real && realFolders.some((seen) => isWithin(seen, real) || isWithin(real, seen))) continue;
      if (real) realFolders.push(real);
      pending.push({ folder: path, outer: ignoreFiles });
    }
  }
  return found.toSorted();
}
