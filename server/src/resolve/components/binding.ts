/** Judges the values that the context's files have for a bean with `@ConfigurationProperties`. */
import { keyBelow } from '../../../../runtime/src/binding/relaxed-names.js';
import { textValue } from '../../model/definitions.js';
import { unique } from '../../base/collections.js';
import { spanOf } from '../../base/text.js';
import type { Binding } from '../../types/components.js';
import type { Type } from '../../types/model.js';
import { addFault } from '../analysis.js';
import { placeholderKeysOf } from '../placeholders.js';
import { builtInConversionOf } from '../values/conversions.js';
import { resolveValue } from '../values/values.js';
import type { Holder } from './points.js';

/** Only the keys of its own properties: what is nested or indexed shows at the start. */
export function resolveBinding(
  { scope: outer, inner }: Holder,
  owner: Type,
  { file, prefix, constructs }: Binding,
): void {
  // No text here names a key.
  const findings = { ...outer.findings, sites: [] };
  for (const key of unique(placeholderKeysOf(outer.analysis, outer.context))) {
    const rest = keyBelow(key, prefix.text);
    const property = rest ? owner.properties().find(({ name }) => keyBelow(rest, name) === '') : undefined;
    if (!property) continue;
    const readable = property.read()?.type;
    const type = property.write()?.types[0] ?? (constructs ? readable : undefined);
    // A collection that cannot be replaced is filled in place.
    const isFilled =
      readable && ['array', 'set', 'map', 'record', 'object'].includes(readable.nonNullable().shape().kind);
    if (!type && !constructs && !isFilled)
      addFault({ ...outer, file }, prefix, { kind: 'unbindable', key, property: property.name });
    if (!type || !builtInConversionOf(type)) continue;
    const value = textValue({ ...spanOf(prefix), text: `\${${key}}` });
    resolveValue({ ...outer, findings, slot: `property '${property.name}'` }, { file, value }, type, inner);
  }
}
