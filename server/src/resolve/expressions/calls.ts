/** Calling a method. */
import type { Text } from '../../base/text.js';
import type { Member, Operand, Parameter, Signature, Type } from '../../types/model.js';
import { addFault, addSite } from '../analysis.js';
import { knownType, signaturesOf, suits } from '../beans/classes.js';
import { operandOf } from '../values/operands.js';
import { fit } from './fitting.js';
import { isForbidden, memberTerm, type Access } from './members.js';
import type { Term } from '../resolved.js';
import { faulty, fixedTextOf, typingOf, UNKNOWN, withSlot, type Setting } from './typing.js';

function parameterFor(signature: Signature, position: number): Parameter | undefined {
  const last = signature.parameters().at(-1);
  return signature.parameters()[position] ?? (last?.isRest ? last : undefined);
}

function takesCount({ types }: Setting, signature: Signature, count: number): boolean {
  const parameters = signature.parameters();
  const last = parameters.at(-1);
  // A container that converts arguments also gathers the last ones into an array.
  if (types?.convertsOperands && last?.type.shape().kind === 'array') return count >= parameters.length - 1;
  const required = parameters.filter(({ isOptional, isRest }) => !isOptional && !isRest).length;
  return count >= required && (count <= parameters.length || last?.isRest === true);
}

function fitArguments(setting: Setting, name: string, signature: Signature, given: readonly Term[]): Term[] {
  return given.map((term, position) => {
    const parameter = parameterFor(signature, position);
    return fit(withSlot(setting, `parameter '${parameter?.name}' of ${name}()`), term, knownType(parameter?.type));
  });
}

/** The first that takes the arguments as they are, else the first that takes them converted. */
function chooseOverload(setting: Setting, candidates: readonly Signature[], given: readonly Term[]): Signature[] {
  if (candidates.length < 2) return [...candidates];
  const fitting = candidates.filter(
    (signature) =>
      setting.countFaults(setting.scope, (scope) => fitArguments({ ...setting, scope }, '', signature, given)) === 0,
  );
  const needsNoConversion = (signature: Signature): boolean =>
    given.every(({ type }, position) => {
      const parameter = parameterFor(signature, position);
      return !type || !parameter || type.isAssignableTo(parameter.type);
    });
  return [...fitting.filter(needsNoConversion), ...fitting];
}

function operandOfTerm({ scope }: Setting, term: Term): Operand {
  if (term.kind === 'value') return operandOf(scope.analysis, term.value);
  const fixed = fixedTextOf(term);
  if (fixed) return { kind: 'text', as: 'string', values: [fixed.text] };
  return { kind: 'object', type: term.mayBeNull ? undefined : term.type };
}

function findMethod({ scope, types }: Setting, before: Term, owner: Type, name: Text): Member | 'missing' | undefined {
  const member = owner.member(name.text);
  const found = member && suits(member, 'call') ? member : undefined;
  const isOnClass = before.kind === 'class';
  const miss = found ? undefined : owner.indexType() ? 'unknown' : types?.missOf(owner, name.text, isOnClass);
  addSite(scope, name, {
    kind: 'method',
    name: name.text,
    purpose: 'call',
    owners: [owner],
    members: member ? [member] : [],
    isCertain: miss === 'proven',
    miss,
  });
  return found ?? (miss === 'proven' ? 'missing' : undefined);
}

export function callMethod(setting: Setting, access: Access, name: Text, given: readonly Term[]): Term {
  const { scope, types } = setting;
  const { source, owner: before } = access;
  if (isForbidden(setting, name)) return faulty(source);
  const member = before.type && findMethod(setting, before, before.type, name);
  if (member === 'missing') return faulty(source);
  const signatures = member && !member.type().isAny ? signaturesOf(member) : [];
  if (!member || !before.type || signatures.length === 0) {
    const step = { kind: 'untyped-call', name: name.text, arguments: given } as const;
    return memberTerm(access, step, { ...UNKNOWN, mayBeNull: true });
  }
  const candidates = signatures.filter((signature) => takesCount(setting, signature, given.length));
  const [signature] = types?.convertsOperands ? candidates : chooseOverload(setting, candidates, given);
  if (!signature) {
    const isProven = types?.missOf(before.type, name.text, before.kind === 'class') === 'proven';
    if (isProven || !types?.convertsOperands)
      addFault(scope, name, { kind: 'no-such-call', callee: name.text, signatures, given: given.length });
    return faulty(source);
  }
  const isOptional = member.isOptional || member.type().isNullable();
  const called = (passed: readonly Term[], type: Type | undefined): Term =>
    memberTerm(access, { kind: 'call', name: name.text, arguments: passed, isOptional }, typingOf(type, isOptional));
  if (types?.convertsOperands) {
    const agree = candidates.every((other) => other.returnType().text() === signature.returnType().text());
    return called(given, agree ? signature.returnType() : undefined);
  }
  const fitted = fitArguments(setting, name.text, signature, given);
  if (!signature.isGeneric) return called(fitted, signature.returnType());
  const { type, misfit } = signature.resultFor(fitted.map((term) => operandOfTerm(setting, term)));
  const isReported = (): boolean =>
    setting.countFaults(scope, (trial) => fitArguments({ ...setting, scope: trial }, '', signature, given)) > 0;
  if (misfit && !isReported()) {
    const culprit = misfit.position === undefined ? undefined : given[misfit.position];
    addFault(scope, culprit?.source ?? name, { kind: 'misfit', callee: name.text, reason: misfit.reason });
  }
  return called(fitted, type);
}
