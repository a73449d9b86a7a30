/** Watches folders, for the command line and for editors that cannot. */
import { watch } from 'chokidar';
import { formatOf } from '../../../runtime/src/formats/property-files.js';
import { folderOf, isWithin, normalizePath } from '../base/paths.js';

const SETTLE_MS = 50;
/** Package managers touch one of these after an install, so the rest of `node_modules` needs no watching. */
const INSTALL_MARK = /\/node_modules(?:\/\.(?:package-lock\.json|modules\.yaml|yarn-integrity))?$/;

export interface Watcher {
  /** Settles once the files that are there have been seen. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

/** Changes that come close together are reported together. */
export function watchFolders(
  folders: readonly string[],
  onChange: (paths: string[]) => void,
  onError: (error: unknown) => void,
): Watcher {
  const isIgnored = (path: string): boolean => {
    const inside = path.slice(folders.find((folder) => isWithin(folder, path))?.length);
    const isHidden = (part: string): boolean => /\/(?:node_modules|\.[^/]+)(?:\/|$)/.test(part);
    // A file of values may have a dot before its name, as `.env` has.
    const holdsValues = formatOf(inside) !== 'properties' || inside.endsWith('.properties');
    if (holdsValues) return isHidden(folderOf(inside)) && !INSTALL_MARK.test(inside);
    return isHidden(inside) && !INSTALL_MARK.test(inside) && !inside.endsWith('/.gitignore');
  };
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
