import type { Sample } from './generator.js';
import { IDLE, type Result } from './ours.js';

export type Recorded = Sample & { readonly outcomes: readonly string[] };

const fails = (outcome: string) => outcome.startsWith('fails: ');

const isStop = (call: string) => /^(?:stop|close) /.test(call);

/** Both stop a bean before those that it needs, but otherwise in orders of their own. */
function partsOf(outcome: string) {
  const [beans, events = ''] = outcome.split(' | ');
  const calls = events.split(', ');
  return { content: JSON.stringify([beans, calls.toSorted()]), order: calls.filter((call) => !isStop(call)).join() };
}

/** An error of the check must be a start that fails in Spring. Else each start gives the same beans and calls, or fails in both. */
export function verdictsOf({ starts, outcomes }: Recorded, result: Result): { kind: string; difference?: string }[] {
  if ('errors' in result) {
    if (outcomes.some(fails)) return [{ kind: 'samples that the check rejects, and that fail in Spring' }];
    return result.errors.length > 0 && result.errors.every((error) => error.startsWith(IDLE))
      ? [{ kind: 'samples that the check rejects for a definition that never counts' }]
      : [{ kind: 'samples that only the check rejects', difference: result.errors.join('\n') }];
  }
  const hasProfiles = starts.length > 1;
  return outcomes.map((theirs, index) => {
    const ours = result.outcomes[index] ?? '';
    if (fails(ours) && fails(theirs)) return { kind: 'starts that fail in both' };
    const [here, there] = [partsOf(ours), partsOf(theirs)];
    if (here.content === there.content && here.order === there.order)
      return { kind: 'starts with the same beans and calls' };
    if (here.content === there.content && hasProfiles)
      return { kind: 'starts with the same beans, made in another order' };
    return {
      kind: 'starts that differ',
      difference: `${JSON.stringify(starts[index])}\nSpring:   ${theirs}\nBeanlens: ${ours}`,
    };
  });
}
