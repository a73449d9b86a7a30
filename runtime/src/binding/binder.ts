import type { Class, TypeDescriptions } from '../beans/descriptions.js';
import { originOf } from '../beans/steps.js';
import { typeOfTarget } from '../beans/types.js';
import { DataBinder, type DataBinderOptions } from './data-binder.js';
import { BindError } from './errors.js';
import { withParameters } from './fields.js';
import { keyBelow, relaxedPath } from './relaxed-names.js';

/** What binding needs of placeholder values. A context's `environment` is one. */
export interface PropertySource {
  /** Where two names mean the same property, the earlier wins. */
  propertyNames(): Iterable<string>;
  getProperty(key: string): string | undefined;
}

/** Binds the placeholder values under a prefix onto an object. */
export class Binder {
  constructor(
    private readonly source: PropertySource,
    private readonly types: TypeDescriptions,
  ) {}

  /** Fills the object, or creates one of the class. Throws a `BindError` that lists every fault. */
  bind<T extends object>(prefix: string, target: T | Class<T>, options: DataBinderOptions<T> = {}): T {
    const types = withParameters(this.types);
    const root = originOf(typeOfTarget(this.types, target));
    const values = new Map<string, string | undefined>();
    for (const key of this.source.propertyNames()) {
      const rest = keyBelow(key, prefix);
      if (rest === undefined) continue;
      const path = relaxedPath(types, root, key, rest);
      // A key that means nothing here is passed on unread, so that only its name can be reported.
      if (path === undefined) values.set(rest, '');
      else if (!values.has(path)) values.set(path, this.source.getProperty(key));
    }
    const binder = new DataBinder<T>(target, this.types, { objectName: prefix, ...options });
    const errors = binder.bind(values);
    if (errors.hasErrors() || !binder.target) throw new BindError(errors);
    return binder.target;
  }
}
