/** A pom with what it inherits from its parents and imports from BOMs, and with its properties filled in. */
import { cached, uniqueBy } from '../../../base/collections.js';
import { folderOf, joinPath } from '../../../base/paths.js';
import { Unreadable } from '../binaries/bytes.js';
import type { JavaHost } from '../host.js';
import type { Notices } from './notices.js';
import { readPom, type Coordinates, type Dependency, type Pom } from './pom.js';
import type { Repository } from './repositories.js';

export interface EffectivePom {
  readonly dependencies: readonly Dependency[];
  /** By `keyOf`. */
  readonly managed: ReadonlyMap<string, Dependency>;
  readonly relocation: Coordinates | undefined;
  /** Every parent and BOM was found, so none can set a version unseen. */
  readonly isWhole: boolean;
}

const MAX_POM_SIZE = 4 * 1024 * 1024;
const MAX_VALUE_LENGTH = 1000;

export const nameOf = ({ group, artifact }: Coordinates): string => `${group}:${artifact}`;
export const keyOf = (dependency: Dependency): string =>
  `${nameOf(dependency)}:${dependency.type || 'jar'}:${dependency.classifier}`;

export class Poms {
  readonly #written = new Map<string, Pom | undefined>();
  readonly #effective = new Map<Pom, EffectivePom | undefined>();
  #modules: ReadonlyMap<string, Pom> | undefined;

  constructor(
    private readonly host: JavaHost,
    private readonly notices: Notices,
    readonly repository: Repository | undefined,
    private readonly options: ReadonlyMap<string, string>,
    private readonly moduleFiles: readonly string[],
  ) {}

  at(path: string): Pom | undefined {
    return cached(this.#written, path, () =>
      this.notices.reading(path, () => {
        if ((this.host.sizeOf(path) ?? 0) > MAX_POM_SIZE) throw new Unreadable('it is larger than 4 MB');
        const text = this.host.readSavedText(path);
        return text === undefined ? undefined : readPom(path, text);
      }),
    );
  }

  /** The workspace's own module of this name, whose classes are in source. */
  module(coordinates: Coordinates): Pom | undefined {
    this.#modules ??= new Map(this.moduleFiles.flatMap((path) => this.at(path) ?? []).map((pom) => [nameOf(pom), pom]));
    return this.#modules.get(nameOf(coordinates));
  }

  find(coordinates: Coordinates): Pom | undefined {
    const module = this.module(coordinates);
    if (module && (module.version === coordinates.version || module.version.includes('${'))) return module;
    const path = this.repository?.fileOf(coordinates, '.pom');
    return path === undefined ? undefined : this.at(path);
  }

  /** Nothing for a BOM that imports itself. */
  effective(pom: Pom): EffectivePom | undefined {
    return cached(this.#effective, pom, () => {
      this.#effective.set(pom, undefined);
      return this.#merge(pom);
    });
  }

  #parentOf({ parent, path }: Pom): Pom | undefined {
    if (!parent) return undefined;
    const written = joinPath(folderOf(path), parent.relativePath.replaceAll('\\', '/') || '..');
    const beside = path.endsWith('.pom')
      ? undefined
      : this.at(written.endsWith('.xml') ? written : joinPath(written, 'pom.xml'));
    return beside && nameOf(beside) === nameOf(parent) ? beside : this.find(parent);
  }

  #merge(pom: Pom): EffectivePom {
    const lineage = [pom];
    for (let next = this.#parentOf(pom); next && !lineage.includes(next); next = this.#parentOf(next))
      lineage.push(next);
    const fill = fillerFor(pom, lineage, this.options);
    const filled = (pick: (one: Pom) => readonly Dependency[]): Dependency[] =>
      uniqueBy(
        lineage
          .flatMap(pick)
          .map(fill)
          .toSorted((a, b) => Number(a.isGuess) - Number(b.isGuess)),
        keyOf,
      );
    const [own, boms] = [false, true].map((isImport) =>
      filled((one) => one.managed.filter(({ scope }) => (scope === 'import') === isImport)),
    );
    const managed = new Map(own?.map((dependency) => [keyOf(dependency), dependency]));
    let isWhole = !lineage.at(-1)?.parent;
    for (const bom of boms ?? []) {
      const found = this.find(bom);
      const imported = found && this.effective(found);
      isWhole &&= imported?.isWhole === true;
      for (const [key, entry] of imported?.managed ?? [])
        cached(managed, key, () => (bom.isGuess ? { ...entry, isGuess: true } : entry));
    }
    const dependencies = filled((one) => one.dependencies).map((dependency) =>
      withDefaults(dependency, managed.get(keyOf(dependency))),
    );
    return { dependencies, managed, isWhole, relocation: pom.relocation };
  }
}

const withDefaults = (dependency: Dependency, managed: Dependency | undefined): Dependency =>
  managed
    ? {
        ...dependency,
        version: dependency.version || managed.version,
        scope: dependency.scope || managed.scope,
        systemPath: dependency.systemPath || managed.systemPath,
        exclusions: dependency.exclusions.length > 0 ? dependency.exclusions : managed.exclusions,
        isGuess: dependency.isGuess || (dependency.version === '' && managed.isGuess),
      }
    : dependency;

/** A parent's `${…}` is filled with the child's values. One that has none stays as it is. */
function fillerFor(
  pom: Pom,
  lineage: readonly Pom[],
  options: ReadonlyMap<string, string>,
): (dependency: Dependency) => Dependency {
  const builtIn = new Map([
    ['groupId', pom.group],
    ['artifactId', pom.artifact],
    ['version', pom.version],
    ['basedir', folderOf(pom.path)],
    ['parent.groupId', pom.parent?.group],
    ['parent.version', pom.parent?.version],
  ]);
  const variable = new Set(lineage.flatMap((one) => one.variableProperties));
  const valueOf = (name: string): string | undefined =>
    options.get(name) ??
    lineage.find(({ properties }) => properties.has(name))?.properties.get(name) ??
    builtIn.get(name.replace(/^(?:project|pom)\./, ''));
  return (dependency) => {
    let { isGuess } = dependency;
    function fill(written: string): string {
      if (!written.includes('${')) return written;
      let text = written;
      for (let round = 0; round < 10 && text.includes('${') && text.length < MAX_VALUE_LENGTH; round++)
        text = text.replace(/\$\{([^${}]+)\}/g, (whole, name: string) => {
          isGuess ||= variable.has(name);
          return valueOf(name) ?? whole;
        });
      return text;
    }
    const [group = '', artifact = '', version = '', classifier = '', scope = '', systemPath = ''] = (
      ['group', 'artifact', 'version', 'classifier', 'scope', 'systemPath'] as const
    ).map((key) => fill(dependency[key]));
    return { ...dependency, group, artifact, version, classifier, scope, systemPath, isGuess };
  };
}
