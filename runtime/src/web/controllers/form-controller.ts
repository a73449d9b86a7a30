import { DataBinder } from '../../binding/data-binder.js';
import type { Errors, Validator } from '../../binding/errors.js';
import type { PropertyPath, ViewName } from '../../markers.js';
import type { Controller, HandlerResult } from '../handler.js';
import { HttpError, type WebRequest, type WebResponse } from '../http.js';
import { ModelAndView, type Model } from '../model-and-view.js';
import { submittedFields } from './command.js';

const METHODS = ['GET', 'HEAD', 'POST'];
const UNPROCESSABLE_CONTENT = 422;

/** Shows a form, binds and validates what comes back, and shows it again until it is right. */
export class FormController<T extends object = object> implements Controller {
  /** The class of the object that the form's fields are bound to. */
  commandClass?: new (...parameters: never[]) => T;
  /** That object's name in the model, in `bind(…)` and in message codes. */
  commandName = 'command';
  /** Shows the form, at first and with its errors. */
  formView?: ViewName;
  /** Shown after a valid submission, unless `onSubmit` returns another. */
  successView?: ViewName;
  validator?: Validator<T>;
  /** They run after `validator`, in order. */
  validators: Validator<T>[] = [];
  /** Paths, with `*` for any text. When given, no other field is bound. */
  allowedFields?: string[];
  /** Paths, with `*` for any text. Neither they nor anything inside them is bound. */
  disallowedFields: string[] = [];
  /** Each of these that is missing or blank gets the error `required`. */
  requiredFields: PropertyPath<T>[] = [];
  /** Fill a new form from the query. */
  bindOnNewForm = false;

  /** Interface21's name for `commandClass`. */
  set commandClassName(commandClass: new (...parameters: never[]) => T) {
    this.commandClass = commandClass;
  }

  /** Interface21's name for `commandName`. */
  set beanName(commandName: string) {
    this.commandName = commandName;
  }

  async handleRequest(request: WebRequest, response: WebResponse): Promise<ModelAndView | undefined> {
    if (!METHODS.includes(request.method)) {
      response.setHeader('Allow', METHODS.join(', '));
      throw new HttpError(405, 'Method Not Allowed');
    }
    const isSubmission = this.isFormSubmission(request);
    const binder = await this.#createBinder(request, isSubmission);
    const { errors } = binder;
    if (!isSubmission) {
      if (this.bindOnNewForm && binder.target) binder.bind(request.query);
      return this.#showForm(request, binder);
    }
    binder.bind(submittedFields(request));
    await binder.validate(...(this.validator ? [this.validator] : []), ...this.validators);
    if (binder.target && !errors.hasErrors()) {
      const result = await this.onSubmit(binder.target, errors, request, response);
      if (result) return result;
      if (response.headersSent) return undefined;
      if (!errors.hasErrors()) return new ModelAndView(this.#required('successView'), this.#modelOf(binder));
    }
    return this.#showForm(request, binder, UNPROCESSABLE_CONTENT);
  }

  protected isFormSubmission(request: WebRequest): boolean {
    return request.method === 'POST';
  }

  /** The object to edit, fetched for every request. Without one, a new `commandClass` is used. */
  protected formBackingObject(_request: WebRequest): T | undefined | Promise<T | undefined> {
    return undefined;
  }

  /** The place to register editors. */
  protected initBinder(_binder: DataBinder<T>, _request: WebRequest): void {}

  /** What else the form view needs, such as the choices of a list. */
  protected referenceData(_request: WebRequest, _command: T | undefined): Model | Promise<Model> {
    return {};
  }

  /** Acts on a valid submission. If it returns nothing, `successView` follows, or the form if it added errors. */
  protected onSubmit(_command: T, _errors: Errors<T>, _request: WebRequest, _response: WebResponse): HandlerResult {}

  #required<Name extends 'commandClass' | 'formView' | 'successView'>(
    name: Name,
  ): NonNullable<FormController<T>[Name]> {
    const value: FormController<T>[Name] = this[name];
    if (value === undefined) throw new TypeError(`${this.constructor.name} needs a '${name}'`);
    return value;
  }

  async #createBinder(request: WebRequest, isSubmission: boolean): Promise<DataBinder<T>> {
    const target = (await this.formBackingObject(request)) ?? this.#newCommand(request, isSubmission);
    const binder = new DataBinder<T>(target, request.context.types, {
      objectName: this.commandName,
      allowedFields: this.allowedFields,
      disallowedFields: this.disallowedFields,
      requiredFields: isSubmission ? this.requiredFields : [],
    });
    this.initBinder(binder, request);
    return binder;
  }

  /** A class that takes arguments is left for the binder to construct from the submitted fields. */
  #newCommand({ context: { types } }: WebRequest, isSubmission: boolean): T | (new (...parameters: never[]) => T) {
    const commandClass = this.#required('commandClass');
    const type = types.byClass(commandClass);
    const parameters = (type && types.byName(type.name)?.parameters) ?? [];
    const needsFields = parameters.some(({ optional }) => isSubmission || !optional);
    return needsFields ? commandClass : new commandClass();
  }

  #modelOf({ target, errors }: DataBinder<T>): Model {
    return { [this.commandName]: target, errors };
  }

  async #showForm(request: WebRequest, binder: DataBinder<T>, status?: number): Promise<ModelAndView> {
    const model = { ...(await this.referenceData(request, binder.target)), ...this.#modelOf(binder) };
    return new ModelAndView(this.#required('formView'), model, status);
  }
}

/** Spring's name for `FormController`. */
export class SimpleFormController<T extends object = object> extends FormController<T> {}
