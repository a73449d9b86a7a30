/**
 * What TypeScript erases, as plain data: the properties of a class and the types of their values.
 * `beanlens compile` writes these for the classes that a configuration names and for the types they lead to.
 */
import type { Editor } from '../editors/editor.js';

/** Any class, whatever its constructor takes. */
export type Class<T = unknown> = abstract new (...parameters: never[]) => T;

interface CommonType {
  /** Converts text to the whole value. Absent when the type has no editor. */
  readonly editor?: Editor<unknown>;
  /** The type admits `undefined`. */
  readonly optional?: boolean;
  /** The type admits `null`. */
  readonly nullable?: boolean;
}

/** A value that no path leads into: a primitive, enum, union, tuple, function, `Date`, `any`, … */
export interface LeafType extends CommonType {
  readonly kind: 'value';
  /**
   * As TypeScript prints it, without `| undefined` and `| null`: `number`, `Date`, `'meat' | 'plants'`. Editors are
   * registered under it, and `string`, `number`, `bigint` and `boolean` are held against values that are not text.
   */
  readonly name: string;
}

/** A class, interface or object literal type. */
export interface ObjectType extends CommonType {
  readonly kind: 'object';
  /** Its key in the table of descriptions. Without an entry there, no path leads into it. */
  readonly name: string;
}

/** `T[]`, `Set<T>`, `Map<string, T>` or `Record<string, T>`. */
export interface CollectionType extends CommonType {
  readonly kind: 'array' | 'set' | 'map' | 'record';
  readonly element: ValueType;
}

export type ValueType = LeafType | ObjectType | CollectionType;

/** A public property. It is read and assigned under its own name unless a method is given. */
export interface PropertyDescription {
  readonly type: ValueType;
  /** The method that reads it: `getAge`, `isTame`. */
  readonly getter?: string;
  /** The method that writes it: `setAge`. */
  readonly setter?: string;
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
}

export interface ParameterDescription {
  readonly name: string;
  readonly type: ValueType;
  /** The argument may be left out: the parameter has a `?` or a default. */
  readonly optional?: boolean;
}

export interface ObjectDescription {
  /** Absent for an interface or object literal type, which binding creates as `{}`. */
  readonly class?: Class;
  /** Binding must not create it: an abstract class, a constructor that is not public, an interface with methods. */
  readonly abstract?: boolean;
  /** The constructor's parameters, up to any rest parameter. Absent when there are none. */
  readonly parameters?: readonly ParameterDescription[];
  /** Inherited ones too, with generics instantiated. Methods and members that are not public are left out. */
  readonly properties: Readonly<Record<string, PropertyDescription>>;
  /**
   * The public methods that return a `ModelAndView` or take a `WebRequest` first. Only these can be called on a
   * `MultiActionController` or its delegate by a name that comes from the request. Absent when there are none.
   */
  readonly handlers?: readonly string[];
  /** The type of each handler's third parameter, to which the request is bound. */
  readonly commands?: Readonly<Record<string, ValueType>>;
}

/** Finds descriptions. A context has one as its `types`. */
export interface TypeDescriptions {
  byName(name: string): ObjectDescription | undefined;
  /** The type whose description has exactly this class. */
  byClass(type: unknown): ObjectType | undefined;
}

/**
 * Types refer to each other by their keys in `table`, so they may be circular. Any unique key will do; the last dotted
 * part of it is the name that messages use. Where several entries share a class, the first one stands for the class.
 *
 * ```ts
 * describeTypes({
 *   'zoo.Owner': {
 *     class: Owner,
 *     properties: {
 *       age: { type: { kind: 'value', name: 'number', editor: editors.number }, setter: 'setAge' },
 *       friend: { type: { kind: 'object', name: 'zoo.Owner', optional: true } },
 *       pets: { type: { kind: 'array', element: { kind: 'object', name: 'zoo.Pet' } }, readOnly: true },
 *     },
 *   },
 * });
 * ```
 */
export function describeTypes(
  table: Readonly<Record<string, ObjectDescription>>,
  parent?: TypeDescriptions,
): TypeDescriptions {
  const byClass = new Map<unknown, ObjectType>();
  for (const [name, description] of Object.entries(table)) {
    if (description.class && !byClass.has(description.class)) byClass.set(description.class, { kind: 'object', name });
  }
  return {
    byName: (name) => (Object.hasOwn(table, name) ? table[name] : parent?.byName(name)),
    byClass: (type) => byClass.get(type) ?? parent?.byClass(type),
  };
}
