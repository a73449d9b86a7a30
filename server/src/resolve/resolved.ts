/** A definition, its context and the types together: what goes where. Checks, features and the compiler read this. */
import type { BeanDefinition, Property, PropertySourceElement } from '../model/definitions.js';
import type { Place, Text } from '../base/text.js';
import type { BeanClass } from '../types/classes.js';
import type { Wiring } from '../types/components.js';
import type { CallResult, Parameter, Type } from '../types/model.js';
import type { Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import type { Operation, Typing } from './expressions/terms.js';
import type { ResolvedAdvice } from './advice/resolved-advice.js';

export interface ResolvedReference {
  /** Without a leading `&`, and with its placeholders replaced. */
  readonly name: string;
  /** As written; absent where autowiring chose the bean. */
  readonly written: Text | undefined;
  /** `&name`: the `FactoryBean` itself. */
  readonly wantsFactory: boolean;
  /** Several where profiles define it differently. None for an external bean, and for one that is not found. */
  readonly targets: readonly Target[];
  /** Where it leads through an alias whose bean is named with placeholders: that text. */
  readonly variableName?: string | undefined;
  /** `<ref parent>`. */
  readonly skipsOwnContext: boolean;
  /** Whether the start fails where the active profiles define no such bean. By default, if it is written. */
  readonly isRequired?: boolean | undefined;
}

/** `type` is what the value must be; it is absent where that cannot be known. */
export type ResolvedValue = Place & { readonly type: Type | undefined } &
  /** `conversionOf` gives its editor. `expanded` has the files' values for its placeholders, if all have one; the start may give it others if it `isVariable`. */
  (
    | {
        readonly kind: 'text';
        readonly text: Text;
        readonly expanded: string | undefined;
        readonly isVariable?: boolean;
      }
    /** `inlined`: a `<util:list>` or the like, converted for this use. */
    | {
        readonly kind: 'reference';
        readonly reference: ResolvedReference;
        readonly inlined?: ResolvedValue | undefined;
      }
    | { readonly kind: 'null' }
    /** The running context, or its environment. */
    | { readonly kind: 'container'; readonly part: 'context' | 'environment' }
    | {
        readonly kind: 'items';
        readonly as: 'array' | 'set';
        readonly items: readonly ResolvedValue[];
        readonly dropsRepeats: boolean;
      }
    | { readonly kind: 'entries'; readonly as: 'map' | 'object'; readonly entries: readonly ResolvedEntry[] }
    | { readonly kind: 'bean'; readonly bean: ResolvedBean }
    /** Without `field`, the owner itself. `actual` is the type that the value has. */
    | {
        readonly kind: 'constant';
        readonly owner: BeanClass;
        readonly field: string | undefined;
        readonly actual: Type;
      }
    | {
        readonly kind: 'path';
        readonly reference: ResolvedReference;
        readonly steps: readonly Step[];
        readonly actual: Type | undefined;
      }
    /** Properties files, read at start-up. `valueType` is that of one entry. */
    | {
        readonly kind: 'files';
        readonly as: 'map' | 'object';
        readonly source: PropertySourceElement;
        readonly valueType: Type | undefined;
      }
    | { readonly kind: 'expression'; readonly term: Term; readonly actual: Type | undefined }
    /** It cannot be compiled: another namespace's element, or something that has a fault. */
    | { readonly kind: 'opaque'; readonly what: string; readonly actual?: Type | undefined }
  );

export interface ResolvedEntry {
  readonly key: ResolvedValue;
  readonly value: ResolvedValue;
}

export type MemberStep =
  /** `method` is the getter, where one is used. */
  | { readonly kind: 'property'; readonly name: string; readonly method: string | undefined }
  | { readonly kind: 'item' | 'map' | 'record' | 'untyped'; readonly key: Term }
  | { readonly kind: 'call'; readonly name: string; readonly arguments: readonly Term[]; readonly isOptional: boolean }
  | { readonly kind: 'untyped-call'; readonly name: string; readonly arguments: readonly Term[] };

export type TermDetail =
  | { readonly kind: 'literal'; readonly value: number | bigint | boolean | null }
  /** A string, or with `isBare` a placeholder that takes the type which its place asks for. `values`: what it may be. */
  | {
      readonly kind: 'text';
      readonly text: Text;
      readonly values: readonly (string | undefined)[];
      readonly isBare: boolean;
    }
  /** `isConditional`: it lies in a branch, which may not be taken. */
  | { readonly kind: 'bean'; readonly reference: ResolvedReference; readonly isConditional: boolean }
  /** One of the above in a slot, where it is what it would be outside an expression. */
  | { readonly kind: 'value'; readonly value: ResolvedValue; readonly isConditional: boolean }
  | { readonly kind: 'class'; readonly class: BeanClass }
  | { readonly kind: 'member'; readonly owner: Term; readonly step: MemberStep; readonly isSafe: boolean }
  | { readonly kind: 'operation'; readonly operation: Operation; readonly operands: readonly Term[] }
  | { readonly kind: 'conditional'; readonly test: Term; readonly yes: Term; readonly no: Term }
  /** `right` where `left` is null. */
  | { readonly kind: 'fallback'; readonly left: Term; readonly right: Term }
  /** `text`: through its text. `items`: each of a list of texts. `untyped`: as it is, unless it turns out to be text. */
  | { readonly kind: 'converted'; readonly operand: Term; readonly how: 'text' | 'items' | 'untyped' }
  /** It cannot be compiled. */
  | { readonly kind: 'opaque'; readonly what: string };

/** An expression with its names resolved, its types known and each conversion spelt out. */
export type Term = Typing & TermDetail & { readonly source: Text };
export type TermOf<Kind extends Term['kind']> = Term & { readonly kind: Kind };

/** One segment of a path. All but the last of an assignment are read. `mayBeEmpty` speaks of what is read. */
export type Step = { readonly mayBeEmpty: boolean } &
  /** `method` is the getter or setter, where one is used. */
  (
    | { readonly kind: 'property'; readonly name: string; readonly method: string | undefined }
    | { readonly kind: 'item'; readonly index: number }
    | { readonly kind: 'key'; readonly of: 'map' | 'record'; readonly key: ResolvedValue }
    /** On a value whose type is unknown. */
    | { readonly kind: 'untyped'; readonly name: string }
  );

export interface Assignment {
  /** Absent where it is autowired. */
  readonly property: Property | undefined;
  readonly path: string;
  readonly steps: readonly Step[];
  readonly value: ResolvedValue;
  /** The value is a list of all the arguments for a setter. */
  readonly isSpread?: boolean;
  /** An annotation may stand on a member that other code could not write. */
  readonly access?: 'restricted' | 'readonly' | undefined;
  /** It fits the bean only with the type arguments left open that no bean fixes. */
  readonly needsOpenType?: boolean;
}

/** In the order of the parameters. `value` is absent for an optional one that is skipped. */
export interface ResolvedArgument {
  readonly parameter: Parameter | undefined;
  readonly value: ResolvedValue | undefined;
  /** Where it is written; absent where it is autowired or skipped. */
  readonly place: Place | undefined;
  readonly isNamed: boolean;
  /** The value is a list of all the items for a rest parameter. */
  readonly isSpread: boolean;
}

export interface Call {
  readonly arguments: readonly ResolvedArgument[];
}

export type Construction =
  | (Call & { readonly kind: 'new'; readonly class: BeanClass })
  | (Call & { readonly kind: 'function'; readonly class: BeanClass; readonly isAsync: boolean })
  | (Call & { readonly kind: 'static'; readonly class: BeanClass; readonly method: string; readonly isAsync: boolean })
  | (Call & {
      readonly kind: 'instance';
      readonly factory: ResolvedReference;
      readonly method: string;
      readonly isAsync: boolean;
    })
  /** A `MethodInvokingFactoryBean` that holds the result of a method, which is static where `target` is a class. */
  | (Call & { readonly kind: 'invocation'; readonly target: ResolvedValue; readonly method: string })
  /** Interface21's `definitionClass`: made with `new`, configured, then asked for `getObject()`. */
  | {
      readonly kind: 'definition';
      readonly class: BeanClass;
      readonly assignments: readonly Assignment[];
      readonly isAsync: boolean;
    }
  /** `<util:list id>` and the like, and a constant that `class` names. */
  | { readonly kind: 'value'; readonly value: ResolvedValue }
  /** A template, a class without types, or a definition with a fault. */
  | (Call & { readonly kind: 'unknown' });

export interface BeanType {
  /** The object that is made and configured. */
  readonly raw: Type | undefined;
  /** What a reference gets: for a `FactoryBean`, what it makes. */
  readonly exposed: Type | undefined;
  readonly isFactoryBean: boolean;
  /** What the language has against the call that makes it. */
  readonly misfit: CallResult['misfit'];
}

export interface ResolvedLookup {
  readonly method: string;
  readonly value: ResolvedValue;
}

/** An aspect, or an advisor, which is one with a single `around`. */
export interface ResolvedAdviser {
  readonly isAdvisor: boolean;
  readonly reference: ResolvedReference;
  readonly order: Text | undefined;
  readonly advice: readonly ResolvedAdvice[];
}

export interface LifecycleMethod {
  readonly name: string;
  readonly isAsync: () => boolean;
}

export interface ResolvedBean {
  readonly definition: BeanDefinition;
  readonly context: Context;
  /** Its own or an inherited one, as written. */
  readonly className: (Text & { readonly file: string }) | undefined;
  readonly scope: string;
  readonly type: BeanType;
  readonly construction: Construction;
  /** Inherited ones first. */
  readonly assignments: readonly Assignment[];
  readonly dependsOn: readonly ResolvedReference[];
  readonly listeners: readonly { readonly path: string | undefined; readonly reference: ResolvedReference }[];
  /** What annotations ask for beside injections, which are among the assignments. */
  readonly wiring: Pick<Wiring, 'postConstruct' | 'preDestroy' | 'binding'> | undefined;
  readonly lookups: readonly ResolvedLookup[];
  /** For an `<aop:advisor>` or `<aop:aspect>`. */
  readonly adviser: ResolvedAdviser | undefined;
  readonly init: LifecycleMethod | undefined;
  /** `inferred`: no method is known by name, and the object may still dispose of itself. */
  readonly destroy: LifecycleMethod | 'inferred' | undefined;
}
