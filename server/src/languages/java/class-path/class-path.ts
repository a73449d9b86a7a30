/** The libraries that each module of a project sees. */
import picomatch from 'picomatch';
import { cached, once, reachable, unique, uniqueBy } from '../../../base/collections.js';
import { fileNameOf, folderOf, foldersUpFrom, isWithin, joinPath, resolvePath } from '../../../base/paths.js';
import type { Text } from '../../../base/text.js';
import { homeOf, type JavaHost } from '../host.js';
import { jarsOf, type Entry } from './dependencies.js';
import { Poms } from './effective-pom.js';
import { GRADLE_SCRIPTS, gradleDependenciesOf, gradleScriptsOf } from './gradle.js';
import { findJdk, libraryOfJdk } from './jdk.js';
import { openLibrary, type Library } from './library.js';
import { Notices } from './notices.js';
import { gradleCache, mavenOptionsFor, mavenRepository } from './repositories.js';

export interface Visible {
  readonly library: Library;
  readonly isGuess: boolean;
}

export const BUILD_FILES: readonly string[] = ['pom.xml', ...GRADLE_SCRIPTS, 'build.xml'];
const WEB_FOLDERS = ['.', 'src/main/webapp', 'web', 'webapp', 'war', 'WebContent', 'WebRoot'];
/** What a build has left may be out of date, and an Ant build may not use all of its `lib`. */
const GUESSED_FOLDERS = [
  'target/classes',
  'build/classes/java/main',
  'build/classes/kotlin/main',
  'build/classes/groovy/main',
];

const isJar = (name: string): boolean => /\.jar$/i.test(name);

export class ClassPath {
  readonly notices = new Notices();
  readonly #libraries = new Map<string, Library>();
  readonly #modules = new Map<string, string>();
  readonly #visible = new Map<string, readonly Visible[]>();
  /** The modules that name a jar which was not found. */
  readonly #lacking = new Set<string>();
  readonly #poms = new Map<string, Poms>();

  constructor(private readonly host: JavaHost) {}

  readonly jdk = once((): Library | undefined => {
    const { home } = this.host.settings;
    const path = (home && libraryOfJdk(this.host, this.#pathOf(home))) ?? findJdk(this.host);
    return path === undefined ? undefined : this.#library(path);
  });

  /** The folder of the nearest build file. */
  moduleOf(file: string): string {
    const { root } = this.host;
    const isModule = (folder: string): boolean =>
      isWithin(root, folder) &&
      [...BUILD_FILES, ...gradleScriptsOf(folder)].some((name) => this.host.filesIn(folder).has(name));
    return cached(this.#modules, folderOf(file), () => [...foldersUpFrom(folderOf(file))].find(isModule) ?? root);
  }

  /** Those that prove something come first. */
  librariesOf(module: string): readonly Visible[] {
    return cached(this.#visible, module, () => {
      const configured = this.#configured().flatMap(({ paths }) => paths);
      const sure = [...configured, ...this.#webLibraries(module)].map((path) => ({ path, isGuess: false }));
      const guessed = this.#guessed(module).map((path) => ({ path, isGuess: true }));
      const entries = [...sure, ...this.#fromMaven(module), ...this.#fromGradle(module), ...guessed];
      return uniqueBy(
        entries.toSorted((a, b) => Number(a.isGuess) - Number(b.isGuess)),
        ({ path }) => path,
      ).map(({ path, isGuess }) => ({ library: this.#library(path), isGuess }));
    });
  }

  /** Whether all the jars that a module runs with are read. Only a pom, or the settings, can tell. */
  isWhole(module: string): boolean {
    const isSure = this.librariesOf(module).every(({ library, isGuess }) => !isGuess || !isJar(library.path));
    const isListed = this.host.filesIn(module).has('pom.xml') || this.#configured().length > 0;
    return isSure && isListed && !this.#lacking.has(module);
  }

  /** Whether it is a class file in a folder that the settings name. */
  reliesOn(path: string): boolean {
    return (
      path.endsWith('.class') && this.#configured().some(({ paths }) => paths.some((folder) => isWithin(folder, path)))
    );
  }

  /** The settings that lead nowhere. */
  faultySettings(): { readonly text: Text; readonly message: string }[] {
    const { home } = this.host.settings;
    const unmatched = this.#configured().filter(({ paths }) => paths.length === 0);
    return [
      ...unmatched.map(({ text }) => ({ text, message: `No jar or folder of classes matches '${text.text}'.` })),
      ...(home && !libraryOfJdk(this.host, this.#pathOf(home))
        ? [{ text: home, message: `There is no JDK in '${home.text}': it has neither lib/modules nor lib/rt.jar.` }]
        : []),
    ];
  }

  readonly #configured = once(() =>
    this.host.settings.classPath.map((text) => ({ text, paths: this.#matching(this.#pathOf(text)) })),
  );

  readonly #webFolders = once(() =>
    unique(this.host.files().flatMap((path) => /^.*(?=\/WEB-INF\/)/.exec(path)?.[0] ?? [])),
  );

  #library(path: string): Library {
    return cached(this.#libraries, path, () => openLibrary(this.host, this.notices, path));
  }

  #pathOf({ text }: Text): string {
    return resolvePath(
      this.host.root,
      text.replace(/^~(?=[\\/])/, () => homeOf(this.host)),
    );
  }

  #inside(folder: string, names: Iterable<string>, isWanted: (name: string) => boolean = () => true): string[] {
    return [...names].filter((name) => isWanted(name)).map((name) => joinPath(folder, name));
  }

  #jarsIn(folder: string): string[] {
    return this.#inside(folder, this.host.filesIn(folder), isJar);
  }

  /** As for `java -cp`, a last `*` stands for jars only. */
  #matching(pattern: string): string[] {
    const { host } = this;
    if (host.filesIn(folderOf(pattern)).has(fileNameOf(pattern))) return [pattern];
    if (!/[*?{]/.test(fileNameOf(pattern)) && !pattern.endsWith('.jar')) return this.#foldersMatching(pattern);
    const folders = this.#foldersMatching(pattern.endsWith('/**') ? pattern : folderOf(pattern));
    const matches = picomatch(fileNameOf(pattern));
    return folders.flatMap((folder) =>
      this.#inside(folder, host.filesIn(folder), (name) => isJar(name) && matches(name)),
    );
  }

  #foldersMatching(pattern: string): string[] {
    const { host } = this;
    if (!/[*?{]/.test(pattern)) return host.filesIn(pattern).size + host.foldersIn(pattern).size > 0 ? [pattern] : [];
    const outer = this.#foldersMatching(folderOf(pattern));
    const name = fileNameOf(pattern);
    const within = (folder: string): string[] => this.#inside(folder, host.foldersIn(folder), picomatch(name));
    // Real paths end a loop of links.
    return name === '**'
      ? [...reachable(outer, (folder) => within(folder).flatMap((inner) => host.realPath(inner) ?? []))]
      : outer.flatMap(within);
  }

  #webLibraries(module: string): string[] {
    const found = this.#webFolders().filter((folder) => this.moduleOf(`${folder}/WEB-INF`) === module);
    return unique([...found, ...this.#inside(module, WEB_FOLDERS)]).flatMap((folder) =>
      this.#jarsIn(joinPath(folder, 'WEB-INF/lib')),
    );
  }

  #guessed(module: string): string[] {
    const built = this.#inside(module, GUESSED_FOLDERS).filter((folder) => this.host.foldersIn(folder).size > 0);
    return [...built, ...(this.host.filesIn(module).has('build.xml') ? this.#jarsIn(joinPath(module, 'lib')) : [])];
  }

  #fromMaven(module: string): Entry[] {
    const { host, notices } = this;
    if (!host.filesIn(module).has('pom.xml')) return [];
    const { base, options } = mavenOptionsFor(host, module);
    const poms = cached(this.#poms, options.size > 0 ? base : '', () => {
      const modules = host.files().filter((path) => path.endsWith('/pom.xml'));
      return new Poms(host, notices, mavenRepository(host, notices, module), options, modules);
    });
    const pom = poms.at(joinPath(module, 'pom.xml'));
    const effective = pom && poms.effective(pom);
    if (!effective?.isWhole) this.#lacking.add(module);
    return effective ? jarsOf(poms, effective, () => this.#lacking.add(module)) : [];
  }

  #fromGradle(module: string): Entry[] {
    const { host } = this;
    const cache = gradleScriptsOf(module).some((name) => host.filesIn(module).has(name))
      ? gradleCache(host)
      : undefined;
    if (!cache) return [];
    const poms = cached(this.#poms, 'gradle', () => new Poms(host, this.notices, cache, new Map(), []));
    return jarsOf(poms, {
      dependencies: gradleDependenciesOf(host, cache, module),
      managed: new Map(),
      isWhole: false,
    });
  }
}
