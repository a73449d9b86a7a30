/** An expression with its names resolved, its types known and each conversion spelt out. */
import type { Text } from '../../base/text.js';
import type { Arithmetic, Comparison } from '../../syntax/expressions/tree.js';
import type { BeanClass } from '../../types/classes.js';
import type { Scalar } from '../../types/expressions.js';
import type { Type } from '../../types/model.js';
import type { ResolvedReference, ResolvedValue } from '../resolved.js';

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

export type MemberStep =
  /** `method` is the getter, where one is used. */
  | { readonly kind: 'property'; readonly name: string; readonly method: string | undefined }
  | { readonly kind: 'item' | 'map' | 'record' | 'untyped'; readonly key: Term }
  | { readonly kind: 'call'; readonly name: string; readonly arguments: readonly Term[]; readonly isOptional: boolean }
  | { readonly kind: 'untyped-call'; readonly name: string; readonly arguments: readonly Term[] };

export type TermDetail =
  | { readonly kind: 'literal'; readonly value: number | bigint | boolean | null }
  /** A string, or with `isBare` a placeholder that takes the type which its place asks for. `values`: what it may be. */
  | {
      readonly kind: 'text';
      readonly text: Text;
      readonly values: readonly (string | undefined)[];
      readonly isBare: boolean;
    }
  /** `isConditional`: it lies in a branch, which may not be taken. */
  | { readonly kind: 'bean'; readonly reference: ResolvedReference; readonly isConditional: boolean }
  /** One of the above in a slot, where it is what it would be outside an expression. */
  | { readonly kind: 'value'; readonly value: ResolvedValue; readonly isConditional: boolean }
  | { readonly kind: 'class'; readonly class: BeanClass }
  | { readonly kind: 'member'; readonly owner: Term; readonly step: MemberStep; readonly isSafe: boolean }
  | { readonly kind: 'operation'; readonly operation: Operation; readonly operands: readonly Term[] }
  | { readonly kind: 'conditional'; readonly test: Term; readonly yes: Term; readonly no: Term }
  /** `right` where `left` is null. */
  | { readonly kind: 'fallback'; readonly left: Term; readonly right: Term }
  /** `text`: through its text. `items`: each of a list of texts. `untyped`: as it is, unless it turns out to be text. */
  | { readonly kind: 'converted'; readonly operand: Term; readonly how: 'text' | 'items' | 'untyped' }
  /** It cannot be compiled. */
  | { readonly kind: 'opaque'; readonly what: string };

export type Term = Typing & TermDetail & { readonly source: Text };
export type TermOf<Kind extends Term['kind']> = Term & { readonly kind: Kind };
