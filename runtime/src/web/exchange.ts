/** One request's way through interceptors, controller and view. */
import type { HandlerExecutionChain, HandlerInterceptor } from './handler.js';
import { HttpError, sendText, type RequestHead, type WebRequest, type WebResponse } from './http.js';
import { ModelAndView, type View } from './model-and-view.js';
import { parametersOf, readAddress } from './request.js';
import type { Strategies } from './strategies.js';
import { RedirectView } from './views/redirect-view.js';

const REDIRECT = 'redirect:';
const FORWARD = 'forward:';
const MAX_FORWARDS = 10;

export interface Exchange {
  readonly strategies: Strategies;
  readonly request: WebRequest;
  readonly response: WebResponse;
  readonly forwards: number;
  readonly report: (error: unknown) => void;
}

export function findChain({ mappings }: Strategies, head: RequestHead): HandlerExecutionChain | undefined {
  for (const mapping of mappings) {
    const chain = mapping.getHandler(head);
    if (chain) return chain;
  }
  return undefined;
}

export const isVisitorsFault = (error: unknown): error is HttpError => error instanceof HttpError && error.status < 500;

/** The answer of last resort. It says nothing of an error on our side. */
export function sendError(response: WebResponse, error: unknown): void {
  if (response.writableEnded) return;
  // Half a page must not pass for a whole one.
  if (response.headersSent) return void response.destroy();
  response.statusCode = error instanceof HttpError ? error.status : 500;
  sendText(response, 'text/plain; charset=utf-8', isVisitorsFault(error) ? error.message : 'Internal Server Error');
}

async function resolveView({ strategies, request }: Exchange, name: string): Promise<View> {
  if (name.startsWith(REDIRECT)) return new RedirectView(name.slice(REDIRECT.length));
  for (const resolver of strategies.viewResolvers) {
    const view = await resolver.resolveViewName(name, request.locale);
    if (view) return view;
  }
  throw new Error(`No view resolver has a view named '${name}'`);
}

async function forward(exchange: Exchange, url: string): Promise<void> {
  if (exchange.forwards >= MAX_FORWARDS) throw new Error(`More than ${MAX_FORWARDS} forwards, the last to ${url}`);
  const address = readAddress(url);
  const query = new URLSearchParams([...address.query, ...exchange.request.query]);
  const parameters = parametersOf(query, exchange.request.body);
  const request = { ...exchange.request, path: address.path, query, parameters };
  const chain = findChain(exchange.strategies, request);
  if (!chain) throw new Error(`No controller is mapped to the forward's path ${address.path}`);
  await runChain({ ...exchange, request, forwards: exchange.forwards + 1 }, chain);
}

async function render(exchange: Exchange, { view, viewName, model, status }: ModelAndView): Promise<void> {
  if (status !== undefined) exchange.response.statusCode = status;
  if (!view && viewName.startsWith(FORWARD)) return forward(exchange, viewName.slice(FORWARD.length));
  await (view ?? (await resolveView(exchange, viewName))).render(model, exchange.request, exchange.response);
}

/** Shows the page that an exception resolver has for the error, or throws it again. */
export async function renderError(exchange: Exchange, error: unknown): Promise<void> {
  const { strategies, request, response } = exchange;
  for (const resolver of response.headersSent ? [] : strategies.exceptionResolvers) {
    const page = resolver.resolveException(request, response, error);
    if (!page) continue;
    if (!isVisitorsFault(error) && (page.status ?? 500) >= 500) exchange.report(error);
    response.statusCode = error instanceof HttpError ? error.status : 500;
    return render(exchange, page);
  }
  throw error;
}

export async function runChain(exchange: Exchange, { handler, interceptors }: HandlerExecutionChain): Promise<void> {
  const { request, response } = exchange;
  const entered: HandlerInterceptor[] = [];
  let failure: unknown;
  try {
    for (const interceptor of interceptors) {
      if ((await interceptor.preHandle?.(request, response, handler)) === false) return;
      entered.unshift(interceptor);
    }
    const result: unknown = await handler.handleRequest(request, response);
    const page = result instanceof ModelAndView ? result : undefined;
    if (!page && result !== undefined && !response.headersSent) {
      throw new TypeError(`The handler of ${request.path} returned something other than a ModelAndView`);
    }
    for (const interceptor of entered) await interceptor.postHandle?.(request, response, page);
    if (page) await render(exchange, page);
  } catch (error) {
    failure = error;
    throw error;
  } finally {
    for (const interceptor of entered) {
      try {
        await interceptor.afterCompletion?.(request, response, failure);
      } catch (error) {
        exchange.report(error);
      }
    }
  }
}
