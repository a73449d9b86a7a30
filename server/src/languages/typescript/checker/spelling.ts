/** Types as code. The compiler is asked about a call in the same words in which the generated module declares its result. */
import { unique } from '../../../base/collections.js';
import type { Operand, Type } from '../../../types/model.js';
import type { Origin } from '../modules/origin.js';

/** What differs between the modules that a type may be written into. */
export interface Names {
  /** The type that fits any use. */
  open(): string;
  literal(value: string | number | bigint | boolean): string;
  /** The export as a `typeof` may name it. */
  exportOf(origin: Origin): string;
  /** Declares a function that is never called, and gives its name. */
  sample(code: string): string;
}

export type Spelling = (names: Names) => string;

/** What is called: a value of some type, or its method. */
export interface Callee {
  readonly owner: Spelling;
  readonly method?: string;
  readonly isConstructor: boolean;
}

export interface CallCode {
  readonly code: string;
  /** Where each argument starts in it, and where the last one ends. */
  readonly offsets: readonly number[];
}

export type SpellType = (type: Type | undefined, names: Names) => string;

const isPlainName = (name: string): boolean => /^[a-z$][\w$]*$/i.test(name);

const unionOf = (types: readonly string[], names: Names): string => unique(types).join(' | ') || names.open();

/** The type of an operand, with its literals widened. */
export function operandType(operand: Operand, names: Names, spell: SpellType): string {
  const typeOfAll = (parts: readonly Operand[]): string =>
    unionOf(
      parts.map((part) => operandType(part, names, spell)),
      names,
    );
  switch (operand.kind) {
    case 'object':
      return spell(operand.type, names);
    case 'text':
      return operand.as === 'Locale' ? 'Intl.Locale' : operand.as;
    case 'null':
      return 'null';
    case 'skipped':
      return 'undefined';
    case 'array':
    case 'set':
      return `${operand.kind === 'set' ? 'Set' : 'Array'}<${typeOfAll(operand.items)}>`;
    case 'map':
      return `Map<${typeOfAll(operand.entries.map(([key]) => key))}, ${typeOfAll(operand.entries.map(([, value]) => value))}>`;
    case 'fields':
      return `Record<string, ${typeOfAll([...operand.fields.values()])}>`;
  }
}

/** An arrow function that makes the call, and has a parameter for all that cannot be written in place. */
export function callCode(
  { owner, method, isConstructor }: Callee,
  operands: readonly Operand[],
  names: Names,
  spell: SpellType,
  { typeArguments = '', expected = '' }: { readonly typeArguments?: string; readonly expected?: string },
): CallCode {
  const parameters = [`callee: ${owner(names)}`];
  const parameter = (type: string): string => `$${parameters.push(`$${parameters.length}: ${type}`) - 1}`;
  function expression(operand: Operand): string {
    if (operand.kind === 'null') return 'null';
    if (operand.kind === 'skipped') return 'undefined';
    if (operand.kind === 'array' && operand.items.length > 0) return `[${operand.items.map(expression).join(', ')}]`;
    if (operand.kind === 'fields') {
      const fields = [...operand.fields].map(
        ([key, value]) => `${isPlainName(key) ? key : `[${names.literal(key)}]`}: ${expression(value)}`,
      );
      return `{ ${fields.join(', ')} }`;
    }
    const values = operand.kind === 'text' ? (operand.values ?? []).map((value) => names.literal(value)) : [];
    if (values.length === 1) return values.join('');
    return parameter(values.length > 1 ? values.join(' | ') : operandType(operand, names, spell));
  }
  const given = operands.map(expression);
  const target = `callee${method === undefined ? '' : isPlainName(method) ? `.${method}` : `[${names.literal(method)}]`}`;
  const head = `(${parameters.join(', ')}) => ${isConstructor ? 'new ' : ''}${target}${typeArguments}(`;
  const offsets = [head.length];
  for (const code of given) offsets.push((offsets.at(-1) ?? 0) + code.length + ', '.length);
  return { code: `${head}${given.join(', ')})${expected && ` satisfies ${expected}`}`, offsets };
}

export const resultType = (sample: string): string => `ReturnType<typeof ${sample}>`;
