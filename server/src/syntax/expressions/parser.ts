/** Reads one `#{…}` by Spring's grammar. After a fault it goes on, so that half-typed text still has its names. */
import { sliceText, type Text } from '../../base/text.js';
import { numberOf, stringOf } from './literals.js';
import { meaningOf, Reader } from './reader.js';
import { scan, type PlaceholderEnds } from './scanner.js';
import type { Expression, Operator, Parsed } from './tree.js';

const MAX_DEPTH = 50;
const FILTERS = { '?[': 'selection', '![': 'projection', '^[': 'search', '$[': 'search' } as const;

/** The loosest first. Spring takes neither `a < b < c` nor `a ^ b ^ c`. */
const LEVELS: readonly { readonly operators: readonly Operator[]; readonly repeats: boolean }[] = [
  { operators: ['or'], repeats: true },
  { operators: ['and'], repeats: true },
  { operators: ['==', '!=', '<', '<=', '>', '>=', 'instanceof', 'matches', 'between'], repeats: false },
  { operators: ['+', '-'], repeats: true },
  { operators: ['*', '/', '%'], repeats: true },
  { operators: ['^'], repeats: false },
];

const other = (source: Text, what: string, ...parts: Expression[]): Expression => ({
  kind: 'other',
  source,
  what,
  parts,
});

function readName(reader: Reader, what: string): Text {
  if (reader.peek().kind === 'name') return reader.since(reader.next().from);
  reader.fail(`${what} is missing`);
  return reader.gap();
}

/** Up to and with the closing symbol. */
function readList(reader: Reader, close: string): Expression[] {
  const items: Expression[] = [];
  if (reader.accept(close)) return items;
  do items.push(readExpression(reader));
  while (reader.accept(','));
  reader.expect(close);
  return items;
}

/** A class may be named by its module, as in `./lib/time#Clock`, so any run of tokens without a space is taken. */
function readClassName(reader: Reader, ...stops: string[]): Text {
  const { from } = reader.peek();
  let end = from;
  for (let token = reader.peek(); token.kind !== 'end' && !stops.includes(token.text); token = reader.peek()) {
    if (token.from > end && token.text !== '.' && reader.whole.text[end - 1] !== '.') break;
    end = reader.next().to;
  }
  if (end === from) reader.fail('a class name is missing');
  return reader.since(from);
}

function readNew(reader: Reader, from: number): Expression {
  const name = readClassName(reader, '(', '[');
  const parts: Expression[] = [];
  const isArray = reader.peek().text === '[';
  while (reader.accept('[')) parts.push(...readList(reader, ']'));
  if (!isArray) reader.expect('(');
  if (!isArray || reader.accept('{')) parts.push(...readList(reader, isArray ? '}' : ')'));
  return { kind: 'new', source: reader.since(from), name, isArray, arguments: parts };
}

function readInline(reader: Reader, from: number): Expression {
  const parts: Expression[] = [];
  let isMap = reader.accept(':') !== undefined;
  while (reader.peek().text !== '}' && reader.peek().kind !== 'end') {
    // A bare key is text, and names no bean.
    if (reader.peek().kind === 'name' && reader.peek(1).text === ':') reader.next();
    else parts.push(readExpression(reader));
    if (reader.accept(':')) {
      isMap = true;
      parts.push(readExpression(reader));
    }
    if (!reader.accept(',')) break;
  }
  reader.expect('}');
  return other(reader.since(from), isMap ? 'an inline map' : 'an inline list', ...parts);
}

function readString(reader: Reader): Text {
  const token = reader.next();
  if (token.isOpen) reader.fail('this string is never closed', token);
  return stringOf(reader.whole, token);
}

function readBean(reader: Reader, from: number, wantsFactory: boolean): Expression {
  const isQuoted = reader.peek().kind === 'string';
  const bare = isQuoted ? readString(reader) : readName(reader, "a bean's name");
  const source = reader.since(from);
  if (wantsFactory && isQuoted) return other(source, "a quoted name after '&'");
  return { kind: 'bean', source, name: wantsFactory ? source : bare, isQuoted };
}

function readMember(reader: Reader, from: number, owner: Expression | undefined, isSafe: boolean): Expression {
  const filter = reader.accept('?[', '![', '^[', '$[');
  if (filter || reader.accept('[')) {
    const inner = readExpression(reader);
    reader.expect(']');
    const access = { source: reader.since(from), owner, isSafe };
    return filter ? { ...access, kind: FILTERS[filter], body: inner } : { ...access, kind: 'index', index: inner };
  }
  const name = readName(reader, owner ? 'a name' : 'a value');
  const given = name.text !== '' && reader.accept('(') ? readList(reader, ')') : undefined;
  const access = { source: reader.since(from), owner, isSafe, name };
  return given ? { ...access, kind: 'call', arguments: given } : { ...access, kind: 'property' };
}

function readStart(reader: Reader): Expression {
  const token = reader.peek();
  const { from } = token;
  if (token.kind === 'string') return { kind: 'string', value: readString(reader), source: reader.since(from) };
  if (token.kind === 'number') return { kind: 'number', ...numberOf(reader.next()), source: reader.since(from) };
  if (token.kind === 'placeholder') return { kind: 'placeholder', source: reader.since(reader.next().from) };
  if (token.text === 'T' && reader.peek(1).text === '(') {
    reader.next();
    reader.next();
    const name = readClassName(reader, ')');
    reader.expect(')');
    return { kind: 'type', source: reader.since(from), name };
  }
  // `map[new]` has a key of that name.
  if (meaningOf(token) === 'new' && reader.peek(1).text !== ']') return readNew(reader, reader.next().from);
  const start = reader.accept('null', 'true', 'false', '(', '{', '@', '&', '#');
  switch (start) {
    case 'null':
      return { kind: 'null', source: reader.since(from) };
    case 'true':
    case 'false':
      return { kind: 'boolean', source: reader.since(from), value: start === 'true' };
    case '(': {
      const inner = readExpression(reader);
      reader.expect(')');
      return inner;
    }
    case '{':
      return readInline(reader, from);
    case '@':
    case '&':
      return readBean(reader, from, start === '&');
    case '#': {
      const name = readName(reader, "a variable's name");
      const given = reader.accept('(') && readList(reader, ')');
      const source = reader.since(from);
      return given ? other(source, 'a function', ...given) : { kind: 'variable', source, name };
    }
    case undefined:
      return readMember(reader, from, undefined, false);
  }
}

function readUnary(reader: Reader): Expression {
  const { from } = reader.peek();
  const operator = reader.accept('+', '-', '!', '++', '--');
  if (operator === '++' || operator === '--') {
    const operand = readUnary(reader);
    return other(reader.since(from), `'${operator}'`, operand);
  }
  if (operator) return { kind: 'unary', operator, operand: readUnary(reader), source: reader.since(from) };
  let node = readStart(reader);
  for (let dot; (dot = reader.accept('.', '?.')) || reader.peek().text === '[';)
    node = readMember(reader, from, node, dot === '?.');
  const step = reader.accept('++', '--');
  return step ? other(reader.since(from), `'${step}'`, node) : node;
}

function readBinary(reader: Reader, index: number): Expression {
  const level = LEVELS[index];
  if (!level) return readUnary(reader);
  const { from } = reader.peek();
  let left = readBinary(reader, index + 1);
  for (let operator; (operator = reader.accept(...level.operators));) {
    const right = readBinary(reader, index + 1);
    left = { kind: 'binary', source: reader.since(from), operator, left, right };
    if (!level.repeats) break;
  }
  return left;
}

function readChoice(reader: Reader): Expression {
  const { from } = reader.peek();
  const left = readBinary(reader, 0);
  const operator = reader.accept('=', '?:', '?');
  if (!operator) return left;
  const right = readExpression(reader);
  if (operator === '=') return other(reader.since(from), 'an assignment', left, right);
  if (operator === '?:') return { kind: 'elvis', source: reader.since(from), left, right };
  reader.expect(':');
  const no = readExpression(reader);
  return { kind: 'conditional', source: reader.since(from), test: left, yes: right, no };
}

function readExpression(reader: Reader): Expression {
  if (reader.depth >= MAX_DEPTH) {
    reader.giveUp('it is nested too deeply');
    return other(reader.gap(), 'a fault');
  }
  reader.depth++;
  const tree = readChoice(reader);
  reader.depth--;
  return tree;
}

/** `from` is the offset of `#{` in the decoded text, and `to` that of what follows the expression. */
export function parseExpression(whole: Text, from: number, placeholders: PlaceholderEnds): Parsed & { to: number } {
  const scanned = scan(whole.text, from + '#{'.length, placeholders);
  const reader = new Reader(whole, scanned, from + '#{'.length);
  if (scanned.isTooLong) reader.giveUp('it is too long');
  const first = readExpression(reader);
  const rest: Expression[] = [];
  for (let token = reader.peek(); token.kind !== 'end'; token = reader.peek()) {
    reader.fail(`'${token.text}' is not expected here`);
    // What follows a stray dot is a member of something that we cannot tell.
    if (reader.accept('.', '?.')) rest.push(readMember(reader, token.from, other(reader.gap(), 'a fault'), false));
    else if (token.kind === 'symbol' && token.text !== '@') reader.next();
    else rest.push(readExpression(reader));
  }
  if (scanned.end.text === '') reader.fail("'}' is missing");
  const source = sliceText(whole, from, scanned.end.to);
  return {
    source,
    to: scanned.end.to,
    tree: rest.length > 0 ? other(source, 'a fault', first, ...rest) : first,
    fault: reader.fault,
    hasBarePlaceholder: scanned.tokens.some(({ kind }) => kind === 'placeholder'),
  };
}
