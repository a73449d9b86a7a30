import { watchFolders } from '../workspace/watch.js';
import type { Session } from './session.js';

/** Runs a command now and after each change that matters, until the process is interrupted. */
export async function rerunOnChange({ service, folders }: Session, run: () => void): Promise<never> {
  const onChange = (paths: string[]): void => {
    const { version } = service;
    service.workspace.noteDiskChanges(paths);
    if (service.version === version) return;
    if (service.compilerFailure !== undefined) service.retryCompiler();
    run();
  };
  const watcher = watchFolders(folders, onChange, (error) =>
    process.stderr.write(`beanlens: cannot watch for changes: ${String(error)}\n`),
  );
  await watcher.ready;
  // Whatever changed while the watcher was starting.
  for (const folder of folders) service.workspace.rescan(folder);
  run();
  return new Promise(() => {});
}
