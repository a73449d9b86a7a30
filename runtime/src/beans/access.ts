/** Reads and writes one step of a path. */
import type { ObjectDescription } from './descriptions.js';
import { invokeFor, PropertyError } from './property-error.js';
import { canRead, canWrite, type Step } from './steps.js';
import { isObject } from './types.js';

function callMethod(holder: object, name: string, values: readonly unknown[]): unknown {
  const method: unknown = Reflect.get(holder, name);
  if (typeof method !== 'function') throw new TypeError(`${name} is not a method; the type descriptions are stale`);
  return Reflect.apply(method, holder, values);
}

export function readStep(holder: object, step: Step): unknown {
  if (!canRead(step)) throw new PropertyError('notReadable', step.path, 'it cannot be read');
  if (step.kind === 'property') {
    const { getter } = step.property;
    return invokeFor<unknown>(step.path, () =>
      getter ? callMethod(holder, getter, []) : Reflect.get(holder, step.key),
    );
  }
  if (holder instanceof Map) return holder.get(step.key);
  if (holder instanceof Set) return [...holder][Number(step.key)];
  return Object.hasOwn(holder, step.key) ? Reflect.get(holder, step.key) : undefined;
}

export function assertWritable(step: Step): void {
  if (!canWrite(step)) throw new PropertyError('notWritable', step.path, 'it is read-only');
}

export function writeStep(holder: object, step: Step, value: unknown): void {
  assertWritable(step);
  const isWritten = invokeFor(step.path, () => {
    if (step.kind === 'property' && step.property.setter) callMethod(holder, step.property.setter, [value]);
    else if (step.kind === 'map' && holder instanceof Map) holder.set(step.key, value);
    else return Reflect.set(holder, step.key, value);
    return true;
  });
  if (!isWritten) throw new PropertyError('notWritable', step.path, 'the object refuses the assignment');
}

/** The value at the end of the steps, or `undefined` if one of them is empty or cannot be read. */
export function peek(start: unknown, steps: readonly Step[]): unknown {
  let value = start;
  for (const step of steps) value = isObject(value) && canRead(step) ? readStep(value, step) : undefined;
  return value;
}

/** The object or collection at a step, which must be there. */
export function readHolder(holder: object, step: Step): object {
  const value = readStep(holder, step);
  if (!isObject(value))
    throw new PropertyError('emptyInPath', step.path, `it is ${String(value)}, so no path leads through it`);
  return value;
}

export function instantiate({ class: type }: ObjectDescription, values: readonly unknown[], path: string): object {
  const instance = type && invokeFor<unknown>(path, () => Reflect.construct(type, values));
  return isObject(instance) ? instance : {};
}
