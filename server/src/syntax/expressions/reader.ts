/** The parser's place among the tokens, and the first fault that it has met. */
import { sliceText, spanOf, type Text } from '../../base/text.js';
import type { Scan, Token } from './scanner.js';
import type { SyntaxFault } from './tree.js';

const WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ eq: '==', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=', div: '/', mod: '%', not: '!' }),
);
const SYMBOLS: ReadonlyMap<string, string> = new Map(Object.entries({ '&&': 'and', '||': 'or' }));
const KEYWORDS = new Set(['and', 'or', 'instanceof', 'matches', 'between', 'true', 'false', 'null', 'new']);

/** Words are read in any case, and `lt` is `<`. */
export const meaningOf = ({ kind, text }: Token): string =>
  kind === 'name' ? (WORDS.get(text.toLowerCase()) ?? text.toLowerCase()) : (SYMBOLS.get(text) ?? text);

export const isReserved = (name: string): boolean => WORDS.has(name.toLowerCase()) || KEYWORDS.has(name.toLowerCase());

export class Reader {
  fault: SyntaxFault | undefined;
  /** How many expressions lie around the one at hand. */
  depth = 0;
  #position = 0;

  /** `start` is the offset after `#{`. */
  constructor(
    readonly whole: Text,
    private readonly scan: Scan,
    private readonly start: number,
  ) {}

  peek(ahead = 0): Token {
    return this.scan.tokens[this.#position + ahead] ?? this.scan.end;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.#position++;
    return token;
  }

  /** Takes the next token if it means one of these. */
  accept<Meaning extends string>(...meanings: readonly Meaning[]): Meaning | undefined {
    const meaning = meaningOf(this.peek());
    const found = this.peek().kind === 'end' ? undefined : meanings.find((one) => one === meaning);
    if (found) this.next();
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`'${symbol}' is missing`);
  }

  /** At the next token, or where none is left at the one before. */
  fail(message: string, token: Token = this.peek()): void {
    const from = token.from === token.to ? Math.max(0, this.#previousEnd() - 1) : token.from;
    const to = token.from === token.to ? this.#previousEnd() : token.to;
    this.fault ??= { ...spanOf(sliceText(this.whole, from, to)), message, isLimit: false };
  }

  /** Leaves the rest unread. */
  giveUp(message: string): void {
    this.fault ??= { ...spanOf(sliceText(this.whole, this.start - '#{'.length, this.start)), message, isLimit: true };
    this.#position = this.scan.tokens.length;
  }

  /** From an offset to the end of what has been taken. */
  since(from: number): Text {
    return sliceText(this.whole, Math.min(from, this.#previousEnd()), this.#previousEnd());
  }

  /** The empty text after what has been taken. */
  gap(): Text {
    return this.since(this.#previousEnd());
  }

  #previousEnd(): number {
    return this.scan.tokens[this.#position - 1]?.to ?? this.start;
  }
}
