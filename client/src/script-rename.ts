/**
 * VS Code applies the edit of one rename provider only, and asks an installed extension before its built-in
 * TypeScript support. So for scripts we ask VS Code again with ourselves left out, and add the bean files' edits.
 */
import { commands, type LogOutputChannel, type Range, type WorkspaceEdit } from 'vscode';
import type { Middleware } from 'vscode-languageclient/node';
import { isJava, isScript } from './documents.js';

const RENAME_COMMAND = 'vscode.executeDocumentRenameProvider';

interface RenameTarget {
  readonly range: Range;
  readonly placeholder: string;
}

export function scriptRename(output: LogOutputChannel): Middleware {
  let delegating = false;
  // A marker-typed string is the server's alone to rename. VS Code always prepares before it asks for the edit.
  let renamingLiteral = false;

  async function askOtherProviders<T>(command: string, ...args: unknown[]): Promise<T | undefined> {
    delegating = true;
    try {
      return await commands.executeCommand<T | undefined>(command, ...args);
    } finally {
      delegating = false;
    }
  }

  return {
    async prepareRename(document, position, token, next) {
      // Renaming in Java is the Java extension's. When it renames a class's file, `class=` follows.
      if (isJava(document)) return undefined;
      if (!isScript(document)) return next(document, position, token);
      if (delegating) return undefined;
      // The client turns the server's "not a name of mine" into a rejection.
      const literal = await Promise.resolve(next(document, position, token)).catch(() => undefined);
      renamingLiteral = Boolean(literal);
      // A provider that has no answer here is not asked for the edit, so we give TypeScript's as ours.
      return literal ?? askOtherProviders<RenameTarget>('vscode.prepareRename', document.uri, position);
    },

    async provideRenameEdits(document, position, newName, token, next) {
      if (isJava(document)) return undefined;
      if (!isScript(document)) return next(document, position, newName, token);
      if (delegating) return undefined;
      if (renamingLiteral) return next(document, position, newName, token);

      const beanEdit = await Promise.resolve(next(document, position, newName, token)).catch((error: unknown) => {
        output.error('This rename leaves the bean files as they are.', error);
        return undefined;
      });
      // With no edit from us, VS Code goes on to TypeScript by itself.
      if (!beanEdit?.size) return undefined;

      const scriptEdit = await askOtherProviders<WorkspaceEdit>(RENAME_COMMAND, document.uri, position, newName);
      for (const [uri, edits] of beanEdit.entries()) {
        for (const { range, newText } of edits) scriptEdit?.replace(uri, range, newText);
      }
      return scriptEdit;
    },
  };
}
