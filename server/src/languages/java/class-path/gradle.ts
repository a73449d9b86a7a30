/** The dependencies that a Gradle build seems to have. Only running it could tell, so most versions are guesses. */
import { uniqueBy } from '../../../base/collections.js';
import { fileNameOf, foldersUpFrom, isWithin, joinPath } from '../../../base/paths.js';
import type { JavaHost } from '../host.js';
import { nameOf } from './effective-pom.js';
import { dependencyOn, type Dependency } from './pom.js';
import type { Repository } from './repositories.js';

export const GRADLE_SCRIPTS = ['build.gradle', 'build.gradle.kts'];
/** Large builds often name each module's script after its folder. */
export const gradleScriptsOf = (folder: string): string[] => [
  ...GRADLE_SCRIPTS,
  `${fileNameOf(folder)}.gradle`,
  `${fileNameOf(folder)}.gradle.kts`,
];

const LOCKED = /^([\w.-]+):([\w.-]+):([\w.+-]+)=/gm;
const IN_ONE_STRING = /["']([\w.-]+):([\w.-]+)(?::([^"':]*))?(?::\w+)?["']/g;
const BY_KEYS =
  /group\s*[:=]\s*["']([\w.-]+)["']\s*,\s*name\s*[:=]\s*["']([\w.-]+)["'](?:\s*,\s*version\s*[:=]\s*["']([^"']*)["'])?/g;

export function gradleDependenciesOf(host: JavaHost, cache: Repository, module: string): Dependency[] {
  const found = (text: string, pattern: RegExp, isGuess: boolean): Dependency[] =>
    [...text.matchAll(pattern)].map(([, group = '', artifact = '', version = '']) =>
      dependencyOn({ group, artifact, version }, isGuess),
    );
  const locked = found(host.readSavedText(joinPath(module, 'gradle.lockfile')) ?? '', LOCKED, false);
  const scripts = [...foldersUpFrom(module)]
    .filter((folder) => isWithin(host.root, folder))
    .flatMap((folder) =>
      [...gradleScriptsOf(folder), 'gradle/libs.versions.toml'].map((name) =>
        host.readSavedText(joinPath(folder, name)),
      ),
    )
    .join('\n');
  // Gradle may have raised a written version, but not without downloading the other.
  const written = [...found(scripts, IN_ONE_STRING, true), ...found(scripts, BY_KEYS, true)].map((dependency) => ({
    ...dependency,
    isGuess: cache.versionsOf(dependency).join() !== dependency.version,
  }));
  return uniqueBy([...locked, ...written], nameOf);
}
