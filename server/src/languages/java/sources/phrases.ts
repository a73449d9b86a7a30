/** Reads the parts that declarations are made of: names, types, annotations and constant expressions. */
import { NONE } from '../../../base/collections.js';
import {
  PRIMITIVES,
  type Annotation,
  type Expression,
  type NamedType,
  type TypeName,
  type TypeParameter,
} from '../declarations.js';
import { decodeString, MALFORMED, type Scanner } from './scanner.js';

/** These begin a declaration, so one that is met in an expression shows a missing `;`. */
const DECLARING_WORDS = new Set([
  'public',
  'protected',
  'private',
  'static',
  'abstract',
  'final',
  'interface',
  'import',
]);
const RESERVED_WORDS = new Set<string>([
  ...DECLARING_WORDS,
  ...PRIMITIVES,
  'class',
  'extends',
  'implements',
  'new',
  'return',
  'throws',
]);
const EXPRESSION_ENDS = new Set([',', ';', ')', '}', '']);
const PRIMITIVE_TYPES = new Map<string, TypeName>(PRIMITIVES.map((name) => [name, { kind: 'primitive', name }]));
const NO_VALUES: Annotation['values'] = new Map();

export function readName(scanner: Scanner): string {
  const { text } = scanner;
  if (!scanner.isA('word') || RESERVED_WORDS.has(text)) throw MALFORMED;
  scanner.next();
  return text;
}

export function readList<T>(scanner: Scanner, read: (scanner: Scanner) => T, separator = ','): T[] {
  const items = [read(scanner)];
  while (scanner.take(separator)) items.push(read(scanner));
  return items;
}

/** The items up to and including `close`. A comma may follow the last. */
function readUntil<T>(scanner: Scanner, close: string, read: (scanner: Scanner) => T): T[] {
  const items: T[] = [];
  while (!scanner.take(close)) {
    if (!scanner.is(',')) items.push(read(scanner));
    if (!scanner.is(close)) scanner.expect(',');
  }
  return items;
}

export const nextText = (scanner: Scanner): string =>
  scanner.peek(() => {
    scanner.next();
    return scanner.text;
  });

/** From after the `@`, which is at `start`. */
export function readAnnotation(scanner: Scanner, start: number): Annotation {
  const name = readList(scanner, readName, '.').join('.');
  const values = scanner.take('(') ? new Map(readUntil(scanner, ')', readElement)) : NO_VALUES;
  return { name, values, span: { start, end: scanner.previousEnd } };
}

function readElement(scanner: Scanner): [string, Expression] {
  if (!scanner.isA('word') || nextText(scanner) !== '=') return ['value', readExpression(scanner)];
  const name = readName(scanner);
  scanner.next();
  return [name, readExpression(scanner)];
}

export function skipAnnotations(scanner: Scanner): void {
  while (scanner.take('@')) readAnnotation(scanner, 0);
}

function readTypeArgument(scanner: Scanner): TypeName {
  skipAnnotations(scanner);
  if (!scanner.take('?')) return readType(scanner);
  const isLower = scanner.take('super');
  return { kind: 'wildcard', bound: isLower || scanner.take('extends') ? readType(scanner) : undefined, isLower };
}

export function readNamedType(scanner: Scanner): NamedType {
  let name = '';
  let typeArguments: readonly TypeName[];
  do {
    skipAnnotations(scanner);
    name += name === '' ? readName(scanner) : `.${readName(scanner)}`;
    typeArguments = scanner.take('<') ? readUntil(scanner, '>', readTypeArgument) : NONE;
  } while (scanner.take('.'));
  return { kind: 'named', name, arguments: typeArguments };
}

/** Any `[]`, which may follow a type or the name that it declares. */
export function readDimensions(scanner: Scanner, item: TypeName): TypeName {
  skipAnnotations(scanner);
  if (!scanner.take('[')) return item;
  scanner.expect(']');
  return readDimensions(scanner, { kind: 'array', item });
}

export function readType(scanner: Scanner): TypeName {
  skipAnnotations(scanner);
  const primitive = PRIMITIVE_TYPES.get(scanner.text);
  if (primitive) scanner.next();
  return readDimensions(scanner, primitive ?? readNamedType(scanner));
}

function readTypeParameter(scanner: Scanner): TypeParameter {
  skipAnnotations(scanner);
  return { name: readName(scanner), bounds: scanner.take('extends') ? readList(scanner, readType, '&') : NONE };
}

export const readTypeParameters = (scanner: Scanner): readonly TypeParameter[] =>
  scanner.take('<') ? readUntil(scanner, '>', readTypeParameter) : NONE;

/** The commas of `new HashMap<K, V>()` end no expression, while that of `a < b, c = d` does. */
function typeArgumentsEnd(scanner: Scanner): number | undefined {
  for (let depth = 0; scanner.isA('word') || /^[<>,.?&[\]@]$/.test(scanner.text); scanner.next()) {
    if (scanner.is('<')) depth++;
    else if (scanner.is('>') && --depth === 0) return scanner.end;
  }
  return undefined;
}

function skipExpression(scanner: Scanner): void {
  while (!EXPRESSION_ENDS.has(scanner.text)) {
    if (DECLARING_WORDS.has(scanner.text)) throw MALFORMED;
    const end = scanner.is('<') ? scanner.peek(() => typeArgumentsEnd(scanner)) : undefined;
    if (end !== undefined) while (scanner.start < end) scanner.next();
    else if (scanner.is('(') || scanner.is('{')) scanner.skipBrackets();
    else scanner.next();
  }
}

/** `a.B.NAME`, or `a.B[].class`. */
function readNamed(scanner: Scanner): Expression {
  const names: string[] = [];
  while (scanner.isA('word') && !scanner.is('class')) {
    if (DECLARING_WORDS.has(scanner.text)) throw MALFORMED;
    names.push(scanner.text);
    scanner.next();
    if (!scanner.take('.')) break;
  }
  const name = names.join('.');
  let type: TypeName = PRIMITIVE_TYPES.get(name) ?? { kind: 'named', name, arguments: NONE };
  if (scanner.is('[') && nextText(scanner) === ']') {
    type = readDimensions(scanner, type);
    scanner.take('.');
  }
  return scanner.take('class') ? { kind: 'class', type } : { kind: 'name', name };
}

function readBareOperand(scanner: Scanner): Expression {
  const { text, start } = scanner;
  if (scanner.take('@')) return { kind: 'annotation', annotation: readAnnotation(scanner, start) };
  if (scanner.take('{')) return { kind: 'array', items: readUntil(scanner, '}', readExpression) };
  const isString = scanner.isA('string');
  if (!isString && !scanner.isA('literal') && text !== 'true' && text !== 'false')
    return scanner.isA('word') ? readNamed(scanner) : { kind: 'other' };
  scanner.next();
  if (isString) return { kind: 'string', ...decodeString(text, start) };
  return { kind: 'literal', value: text.startsWith("'") ? decodeString(text, start).value : text };
}

function readOperand(scanner: Scanner): Expression {
  const { start } = scanner;
  return Object.assign(readBareOperand(scanner), { span: { start, end: Math.max(start, scanner.previousEnd) } });
}

/** What an annotation can hold is read. Anything else is passed by, up to the end of the expression. */
export function readExpression(scanner: Scanner): Expression {
  const { start } = scanner;
  if (EXPRESSION_ENDS.has(scanner.text)) throw MALFORMED;
  const parts = readList(scanner, readOperand, '+');
  const isWhole = EXPRESSION_ENDS.has(scanner.text);
  skipExpression(scanner);
  const span = { start, end: scanner.previousEnd };
  if (!isWhole) return { kind: 'other', span };
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'sum', parts, span };
}
