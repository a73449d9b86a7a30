import type {
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { Logger } from 'pino';
import type { NoteStore } from './NoteStore.js';

type Http = FastifyInstance<RawServerDefault, RawRequestDefaultExpression, RawReplyDefaultExpression, Logger>;

const NEW_NOTE = {
  type: 'object',
  required: ['text'],
  properties: { text: { type: 'string', minLength: 1, maxLength: 500 } },
};

export function addRoutes(http: Http, notes: NoteStore): void {
  http.get('/notes', () => notes.all());
  http.post<{ Body: { text: string } }>('/notes', { schema: { body: NEW_NOTE } }, async (request, reply) =>
    reply.code(201).send(await notes.add(request.body.text)),
  );
}
