import type { ViewName } from '../markers.js';
import type { HandlerExceptionResolver } from './handler.js';
import { HttpError, type WebRequest, type WebResponse } from './http.js';
import { ModelAndView } from './model-and-view.js';

/** The names of a thrown object's classes, its own first. */
function classNames(error: unknown): string[] {
  const prototype = typeof error === 'object' && error !== null ? Reflect.getPrototypeOf(error) : null;
  return prototype ? [prototype.constructor.name, ...classNames(prototype)] : [];
}

/** Shows a view for an error. Its model has the `exception` and the `status`. */
export class SimpleMappingExceptionResolver implements HandlerExceptionResolver {
  /** Resolvers with a lower order are asked first. */
  order = Infinity;
  /** From the names of error classes to views. The nearest class wins. */
  exceptionMappings: Record<string, ViewName> = {};
  /** For an error that no mapping names. */
  defaultErrorView?: ViewName;
  /** For every error but an `HttpError`, which has its own. */
  defaultStatusCode = 500;

  resolveException(_request: WebRequest, _response: WebResponse, exception: unknown): ModelAndView | undefined {
    const mapped = classNames(exception).find((name) => Object.hasOwn(this.exceptionMappings, name));
    const viewName = mapped === undefined ? this.defaultErrorView : this.exceptionMappings[mapped];
    const status = exception instanceof HttpError ? exception.status : this.defaultStatusCode;
    return viewName === undefined ? undefined : new ModelAndView(viewName, { exception, status }, status);
  }
}
