/** Creates the objects, collections and elements that a path needs, within limits. */
import { instantiate, readHolder, readStep, writeStep } from './access.js';
import type { TypeDescriptions, ValueType } from './descriptions.js';
import { PropertyError } from './property-error.js';
import type { Step } from './steps.js';
import { descriptionOf, isNullish, typeName } from './types.js';

export const DEFAULT_GROWTH_LIMIT = 256;
export const MAX_GROWTH_DEPTH = 32;
/** Limits for single collections multiply along a path, so their sum has one too. */
const VALUES_PER_LIMIT = 40;

const ZERO_VALUES = new Map<string, unknown>([
  ['string', ''],
  ['number', 0],
  ['bigint', 0n],
  ['boolean', false],
]);

export function emptyCollection(type: ValueType): object | undefined {
  if (type.kind === 'array') return [];
  if (type.kind === 'set') return new Set();
  if (type.kind === 'map') return new Map();
  return type.kind === 'record' ? {} : undefined;
}

function sizeOf(collection: object): number {
  return collection instanceof Map ? collection.size : Object.keys(collection).length;
}

export class Growth {
  #created = 0;

  constructor(
    private readonly types: TypeDescriptions,
    /** The size up to which a collection may grow. */
    private readonly limit: number,
  ) {}

  /** Refuses a path that is beyond the limits whatever the bean holds, before anything is created for it. */
  admit(start: unknown, steps: readonly Step[]): void {
    const tooDeep = steps[MAX_GROWTH_DEPTH];
    if (tooDeep) throw new PropertyError('outOfBounds', tooDeep.path, `paths grow to ${MAX_GROWTH_DEPTH} segments`);
    let holder = start;
    for (const step of steps) {
      if (step.kind === 'array') this.#checkIndex(Array.isArray(holder) ? holder.length : 0, step);
      const isLast = step === steps.at(-1);
      holder = isLast || typeof holder !== 'object' || holder === null ? undefined : readStep(holder, step);
    }
  }

  /** The object or collection at a step, created if it is empty. */
  holderAt(holder: object, step: Step): object {
    if (isNullish(readStep(holder, step))) this.write(holder, step, this.#create(step.type, step.path));
    return readHolder(holder, step);
  }

  /** Writes a step, first filling the elements that an index skips. */
  write(holder: object, step: Step, value: unknown): void {
    if (step.kind === 'array' && Array.isArray(holder)) {
      this.#checkIndex(holder.length, step);
      while (holder.length < Number(step.key)) {
        writeStep(holder, { ...step, key: String(holder.length) }, this.#filler(step));
      }
    } else if (step.kind === 'map' || step.kind === 'record') {
      if (readStep(holder, step) === undefined && sizeOf(holder) >= this.limit) throw this.#tooLarge(step);
    }
    writeStep(holder, step, value);
  }

  #checkIndex(length: number, step: Step): void {
    if (Number(step.key) >= Math.max(length, this.limit)) throw this.#tooLarge(step);
  }

  #tooLarge(step: Step): PropertyError {
    return new PropertyError('outOfBounds', step.path, `a collection grows to ${this.limit} elements at most`);
  }

  #count(path: string): void {
    const most = Math.max(this.limit, DEFAULT_GROWTH_LIMIT) * VALUES_PER_LIMIT;
    if (++this.#created > most) throw new PropertyError('outOfBounds', path, `at most ${most} values are created`);
  }

  #filler({ type, path }: Step): unknown {
    const zero = type.kind === 'value' ? ZERO_VALUES.get(type.name) : undefined;
    if (!type.optional && !type.nullable && zero === undefined) return this.#create(type, path);
    this.#count(path);
    if (type.optional) return undefined;
    return type.nullable ? null : zero;
  }

  #create(type: ValueType, path: string): object {
    this.#count(path);
    const collection = emptyCollection(type);
    if (collection) return collection;
    const description = descriptionOf(this.types, type);
    if (!description || description.abstract || description.parameters?.some(({ optional }) => !optional)) {
      throw new PropertyError('emptyInPath', path, `a ${typeName(type)} is missing and cannot be created unaided`);
    }
    return instantiate(description, [], path);
  }
}
