/** One project's program in the compiler, kept in step with its files. */
import { createFileSystemLayer } from 'typescript/fs';
import type { API, APIRequestGenerator, Checker, Program as CompilerProgram } from 'typescript/sync';
import type { Snapshot, Symbol as CompilerSymbol, SyntheticProjectId } from 'typescript/sync';
import { cached, once } from '../../base/collections.js';
import { normalizePath } from '../../base/paths.js';
import type { Compiler } from './compiler.js';
import { readConfig, type ProjectConfig } from './config.js';
import { hintsOf, type Hints } from './hints.js';
import type { TypesHost } from './host.js';

export type Request<T> = APIRequestGenerator<T>;

export interface Session {
  readonly api: API;
  readonly program: CompilerProgram<SyntheticProjectId>;
  readonly checker: Checker;
}

interface Loaded extends Session {
  readonly snapshot: Snapshot;
}

export class Program {
  /** Rises with each snapshot. The compiler's handles are good for one only. */
  epoch = 0;
  readonly config: () => ProjectConfig;

  #loaded: Loaded | undefined;
  #depth = 0;
  #rootsChanged = false;
  #fileNames: Map<string, string> | undefined;
  readonly #roots: () => Set<string>;
  readonly #changed = new Set<string>();
  /** A file that exists only for the compiler, and imports the packages that bean files name. */
  readonly #probe: string;
  #probeText = 'export {};\n';
  readonly #probeOffsets = new Map<string, number>();
  readonly #texts = new Map<string, string | undefined>();
  readonly #hints = new Map<string, Hints>();

  constructor(
    private readonly compiler: Compiler,
    readonly host: TypesHost,
  ) {
    this.#probe = `${host.root}/__beanlens_imports__.ts`;
    this.config = once(() => compiler.run((api) => readConfig(api, host)));
    this.#roots = once(() => new Set([...this.config().files, this.#probe]));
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

  textOf(file: string): string | undefined {
    return cached(this.#texts, file, () => this.host.readText(file));
  }

  hintsOf(file: string): Hints {
    return cached(this.#hints, file, () => hintsOf(this.textOf(file)));
  }

  lastReadText(file: string): string | undefined {
    return this.#texts.get(file);
  }

  noteChange(file: string): void {
    this.#texts.delete(file);
    this.#hints.delete(file);
    if (this.#loaded) this.#changed.add(file);
  }

  isRoot(file: string): boolean {
    return this.#roots().has(file);
  }

  contains(file: string): boolean {
    if (!this.#loaded) return false;
    return this.isRoot(file) || this.#namesByKey().has(this.#loaded.program.getCanonicalFileName(file));
  }

  /** Bean files may name a module that the tsconfig leaves out. */
  includeFile(file: string): void {
    if (this.isRoot(file)) return;
    this.#roots().add(file);
    this.#rootsChanged = true;
  }

  includePackage(specifier: string): void {
    if (this.#probeOffsets.has(specifier)) return;
    this.#probeText += `import * as m${this.#probeOffsets.size} from `;
    this.#probeOffsets.set(specifier, this.#probeText.length + 1);
    this.#probeText += `${JSON.stringify(specifier)};\n`;
    if (this.#loaded) this.#changed.add(this.#probe);
  }

  packages(): Iterable<string> {
    return this.#probeOffsets.keys();
  }

  packageSymbol({ checker }: Session, specifier: string): Request<CompilerSymbol | undefined> {
    return checker.getSymbolAtPosition.gen(this.#probe, this.#probeOffsets.get(specifier) ?? 0);
  }

  /** Every file of the program, libraries too. */
  fileNames(): Iterable<string> {
    return this.#namesByKey().values();
  }

  /** The compiler's keys are in lower case where the file system ignores case. */
  fileNameOf(key: string): string {
    return this.isRoot(key) ? key : (this.#namesByKey().get(key) ?? normalizePath(key));
  }

  dispose(): void {
    if (this.#loaded) this.compiler.retire(this.#loaded.snapshot);
    this.#loaded = undefined;
  }

  #namesByKey(): Map<string, string> {
    return this.ask(({ program }) => {
      const entryOf = (name: string): [string, string] => [program.getCanonicalFileName(name), normalizePath(name)];
      return (this.#fileNames ??= new Map(program.getSourceFileNames().map(entryOf)));
    });
  }

  #synchronise(api: API): Loaded {
    const previous = this.#loaded;
    const setUp = (): { rootFiles: string[]; compilerOptions: ProjectConfig['options'] } => ({
      rootFiles: [...this.#roots()],
      compilerOptions: this.config().options,
    });
    let snapshot: Snapshot;
    let program: Session['program'] | undefined;
    if (previous) {
      const { id } = previous.program;
      const textOf = (file: string): string => (file === this.#probe ? this.#probeText : (this.textOf(file) ?? ''));
      snapshot = previous.snapshot.update({
        fileSystem: createFileSystemLayer([...this.#changed].map((file) => [file, textOf(file)])),
        reconfigurePrograms: this.#rootsChanged ? [{ id, ...setUp() }] : undefined,
        ensurePrograms: true,
      });
      program = snapshot.getProgram(id);
      previous.snapshot.dispose();
    } else {
      const created = api.createSnapshot({
        fileSystem: createFileSystemLayer([...this.host.unsavedSources(), [this.#probe, this.#probeText]]),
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
    return (this.#loaded = { api, snapshot, program, checker: program.getProject().checker });
  }
}
