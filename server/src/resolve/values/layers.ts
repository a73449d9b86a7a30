/** A value as it is written, with those of the parents that it merges with. */
import type { Value } from '../../model/definitions.js';
import { placeOf, type Span } from '../../base/text.js';
import { addFault, type Scope } from '../analysis.js';

/** A value and the file that it is written in. With `merge`, a child's layer lies over its parent's. */
export interface Layer {
  readonly file: string;
  readonly value: Value;
  readonly mergesWith?: Layer | undefined;
}

export const COLLECTIONS = new Set(['list', 'set', 'array', 'map', 'props', 'files']);

export const tagOf = (value: Value): Span => ({
  start: value.start,
  end: Math.min(value.end, value.start + value.kind.length + 1),
});

/** Spring merges a collection only with one of its own kind. An array is a list, and properties are a map. */
const MERGES_WITH: Partial<Record<Value['kind'], readonly Value['kind'][]>> = {
  list: ['list', 'array'],
  array: ['list', 'array'],
  set: ['set'],
  map: ['map', 'props'],
  props: ['props'],
};

export function layersOf(scope: Scope, top: Layer): Layer[] {
  const layers = [top];
  for (let own = top; own.mergesWith; own = own.mergesWith) {
    const { file, value } = own.mergesWith;
    if (MERGES_WITH[own.value.kind]?.includes(value.kind)) layers.push(own.mergesWith);
    else {
      const inherited = { ...placeOf(file, value), kind: 'merge' in value ? `<${value.kind}>` : value.kind };
      if (value.kind !== 'opaque' && !scope.blamed)
        addFault({ ...scope, file: own.file }, tagOf(own.value), {
          kind: 'impossible-merge',
          own: own.value.kind,
          inherited,
        });
      break;
    }
  }
  return layers.toReversed();
}
