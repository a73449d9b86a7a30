import { typeName } from '../beans/types.js';
import { joinPaths, type Origin } from '../beans/steps.js';
import type { MessageCode, PropertyPath } from '../markers.js';
import { fieldKeys, type Resolvable } from './messages.js';

export interface ObjectError extends Resolvable {
  readonly code: string;
  /** Absent for an error of the whole object. */
  readonly field?: string;
}

export interface FieldError extends ObjectError {
  readonly field: string;
  /** What the visitor sent if it could not be bound, else the property's value. */
  readonly rejectedValue: unknown;
  /** False when a validator rejected the value. */
  readonly bindingFailure: boolean;
}

/** Checks an object after binding. Any object of this shape is a validator. */
export interface Validator<T = unknown> {
  validate(target: T, errors: Errors<T>): void | Promise<void>;
}

/** What `Errors` needs to know of the object that they are about. */
export interface ErrorSubject {
  readonly objectName: string;
  /** Throws a `PropertyError` for an unknown path. */
  locate(path: string): Origin;
  valueAt(path: string): unknown;
  textAt(path: string): string;
}

const isFieldError = (error: ObjectError): error is FieldError => error.field !== undefined;

export const isAtOrBelow = (path: string, ancestor: string): boolean =>
  path === ancestor || path.startsWith(`${ancestor}.`) || path.startsWith(`${ancestor}[`);

export function fieldCodes(code: string, objectName: string, field: Origin): string[] {
  return [...[...fieldKeys(objectName, field), typeName(field.type)].map((key) => `${code}.${key}`), code];
}

/** What binding and validation found wrong with one object. */
export class Errors<T = unknown> {
  /** A `DataBinder` makes them. */
  constructor(
    private readonly subject: ErrorSubject,
    private readonly recorded: ObjectError[],
    private readonly nestedPath: string = '',
  ) {}

  get objectName(): string {
    return this.subject.objectName;
  }

  get allErrors(): readonly ObjectError[] {
    return this.recorded;
  }

  get globalErrors(): ObjectError[] {
    return this.recorded.filter((error) => !isFieldError(error));
  }

  get fieldErrors(): FieldError[] {
    return this.recorded.filter(isFieldError);
  }

  hasErrors(): boolean {
    return this.recorded.length > 0;
  }

  /** Whether the field, or anything inside it, has an error. */
  hasFieldErrors(field: PropertyPath<T>): boolean {
    const { path } = this.#locate(field);
    return this.fieldErrors.some((error) => isAtOrBelow(error.field, path));
  }

  getFieldErrors(field: PropertyPath<T>): FieldError[] {
    const { path } = this.#locate(field);
    return this.fieldErrors.filter((error) => error.field === path);
  }

  /** The rejected value if binding failed, else the property's. */
  getFieldValue(field: PropertyPath<T>): unknown {
    return this.subject.valueAt(this.#locate(field).path);
  }

  /** What a form shows in the field: the rejected text, or the value as its editor writes it. */
  getFieldText(field: PropertyPath<T>): string {
    return this.subject.textAt(this.#locate(field).path);
  }

  /** Records an error of the whole object. */
  reject(code: MessageCode, args: readonly unknown[] = [], defaultMessage?: string): void {
    this.recorded.push({ code, codes: [`${code}.${this.objectName}`, code], args, defaultMessage });
  }

  rejectValue(field: PropertyPath<T>, code: MessageCode, args: readonly unknown[] = [], defaultMessage?: string): void {
    const place = this.#locate(field);
    const error: FieldError = {
      code,
      codes: fieldCodes(code, this.objectName, place),
      args,
      defaultMessage,
      field: place.path,
      rejectedValue: this.subject.valueAt(place.path),
      bindingFailure: false,
    };
    this.recorded.push(error);
  }

  /** The same errors with paths that start at a property, for handing to that property's own validator. */
  nested<Part>(field: PropertyPath<T>): Errors<Part> {
    return new Errors<Part>(this.subject, this.recorded, this.#locate(field).path);
  }

  #locate(field: string): Origin {
    return this.subject.locate(joinPaths(this.nestedPath, field));
  }
}

/** Binding failed where there is no form to show the errors in. */
export class BindError extends Error {
  override readonly name = 'BindError';

  constructor(
    readonly errors: Errors,
    subject: string = errors.objectName,
  ) {
    const lines = errors.allErrors.map(
      ({ field, code, defaultMessage }) => `  ${joinPaths(errors.objectName, field ?? '')}: ${defaultMessage ?? code}`,
    );
    super([`Cannot bind '${subject}':`, ...lines].join('\n'));
  }
}
