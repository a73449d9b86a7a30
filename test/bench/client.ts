/** A language client for a server in a process of its own: ours, or TypeScript's. */
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import type { CompletionItem, CompletionList, Diagnostic } from 'vscode-languageserver/node';

export async function startServer(args: string[], folder: string) {
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ['pipe', 'pipe', 'ignore'] });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const published = new Map<string, Diagnostic[]>();
  const uriOf = (file: string) => pathToFileURL(`${folder}/${file}`).href;
  let version = 1;
  connection.onRequest(
    (_method, params) => (params as { items?: unknown[] } | undefined)?.items?.map(() => null) ?? null,
  );
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }: { uri: string; diagnostics: Diagnostic[] }) => void published.set(uri, diagnostics),
  );
  connection.listen();
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: uriOf(''), capabilities });
  await connection.sendNotification('initialized', {});
  return {
    pid: child.pid ?? -1,
    diagnosticsOf: (file: string) => published.get(uriOf(file)) ?? [],
    /** Opens a file, and gives the position just after the last `anchor` in it. */
    open(file: string, anchor = '') {
      const text = fs.readFileSync(`${folder}/${file}`, 'utf8');
      const languageId = file.endsWith('.ts') ? 'typescript' : 'xml';
      void connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uriOf(file), languageId, version: 1, text },
      });
      return TextDocument.create('', '', 0, text).positionAt(text.lastIndexOf(anchor) + anchor.length);
    },
    change(file: string, change: object) {
      void connection.sendNotification('textDocument/didChange', {
        textDocument: { uri: uriOf(file), version: ++version },
        contentChanges: [change],
      });
    },
    async offers(file: string, position: object, wanted: string) {
      const answer = await connection.sendRequest<CompletionList | CompletionItem[] | null>('textDocument/completion', {
        textDocument: { uri: uriOf(file) },
        position,
      });
      return (Array.isArray(answer) ? answer : (answer?.items ?? [])).some(({ label }) => label === wanted);
    },
    /** What an editor asks after a keystroke, unbidden. */
    decorate(file: string) {
      const textDocument = { uri: uriOf(file) };
      const range = { start: { line: 0, character: 0 }, end: { line: 100, character: 0 } };
      for (const method of ['documentSymbol', 'semanticTokens/full', 'documentLink', 'codeLens', 'inlayHint'])
        connection.sendRequest(`textDocument/${method}`, { textDocument, range }).catch(() => {});
    },
    /** Beanlens answers this only once the whole workspace is checked. */
    settled: () => connection.sendRequest('textDocument/documentLink', { textDocument: { uri: uriOf('nothing.xml') } }),
    stop() {
      connection.dispose();
      child.stdin.end();
      child.kill();
    },
  };
}
