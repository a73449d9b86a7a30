/** The modules that have been asked about, each kept until an edit reaches it. */
import { cached } from '../../../base/collections.js';
import { folderOf } from '../../../base/paths.js';
import type { Program } from '../compiler/program.js';
import { isPlatformFile } from '../file-kinds.js';
import { ImportGraph } from '../outline/import-graph.js';
import { mayExport, type Outline } from '../outline/outline.js';
import { modulesOfFolder } from './class-names.js';
import type { Exported } from './exported.js';
import { Module } from './module.js';
import type { ModuleName } from './origin.js';

const keyOf = (name: ModuleName): string =>
  name.kind === 'file' ? name.path : name.kind === 'package' ? `package ${name.specifier}` : 'global';

export class Modules {
  readonly graph: ImportGraph;
  readonly #files = new Map<string, Module>();
  readonly #others = new Map<string, Module>();
  /** The edited files that have yet to be taken in, each with the outline that it had. */
  readonly #edits = new Map<string, Outline | undefined>();
  readonly #editedAt = new Map<string, number>();
  #version = 0;

  constructor(readonly program: Program) {
    this.graph = new ImportGraph(program);
  }

  /** Rises when edits are taken in. */
  get version(): number {
    if (this.#edits.size > 0) this.#takeInEdits();
    return this.#version;
  }

  noteEdit(file: string): void {
    const earlier = this.program.noteChange(file);
    if (!this.#edits.has(file)) this.#edits.set(file, earlier);
  }

  get(name: ModuleName): Module {
    return cached(this.#kept(name), keyOf(name), () => {
      if (name.kind !== 'file' || !this.program.isRoot(name.path)) this.graph.noteGrowth();
      return new Module(this.program, name);
    });
  }

  isCurrent(module: Module): boolean {
    return this.#kept(module.name).get(keyOf(module.name)) === module;
  }

  /** Whether an edit has reached a file of the folder since that `version`. */
  isEditedSince(folder: string, version: number): boolean {
    return this.version > version && (this.#editedAt.get(folder) ?? 0) > version;
  }

  /** An export of a module, or of the modules beside it. */
  findNear(file: string, name: string): Exported | undefined {
    if (isPlatformFile(file)) return undefined;
    const own = mayExport(this.program.outlineOf(file), name) ? [file] : [];
    for (const path of [...own, ...modulesOfFolder(this.program, folderOf(file), name, true)]) {
      const found = this.get({ kind: 'file', path }).named(name);
      if (found) return found;
    }
    return undefined;
  }

  #kept({ kind }: ModuleName): Map<string, Module> {
    if (this.#edits.size > 0) this.#takeInEdits();
    return kind === 'file' ? this.#files : this.#others;
  }

  #takeInEdits(): void {
    const { program, graph } = this;
    const edits = new Map(this.#edits);
    this.#edits.clear();
    this.#version++;
    const files = [...edits.keys()].filter((file) => program.contains(file));
    for (const file of files) graph.noteChange(file, edits.get(file));
    const affected = graph.withImporters(files);
    const isCode = (file: string): boolean => !file.endsWith('.json');
    const reachesAll =
      files.some((file) => isCode(file) && (edits.get(file)?.hasGlobalEffect ?? true)) ||
      [...affected].some((file) => isCode(file) && program.outlineOf(file).hasGlobalEffect);
    if (reachesAll) for (const kept of [this.#files, this.#others]) kept.clear();
    for (const file of affected) this.#files.delete(file);
    // A path alias looks like a package, and leads into the project.
    for (const [key, { resolved }] of this.#others)
      if (resolved.isKnown && resolved.get()?.files.some((file) => affected.has(file))) this.#others.delete(key);
    for (const file of [...edits.keys(), ...affected]) this.#editedAt.set(folderOf(file), this.#version);
  }
}
