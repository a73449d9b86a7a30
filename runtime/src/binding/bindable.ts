/** Types for a `Binder` that no class describes: a scalar, or a collection. */
import type { Class, CollectionType, TypeDescriptions, ValueType } from '../beans/descriptions.js';
import { isClass, typeOfTarget } from '../beans/types.js';
import type { Editor } from '../editors/editor.js';
import { bigint, boolean, date, number, regExp, string, url } from '../editors/scalars.js';

/** `String`, `Number`, `Boolean`, `BigInt`, `Date`, `RegExp`, `URL`, a described class, an editor or a `Bindable`. */
export type BindableType = Class | BigIntConstructor | Editor<unknown> | Bindable<unknown>;

/** What binding makes of a `BindableType`. */
export type Bound<Type> =
  Type extends Bindable<infer Value>
    ? Value
    : Type extends StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor
      ? ReturnType<Type>
      : Type extends Class<infer Instance>
        ? Instance
        : Type extends Editor<infer Value>
          ? Value
          : never;

const leaf = (name: string, editor: Editor<unknown>): ValueType => ({ kind: 'value', name, editor });

const SCALARS = new Map<unknown, ValueType>([
  [String, leaf('string', string)],
  [Number, leaf('number', number)],
  [Boolean, leaf('boolean', boolean)],
  [BigInt, leaf('bigint', bigint)],
  [Date, leaf('Date', date)],
  [RegExp, leaf('RegExp', regExp)],
  [URL, leaf('URL', url)],
]);

export const scalarTypeOf = (type: unknown): ValueType | undefined => SCALARS.get(type);

function valueTypeOf(types: TypeDescriptions, type: BindableType): ValueType {
  if (type instanceof Bindable) return type.describe(types);
  const isEditor = 'fromText' in type && !(isClass(type) && types.byClass(type));
  return scalarTypeOf(type) ?? (isEditor ? leaf('value', type) : typeOfTarget(types, type));
}

const collectionOf = <T>(kind: CollectionType['kind'], element: BindableType): Bindable<T> =>
  new Bindable((types) => ({ kind, element: valueTypeOf(types, element) }));

export class Bindable<T> {
  /** Never present: it carries the type of the result. */
  declare readonly '~value'?: T;

  constructor(readonly describe: (types: TypeDescriptions) => ValueType) {}

  static of<Type extends BindableType>(type: Type): Bindable<Bound<Type>> {
    return new Bindable((types) => valueTypeOf(types, type));
  }

  static listOf<Type extends BindableType>(element: Type): Bindable<Bound<Type>[]> {
    return collectionOf('array', element);
  }

  static setOf<Type extends BindableType>(element: Type): Bindable<Set<Bound<Type>>> {
    return collectionOf('set', element);
  }

  static mapOf<Type extends BindableType>(value: Type): Bindable<Map<string, Bound<Type>>> {
    return collectionOf('map', value);
  }

  static recordOf<Type extends BindableType>(value: Type): Bindable<Record<string, Bound<Type>>> {
    return collectionOf('record', value);
  }
}
