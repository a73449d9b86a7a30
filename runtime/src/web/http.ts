/** Requests and responses. Node's own are described by shape, so that these declarations need no `@types/node`. */
import type { ApplicationContext } from '../context/application-context.js';

export type HttpHeaders = Readonly<Record<string, string | string[] | undefined>>;

/** An `IncomingMessage`, or Express's request. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: HttpHeaders;
  readonly readableEnded: boolean;
  /** What earlier middleware parsed. */
  readonly body?: unknown;
  /** Where Express mounted the dispatcher. */
  readonly baseUrl?: string;
  on(event: 'data', listener: (chunk: Uint8Array) => void): unknown;
  on(event: 'end' | 'close', listener: () => void): unknown;
}

/** A `ServerResponse`, or Express's response. */
export interface WebResponse {
  statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  setHeader(name: string, value: string | number | readonly string[]): unknown;
  appendHeader(name: string, value: string | readonly string[]): unknown;
  removeHeader(name: string): void;
  write(chunk: string | Uint8Array): boolean;
  end(chunk?: string | Uint8Array): unknown;
  destroy(): unknown;
}

/** What is known of a request before its body is read. */
export interface RequestHead {
  readonly method: string;
  /** Decoded, without the query and without `basePath`. */
  readonly path: string;
  /** Where the dispatcher is mounted. Empty at the root. */
  readonly basePath: string;
  readonly query: URLSearchParams;
  readonly headers: HttpHeaders;
  readonly context: ApplicationContext;
  /** For what middleware added, such as a session. */
  readonly raw: NodeRequest;
}

export interface WebRequest extends RequestHead {
  /** The query's fields, then the form's. */
  readonly parameters: URLSearchParams;
  /** A form as `URLSearchParams`, parsed JSON, or what middleware parsed. Any other body is left unread in `raw`. */
  readonly body: unknown;
  readonly locale: Intl.Locale;
}

/** Thrown anywhere in a request, it becomes the response. The visitor sees the message of a status below 500. */
export class HttpError extends Error {
  override readonly name = 'HttpError';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function headerOf({ headers }: Pick<NodeRequest, 'headers'>, name: string): string | undefined {
  const value = headers[name];
  return Array.isArray(value) ? value.join(', ') : value;
}

/** A path with one leading `/` starts where the dispatcher is mounted. */
export const linkTo = ({ basePath }: RequestHead, url: string): string =>
  /^\/(?!\/)/.test(url) ? basePath + url : url;

export function sendText(response: WebResponse, contentType: string, text: string): void {
  const bytes = new TextEncoder().encode(text);
  response.setHeader('Content-Type', contentType);
  response.setHeader('Content-Length', bytes.length);
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.end(bytes);
}
