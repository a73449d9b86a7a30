import { cached } from '../../base/collections.js';
import { isWithin, normalizePath } from '../../base/paths.js';
import { DEFAULT_JAVA_SETTINGS, type JavaSettings } from '../../model/settings.js';
import type { Disk, Listing, ProjectHost } from '../../types/language.js';

/** What the Java layer needs to know of a project, its files and the machine. */
export interface JavaHost
  extends
    Omit<Disk, 'list'>,
    Pick<ProjectHost, 'root' | 'readText' | 'readSavedText' | 'filesIn' | 'foldersIn' | 'realPath'> {
  readonly settings: JavaSettings;
  /** The project's sources, XML and properties files. */
  files(): readonly string[];
}

export function javaHostOf(host: ProjectHost): JavaHost {
  const { root, disk } = host;
  // Nobody watches a repository, so what is known of it must not outlive these types.
  const listings = new Map<string, Listing>();
  const outside = (folder: string): Listing | undefined =>
    isWithin(root, folder) ? undefined : cached(listings, folder, () => disk.list(folder));
  return {
    ...host,
    ...disk,
    settings: host.settings.java ?? DEFAULT_JAVA_SETTINGS,
    files: () => [...new Set([...host.allSources(), ...host.neverSavedSources()]), ...host.dataFiles()],
    filesIn: (folder) => outside(folder)?.files ?? host.filesIn(folder),
    foldersIn: (folder) => outside(folder)?.folders ?? host.foldersIn(folder),
  };
}

export const homeOf = ({ environment }: JavaHost): string =>
  normalizePath(environment['HOME'] ?? environment['USERPROFILE'] ?? '/');
