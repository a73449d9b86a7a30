/** The one face of the core, behind both the language server and the command line. */
import { prepareFiles } from '../checks/check-beans.js';
import { checkFile } from '../checks/check-file.js';
import type { Diagnostic } from '../checks/diagnostic.js';
import { finish, type Pausing } from '../checks/pausing.js';
import { isGenerated } from '../compile/output.js';
import type { Analysis } from '../resolve/analysis.js';
import { createAnalysis } from '../resolve/beans/bean.js';
import { configurationFilesOf, sourceFilesOf } from '../resolve/file.js';
import { settle } from '../checks/settle.js';
import type { BackendOptions } from '../types/language.js';
import { BackendError } from '../base/backend-error.js';
import type { ProjectProblem, ProjectTypes } from '../types/project-types.js';
import type { Host } from '../workspace/host.js';
import type { Configuration } from '../contexts/configuration.js';
import { Configurations } from '../contexts/configurations.js';
import type { Project } from '../workspace/project.js';
import { TypeService } from '../workspace/type-service.js';
import { Workspace } from '../workspace/workspace.js';

export interface ServiceOptions extends BackendOptions {
  readonly host: Host;
}

export interface FileReport {
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
  /** A fault of ours, which kept this file from being checked. */
  readonly internalError?: Error;
}

/** A first failure is met by a new compiler at once. */
const TRIES_BEFORE_GIVING_UP = 2;
/** Where nobody waits for a pause, fewer round trips to the compiler are faster. */
const UNINTERRUPTED_BATCH_SIZE = 250;

export class Service {
  readonly workspace: Workspace;
  readonly configurations: Configurations;
  readonly #types: TypeService;
  readonly #analyses = new WeakMap<
    Configuration,
    { analysis: Analysis; types: ProjectTypes | undefined; typesVersion: number }
  >();
  #failuresInARow = 0;

  constructor({ host, ...options }: ServiceOptions) {
    this.configurations = new Configurations(() => this.workspace);
    this.#types = new TypeService(() => this.workspace, options);
    this.workspace = new Workspace(host, this.#types, this.configurations);
  }

  /** Differs whenever a result may. */
  get version(): string {
    return `${this.workspace.version}.${this.#types.version}`;
  }

  /** Why classes are not being checked, if the compiler has failed. */
  get compilerFailure(): string | undefined {
    return this.#types.failure;
  }

  get isCompilerRunning(): boolean {
    return this.#types.isProcessRunning;
  }

  analysisOf(project: Project): Analysis {
    const configuration = this.configurations.of(project);
    const kept = this.#analyses.get(configuration);
    if (kept?.typesVersion === this.#types.version) return kept.analysis;
    const types = this.#types.typesOf(project);
    const analysis = kept && kept.types === types ? kept.analysis : createAnalysis(configuration, types);
    analysis.noteSourceEdits();
    this.#analyses.set(configuration, { analysis, types, typesVersion: this.#types.version });
    return analysis;
  }

  analysisFor(path: string): Analysis {
    return this.analysisOf(this.workspace.projectOf(path));
  }

  analyses(): Analysis[] {
    return this.workspace.projects().map((project) => this.analysisOf(project));
  }

  /** Also those of the projects without bean files whose code has this word. */
  analysesUsing(word: string): Analysis[] {
    const { workspace } = this;
    const sources = workspace.sources().filter((path) => workspace.files.read(path)?.text.includes(word));
    const projects = new Set([...workspace.projects(), ...sources.map((path) => workspace.projectOf(path))]);
    return [...projects].map((project) => this.analysisOf(project));
  }

  hasBeanFiles(): boolean {
    return this.workspace.projects().some((project) => this.configurations.of(project).paths().length > 0);
  }

  /** Runs a question. If the compiler fails, it runs again: with a new compiler, and then without any. */
  ask<T>(question: () => T): T {
    for (;;) {
      try {
        return question();
      } catch (error) {
        if (!(error instanceof BackendError) || this.compilerFailure !== undefined) throw error;
        this.#noteFailure(error);
      }
    }
  }

  /** Lets the next question try the compiler again. */
  retryCompiler(): void {
    this.#types.restart();
  }

  /**
   * Checks every file whose problems are shown, those of `first` first. It pauses often, and reports each file as it
   * is done. It ends with `false` if it was overtaken by a change, or by a failure of the compiler.
   */
  *checkAll(
    first: readonly string[] = [],
    wants: (path: string) => boolean = () => true,
    batchSize?: number,
  ): Generator<FileReport | undefined, boolean, void> {
    const { version } = this;
    try {
      for (const step of this.#reports(first, wants, batchSize)) {
        yield step ?? undefined;
        if (this.version !== version) return false;
      }
    } catch (error) {
      if (!(error instanceof BackendError)) throw error;
      this.#noteFailure(error);
      return false;
    }
    if (this.compilerFailure === undefined) this.#failuresInARow = 0;
    return true;
  }

  /** `checkAll`, run to its end. */
  check(wants?: (path: string) => boolean): FileReport[] {
    for (;;) {
      const reports: FileReport[] = [];
      const work = this.checkAll([], wants, UNINTERRUPTED_BATCH_SIZE);
      let step = work.next();
      for (; !step.done; step = work.next()) if (step.value) reports.push(step.value);
      if (step.value) return reports.toSorted((a, b) => (a.path < b.path ? -1 : 1));
    }
  }

  diagnosticsOf(path: string): readonly Diagnostic[] {
    return this.workspace.isReported(path) ? this.ask(() => finish(this.#diagnose(path))) : [];
  }

  /** The tsconfigs that cannot be read, and so keep their projects' classes from being checked. */
  brokenConfigs(): string[] {
    const isBroken = (project: Project): boolean =>
      this.#hasBeans(project) && this.#types.blockerOf(project) !== undefined;
    return this.workspace
      .projects()
      .flatMap((project) => (project.configFile && isBroken(project) ? [project.configFile] : []));
  }

  /** The folders whose files the projects' types rest on, beside the projects' own. */
  foldersRead(): string[] {
    return this.#types.foldersRead();
  }

  dispose(): void {
    this.#types.restart();
  }

  *#reports(
    first: readonly string[],
    wants: (path: string) => boolean,
    batchSize: number | undefined,
  ): Generator<FileReport | void, void, void> {
    const { workspace } = this;
    const done = new Set<string>();
    const isDue = (path: string): boolean => !done.has(path) && wants(path) && workspace.isReported(path);
    const report = (path: string): Pausing<FileReport> => this.#report(path);
    function* reportEach(paths: readonly string[]): Generator<FileReport | void, void, void> {
      for (const path of paths) {
        if (!isDue(path)) continue;
        done.add(path);
        yield yield* report(path);
      }
    }
    yield* reportEach(first.filter((path) => configurationFilesOf(this.analysisFor(path)).includes(path)));
    for (const project of workspace.projects()) {
      const analysis = this.analysisOf(project);
      const paths = this.#ownFiles(project, configurationFilesOf(analysis)).filter(isDue);
      yield* prepareFiles(analysis, paths, batchSize);
      yield* reportEach(paths);
      yield* reportEach(this.#ownFiles(project, sourceFilesOf(analysis)));
      yield* reportEach(this.#problemsOf(project).map(({ file }) => file));
    }
  }

  #hasBeans(project: Project): boolean {
    return this.configurations.of(project).everything.beans.length > 0;
  }

  /** A file that two projects load is reported by its own. */
  #ownFiles(project: Project, paths: readonly string[]): string[] {
    return paths.filter((path) => this.workspace.projectOf(path) === project);
  }

  #problemsOf(project: Project): readonly ProjectProblem[] {
    if (!this.#hasBeans(project)) return [];
    const blocker = this.#types.blockerOf(project);
    return blocker ? [blocker] : (this.#types.typesOf(project)?.problems() ?? []);
  }

  *#diagnose(path: string): Pausing<Diagnostic[]> {
    // What is wrong in a generated module has its cause in a bean file, or in the module's age.
    if (this.workspace.isSource(path) && isGenerated(this.workspace.files, path)) return [];
    const own = this.workspace.projectOf(path);
    const problems = this.workspace.projects().flatMap((project) => {
      const found = this.#problemsOf(project).filter(({ file }) => file === path);
      return found.length > 0 ? settle(this.analysisOf(project), found) : [];
    });
    return [...problems, ...(yield* checkFile(this.analysisOf(own), path))];
  }

  *#report(path: string): Pausing<FileReport> {
    try {
      return { path, diagnostics: yield* this.#diagnose(path) };
    } catch (error) {
      if (error instanceof BackendError) throw error;
      return { path, diagnostics: [], internalError: error instanceof Error ? error : new Error(String(error)) };
    }
  }

  #noteFailure(error: BackendError): void {
    if (++this.#failuresInARow >= TRIES_BEFORE_GIVING_UP) this.#types.giveUp(error);
    else this.#types.restart();
  }
}
