/** What the elements of `aop:` and `tx:` say. As in Spring each is a definition, so it has a place and profiles. */
import type { Span, Text } from '../base/text.js';

export const ADVICE_KINDS = ['before', 'after', 'after-returning', 'after-throwing', 'around'] as const;
export type AdviceKind = (typeof ADVICE_KINDS)[number];

/** `pointcut` or `pointcut-ref`. */
export interface PointcutUse {
  readonly kind: 'expression' | 'reference';
  readonly text: Text;
}

export interface Advice {
  readonly kind: AdviceKind;
  readonly pointcut: PointcutUse | undefined;
  readonly method: Text | undefined;
  /** `returning` or `throwing`: the parameter that takes the result or the error. */
  readonly outcome: Text | undefined;
  readonly argumentNames: readonly Text[] | undefined;
}

export type Weaving =
  | { readonly kind: 'pointcut'; readonly expression: Text | undefined }
  | {
      readonly kind: 'advisor';
      readonly bean: Text | undefined;
      readonly order: Text | undefined;
      readonly pointcut: PointcutUse | undefined;
    }
  | {
      readonly kind: 'aspect';
      readonly bean: Text | undefined;
      readonly order: Text | undefined;
      readonly advice: readonly Advice[];
    }
  /** An `<aop:config>` with nothing in it, which still lets the parent context's advice apply. */
  | { readonly kind: 'empty' }
  /** Only Spring runs it. It adds no bean that others could name, but for its own. */
  | {
      readonly kind: 'springOnly';
      readonly what: string;
      readonly references: readonly { readonly attribute: string; readonly name: Text }[];
      /** Names that may be patterns. */
      readonly mentions: readonly Text[];
      readonly classes: readonly Text[];
      /** The interface that it adds to other beans. */
      readonly introduces: Text | undefined;
      /** A bean that it needs without naming it. */
      readonly assumes: string | undefined;
    };

export type WeavingOf<Kind extends Weaving['kind']> = Weaving & { readonly kind: Kind };

/** `<lookup-method>` */
export interface LookupMethod extends Span {
  readonly file: string;
  readonly method: Text;
  /** Absent to find it by the method's return type. */
  readonly bean: Text | undefined;
}
