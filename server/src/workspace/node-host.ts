import { closeSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { normalizePath } from '../base/paths.js';
import type { FolderEntry, Host } from './host.js';

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function readBytes(path: string, start: number, mostBytes: number): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size - start, mostBytes));
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = readSync(descriptor, bytes, length, bytes.length - length, start + length);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** Pipes, devices and dangling links are neither files nor folders. */
function entryOf(folder: string, entry: Dirent): FolderEntry[] {
  const isLink = entry.isSymbolicLink();
  const target = isLink ? attempt(() => statSync(`${folder}/${entry.name}`)) : entry;
  const kind = target?.isFile() ? 'file' : target?.isDirectory() ? 'folder' : undefined;
  return kind ? [{ name: entry.name, kind, isLink }] : [];
}

function whyUnreadable(path: string): string | undefined {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) readdirSync(path);
    else if (stats.isFile()) readBytes(path, 0, 1);
    return undefined;
  } catch (error) {
    const errno = error instanceof Error && 'errno' in error ? Number(error.errno) : 0;
    const [code, text] = getSystemErrorMap().get(errno) ?? [];
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    return code === undefined ? String(error) : `${text} (${code})`;
  }
}

function sizeOf(path: string): number | undefined {
  const stats = statSync(path);
  return stats.isFile() ? stats.size : undefined;
}

export const nodeHost: Host = {
  environment: process.env,
  readBytes: (path, start, length) => attempt(() => readBytes(path, start, length)),
  sizeOf: (path) => attempt(() => sizeOf(path)),
  readFile: (path, mostBytes) => attempt(() => readBytes(path, 0, mostBytes)),
  // On Windows, `c:` alone means the drive's working folder.
  readFolder: (path) =>
    attempt(() => readdirSync(`${path}/`, { withFileTypes: true }).flatMap((entry) => entryOf(path, entry))),
  whyUnreadable,
  realPath: (path) => attempt(() => normalizePath(realpathSync(path))),
};
