/** Keeps each project's types alive, current, and out of the way when the compiler fails. */
import { parseJson } from '../model/settings.js';
import { isSourceFile, joinPath } from '../base/paths.js';
import type { Problem } from '../base/text.js';
import { Compiler } from '../languages/typescript/compiler.js';
import type { TypesHost } from '../languages/typescript/host.js';
import { ProjectTypes } from '../languages/typescript/project-types.js';
import type { Project } from './project.js';
import type { SourceWatcher, Workspace } from './workspace.js';

interface Kept {
  readonly types: ProjectTypes;
  /** What it was made for. */
  readonly recipe: string;
  readonly edits: Map<string, string | undefined>;
}

export class TypeService implements SourceWatcher {
  /** Why there are no types for now. */
  failure: string | undefined;
  /** Rises whenever an answer may have changed. */
  version = 0;
  readonly #compiler: Compiler;
  readonly #kept = new Map<string, Kept>();
  readonly #configFaults = new WeakMap<object, Problem | undefined>();

  constructor(
    private readonly workspace: () => Workspace,
    private readonly configurationOf: (project: Project) => object,
    compilerPath?: string,
  ) {
    this.#compiler = new Compiler(compilerPath);
  }

  get isCompilerRunning(): boolean {
    return this.#compiler.isRunning;
  }

  /** The fault that makes a project's tsconfig unreadable. The compiler reads only the saved file. */
  configFaultOf(project: Project): Problem | undefined {
    const configuration = this.configurationOf(project);
    if (!this.#configFaults.has(configuration)) {
      const text = project.configFile && this.workspace().files.readSaved(project.configFile)?.text;
      this.#configFaults.set(configuration, parseJson(text ?? '').fault);
    }
    return this.#configFaults.get(configuration);
  }

  /** Asking for them starts nothing: the compiler waits for the first question. */
  typesOf(project: Project): ProjectTypes | undefined {
    if (!project.language.conventions.isCompiled || this.failure !== undefined || this.configFaultOf(project))
      return undefined;
    const recipe = JSON.stringify([project.configFile, project.settings.sourceRoots]);
    let kept = this.#kept.get(project.root);
    if (kept?.recipe !== recipe) {
      this.#drop(project.root);
      kept = { types: new ProjectTypes(this.#compiler, this.#hostOf(project)), recipe, edits: new Map() };
      this.#kept.set(project.root, kept);
    }
    if (kept.edits.size > 0) {
      const edits = new Map(kept.edits);
      kept.edits.clear();
      kept.types.applyEdits(edits);
    }
    return kept.types;
  }

  sourceEdited(path: string, earlierText: string | undefined): void {
    for (const { edits } of this.#kept.values()) if (!edits.has(path)) edits.set(path, earlierText);
    this.version++;
  }

  sourcesRearranged(): void {
    // Packages, base configs and imported sources may lie anywhere, so no project is safe from it.
    for (const root of this.#kept.keys()) this.#drop(root);
    this.version++;
  }

  /** Forgets all that the compiler said, so that the next question starts a new one. */
  restart(failure?: string): void {
    this.#compiler.stop();
    this.#kept.clear();
    this.failure = failure;
    this.version++;
  }

  #drop(root: string): void {
    this.#kept.get(root)?.types.program.dispose();
    this.#kept.delete(root);
  }

  #hostOf(project: Project): TypesHost {
    const workspace = this.workspace();
    const { files } = workspace;
    return {
      root: project.root,
      configFile: project.configFile,
      sourceRoots: project.settings.sourceRoots?.map((path) => joinPath(project.root, path)),
      readText: (file) => files.read(file)?.text,
      unsavedSources: () => [...files.buffers].filter(([path]) => isSourceFile(path)),
      neverSavedSources: () =>
        [...files.buffers.keys()].filter(
          (path) =>
            isSourceFile(path) && workspace.projectOf(path).root === project.root && !files.host.readFile(path, 0),
        ),
      filesIn: (folder) => files.folder(folder).files,
      exists: (path) => files.isFile(path) || files.isFolder(path),
      allSources: () => workspace.sourcesOf(project),
    };
  }
}
