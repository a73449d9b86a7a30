/** A language client for tests. It talks to the real server over the real protocol, within this process. */
import fs from 'node:fs';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import type {
  ClientCapabilities,
  CompletionList,
  Diagnostic,
  InitializeResult,
  Range,
  WorkspaceEdit,
} from 'vscode-languageserver/node';
import { serve } from '../../server/src/lsp/server.js';
import { Service } from '../../server/src/service/service.js';
import type { Host } from '../../server/src/workspace/host.js';
import { nodeHost } from '../../server/src/workspace/node-host.js';
import { layFixture, parseFixture, writeFile } from './fixture.js';

export const RICH_CLIENT: ClientCapabilities = {
  workspace: {
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['create'] },
  },
  window: { workDoneProgress: true },
  textDocument: {
    completion: {
      completionItem: { snippetSupport: true, documentationFormat: ['markdown'], tagSupport: { valueSet: [1] } },
    },
    hover: { contentFormat: ['markdown'] },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [2] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  },
};

export interface EditorOptions {
  capabilities?: ClientCapabilities;
  compilerPath?: string;
  host?: Host;
  /** The name of the project's folder. */
  name?: string;
  /** Replaces the parameters of `initialize`. */
  initialize?: (folder: string) => object;
}

const running = new Set<() => Promise<void>>();

/** For `afterEach`. */
export const closeEditors = () => Promise.all([...running].map((close) => close()));

/** Retries an assertion until it holds. */
export async function eventually<T>(assertion: () => T | Promise<T>): Promise<T> {
  for (const deadline = Date.now() + 30_000; ; await sleep(20)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Starts a server on a fixture, and opens the file that has the cursor. */
export async function startEditor(sources: string | string[], options: EditorOptions = {}) {
  const fixture = parseFixture(...[sources].flat());
  const folder = layFixture(fixture, options.name);
  const [toServer, toClient] = [new PassThrough(), new PassThrough()];
  const service = new Service({ host: options.host ?? nodeHost, compilerPath: options.compilerPath });
  serve(createConnection(new StreamMessageReader(toServer), new StreamMessageWriter(toClient)), service);
  const connection = createMessageConnection(new StreamMessageReader(toClient), new StreamMessageWriter(toServer));
  const buffers = new Map<string, string>();
  const published = new Map<string, Diagnostic[]>();
  const received: { method: string; params: unknown }[] = [];
  let version = 0;
  connection.onRequest((method, params) => void received.push({ method, params }));
  connection.onNotification((method, params) => void received.push({ method, params }));
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }: { uri: string; diagnostics: Diagnostic[] }) => void published.set(uri, diagnostics),
  );
  connection.listen();

  const uriOf = (file: string) => pathToFileURL(`${folder}/${file}`).href;
  const fileOf = (uri: string) => fileURLToPath(uri).slice(folder.length + 1);
  const textOf = (file: string) =>
    buffers.get(file) ?? (fs.existsSync(`${folder}/${file}`) ? fs.readFileSync(`${folder}/${file}`, 'utf8') : '');
  const documentOf = (file: string) => TextDocument.create(uriOf(file), '', 0, textOf(file));
  const request = <T>(method: string, params: object) => connection.sendRequest<T>(method, params);
  const notify = (method: string, params: object) => void connection.sendNotification(method, params);
  const cursor = fixture.cursor ?? { file: 'beans.xml', offset: 0 };

  const editor = {
    fixture,
    folder,
    service,
    published,
    /** All else that the server has sent. */
    received,
    uriOf,
    fileOf,
    textOf,
    request,
    notify,
    /** Asks `textDocument/<method>` at the cursor, or at another place. */
    ask: <T>(method: string, more: object = {}, at = cursor) =>
      request<T>(`textDocument/${method}`, {
        textDocument: { uri: uriOf(at.file) },
        position: documentOf(at.file).positionAt(at.offset),
        ...more,
      }),
    /** Opens the file if need be, and gives it a text without saving. */
    type(file: string, text = textOf(file)) {
      const textDocument = { uri: uriOf(file), version: ++version };
      if (buffers.has(file)) notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
      else notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId: '', text } });
      buffers.set(file, text);
    },
    close(file: string) {
      if (buffers.delete(file)) notify('textDocument/didClose', { textDocument: { uri: uriOf(file) } });
    },
    /** Writes files, or with `undefined` deletes them or a folder, and tells the server as a watcher would. */
    changeOnDisk(changes: Record<string, string | undefined>) {
      const events = Object.entries(changes).map(([file, text]) => {
        const type = text === undefined ? 3 : fs.existsSync(`${folder}/${file}`) ? 2 : 1;
        if (text === undefined) fs.rmSync(`${folder}/${file}`, { recursive: true, force: true });
        else writeFile(folder, file, text);
        return { uri: uriOf(file), type };
      });
      notify('workspace/didChangeWatchedFiles', { changes: events });
    },
    /** Resolves when the server has checked all that it was told of. */
    settled: () => request('textDocument/documentLink', { textDocument: { uri: uriOf('nothing.xml') } }),
    /** A file's published diagnostics, as `code «text»`. */
    async shown(file = cursor.file) {
      await editor.settled();
      return (published.get(uriOf(file)) ?? []).map(
        ({ code, range }) => `${code} «${documentOf(file).getText(range)}»`,
      );
    },
    async offered(more: object = {}) {
      return (await editor.ask<CompletionList | null>('completion', more))?.items ?? [];
    },
    /** A place as `file «text»@offset`, to compare with `marked`. */
    describe({ uri, range }: { uri: string; range: Range }) {
      const document = documentOf(fileOf(uri));
      return `${fileOf(uri)} «${document.getText(range)}»@${document.offsetAt(range.start)}`;
    },
    marked: (...labels: string[]) =>
      fixture.marks
        .filter(({ label }) => labels.includes(label))
        .map(({ file, start, end }) => `${file} «${fixture.files.get(file)?.slice(start, end)}»@${start}`)
        .toSorted(),
    /** Applies an edit as unsaved changes. */
    apply({ changes = {}, documentChanges = [] }: WorkspaceEdit) {
      const all = [
        ...Object.entries(changes),
        ...documentChanges.flatMap((change) =>
          'edits' in change ? [[change.textDocument.uri, change.edits] as const] : [],
        ),
      ];
      for (const [uri, edits] of all) {
        editor.type(
          fileOf(uri),
          TextDocument.applyEdits(
            documentOf(fileOf(uri)),
            edits.filter((edit) => 'newText' in edit),
          ),
        );
      }
    },
  };

  const close = async () => {
    running.delete(close);
    await connection.sendRequest('shutdown');
    connection.dispose();
  };
  running.add(close);
  const root = { processId: null, rootUri: pathToFileURL(folder).href, ...options.initialize?.(folder) };
  const { capabilities } = await request<InitializeResult>('initialize', {
    ...root,
    capabilities: options.capabilities ?? RICH_CLIENT,
  });
  notify('initialized', {});
  if (fixture.cursor) editor.type(fixture.cursor.file);
  return { ...editor, capabilities, stop: close };
}

export type Editor = Awaited<ReturnType<typeof startEditor>>;
