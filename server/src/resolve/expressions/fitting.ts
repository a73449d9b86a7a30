/** Puts the value of an expression into a slot: a property, a parameter or an operator's side. */
import { placeOf } from '../../base/text.js';
import { referenceValue } from '../../model/definitions.js';
import type { Type } from '../../types/model.js';
import { alternativesOf, collectionsIn } from '../../types/shapes.js';
import { addInjection } from '../analysis.js';
import type { ResolvedValue, Term, TermOf } from '../resolved.js';
import { builtInConversionOf } from '../values/conversions.js';
import { convertersOf } from '../values/converters.js';
import { resolveTextParts } from '../values/texts.js';
import type { Sort } from './terms.js';
import {
  eitherOf,
  fixedTextOf,
  isNumeric,
  isScalar,
  operation,
  present,
  sortOfAlternative,
  typingOf,
  type Setting,
} from './typing.js';

const WHAT = 'This expression';

function valueTerm({ source }: Term, value: ResolvedValue, isConditional = false): Term {
  const { sort, type } = typingOf(value.type);
  return { kind: 'value', source, value, isConditional, sort, type, mayBeNull: value.kind === 'null' };
}

function fitText({ scope }: Setting, term: TermOf<'text'>, type: Type | undefined): Term {
  const { text, values, source, isBare } = term;
  // To Spring a bare placeholder is code, of which nothing can be said.
  if (!type || (isBare && !scope.analysis.conventions.isCompiled)) return term;
  const isVariable = !fixedTextOf(term);
  const isExact = !isVariable && !scope.blamed;
  for (const value of values) addInjection(scope, source, { kind: 'text', type, text, value, isExact, what: WHAT });
  if (!isBare) resolveTextParts(scope, text, type);
  return valueTerm(term, { ...placeOf(scope.file, source), kind: 'text', type, text, expanded: values[0], isVariable });
}

/** Whether a scalar that is not of the slot's type is converted through its text, as a number is to a string. */
function convertsAsText({ type }: Term, slot: Type): boolean {
  const wanted = alternativesOf(slot).map(sortOfAlternative);
  const converts = (sort: Sort): boolean =>
    sort === 'string' ||
    (isScalar(sort) && wanted.some((one) => one === 'string' || one === sort || (isNumeric(one) && isNumeric(sort))));
  return type !== undefined && alternativesOf(type).map(sortOfAlternative).every(converts);
}

function convertsItems({ type }: Term, slot: Type): boolean {
  const [from, to] = [type && collectionsIn(type)[0], slot.nonNullable().shape()];
  return from?.item.shape().kind === 'string' && 'item' in to && builtInConversionOf(to.item) !== undefined;
}

/** It leaves null as it is. */
function convert({ scope, types }: Setting, term: Term, slot: Type | undefined): Term {
  const { type, source, sort, mayBeNull } = term;
  if (!slot || sort === 'null' || type?.isAssignableTo(slot)) return term;
  const converted = (how: TermOf<'converted'>['how']): Term => ({
    ...typingOf(slot.nonNullable()),
    mayBeNull,
    kind: 'converted',
    source,
    operand: term,
    how,
  });
  if (!type) return converted('untyped');
  if (sort === 'string' || (!types?.convertsOperands && convertsAsText(term, slot))) {
    addInjection(scope, source, {
      kind: 'text',
      type: slot,
      text: source,
      value: undefined,
      isExact: false,
      what: WHAT,
    });
    return converted('text');
  }
  if (convertsItems(term, slot)) return converted('items');
  const mayBeConverted = types?.convertsOperands && isScalar(sort) && convertersOf(scope.analysis).mayServeAny;
  if (!mayBeConverted) addInjection(scope, source, { kind: 'object', type: slot, actual: type, what: WHAT });
  return term;
}

/** Null and undefined are one to an expression, and become the one that the slot takes. */
function fitNull(term: Term, slot: Type | undefined): Term {
  if (!term.mayBeNull) return term;
  if (!slot || slot.acceptsNull()) return operation(term.source, term, 'orNull', term);
  return slot.isNullable() ? operation(term.source, term, 'orUndefined', term) : present(term);
}

/** The compiler holds a literal against a union of literals, and so does the editor of that. */
const isJudgedAsText = (setting: Setting, term: Term, slot: Type): boolean =>
  !setting.types?.convertsOperands &&
  convertsAsText(term, slot) &&
  !(term.type?.isAssignableTo(slot) && alternativesOf(slot).every((one) => !('member' in one.shape())));

export function fit(setting: Setting, term: Term, slot: Type | undefined): Term {
  const { scope, resolveValue } = setting;
  const { source } = term;
  switch (term.kind) {
    case 'conditional': {
      const [yes, no] = [fit(setting, term.yes, slot), fit(setting, term.no, slot)];
      return { ...term, ...eitherOf(setting, yes, no), yes, no };
    }
    case 'fallback': {
      const [left, right] = [convert(setting, term.left, slot), fit(setting, term.right, slot)];
      return { ...term, ...eitherOf(setting, { ...left, mayBeNull: false }, right), left, right };
    }
    case 'text':
      return fitText(setting, term, slot);
    case 'literal': {
      const { start, end } = source;
      if (term.value === null && slot?.isNullable() && !slot.acceptsNull()) break;
      if (term.value === null) return valueTerm(term, resolveValue(scope, { kind: 'null', start, end }, slot));
      if (!slot || !isJudgedAsText(setting, term, slot)) break;
      const text = { text: String(term.value), start, end };
      addInjection(scope, source, { kind: 'text', type: slot, text, value: text.text, isExact: false });
      return valueTerm(term, { ...placeOf(scope.file, source), kind: 'text', type: slot, text, expanded: text.text });
    }
    case 'bean': {
      const { written } = term.reference;
      if (!written || isScalar(term.sort) || term.mayBeNull) break;
      const withoutSites = { ...scope, findings: { ...scope.findings, sites: [] } };
      const fitted = valueTerm(term, resolveValue(withoutSites, referenceValue(written), slot), term.isConditional);
      return term.type ? { ...fitted, sort: term.sort, type: term.type } : fitted;
    }
    case 'opaque':
      if (!term.type) return term;
  }
  return fitNull(convert(setting, term, slot), slot);
}
