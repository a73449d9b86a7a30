/** Learns of changes on disk: from the client where it can tell, else by watching for them ourselves. */
import { DidChangeWatchedFilesNotification } from 'vscode-languageserver/node';
import { unique } from '../base/collections.js';
import { isWithin } from '../base/paths.js';
import { DotFolderWatcher, watchFolders, type Watcher } from '../workspace/watch.js';
import type { Session } from './session.js';

export class Watching {
  #isClientWatching = false;
  /** Kept while a project's types are loaded anew, so that no change falls into the gap. */
  readonly #read = new Set<string>();
  #own: { readonly key: string; readonly watcher: Watcher } | undefined;
  readonly #dotFolders: DotFolderWatcher;
  readonly #onError = (error: unknown): void =>
    this.session.connection.console.warn(`Cannot watch for changes: ${String(error)}`);

  constructor(
    private readonly session: Session,
    private readonly onChange: (paths: readonly string[]) => void,
  ) {
    this.#dotFolders = new DotFolderWatcher(session.service.workspace.files, onChange, this.#onError);
  }

  askClient(): void {
    const { connection, capabilities } = this.session;
    this.#isClientWatching = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    if (!this.#isClientWatching) return;
    // Folders, templates and resources of any name matter too.
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
      .catch(() => {
        this.#isClientWatching = false;
        this.watchTheRest();
      });
  }

  /** Called once there are bean files, as watching a large folder is not free, and after each check, which may have read more. */
  watchTheRest(): void {
    const { uris, service } = this.session;
    const roots = service.workspace
      .projects()
      .filter(({ language }) => !language.conventions.joinsModules)
      .map(({ root }) => root);
    for (const folder of service.foldersRead()) this.#read.add(folder);
    const outside = [...roots, ...this.#read].filter((path) => !uris.folders.some((folder) => isWithin(folder, path)));
    const folders = unique([...(this.#isClientWatching ? [] : uris.folders), ...outside]);
    const key = folders.join('\n');
    if (key !== (this.#own?.key ?? '')) {
      this.stop();
      if (folders.length > 0) this.#own = { key, watcher: watchFolders(folders, this.onChange, this.#onError) };
    }
    this.#dotFolders.follow(folders);
  }

  get isWatchingFolders(): boolean {
    return this.#isClientWatching || this.#own !== undefined;
  }

  stop(): void {
    void this.#own?.watcher.close();
    this.#own = undefined;
    this.#dotFolders.close();
  }
}
