import { setFlagsFromString } from 'node:v8';
import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { serve } from '../lsp/server.js';
import { createService } from './session.js';
import { parseCommandLine, UsageError } from './usage.js';

export function lsp(args: readonly string[]): undefined {
  const { values } = parseCommandLine(args, {
    stdio: { type: 'boolean' },
    'node-ipc': { type: 'boolean' },
    clientProcessId: { type: 'string' },
  });
  if (!values.stdio && !values['node-ipc']) throw new UsageError('lsp needs --stdio.');
  // Each edit leaves an analysis behind, and by default V8 lets the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=30');
  // The library reads the same flags, and picks the transport by them.
  serve(createConnection(ProposedFeatures.all), createService());
}
