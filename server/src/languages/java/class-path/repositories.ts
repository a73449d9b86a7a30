/** Where Maven and Gradle keep what they have downloaded. */
import { foldersUpFrom, joinPath, resolvePath } from '../../../base/paths.js';
import { homeOf, type JavaHost } from '../host.js';
import type { Notices } from './notices.js';
import { readLocalRepository, type Coordinates } from './pom.js';
import { cached } from '../../../base/collections.js';

export interface Repository {
  /** `ending` follows the version: `.pom`, `.jar` or `-tests.jar`. */
  fileOf(coordinates: Coordinates, ending: string): string | undefined;
  /** Newest first. */
  versionsOf(coordinates: Coordinates): string[];
}

/** Coordinates become a path, which must stay inside the repository. */
const isPlain = (...parts: string[]): boolean => parts.every((part) => /^\w[\w.+~-]*$/.test(part));

const padded = (version: string): string => version.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
const newestFirst = (a: string, b: string): number => (padded(a) < padded(b) ? 1 : -1);

function repositoryOver(
  host: JavaHost,
  artifactFolder: (coordinates: Coordinates) => string,
  foldersOf: (versionFolder: string) => string[],
): Repository {
  const versions = new Map<string, string[]>();
  const files = new Map<string, string | undefined>();
  function find(coordinates: Coordinates, ending: string): string | undefined {
    const name = `${coordinates.artifact}-${coordinates.version}${ending}`;
    if (!isPlain(coordinates.group, coordinates.version, name)) return undefined;
    const folder = foldersOf(joinPath(artifactFolder(coordinates), coordinates.version)).find((candidate) =>
      host.filesIn(candidate).has(name),
    );
    return folder && joinPath(folder, name);
  }
  return {
    fileOf: (coordinates, ending) =>
      cached(files, `${coordinates.group}:${coordinates.artifact}:${coordinates.version}${ending}`, () =>
        find(coordinates, ending),
      ),
    versionsOf: (coordinates) =>
      cached(versions, `${coordinates.group}:${coordinates.artifact}`, () =>
        isPlain(coordinates.group, coordinates.artifact)
          ? [...host.foldersIn(artifactFolder(coordinates))].toSorted(newestFirst)
          : [],
      ),
  };
}

/** The `-D` options that Maven would be started with in this folder, and the folder that they count from. */
export function mavenOptionsFor(host: JavaHost, folder: string): { base: string; options: Map<string, string> } {
  const base = [...foldersUpFrom(folder)].find((candidate) => host.foldersIn(candidate).has('.mvn')) ?? folder;
  const { MAVEN_OPTS, MAVEN_ARGS } = host.environment;
  const text = [MAVEN_OPTS, MAVEN_ARGS, host.readSavedText(joinPath(base, '.mvn/maven.config'))]
    .join('\n')
    .replace(/^\s*#.*/gm, '');
  const matches = text.matchAll(/(?:^|\s)-D\s*([^\s=]+)=(?:"([^"]*)"|(\S*))/g);
  return { base, options: new Map([...matches].map(([, name = '', quoted, bare = '']) => [name, quoted ?? bare])) };
}

export function mavenRepository(host: JavaHost, notices: Notices, folder: string): Repository | undefined {
  const home = homeOf(host);
  const { base, options } = mavenOptionsFor(host, folder);
  const settingsFile = joinPath(home, '.m2/settings.xml');
  const settings = host.readSavedText(settingsFile);
  const written =
    options.get('maven.repo.local') ?? (settings && notices.reading(settingsFile, () => readLocalRepository(settings)));
  const known: Readonly<Record<string, string>> = {
    'user.home': home,
    'maven.multiModuleProjectDirectory': base,
    'session.rootDirectory': base,
  };
  const expanded = written?.replace(
    /\$\{(env\.)?([^}]+)\}/g,
    (_, env: string | undefined, name: string) => (env ? host.environment : known)[name] ?? '',
  );
  const root = expanded ? resolvePath(base, expanded) : joinPath(home, '.m2/repository');
  if (host.foldersIn(root).size === 0) return undefined;
  return repositoryOver(
    host,
    ({ group, artifact }) => joinPath(root, ...group.split('.'), artifact),
    (versionFolder) => [versionFolder],
  );
}

export function gradleCache(host: JavaHost): Repository | undefined {
  const home = resolvePath(homeOf(host), host.environment['GRADLE_USER_HOME'] || '.gradle');
  const root = joinPath(home, 'caches/modules-2/files-2.1');
  if (host.foldersIn(root).size === 0) return undefined;
  return repositoryOver(
    host,
    ({ group, artifact }) => joinPath(root, group, artifact),
    (versionFolder) => [...host.foldersIn(versionFolder)].map((hash) => joinPath(versionFolder, hash)),
  );
}
