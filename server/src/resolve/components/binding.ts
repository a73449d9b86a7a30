/** Judges the values that the context's files have for a bean with `@ConfigurationProperties`. */
import { keyBelow } from '../../../../runtime/src/binding/relaxed-names.js';
import { textValue } from '../../model/definitions.js';
import { unique } from '../../base/collections.js';
import { spanOf } from '../../base/text.js';
import type { Binding } from '../../types/components.js';
import type { Type } from '../../types/model.js';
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
    const type = property?.write()?.types[0] ?? (constructs ? property?.read()?.type : undefined);
    if (!property || !type || !builtInConversionOf(type)) continue;
    const value = textValue({ ...spanOf(prefix), text: `\${${key}}` });
    resolveValue({ ...outer, findings, slot: `property '${property.name}'` }, { file, value }, type, inner);
  }
}
