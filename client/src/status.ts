import { Disposable, StatusBarAlignment, ThemeColor, window } from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';
import { STATUS_NOTIFICATION, type StatusParams } from '../../server/src/lsp/protocol.js';

export const SHOW_OUTPUT_COMMAND = 'beanlens.showOutput';

/** A shorter load, such as finding that a workspace has no bean file, shows nothing. */
const QUIET_LOADING_MS = 1000;

const STOPPED: StatusParams = { state: 'failed', message: 'The server has stopped. Run "Beanlens: Restart Server".' };

/** An item in the status bar that is there only while the server is loading or has failed. */
export function createStatusItem(client: LanguageClient): Disposable {
  const item = window.createStatusBarItem('beanlens.status', StatusBarAlignment.Right);
  item.name = 'Beanlens';
  item.command = SHOW_OUTPUT_COMMAND;
  let reveal: NodeJS.Timeout | undefined;

  function show({ state, message }: StatusParams): void {
    clearTimeout(reveal);
    if (state === 'ready') return item.hide();
    const failed = state === 'failed';
    item.text = failed ? '$(error) Beanlens' : '$(loading~spin) Beanlens';
    item.tooltip = message ?? (failed ? 'Beanlens has failed. Click for the log.' : 'Loading bean files…');
    item.backgroundColor = failed ? new ThemeColor('statusBarItem.errorBackground') : undefined;
    reveal = setTimeout(() => item.show(), QUIET_LOADING_MS);
  }

  return Disposable.from(
    client.onNotification(STATUS_NOTIFICATION, show),
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Starting) show({ state: 'ready' });
      else if (newState !== State.Running) show(STOPPED);
    }),
    new Disposable(() => clearTimeout(reveal)),
    item,
  );
}
