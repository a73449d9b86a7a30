import type { LogOutputChannel } from 'vscode';
import { LanguageClient, RevealOutputChannelOn, State, TransportKind } from 'vscode-languageclient/node';
import { SERVED_DOCUMENTS } from './documents.js';
import { scriptCompletion } from './script-completion.js';
import { scriptRename } from './script-rename.js';

export function createClient(command: string, output: LogOutputChannel): LanguageClient {
  const server = { module: command, args: ['lsp'], transport: TransportKind.ipc };
  return new LanguageClient(
    'beanlens',
    'Beanlens',
    { run: server, debug: { ...server, options: { execArgv: ['--enable-source-maps'] } } },
    {
      documentSelector: SERVED_DOCUMENTS,
      outputChannel: output,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: { triggerSuggestCommand: 'editor.action.triggerSuggest' },
      synchronize: { configurationSection: 'beanlens' },
      middleware: { ...scriptCompletion, ...scriptRename(output) },
    },
  );
}

/** A failed start leaves the extension active, so that its status item and restart command are there. */
export async function startServer(client: LanguageClient): Promise<void> {
  try {
    await client.start();
    client.info(`Started the server, version ${client.initializeResult?.serverInfo?.version}.`, undefined, false);
  } catch (error) {
    client.error('The server did not start.', error, false);
  }
}

export async function restartServer(client: LanguageClient): Promise<void> {
  if (client.state === State.Running) {
    // A server that hangs is the usual reason to restart. The client kills it when it does not stop in time.
    await client.stop().catch((error: unknown) => client.warn('The server did not stop by itself.', error, false));
  }
  await startServer(client);
}
