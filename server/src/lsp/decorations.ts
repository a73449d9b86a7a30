import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  InlayHintKind,
  SemanticTokensBuilder,
  type CancellationToken,
  type TextDocumentIdentifier,
} from 'vscode-languageserver/node';
import { inlayHintsOf, linksOf, TOKEN_TYPES, tokensOf } from '../features/decorations.js';
import { beanLensesOf, classLensesOf } from '../features/lenses.js';
import type { Analysis } from '../resolve/analysis.js';
import { SHOW_REFERENCES_COMMAND } from './protocol.js';
import type { Session } from './session.js';

export const TOKEN_LEGEND = { tokenTypes: [...TOKEN_TYPES], tokenModifiers: ['declaration', 'deprecated'] };

/** `settled` resolves when the background check is done. Editors ask for all this after every keystroke. */
export function serveDecorations(session: Session, settled: () => Promise<void>): void {
  const { connection, service } = session;
  let queue = Promise.resolve();

  async function whenSettled<T>(
    document: TextDocumentIdentifier,
    token: CancellationToken,
    question: (analysis: Analysis, path: string) => T,
  ): Promise<T | undefined> {
    // One at a time, so that a keystroke can come between them.
    await (queue = queue.then(() => nextTurn()).then(settled));
    return token.isCancellationRequested ? undefined : session.about(document, question);
  }

  connection.languages.semanticTokens.on(({ textDocument }, token) =>
    whenSettled(textDocument, token, (analysis, path) => {
      // An editor takes the tokens of one provider only, and other files have their own.
      if (analysis.configuration.contextsOf(path).length === 0 || analysis.configuration.isCode(path)) return undefined;
      const builder = new SemanticTokensBuilder();
      for (const { start, end, type, isDeclaration, isDeprecated } of tokensOf(analysis, path)) {
        const { line, character } = session.linesOf(path).positionAt(start);
        builder.push(
          line,
          character,
          end - start,
          TOKEN_TYPES.indexOf(type),
          Number(isDeclaration) + 2 * Number(isDeprecated),
        );
      }
      return { data: builder.build().data };
    }).then((tokens) => tokens ?? null),
  );
  connection.onDocumentLinks(({ textDocument }, token) =>
    whenSettled(textDocument, token, (analysis, path) =>
      linksOf(analysis, path).map((link) => ({
        range: session.rangeOf(path, link),
        target: session.uris.uriOf(link.target),
      })),
    ),
  );
  connection.languages.inlayHint.on(({ textDocument, range }, token) =>
    whenSettled(textDocument, token, (analysis, path) =>
      (session.settings.hasInlayHints ? inlayHintsOf(analysis, path, session.spanOf(path, range)) : []).map(
        ({ offset, label, kind }) => ({
          position: session.linesOf(path).positionAt(offset),
          label,
          ...(kind === 'parameter' ? { kind: InlayHintKind.Parameter, paddingRight: true } : { paddingLeft: true }),
        }),
      ),
    ),
  );
  connection.onCodeLens(({ textDocument }, token) =>
    whenSettled(textDocument, token, (analysis, path) => {
      if (!session.settings.hasCodeLenses) return [];
      const lenses = session.service.workspace.isSource(path)
        ? service.analyses().flatMap((any) => classLensesOf(any, path))
        : beanLensesOf(analysis, path);
      return lenses.map(({ title, places, ...span }) => {
        const range = session.rangeOf(path, span);
        const locations = places.map((place) => session.locationOf(place));
        return {
          range,
          command: { title, command: SHOW_REFERENCES_COMMAND, arguments: [textDocument.uri, range.start, locations] },
        };
      });
    }),
  );
}

/** One file's decorations depend on other files, which the editor cannot know. */
export function refreshDecorations({ connection, capabilities: { workspace } }: Session): void {
  const methods = {
    'workspace/semanticTokens/refresh': workspace?.semanticTokens,
    'workspace/codeLens/refresh': workspace?.codeLens,
    'workspace/inlayHint/refresh': workspace?.inlayHint,
  };
  for (const [method, ability] of Object.entries(methods))
    if (ability?.refreshSupport) connection.sendRequest(method).catch(() => {});
}
