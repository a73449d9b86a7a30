import type { Class, TypeDescriptions, ValueType } from '../beans/descriptions.js';
import { emptyCollection } from '../beans/growth.js';
import { originOf, propertyStep, type Origin } from '../beans/steps.js';
import { isClass, typeOfTarget } from '../beans/types.js';
import { Bindable, scalarTypeOf, type Bound } from './bindable.js';
import { DataBinder, type DataBinderOptions } from './data-binder.js';
import { BindError } from './errors.js';
import { isPlainObject, withParameters } from './fields.js';
import { isList } from './lists.js';
import { keyBelow, relaxedSteps } from './relaxed-names.js';

/** What binding needs of placeholder values. A context's `environment` is one. */
export interface PropertySource {
  /** Where two names mean the same property, the earlier wins. */
  propertyNames(): Iterable<string>;
  /** The same names by where they come from, the highest source first. Without it, all have one source. */
  propertyNamesBySource?(): Iterable<Iterable<string>>;
  getProperty(key: string): string | undefined;
}

type Primitive = StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor;

/** The key of the description of the object that holds a scalar or collection while it is bound. */
const HOLDER = '(bound value)';

/** A collection that is given as it is, or by its class, does not say what it holds: that is left as text. */
function collectionTypeOf(target: object): Bindable<unknown> | undefined {
  if (target === Array || Array.isArray(target)) return Bindable.listOf(String);
  if (target === Set || target instanceof Set) return Bindable.setOf(String);
  if (target === Map || target instanceof Map) return Bindable.mapOf(String);
  return isPlainObject(target) ? Bindable.recordOf(String) : undefined;
}

/** Binds the placeholder values under a prefix. Each `bind` throws a `BindError` that lists every fault. */
export class Binder {
  constructor(
    private readonly source: PropertySource,
    private readonly types: TypeDescriptions,
  ) {}

  /** Makes a scalar or a collection. Without any key a collection is empty, and a scalar is an error. */
  bind<Type extends Primitive | Bindable<unknown>>(
    prefix: string,
    type: Type,
    options?: DataBinderOptions<object>,
  ): Bound<Type>;
  /** Fills the object, or creates one of the class. */
  bind<T extends object>(prefix: string, target: T | Class<T>, options?: DataBinderOptions<T>): T;
  bind(prefix: string, target: object, options: DataBinderOptions<object> = {}): unknown {
    if (target instanceof Bindable) return this.#bindValue(prefix, target.describe(this.types), undefined, options);
    const isDescribed = this.types.byClass(isClass(target) ? target : target.constructor) !== undefined;
    const type = scalarTypeOf(target) ?? (isDescribed ? undefined : collectionTypeOf(target)?.describe(this.types));
    if (type) return this.#bindValue(prefix, type, isClass(target) ? undefined : target, options);
    const values = this.#valuesUnder(prefix, originOf(typeOfTarget(this.types, target)));
    return bindOrThrow(
      prefix,
      new DataBinder(target, this.types, { objectName: prefix, ...options, replaceLists: true }),
      values,
    );
  }

  /** Binds it as the one property of a holder, named so that errors show the whole key. */
  #bindValue(prefix: string, type: ValueType, given: object | undefined, options: DataBinderOptions<object>): unknown {
    const [, objectName = '', name = 'value'] = /^(?:(.*)\.)?([\w-]+)$/.exec(prefix) ?? [prefix, prefix];
    const property = { type, readOnly: given !== undefined };
    const types: TypeDescriptions = {
      byName: (key) => (key === HOLDER ? { properties: { [name]: property } } : this.types.byName(key)),
      byClass: () => ({ kind: 'object', name: HOLDER }),
    };
    const holder: Record<string, unknown> = { [name]: given ?? emptyCollection(type) };
    const values = this.#valuesUnder(prefix, propertyStep(originOf(type), name, property));
    const requiredFields = holder[name] === undefined && !values.has(name) ? [name] : [];
    const binder = new DataBinder<object>(holder, types, {
      objectName,
      ...options,
      requiredFields,
      replaceLists: true,
    });
    bindOrThrow(prefix, binder, values);
    return holder[name];
  }

  /** By canonical path. All of a list comes from the highest source that has any of it. */
  #valuesUnder(prefix: string, root: Origin): Map<string, string | undefined> {
    const types = withParameters(this.types);
    const values = new Map<string, string | undefined>();
    const sourceOfList = new Map<string, Iterable<string>>();
    for (const names of this.source.propertyNamesBySource?.() ?? [this.source.propertyNames()]) {
      for (const key of names) {
        const rest = keyBelow(key, prefix);
        const hasNoText = root.type.kind !== 'value' && !isList(root.type);
        if (rest === undefined || (rest === '' && (root.path === '' || hasNoText))) continue;
        const steps = relaxedSteps(types, root, key, rest);
        if (!steps) {
          // A key that means nothing here is passed on unread, so that only its name can be reported.
          values.set(root.path === '' ? rest : `${root.path}.${rest}`, '');
          continue;
        }
        const { path } = steps.at(-1) ?? root;
        const list = [root, ...steps].find(({ type }) => isList(type))?.path;
        if (list !== undefined && !sourceOfList.has(list)) sourceOfList.set(list, names);
        const isOutranked = values.has(path) || (list !== undefined && sourceOfList.get(list) !== names);
        if (!isOutranked) values.set(path, this.source.getProperty(key));
      }
    }
    return values;
  }
}

function bindOrThrow(prefix: string, binder: DataBinder, values: ReadonlyMap<string, string | undefined>): object {
  const errors = binder.bind(values);
  if (errors.hasErrors() || !binder.target) throw new BindError(errors, prefix);
  return binder.target;
}
