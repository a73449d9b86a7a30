import { UsageError } from './usage.js';

export function compile(_args: readonly string[]): Promise<number> {
  throw new UsageError('compile is not available in this build.');
}
