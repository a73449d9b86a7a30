import { Uri, window, workspace } from 'vscode';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const shortPathOf = (uri: string): string => workspace.asRelativePath(Uri.parse(uri));

/** A notification makes a link of `[text](target)`, and a list an icon of `$(name)`. Users' text stays text. */
export const plain = (text: string): string => text.replace(/(?<=[\]$])\(/g, '\u200B(');

/** A command that tells the user why it failed. */
export const explaining =
  (command: (argument: unknown) => Promise<void>) =>
  (argument: unknown): Promise<void> =>
    command(argument).catch(
      (error: unknown) => void window.showWarningMessage(plain(error instanceof Error ? error.message : String(error))),
    );
