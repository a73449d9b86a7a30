/** What a language answers for `#{…}`, beyond what its types tell. */
import type { BeanProperty, Miss, Type } from './model.js';

export type Scalar = 'string' | 'number' | 'bigint' | 'boolean';

export interface ExpressionTypes {
  /** The type of a literal, or of what an operator gives. */
  scalar(kind: Scalar, fromFile: string): Type | undefined;
  /** The names by which the class in `T(…)` is looked for, in order. None where it names a type that is no class. */
  classNamesFor(written: string): readonly string[];
  /** What `.name` reads, which may be more than a property. */
  readable(owner: Type, name: string): BeanProperty | undefined;
  readables(owner: Type, isOnClass: boolean): readonly BeanProperty[];
  /** What it shows that the owner lacks this name. */
  missOf(owner: Type, name: string, isOnClass: boolean): Miss;
  /** Whether it leads to a prototype, or runs text as code. */
  isForbidden(name: string, as: 'member' | 'class'): boolean;
  /** The container converts arguments and operands by rules of its own, so only the number of arguments is judged. */
  readonly convertsOperands: boolean;
}
