/** The values that a resolved bean holds. */
import type { ResolvedBean, ResolvedValue } from '../resolve/resolved.js';

/** A value, or for a collection all that it contains. */
export function leavesOf(value: ResolvedValue | undefined): readonly ResolvedValue[] {
  if (value?.kind === 'items') return value.items.flatMap(leavesOf);
  return value?.kind === 'entries' ? value.entries.flatMap((entry) => leavesOf(entry.value)) : value ? [value] : [];
}

/** A bean's inner beans, at any depth. */
export function innerBeansOf({ construction, assignments }: ResolvedBean): (ResolvedValue & { kind: 'bean' })[] {
  const given = 'arguments' in construction ? construction.arguments : [];
  return [...given, ...assignments, ...(construction.kind === 'value' ? [construction] : [])]
    .flatMap(({ value }) => leavesOf(value))
    .flatMap((value) => (value.kind === 'bean' ? [value, ...innerBeansOf(value.bean)] : []));
}
