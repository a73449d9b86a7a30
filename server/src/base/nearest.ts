import { distance } from 'fastest-levenshtein';

/** The name that was probably meant: the closest within `maxEdits`, which by default grows with the length. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  maxEdits: number = Math.max(2, Math.floor(name.length / 4)),
): string | undefined {
  // A name that has to be rewritten in full resembles nothing.
  const limit = Math.min(maxEdits, name.length - 1, 8);
  const lowerName = name.toLowerCase();
  let best: string | undefined;
  let bestScore = Infinity;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const edits = candidate.toLowerCase() === lowerName ? 0 : distance(name, candidate);
    if (edits > limit) continue;
    // Swapped letters count as two edits, yet are a likelier slip than two wrong ones.
    const score = edits === 2 && lettersOf(candidate) === lettersOf(name) ? 0.5 : edits;
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

const lettersOf = (name: string): string => name.split('').toSorted().join('');

export const didYouMean = (suggestion: string | undefined): string =>
  suggestion === undefined ? '' : ` Did you mean '${suggestion}'?`;

/** Whether the letters of the query occur in the text, in order and in any case. */
export function matchesLoosely(text: string, query: string): boolean {
  const lower = text.toLowerCase();
  let at = 0;
  for (const char of query.toLowerCase()) if ((at = lower.indexOf(char, at) + 1) === 0) return false;
  return true;
}

/** A name so near that this one is likelier a slip than another name. In a short one, two wrong letters are too many. */
export function slipOf(name: string, candidates: Iterable<string>): string | undefined {
  const near = nearest(name, candidates, 2);
  const isTooFar =
    near !== undefined &&
    name.length < 5 &&
    lettersOf(near) !== lettersOf(name) &&
    distance(name.toLowerCase(), near.toLowerCase()) > 1;
  return isTooFar ? undefined : near;
}
