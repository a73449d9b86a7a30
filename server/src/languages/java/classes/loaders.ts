/** Finds a class by its binary name: in the nearest source, else the JDK, else the jars of the asking module. */
import { cached, once, unique, uniqueBy } from '../../../base/collections.js';
import { folderOf, isWithin } from '../../../base/paths.js';
import type { ClassPath, Visible } from '../class-path/class-path.js';
import type { ClassDeclaration } from '../declarations.js';
import type { JavaHost } from '../host.js';
import type { SourceIndex } from '../sources/source-index.js';
import type { JavaClass, Loader } from './java-class.js';
import { platformClasses } from './platform.js';

/** Above the depth of any folder. */
const OWN = 1000;

export const isTest = (path: string): boolean => path.includes('/src/test/');
export const topLevelNameOf = (name: string): string => name.replace(/(?<=[^.$])\$[^.]*$/, '');

function sharedDepth(a: string, b: string): number {
  const [ours, theirs] = [a.split('/'), b.split('/')];
  const depth = ours.findIndex((name, index) => name !== theirs[index]);
  return depth < 0 ? ours.length : depth;
}

export class ModuleLoader implements Loader {
  readonly #inSource = new Map<string, JavaClass | undefined>();
  readonly #inPlace = new Map<string, JavaClass | undefined>();
  readonly #anywhere = new Map<string, JavaClass | undefined>();
  readonly #binaries = new Map<ClassDeclaration, JavaClass>();

  constructor(
    private readonly loaders: Loaders,
    readonly module: string,
    private readonly isForTests: boolean,
  ) {}

  get key(): string {
    return `${this.isForTests} ${this.module}`;
  }

  get libraries(): readonly Visible[] {
    return this.loaders.classPath.librariesOf(this.module);
  }

  find(name: string): JavaClass | undefined {
    return cached(
      this.#anywhere,
      name,
      () => this.findInPlace(name) ?? this.#nearest(this.loaders.sources.strayFilesFor(topLevelNameOf(name)), name),
    );
  }

  findSource(name: string): JavaClass | undefined {
    return cached(this.#inSource, name, () => {
      const { sources } = this.loaders;
      const files = sources.filesFor(topLevelNameOf(name));
      // The tests of another module are so unlikely to be meant that a class out of its place comes first.
      const isFar = files.length > 0 && files.every((path) => this.#rankOf(path) === 0);
      return this.#nearest(isFar ? [...files, ...sources.strayFilesFor(topLevelNameOf(name))] : files, name);
    });
  }

  findInPlace(name: string): JavaClass | undefined {
    return cached(this.#inPlace, name, () => {
      // Nothing else may define a class in these packages.
      if (name.startsWith('java.')) return this.#inJdk(name);
      // A source hides what an earlier build made of it, even the classes that it no longer has.
      const isInSource = this.loaders.sources.filesFor(topLevelNameOf(name)).length > 0;
      return isInSource ? this.findSource(name) : (this.#inJdk(name) ?? this.#inLibraries(this.libraries, name));
    });
  }

  /** A library's bean file may name what only the application that loads it depends on. */
  findInOtherModules(name: string): JavaClass | undefined {
    return this.#inLibraries(this.loaders.allLibraries(), name);
  }

  #inJdk(name: string): JavaClass | undefined {
    const library = this.loaders.classPath.jdk();
    const found = library && this.#inLibraries([{ library, isGuess: false }], name);
    const known = found || !name.startsWith('java.') ? undefined : platformClasses().get(name);
    return known ? { ...known, path: undefined, loader: this, isSure: true } : found;
  }

  #inLibraries(libraries: readonly Visible[], name: string): JavaClass | undefined {
    for (const { library, isGuess } of libraries) {
      const declaration = library.find(name);
      if (declaration === 'damaged') return undefined;
      if (declaration)
        return cached(this.#binaries, declaration, () => ({
          declaration,
          path: library.path,
          source: undefined,
          loader: this,
          isSure: !isGuess,
        }));
    }
    return undefined;
  }

  /** Higher is nearer: its own tests, its own sources, modules inside it, other modules, and last their tests. */
  #rankOf(path: string): number {
    const isOwn = this.loaders.classPath.moduleOf(path) === this.module;
    if (isTest(path)) return isOwn && this.isForTests ? OWN + 2 : 0;
    return isOwn ? OWN + 1 : isWithin(this.module, path) ? OWN : 1 + sharedDepth(this.module, path);
  }

  #nearest(paths: readonly string[], name: string): JavaClass | undefined {
    const { sources } = this.loaders;
    const found = unique(paths).flatMap((path) => sources.classIn(path, name) ?? []);
    const [first, second] =
      found.length > 1 ? found.toSorted((a, b) => this.#rankOf(b.path) - this.#rankOf(a.path)) : found;
    if (!first) return undefined;
    // Of two that are as near, either may be the one that runs.
    return this.loaders.sourceClass(
      first.path,
      first.declaration,
      !second || this.#rankOf(second.path) < this.#rankOf(first.path),
    );
  }
}

/** The loader of each module. They last until a source that they have read is edited. */
export class Loaders {
  readonly #loaders = new Map<string, ModuleLoader>();
  readonly #classes = [new Map<ClassDeclaration, JavaClass>(), new Map<ClassDeclaration, JavaClass>()] as const;
  #modules: readonly string[] | undefined;

  constructor(
    private readonly host: JavaHost,
    readonly sources: SourceIndex,
    readonly classPath: ClassPath,
  ) {}

  of(file: string): ModuleLoader {
    const module = this.classPath.moduleOf(file);
    return cached(this.#loaders, `${isTest(file)} ${module}`, () => new ModuleLoader(this, module, isTest(file)));
  }

  modules(): readonly string[] {
    return (this.#modules ??= unique(
      uniqueBy(this.host.files(), folderOf).map((path) => this.classPath.moduleOf(path)),
    ));
  }

  /** Each is a guess, as it is not known to be on the class path of whoever asks. */
  readonly allLibraries = once((): readonly Visible[] => {
    const libraries = this.modules().flatMap((module) =>
      this.classPath.librariesOf(module).map(({ library }) => library),
    );
    return unique(libraries).map((library) => ({ library, isGuess: true }));
  });

  sourceClass(path: string, declaration: ClassDeclaration, isTheOne = true): JavaClass {
    return cached(this.#classes[isTheOne ? 0 : 1], declaration, () => {
      const source = this.sources.outlineOf(path);
      return { declaration, path, source, loader: this.of(path), isSure: isTheOne && !source.isBroken };
    });
  }
}
