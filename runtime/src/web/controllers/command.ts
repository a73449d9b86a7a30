/** The object that a request's fields are bound to. */
import type { TypeDescriptions, ValueType } from '../../beans/descriptions.js';
import { descriptionOf, typeName } from '../../beans/types.js';
import { DataBinder } from '../../binding/data-binder.js';
import { BindError } from '../../binding/errors.js';
import { isPlainObject } from '../../binding/fields.js';
import { headerOf, HttpError, type WebRequest } from '../http.js';
import { fieldsOf } from '../request.js';

export function submittedFields(request: WebRequest): [string, unknown][] {
  const { query, body } = request;
  if (body === undefined && headerOf(request, 'content-type') !== undefined) {
    throw new HttpError(415, 'A form must be sent as application/x-www-form-urlencoded or application/json');
  }
  if (body !== undefined && !(body instanceof URLSearchParams) && !isPlainObject(body)) {
    throw new HttpError(400, 'The body must be an object');
  }
  return fieldsOf(query, body);
}

/** For a handler method, which has no form to show errors in: a field that cannot be bound is a bad request. */
export function bindCommand(request: WebRequest, type: ValueType): object {
  const { types } = request.context;
  const description = descriptionOf(types, type);
  if (type.kind !== 'object' || !description || description.abstract) {
    throw new TypeError(`A handler's third parameter is its command, and binding cannot create a ${typeName(type)}`);
  }
  // An interface has no class by which the binder could find its description.
  const asCommand: TypeDescriptions = { byName: (name) => types.byName(name), byClass: () => type };
  const binder = new DataBinder<object>(description.class ?? {}, asCommand, { objectName: 'command' });
  const errors = binder.bind(submittedFields(request));
  if (errors.hasErrors() || !binder.target) throw new HttpError(400, new BindError(errors).message);
  return binder.target;
}
