/** The operators, each with Spring's meaning. */
import type { Text } from '../../base/text.js';
import type { Arithmetic, Comparison, ExpressionOf } from '../../syntax/expressions/tree.js';
import type { Scalar } from '../../types/expressions.js';
import { addFault } from '../analysis.js';
import { fit } from './fitting.js';
import type { Term } from '../resolved.js';
import type { Typing } from './terms.js';
import {
  eitherOf,
  faulty,
  isNumeric,
  isScalar,
  operation,
  present,
  refuse,
  scalar,
  typingIn,
  UNKNOWN,
  withSlot,
  type Setting,
} from './typing.js';

const isBare = (term: Term): term is Term & { kind: 'text' } => term.kind === 'text' && term.isBare;

/** Where the container converts operands, none is at fault. */
export function operandAs(setting: Setting, term: Term, sort: Scalar, slot: string): Term {
  if (setting.types?.convertsOperands) return term;
  const typing = scalar(setting, sort);
  const fitted = fit(withSlot(setting, slot), term, typing.type);
  return { ...fitted, ...typing, wholeIf: isBare(term) ? [term.text] : term.wholeIf };
}

function numberFrom(setting: Setting, term: Term, operator: string): Term {
  if (isNumeric(term.sort)) return present(term);
  const slot = `the operator '${operator}'`;
  const { type } = scalar(setting, 'number');
  // Spring converts text for a condition or an argument, but not for arithmetic.
  if (term.sort !== 'string' || setting.types?.convertsOperands) return operandAs(setting, term, 'number', slot);
  if (type) addFault({ ...setting.scope, slot }, term.source, { kind: 'mismatch', what: 'Text', type });
  return faulty(term.source);
}

function arithmetic(setting: Setting, source: Text, operator: Arithmetic, left: Term, right: Term): Term {
  if (operator === '+' && (left.sort === 'string' || right.sort === 'string'))
    return operation(source, scalar(setting, 'string'), 'concatenate', left, right);
  if (operator === '+' && [left, right].some((side) => side.sort === 'unknown' && !isBare(side))) {
    const [a, b] = [left, right].map((side) => (isBare(side) ? numberFrom(setting, side, '+') : side));
    return operation(source, UNKNOWN, '+', a ?? left, b ?? right);
  }
  if (left.sort === 'string' && (operator === '*' || operator === '-'))
    return refuse(setting, source, `'${operator}' on text`, scalar(setting, 'string'));
  const [a, b] = [numberFrom(setting, left, operator), numberFrom(setting, right, operator)];
  const sort = a.sort === 'bigint' || b.sort === 'bigint' ? 'bigint' : 'number';
  const typing = isNumeric(a.sort) && isNumeric(b.sort) ? scalar(setting, sort) : UNKNOWN;
  const wholeIf = a.wholeIf && b.wholeIf && [...a.wholeIf, ...b.wholeIf];
  return operation(source, { ...typing, wholeIf }, operator, a, b);
}

const familyOf = ({ sort, type }: Typing): string | undefined => {
  if (sort === 'object') return type?.shape().kind === 'builtIn' || type?.member('compareTo') ? 'object' : 'none';
  return isNumeric(sort) ? 'number' : isScalar(sort) ? sort : undefined;
};

function comparison(setting: Setting, source: Text, operator: Comparison, left: Term, right: Term): Term {
  const isEquality = operator === '==' || operator === '!=';
  const slot = `the operator '${operator}'`;
  const beside = (term: Term, { sort }: Term): Term =>
    isBare(term) ? operandAs(setting, term, isScalar(sort) ? sort : isEquality ? 'string' : 'number', slot) : term;
  const [a, b] = [beside(left, right), beside(right, left)];
  const families = [a, b].map(familyOf).filter((family) => family !== undefined);
  const isOrdered = !families.includes('none') && new Set(families).size < 2;
  if (!isEquality && !isOrdered && !setting.types?.convertsOperands && a.type && b.type)
    addFault(setting.scope, source, { kind: 'incomparable', left: a.type, right: b.type });
  return operation(source, scalar(setting, 'boolean'), operator, a, b);
}

export function binary(setting: Setting, { source, operator }: ExpressionOf<'binary'>, left: Term, right: Term): Term {
  const flag = (term: Term): Term => operandAs(setting, term, 'boolean', `the operator '${operator}'`);
  switch (operator) {
    case 'and':
    case 'or':
      return operation(source, scalar(setting, 'boolean'), operator, flag(left), flag(right));
    case 'instanceof':
    case 'matches':
    case 'between':
      return refuse(setting, source, `'${operator}'`, scalar(setting, 'boolean'));
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
    case '^':
      return arithmetic(setting, source, operator, left, right);
    default:
      return comparison(setting, source, operator, left, right);
  }
}

export function unary(setting: Setting, { source, operator }: ExpressionOf<'unary'>, operand: Term): Term {
  if (operator === '!')
    return operation(
      source,
      scalar(setting, 'boolean'),
      '!',
      operandAs(setting, operand, 'boolean', "the operator '!'"),
    );
  const number = numberFrom(setting, operand, operator);
  if (operator === '+') return number;
  if (number.kind === 'literal' && (typeof number.value === 'number' || typeof number.value === 'bigint'))
    return { ...number, source, value: number.value === 0 ? 0 : -number.value };
  const typing = isScalar(number.sort) ? scalar(setting, number.sort) : UNKNOWN;
  return operation(source, { ...typing, wholeIf: number.wholeIf }, 'negate', number);
}

/** A bare placeholder in one branch is of the sort of the other. */
function alike(setting: Setting, term: Term, { sort }: Term): Term {
  return isBare(term) && isScalar(sort) && sort !== 'string' ? operandAs(setting, term, sort, 'this branch') : term;
}

export function conditional(setting: Setting, source: Text, test: Term, first: Term, second: Term): Term {
  const [yes, no] = [alike(setting, first, second), alike(setting, second, first)];
  return { ...eitherOf(setting, yes, no), kind: 'conditional', source, test, yes, no };
}

/** `?:` takes empty text for null. */
export function elvis(setting: Setting, source: Text, first: Term, second: Term): Term {
  const sort = isScalar(second.sort) ? second.sort : 'string';
  const given = isBare(first) ? operandAs(setting, first, sort, "the operator '?:'") : first;
  const left = operation(given.source, { ...typingIn(given), mayBeNull: true }, 'filled', given);
  const right = alike(setting, second, given);
  const typing = eitherOf(setting, given, right);
  return { ...typing, mayBeNull: right.mayBeNull, kind: 'fallback', source, left, right };
}
