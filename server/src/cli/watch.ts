import { unique } from '../base/collections.js';
import { isWithin } from '../base/paths.js';
import { DotFolderWatcher, watchFolders } from '../workspace/watch.js';
import type { Session } from './session.js';

/** Runs a command now and after each change that matters, until the process is interrupted. */
export async function rerunOnChange({ service, folders }: Session, run: () => void): Promise<never> {
  const watched = [...folders];
  const onError = (error: unknown): void =>
    void process.stderr.write(`beanlens: cannot watch for changes: ${String(error)}\n`);
  const dotFolders = new DotFolderWatcher(service.workspace.files, onChange, onError);
  function runAndFollow(): void {
    run();
    const more = unique(service.foldersRead()).filter((path) => !watched.some((folder) => isWithin(folder, path)));
    watched.push(...more);
    if (more.length > 0) watchFolders(more, onChange, onError);
    dotFolders.follow(watched);
  }
  function onChange(paths: string[]): void {
    const { version } = service;
    service.workspace.noteDiskChanges(paths);
    if (service.version === version) return;
    if (service.compilerFailure !== undefined) service.retryCompiler();
    runAndFollow();
  }
  await watchFolders(folders, onChange, onError).ready;
  // Whatever changed while the watcher was starting.
  for (const folder of folders) service.workspace.rescan(folder);
  runAndFollow();
  return new Promise(() => {});
}
