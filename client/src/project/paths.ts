import { Uri, window, workspace } from 'vscode';

export const exists = (uri: Uri): Thenable<boolean> =>
  workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );

/** Asks for a path from `folder`. `objectionTo` says what is wrong with one. */
export async function askForPath(
  folder: Uri,
  proposal: string,
  title: string,
  objectionTo: (uri: Uri) => Promise<string | undefined> | string | undefined,
): Promise<Uri | undefined> {
  const uriOf = (text: string): Uri => Uri.joinPath(folder, text.trim());
  const typed = await window.showInputBox({
    title,
    value: proposal,
    valueSelection: [proposal.lastIndexOf('/') + 1, proposal.indexOf('.', proposal.lastIndexOf('/') + 1)],
    prompt: `A path from the folder ${folder.path.split('/').at(-1)}.`,
    ignoreFocusOut: true,
    validateInput: (text) => objectionTo(uriOf(text)),
  });
  return typed === undefined ? undefined : uriOf(typed);
}
