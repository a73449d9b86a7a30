import type { ViewName } from '../markers.js';
import type { WebRequest, WebResponse } from './http.js';

export type Model = Record<string, unknown>;

export interface View {
  render(model: Model, request: WebRequest, response: WebResponse): void | Promise<void>;
}

/** A bean with this method serves view names. Resolvers are asked by ascending `order`, until one has a view. */
export interface ViewResolver {
  readonly order?: number;
  resolveViewName(name: string, locale: Intl.Locale): View | undefined | Promise<View | undefined>;
}

/** What a controller wants shown. */
export class ModelAndView {
  readonly model: Model;
  /** Rendered instead of the view of that name. */
  view?: View;

  /** `redirect:<url>` and `forward:<path>` need no view. */
  constructor(
    public viewName: ViewName,
    model: Readonly<Model> = {},
    public status?: number,
  ) {
    this.model = { ...model };
  }

  /** For a view that has no name. */
  static of(view: View, model?: Readonly<Model>, status?: number): ModelAndView {
    const unnamed: string = view.constructor.name;
    return Object.assign(new ModelAndView(unnamed, model, status), { view });
  }

  addObject(name: string, value: unknown): this {
    this.model[name] = value;
    return this;
  }
}
