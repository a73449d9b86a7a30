import { commands, Disposable, Uri, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { GraphParams } from '../../../server/src/lsp/protocol.js';
import { openGraphPanel, requestGraph, type GraphPanel } from './panel.js';

export function registerGraphCommands(client: LanguageClient, extensionUri: Uri): Disposable {
  const convert = client.code2ProtocolConverter;
  let panel: GraphPanel | undefined;

  async function show(params: GraphParams | undefined, advice: string): Promise<void> {
    const view = params && (await requestGraph(client, params));
    if (!view) void window.showInformationMessage(advice);
    else if (panel) panel.show(view);
    else panel = openGraphPanel(client, Uri.joinPath(extensionUri, 'dist'), view, () => (panel = undefined));
  }

  /** A menu passes the file that it was opened on; the palette passes nothing. */
  function showFile(clicked: unknown): Promise<void> {
    const uri = clicked instanceof Uri ? clicked : window.activeTextEditor?.document.uri;
    return show(uri && { uri: convert.asUri(uri) }, 'Open a file that defines beans to see their graph.');
  }

  function showNeighbourhood(): Promise<void> {
    const editor = window.activeTextEditor;
    return show(
      editor && { uri: convert.asUri(editor.document.uri), position: convert.asPosition(editor.selection.active) },
      'Put the cursor in a bean definition to see its neighbourhood.',
    );
  }

  return Disposable.from(
    commands.registerCommand('beanlens.showGraph', showFile),
    commands.registerCommand('beanlens.showNeighbourhood', showNeighbourhood),
    new Disposable(() => panel?.dispose()),
  );
}
