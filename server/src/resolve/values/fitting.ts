/** Whether a value fits a type, for choosing among overloads and parameters. */
import type { Place } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import type { Scope } from '../analysis.js';
import { holdsExpression } from '../placeholders.js';
import { builtInConversionOf } from './conversions.js';
import type { ResolveInner } from './job.js';
import { COLLECTIONS, type Layer } from './layers.js';
import { faultsIn } from './trials.js';
import { resolveValue, typeOfBeanIn } from './values.js';

/** `isWrongForm`: the value as a whole is not of the kind that the type takes. */
export function tryValue(
  scope: Scope,
  layer: Layer,
  type: Type,
  inner: ResolveInner,
): { faults: number; isWrongForm: boolean } {
  const faults = faultsIn(scope, (trial) => resolveValue(trial, layer, type, inner));
  const isRefused = (fault: Place): boolean =>
    'kind' in fault && fault.kind === 'mismatch' && fault.start === layer.value.start;
  return {
    faults: faults.length,
    isWrongForm: COLLECTIONS.has(layer.value.kind) ? faults.some(isRefused) : faults.length > 0,
  };
}

export const fits = (scope: Scope, layer: Layer, type: Type, inner: ResolveInner): boolean =>
  tryValue(scope, layer, type, inner).faults === 0;

/** Anything fits a `T[]` until the call is typed, and that call does not see what is spread into it. */
function mayHold(bean: Type | undefined, item: Type): boolean {
  const shape = bean?.shape();
  if (shape && 'item' in shape) return shape.item.isAssignableTo(item);
  return shape?.kind !== 'object' || bean?.indexType('0')?.isAssignableTo(item) === true;
}

/** Whether a value stands for all the items of a rest parameter, and not for one of them. */
export function fillsRest(scope: Scope, layer: Layer, item: Type, list: Type, inner: ResolveInner): boolean {
  const { value } = layer;
  if (value.kind === 'text' && holdsExpression(scope, value.text.text))
    return !fits(scope, layer, item, inner) && fits(scope, layer, list, inner);
  const isList =
    'items' in value ||
    (value.kind === 'text' && (value.text.text.includes(',') || scope.context.hasPlaceholder(value.text.text)));
  const itemMayBeList = alternativesOf(item).some((member) => 'item' in member.shape() || 'items' in member.shape());
  if (isList && !itemMayBeList) return 'items' in value || builtInConversionOf(list) !== undefined;
  return (
    !fits(scope, layer, item, inner) && fits(scope, layer, list, inner) && mayHold(typeOfBeanIn(scope, value), item)
  );
}
