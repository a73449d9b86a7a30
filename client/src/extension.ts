import { commands, window, type ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { SHOW_REFERENCES_COMMAND } from '../../server/src/lsp/protocol.js';
import { trackBeanFile } from './bean-file-context.js';
import { createClient, restartServer, startServer } from './client.js';
import { registerGraphCommands } from './graph/commands.js';
import { showReferences } from './references.js';
import { createStatusItem, SHOW_OUTPUT_COMMAND } from './status.js';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const output = window.createOutputChannel('Beanlens', { log: true });
  const created = createClient(context.asAbsolutePath('dist/cli.cjs'), output);
  client = created;
  context.subscriptions.push(
    output,
    createStatusItem(created),
    trackBeanFile(created),
    registerGraphCommands(created, context.extensionUri),
    commands.registerCommand(SHOW_REFERENCES_COMMAND, showReferences(created)),
    commands.registerCommand(SHOW_OUTPUT_COMMAND, () => output.show(true)),
    commands.registerCommand('beanlens.restartServer', () => restartServer(created)),
  );
  await startServer(created);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
