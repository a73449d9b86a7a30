/** Patterns in which `*` is any text. Matching never backtracks, so the text may be a visitor's. */

/** The places in a pattern up to which some text fits it. */
export type Places = ReadonlySet<number>;

/** The places that are reached when more text follows. With `anyOne`, that character of the pattern is any one. */
export function advance(pattern: string, from: Iterable<number>, text: string, anyOne?: string): Places {
  const reach = (places: Set<number>, start: number): void => {
    for (let at = start; places.add(at) && pattern[at] === '*';) at++;
  };
  let places = new Set<number>();
  for (const at of from) reach(places, at);
  for (const char of text) {
    if (places.size === 0) break;
    const next = new Set<number>();
    for (const at of places) {
      if (pattern[at] === '*') reach(next, at);
      else if (pattern.startsWith(char, at)) reach(next, at + char.length);
      else if (anyOne !== undefined && pattern[at] === anyOne) reach(next, at + 1);
    }
    places = next;
  }
  return places;
}

export const matchesWildcards = (pattern: string, text: string, anyOne?: string): boolean =>
  advance(pattern, [0], text, anyOne).has(pattern.length);
