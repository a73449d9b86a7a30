import type { ApplicationContext } from '../context/application-context.js';
import { findChain, isVisitorsFault, renderError, runChain, sendError, type Exchange } from './exchange.js';
import { HttpError, type NodeRequest, type WebResponse } from './http.js';
import { parametersOf, readBody, readHead } from './request.js';
import { findStrategies } from './strategies.js';

export interface DispatcherOptions {
  /** A larger form or JSON body gets 413. The default is 1 MiB. */
  readonly maxBodyBytes?: number;
  /** So does a body with more fields. The default is 1,000. */
  readonly maxFields?: number;
  /** Hears each error that is not the visitor's fault. The default prints it with `console.error`. */
  readonly onError?: (error: unknown, request: NodeRequest) => void;
}

/** A `node:http` request listener and Express middleware. With `next`, a URL that nothing maps is passed on. */
export type Dispatcher = (request: NodeRequest, response: WebResponse, next?: () => void) => void;

function printError(error: unknown, { method, url }: NodeRequest): void {
  console.error('%s %s failed:', method, url, error);
}

/** Serves a started context with the handler mappings, view resolvers and other web beans of it and its parents. */
export function createDispatcher(context: ApplicationContext, options: DispatcherOptions = {}): Dispatcher {
  const { maxBodyBytes = 1 << 20, maxFields = 1000, onError = printError } = options;
  const strategies = findStrategies(context);

  async function dispatch(raw: NodeRequest, response: WebResponse, next: (() => void) | undefined): Promise<void> {
    const head = readHead(raw, context);
    const chain = findChain(strategies, head);
    if (!chain && next) return next();
    const body = chain && (await readBody(raw, { maxBodyBytes, maxFields }));
    const locale = strategies.localeResolver.resolveLocale(head, response);
    const request = { ...head, body, locale, parameters: parametersOf(head.query, body) };
    const exchange: Exchange = { strategies, request, response, forwards: 0, report: (error) => onError(error, raw) };
    try {
      if (!chain) throw new HttpError(404, 'Not Found');
      await runChain(exchange, chain);
    } catch (error) {
      await renderError(exchange, error);
    }
    if (!response.headersSent) response.end();
  }

  return (request, response, next) => {
    dispatch(request, response, next).catch((error: unknown) => {
      sendError(response, error);
      if (!isVisitorsFault(error)) onError(error, request);
    });
  };
}
