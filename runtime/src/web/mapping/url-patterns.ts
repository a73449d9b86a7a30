/** URL patterns: `?` is one character, `*` any text within a segment, and `**` any number of segments. */
import { matchesWildcards } from '../../binding/wildcards.js';

function matchesPath(pattern: string, path: string): boolean {
  const segments = path.split('/');
  // The numbers of segments that the pattern so far can stand for, ascending.
  let reached = [0];
  for (const part of pattern.split('/')) {
    const [least] = reached;
    if (least === undefined) return false;
    reached =
      part === '**'
        ? Array.from({ length: segments.length - least + 1 }, (_, count) => least + count)
        : reached
            .filter((at) => at < segments.length && matchesWildcards(part, segments[at] ?? '', '?'))
            .map((at) => at + 1);
  }
  return reached.includes(segments.length);
}

/** The length of the literal text. Between equals, `?` wins over `*`, and that over `**`. */
const rankOf = (pattern: string): number =>
  pattern.replace(/[*?]/g, '').length - (pattern.includes('**') ? 0.5 : pattern.includes('*') ? 0.25 : 0);

/** The value of the exact path, else of the pattern with the most literal text, else of the default `*` or `/*`. */
export function lookUpPath<T>(mappings: Iterable<readonly [string, T]>, path: string): T | undefined {
  let best: { readonly value: T; readonly rank: number } | undefined;
  for (const [key, value] of mappings) {
    const pattern = key.startsWith('/') ? key : `/${key}`;
    if (pattern === path) return value;
    const isDefault = pattern === '/*';
    if (!isDefault && !(/[*?]/.test(pattern) && matchesPath(pattern, path))) continue;
    const rank = isDefault ? 0 : rankOf(pattern);
    if (!best || rank > best.rank) best = { value, rank };
  }
  return best?.value;
}
