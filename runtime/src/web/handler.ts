/** The parts that a request passes through. Each is known by its methods and needs no import. */
import type { RequestHead, WebRequest, WebResponse } from './http.js';
import type { ModelAndView } from './model-and-view.js';

/** Nothing means that the handler has written the response itself. */
export type HandlerResult = ModelAndView | undefined | void | Promise<ModelAndView | undefined | void>;

export interface Controller {
  handleRequest(request: WebRequest, response: WebResponse): HandlerResult;
}

export interface HandlerInterceptor {
  /** `false` ends the request here: the interceptor has answered it. */
  preHandle?(request: WebRequest, response: WebResponse, handler: Controller): boolean | void | Promise<boolean | void>;
  /** After the controller and before the view, in reverse order. */
  postHandle?(request: WebRequest, response: WebResponse, modelAndView: ModelAndView | undefined): void | Promise<void>;
  /** At the end, in reverse order, for each interceptor that let the request pass. `error` is what was thrown. */
  afterCompletion?(request: WebRequest, response: WebResponse, error: unknown): void | Promise<void>;
}

export interface HandlerExecutionChain {
  readonly handler: Controller;
  readonly interceptors: readonly HandlerInterceptor[];
}

/** Mappings are asked by ascending `order`, until one has a handler. */
export interface HandlerMapping {
  readonly order?: number;
  getHandler(request: RequestHead): HandlerExecutionChain | undefined;
}

/** Turns what a controller threw into a page. Resolvers are asked by ascending `order`. */
export interface HandlerExceptionResolver {
  readonly order?: number;
  resolveException(request: WebRequest, response: WebResponse, error: unknown): ModelAndView | undefined;
}

/** A guard for the interface that this one method stands for. */
export const having =
  <T>(method: keyof T & string) =>
  (bean: unknown): bean is T =>
    typeof bean === 'object' && bean !== null && typeof Reflect.get(bean, method) === 'function';
