import {
  CodeActionKind,
  CodeActionTriggerKind,
  LSPErrorCodes,
  ResponseError,
  type CodeAction,
  type CodeActionParams,
} from 'vscode-languageserver/node';
import { fixesFor } from '../features/fixes/fixes.js';
import { prepareCodeRename, renameInCode } from '../features/navigation/code-rename.js';
import { editsForMoves } from '../features/navigation/moves.js';
import { prepareRename, rename, RenameRefused } from '../features/navigation/rename.js';
import { placeKeyOf } from '../features/sites.js';
import { sourceRename } from '../features/navigation/source-side.js';
import { uniqueBy } from '../base/collections.js';
import { overlaps } from '../base/text.js';
import { toClientDiagnostic } from './diagnostics.js';
import type { Session } from './session.js';
import { pathOf } from './uris.js';

function explainingRefusal<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof RenameRefused ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}

function quickFixes(session: Session, { textDocument, range, context }: CodeActionParams): CodeAction[] | undefined {
  // Editors ask at every move of the cursor, and pass the diagnostics that lie there.
  const mayHaveFixes = context.diagnostics.length > 0 || context.triggerKind !== CodeActionTriggerKind.Automatic;
  if (!mayHaveFixes || (context.only && !context.only.some((kind) => CodeActionKind.QuickFix.startsWith(kind))))
    return undefined;
  return session.about(textDocument, (analysis, path) => {
    const span = session.spanOf(path, range);
    const diagnostics = session.service.diagnosticsOf(path).filter((found) => overlaps(found, span));
    return diagnostics.flatMap((found) =>
      fixesFor(analysis, found)
        .filter(({ edits }) => session.canApply(edits))
        .map(({ title, edits, isPreferred }) => ({
          title,
          isPreferred,
          kind: CodeActionKind.QuickFix,
          diagnostics: [toClientDiagnostic(session, found)],
          edit: session.workspaceEditOf(edits),
        })),
    );
  });
}

export function serveEditing(session: Session, otherActions: (params: CodeActionParams) => CodeAction[]): void {
  const { connection, service } = session;

  connection.onCodeAction((params) => {
    const [fixes, others] = [quickFixes(session, params), otherActions(params)];
    return others.length > 0 ? [...(fixes ?? []), ...others] : fixes;
  });
  connection.onPrepareRename((params) =>
    explainingRefusal(() =>
      session.at(params, (analysis, path, offset) => {
        const found = prepareRename(analysis, path, offset) ?? prepareCodeRename(analysis, path, offset);
        return found && { range: session.rangeOf(path, found), placeholder: found.name };
      }),
    ),
  );
  connection.onRenameRequest((params) =>
    explainingRefusal(() =>
      session.at(params, (analysis, path, offset) => {
        const following = (): ReturnType<typeof sourceRename> =>
          session.service.workspace.isSource(path)
            ? service.analyses().flatMap((any) => sourceRename(any, path, offset, params.newName))
            : [];
        const edits = uniqueBy(
          rename(analysis, path, offset, params.newName) ??
            renameInCode(analysis, path, offset, params.newName, (name) => service.analysesUsing(name)) ??
            following(),
          placeKeyOf,
        );
        return edits.length > 0 ? session.workspaceEditOf(edits) : undefined;
      }),
    ),
  );
  connection.workspace.onWillRenameFiles(({ files }) => {
    const moves = files.flatMap(({ oldUri, newUri }) => {
      const [from, to] = [pathOf(oldUri), pathOf(newUri)];
      return from !== undefined && to !== undefined ? [{ from, to }] : [];
    });
    const edits = service.ask(() => service.analyses().flatMap((analysis) => editsForMoves(analysis, moves)));
    return edits.length > 0 ? session.workspaceEditOf(uniqueBy(edits, placeKeyOf)) : null;
  });
}
