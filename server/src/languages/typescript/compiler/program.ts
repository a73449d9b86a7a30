/** One project's program in the compiler, kept in step with its files. */
import type { SourceFile } from 'typescript/ast';
import { createFileSystemLayer } from 'typescript/fs';
import type { API, APIRequestGenerator, Checker, Program as CompilerProgram } from 'typescript/sync';
import type { Snapshot, SyntheticProjectId } from 'typescript/sync';
import { batchesOf, cached, once } from '../../../base/collections.js';
import type { ProjectHost } from '../../../types/language.js';
import { readConfig, type ProjectConfig } from '../config/config.js';
import { realPathsOf, type RealPaths } from '../config/real-paths.js';
import { isSourceFile } from '../file-kinds.js';
import { outlineOf, type Outline } from '../outline/outline.js';
import type { Compiler } from './compiler.js';
import { ScratchModule, type Entry } from './scratch-module.js';

export type Request<T> = APIRequestGenerator<T>;

export interface Session {
  readonly api: API;
  readonly program: CompilerProgram<SyntheticProjectId>;
  readonly checker: Checker;
}

interface Loaded extends Session {
  readonly snapshot: Snapshot;
}

/** Enough to make a round trip's own cost small, and few enough that what it allocates dies young. */
const ITEMS_PER_TRIP = 250;

export class Program {
  /** Rises with each snapshot. The compiler's handles are good for one only. */
  epoch = 0;
  /** What the handles of this snapshot stand for. */
  objects: unknown[] = [];
  readonly config: () => ProjectConfig;
  /** Passes on each module that bean files name as `m0`, `m1` and so on. */
  readonly imports: ScratchModule;
  /** Holds the calls whose type only the compiler can tell. It sees `imports` as `$`. */
  readonly calls: ScratchModule;

  #loaded: Loaded | undefined;
  #depth = 0;
  #rootsChanged = false;
  #fileNames: Map<string, string> | undefined;
  readonly #paths: () => RealPaths;
  readonly #roots: () => Set<string>;
  readonly #changed = new Set<string>();
  readonly #unreadable = new Set<string>();
  readonly #outlines = new Map<string, Outline>();

  constructor(
    private readonly compiler: Compiler,
    readonly host: ProjectHost,
  ) {
    const scratch = (name: string, head: string): ScratchModule =>
      new ScratchModule(`${host.root}/__beanlens_${name}__.ts`, head, (path) => this.noteChange(path));
    this.imports = scratch('imports', 'export {};\n');
    this.calls = scratch('calls', "import type * as $ from './__beanlens_imports__.js';\n");
    this.#paths = once(() => realPathsOf(host));
    this.config = once(() => compiler.run((api) => readConfig(api, host, this.#paths())));
    this.#roots = once(() => new Set(this.config().files));
  }

  get isLoaded(): boolean {
    return this.#loaded !== undefined;
  }

  ask<T>(question: (session: Session) => T): T {
    const loaded = this.#loaded;
    // A question in progress holds handles of the current snapshot.
    if (this.#depth > 0 && loaded) return question(loaded);
    const isCurrent = loaded && this.#changed.size === 0 && !this.#rootsChanged;
    const session = isCurrent ? loaded : this.compiler.run((api) => this.#synchronise(api));
    this.#depth++;
    try {
      return this.compiler.run(() => question(session), false);
    } finally {
      this.#depth--;
    }
  }

  /** Asks the questions of many items together, step by step, so that each step is one round trip. */
  askEach<T, R>(items: readonly T[], request: (item: T, session: Session) => Request<R>): R[] {
    if (items.length === 0) return [];
    return this.ask((session) =>
      batchesOf(items, ITEMS_PER_TRIP).flatMap(
        (batch) => session.api.batch(...batch.map((item) => request(item, session))) as R[],
      ),
    );
  }

  outlineOf(file: string): Outline {
    return cached(this.#outlines, file, () => {
      const text = isSourceFile(file) ? this.host.readText(file) : '';
      if (text === undefined) this.#unreadable.add(file);
      else this.#unreadable.delete(file);
      return outlineOf(file, text ?? '');
    });
  }

  /** The compiler throws when it is asked about a file that it could not read. */
  isReadable(file: string): boolean {
    this.outlineOf(file);
    return !this.#unreadable.has(file);
  }

  treeOf({ program }: Session, file: string): SourceFile | undefined {
    return program.getSourceFile(this.compilerPathOf(file));
  }

  /** Gives the outline that the file had, if that was ever read. */
  noteChange(file: string): Outline | undefined {
    const earlier = this.#outlines.get(file);
    this.#outlines.delete(file);
    if (this.#loaded) this.#changed.add(file);
    return earlier;
  }

  isRoot(file: string): boolean {
    return this.#roots().has(file);
  }

  contains(file: string): boolean {
    if (!this.#loaded) return false;
    const key = this.#loaded.program.getCanonicalFileName(this.compilerPathOf(file));
    return this.isRoot(file) || this.#namesByKey().has(key);
  }

  /** Bean files may name a module that the tsconfig leaves out. */
  includeFile(file: string): void {
    if (this.isRoot(file) || this.contains(file)) return;
    this.#roots().add(file);
    this.#rootsChanged = true;
  }

  importEntry(specifier: string): Entry {
    return this.imports.add(specifier, (number) => `export * as m${number} from ${JSON.stringify(specifier)};`);
  }

  /** Every file of the program, libraries too. */
  fileNames(): Iterable<string> {
    return this.#namesByKey().values();
  }

  compilerPathOf(file: string): string {
    return this.#paths().real(file);
  }

  /** The compiler's keys are in lower case where the file system ignores case. */
  fileNameOf(key: string): string {
    const path = this.#paths().shown(key);
    return this.isRoot(path) ? path : (this.#namesByKey().get(key) ?? path);
  }

  dispose(): void {
    if (this.#loaded) this.compiler.retire(this.#loaded.snapshot);
    this.#loaded = undefined;
  }

  /** Of the last snapshot: asking for it must not make a new one. */
  #namesByKey(): Map<string, string> {
    const program = this.#loaded?.program ?? this.ask((session) => session.program);
    const entryOf = (name: string): [string, string] => [program.getCanonicalFileName(name), this.#paths().shown(name)];
    return (this.#fileNames ??= this.compiler.run(() => new Map(program.getSourceFileNames().map(entryOf))));
  }

  #synchronise(api: API): Loaded {
    const previous = this.#loaded;
    const { real } = this.#paths();
    const { options, references, overlays } = this.config();
    const scratch = [this.imports, this.calls];
    const setUp = () => ({
      rootFiles: [...this.#roots(), ...scratch.map(({ path }) => path)].map(real),
      compilerOptions: options,
      options: { projectReferences: references.map((path) => ({ path })) },
    });
    const layerEntry = (file: string): [string, string] => [
      real(file),
      scratch.find(({ path }) => path === file)?.text ?? this.host.readText(file) ?? '',
    ];
    let snapshot: Snapshot;
    let program: Session['program'] | undefined;
    if (previous) {
      const { id } = previous.program;
      snapshot = previous.snapshot.update({
        fileSystem: createFileSystemLayer([...this.#changed].map(layerEntry)),
        reconfigurePrograms: this.#rootsChanged ? [{ id, ...setUp() }] : undefined,
        ensurePrograms: true,
      });
      program = snapshot.getProgram(id);
      previous.snapshot.dispose();
    } else {
      const isCode = (file: string): boolean =>
        isSourceFile(file) || (file.endsWith('.json') && !this.config().configFiles.has(file));
      const unsaved = [...this.host.unsavedFiles()].map(([file]) => file).filter(isCode);
      const created = api.createSnapshot({
        fileSystem: createFileSystemLayer([
          ...[...unsaved, ...scratch.map(({ path }) => path)].map(layerEntry),
          ...overlays,
        ]),
        createPrograms: [setUp()],
      });
      snapshot = created;
      this.compiler.releaseRetired();
      [program] = created.operation.createdPrograms;
    }
    if (!program) throw new Error('the compiler lost the program');
    this.#changed.clear();
    this.#rootsChanged = false;
    this.#fileNames = undefined;
    this.epoch++;
    this.objects = [];
    return (this.#loaded = { api, snapshot, program, checker: program.getProject().checker });
  }
}
