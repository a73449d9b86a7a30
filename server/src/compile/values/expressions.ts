/** `#{…}` as plain TypeScript. */
import { placeOf, type Text } from '../../base/text.js';
import { isScalar } from '../../resolve/expressions/typing.js';
import { mergedOf } from '../../resolve/inheritance.js';
import type { MemberStep, ResolvedReference, ResolvedValue, Term, TermOf } from '../../resolve/resolved.js';
import { collectionsIn } from '../../types/shapes.js';
import { call, constant, member, quote } from '../code/code.js';
import type { Draft } from '../draft.js';
import { referenceCode } from './references.js';
import { conversionFor, editorFor, textCode } from './texts.js';

export interface Writer {
  readonly draft: Draft;
  readonly file: string;
  /** How an error at start-up speaks of the slot. */
  readonly place: string;
  /** `isResult`: it goes into the slot of the whole expression. */
  readonly valueCode: (draft: Draft, value: ResolvedValue, isResult: boolean) => string;
}

const PLAIN_OPERATORS = { '+': '+', '-': '-', '*': '*', '/': '/', '%': '%', '^': '**' } as const;
const WHOLE_OPERATORS: Readonly<Record<string, string>> = { '/': 'divide', '%': 'remainder', '^': 'power' };

const helper = ({ draft }: Writer, name: string, ...parts: string[]): string =>
  call(`${draft.job.imports.runtime('spel')}.${name}`, ...parts);

const stringCode = ({ draft, file, place }: Writer, text: Text): string =>
  draft.context.hasPlaceholder(text.text)
    ? textCode(draft, { ...placeOf(file, text), kind: 'text', type: undefined, text, expanded: undefined }, place)
    : quote(text.text);

/** A bean that nothing else would create is made only if its branch is taken. */
function draftFor({ draft }: Writer, { targets }: ResolvedReference, isConditional: boolean): Draft {
  const isOnDemand = targets.every(
    (target) => target.bean.lazy || mergedOf(draft.job.analysis, target).scope === 'prototype',
  );
  return isConditional && isOnDemand ? { ...draft, dependencies: [] } : draft;
}

function stepCode(writer: Writer, owner: string, step: MemberStep, isSafe: boolean): string {
  const of = (term: Term): string => termCode(writer, term);
  const dot = (name: string): string => owner + (isSafe ? `?.${member(name).replace(/^\./, '')}` : member(name));
  const through = (name: string, ...parts: string[]): string =>
    isSafe
      ? helper(writer, 'ifPresent', owner, `(value) => ${helper(writer, name, 'value', ...parts)}`)
      : helper(writer, name, owner, ...parts);
  switch (step.kind) {
    case 'property':
      return step.method === undefined ? dot(step.name) : `${dot(step.method)}()`;
    case 'call':
      return call(dot(step.name) + (step.isOptional ? '?.' : ''), ...step.arguments.map(of));
    case 'map':
      return call(dot('get'), of(step.key));
    case 'item':
      return through('item', of(step.key));
    case 'record':
      return through('entry', of(step.key));
    case 'untyped':
      return through('read', of(step.key));
    case 'untyped-call':
      return through('invoke', quote(step.name), ...step.arguments.map(of));
  }
}

function arithmeticCode(writer: Writer, term: TermOf<'operation'>, operator: keyof typeof PLAIN_OPERATORS): string {
  const { sort, operands, wholeIf } = term;
  const sides = operands.map((side) =>
    sort === 'bigint' && side.sort !== 'bigint' ? call('BigInt', termCode(writer, side)) : termCode(writer, side),
  );
  if (sort === 'unknown' && operator === '+') return helper(writer, 'add', ...sides);
  const name = wholeIf && sort !== 'bigint' ? WHOLE_OPERATORS[operator] : undefined;
  if (!wholeIf || !name) return `(${sides.join(` ${PLAIN_OPERATORS[operator]} `)})`;
  const tests = wholeIf.map((text) => helper(writer, 'isWhole', stringCode(writer, text)));
  return helper(writer, name, ...sides, ...(tests.length > 0 ? [tests.join(' && ')] : []));
}

function operationCode(writer: Writer, term: TermOf<'operation'>): string {
  const { operation, operands, source } = term;
  const codes = (): string[] => operands.map((operand) => termCode(writer, operand));
  const areAll = (sort: string): boolean => operands.every((one) => one.sort === sort && !one.mayBeNull);
  switch (operation) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
    case '^':
      return arithmeticCode(writer, term, operation);
    case '==':
    case '!=':
      return operation === '==' ? helper(writer, 'equal', ...codes()) : `(!${helper(writer, 'equal', ...codes())})`;
    case '<':
    case '<=':
    case '>':
    case '>=':
      return `(${(areAll('number') ? codes() : [helper(writer, 'compare', ...codes()), '0']).join(` ${operation} `)})`;
    case 'and':
    case 'or':
      return `(${codes().join(operation === 'and' ? ' && ' : ' || ')})`;
    case '!':
    case 'negate':
      return `(${operation === '!' ? '!' : '-'}${codes().join('')})`;
    case 'concatenate': {
      const isText = ({ sort, mayBeNull }: Term): boolean => sort === 'string' && !mayBeNull;
      const sides = operands.map((side) =>
        isText(side) ? termCode(writer, side) : helper(writer, 'text', termCode(writer, side)),
      );
      return `(${sides.join(' + ')})`;
    }
    case 'template':
      return helper(writer, 'join', ...codes());
    case 'present':
      return call(writer.draft.job.imports.runtime('present'), ...codes(), quote(source.text));
    case 'hasProperty':
      return `(${call('wiring.property', ...codes())} !== undefined)`;
    case 'systemProperty':
      return helper(writer, operation, 'wiring', ...codes());
    default:
      return helper(writer, operation, ...codes());
  }
}

function convertedCode(writer: Writer, { operand, how, type, sort, source }: TermOf<'converted'>): string {
  const { draft, file } = writer;
  const code = termCode(writer, operand);
  const [collection] = how === 'items' && type ? collectionsIn(type) : [];
  const conversion = conversionFor(draft, collection?.item ?? type);
  const editor = conversion && editorFor(draft, conversion);
  const isPrimitive = isScalar(sort) && type?.shape().kind === sort;
  if (how === 'untyped' && !isPrimitive) return helper(writer, 'untyped', code, ...(editor ? [editor] : []));
  if (!editor) return draft.job.refuse(placeOf(file, source), `No editor turns this text into '${type?.text()}'.`);
  const convert = (value: string): string => {
    if (!collection)
      return call(`${editor}.fromText`, operand.sort === 'string' ? value : helper(writer, 'text', value));
    const items = call('Array.from', value, `(value) => ${editor}.fromText(value)`);
    return collection.kind === 'set' ? call('new Set', items) : items;
  };
  return operand.mayBeNull ? helper(writer, 'ifPresent', code, `(value) => ${convert('value')}`) : convert(code);
}

/** The code can stand before a dot, or beside any operator. */
export function termCode(writer: Writer, term: Term, isResult = false): string {
  const { draft, file } = writer;
  const at = placeOf(file, term.source);
  switch (term.kind) {
    case 'literal': {
      const code = term.value === null ? 'null' : constant(term.value);
      return code.startsWith('-') && !isResult ? `(${code})` : code;
    }
    case 'text':
      return stringCode(writer, term.text);
    case 'bean':
      return referenceCode(draftFor(writer, term.reference, term.isConditional), term.reference, at);
    case 'value': {
      const { value, isConditional } = term;
      const own = value.kind === 'reference' ? draftFor(writer, value.reference, isConditional) : draft;
      const code = writer.valueCode(own, value, isResult);
      return code.startsWith('-') ? `(${code})` : code;
    }
    case 'class':
      return draft.job.imports.of(term.class);
    case 'member': {
      const owner = termCode(writer, term.owner);
      return stepCode(writer, /^\d/.test(owner) ? `(${owner})` : owner, term.step, term.isSafe);
    }
    case 'operation':
      return operationCode(writer, term);
    case 'conditional': {
      const [yes, no] = [term.yes, term.no].map((branch) => termCode(writer, branch, isResult));
      return `(${termCode(writer, term.test)} ? ${yes} : ${no})`;
    }
    case 'fallback':
      return `(${termCode(writer, term.left)} ?? ${termCode(writer, term.right, isResult)})`;
    case 'converted':
      return convertedCode(writer, term);
    case 'opaque':
      return draft.job.refuse(at, `This cannot be compiled: it is ${term.what}.`);
  }
}
