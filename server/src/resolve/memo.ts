/** Remembered results that know what they were made from, so that an edit to a class redoes only what depends on it. */

/** Something that results depend on. */
export class Input {
  #dependents: Set<Memo<unknown>> | undefined;

  /** Makes the result that is being computed depend on this. */
  read(): void {
    if (computing) (this.#dependents ??= new Set()).add(computing);
  }

  /** Outdates all that depends on this, however indirectly. */
  changed(): void {
    const pending: Input[] = [this];
    for (let input = pending.pop(); input; input = pending.pop()) {
      for (const dependent of input.#dependents ?? []) {
        dependent.state = 'outdated';
        pending.push(dependent);
      }
      input.#dependents = undefined;
    }
  }
}

let computing: Memo<unknown> | undefined;

export class Memo<V> extends Input {
  state: 'outdated' | 'computing' | 'current' = 'outdated';
  #value: { readonly is: V } | undefined;

  get(compute: () => V): V {
    this.read();
    if (this.state === 'current' && this.#value) return this.#value.is;
    this.#value = { is: tracking(this, compute) };
    this.state = 'current';
    return this.#value.is;
  }
}

function tracking<V>(memo: Memo<V>, compute: () => V): V {
  const outer = computing;
  computing = memo;
  memo.state = 'computing';
  try {
    return compute();
  } finally {
    computing = outer;
    memo.state = 'outdated';
  }
}
