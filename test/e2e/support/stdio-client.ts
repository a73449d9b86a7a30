import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection, PublishDiagnosticsNotification, type Diagnostic } from 'vscode-languageserver/node';

/** Opens `beans.xml` of `folder` in `<command> lsp --stdio`, and gives the first problems that it publishes. */
export async function problemsOverLsp(command: string, folder: string): Promise<Diagnostic[]> {
  const server = spawn(command, ['lsp', '--stdio'], { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const published = new Promise<Diagnostic[]>((resolve, reject) => {
    connection.onNotification(PublishDiagnosticsNotification.type, ({ diagnostics }) => {
      if (diagnostics.length > 0) resolve(diagnostics);
    });
    connection.onClose(() => reject(new Error('The server ended before it published a problem.')));
  });
  connection.listen();

  const file = path.join(folder, 'beans.xml');
  const textDocument = {
    uri: pathToFileURL(file).href,
    languageId: 'xml',
    version: 1,
    text: readFileSync(file, 'utf8'),
  };
  const rootUri = pathToFileURL(folder).href;
  await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities: {} });
  await connection.sendNotification('initialized', {});
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  const diagnostics = await published;
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  await exited;
  connection.dispose();
  return diagnostics;
}
