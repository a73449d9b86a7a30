/** Suits V8 to the length of a run. */
import { setFlagsFromString } from 'node:v8';
import type { Host } from '../workspace/host.js';

/** About half of the input at which the optimiser and a larger young heap begin to pay for themselves. */
const SHORT_RUN_BYTES = 2 * 1024 * 1024;

function setShortRun(isShort: boolean): void {
  setFlagsFromString(isShort ? '--no-opt' : '--opt');
  setFlagsFromString(`--semi-space-growth-factor=${isShort ? 1 : 2}`);
}

/** Holds V8 back until enough has been read through the returned host. A small project is checked a quarter sooner. */
export function tuneForOneRun(host: Host): Host {
  let bytesLeft = SHORT_RUN_BYTES;
  setShortRun(true);
  return {
    ...host,
    readFile(path, mostBytes) {
      const bytes = host.readFile(path, mostBytes);
      if (bytes && bytesLeft >= 0 && (bytesLeft -= bytes.length) < 0) setShortRun(false);
      return bytes;
    },
  };
}

export function tuneForServing(): void {
  // By default V8 lets the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=60');
  // All that the first check makes is kept, from which V8 would conclude that what each keystroke makes is too.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
