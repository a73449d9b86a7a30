/** Keeps each project's types alive, current, and out of the way when their backend fails. */
import type { BackendError } from '../base/backend-error.js';
import { cached } from '../base/collections.js';
import type { Components } from '../types/components.js';
import type { Backend, BackendOptions, Language } from '../types/language.js';
import type { FileChange, ProjectProblem, ProjectTypes } from '../types/project-types.js';
import { hostOf } from './project-host.js';
import type { Project } from './project.js';
import type { SourceWatcher, Workspace } from './workspace.js';

interface Kept {
  /** What it was made for. */
  readonly recipe: string;
  /** Absent where something keeps the classes from being read. */
  readonly types: ProjectTypes | undefined;
  readonly blocker: ProjectProblem | undefined;
}

export class TypeService implements SourceWatcher {
  /** Rises whenever an answer may have changed. */
  version = 0;
  /** Why a language has no types for now. */
  readonly #failures = new Map<Language, string>();
  readonly #backends = new Map<Language, Backend>();
  readonly #kept = new Map<string, Kept>();

  constructor(
    private readonly workspace: () => Workspace,
    private readonly options: BackendOptions,
  ) {}

  get isProcessRunning(): boolean {
    return [...this.#backends.values()].some(({ process }) => process?.isRunning());
  }

  /** Why some classes are not being checked. */
  get failure(): string | undefined {
    return [...this.#failures.values()][0];
  }

  /** Asking for them starts nothing: a backend waits for the first question. */
  typesOf(project: Project): ProjectTypes | undefined {
    return this.#failures.has(project.language) ? undefined : this.#open(project).types;
  }

  componentsOf(project: Project): Components | undefined {
    return this.typesOf(project)?.components;
  }

  blockerOf(project: Project): ProjectProblem | undefined {
    return this.#open(project).blocker;
  }

  hasRead(path: string): boolean {
    return [...this.#kept.values()].some(({ types }) => types?.hasRead(path));
  }

  foldersRead(): string[] {
    return [...this.#kept.values()].flatMap(({ types }) => types?.foldersRead() ?? []);
  }

  fileChanged(change: FileChange): 'unconcerned' | 'edited' | 'void' {
    const effects = [...this.#kept].map(([key, { types, blocker }]) => {
      const effect = types?.noteChange(change) ?? (blocker?.file === change.path ? 'void' : 'unconcerned');
      if (effect === 'void') this.#drop(key);
      return effect;
    });
    const effect = (['void', 'edited'] as const).find((one) => effects.includes(one));
    if (effect) this.version++;
    return effect ?? 'unconcerned';
  }

  sourcesRearranged(): void {
    // Packages, base configs and imported sources may lie anywhere, so no project is safe from it.
    for (const key of this.#kept.keys()) this.#drop(key);
    this.version++;
  }

  /** Forgets all that the backends said, so that the next question starts new ones. */
  restart(): void {
    for (const backend of this.#backends.values()) backend.stop();
    this.#kept.clear();
    this.#failures.clear();
    this.workspace().noteBackendsStopped();
    this.version++;
  }

  /** Until the next restart, the languages whose backends may have thrown it have no types. */
  giveUp({ message }: BackendError): void {
    this.restart();
    for (const [language, { process }] of this.#backends)
      if (process) this.#failures.set(language, `${process.name} failed: ${message.split('\n')[0]}`);
  }

  #open(project: Project): Kept {
    const { language, root, configFile, settings } = project;
    const {
      problems: _,
      contexts: _contexts,
      externalBeans: _beans,
      rules: _rules,
      exclude: _globs,
      ...ofTypes
    } = settings;
    const [key, recipe] = [`${language.id} ${root}`, JSON.stringify([configFile, ofTypes])];
    if (this.#kept.get(key)?.recipe !== recipe) this.#drop(key);
    return cached(this.#kept, key, () => {
      const host = hostOf(this.workspace(), project);
      const blocker = language.blockerOf(host);
      const backend = cached(this.#backends, language, () => language.createBackend(this.options));
      return { recipe, blocker, types: blocker ? undefined : backend.open(host) };
    });
  }

  #drop(key: string): void {
    this.#kept.get(key)?.types?.dispose();
    this.#kept.delete(key);
  }
}
