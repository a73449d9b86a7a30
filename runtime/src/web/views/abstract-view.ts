import { attributesCsv } from '../../editors/attributes.js';
import type { AttributesCsv } from '../../markers.js';
import type { WebRequest, WebResponse } from '../http.js';
import type { Model, View } from '../model-and-view.js';

/** A view with static attributes. */
export abstract class AbstractView implements View {
  contentType = 'text/html; charset=utf-8';
  /** The view's name, which is its bean's unless it is set. */
  name?: string;
  /** Added to every model. The controller's values win. */
  attributes: Record<string, unknown> = {};
  #listedAttributes: Record<string, string> = {};

  /** More static attributes, as `name={value},other={value}`. */
  set attributesCSV(text: AttributesCsv) {
    this.#listedAttributes = attributesCsv.fromText(text);
  }

  setBeanName(name: string): void {
    this.name ??= name;
  }

  render(model: Model, request: WebRequest, response: WebResponse): void | Promise<void> {
    return this.renderMergedOutputModel({ ...this.attributes, ...this.#listedAttributes, ...model }, request, response);
  }

  protected abstract renderMergedOutputModel(
    model: Model,
    request: WebRequest,
    response: WebResponse,
  ): void | Promise<void>;
}
