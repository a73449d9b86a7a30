import { setTimeout as sleep } from 'node:timers/promises';

/** Only how long a test waits before it gives up. Nothing is expected to take this long. */
export const PATIENCE_MS = 45_000;

/** Repeats `check` until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(200);
    }
  }
}
