import { remembered, type Analysis } from '../resolve/analysis.js';
import { currentRevision } from '../base/memo.js';

/** Work that pauses often, so that its caller can answer requests in between, or drop it. */
export type Pausing<T> = Generator<void, T, void>;

export function finish<T>(work: Pausing<T>): T {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

/** Makes work remember its result until anything changes. */
export function rememberedWork<K, V>(
  work: (analysis: Analysis, key: K) => Pausing<V>,
): (analysis: Analysis, key: K) => Pausing<V> {
  const holderOf = remembered<K, { last?: { readonly revision: number; readonly result: V } }>(() => ({}));
  return function* (analysis, key) {
    const holder = holderOf(analysis, key);
    const revision = currentRevision();
    if (holder.last?.revision !== revision) holder.last = { revision, result: yield* work(analysis, key) };
    return holder.last.result;
  };
}
