import type { ObjectDescription, TypeDescriptions } from '../../beans/descriptions.js';
import type { Controller, HandlerResult } from '../handler.js';
import { HttpError, type WebRequest, type WebResponse } from '../http.js';
import { InternalPathMethodNameResolver, type MethodNameResolver } from '../mapping/method-name-resolvers.js';
import { bindCommand } from './command.js';

type HandlerMethod = (request: WebRequest, response: WebResponse, command?: object) => HandlerResult;

const isHandlerMethod = (member: unknown): member is HandlerMethod => typeof member === 'function';

function describe(types: TypeDescriptions, target: object): ObjectDescription | undefined {
  const type = types.byClass(target.constructor);
  return type && types.byName(type.name);
}

/** Handles several kinds of request, each with a method `(request, response, command?)` of a subclass or of the `delegate`. */
export class MultiActionController implements Controller {
  /** Chooses the method for each request. */
  methodNameResolver: MethodNameResolver = new InternalPathMethodNameResolver();
  /** The object that has the handler methods, if it is not this one. */
  delegate?: object;

  handleRequest(request: WebRequest, response: WebResponse): HandlerResult {
    const target = this.delegate ?? this;
    const name = this.methodNameResolver.getHandlerMethodName(request);
    // At run time a private helper looks like a handler, so only the compiler's list can tell them apart.
    const { handlers = [], commands = {} } = describe(request.context.types, target) ?? {};
    const isCallable =
      name !== undefined &&
      name !== 'handleRequest' &&
      (this.methodNameResolver.isConfigured?.(name) || handlers.includes(name));
    if (!isCallable) throw new HttpError(404, 'Not Found');
    const method: unknown = Reflect.get(target, name);
    if (!isHandlerMethod(method)) throw new TypeError(`${target.constructor.name} has no handler method '${name}'`);
    const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
    return command
      ? method.call(target, request, response, bindCommand(request, command))
      : method.call(target, request, response);
  }
}
