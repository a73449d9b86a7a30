/** Keeps messages that come before `initialize` or after `shutdown` from their handlers, as the protocol demands. */
import { ErrorCodes, Message, ResponseError } from 'vscode-languageserver/node';
import type { Connection, MessageStrategy, RequestMessage } from 'vscode-languageserver/node';

type Stage = 'new' | 'running' | 'shut down';

/** A strategy cannot answer, so it turns the request into this one, whose handler does. */
const REFUSAL = 'beanlens/refusal';

export function lifeCycleStrategy(): MessageStrategy {
  let stage: Stage = 'new';
  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && stage !== 'running' && message.method !== 'exit') return;
      if (!Message.isRequest(message)) return next(message);
      const { method } = message;
      if (stage !== (method === 'initialize' ? 'new' : 'running')) {
        const refused: RequestMessage = { ...message, method: REFUSAL, params: { stage } };
        return next(refused);
      }
      stage = method === 'shutdown' ? 'shut down' : 'running';
      return next(message);
    },
  };
}

export function serveRefusals(connection: Connection): void {
  connection.onRequest(REFUSAL, ({ stage }: { readonly stage: Stage }) =>
    stage === 'new'
      ? new ResponseError(ErrorCodes.ServerNotInitialized, "The server has not had 'initialize' yet.")
      : new ResponseError(ErrorCodes.InvalidRequest, `The server is already ${stage}.`),
  );
}
