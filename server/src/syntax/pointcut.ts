/** Reads AspectJ's pointcut language as Spring's bean files write it. It never throws. */
import { MAX_NESTING } from '../base/limits.js';
import { nearest } from '../base/nearest.js';
import type { Span } from '../base/text.js';
import type {
  Designator,
  Execution,
  Logic,
  NamePattern,
  ParsedPointcut,
  PointcutName,
  PointcutProblem,
  TypePattern,
  Unmodelled,
} from './pointcut-tree.js';

export const DESIGNATORS = ['execution', 'within', 'bean'];

const MODIFIERS = new Set(
  'public protected private static final abstract synchronized native strictfp transient volatile async'.split(' '),
);
const WORD = /[\p{ID_Continue}$]*/uy;
const SEGMENTS = String.raw`(?:[\p{ID_Continue}$*-]|\.(?!\.\.))*`;
/** It may start with a module, as `class` does: `pg#Pool`, `./shop/till#Till`. */
const NAME = new RegExp(String.raw`(?:[\p{ID_Continue}@./:-]{1,300}#)?${SEGMENTS}`, 'uy');
const BEAN_NAME = /[^\s()]*/y;
const DESIGNATOR = /@?[\p{ID_Continue}$.]*/uy;
const ANNOTATION = /!?\s*@(?![\p{ID_Continue}./-]{1,300}#)/uy;

class Stopped extends Error {
  constructor(readonly problem: PointcutProblem) {
    super(problem.message);
  }
}

const part = ({ text, start }: NamePattern, from: number, to: number = text.length): NamePattern => ({
  text: text.slice(from, to),
  start: start + from,
  end: start + to,
});

/** `a.B.m` is the method `m` of `a.B`, and `a..m` that of any class below `a`. */
export function splitMethod(name: NamePattern): { owner: NamePattern | undefined; method: NamePattern } {
  const dot = name.text.lastIndexOf('.');
  if (dot <= name.text.lastIndexOf('#')) return { owner: undefined, method: name };
  const owner = part(name, 0, dot);
  return {
    owner: owner.text.endsWith('.') ? { ...owner, text: `${owner.text}.*` } : owner,
    method: part(name, dot + 1),
  };
}

class Parser {
  readonly names: PointcutName[] = [];
  readonly unmodelled: Unmodelled[] = [];
  #at = 0;
  #depth = 0;

  constructor(private readonly text: string) {}

  pointcut(): Logic<Designator> {
    return this.#logic(() => this.#designator());
  }

  /** What is left after a whole pointcut. */
  rest(): Span {
    return { start: this.#skipSpace(), end: this.text.trimEnd().length };
  }

  #skipSpace(): number {
    while (/\s/.test(this.text.charAt(this.#at))) this.#at++;
    return this.#at;
  }

  #peek(pattern: RegExp): NamePattern {
    const start = (pattern.lastIndex = this.#skipSpace());
    const text = pattern.exec(this.text)?.[0] ?? '';
    return { text, start, end: start + text.length };
  }

  #read(pattern: RegExp): NamePattern {
    const found = this.#peek(pattern);
    this.#at = found.end;
    return found;
  }

  #sees(sign: string): boolean {
    return this.text.startsWith(sign, this.#skipSpace());
  }

  #eats(sign: string): boolean {
    const isThere = this.#sees(sign);
    if (isThere) this.#at += sign.length;
    return isThere;
  }

  #eatsWord(word: string): boolean {
    return this.#peek(NAME).text === word && this.#eats(word);
  }

  #stop(expected: string): never {
    const { start, end } = this.#peek(WORD);
    const last = this.text.trimEnd().length;
    const span = start < last ? { start, end: Math.max(end, start + 1) } : { start: Math.max(0, last - 1), end: last };
    throw new Stopped({ ...span, message: `${expected} is expected ${start < last ? 'here' : 'at its end'}` });
  }

  #expect(sign: string): void {
    if (!this.#eats(sign)) this.#stop(`'${sign}'`);
  }

  #logic<Operand>(operand: () => Operand): Logic<Operand> {
    const chain = (kind: 'and' | 'or', sign: string, next: () => Logic<Operand>): Logic<Operand> => {
      const first = next();
      const parts = [first];
      while (this.#eats(sign) || this.#eatsWord(kind)) parts.push(next());
      return parts.length > 1 ? { kind, parts } : first;
    };
    return chain('or', '||', () => chain('and', '&&', () => this.#unary(operand)));
  }

  #unary<Operand>(operand: () => Operand): Logic<Operand> {
    if (++this.#depth > MAX_NESTING) this.#stop('less nesting');
    let result: Logic<Operand>;
    if (this.#eats('!') || this.#eatsWord('not')) result = { kind: 'not', of: this.#unary(operand) };
    else if (this.#eats('(')) {
      result = this.#logic(operand);
      this.#expect(')');
    } else result = operand();
    this.#depth--;
    return result;
  }

  #skipBrackets(open: string, close: string): void {
    this.#expect(open);
    for (let depth = 1; depth > 0; this.#at++) {
      const char = this.text.charAt(this.#at);
      if (char === '') this.#stop(`'${close}'`);
      if (char === '"') this.#at = Math.max(this.#at, this.text.indexOf('"', this.#at + 1));
      depth += Number(char === open) - Number(char === close);
    }
  }

  #unmodelledFrom(start: number, what: string): Unmodelled {
    const found = { kind: 'unmodelled', what, start, end: this.text.slice(0, this.#at).trimEnd().length } as const;
    this.unmodelled.push(found);
    return found;
  }

  #designator(): Designator {
    const name = this.#read(DESIGNATOR);
    this.names.push({ kind: 'designator', name });
    if (name.text === '') this.#stop('a designator such as execution(…)');
    if (!DESIGNATORS.includes(name.text)) {
      const suggestion = name.text.startsWith('@') ? undefined : nearest(name.text, DESIGNATORS, 2);
      if (suggestion) throw new Stopped({ ...name, message: `there is no designator '${name.text}'`, suggestion });
      if (this.#sees('<')) this.#skipBrackets('<', '>');
      this.#skipBrackets('(', ')');
      return this.#unmodelledFrom(name.start, `the designator '${name.text}'`);
    }
    this.#expect('(');
    const designator: Designator =
      name.text === 'execution'
        ? this.#execution()
        : name.text === 'within'
          ? { kind: 'within', type: this.#logic(() => this.#namedType('owner')) }
          : this.#bean();
    this.#expect(')');
    return designator;
  }

  #bean(): Designator {
    const name = this.#read(BEAN_NAME);
    this.names.push({ kind: 'bean', name });
    return name.text === '' ? this.#stop("a bean's name") : { kind: 'bean', name };
  }

  #annotations(): Unmodelled[] {
    const found: Unmodelled[] = [];
    for (let sign = this.#read(ANNOTATION); sign.text !== ''; sign = this.#read(ANNOTATION)) {
      const { end } = this.#read(NAME);
      if (this.text.charAt(end) === '(') this.#skipBrackets('(', ')');
      found.push(this.#unmodelledFrom(sign.start, 'an annotation pattern'));
    }
    return found;
  }

  /** What follows a type's name. */
  #typeFrom(name: NamePattern): TypePattern {
    const conditions: Unmodelled[] = [];
    let takesSubtypes = this.#eats('+');
    if (this.#sees('<')) {
      const start = this.#at;
      this.#skipBrackets('<', '>');
      conditions.push(this.#unmodelledFrom(start, 'type arguments in a pointcut'));
    }
    takesSubtypes ||= this.#eats('+');
    let dimensions = 0;
    for (; this.#eats('['); dimensions++) this.#expect(']');
    if (this.#eats('...')) dimensions++;
    const named = { kind: 'name', name, takesSubtypes, dimensions } as const;
    return conditions.length > 0 ? { kind: 'and', parts: [named, ...conditions] } : named;
  }

  #namedType(kind: 'type' | 'owner'): TypePattern {
    const annotations = this.#annotations();
    if (annotations.length > 0)
      return { kind: 'and', parts: [...annotations, this.#unary(() => this.#namedType(kind))] };
    const name = this.#read(NAME);
    this.names.push({ kind, name });
    if (name.text === '' || /[^.]\.$/.test(name.text)) this.#stop("a type's name or '*'");
    return this.#typeFrom(name);
  }

  #modifiers(): Execution['modifiers'] {
    const modifiers: Execution['modifiers'][number][] = [];
    for (;;) {
      const before = this.#at;
      const isWanted = !this.#eats('!') && !this.#eatsWord('not');
      const { text } = this.#read(NAME);
      if (MODIFIERS.has(text)) modifiers.push({ name: text, isWanted });
      else {
        this.#at = before;
        return modifiers;
      }
    }
  }

  #ownerAndMethod(): Pick<Execution, 'owner' | 'method'> {
    const ofOwner = (owner: TypePattern): Pick<Execution, 'owner' | 'method'> => {
      this.#expect('.');
      const method = this.#read(NAME);
      if ('name' in owner) this.names.push({ kind: 'method', name: method, owner: owner.name });
      return { owner, method };
    };
    if (this.#sees('(') || this.#sees('!') || this.#peek(ANNOTATION).text !== '')
      return ofOwner(this.#unary(() => this.#namedType('owner')));
    const name = this.#read(NAME);
    if (this.#sees('+') || this.#sees('<') || this.#sees('.')) {
      this.names.push({ kind: 'owner', name });
      return ofOwner(this.#typeFrom(name));
    }
    const { owner, method } = splitMethod(name);
    if (!this.#sees('(')) this.names.push({ kind: 'unfinished', name });
    else if (owner) this.names.push({ kind: 'owner', name: owner }, { kind: 'method', name: method, owner });
    return { owner: owner && { kind: 'name', name: owner, takesSubtypes: false, dimensions: 0 }, method };
  }

  /** Whether a method's parameters come next, as opposed to an owner in parentheses. */
  #seesParameters(): boolean {
    const before = this.#at;
    if (!this.#sees('(')) return false;
    this.#skipBrackets('(', ')');
    const isOwner = this.#sees('.');
    this.#at = before;
    return !isOwner;
  }

  #execution(): Execution | Unmodelled {
    const conditions = this.#annotations();
    const modifiers = this.#modifiers();
    const start = this.#skipSpace();
    const returns = this.#logic(() => this.#namedType('type'));
    if (this.#seesParameters() || (this.#sees('.') && !this.#peek(NAME).text.includes('#'))) {
      const end = this.#eats('.') ? this.#read(NAME).end : this.#at;
      if (!/(?:^|\.)new\s*$/.test(this.text.slice(start, end)))
        throw new Stopped({
          start,
          end,
          message: "a return type, such as '*' and a space, must come before the method",
        });
      this.#skipBrackets('(', ')');
      return this.#unmodelledFrom(start, 'advice on a constructor');
    }
    const { owner, method } = this.#ownerAndMethod();
    if (method.text === '') this.#stop("a method's name or '*'");
    this.#expect('(');
    const parameters: (TypePattern | '..')[] = [];
    if (!this.#sees(')')) {
      do parameters.push(this.#eats('..') ? '..' : this.#logic(() => this.#namedType('type')));
      while (this.#eats(','));
    }
    this.#expect(')');
    const clause = this.#skipSpace();
    if (this.#eatsWord('throws')) {
      do this.#logic(() => this.#namedType('type'));
      while (this.#eats(','));
      conditions.push(this.#unmodelledFrom(clause, "a 'throws' pattern"));
    }
    return { kind: 'execution', modifiers, returns, owner, method, parameters, conditions };
  }
}

export function parsePointcut(text: string): ParsedPointcut {
  const parser = new Parser(text);
  const { names, unmodelled } = parser;
  try {
    const tree = parser.pointcut();
    const rest = parser.rest();
    const message = "it ends before this, as only 'and', 'or', '&&' and '||' join designators";
    return {
      tree,
      names,
      unmodelled,
      problem: rest.start < rest.end ? { ...rest, message, isTolerated: true } : undefined,
    };
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    return { tree: undefined, names, unmodelled, problem: error.problem };
  }
}
