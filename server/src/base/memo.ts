/**
 * Remembered results that know what they were made from, so that an edit redoes only what depends on it. A result
 * points to its inputs, never the reverse: what belonged to an earlier version of a file is then simply dropped.
 */
import { compact, NONE } from './collections.js';

let revision = 0;
let computations = 0;
let computing: { readonly id: number; readonly inputs: Input[] } | undefined;

/** Something that results depend on. */
export class Input {
  changedAt = 0;
  #lastReadIn = 0;

  /** Makes the result that is being computed depend on this. */
  read(): void {
    if (!computing || computing.id === this.#lastReadIn) return;
    this.#lastReadIn = computing.id;
    computing.inputs.push(this);
  }

  /** Outdates all that depends on this, however indirectly. */
  changed(): void {
    this.changedAt = ++revision;
  }
}

/** Rises with every change to any input. */
export const currentRevision = (): number => revision;

/** An input for each key that has been read. */
export class Inputs<K> {
  readonly #inputs = new Map<K, Input>();

  read(key: K): void {
    if (!computing) return;
    let input = this.#inputs.get(key);
    if (!input) this.#inputs.set(key, (input = new Input()));
    input.read();
  }

  changed(key: K): void {
    this.#inputs.get(key)?.changed();
    this.#inputs.delete(key);
  }

  keys(): Iterable<K> {
    return this.#inputs.keys();
  }
}

type State = 'outdated' | 'computing' | 'current';

export class Memo<V> extends Input {
  #state: State | 'verifying' = 'outdated';
  #verifiedAt = 0;
  #inputs: readonly Input[] = NONE;
  #value: V | undefined;

  get state(): State {
    if (this.#isInDoubt()) this.#verify();
    return this.#state === 'verifying' ? 'outdated' : this.#state;
  }

  /** The result if it is current. Either way, what is being computed depends on it. */
  peek(): V | undefined {
    this.read();
    return this.state === 'current' ? this.#value : undefined;
  }

  get(compute: () => V): V {
    this.read();
    if (this.state === 'current') return this.#value as V;
    const outer = computing;
    const inputs: Input[] = [];
    computing = { id: ++computations, inputs };
    this.changedAt = this.#verifiedAt = revision;
    this.#state = 'computing';
    try {
      const value = (this.#value = compute());
      this.#inputs = compact(inputs);
      this.#state = 'current';
      return value;
    } catch (error) {
      this.#state = 'outdated';
      throw error;
    } finally {
      computing = outer;
    }
  }

  #isInDoubt(): boolean {
    return this.#verifiedAt !== revision && this.#state === 'current';
  }

  /** A loop, not recursion: a chain of results may be of any length. One that depends on itself counts as outdated. */
  #verify(): void {
    const path: { readonly memo: Memo<unknown>; next: number }[] = [{ memo: this, next: 0 }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { memo } = step;
      const input = memo.#inputs[step.next];
      const inner: Memo<unknown> | undefined = input instanceof Memo ? input : undefined;
      memo.#state = 'verifying';
      if (inner && inner.#isInDoubt()) path.push({ memo: inner, next: 0 });
      else if (input && input.changedAt <= memo.changedAt && (!inner || inner.#state === 'current')) step.next++;
      else {
        path.pop();
        memo.#verifiedAt = revision;
        memo.#state = input ? 'outdated' : 'current';
        if (!input) continue;
        memo.#value = undefined;
        memo.#inputs = NONE;
      }
    }
  }
}

/** Like `once`, but done again after a change to what it read. */
export function memoized<V>(compute: () => V): () => V {
  const memo = new Memo<V>();
  return () => memo.get(compute);
}
