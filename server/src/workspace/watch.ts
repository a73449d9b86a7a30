/** Watches folders, for the command line and for editors that cannot. */
import { watch } from 'chokidar';
import { formatOf } from '../../../runtime/src/formats/property-files.js';
import { folderOf, isWithin, normalizePath } from '../base/paths.js';
import type { Files } from './files.js';

const SETTLE_MS = 50;
/** Package managers touch one of these after an install, so the rest of `node_modules` needs no watching. */
const INSTALL_MARK = /\/node_modules(?:\/\.(?:package-lock\.json|modules\.yaml|yarn-integrity))?$/;

export interface Watcher {
  /** Settles once the files that are there have been seen. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

type OnChange = (paths: string[]) => void;
type OnError = (error: unknown) => void;

/** Changes that come close together are reported together. */
function watchAllBut(
  isIgnored: (path: string) => boolean,
  folders: readonly string[],
  onChange: OnChange,
  onError: OnError,
): Watcher {
  const watcher = watch([...folders], {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    ignored: (path) => isIgnored(normalizePath(path)),
  });
  const pending = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  watcher.on('error', onError).on('all', (_event, path) => {
    pending.add(normalizePath(path));
    clearTimeout(timer);
    timer = setTimeout(() => {
      const paths = [...pending];
      pending.clear();
      onChange(paths);
    }, SETTLE_MS);
  });
  return {
    ready: new Promise((resolve) => watcher.once('ready', resolve)),
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}

/** But for dot-folders, into which tools write a lot. */
export function watchFolders(folders: readonly string[], onChange: OnChange, onError: OnError): Watcher {
  const isIgnored = (path: string): boolean => {
    const inside = path.slice(folders.find((folder) => isWithin(folder, path))?.length);
    const isHidden = (part: string): boolean => /\/(?:node_modules|\.[^/]+)(?:\/|$)/.test(part);
    // A file of values may have a dot before its name, as `.env` has.
    const holdsValues = formatOf(inside) !== 'properties' || inside.endsWith('.properties');
    if (holdsValues) return isHidden(folderOf(inside)) && !INSTALL_MARK.test(inside);
    return isHidden(inside) && !INSTALL_MARK.test(inside) && !inside.endsWith('/.gitignore');
  };
  return watchAllBut(isIgnored, folders, onChange, onError);
}

/** Watches those dot-folders that a file has been looked for in, whether they exist or not. */
export class DotFolderWatcher {
  readonly #watched = new Set<string>();
  readonly #watchers: Watcher[] = [];

  constructor(
    private readonly files: Files,
    private readonly onChange: OnChange,
    private readonly onError: OnError,
  ) {}

  /** Call it after a check, which may have looked into more of them. */
  follow(roots: readonly string[]): void {
    for (const root of roots) {
      const fresh = this.files.listedWithin(root).filter((folder) => {
        const names = folder.slice(root.length).split('/');
        const isWanted =
          names.some((name) => name.startsWith('.')) &&
          !names.some((name) => name === '.git' || name === 'node_modules');
        return isWanted && !this.#watched.has(folder);
      });
      for (const folder of fresh) this.#watched.add(folder);
      const isIgnored = (path: string): boolean =>
        !fresh.some((folder) => isWithin(path, folder) || folderOf(path) === folder);
      if (fresh.length > 0) this.#watchers.push(watchAllBut(isIgnored, [root], this.onChange, this.onError));
    }
  }

  close(): void {
    for (const watcher of this.#watchers.splice(0)) void watcher.close();
    this.#watched.clear();
  }
}
