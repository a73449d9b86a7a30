/** Turns text into a value of a described type, and back. */
import { array, map, record, set } from '../editors/composites.js';
import type { Editor } from '../editors/editor.js';
import type { Class, TypeDescriptions, ValueType } from './descriptions.js';
import { PropertyError, reasonOf } from './property-error.js';
import type { Origin } from './steps.js';
import { descriptionOf, isNullish, isObject, typeName } from './types.js';

const PRIMITIVES = new Set(['string', 'number', 'bigint', 'boolean']);
const BUILT_IN_CLASSES = new Map<string, Class>(Object.entries({ Date, RegExp, URL }));
const COLLECTION_EDITORS = { array, set, map, record };

function kindOf(value: unknown): string {
  if (isNullish(value)) return String(value);
  return isObject(value) ? (Reflect.getPrototypeOf(value)?.constructor.name ?? 'object') : typeof value;
}

export class Converter {
  readonly #byType = new Map<Class | string, Editor<unknown>>();
  readonly #byPath = new Map<string, Editor<unknown>>();

  constructor(private readonly types: TypeDescriptions) {}

  registerForType(type: Class | string, editor: Editor<unknown>): void {
    this.#byType.set(type, editor);
  }

  registerForPath(canonicalPath: string, editor: Editor<unknown>): void {
    this.#byPath.set(canonicalPath, editor);
  }

  /** Text goes through an editor, as do the texts in an array or other collection. Any other value must fit. */
  convert(target: Origin, value: unknown): unknown {
    try {
      return this.#convert(target, value);
    } catch (cause) {
      throw new PropertyError('typeMismatch', target.path, reasonOf(cause), { cause });
    }
  }

  toText(target: Origin, value: unknown): string {
    if (isNullish(value)) return '';
    const editor = this.editorFor(target);
    // oxlint-disable-next-line typescript/no-base-to-string -- without an editor, toString is the class's own say
    return editor?.toText ? editor.toText(value) : String(value);
  }

  /** By path, then by type, then the described one. Without one of its own, a collection has its elements'. */
  editorFor(target: Origin): Editor<unknown> | undefined {
    const { type } = target;
    const registered = this.#registeredFor(target);
    if (registered || type.kind === 'value' || type.kind === 'object') return registered ?? type.editor;
    const element = this.#registeredForType(type.element) ?? (type.editor ? undefined : type.element.editor);
    return element ? COLLECTION_EDITORS[type.kind](element) : type.editor;
  }

  #registeredFor({ type, path, plainPath }: Origin): Editor<unknown> | undefined {
    // The editor of `tricks` makes the whole list, so it does not serve `tricks[0]`.
    const isElement = path.endsWith(']');
    return (
      this.#byPath.get(path) ?? (isElement ? undefined : this.#byPath.get(plainPath)) ?? this.#registeredForType(type)
    );
  }

  #registeredForType(type: ValueType): Editor<unknown> | undefined {
    const byClass = this.#classOf(type);
    return (byClass && this.#byType.get(byClass)) ?? this.#byType.get(typeName(type));
  }

  #classOf(type: ValueType): Class | undefined {
    return type.kind === 'value' ? BUILT_IN_CLASSES.get(type.name) : descriptionOf(this.types, type)?.class;
  }

  #convert(target: Origin, value: unknown): unknown {
    const { type } = target;
    if (typeof value === 'string') {
      const editor = this.editorFor(target);
      if (!editor) throw new TypeError(`${typeName(type)} has no editor that converts text`);
      return editor.fromText(value);
    }
    if (!this.#fits(type, value)) throw new TypeError(`expected ${typeName(type)}, found ${kindOf(value)}`);
    if (type.kind === 'value' || type.kind === 'object' || !isObject(value)) return value;
    const element: Origin = { ...target, type: type.element, path: `${target.path}[]` };
    return convertElements(type.kind, value, (item) => this.#convert(element, item));
  }

  #fits(type: ValueType, value: unknown): boolean {
    if (type.kind === 'value' && (type.name === 'any' || type.name === 'unknown')) return true;
    if (isNullish(value)) return (value === null ? type.nullable : type.optional) === true;
    if (type.kind === 'array' || type.kind === 'set') return Array.isArray(value) || value instanceof Set;
    if (type.kind === 'map' || type.kind === 'record') return value instanceof Map || /^object$/i.test(kindOf(value));
    if (type.kind === 'value' && PRIMITIVES.has(type.name)) return typeof value === type.name;
    const expected = this.#classOf(type);
    return expected ? value instanceof expected : type.kind === 'value' || isObject(value);
  }
}

/** A collection that needs no change keeps its identity. */
function convertElements(
  kind: keyof typeof COLLECTION_EDITORS,
  collection: object,
  convert: (item: unknown) => unknown,
): object {
  let isChanged = false;
  const track = (item: unknown): unknown => {
    const converted = convert(item);
    isChanged ||= !Object.is(converted, item);
    return converted;
  };
  if (Array.isArray(collection) || collection instanceof Set) {
    const items = Array.from<unknown>(collection).map(track);
    if (!isChanged && Array.isArray(collection) === (kind === 'array')) return collection;
    return kind === 'array' ? items : new Set(items);
  }
  const given: [unknown, unknown][] = collection instanceof Map ? [...collection] : Object.entries(collection);
  const entries = given.map(([key, item]): [string, unknown] => [String(key), track(item)]);
  if (!isChanged && collection instanceof Map === (kind === 'map')) return collection;
  return kind === 'map' ? new Map(entries) : Object.fromEntries(entries);
}
