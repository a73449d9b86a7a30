/** "New Bean File" and "Add as Bean". */
import { commands, Disposable, languages, Position, Range, Uri, window, workspace, WorkspaceEdit } from 'vscode';
import type { TextEditor } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { ADD_BEAN_REQUEST, NEW_FILE_REQUEST } from '../../../server/src/lsp/protocol.js';
import type { AddBeanParams, AddBeanResult } from '../../../server/src/lsp/protocol.js';
import { askForPath, exists } from './paths.js';
import { explaining, plain, shortPathOf } from './wording.js';

const SOURCES = '**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,java}';

async function folderAtHand(): Promise<Uri | undefined> {
  const active = window.activeTextEditor?.document.uri;
  const [only, other] = workspace.workspaceFolders ?? [];
  if (!only) throw new Error("Open a project's folder first.");
  const folder =
    (active && workspace.getWorkspaceFolder(active)) ?? (other ? await window.showWorkspaceFolderPick() : only);
  return folder?.uri;
}

/** The Explorer's menu passes a folder. */
async function newBeanFile(client: LanguageClient, clicked: unknown): Promise<void> {
  const folder = clicked instanceof Uri ? clicked : await folderAtHand();
  const file =
    folder &&
    (await askForPath(folder, 'beans.xml', 'New Bean File', async (uri) => {
      if (!uri.path.endsWith('.xml')) return 'The name must end in .xml.';
      return (await exists(uri)) ? 'This file exists, and is never overwritten. Choose another name.' : undefined;
    }));
  if (!file) return;
  const text = await client.sendRequest<string>(NEW_FILE_REQUEST, { uri: client.code2ProtocolConverter.asUri(file) });
  const edit = new WorkspaceEdit();
  edit.createFile(file, { overwrite: false, contents: new TextEncoder().encode(text) });
  if (!(await workspace.applyEdit(edit))) throw new Error(`${shortPathOf(file.toString())} could not be created.`);
  const document = await workspace.openTextDocument(file);
  const { end } = document.lineAt(document.positionAt(text.lastIndexOf('</')).line - 1).range;
  await window.showTextDocument(document, { selection: new Range(end, end), preview: false });
}

/** From the walkthrough, no class is at hand. */
async function editorOfClass(): Promise<TextEditor | undefined> {
  const isSource = ({ document }: TextEditor): boolean => languages.match({ pattern: SOURCES }, document) > 0;
  const shown = [window.activeTextEditor ?? [], window.visibleTextEditors].flat().find(isSource);
  if (shown) return shown;
  const files = await workspace.findFiles(SOURCES, '**/{node_modules,.*}/**');
  const items = files.map((uri) => ({ label: plain(workspace.asRelativePath(uri)), uri }));
  const picked = await window.showQuickPick(
    items.toSorted((a, b) => a.label.localeCompare(b.label)),
    { title: 'Add as Bean', placeHolder: 'The file of the class' },
  );
  return picked && window.showTextDocument(picked.uri);
}

async function addAsBean(client: LanguageClient): Promise<void> {
  const editor = await editorOfClass();
  if (!editor) return;
  const convert = client.code2ProtocolConverter;
  const place = { uri: convert.asUri(editor.document.uri), position: convert.asPosition(editor.selection.active) };
  const ask = (into?: string): Promise<AddBeanResult> =>
    client.sendRequest(ADD_BEAN_REQUEST, { ...place, into } satisfies AddBeanParams);
  let answer = await ask();
  if ('choices' in answer) {
    const items = answer.choices.map((uri) => ({ label: plain(shortPathOf(uri)), uri }));
    const picked = await window.showQuickPick(items, { title: `Add ${answer.className} to` });
    if (picked) answer = await ask(picked.uri);
  }
  if ('choices' in answer) return;
  const edit = await client.protocol2CodeConverter.asWorkspaceEdit(answer.edit);
  const uri = Uri.parse(answer.uri);
  const [written] = edit.get(uri);
  if (!written || !(await workspace.applyEdit(edit)))
    throw new Error(`${shortPathOf(answer.uri)} could not be edited.`);
  const document = await workspace.openTextDocument(uri);
  // The cursor goes to the first value that is left to fill, else to the name.
  const blank = written.newText.indexOf('""');
  const lines = written.newText.slice(0, 1 + (blank < 0 ? written.newText.indexOf('id="') + 3 : blank)).split(/\r?\n/);
  const { line, character } = written.range.start;
  const cursor = new Position(
    line + lines.length - 1,
    (lines.length > 1 ? 0 : character) + (lines.at(-1)?.length ?? 0),
  );
  await window.showTextDocument(document, { selection: new Range(cursor, cursor), preview: false });
}

export const registerAuthoringCommands = (client: LanguageClient): Disposable =>
  Disposable.from(
    commands.registerCommand(
      'beanlens.newBeanFile',
      explaining((clicked) => newBeanFile(client, clicked)),
    ),
    commands.registerCommand(
      'beanlens.addAsBean',
      explaining(() => addAsBean(client)),
    ),
  );
