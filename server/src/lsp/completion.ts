import { CompletionItemKind, CompletionItemTag, InsertTextFormat } from 'vscode-languageserver/node';
import type { CompletionItem, CompletionList, CompletionParams } from 'vscode-languageserver/node';
import { completeAt } from '../features/completion/complete.js';
import type { Item, ItemKind } from '../features/completion/item.js';
import { escaperAt } from '../features/edits.js';
import { textOf } from '../features/sites.js';
import { lineBreakOf } from '../base/lines.js';
import { markupOf } from './markup.js';
import type { Session } from './session.js';

export const TRIGGER_CHARACTERS = ['"', "'", '<', '.', ':', '/', '$', '{', '#', ',', '=', '>', '*', '[', '(', ' '];

const KINDS: Readonly<Record<ItemKind, CompletionItemKind>> = {
  bean: CompletionItemKind.Variable,
  class: CompletionItemKind.Class,
  property: CompletionItemKind.Property,
  method: CompletionItemKind.Method,
  parameter: CompletionItemKind.Variable,
  value: CompletionItemKind.Value,
  key: CompletionItemKind.Text,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Module,
  element: CompletionItemKind.Snippet,
  attribute: CompletionItemKind.Keyword,
};

const withoutTabStops = (snippet: string): string => snippet.replace(/\$\{\d+\|([^,|]*)[^}]*\}|\$\d+|\\(.)/g, '$1$2');

export function complete(session: Session, params: CompletionParams): CompletionList | undefined {
  const { snippetSupport, documentationFormat, tagSupport } =
    session.capabilities.textDocument?.completion?.completionItem ?? {};

  return session.at(params, (analysis, path, offset) => {
    const found = completeAt(analysis, path, offset, params.context?.triggerCharacter);
    if (!found) return undefined;
    const escape = escaperAt(analysis, { file: path, start: offset, end: offset });
    const range = session.rangeOf(path, found);

    const indent = /^[ \t]*/.exec(session.linesOf(path).lineText(params.position.line))?.[0] ?? '';
    const lineBreak = lineBreakOf(textOf(analysis, path)) + indent;
    // An editor fits a snippet's lines to the file, but takes plain text as it is.
    const asPlainText = (snippet: string): string =>
      withoutTabStops(snippet)
        .replaceAll('\t', indent.includes('\t') ? '\t' : '  ')
        .replaceAll('\n', lineBreak);
    const toClientItem = (item: Item): CompletionItem => {
      const { label, suffix = '', documentation, otherEdits } = item;
      const text = (item.prefix ?? '') + escape(item.insert ?? label);
      const isSnippet = snippetSupport === true && /\$[\d{]/.test(suffix);
      const command = item.continues ? session.triggerSuggestCommand : undefined;
      return {
        label,
        kind: KINDS[item.kind],
        sortText: `${String(item.rank ?? 0).padStart(4, '0')} ${label}`,
        textEdit: {
          range: item.span ? session.rangeOf(path, item.span) : range,
          newText: isSnippet ? text.replace(/[$}\\]/g, '\\$&') + suffix : text + asPlainText(suffix),
        },
        ...(item.filter !== undefined && { filterText: item.filter }),
        ...(item.detail !== undefined && { detail: item.detail }),
        ...(isSnippet && { insertTextFormat: InsertTextFormat.Snippet }),
        ...(documentation?.length && { documentation: markupOf(documentation, documentationFormat) }),
        ...(otherEdits?.length && {
          additionalTextEdits: otherEdits.map((edit) => ({ range: session.rangeOf(path, edit), newText: edit.text })),
        }),
        ...(item.isDeprecated && tagSupport && { tags: [CompletionItemTag.Deprecated] }),
        ...(command !== undefined && { command: { title: 'Suggest', command } }),
      };
    };
    return { isIncomplete: found.isIncomplete ?? false, items: found.items.map(toClientItem) };
  });
}
