/** Work that pauses often, so that its caller can answer requests in between, or drop it. */
export type Pausing<T> = Generator<void, T, void>;

export function finish<T>(work: Pausing<T>): T {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}
