import type { Middleware } from 'vscode-languageclient/node';
import { isJava, isScript } from './documents.js';

/**
 * VS Code shows a completion list only once every provider has answered. In code the server completes
 * nothing but string literals, so elsewhere the language's own list does not wait for it.
 */
export const scriptCompletion: Middleware = {
  provideCompletionItem(document, position, context, token, next) {
    const textBefore = document.lineAt(position).text.slice(0, position.character);
    return (isScript(document) || isJava(document)) && !/['"`]/.test(textBefore)
      ? undefined
      : next(document, position, context, token);
  },
};
