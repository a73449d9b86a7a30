import { Disposable, EventEmitter, Uri, type Event } from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';
import { OVERVIEW_CHANGED_NOTIFICATION, OVERVIEW_REQUEST } from '../../../server/src/lsp/protocol.js';
import type { ProjectOverview } from '../../../server/src/lsp/protocol.js';

/** Spares the server a question after every keystroke. */
const REFRESH_DELAY_MS = 300;

/** The server's last word on the workspace's projects. */
export interface Overview extends Disposable {
  projects(): readonly ProjectOverview[];
  readonly onDidChange: Event<void>;
}

/** The server and VS Code may spell one URI differently. */
export const keyOf = (uri: string): string => Uri.parse(uri).toString();

export function trackOverview(client: LanguageClient): Overview {
  const changed = new EventEmitter<void>();
  let projects: readonly ProjectOverview[] = [];
  let timer: NodeJS.Timeout | undefined;

  async function refresh(): Promise<void> {
    projects = client.isRunning() ? await client.sendRequest<ProjectOverview[]>(OVERVIEW_REQUEST) : [];
    changed.fire();
  }

  function refreshSoon(): void {
    clearTimeout(timer);
    const report = (error: unknown): void => client.error('The beans could not be listed.', error, false);
    timer = setTimeout(() => void refresh().catch(report), REFRESH_DELAY_MS);
  }

  const listeners = Disposable.from(
    client.onNotification(OVERVIEW_CHANGED_NOTIFICATION, refreshSoon),
    client.onDidChangeState(({ newState }) => newState !== State.Starting && refreshSoon()),
    changed,
  );
  return {
    projects: () => projects,
    onDidChange: changed.event,
    dispose() {
      clearTimeout(timer);
      listeners.dispose();
    },
  };
}
