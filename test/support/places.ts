/** Places in a fixture, named by quoting them: `class «Violin»` is that name in the one file that has this text. */
import assert from 'node:assert/strict';
import type { Location, WorkspaceEdit } from 'vscode-languageserver/node';
import type { Editor } from './editor.js';

export function locate(editor: Editor, quote: string) {
  const [before = '', text = '', after = ''] = quote.split(/[«»]/);
  const found = [...editor.fixture.files.keys()].flatMap((file) => {
    const source = editor.textOf(file);
    const [first, last] = [source.indexOf(before + text + after), source.lastIndexOf(before + text + after)];
    return first < 0 ? [] : [...new Set([first, last])].map((at) => ({ file, offset: at + before.length }));
  });
  const [only] = found;
  assert.ok(only && found.length === 1, `${quote} occurs ${found.length} times`);
  return { ...only, described: `${only.file} «${text}»@${only.offset}` };
}

export const askAt = <T>(editor: Editor, method: string, quote: string, more: object = {}) =>
  editor.ask<T>(method, more, locate(editor, quote));

export const askAbout = <T>(editor: Editor, method: string, file: string, more: object = {}) =>
  editor.request<T>(`textDocument/${method}`, { textDocument: { uri: editor.uriOf(file) }, ...more });

export function assertPlaces(editor: Editor, actual: readonly Location[] | null, quotes: readonly string[]) {
  assert.deepEqual(
    (actual ?? []).map((location) => editor.describe(location)).toSorted(),
    quotes.map((quote) => locate(editor, quote).described).toSorted(),
  );
}

/** Applies an edit, and returns the lines that are new, trimmed and in the order of the fixture's files. */
export function linesChangedBy(editor: Editor, edit: WorkspaceEdit | null | undefined) {
  const before = [...editor.fixture.files.keys()].map((file) => ({ file, lines: editor.textOf(file).split('\n') }));
  editor.apply(edit ?? {});
  return before.flatMap(({ file, lines }) =>
    editor
      .textOf(file)
      .split('\n')
      .filter((line) => !lines.includes(line))
      .map((line) => line.trim()),
  );
}

export const discardEdits = (editor: Editor) => [...editor.fixture.files.keys()].forEach((file) => editor.close(file));

/** The diagnostics of every file. */
export async function allShown(editor: Editor) {
  await editor.settled();
  return (await Promise.all([...editor.published.keys()].map((uri) => editor.shown(editor.fileOf(uri))))).flat();
}
