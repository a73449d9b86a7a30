/** From a condition to the code that decides it at start-up. */
import { ALWAYS, type Condition } from '../model/conditions.js';
import { call, namesUsedIn, quote } from './code/code.js';

function testOf(condition: Condition, isOperand: boolean): string {
  const grouped = (code: string): string => (isOperand ? `(${code})` : code);
  switch (condition.kind) {
    case 'profile':
      return call('active', quote(condition.name));
    case 'import':
      return grouped(`${call('imported', quote(condition.text))} === ${quote(condition.path)}`);
    case 'not':
      return `!${testOf(condition.of, true)}`;
    case 'all':
    case 'any': {
      const tests = condition.parts.map((part) => testOf(part, true));
      return grouped(tests.join(condition.kind === 'all' ? ' && ' : ' || ') || String(condition.kind === 'all'));
    }
  }
}

/** `undefined` for one that always holds. */
export function conditionCode(condition: Condition): string | undefined {
  if (condition === ALWAYS) return undefined;
  const test = testOf(condition, false);
  const used = namesUsedIn(test);
  const active = used.has('active') ? 'active' : '_active';
  return `(${used.has('imported') ? `${active}, imported` : active}) => ${test}`;
}
