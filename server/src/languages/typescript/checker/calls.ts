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

export type Fallback = 'default' | 'bound' | 'nothing';

export interface GenericCall {
  readonly program: Program;
  readonly wrap: Wrap;
  readonly callee: Callee;
  /** What each type parameter falls to where no argument determines it. */
  readonly fallbacks: readonly Fallback[];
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

/** The first `openCount` type arguments stay open unless an operand determines them. The others are TypeScript's. */
function writerOf(
  { callee, fallbacks, prototype }: GenericCall,
  operands: readonly Operand[],
  openCount: number,
): Writer {
  const isAllOpen = openCount === fallbacks.length;
  return (names) => {
    if (openCount === 0) return callCode(callee, operands, names, spell, {});
    const typeArguments = `<${Array.from({ length: openCount }, () => names.open()).join(', ')}>`;
    // Beside open type arguments the others take their defaults, which a real operand may contradict.
    const given = isAllOpen ? operands : operands.map((operand) => (operand.kind === 'skipped' ? operand : OPEN));
    const openCall = (): string => callCode(callee, given, names, spell, { typeArguments }).code;
    const open = prototype && isAllOpen ? spell(prototype, names) : resultType(names.sample(openCall()));
    // An argument may overrule a default, and the result then fits only the rest of this union.
    return callCode(callee, operands, names, spell, { expected: isAllOpen ? open : `${open} | {} | null | undefined` });
  };
}

/** The call itself; and if it differs, the call with all open that is no proof against what a bean file does with it. */
function writersOf(call: GenericCall, operands: readonly Operand[]): Writer[] {
  const { callee, fallbacks, prototype } = call;
  const required = fallbacks.slice(0, [...fallbacks, 'default'].indexOf('default'));
  if (!callee.isConstructor) {
    const open = writerOf(call, operands, required.length);
    return required.length === 0 || required.includes('nothing') ? [open] : [writerOf(call, operands, 0), open];
  }
  const isPrototype = fallbacks.length === 0 || (prototype !== undefined && !operands.some(hasObject));
  const exact = writerOf(call, operands, required.length);
  return isPrototype ? [exact] : [exact, writerOf(call, operands.map(withoutText), fallbacks.length)];
}

export function resultOfCall(call: GenericCall, operands: readonly Operand[]): CallResult {
  const { program, wrap, fallbacks, prototype } = call;
  if (prototype && operands.length === 0 && !fallbacks.includes('default')) return { type: prototype };
  const samples = samplesOf(program);
  const writers = writersOf(call, operands);
  const codes = writers.map((write) => write(samples.names));
  const handles = samples.resultsOf(codes);
  function typeAt(at: number, opened?: () => Type | undefined): Type | undefined {
    const [write, handle] = [writers[at], handles[at]];
    if (!write || !handle) return undefined;
    const spelling: Spelling = (names) => resultType(names.sample(write(names).code));
    return program.ask((session) => wrap(program, handle, session, { spelling, opened }));
  }
  const opened = once(() => typeAt(1) ?? prototype);
  return { type: typeAt(0, opened), misfit: codes[0] && samples.misfitIn(codes[0]) };
}
