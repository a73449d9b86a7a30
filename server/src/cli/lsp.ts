import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { lifeCycleStrategy } from '../lsp/life-cycle.js';
import { serve } from '../lsp/server.js';
import { nodeHost } from '../workspace/node-host.js';
import { tuneForServing } from './engine.js';
import { createService } from './session.js';
import { parseCommandLine, UsageError } from './usage.js';

export function lsp(args: readonly string[]): undefined {
  const { values } = parseCommandLine(args, {
    stdio: { type: 'boolean' },
    'node-ipc': { type: 'boolean' },
    clientProcessId: { type: 'string' },
  });
  if (!values.stdio && !values['node-ipc']) throw new UsageError('lsp needs --stdio.');
  tuneForServing();
  // The library reads the same flags, and picks the transport by them.
  serve(createConnection(ProposedFeatures.all, { messageStrategy: lifeCycleStrategy() }), createService(nodeHost));
}
