/** What must hold of the server whatever is typed or saved. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LSPErrorCodes, ResponseError, type CompletionList, type WorkspaceEdit } from 'vscode-languageserver/node';
import { BUSY_PROJECT } from '../../support/busy-project.js';
import { checkFolder } from '../../support/check.js';
import { closeEditors, startEditor, type Editor } from '../../support/editor.js';
import { layFixture, parseFixture } from '../../support/fixture.js';
import { mutation, mutationsOf } from '../../support/mutations.js';
import { seeded } from '../../support/seeds.js';

const { files } = parseFixture(BUSY_PROJECT);
const original = (file: string) => files.get(file) ?? '';

/** A refused rename is an answer. Any other error is a fault. */
const refusable = <T>(request: Promise<T>) =>
  request.catch((error: unknown) => {
    if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed) return undefined;
    throw error;
  });

async function allShown(editor: Editor) {
  await editor.settled();
  assert.deepEqual(
    editor.received.filter(({ method }) => method === 'window/logMessage'),
    [],
  );
  return [...editor.published]
    .flatMap(([uri, diagnostics]) =>
      diagnostics.map(({ range, code, message }) => `${editor.describe({ uri, range })} ${code} ${message as string}`),
    )
    .toSorted();
}

describe('whatever is typed', function () {
  this.timeout(this.timeout() * 3 * seeded(1).numRuns);
  afterEach(closeEditors);

  it('no request throws at any offset of a truncated or mutated file', async () => {
    const editor = await startEditor(BUSY_PROJECT);
    assert.deepEqual(await allShown(editor), []);
    const names = [
      'beans.xml',
      'more.xml',
      'extra.beans.properties',
      'views.properties',
      'views_fr.properties',
      'messages_fr.properties',
      'home.eta',
      'beanlens.json',
    ];
    const damaged = fc.constantFrom(...names).chain((file) => fc.tuple(fc.constant(file), mutationsOf(original(file))));
    await fc.assert(
      fc.asyncProperty(damaged, async ([file, text]) => {
        editor.type(file, text);
        const document = TextDocument.create('', '', 0, text);
        const whole = { start: document.positionAt(0), end: document.positionAt(text.length) };
        for (let offset = 0; offset <= text.length; offset++) {
          const [at, position] = [{ file, offset }, document.positionAt(offset)];
          const [completions] = await Promise.all([
            editor.ask<CompletionList | null>('completion', {}, at),
            ...['hover', 'definition', 'typeDefinition', 'documentHighlight'].map((method) =>
              editor.ask(method, {}, at),
            ),
            editor.ask('references', { context: { includeDeclaration: true } }, at),
            refusable(editor.ask('rename', { newName: 'other' }, at)),
          ]);
          for (const { textEdit, label } of completions?.items ?? []) {
            const { start, end } =
              textEdit && 'range' in textEdit ? textEdit.range : assert.fail(`${label} has no edit`);
            const isValid =
              start.line === position.line &&
              end.line === position.line &&
              start.character <= position.character &&
              position.character <= end.character;
            assert.ok(isValid, `the edit of ${label} at ${offset} must lie on one line, around the cursor`);
          }
        }
        const at = { file, offset: 0 };
        await Promise.all([
          ...['documentSymbol', 'documentLink', 'codeLens', 'semanticTokens/full'].map((method) =>
            editor.ask(method, {}, at),
          ),
          editor.ask('inlayHint', { range: whole }, at),
          editor.ask('codeAction', { range: whole, context: { diagnostics: [] } }, at),
          editor.request('workspace/symbol', { query: '' }),
          editor.request('beanlens/graph', { uri: editor.uriOf(file) }),
        ]);
        await allShown(editor);
        editor.close(file);
      }),
      { ...seeded(8), endOnFailure: true },
    );
  });

  it('after any sequence of edits the diagnostics equal those of a fresh start', async () => {
    const REWRITES = [
      ['src/shop/units.ts', 'number', 'boolean'],
      ['src/shop/units.ts', 'High', 'Top'],
      ['src/shop/Store.ts', 'find(): string', 'seek(): string'],
      ['src/shop/Store.ts', 'class SqlStore', 'abstract class SqlStore'],
      ['src/shop/Store.ts', 'inMemory(): SqlStore', 'inMemory(): any'],
      ['src/shop/Store.ts', 'size:', 'private size:'],
      ['src/shop/Cart.ts', "'home'", "'hmoe'"],
      ['src/shop/Cart.ts', 'next?', 'last!: Cart; next?'],
      ['src/shop/Cart.ts', 'class Cart', 'class Trolley'],
      ['src/shop/editors.ts', 'fromText', 'parse'],
      ['src/shop/editors.ts', 'export class', 'export class SqlStore {}\nexport class'],
      ['more.xml', 'id="memory"', 'id="memroy"'],
      ['more.xml', 'value="messages"', 'value="app"'],
      ['beans.xml', 'more.xml', 'less.xml'],
      ['app.properties', '2', 'two'],
      ['views.properties', 'home.url', 'hmoe.url'],
      ['messages.properties', 'hello', 'hi'],
      ['tsconfig.json', '"rootDir":"src"', '"rootDir":"src/shop"'],
      ['beanlens.json', '"clock"]', '"memory"], "contexts": { "a": { "files": ["more.xml"] } }'],
    ] as const;
    const editable = [...files.keys()].filter((file) => !/^(?:tsconfig|package)\.json$/.test(file));
    const how = fc.constantFrom('type', 'type', 'save');
    const step = fc.oneof(
      {
        weight: 5,
        arbitrary: fc
          .tuple(how, fc.constantFrom(...REWRITES))
          .map(([action, [file, from, to]]) => ({ action, file, text: original(file).replace(from, to) })),
      },
      fc
        .tuple(how, fc.constantFrom(...editable), mutation)
        .map(([action, file, mutate]) => ({ action, file, text: mutate(original(file)).replace(/\0|\p{Cs}/gu, '') })),
      {
        weight: 2,
        arbitrary: fc
          .tuple(fc.constantFrom('type', 'save', 'close', 'delete'), fc.constantFrom(...editable))
          .map(([action, file]) => ({ action, file, text: original(file) })),
      },
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(step, fc.boolean()), { minLength: 4, maxLength: 10 }), async (steps) => {
        const editor = await startEditor(BUSY_PROJECT);
        await editor.settled();
        for (const [{ action, file, text }, waits] of steps) {
          // The compiler reads a tsconfig only once it is saved.
          if (action === 'type' && file !== 'tsconfig.json') editor.type(file, text);
          else {
            editor.close(file);
            if (action !== 'close') editor.changeOnDisk({ [file]: action === 'delete' ? undefined : text });
          }
          if (waits) await editor.settled();
        }
        const shown = await allShown(editor);
        const exists = (file: string) =>
          editor.service.workspace.files.buffers.has(`${editor.folder}/${file}`) ||
          fs.existsSync(`${editor.folder}/${file}`);
        const now = new Map([...files.keys()].filter(exists).map((file) => [file, editor.textOf(file)]));
        const fresh = checkFolder(layFixture({ files: now })).map(
          ({ file, start, end, code, message }) =>
            `${file} «${now.get(file)?.slice(start, end)}»@${start} ${code} ${message}`,
        );
        await editor.stop();
        assert.deepEqual(shown, fresh.toSorted());
      }),
      seeded(4),
    );
  });

  it('a rename adds no diagnostic', async () => {
    const editor = await startEditor(BUSY_PROJECT);
    const NAMES = /\b(?:store|cart|basket|base|main|memory|backup|trolley|home|away|hello|url|size|clock|resolver)\b/g;
    const places = [...files].flatMap(([file, text]) =>
      file.endsWith('.ts') ? [] : [...text.matchAll(NAMES)].map(({ index }) => ({ file, offset: index + 1 })),
    );
    const newName = fc.oneof(
      fc.constantFrom('store', 'main', 'away', 'clock', 'size', 'a.b', 'é-1', '/x.html', 'class', '1'),
      fc.string({ minLength: 1, maxLength: 4 }),
    );
    let applied = 0;
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.constantFrom(...places)), newName, async (at, name) => {
        const edit = await refusable(editor.ask<WorkspaceEdit | null>('rename', { newName: name }, at));
        if (!edit) return;
        editor.apply(edit);
        applied++;
        const shown = await allShown(editor);
        for (const file of files.keys()) editor.close(file);
        assert.deepEqual(shown, []);
      }),
      seeded(40),
    );
    assert.ok(applied >= 7, `only ${applied} renames were applied`);
  });
});
