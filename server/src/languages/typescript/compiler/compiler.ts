/** The TypeScript process: started at first need, shared by all projects, and replaced when it fails. */
import { accessSync, constants } from 'node:fs';
import { API, type Snapshot } from 'typescript/sync';
import { BackendError } from '../../../base/backend-error.js';
import { compilerPath } from '../installation.js';

export class Compiler {
  #api: API | undefined;
  #retired: Snapshot[] = [];

  /** `executable` replaces the compiler that ships with Beanlens. */
  constructor(private readonly executable?: string) {}

  get isRunning(): boolean {
    return this.#api !== undefined;
  }

  /**
   * Throws a `BackendError` if the process cannot start or has died, or fails on an essential question. Any other
   * failure concerns only the file that the question was about, and is thrown as it is.
   */
  run<T>(question: (api: API) => T, isEssential = true): T {
    try {
      return question((this.#api ??= this.#start()));
    } catch (error) {
      if (error instanceof BackendError || (!isEssential && this.#answers())) throw error;
      throw new BackendError(error instanceof Error ? error.message : String(error), { cause: error });
    }
  }

  /** Kept until the next program is loaded, which then finds the unchanged files parsed. */
  retire(snapshot: Snapshot): void {
    this.#retired.push(snapshot);
  }

  releaseRetired(): void {
    for (const snapshot of this.#retired.splice(0)) snapshot.dispose();
  }

  stop(): void {
    this.#retired = [];
    const api = this.#api;
    this.#api = undefined;
    try {
      api?.close();
    } catch {
      // It was dead already.
    }
  }

  #answers(): boolean {
    try {
      return this.#api?.parseCommandLine([]) !== undefined;
    } catch {
      return false;
    }
  }

  #start(): API {
    const tsserverPath = this.executable ?? compilerPath();
    // A failed spawn is reported by an event that nobody could catch.
    accessSync(tsserverPath, constants.X_OK);
    return new API({ tsserverPath });
  }
}
