/** Spring's expression language as a tree. Every node knows the text that it was read from. */
import type { Span, Text } from '../../base/text.js';

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '^';
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Operator = Arithmetic | Comparison | 'and' | 'or' | 'instanceof' | 'matches' | 'between';

/** Without `owner`, a member is one of the root object, whose properties are the beans. */
interface Access {
  readonly owner: Expression | undefined;
  /** `?.` */
  readonly isSafe: boolean;
}

export type Expression = { readonly source: Text } & (
  | { readonly kind: 'null' }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'number'; readonly value: number | bigint; readonly isWhole: boolean }
  /** `value` may hold placeholders. */
  | { readonly kind: 'string'; readonly value: Text }
  /** One that stands where an operand does. */
  | { readonly kind: 'placeholder' }
  /** `@name`, or `&name` for a factory bean itself. `name` has the `&`. */
  | { readonly kind: 'bean'; readonly name: Text; readonly isQuoted: boolean }
  | { readonly kind: 'type'; readonly name: Text }
  /** The name is empty where it is yet to be typed. */
  | (Access & { readonly kind: 'property'; readonly name: Text })
  | (Access & { readonly kind: 'call'; readonly name: Text; readonly arguments: readonly Expression[] })
  | (Access & { readonly kind: 'index'; readonly index: Expression })
  /** `.?[…]` and `.![…]`, or with `.^[…]` and `.$[…]` a single item. Names in `body` are those of an item. */
  | (Access & { readonly kind: 'selection' | 'projection' | 'search'; readonly body: Expression })
  | { readonly kind: 'unary'; readonly operator: '+' | '-' | '!'; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'conditional'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'elvis'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'new'; readonly name: Text; readonly isArray: boolean; readonly arguments: readonly Expression[] }
  | { readonly kind: 'variable'; readonly name: Text }
  /** Read only for the names in its parts. `what` is such as `an inline list`. */
  | { readonly kind: 'other'; readonly what: string; readonly parts: readonly Expression[] }
);

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export interface SyntaxFault extends Span {
  readonly message: string;
  /** It is more than we read, and may well be valid. */
  readonly isLimit: boolean;
}

/** One `#{…}`. With a fault, the tree is what could be made of it. */
export interface Parsed {
  readonly source: Text;
  readonly tree: Expression;
  readonly fault: SyntaxFault | undefined;
  /** A placeholder stands outside its strings, so Spring may see other syntax than we do. */
  readonly hasBarePlaceholder: boolean;
}

export type Part =
  /** It may hold placeholders. */
  | { readonly kind: 'text'; readonly source: Text }
  | (Parsed & { readonly kind: 'expression' })
  /** A placeholder with an expression in its default. `bare` is the placeholder without that. */
  | {
      readonly kind: 'default';
      readonly source: Text;
      readonly key: Text;
      readonly bare: Text;
      readonly parts: readonly Part[];
    };
