import { linkTo, type WebRequest, type WebResponse } from '../http.js';
import type { Model } from '../model-and-view.js';
import { AbstractView } from './abstract-view.js';

const FOUND = 302;
const SEE_OTHER = 303;

function withQuery(url: string, model: Model): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(model)) {
    if (
      typeof value === 'string' ||
      typeof value === 'number' ||
      typeof value === 'bigint' ||
      typeof value === 'boolean'
    ) {
      query.append(name, String(value));
    }
  }
  if (query.size === 0) return url;
  const fragmentAt = url.search(/#|$/);
  const address = url.slice(0, fragmentAt);
  return `${address}${address.includes('?') ? '&' : '?'}${query.toString()}${url.slice(fragmentAt)}`;
}

/** Sends the browser to another address. */
export class RedirectView extends AbstractView {
  /** The default is 302 after GET and HEAD, else 303. */
  statusCode?: number;
  /** Append the model's strings, numbers and booleans as the query. */
  exposeModelAttributes = true;
  /** A leading `/` starts where the dispatcher is mounted. */
  contextRelative = true;

  constructor(public url?: string) {
    super();
  }

  protected renderMergedOutputModel(model: Model, request: WebRequest, response: WebResponse): void {
    if (this.url === undefined) throw new TypeError(`The view '${this.name ?? 'RedirectView'}' needs a 'url'`);
    const url = this.contextRelative ? linkTo(request, this.url) : this.url;
    const location = this.exposeModelAttributes ? withQuery(url, model) : url;
    response.statusCode =
      this.statusCode ?? (request.method === 'GET' || request.method === 'HEAD' ? FOUND : SEE_OTHER);
    response.setHeader('Location', location.replace(/[^!-~]+/g, encodeURI));
    response.end();
  }
}
