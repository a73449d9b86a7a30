/** A field's text as a value, with what forms add to the editors' rules: blanks, and fields sent several times. */
import type { Converter } from '../beans/conversion.js';
import { emptyCollection } from '../beans/growth.js';
import { PropertyError } from '../beans/property-error.js';
import type { Origin } from '../beans/steps.js';
import { isBlank, isPlainObject } from './fields.js';

function nothingChosen(converter: Converter, target: Origin): unknown {
  const { type } = target;
  if (type.kind === 'value' && type.name === 'boolean') return false;
  if (type.optional) return undefined;
  return type.nullable ? null : (emptyCollection(type) ?? converter.convert(target, ''));
}

export function fieldValue(converter: Converter, target: Origin, sent: unknown): unknown {
  const { type } = target;
  if (Array.isArray(sent) && sent.length === 0) return nothingChosen(converter, target);
  const isList = type.kind === 'array' || type.kind === 'set';
  const value: unknown = Array.isArray(sent) && !isList ? sent[0] : sent;
  if (isPlainObject(value) || (Array.isArray(value) && (!isList || value.some(isPlainObject)))) {
    throw new PropertyError('typeMismatch', target.path, 'expected text, found structured data');
  }
  const takesText = type.kind === 'value' && type.name === 'string';
  if (typeof value === 'string' && isBlank(value) && !takesText) {
    if (type.optional) return undefined;
    if (type.nullable) return null;
  }
  return converter.convert(target, value);
}
