import type { ResourceLoader } from '../../context/application-context.js';
import type { ResourcePath } from '../../markers.js';
import { sendText, type WebRequest, type WebResponse } from '../http.js';
import type { Model } from '../model-and-view.js';
import { AbstractView } from './abstract-view.js';
import { isInside, renderTemplate } from './templates.js';

/** Renders an Eta template. `<%= … %>` escapes what it prints. */
export class InternalResourceView extends AbstractView {
  /** The template file. */
  url?: ResourcePath;
  /** False reads the template anew for each request. */
  cache = true;
  #resources?: ResourceLoader;

  constructor(url?: ResourcePath) {
    super();
    if (url !== undefined) this.url = url;
  }

  setResourceLoader(resources: ResourceLoader): void {
    this.#resources = resources;
  }

  protected async renderMergedOutputModel(model: Model, request: WebRequest, response: WebResponse): Promise<void> {
    if (this.url === undefined) throw new TypeError(`The view '${this.name ?? 'InternalResourceView'}' needs a 'url'`);
    const resources = this.#resources ?? request.context.resources;
    const { webRoot } = resources;
    const file = resources.resolve(this.url);
    // A bean's url comes from a bean file. That of a view made in code may come from the request.
    if (!this.#resources && !isInside(webRoot, file)) throw new Error(`The template ${file} is outside the web root`);
    sendText(response, this.contentType, await renderTemplate({ file, webRoot, cache: this.cache }, model, request));
  }
}
