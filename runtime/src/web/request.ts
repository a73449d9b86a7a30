/** Reads a request's address and body, refusing what is malformed or too large. */
import { isPlainObject } from '../binding/fields.js';
import type { ApplicationContext } from '../context/application-context.js';
import { headerOf, HttpError, type NodeRequest, type RequestHead } from './http.js';

export interface BodyLimits {
  readonly maxBodyBytes: number;
  readonly maxFields: number;
}

const FORM_TYPE = 'application/x-www-form-urlencoded';
const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json$/;

function orBadRequest<T>(problem: string, parse: () => T): T {
  try {
    return parse();
  } catch {
    throw new HttpError(400, problem);
  }
}

export function readAddress(url: string): Pick<RequestHead, 'path' | 'query'> {
  const queryAt = url.search(/\?|$/);
  return {
    path: orBadRequest('The path has a malformed % escape', () => decodeURIComponent(url.slice(0, queryAt))),
    query: new URLSearchParams(url.slice(queryAt)),
  };
}

export function readHead(raw: NodeRequest, context: ApplicationContext): RequestHead {
  const { method = 'GET', url = '/', baseUrl = '', headers } = raw;
  return { ...readAddress(url), method, basePath: baseUrl, headers, context, raw };
}

/** Past the limit the rest is discarded rather than cut off, so that the client gets to read the answer. */
function readBytes(raw: NodeRequest, limit: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => reject(new HttpError(413, `The body is larger than ${limit} bytes`));
    if (Number(headerOf(raw, 'content-length')) > limit) return refuse();
    const chunks: Uint8Array[] = [];
    let size = 0;
    raw.on('data', (chunk) => {
      size += chunk.length;
      if (size > limit) refuse();
      else chunks.push(chunk);
    });
    raw.on('end', () => resolve(Buffer.concat(chunks)));
    raw.on('close', () => reject(new HttpError(400, 'The body ended early')));
  });
}

function parseForm(text: string): URLSearchParams {
  // URLSearchParams would quietly put U+FFFD in the place of a bad escape.
  orBadRequest('The form has a malformed % escape', () => decodeURIComponent(text));
  return new URLSearchParams(`&${text}`);
}

function countValues(json: unknown): number {
  const values = [json];
  for (const value of values) {
    if (typeof value === 'object' && value !== null) for (const part of Object.values(value)) values.push(part);
  }
  return values.length - 1;
}

export async function readBody(raw: NodeRequest, { maxBodyBytes, maxFields }: BodyLimits): Promise<unknown> {
  if (raw.readableEnded) return raw.body;
  const contentType = headerOf(raw, 'content-type')?.toLowerCase() ?? '';
  const mediaType = contentType.split(';', 1)[0]?.trim() ?? '';
  if (mediaType !== FORM_TYPE && !JSON_TYPE.test(mediaType)) return undefined;
  const charset = /;\s*charset="?([^\s";]+)/.exec(contentType)?.[1] ?? 'utf-8';
  if (!/^utf-?8$/.test(charset)) throw new HttpError(415, 'The body must be UTF-8');
  if ((headerOf(raw, 'content-encoding') ?? 'identity') !== 'identity') {
    throw new HttpError(415, 'The body must not be compressed');
  }
  const bytes = await readBytes(raw, maxBodyBytes);
  const text = orBadRequest('The body is not valid UTF-8', () =>
    new TextDecoder('utf-8', { fatal: true }).decode(bytes),
  );
  if (mediaType !== FORM_TYPE && text === '') return undefined;
  const body =
    mediaType === FORM_TYPE
      ? parseForm(text)
      : orBadRequest<unknown>('The body is not valid JSON', () => JSON.parse(text));
  if ((body instanceof URLSearchParams ? body.size : countValues(body)) > maxFields) {
    throw new HttpError(413, `The body has more than ${maxFields} fields`);
  }
  return body;
}

/** The query's fields and the body's, as a `DataBinder` takes them. */
export function fieldsOf(query: URLSearchParams, body: unknown): [string, unknown][] {
  if (body instanceof URLSearchParams) return [...query, ...body];
  return isPlainObject(body) ? [...query, ...Object.entries(body)] : [...query];
}

export function parametersOf(query: URLSearchParams, body: unknown): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const [name, value] of fieldsOf(query, body)) {
    for (const item of [value].flat()) {
      if (typeof item === 'string' || typeof item === 'number' || typeof item === 'boolean') {
        parameters.append(name, String(item));
      }
    }
  }
  return parameters;
}
