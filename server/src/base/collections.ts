type Cache<K, V> = Pick<Map<K, V>, 'get' | 'has'> & { set(key: K, value: V): unknown };

/** The value for a key, computed on first use. It may be `undefined`. */
export function cached<K, V>(cache: Cache<K, V>, key: K, compute: () => V): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as V;
  const value = compute();
  cache.set(key, value);
  return value;
}

export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export const NONE: readonly never[] = [];

/** For a list that is kept: one that has grown has room for 17 items, and even an empty one takes memory. */
export const compact = <T>(items: readonly T[]): readonly T[] => (items.length === 0 ? NONE : items.slice());

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export const batchesOf = <T>(items: readonly T[], size: number): (readonly T[])[] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

/** The first item of each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const firsts = new Map<unknown, T>();
  for (const item of items) cached(firsts, keyOf(item), () => item);
  return [...firsts.values()];
}

/** Those that are preferred, or all if none is. */
export function preferring<T>(items: readonly T[], isPreferred: (item: T) => boolean): readonly T[] {
  const preferred = items.length > 1 ? items.filter(isPreferred) : items;
  return preferred.length > 0 ? preferred : items;
}

/** The starts and all that they lead to, breadth first. */
export function reachable<T>(starts: Iterable<T>, nextOf: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(starts);
  for (const item of found) for (const next of nextOf(item)) found.add(next);
  return found;
}
