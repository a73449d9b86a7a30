/** The functions that every template can call. */
import { DataBinder } from '../../binding/data-binder.js';
import { Errors } from '../../binding/errors.js';
import { resolveMessage } from '../../binding/messages.js';
import { linkTo, type WebRequest } from '../http.js';
import type { Model } from '../model-and-view.js';

/** One field of a form, as `bind('user.address.postcode')` gives it. With `bind('user')`, the form as a whole. */
export interface BindStatus {
  /** The input's `name`: the path without the command's name. */
  readonly name: string;
  /** The rejected text, or the value as its editor writes it. */
  readonly value: string;
  /** The value itself, for checkboxes and lists. */
  readonly actualValue: unknown;
  readonly error: boolean;
  readonly errorCodes: readonly string[];
  readonly errorMessages: readonly string[];
  /** The first of them, or the empty text. */
  readonly errorMessage: string;
}

export interface TemplateHelpers {
  readonly bind: (path: string) => BindStatus;
  readonly message: (code: string, ...args: unknown[]) => string;
  /** Puts the path at which the dispatcher is mounted before a leading `/`. */
  readonly link: (url: string) => string;
  /** Such as `en-GB`. */
  readonly locale: string;
}

function errorsOf(name: string, model: Model, { context }: WebRequest): Errors {
  for (const value of Object.values(model)) if (value instanceof Errors && value.objectName === name) return value;
  const command = Object.hasOwn(model, name) ? model[name] : undefined;
  if (typeof command !== 'object' || command === null) throw new TypeError(`bind: the model has no object '${name}'`);
  return new DataBinder(command, context.types, { objectName: name }).errors;
}

function bindStatus(path: string, model: Model, request: WebRequest): BindStatus {
  const dot = path.search(/\.|$/);
  const [commandName, name] = [path.slice(0, dot), path.slice(dot + 1)];
  const errors = errorsOf(commandName, model, request);
  const own = name === '' ? errors.globalErrors : errors.getFieldErrors(name);
  const errorMessages = own.map((error) => resolveMessage(error, request.context, request.locale));
  return {
    name,
    value: name === '' ? '' : errors.getFieldText(name),
    actualValue: name === '' ? model[commandName] : errors.getFieldValue(name),
    error: own.length > 0,
    errorCodes: own.map(({ code }) => code),
    errorMessages,
    errorMessage: errorMessages[0] ?? '',
  };
}

export function templateHelpers(model: Model, request: WebRequest): TemplateHelpers {
  return {
    bind: (path) => bindStatus(path, model, request),
    message: (code, ...args) => request.context.getMessage(code, args, request.locale),
    link: (url) => linkTo(request, url),
    locale: request.locale.baseName,
  };
}
