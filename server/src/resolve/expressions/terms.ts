/** What is known of the value of a term, and the operations that join terms. */
import type { Text } from '../../base/text.js';
import type { Arithmetic, Comparison } from '../../syntax/expressions/tree.js';
import type { Scalar } from '../../types/expressions.js';
import type { Type } from '../../types/model.js';

/** `unknown`: only running tells which of the others it is. */
export type Sort = Scalar | 'null' | 'object' | 'unknown';

export interface Typing {
  readonly sort: Sort;
  /** Without `null` and `undefined`. */
  readonly type: Type | undefined;
  readonly mayBeNull: boolean;
  /** Present for a number that divides as an integer, provided that these placeholders hold integers. */
  readonly wholeIf?: readonly Text[] | undefined;
}

/** Those that are no operators of the language: `filled` takes empty text for null, and `present` refuses null. */
export type Operation =
  | Arithmetic
  | Comparison
  | 'and'
  | 'or'
  | '!'
  | 'negate'
  | 'concatenate'
  | 'template'
  | 'filled'
  | 'present'
  | 'orNull'
  | 'orUndefined'
  | 'hasProperty'
  | 'systemProperty'
  | 'environmentVariable';
