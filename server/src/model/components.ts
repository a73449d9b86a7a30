/** Scans, and the annotated classes that they find, as plain data that is the same for every language. */
import type { Span, Text } from '../base/text.js';

export interface TypeFilter {
  /** `annotation`, `assignable`, `regex`, `aspectj` or `custom`. */
  readonly kind: string;
  readonly expression: Text;
}

/** `<context:component-scan>`, or an annotation that does the same. */
export interface Scan extends Span {
  readonly file: string;
  readonly packages: readonly Text[];
  readonly usesDefaultFilters: boolean;
  readonly includes: readonly TypeFilter[];
  readonly excludes: readonly TypeFilter[];
  /** What decides its result and cannot be followed, such as a name generator. */
  readonly unfollowed: string | undefined;
  /** It does not turn annotation config on. Unless something else does, a component adds no further beans. */
  readonly isBare?: boolean;
  /** It puts a proxy in the place of each component that has a scope. */
  readonly makesProxies?: boolean;
  readonly profiles: readonly string[];
  /** The `default-lazy-init` around it. */
  readonly isLazy: boolean;
}

/** What annotations say of one bean. */
export interface BeanTraits extends Span {
  /** The name of the class or method. */
  readonly declared: Text;
  /** Those that an annotation gives. */
  readonly names: readonly Text[];
  readonly scope: Text | undefined;
  readonly isLazy: boolean | undefined;
  readonly isPrimary: boolean;
  /** Each must match. */
  readonly profiles: readonly string[];
  readonly qualifiers: readonly string[];
  readonly dependsOn: readonly Text[];
  /** Code decides whether it exists, so it is no sure rival of another. */
  readonly isConditional: boolean;
}

export interface BeanMethod extends BeanTraits {
  /** Where it is written, which for an inherited one is not its component's file. */
  readonly file: string;
  /** For a static one, its class, as `class=` would name it in `file`. */
  readonly staticOwner: string | undefined;
  readonly initMethod: Text | undefined;
  readonly destroyMethod: Text | undefined;
  /** That of `@ConfigurationProperties`. */
  readonly prefix: Text | undefined;
}

export interface AnnotatedClass extends BeanTraits {
  /** For a class in a library, the file that makes that library known. */
  readonly file: string;
  /** As `class=` would name it in `file`. */
  readonly className: string;
  /** Its bean's name where no annotation gives one. */
  readonly defaultName: string;
  readonly methods: readonly BeanMethod[];
  /** The bean files that it imports. */
  readonly resources: readonly Text[];
  /** The files of placeholder values that it loads. */
  readonly valueFiles: readonly Text[];
}

/** What a bean definition keeps of the annotations that made it. */
export interface Origin {
  /** Absent for the bean of the class itself. */
  readonly method: BeanMethod | undefined;
  /** No text states its name, which comes from that of the class or method. */
  readonly isNameImplied: boolean;
  readonly isConditional: boolean;
}

/** Spring's rule: `CardGateway` gives `cardGateway`, but `URLCache` stays as it is. */
export const decapitalize = (name: string): string =>
  /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
