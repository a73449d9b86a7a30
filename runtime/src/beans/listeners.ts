/**
 * Change and veto listeners. They belong to a bean, so they hear every BeanWrapper of it. For
 * `<listener property="age" beanRef="agist"/>` a compiled context does this before and instead of a plain assignment:
 *
 * ```ts
 * addPropertyListener(rod, agist, 'age');
 * changeProperty({ source: rod, propertyName: 'age', oldValue: rod.age, newValue: 66 }, (value) => (rod.age = value));
 * ```
 */
import { reasonOf } from './property-error.js';

export interface PropertyChangeEvent<T = unknown> {
  readonly source: object;
  /** The whole path from `source`. */
  readonly propertyName: string;
  /** Absent when the property cannot be read. */
  readonly oldValue?: unknown;
  readonly newValue: T;
}

export interface PropertyChangeListener {
  /** Called after the change. */
  propertyChange(event: PropertyChangeEvent): void;
}

export interface VetoableChangeListener {
  /** Called before the change. Throwing anything refuses it. */
  vetoableChange(event: PropertyChangeEvent): void;
}

/** What a `<listener>` must refer to. One object may be both. */
export type PropertyListener = PropertyChangeListener | VetoableChangeListener;

/** A listener refused a change. What it threw is the `cause`. */
export class PropertyVetoError extends Error {
  override readonly name = 'PropertyVetoError';

  constructor(
    readonly event: PropertyChangeEvent,
    cause: unknown,
  ) {
    super(`A listener refused the change of '${event.propertyName}': ${reasonOf(cause)}`, { cause });
  }
}

interface Registration {
  readonly listener: PropertyListener;
  readonly path: string | undefined;
}

const registrations = new WeakMap<object, readonly Registration[]>();

/** Listens to one path of the bean, or without `path` to all. Returns the function that ends it. */
export function addPropertyListener(bean: object, listener: PropertyListener, path?: string): () => void {
  const added: Registration = { listener, path };
  registrations.set(bean, [...(registrations.get(bean) ?? []), added]);
  return () => {
    registrations.set(bean, registrations.get(bean)?.filter((other) => other !== added) ?? []);
  };
}

export const hasPropertyListeners = (bean: object): boolean => (registrations.get(bean)?.length ?? 0) > 0;

/** Asks the veto listeners, calls `assign`, then tells the change listeners. Throws a `PropertyVetoError`. */
export function changeProperty<T>(event: PropertyChangeEvent<T>, assign: (value: T) => void): void {
  const listeners = (registrations.get(event.source) ?? [])
    .filter(({ path }) => path === undefined || path === event.propertyName)
    .map(({ listener }) => listener);
  try {
    for (const listener of listeners) if ('vetoableChange' in listener) listener.vetoableChange(event);
  } catch (cause) {
    throw new PropertyVetoError(event, cause);
  }
  assign(event.newValue);
  for (const listener of listeners) if ('propertyChange' in listener) listener.propertyChange(event);
}
