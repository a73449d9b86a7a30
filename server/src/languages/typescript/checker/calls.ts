/**
 * The result of a generic or overloaded call, as the compiler gives it. A type argument that nothing determines is
 * left open: the call is told that a result with `any` in that place is expected, which the arguments can overrule.
 */
import { once } from '../../../base/collections.js';
import type { CallResult, Operand, Type } from '../../../types/model.js';
import type { Program } from '../compiler/program.js';
import { samplesOf } from '../compiler/samples.js';
import { spellingOf, type SpeltType, type Wrap } from './provenance.js';
import {
  callCode,
  resultType,
  type CallCode,
  type Callee,
  type Names,
  type Spelling,
  type SpellType,
} from './spelling.js';

export interface GenericCall {
  readonly program: Program;
  readonly wrap: Wrap;
  readonly callee: Callee;
  /** For each type parameter. */
  readonly hasDefault: readonly boolean[];
  /** For the constructor of a class: its instances with every type argument open. */
  readonly prototype: SpeltType | undefined;
}

type Writer = (names: Names) => CallCode;

const OPEN: Operand = { kind: 'object', type: undefined };

const spell: SpellType = (type, names) => spellingOf(type)?.(names) ?? names.open();

/** Only beans and constants are left to determine anything. */
function withoutText(operand: Operand): Operand {
  switch (operand.kind) {
    case 'object':
    case 'skipped':
      return operand;
    case 'text':
    case 'null':
      return OPEN;
    case 'array':
    case 'set':
      return { ...operand, items: operand.items.map(withoutText) };
    case 'map':
      return { ...operand, entries: operand.entries.map(([key, value]) => [withoutText(key), withoutText(value)]) };
    case 'fields':
      return { ...operand, fields: new Map([...operand.fields].map(([key, value]) => [key, withoutText(value)])) };
  }
}

function hasObject(operand: Operand): boolean {
  if (operand.kind === 'object') return operand.type !== undefined;
  if (operand.kind === 'map') return operand.entries.flat().some(hasObject);
  return ('items' in operand ? operand.items : 'fields' in operand ? [...operand.fields.values()] : []).some(hasObject);
}

/** The first `openCount` type arguments stay open unless an operand determines them. The others fall to their defaults. */
function writerOf(
  { callee, hasDefault, prototype }: GenericCall,
  operands: readonly Operand[],
  openCount: number,
): Writer {
  const isAllOpen = openCount === hasDefault.length;
  return (names) => {
    if (openCount === 0) return callCode(callee, operands, names, spell, {});
    const typeArguments = `<${hasDefault
      .slice(0, openCount)
      .map(() => names.open())
      .join(', ')}>`;
    const openCall = (): string =>
      callCode(
        callee,
        operands.map(() => OPEN),
        names,
        spell,
        { typeArguments },
      ).code;
    const open = prototype && isAllOpen ? spell(prototype, names) : resultType(names.sample(openCall()));
    // An argument may overrule a default, and the result then fits only the rest of this union.
    return callCode(callee, operands, names, spell, { expected: isAllOpen ? open : `${open} | {} | null | undefined` });
  };
}

export function resultOfCall(call: GenericCall, operands: readonly Operand[]): CallResult {
  const { program, wrap, callee, hasDefault, prototype } = call;
  const requiredCount = [...hasDefault, true].indexOf(true);
  if (prototype && operands.length === 0 && requiredCount === hasDefault.length) return { type: prototype };
  const samples = samplesOf(program);
  const exact = writerOf(call, operands, requiredCount);
  // A default, or text, is no proof against what a bean file goes on to do with an instance.
  const mayOpen = callee.isConstructor && hasDefault.length > 0;
  const isPrototype = prototype !== undefined && !operands.some(hasObject);
  const open = mayOpen && !isPrototype ? [writerOf(call, operands.map(withoutText), hasDefault.length)] : [];
  const writers = [exact, ...open];
  const codes = writers.map((write) => write(samples.names));
  const [result, openResult] = samples.resultsOf(codes).map((handle, at) => (opened?: () => Type): Type => {
    const spelling: Spelling = (names) => resultType(names.sample((writers[at] ?? exact)(names).code));
    return program.ask((session) => wrap(program, handle, session, { spelling, opened }));
  });
  const opened = openResult ? once(() => openResult()) : prototype && mayOpen ? () => prototype : undefined;
  return { type: result?.(opened), misfit: codes[0] && samples.misfitIn(codes[0]) };
}
