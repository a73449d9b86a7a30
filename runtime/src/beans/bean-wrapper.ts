import type { Editor } from '../editors/editor.js';
import type { PropertyPath } from '../markers.js';
import { assertWritable, readHolder, readStep } from './access.js';
import { assign } from './assignment.js';
import { Converter } from './conversion.js';
import type { Class, ObjectType, TypeDescriptions, ValueType } from './descriptions.js';
import { DEFAULT_GROWTH_LIMIT, Growth } from './growth.js';
import { addPropertyListener, type PropertyListener } from './listeners.js';
import { PropertyBatchError, PropertyError } from './property-error.js';
import { canRead, canWrite, resolvePath, tryResolvePath, type ResolvedPath } from './steps.js';
import { typeOfTarget } from './types.js';

export interface BeanWrapperOptions {
  /** Create the objects and elements that a written path lacks. */
  readonly autoGrow?: boolean;
  /** The size up to which a collection grows. The default is 256. */
  readonly autoGrowLimit?: number;
}

export type PropertyValues = Readonly<Record<string, unknown>> | Iterable<readonly [string, unknown]>;

export const entriesOf = (values: PropertyValues): (readonly [string, unknown])[] =>
  Symbol.iterator in values ? [...values] : Object.entries(values);

/** Reads and writes the described properties of an object by path, converting text on the way. */
export class BeanWrapper<T extends object = object> {
  readonly #type: ObjectType;
  readonly #converter: Converter;

  constructor(
    readonly target: T,
    private readonly types: TypeDescriptions,
    private readonly options: BeanWrapperOptions = {},
  ) {
    this.#type = typeOfTarget(types, target);
    this.#converter = new Converter(types);
  }

  getPropertyValue(path: PropertyPath<T>): unknown {
    const { parents, last } = this.#resolve(path);
    return readStep(parents.reduce<object>(readHolder, this.target), last);
  }

  /** The value as its editor writes it. */
  getPropertyText(path: PropertyPath<T>): string {
    return this.#converter.toText(this.#resolve(path).last, this.getPropertyValue(path));
  }

  /** Text is converted; any other value must fit the property. Throws a `PropertyError`. */
  setPropertyValue(path: PropertyPath<T>, value: unknown): void {
    this.#set(path, value, this.#growth());
  }

  /** Sets all that it can, then throws a `PropertyBatchError` with the rest. */
  setPropertyValues(values: PropertyValues, { ignoreUnknown = false }: { ignoreUnknown?: boolean } = {}): void {
    const failures: PropertyError[] = [];
    const growth = this.#growth();
    for (const [path, value] of entriesOf(values)) {
      if (ignoreUnknown && !this.isWritableProperty(path)) continue;
      try {
        this.#set(path, value, growth);
      } catch (error) {
        if (!(error instanceof PropertyError)) throw error;
        failures.push(error);
      }
    }
    if (failures.length > 0) throw new PropertyBatchError(failures);
  }

  isReadableProperty(path: string): boolean {
    const resolved = tryResolvePath(this.types, this.#type, path);
    return resolved !== undefined && resolved.parents.every(canRead) && canRead(resolved.last);
  }

  isWritableProperty(path: string): boolean {
    const resolved = tryResolvePath(this.types, this.#type, path);
    return resolved !== undefined && resolved.parents.every(canRead) && canWrite(resolved.last);
  }

  getPropertyType(path: string): ValueType | undefined {
    return tryResolvePath(this.types, this.#type, path)?.last.type;
  }

  /** For every value of a class, or of a type by its name, such as `'number'` or `'Pet[]'`. */
  registerCustomEditor<V>(type: Class<V> | string, editor: Editor<V>): void {
    this.#converter.registerForType(type, editor);
  }

  /** For one path. Without its indices, as in `pets.born`, it stands for every element. */
  registerPathEditor(path: string, editor: Editor<unknown>): void {
    this.#converter.registerForPath(tryResolvePath(this.types, this.#type, path)?.last.path ?? path, editor);
  }

  /** Listens to one path, or to all. Returns the function that ends it. */
  addListener(listener: PropertyListener, path?: PropertyPath<T>): () => void {
    return addPropertyListener(this.target, listener, path === undefined ? path : this.#resolve(path).last.path);
  }

  #resolve(path: string): ResolvedPath {
    return resolvePath(this.types, this.#type, path);
  }

  #growth(): Growth | undefined {
    const { autoGrow, autoGrowLimit = DEFAULT_GROWTH_LIMIT } = this.options;
    return autoGrow ? new Growth(this.types, autoGrowLimit) : undefined;
  }

  #set(path: string, value: unknown, growth: Growth | undefined): void {
    const resolved = this.#resolve(path);
    assertWritable(resolved.last);
    assign(this.target, resolved, this.#converter.convert(resolved.last, value), growth);
  }
}
