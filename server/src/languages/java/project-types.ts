/** The classes of one Java project. */
import { once } from '../../base/collections.js';
import { fileNameOf, joinPath } from '../../base/paths.js';
import type { ClassLookup } from '../../types/classes.js';
import type { ProjectHost } from '../../types/language.js';
import type { FileChange, ProjectProblem, ProjectTypes } from '../../types/project-types.js';
import type { Sources } from '../../types/sources.js';
import { catalogOf } from './answers/catalog.js';
import { lookUpClass } from './answers/lookup.js';
import { addProperty } from './answers/new-code.js';
import { problemsOf } from './answers/problems.js';
import { symbolAt } from './answers/symbols.js';
import { BUILD_FILES, ClassPath } from './class-path/class-path.js';
import { Loaders } from './classes/loaders.js';
import { componentsOf } from './components/components.js';
import { javaHostOf, type JavaHost } from './host.js';
import { isJavaFile, isJvmSource, SourceIndex } from './sources/source-index.js';
import { expressionTypesOf } from './answers/expressions.js';

/** Beside the build files, these decide which classes there are. */
const SHAPING_FILES = new Set([
  ...BUILD_FILES,
  'gradle.lockfile',
  'libs.versions.toml',
  'maven.config',
  'lombok.config',
]);

export class JavaTypes implements ProjectTypes {
  readonly catalog = catalogOf(() => this.#loaders);
  readonly sources: Sources = {
    filesWithMarkers: () => [],
    markedLiterals: () => [],
    symbolAt: (file, offset) => (isJavaFile(file) ? symbolAt(this.#loaders, file, offset) : undefined),
    addProperty: (owner, name, value) => addProperty(this.#host, owner, name, value),
    addEditor: () => undefined,
  };
  readonly expressions = expressionTypesOf((name, fromFile) => this.findClass(name, fromFile));
  readonly components = componentsOf(() => ({
    host: this.#host,
    loaders: this.#loaders,
    isSetUpByFramework: this.isSetUpByFramework(),
  }));
  readonly #host: JavaHost;
  #loaders: Loaders;
  /** The answers of the present loaders. */
  #lookups = new WeakSet<ClassLookup>();
  #firstAsker: string | undefined;

  constructor(host: ProjectHost) {
    this.#host = javaHostOf(host);
    this.#loaders = new Loaders(this.#host, new SourceIndex(this.#host), new ClassPath(this.#host));
  }

  /** Spring Boot applies annotations and a conversion service to the beans of every file that it loads. */
  /** The container reaches any constant by reflection. */
  readonly isExported = (): boolean => true;

  readonly isSetUpByFramework = once((): boolean =>
    [this.#host.root, ...this.#loaders.modules()].some((module) =>
      BUILD_FILES.some((name) =>
        /org\.springframework\.boot/.test(this.#host.readSavedText(joinPath(module, name)) ?? ''),
      ),
    ),
  );

  findClass(name: string, fromFile: string): ClassLookup {
    this.#firstAsker ??= fromFile;
    const lookup = lookUpClass(this.#loaders, name, fromFile);
    this.#lookups.add(lookup);
    return lookup;
  }

  viewpointOf(_name: string, fromFile: string): string {
    return this.#loaders.of(fromFile).key;
  }

  stillFinds(_name: string, _fromFile: string, earlier: ClassLookup): boolean {
    return this.#lookups.has(earlier);
  }

  /** Each type has its own `editor`. */
  editorFor(): undefined {
    return undefined;
  }

  forEachBean<T>(beans: readonly T[], _useOf: unknown, work: (bean: T) => void): void {
    for (const bean of beans) work(bean);
  }

  problems(): readonly ProjectProblem[] {
    return problemsOf(this.#host, this.#loaders.classPath, this.#firstAsker);
  }

  hasRead(path: string): boolean {
    return SHAPING_FILES.has(fileNameOf(path)) || this.#loaders.classPath.reliesOn(path);
  }

  foldersRead(): readonly string[] {
    return [];
  }

  noteChange({ path, isNewOrGone }: FileChange): 'unconcerned' | 'edited' | 'void' {
    // A new jar is also the sign of a build, which may have downloaded others.
    if (!isJvmSource(path)) return this.hasRead(path) || /\.[jw]ar$/i.test(path) ? 'void' : 'unconcerned';
    const { sources, classPath } = this.#loaders;
    if (!sources.edited(path) && !isNewOrGone) return 'unconcerned';
    if (isNewOrGone) sources.rearranged();
    this.#loaders = new Loaders(this.#host, sources, classPath);
    this.#lookups = new WeakSet();
    return 'edited';
  }

  dispose(): void {
    // No file is kept open.
  }
}
