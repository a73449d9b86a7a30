/** The dead ends of advice and of lookup methods. */
import type { PointcutProblem } from '../../syntax/pointcut-tree.js';
import type { Type } from '../../types/model.js';

export type AdviceFault =
  | { readonly is: 'malformed'; readonly problem: PointcutProblem }
  | { readonly is: 'no-pointcut' | 'no-advice' | 'assumed-bean'; readonly name: string }
  | { readonly is: 'no-parameter'; readonly method: string; readonly name: string; readonly names: readonly string[] }
  | { readonly is: 'unbound-parameter'; readonly method: string; readonly name: string }
  | { readonly is: 'no-join-point'; readonly method: string; readonly name: string; readonly type: Type }
  | { readonly is: 'lookup-on-factory' }
  | { readonly is: 'nothing-to-look-up'; readonly type: Type }
  | { readonly is: 'still-abstract'; readonly className: string; readonly members: readonly string[] };
