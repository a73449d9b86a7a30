import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  createMessageConnection,
  ErrorCodes,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { pathOf } from '../../../server/src/lsp/uris.js';
import { COMMAND } from '../../support/check.js';

describe('the protocol', () => {
  it('refuses requests before initialize and after shutdown, and drops notifications', async () => {
    const server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio']);
    const client = createMessageConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    );
    client.listen();
    const textDocument = { uri: 'file:////localhost/no-such-share/beans.xml' };
    const text = '<beans><bean id="a" abstract="true"/></beans>';
    const open = () =>
      client.sendNotification('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId: 'xml', version: 1, text },
      });
    const outline = () => client.sendRequest<object[] | null>('textDocument/documentSymbol', { textDocument });
    const initialize = () => client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    try {
      await open();
      await assert.rejects(outline(), { code: ErrorCodes.ServerNotInitialized });
      await initialize();
      await assert.rejects(initialize(), { code: ErrorCodes.InvalidRequest });
      assert.equal((await outline())?.length ?? 0, 0);
      await open();
      assert.equal((await outline())?.length, 1);
      await client.sendRequest('shutdown');
      await assert.rejects(outline(), { code: ErrorCodes.InvalidRequest });
      const exit = once(server, 'exit');
      await client.sendNotification('exit');
      assert.equal((await exit)[0], 0);
    } finally {
      client.dispose();
      server.kill();
    }
  });

  it('reads a UNC path in each spelling, and passes over a malformed URI', () => {
    const uris = ['file://host/share/a.xml', 'file:////host/share/a.xml', 'file://///host/share/a.xml', 'a b://c'];
    assert.deepEqual(uris.map(pathOf), [...Array(3).fill('//host/share/a.xml'), undefined]);
  });
});
