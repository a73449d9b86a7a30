/** Which of the dependencies' exports some typed letters may mean. */
import type { LibraryExport } from '../../../types/classes.js';

const KINDS: readonly LibraryExport['kind'][] = ['class', 'function', 'constant'];

/** As in `S3Cl` or `PoolC`, each capital that is typed may skip to a later word. */
function hasWords(name: string, typed: string): boolean {
  let at = 0;
  const words = typed.split(/(?=\p{Lu})/u);
  return words.every((word) => {
    const start = name.indexOf(word, at);
    at = start + word.length;
    return start >= 0;
  });
}

/** Lower is likelier. Among thousands of names, letters that merely occur in order would match too many. */
function distanceOf(name: string, typed: string, lowerTyped: string): number | undefined {
  const lower = name.toLowerCase();
  if (lower === lowerTyped) return name === typed ? 0 : 1;
  if (lower.startsWith(lowerTyped)) return 2;
  return lower.includes(lowerTyped) || hasWords(name, typed) ? 3 : undefined;
}

export const mayMean = (typed: string, name: string): boolean =>
  distanceOf(name, typed, typed.toLowerCase()) !== undefined;

export function exportsMatching(exports: readonly LibraryExport[], typed: string): LibraryExport[] {
  const lowerTyped = typed.toLowerCase();
  return exports
    .flatMap((found) => {
      const distance = distanceOf(found.name, typed, lowerTyped);
      return distance === undefined ? [] : [{ found, rank: distance * KINDS.length + KINDS.indexOf(found.kind) }];
    })
    .toSorted((a, b) => a.rank - b.rank || a.found.text.length - b.found.text.length)
    .map(({ found }) => found);
}
