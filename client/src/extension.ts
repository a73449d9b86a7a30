import { commands, Uri, window, type ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import manifest from '../../package.json' with { type: 'json' };
import { SHOW_REFERENCES_COMMAND } from '../../server/src/lsp/protocol.js';
import { trackBeanFile } from './bean-file-context.js';
import { createClient, restartServer, startServer } from './client.js';
import { registerGraphCommands } from './graph/commands.js';
import { registerAuthoringCommands } from './project/authoring.js';
import { createBeansView } from './project/beans-view.js';
import { registerCompileCommands } from './project/compiling.js';
import { createLanguageStatus } from './project/language-status.js';
import { trackOverview } from './project/overview.js';
import { showReferences } from './references.js';
import { createStatusItem, SHOW_OUTPUT_COMMAND } from './status.js';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const output = window.createOutputChannel('Beanlens', { log: true });
  const created = createClient(context.asAbsolutePath('dist/cli.cjs'), output);
  client = created;
  const overview = trackOverview(created);
  const archive = Uri.joinPath(context.extensionUri, 'dist', `beanlens-${manifest.version}.tgz`);
  context.subscriptions.push(
    output,
    overview,
    createBeansView(created, overview),
    createLanguageStatus(created, overview),
    registerAuthoringCommands(created),
    registerCompileCommands(created, overview, archive),
    createStatusItem(created),
    trackBeanFile(created),
    registerGraphCommands(created, context.extensionUri),
    commands.registerCommand(SHOW_REFERENCES_COMMAND, showReferences(created)),
    commands.registerCommand(SHOW_OUTPUT_COMMAND, () => output.show(true)),
    commands.registerCommand('beanlens.getStarted', () =>
      commands.executeCommand('workbench.action.openWalkthrough', `${context.extension.id}#start`),
    ),
    commands.registerCommand('beanlens.restartServer', () => restartServer(created)),
  );
  await startServer(created);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
