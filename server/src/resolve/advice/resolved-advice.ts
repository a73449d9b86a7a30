/** Pointcuts and advice, with their names resolved. */
import type { Span, Text } from '../../base/text.js';
import type { Target } from '../../contexts/bean-lookup.js';
import type { AdviceKind } from '../../model/advice.js';
import type { Member, Type } from '../../types/model.js';
import type { Matcher } from './matching.js';

export interface ResolvedPointcut {
  readonly written: Text & { readonly file: string };
  /** With its placeholders replaced. */
  readonly expression: string;
  /** Absent where it cannot be read. */
  readonly matcher: Matcher | undefined;
  /** All of it is understood, so it binds no parameter of its advice. */
  readonly isModelled: boolean;
  /** The classes that it names as the owners of methods. */
  readonly owners: readonly Text[];
  /** The patterns for methods that follow the name of a class. */
  readonly methods: readonly { readonly owner: string; readonly name: string }[];
  /** Where a designator stands, or is expected. */
  readonly designators: readonly Span[];
}

/** A pointcut as it is where a profile chooses this definition of it. */
export interface PointcutChoice {
  readonly pointcut: ResolvedPointcut;
  /** The `<aop:pointcut>` that has it, unless it is written in place. */
  readonly definition: Target | undefined;
}

export interface ResolvedAdvice {
  readonly kind: AdviceKind;
  readonly pointcuts: readonly PointcutChoice[];
  /** What names the code that runs: the `method`, or an advisor's `advice-ref`. */
  readonly written: Text | undefined;
  readonly method: Member | undefined;
  /** What each parameter is given, up to the last that is given anything. */
  readonly takes: readonly ('call' | 'outcome' | 'nothing')[];
  /** The type that a result or error must have for the advice to run. */
  readonly outcomeType: Type | undefined;
}
