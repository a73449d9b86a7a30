import { peek } from '../beans/access.js';
import { entriesOf, type PropertyValues } from '../beans/bean-wrapper.js';
import { Converter } from '../beans/conversion.js';
import type { Class, ObjectType, TypeDescriptions } from '../beans/descriptions.js';
import { DEFAULT_GROWTH_LIMIT, Growth } from '../beans/growth.js';
import { originOf, resolvePath, tryResolvePath, type Origin } from '../beans/steps.js';
import { isClass, typeOfTarget } from '../beans/types.js';
import type { Editor } from '../editors/editor.js';
import type { PropertyPath } from '../markers.js';
import { Errors, fieldCodes, isAtOrBelow, type FieldError, type ObjectError, type Validator } from './errors.js';
import { fieldFilter, type FieldRules } from './field-rules.js';
import { isBlank, readFields, withParameters, type Field } from './fields.js';
import { fieldKeys } from './messages.js';
import { construct, populate, type Population } from './populate.js';

export interface DataBinderOptions<T = unknown> extends FieldRules {
  /** The object's name in message codes. The default is `target`. */
  readonly objectName?: string | undefined;
  /** Each of these that is missing or blank gets the error `required`. */
  readonly requiredFields?: readonly PropertyPath<T>[] | undefined;
  /** False gives an error for input that names no writable property. The default is to ignore it. */
  readonly ignoreUnknownFields?: boolean | undefined;
  /** The size up to which a collection grows. The default is 256. */
  readonly autoGrowLimit?: number | undefined;
  /** The fields of an array or set replace all its elements, and may skip no index. A `Binder` always does this. */
  readonly replaceLists?: boolean | undefined;
}

/** Binds untrusted input onto one object, and collects what fails instead of throwing. */
export class DataBinder<T extends object = object> {
  readonly errors: Errors<T>;
  /** The fields that the allowed and disallowed patterns kept out. */
  readonly suppressedFields: string[] = [];
  #target: T | undefined;
  readonly #class: Class<T> | undefined;
  readonly #type: ObjectType;
  readonly #types: TypeDescriptions;
  readonly #converter: Converter;
  readonly #recorded: ObjectError[] = [];
  readonly #sent = new Map<string, unknown>();
  readonly #failed = new Set<string>();

  /** Given a class, it creates the object, passing the fields that are named like the constructor's parameters. */
  constructor(
    target: T | Class<T>,
    types: TypeDescriptions,
    private readonly options: DataBinderOptions<T> = {},
  ) {
    if (isClass(target)) this.#class = target;
    else this.#target = target;
    this.#type = typeOfTarget(types, target);
    this.#types = withParameters(types);
    this.#converter = new Converter(types);
    const subject = {
      objectName: options.objectName ?? 'target',
      locate: (path: string): Origin => resolvePath(this.#types, this.#type, path).last,
      valueAt: (path: string): unknown => this.#valueAt(path),
      textAt: (path: string): string => this.#textAt(path),
    };
    this.errors = new Errors<T>(subject, this.#recorded);
  }

  /** `undefined` when a class was given and no object could be created of it yet. */
  get target(): T | undefined {
    return this.#target;
  }

  /** For every value of a class, or of a type by its name, such as `'number'` or `'Pet[]'`. */
  registerCustomEditor<V>(type: Class<V> | string, editor: Editor<V>): void {
    this.#converter.registerForType(type, editor);
  }

  /** For one path. Without its indices, as in `pets.born`, it stands for every element. */
  registerPathEditor(path: string, editor: Editor<unknown>): void {
    this.#converter.registerForPath(tryResolvePath(this.#types, this.#type, path)?.last.path ?? path, editor);
  }

  /** Takes `URLSearchParams`, a map or record from paths to values, or parsed JSON. */
  bind(input: PropertyValues): Errors<T> {
    const { fields, unknown } = readFields(this.#types, this.#type, entriesOf(input));
    for (const name of unknown) this.#reportUnknown(name);
    const isPermitted = fieldFilter(this.options);
    const permitted: Field[] = [];
    for (const field of fields) {
      if (isPermitted(field)) permitted.push(field);
      else this.suppressedFields.push(field.last.path);
    }
    for (const { last, value } of permitted) this.#sent.set(last.path, value);
    const present = this.#withoutMissing(permitted);
    const run = this.#population();
    if (this.#target) populate(run, this.#target, present);
    else {
      const created = construct(run, originOf(this.#type), present);
      if (this.#class && created instanceof this.#class) this.#target = created;
    }
    return this.errors;
  }

  /** Runs the validators in order, if there is an object. */
  async validate(...validators: readonly Validator<T>[]): Promise<Errors<T>> {
    const target = this.#target;
    if (target) for (const validator of validators) await validator.validate(target, this.errors);
    return this.errors;
  }

  #withoutMissing(fields: readonly Field[]): Field[] {
    const missing = (this.options.requiredFields ?? [])
      .map((path) => resolvePath(this.#types, this.#type, path).last)
      .filter(({ path }) => !fields.some(({ last, value }) => isAtOrBelow(last.path, path) && !isBlank(value)));
    for (const place of missing) this.#reportMissing(place);
    return fields.filter(({ last }) => !missing.some(({ path }) => isAtOrBelow(last.path, path)));
  }

  #population(): Population {
    return {
      types: this.#types,
      converter: this.#converter,
      replacesLists: this.options.replaceLists ?? false,
      growth: new Growth(this.#types, this.options.autoGrowLimit ?? DEFAULT_GROWTH_LIMIT),
      fail: (place, error) => this.#report(place, error.code, error.reason),
      miss: (place) => this.#reportMissing(place),
      skip: (field) => this.#reportUnknown(field.last.path),
      hasFailed: ({ path }) => [...this.#failed].some((failed) => isAtOrBelow(failed, path)),
    };
  }

  #reportUnknown(name: string): void {
    if (this.options.ignoreUnknownFields ?? true) return;
    this.errors.reject('unknownField', [name], `'${name}' is not a writable property`);
  }

  #reportMissing(place: Origin): void {
    this.#report(place, 'required', 'a value is required');
  }

  #report(place: Origin, code: string, defaultMessage: string): void {
    if (place.path === '') return this.errors.reject(code, [], defaultMessage);
    const { objectName } = this.errors;
    const rejectedValue = this.#sent.get(place.path) ?? '';
    const label = { codes: fieldKeys(objectName, place), defaultMessage: place.path };
    const error: FieldError = {
      code,
      codes: fieldCodes(code, objectName, place),
      args: [label, sentText(rejectedValue)],
      defaultMessage,
      field: place.path,
      rejectedValue,
      bindingFailure: true,
    };
    this.#failed.add(place.path);
    this.#recorded.push(error);
  }

  /** What was sent stands in where it was refused, or where the object that should hold it was never created. */
  #boundValue(path: string): { readonly value: unknown } | undefined {
    if (this.#failed.has(path)) return undefined;
    const { parents, last } = resolvePath(this.#types, this.#type, path);
    const isStranded = [...this.#failed].some((failed) => this.#sharesConstructor(parents, failed));
    const value = peek(this.#target, [...parents, last]);
    return this.#sent.has(path) && (value === undefined || isStranded) ? undefined : { value };
  }

  #sharesConstructor(parents: readonly Origin[], failed: string): boolean {
    return parents.some(
      ({ type, path }) =>
        type.kind === 'object' && this.#types.byName(type.name)?.parameters && isAtOrBelow(failed, path),
    );
  }

  #valueAt(path: string): unknown {
    const bound = this.#boundValue(path);
    return bound ? bound.value : this.#sent.get(path);
  }

  #textAt(path: string): string {
    const bound = this.#boundValue(path);
    const { last } = resolvePath(this.#types, this.#type, path);
    return bound ? this.#converter.toText(last, bound.value) : sentText(this.#sent.get(path));
  }
}

function sentText(value: unknown): string {
  const texts: unknown[] = Array.isArray(value) ? value : [value];
  return texts.filter((text) => typeof text === 'string').join(', ');
}
