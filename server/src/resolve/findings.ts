/** What resolving leaves behind beside the resolved bean: every name, every typed slot, and every dead end. */
import type { Alias, BeanDefinition, Reach } from '../model/definitions.js';
import type { Place, Text } from '../base/text.js';
import type { BeanClass } from '../types/classes.js';
import type { Declaration, Member, Miss, MethodPurpose, Parameter, Signature, Type } from '../types/model.js';
import type { ClassLookup } from '../types/classes.js';
import type { BeanProperty } from '../types/model.js';
import type { Lookup, Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import type { Entry } from '../contexts/loaded-resources.js';
import type { ComponentFault } from './components/faults.js';
import type { ResolvedReference } from './resolved.js';
import type { AdviceFault } from './advice/faults.js';
import type { ResolvedPointcut } from './advice/resolved-advice.js';

export interface Finding extends Place {
  readonly context: Context;
  /** The bean being resolved, which may have inherited the text. */
  readonly bean: BeanDefinition | undefined;
  /** Such as `property 'age'`. */
  readonly slot: string;
  /** What is wrong with the type here is likely, and no proof. */
  readonly isUnproven: boolean;
}

/** `wired`: an injection point that gets the bean, and whose text is not its name. */
export type BeanRole =
  | 'wired'
  | 'declaration'
  | 'reference'
  | 'name'
  | 'parent'
  | 'alias'
  | 'depends-on'
  | 'factory'
  | 'listener'
  | 'pointcut'
  | 'mention';

/** `isCertain`: if it leads nowhere, that is a proven fault. */
export type SiteDetail = {
  readonly name: string;
  readonly isCertain: boolean;
  /** What it shows to lead nowhere, where that is less than a proof. */
  readonly miss?: Miss | undefined;
} & (
  | {
      readonly kind: 'bean';
      readonly role: BeanRole;
      readonly targets: readonly Target[];
      readonly aliases: readonly Alias[];
      readonly reach: Reach;
      readonly expected: Type | undefined;
      /** Absent where the name always leads to the same definition. */
      readonly choices?: Lookup['choices'];
      readonly excluded?: Lookup['excluded'];
    }
  /** `use`: made into a bean, taken as it is, or only named: for its members, or as a value of type `expected`. */
  | { readonly kind: 'class'; readonly lookup: ClassLookup; readonly use: ClassRole; readonly expected?: Type }
  /** `prefix` is the path before this segment. */
  | {
      readonly kind: 'property';
      readonly owner: Type;
      readonly property: BeanProperty | undefined;
      readonly need: Need;
      readonly prefix: string;
      /** What may stand here, where that is more than the owner's properties. */
      readonly choices?: () => readonly BeanProperty[];
    }
  | {
      readonly kind: 'method';
      readonly purpose: MethodPurpose;
      readonly owners: readonly Type[];
      readonly members: readonly Member[];
    }
  | {
      readonly kind: 'parameter';
      readonly signatures: readonly Signature[];
      /** The options types that a discriminant among the arguments speaks against. */
      readonly ruledOut: readonly Type[];
      readonly parameter: Parameter | undefined;
    }
  | {
      readonly kind: 'placeholder' | 'message';
      readonly entries: readonly Entry[];
      /** Of a placeholder's entries, those that are not overridden: one for each profile. */
      readonly counting?: readonly Entry[];
      readonly isDeclaration: boolean;
      /** The placeholder's key, or one that its value needs. `under` names the profile, if another has the key. */
      readonly missing?: { readonly key: string; readonly under: string } | undefined;
    }
  | { readonly kind: 'view'; readonly targets: readonly Target[]; readonly files: readonly string[] }
  | {
      readonly kind: 'file';
      readonly what: 'import' | 'file' | 'bundle';
      readonly files: readonly string[];
      /** The application may start without it. */
      readonly isTolerated?: boolean;
    }
  | { readonly kind: 'pointcut'; readonly pointcut: ResolvedPointcut }
  | { readonly kind: 'attributes'; readonly text: Text }
  /** Text for an editor. `isPart`: an item of a list, or the value of a `key=value` line. */
  | {
      readonly kind: 'literal';
      readonly type: Type;
      readonly isPart?: boolean;
      readonly enumMember?: () => Declaration | undefined;
    }
);

export type ClassRole = 'new' | 'value' | 'named';
export type Need = 'write' | 'read' | 'either';

/** Text that names something. Completion, hover, definition, references and rename all start from one. */
export type Site = Finding & SiteDetail;
export type SiteOf<Kind extends Site['kind']> = Site & { readonly kind: Kind };

/** Something offered to a slot of a known type. The checks judge it, as that may need every class of the context. */
export type InjectionDetail = { readonly type: Type } & (
  | { readonly kind: 'reference'; readonly reference: ResolvedReference }
  | { readonly kind: 'object'; readonly actual: Type; readonly what: string }
  /** `isExact`: `value` is `text`, so a part of it can be pointed at. */
  | {
      readonly kind: 'text';
      readonly text: Text;
      readonly value: string | undefined;
      readonly isExact: boolean;
      /** Present where an expression gives the text. */
      readonly what?: string;
    }
);

export type Injection = Finding & InjectionDetail;

export type FaultDetail =
  | ComponentFault
  | { readonly kind: 'path-syntax'; readonly message: string }
  | { readonly kind: 'expression-syntax'; readonly message: string; readonly isProven: boolean }
  | { readonly kind: 'incomparable'; readonly left: Type; readonly right: Type }
  | {
      readonly kind: 'no-such-call';
      readonly callee: string;
      readonly signatures: readonly Signature[];
      readonly given: number;
    }
  | { readonly kind: 'incomplete-invocation'; readonly lacks: string }
  | { readonly kind: 'bad-override'; readonly problem: string }
  | { readonly kind: 'forbidden-segment'; readonly segment: string }
  | { readonly kind: 'bad-index'; readonly segment: string; readonly type: Type }
  | { readonly kind: 'readonly-item'; readonly type: Type }
  | { readonly kind: 'wrong-command'; readonly name: string; readonly commandName: string }
  | { readonly kind: 'nullable-path'; readonly path: string }
  | { readonly kind: 'mismatch'; readonly what: string; readonly type: Type }
  | { readonly kind: 'missing-keys'; readonly keys: readonly string[]; readonly type: Type }
  | { readonly kind: 'not-a-factory' | 'not-a-listener'; readonly name: string }
  | {
      readonly kind: 'no-overload';
      readonly callee: string;
      readonly signatures: readonly Signature[];
      readonly given: number;
      readonly missing: readonly Parameter[];
      /** It would do if annotations were applied, which code may see to. */
      readonly needsAnnotations?: boolean | undefined;
    }
  /** `what` completes "'beanlens compile' refuses …". It is reported only where projects are compiled. */
  | { readonly kind: 'not-compilable'; readonly what: string }
  | { readonly kind: 'advice'; readonly fault: AdviceFault }
  | { readonly kind: 'misfit'; readonly callee: string; readonly reason: string }
  | { readonly kind: 'constant-with-arguments' | 'untyped-result'; readonly name: string }
  | { readonly kind: 'missing-properties'; readonly properties: readonly BeanProperty[] }
  | { readonly kind: 'ambiguous'; readonly type: Type; readonly candidates: readonly Target[] }
  | { readonly kind: 'inherited-class'; readonly class: BeanClass }
  | { readonly kind: 'no-class' | 'no-factory-method' | 'no-definition-class' }
  | { readonly kind: 'no-get-object'; readonly class: BeanClass }
  | { readonly kind: 'duplicate-key'; readonly key: string; readonly first: Text }
  | { readonly kind: 'misspelt-scope'; readonly name: string; readonly meant: string; readonly isCertain: boolean }
  | { readonly kind: 'late-async'; readonly method: string }
  | { readonly kind: 'cyclic-import'; readonly files: readonly string[]; readonly isCertain: boolean }
  | { readonly kind: 'not-a-bean-file' | 'no-source-root' | 'not-a-value-property'; readonly name: string }
  | { readonly kind: 'impossible-merge'; readonly own: string; readonly inherited: Place & { readonly kind: string } }
  | { readonly kind: 'endless-placeholder'; readonly message: string };

export type Fault = Finding & FaultDetail;

export interface Findings {
  readonly sites: Site[];
  readonly injections: Injection[];
  readonly faults: Fault[];
}

export const noFindings = (): Findings => ({ sites: [], injections: [], faults: [] });
