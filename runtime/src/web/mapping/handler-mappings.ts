import type { ApplicationContext } from '../../context/application-context.js';
import type { BeanName } from '../../markers.js';
import {
  having,
  type Controller,
  type HandlerExecutionChain,
  type HandlerInterceptor,
  type HandlerMapping,
} from '../handler.js';
import type { RequestHead } from '../http.js';
import { lookUpPath } from './url-patterns.js';

const isController = having<Controller>('handleRequest');

export abstract class AbstractHandlerMapping implements HandlerMapping {
  /** Mappings with a lower order are asked first. */
  order = Infinity;
  /** They surround every controller that this mapping finds. */
  interceptors: HandlerInterceptor[] = [];
  /** Takes the requests that match nothing. */
  defaultHandler?: Controller;
  #context?: ApplicationContext;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  getHandler(request: RequestHead): HandlerExecutionChain | undefined {
    const context = this.#context ?? request.context;
    const found = lookUpPath(this.entries(context), request.path) ?? this.defaultHandler;
    if (found === undefined) return undefined;
    // Fetched for each request, so that a prototype controller is a new one each time.
    const handler = typeof found === 'string' ? context.getBean<string>(found) : found;
    if (!isController(handler)) throw new TypeError(`The bean mapped to ${request.path} has no handleRequest method`);
    return { handler, interceptors: this.interceptors };
  }

  /** URL patterns, each with its controller or that bean's name. */
  protected abstract entries(context: ApplicationContext): Iterable<readonly [string, Controller | string]>;
}

/** Maps URLs to controller beans. */
export class UrlHandlerMapping extends AbstractHandlerMapping {
  /** From URL patterns to the names of controller beans. `*` alone is the default. */
  mappings: Record<string, BeanName<Controller>> = {};
  /** As `mappings`, with references to the controllers as well as names. */
  urlMap: Record<string, Controller | BeanName<Controller>> = {};

  protected entries(): [string, Controller | string][] {
    return [...Object.entries(this.mappings), ...Object.entries(this.urlMap)];
  }
}

/** Spring's name for `UrlHandlerMapping`. */
export class SimpleUrlHandlerMapping extends UrlHandlerMapping {}

/** Maps each URL to the bean that has it as a name. The dispatcher uses one if the context has no mapping. */
export class BeanNameUrlHandlerMapping extends AbstractHandlerMapping {
  #entries?: [string, string][];

  protected entries(context: ApplicationContext): [string, string][] {
    return (this.#entries ??= context
      .getBeanNames()
      .flatMap((name) => [name, ...context.getAliases(name)])
      .filter((name) => name.startsWith('/'))
      .map((name) => [name, name]));
  }
}
