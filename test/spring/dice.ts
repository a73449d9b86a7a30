/** Choices that follow from a seed. */
export function diceOf(seed: number) {
  let state = Math.imul(seed, 2654435761) >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    const more = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61));
    return ((more ^ (more >>> 14)) >>> 0) / 2 ** 32;
  };
  const chance = (share: number) => next() < share;
  const pick = <T>(items: readonly T[]): T => items[Math.floor(next() * items.length)] as T;
  const maybe = (share: number, text: () => string) => (chance(share) ? text() : '');
  const several = (text: () => string) => text() + maybe(0.5, text);
  const shuffled = <T>(items: readonly T[]) =>
    items
      .map((item) => [next(), item] as const)
      .toSorted(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { chance, pick, maybe, several, shuffled };
}

export type Dice = ReturnType<typeof diceOf>;
