/** The files as the user sees them: unsaved buffers over the disk. */
import { decodeText } from '../../../runtime/src/formats/decode.js';
import { cached } from '../base/collections.js';
import { MAX_FILE_SIZE } from '../base/limits.js';
import { fileNameOf, folderOf, isWithin, joinPath } from '../base/paths.js';
import type { FolderEntry, Host } from './host.js';

export interface Content {
  /** Only the start, for a file that is too large. */
  readonly text: string;
  /** Why the text is not the file's. */
  readonly obstacle?: string | undefined;
}

interface Folder {
  readonly entries: readonly FolderEntry[];
  readonly files: ReadonlySet<string>;
  readonly folders: ReadonlySet<string>;
}

const START_SIZE = 64 * 1024;
const TOO_LARGE = 'This file is larger than 32 MB, so it is not read.';

export class Files {
  readonly buffers = new Map<string, string>();
  /** The files and folders whose last reading failed although they are there, each with the cause. */
  readonly unreadable = new Map<string, string>();
  readonly #folders = new Map<string, Folder>();

  constructor(readonly host: Host) {}

  read(path: string): Content | undefined {
    const buffer = this.buffers.get(path);
    if (buffer === undefined) return this.readSaved(path);
    const isTooLarge = buffer.length > MAX_FILE_SIZE;
    return { text: isTooLarge ? buffer.slice(0, START_SIZE) : buffer, obstacle: isTooLarge ? TOO_LARGE : undefined };
  }

  readSaved(path: string): Content | undefined {
    const bytes = this.#noting(path, this.host.readFile(path, MAX_FILE_SIZE + 1));
    const isTooLarge = bytes !== undefined && bytes.length > MAX_FILE_SIZE;
    return (
      bytes && {
        text: decodeText(isTooLarge ? bytes.subarray(0, START_SIZE) : bytes),
        obstacle: isTooLarge ? TOO_LARGE : undefined,
      }
    );
  }

  /** What stands for a file that could not be read. */
  failureOf(path: string): Content | undefined {
    const cause = this.unreadable.get(path);
    return cause === undefined
      ? undefined
      : { text: '', obstacle: `This ${this.isFolder(path) ? 'folder' : 'file'} cannot be read: ${cause}.` };
  }

  /** Enough to tell what kind of file it is. */
  readStart(path: string, size: number): { readonly text: string; readonly isWhole: boolean } {
    const buffer = this.buffers.get(path);
    if (buffer !== undefined) return { text: buffer.slice(0, size), isWhole: buffer.length <= size };
    const bytes = this.#noting(path, this.host.readFile(path, size)) ?? new Uint8Array();
    return { text: decodeText(bytes), isWhole: bytes.length < size };
  }

  folder(path: string): Folder {
    return cached(this.#folders, path, () => {
      const entries = (this.#noting(path, this.host.readFolder(path)) ?? []).toSorted((a, b) =>
        a.name < b.name ? -1 : 1,
      );
      const namesOf = (kind: FolderEntry['kind']): string[] =>
        entries.filter((entry) => entry.kind === kind).map(({ name }) => name);
      const unsaved = [...this.buffers.keys()].filter((file) => folderOf(file) === path).map(fileNameOf);
      return { entries, files: new Set([...namesOf('file'), ...unsaved]), folders: new Set(namesOf('folder')) };
    });
  }

  isFile(path: string): boolean {
    return this.folder(folderOf(path)).files.has(fileNameOf(path));
  }

  isFolder(path: string): boolean {
    return folderOf(path) === path || this.folder(folderOf(path)).folders.has(fileNameOf(path));
  }

  /** What the last listing said of a path; `undefined` if its folder was never listed. */
  listedAs(path: string): 'file' | 'folder' | 'missing' | undefined {
    const folder = this.#folders.get(folderOf(path));
    const name = fileNameOf(path);
    return folder && (folder.files.has(name) ? 'file' : folder.folders.has(name) ? 'folder' : 'missing');
  }

  forgetListing(folder: string): void {
    this.#folders.delete(folder);
  }

  listedWithin(folder: string): string[] {
    return [...this.#folders.keys()].filter((listed) => isWithin(folder, listed));
  }

  /** Reads a folder again if it was ever listed, and gives what has appeared in it or gone. */
  relist(path: string): { readonly path: string; readonly isFolder: boolean }[] {
    const before = this.#folders.get(path);
    if (!before) return [];
    this.forgetListing(path);
    const now = this.folder(path);
    const differences = (kind: 'files' | 'folders'): string[] =>
      [...before[kind], ...now[kind]]
        .filter((name) => before[kind].has(name) !== now[kind].has(name))
        .map((name) => joinPath(path, name));
    return [
      ...differences('files').map((file) => ({ path: file, isFolder: false })),
      ...differences('folders').map((folder) => ({ path: folder, isFolder: true })),
    ];
  }

  #noting<T>(path: string, read: T | undefined): T | undefined {
    const cause = read === undefined ? this.host.whyUnreadable?.(path) : undefined;
    if (cause === undefined) this.unreadable.delete(path);
    else this.unreadable.set(path, cause);
    return read;
  }
}
