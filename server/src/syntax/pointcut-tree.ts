/** A pointcut expression as a tree. Offsets count from the start of the expression. */
import type { Span } from '../base/text.js';

export type Logic<Operand> =
  | Operand
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Logic<Operand>[] }
  | { readonly kind: 'not'; readonly of: Logic<Operand> };

/** A name, in which `*` stands for any text within one segment and `..` for any segments. */
export interface NamePattern extends Span {
  readonly text: string;
}

/** AspectJ has it, and we do not know what it selects. */
export interface Unmodelled extends Span {
  readonly kind: 'unmodelled';
  readonly what: string;
}

export interface NamedTypePattern {
  readonly kind: 'name';
  readonly name: NamePattern;
  /** `+` */
  readonly takesSubtypes: boolean;
  /** The number of `[]`. */
  readonly dimensions: number;
}

export type TypePattern = Logic<NamedTypePattern | Unmodelled>;

export interface Execution {
  readonly kind: 'execution';
  readonly modifiers: readonly { readonly name: string; readonly isWanted: boolean }[];
  readonly returns: TypePattern;
  readonly owner: TypePattern | undefined;
  readonly method: NamePattern;
  readonly parameters: readonly (TypePattern | '..')[];
  /** Its annotations and its `throws` clause. */
  readonly conditions: readonly Unmodelled[];
}

export type Designator =
  | Execution
  | { readonly kind: 'within'; readonly type: TypePattern }
  | { readonly kind: 'bean'; readonly name: NamePattern }
  | Unmodelled;

export type Pointcut = Logic<Designator>;

/** Text that may name something. `owner` is a type whose methods are meant; `unfinished` a type or its method. */
export type PointcutName =
  | { readonly kind: 'type' | 'owner' | 'unfinished' | 'bean' | 'designator'; readonly name: NamePattern }
  | { readonly kind: 'method'; readonly name: NamePattern; readonly owner: NamePattern };

export interface PointcutProblem extends Span {
  readonly message: string;
  readonly suggestion?: string | undefined;
  /** Some releases of AspectJ pass over it. */
  readonly isTolerated?: boolean;
}

export interface ParsedPointcut {
  /** Absent where a problem ended the reading. */
  readonly tree: Pointcut | undefined;
  /** As far as it was read. */
  readonly names: readonly PointcutName[];
  readonly unmodelled: readonly Unmodelled[];
  readonly problem: PointcutProblem | undefined;
}
