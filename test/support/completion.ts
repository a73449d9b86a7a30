/** Completion as a user meets it: the list that an editor shows, and the text after choosing from it. */
import assert from 'node:assert/strict';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { InsertTextFormat } from 'vscode-languageserver/node';
import type { CompletionItem, CompletionList, TextEdit } from 'vscode-languageserver/node';
import { closeEditors, startEditor, type Editor, type EditorOptions } from './editor.js';

/** VS Code keeps an item that has the typed letters in order, the first of them at the start of a word. */
function survives(typed: string, candidate: string) {
  const letters = typed.trimStart().toLowerCase().split('');
  const startsWord = (at: number) =>
    at === 0 || /[^a-z\d]/i.test(candidate.slice(at - 1, at + 1)) || /[A-Z]/.test(candidate.charAt(at));
  let at = -1;
  return letters.every((letter, index) => {
    do at = candidate.toLowerCase().indexOf(letter, at + 1);
    while (index === 0 && at >= 0 && !startsWord(at));
    return at >= 0;
  });
}

function editOf({ textEdit, label }: CompletionItem): TextEdit {
  assert.ok(textEdit && 'range' in textEdit, `${label} has no range`);
  return textEdit;
}

/** The inserted text, with `‸` at the first tab stop or else at its end. */
function expand(item: CompletionItem) {
  const { newText } = editOf(item);
  if (item.insertTextFormat !== InsertTextFormat.Snippet) return `${newText}‸`;
  const first = /(?<!\\)\$\{?1/.test(newText) ? '1' : '0';
  const text = newText.replace(
    /\\(.)|\$(\d)|\$\{(\d)\|([^,]*)[^}]*\}/g,
    (_, char?: string, stop?: string, choice?: string, option = '') =>
      char ?? ((stop ?? choice) === first ? '‸' : '') + option,
  );
  return text.includes('‸') ? text : `${text}‸`;
}

/** Types a text that has a `‸`, and asks there. Every item must have a range that the protocol allows. */
export async function completeIn(editor: Editor, file: string, marked: string, triggerCharacter?: string) {
  const offset = marked.indexOf('‸');
  const document = TextDocument.create('', '', 0, marked.replace('‸', ''));
  const position = document.positionAt(offset);
  editor.type(file, document.getText());
  const context = { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter };
  const list = await editor.ask<CompletionList | null>('completion', { context }, { file, offset });
  const items = (list?.items ?? [])
    .filter((item) => {
      const { start, end } = editOf(item).range;
      assert.deepEqual([start.line, end.line], [position.line, position.line], `${item.label} spans lines`);
      assert.ok(start.character <= position.character && position.character <= end.character, `${item.label} is away`);
      return survives(document.getText({ start, end: position }), item.filterText ?? item.label);
    })
    .toSorted((a, b) => ((a.sortText ?? a.label).toLowerCase() < (b.sortText ?? b.label).toLowerCase() ? -1 : 1));
  const labels = items.map(({ label }) => label);
  const item = (label: string) => items[labels.indexOf(label)] ?? assert.fail(`no ${label} in: ${labels.join(' ')}`);
  const accept = (label: string) =>
    TextDocument.applyEdits(document, [
      { range: editOf(item(label)).range, newText: expand(item(label)) },
      ...(item(label).additionalTextEdits ?? []),
    ]);
  return { labels, item, accept, isIncomplete: list?.isIncomplete };
}

/** One editor for all the tests of the enclosing `describe`. */
export function sharedEditor(sources: string | string[], options?: EditorOptions) {
  let editor: Editor;
  before(async () => (editor = await startEditor(sources, options)));
  after(closeEditors);
  return () => editor;
}

/** Declares tests of what is typed at the `…` of a file's frame. */
export function typingIn(editor: () => Editor, file: string, frame = '…') {
  const framed = (text: string) => frame.replace('…', () => text);
  const ask = (typed: string, trigger?: string) => completeIn(editor(), file, framed(typed), trigger);
  const title = (text: string) => text.replaceAll('\n', '⏎').replaceAll('\r', '␍');
  afterEach(() => editor().close(file));
  return {
    ask,
    offers: (typed: string, labels: string, trigger?: string) =>
      it(`${title(typed)} offers ${labels || 'nothing'}`, async () =>
        assert.equal((await ask(typed, trigger)).labels.join(' '), labels)),
    completes: (typed: string, label: string, result: string) =>
      it(`${title(typed)} becomes ${title(result)}`, async () =>
        assert.equal((await ask(typed)).accept(label), framed(result))),
  };
}
