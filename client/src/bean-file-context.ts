import { commands, Disposable, window, workspace, type TextDocument } from 'vscode';
import { DocumentSymbolRequest, State, type LanguageClient } from 'vscode-languageclient/node';
import { mayDefineBeans } from './documents.js';

async function definesBeans(client: LanguageClient, document: TextDocument): Promise<boolean> {
  if (!client.isRunning() || !mayDefineBeans(document)) return false;
  const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
  const symbols = await client.sendRequest(DocumentSymbolRequest.type, { textDocument });
  return Boolean(symbols?.length);
}

/** Keeps the context key that puts our menu items on bean files, and on no other XML or properties file. */
export function trackBeanFile(client: LanguageClient): Disposable {
  async function update(): Promise<void> {
    const document = window.activeTextEditor?.document;
    const isBeanFile = document !== undefined && (await definesBeans(client, document).catch(() => false));
    if (document === window.activeTextEditor?.document) {
      await commands.executeCommand('setContext', 'beanlens.inBeanFile', isBeanFile);
    }
  }

  return Disposable.from(
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidSaveTextDocument(update),
    // The state changes just before the handshake ends, and a request has to come after it.
    client.onDidChangeState(({ newState }) => newState === State.Running && client.start().then(update)),
  );
}
