/** The jars that dependencies lead to, by Maven's rules: the nearest version wins, and the root's management over it. */
import { normalizePath } from '../../../base/paths.js';
import { keyOf, nameOf, type EffectivePom, type Poms } from './effective-pom.js';
import type { Coordinates, Dependency } from './pom.js';

/** A jar, a folder of class files or a runtime image. */
export interface Entry {
  readonly path: string;
  /** The application may run with another version, so it serves completion and proves nothing. */
  readonly isGuess: boolean;
}

const excludes = (exclusion: Coordinates, { group, artifact }: Coordinates): boolean =>
  [group, '*'].includes(exclusion.group) && [artifact, '*'].includes(exclusion.artifact);

const isPassedOn = ({ scope, optional, isGuess }: Dependency): boolean =>
  ['', 'compile', 'runtime'].includes(scope) && optional !== 'true' && !isGuess;

function endingOf({ type, classifier }: Dependency): string {
  const suffix = classifier || (type === 'test-jar' ? 'tests' : '');
  return suffix ? `-${suffix}.jar` : '.jar';
}

/** Where the version is unknown, a range or not downloaded, the newest that is here. */
function available({ repository }: Poms, dependency: Dependency): Dependency {
  const isHere = (version: string, ending: string): boolean =>
    repository?.fileOf({ ...dependency, version }, ending) !== undefined;
  const pinned = dependency.version.replace(/^\[([^,]+)\]$/, '$1');
  if (isHere(pinned, endingOf(dependency)) || isHere(pinned, '.pom')) return { ...dependency, version: pinned };
  return newestOf(repository, dependency) ?? dependency;
}

function newestOf(repository: Poms['repository'], dependency: Dependency): Dependency | undefined {
  const version = repository
    ?.versionsOf(dependency)
    .find((other) => repository.fileOf({ ...dependency, version: other }, endingOf(dependency)));
  return version === undefined ? undefined : { ...dependency, version, isGuess: true };
}

/** `onMissing` is told of each dependency whose jar or pom is not here. */
export function jarsOf(
  poms: Poms,
  root: Pick<EffectivePom, 'dependencies' | 'managed' | 'isWhole'>,
  onMissing?: () => void,
): Entry[] {
  const { repository } = poms;
  const jars: Entry[] = [];
  const seen = new Set<string>();
  const queue = [...root.dependencies];

  function passOn(from: Dependency, dependency: Dependency): void {
    if (!isPassedOn(dependency) || from.exclusions.some((exclusion) => excludes(exclusion, dependency))) return;
    const managed = root.managed.get(keyOf(dependency));
    queue.push({
      ...dependency,
      version: managed?.version || dependency.version,
      exclusions: [...from.exclusions, ...dependency.exclusions, ...(managed?.exclusions ?? [])],
      isGuess: managed?.version ? managed.isGuess : from.isGuess || !root.isWhole,
    });
  }

  function visit(wanted: Dependency, relocations: number): void {
    const module = poms.module(wanted);
    const dependency = module ? wanted : available(poms, wanted);
    const pom = module ?? poms.find(dependency);
    const { relocation, dependencies = [] } = (pom && poms.effective(pom)) ?? {};
    if (relocation && relocations < 5) {
      const { group, artifact, version } = relocation;
      const moved = {
        ...dependency,
        group: group || dependency.group,
        artifact: artifact || dependency.artifact,
        version: version || dependency.version,
      };
      if (nameOf(moved) === nameOf(dependency) || !seen.has(keyOf(moved))) visit(moved, relocations + 1);
      return;
    }
    seen.add(keyOf(dependency));
    if (!module && dependency.type !== 'pom') {
      const chosen = repository?.fileOf(dependency, endingOf(dependency))
        ? dependency
        : newestOf(repository, dependency);
      const path = chosen && repository?.fileOf(chosen, endingOf(chosen));
      if (chosen && path) jars.push({ path, isGuess: chosen.isGuess });
      if (!path || !pom) onMissing?.();
    }
    for (const next of dependencies) passOn(dependency, next);
  }

  for (const dependency of queue) {
    if (seen.has(keyOf(dependency))) continue;
    seen.add(keyOf(dependency));
    const { systemPath, isGuess } = dependency;
    if (systemPath === '') visit(dependency, 0);
    else if (!isGuess && !systemPath.includes('${')) jars.push({ path: normalizePath(systemPath), isGuess });
  }
  return jars;
}
