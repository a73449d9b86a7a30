import { peek, readHolder, writeStep } from './access.js';
import type { Growth } from './growth.js';
import { changeProperty, hasPropertyListeners, PropertyVetoError } from './listeners.js';
import { PropertyError, reasonOf } from './property-error.js';
import type { ResolvedPath } from './steps.js';

function writeInPlace(bean: object, { parents, last }: ResolvedPath, value: unknown): void {
  const holder = parents.reduce(readHolder, bean);
  if (last.kind === 'array' && Array.isArray(holder) && Number(last.key) > holder.length) {
    throw new PropertyError('outOfBounds', last.path, `the array has ${holder.length} elements`);
  }
  writeStep(holder, last, value);
}

/** Writes a converted value, as the bean's listeners allow. With `growth`, what is missing on the way is created. */
export function assign(bean: object, path: ResolvedPath, newValue: unknown, growth?: Growth): void {
  const { parents, last } = path;
  const steps = [...parents, last];
  growth?.admit(bean, steps);
  const write = (value: unknown): void => {
    if (!growth) return writeInPlace(bean, path, value);
    const holder = parents.reduce((parent, step) => growth.holderAt(parent, step), bean);
    growth.write(holder, last, value);
  };
  if (!hasPropertyListeners(bean)) return write(newValue);
  try {
    changeProperty({ source: bean, propertyName: last.path, oldValue: peek(bean, steps), newValue }, write);
  } catch (error) {
    if (!(error instanceof PropertyVetoError)) throw error;
    throw new PropertyError('propertyVeto', last.path, reasonOf(error.cause), { cause: error.cause });
  }
}
