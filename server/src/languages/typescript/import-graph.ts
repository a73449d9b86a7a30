/** Which files an edit can affect, read from the text: asking the compiler would fetch every syntax tree. */
import { addTo, cached, reachable } from '../../base/collections.js';
import { folderOf, joinPath, normalizePath, withoutSourceExtension } from '../../base/paths.js';
import { RUNTIME_SPECIFIER } from './config.js';
import type { Program } from './program.js';

const SPECIFIER = /\b(?:from|import|require|path\s*=)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;

/** One key for all the ways to spell a module's path. */
const keyOf = (path: string): string =>
  withoutSourceExtension(path)
    .replace(/\/index$/, '')
    .toLowerCase();

export class ImportGraph {
  readonly #imports = new Map<string, readonly string[]>();
  readonly #resolved = new Map<string, string | undefined>();
  #importers: Map<string, string[]> | undefined;

  constructor(private readonly program: Program) {}

  /** Call it after the program has been told of the change. */
  noteChange(file: string): void {
    const before = this.#imports.get(file);
    this.#imports.delete(file);
    if (before?.join('\n') !== this.#importsOf(file).join('\n')) this.#importers = undefined;
  }

  /** A file has joined the program. */
  noteGrowth(): void {
    this.#importers = undefined;
  }

  /** The files, and all that import them however indirectly. */
  withImporters(files: Iterable<string>): Set<string> {
    const importers = this.#index();
    return reachable(files, (file) => importers.get(keyOf(file)) ?? []);
  }

  /** The project's files from which `beanlens/runtime` can be reached. */
  runtimeUsers(): Set<string> {
    return this.withImporters(this.#index().get(RUNTIME_SPECIFIER) ?? []);
  }

  #index(): Map<string, string[]> {
    if (this.#importers) return this.#importers;
    const importers = new Map<string, string[]>();
    for (const file of this.program.fileNames()) {
      if (file.includes('/node_modules/') || /\/lib\.[\w.]+\.d\.ts$/.test(file)) continue;
      for (const key of this.#importsOf(file)) addTo(importers, key, file);
    }
    return (this.#importers = importers);
  }

  #importsOf(file: string): readonly string[] {
    return cached(this.#imports, file, () =>
      [...(this.program.textOf(file) ?? '').matchAll(SPECIFIER)].flatMap(([, specifier = '']) => {
        if (specifier === RUNTIME_SPECIFIER) return [specifier];
        const isRelative = specifier.startsWith('.');
        const path =
          isRelative && !this.program.config().options.rootDirs
            ? joinPath(folderOf(file), specifier)
            : this.#resolve(specifier, folderOf(file));
        return path === undefined ? [] : [keyOf(path)];
      }),
    );
  }

  #resolve(specifier: string, folder: string): string | undefined {
    const { program } = this;
    // An alias or a package means the same throughout a project.
    const from = specifier.startsWith('.') ? folder : program.host.root;
    return cached(this.#resolved, `${from}\n${specifier}`, () =>
      program.ask(({ api }) => {
        const resolver = api.createModuleResolver(program.config().options);
        const file = resolver.resolveModuleName(specifier, folder).resolvedModule?.resolvedFileName;
        resolver.dispose();
        return file && normalizePath(file);
      }),
    );
  }
}
