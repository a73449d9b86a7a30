/** The texts that Spring's editors take for numbers, booleans and characters. */
import { boxNameOf } from '../classes/types.js';
import type { Primitive } from '../declarations.js';

export interface Scalar {
  /** Completes "it takes …". */
  readonly expected: string;
  readonly words: readonly string[];
  accepts(text: string): boolean;
}

const DECIMAL = /^[+-]?(?:\p{Nd}+\.?\p{Nd}*|\.\p{Nd}+)(?:e[+-]?\p{Nd}+)?$/iu;
const FLOATING =
  /^[+-]?(?:NaN|Infinity|(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|0[xX](?:[\da-fA-F]+\.?[\da-fA-F]*|\.[\da-fA-F]+)[pP][+-]?\d+)[fFdD]?)$/;

/** Spring takes the white space out of a number, wherever it is. */
const compacted = (text: string): string => text.replace(/\s/g, '');

function integer(bits?: number): Scalar {
  const limit = bits === undefined ? undefined : 1n << BigInt(bits - 1);
  const range = limit === undefined || bits === 64 ? '' : ` from ${-limit} to ${limit - 1n}`;
  return {
    expected: `a whole number${bits === 64 ? ' of at most 64 bits' : range}`,
    words: [],
    accepts(text) {
      const [, sign, hex, digits] = /^(-|\+(?!0x|#))?(?:(?:0x|#)([\da-f]+)|(\p{Nd}+))$/iu.exec(compacted(text)) ?? [];
      if (hex === undefined && digits === undefined) return false;
      if (limit === undefined || /\D/.test(digits ?? '')) return true;
      const magnitude = BigInt(digits ?? `0x${hex}`);
      return sign === '-' ? magnitude <= limit : magnitude < limit;
    },
  };
}

const number = (pattern: RegExp): Scalar => ({
  expected: 'a number',
  words: [],
  accepts: (text) => pattern.test(compacted(text)),
});

const OF_PRIMITIVES: readonly (readonly [Primitive, Scalar])[] = [
  ['byte', integer(8)],
  ['short', integer(16)],
  ['int', integer(32)],
  ['long', integer(64)],
  ['float', number(FLOATING)],
  ['double', number(FLOATING)],
  [
    'boolean',
    {
      expected: 'true or false',
      words: ['true', 'false'],
      accepts: (text) => /^(?:true|false|on|off|yes|no|1|0)$/i.test(text.trim()),
    },
  ],
  [
    'char',
    { expected: 'one character', words: [], accepts: (text) => text.length === 1 || /^\\u[\da-fA-F]{4}$/.test(text) },
  ],
];

/** Blank text gives `null`. */
const orBlank = (scalar: Scalar): Scalar => ({
  ...scalar,
  accepts: (text) => text.trim() === '' || scalar.accepts(text),
});

/** By the name of the primitive or class. */
export const SCALARS: ReadonlyMap<string, Scalar> = new Map([
  ...OF_PRIMITIVES,
  ...OF_PRIMITIVES.map(([name, scalar]) => [boxNameOf(name), orBlank(scalar)] as const),
  ['java.math.BigInteger', orBlank(integer())],
  ['java.math.BigDecimal', orBlank(number(DECIMAL))],
]);
