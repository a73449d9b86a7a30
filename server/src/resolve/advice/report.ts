import type { Span } from '../../base/text.js';
import { addFault, type Scope } from '../analysis.js';
import type { AdviceFault } from './faults.js';

export const addAdviceFault = (scope: Scope, span: Span, fault: AdviceFault): void =>
  addFault(scope, span, { kind: 'advice', fault });
