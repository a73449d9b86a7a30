/** Which files an edit can affect. */
import { addTo, reachable, uniqueBy } from '../../../base/collections.js';
import { folderOf, joinPath } from '../../../base/paths.js';
import type { Program } from '../compiler/program.js';
import { isCompilerLibrary, isInstalledFile, withoutSourceExtension } from '../file-kinds.js';
import type { Outline, Specifier } from './outline.js';

/** The key under which the files are listed that may import any other. */
const ANY = '*';

/** One key for all the ways to spell a module's path. */
const keyOf = (path: string): string =>
  withoutSourceExtension(path)
    .replace(/\/index$/, '')
    .toLowerCase();

const specifiersOf = ({ imports, importsMore }: Outline): string =>
  [importsMore, ...imports.map(({ text }) => text)].join('\n');

export class ImportGraph {
  /** The files that an alias or a package leads to, by the folder that names it. */
  readonly #resolved = new Map<string, readonly string[]>();
  #importers: Map<string, string[]> | undefined;

  constructor(private readonly program: Program) {}

  /** Call it after the program has been told of the change. */
  noteChange(file: string, earlier: Outline | undefined): void {
    if (!earlier || specifiersOf(earlier) !== specifiersOf(this.program.outlineOf(file))) this.#importers = undefined;
  }

  /** A file has joined the program. */
  noteGrowth(): void {
    this.#importers = undefined;
  }

  /** The files, and all that import them however indirectly. */
  withImporters(files: readonly string[]): Set<string> {
    if (files.length === 0) return new Set();
    const importers = (this.#importers ??= this.#index());
    return reachable([...files, ...(importers.get(ANY) ?? [])], (file) => importers.get(keyOf(file)) ?? []);
  }

  /** The program's files that the user may edit. */
  editableFiles(): string[] {
    const { program } = this;
    return [...program.fileNames()].filter(
      (file) =>
        !isInstalledFile(file) &&
        !isCompilerLibrary(file) &&
        ![program.imports.path, program.calls.path].includes(file),
    );
  }

  #index(): Map<string, string[]> {
    const { program } = this;
    const files = program.ask(() => this.editableFiles());
    const keys = new Set(files.map(keyOf));
    const importers = new Map<string, string[]>();
    const indirect: { file: string; specifier: Specifier; key: string }[] = [];
    for (const file of files) {
      const { imports, importsMore } = program.outlineOf(file);
      if (importsMore) addTo(importers, ANY, file);
      for (const specifier of imports) {
        const key = specifier.text.startsWith('.') ? keyOf(joinPath(folderOf(file), specifier.text)) : undefined;
        if (key !== undefined && keys.has(key)) addTo(importers, key, file);
        else indirect.push({ file, specifier, key: `${folderOf(file)}\n${specifier.text}` });
      }
    }
    const unresolved = uniqueBy(indirect, ({ key }) => key).filter(({ key }) => !this.#resolved.has(key));
    const modules = program.askEach(unresolved, ({ file, specifier }, { checker }) =>
      checker.getSymbolAtPosition.gen(program.compilerPathOf(file), specifier.start + 1),
    );
    for (const [at, { key }] of unresolved.entries())
      this.#resolved.set(key, modules[at]?.declarations.map(({ path }) => program.fileNameOf(path)) ?? []);
    for (const { file, key } of indirect)
      for (const path of this.#resolved.get(key) ?? []) addTo(importers, keyOf(path), file);
    return importers;
  }
}
