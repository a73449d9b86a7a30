/** What every part of an expression is resolved with, and what can be said of its value. */
import type { Text } from '../../base/text.js';
import type { Value } from '../../model/definitions.js';
import type { ExpressionTypes, Scalar } from '../../types/expressions.js';
import type { Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import { addFault, type Scope } from '../analysis.js';
import { noFindings } from '../findings.js';
import { expandAll } from '../placeholders.js';
import type { ResolvedValue, Term } from '../resolved.js';
import type { Operation, Sort, Typing } from './terms.js';

/** The slot of every name in an expression. */
export const EXPRESSION_SLOT = 'an expression';

export interface Setting {
  readonly scope: Scope;
  /** Absent while the project's classes cannot be read. */
  readonly types: ExpressionTypes | undefined;
  /** Values hold expressions, which hold values: passing these in closes the loop without an import cycle. */
  readonly resolveValue: (scope: Scope, value: Value, type: Type | undefined) => ResolvedValue;
  readonly countFaults: (scope: Scope, resolve: (trial: Scope) => unknown) => number;
  readonly isConditional: boolean;
  /** Inside a selection or projection, what a bare name is a property of. */
  readonly item?: Term | undefined;
}

export const UNKNOWN: Typing = { sort: 'unknown', type: undefined, mayBeNull: false };

export const withSlot = (setting: Setting, slot: string): Setting => ({
  ...setting,
  scope: { ...setting.scope, slot },
});
export const inBranch = (setting: Setting): Setting => ({ ...setting, isConditional: true });

export const isScalar = (sort: Sort): sort is Scalar => sort !== 'null' && sort !== 'object' && sort !== 'unknown';
/** Its text, where that has no placeholder. */
export const fixedTextOf = (term: Term): Text | undefined =>
  term.kind === 'text' && term.values.every((value) => value === term.text.text) ? term.text : undefined;

export const isNumeric = (sort: Sort): boolean => sort === 'number' || sort === 'bigint';

export function sortOfAlternative(type: Type): Sort {
  const shape = type.shape();
  const kind = shape.kind === 'literal' ? typeof shape.value : shape.kind;
  if (kind === 'string' || kind === 'number' || kind === 'bigint' || kind === 'boolean') return kind;
  // A branded number has no shape of its own.
  return kind === 'pattern' ? 'string' : kind === 'any' || kind === 'other' ? 'unknown' : 'object';
}

export function typingOf(declared: Type | undefined, mayBeNull = false): Typing {
  if (!declared || declared.isAny) return { ...UNKNOWN, mayBeNull };
  const type = declared.nonNullable();
  const [sort = 'unknown', ...others] = alternativesOf(type).map(sortOfAlternative);
  return {
    sort: others.every((other) => other === sort) ? sort : 'unknown',
    type,
    mayBeNull: mayBeNull || declared.isNullable(),
  };
}

export const scalar = ({ types, scope }: Setting, sort: Scalar): Typing => ({
  sort,
  type: types?.scalar(sort, scope.file),
  mayBeNull: false,
});

/** Of a value that is one of two. */
export function eitherOf(setting: Setting, a: Typing, b: Typing): Typing {
  const [first, second] = [a.sort === 'null' ? b : a, b.sort === 'null' ? a : b];
  const mayBeNull = a.mayBeNull || b.mayBeNull;
  if (first.sort !== second.sort) return { ...UNKNOWN, mayBeNull };
  const wholeIf = first.wholeIf && second.wholeIf && [...first.wholeIf, ...second.wholeIf];
  if (first.type?.text() === second.type?.text()) return { sort: first.sort, type: first.type, mayBeNull, wholeIf };
  return { ...(isScalar(first.sort) ? scalar(setting, first.sort) : UNKNOWN), mayBeNull, wholeIf };
}

export const operation = (source: Text, typing: Typing, name: Operation, ...operands: Term[]): Term => ({
  ...typingIn(typing),
  kind: 'operation',
  source,
  operation: name,
  operands,
});

/** A term's typing alone. */
export const typingIn = ({ sort, type, mayBeNull, wholeIf }: Typing): Typing => ({ sort, type, mayBeNull, wholeIf });

/** The start fails where it is null, as in Spring. */
export const present = (term: Term): Term =>
  term.mayBeNull ? operation(term.source, { ...term, mayBeNull: false }, 'present', term) : term;

export const faulty = (source: Text): Term => ({ ...UNKNOWN, kind: 'opaque', source, what: 'a value with a fault' });

/** For what Spring evaluates and `compile` does not. */
export function refuse({ scope }: Setting, source: Text, what: string, typing: Typing = UNKNOWN): Term {
  addFault(scope, source, { kind: 'not-compilable', what: `${what} in an expression` });
  return { ...typingIn(typing), kind: 'opaque', source, what };
}

/** The sites of its placeholders are those of the whole value, and are there already. */
export function textTerm(setting: Setting, text: Text, source: Text = text): Term & { kind: 'text' } {
  const { scope } = setting;
  const values = scope.context.hasPlaceholder(text.text)
    ? expandAll({ ...scope, findings: noFindings() }, text)
    : [text.text];
  return { ...scalar(setting, 'string'), kind: 'text', source, text, values, isBare: false };
}
