/** What a language tells of annotations: which classes are components, and what is injected into an object. */
import type { Problem, Text } from '../base/text.js';
import type { AnnotatedClass, BeanMethod, Scan } from '../model/components.js';
import type { BeanClass } from './classes.js';
import type { Parameter, Type } from './model.js';

export interface Discovery {
  /** One stays the same object for as long as no edit concerns it. */
  readonly classes: readonly AnnotatedClass[];
  /** Why there may be further beans, as a phrase such as `a jar that is not read`. */
  readonly unseen: string | undefined;
  /** Those of a scan's packages that are known to have no class at all. */
  readonly emptyPackages?: readonly string[];
}

/** A field or parameter that the container fills. */
export interface InjectionPoint {
  readonly name: Text;
  /** What the bean or text must be. Absent where that cannot be known, or the container's choice cannot be followed. */
  readonly type: Type | undefined;
  /** Why `type` is absent, as a clause such as `the class Clock cannot be seen`. */
  readonly doubt?: string | undefined;
  readonly parameter: Parameter | undefined;
  readonly qualifier: Text | undefined;
  readonly value: Text | undefined;
  readonly isOptional: boolean;
  /** A bean of this name comes before any that fits by type. */
  readonly preferredName?: string | undefined;
  /** The bean is fetched at its first use, so it is no link of a cycle. */
  readonly isDeferred?: boolean;
  /** The container has such an object without any definition. */
  readonly builtIn?: 'context' | 'environment' | 'other' | undefined;
}

export interface AnnotatedMember {
  readonly file: string;
  readonly name: Text;
  /** Code outside its class may not name it. */
  readonly isRestricted: boolean;
}

export interface InjectedMember extends AnnotatedMember {
  readonly kind: 'field' | 'readonly field' | 'method';
  readonly points: readonly InjectionPoint[];
}

export interface InjectedCall {
  readonly file: string;
  readonly points: readonly InjectionPoint[];
  readonly isAsync: boolean;
}

/** `@ConfigurationProperties`. */
export interface Binding {
  readonly file: string;
  readonly prefix: Text;
  /** The values also fill the constructor. */
  readonly constructs: boolean;
}

/** What the annotations of a class and its ancestors ask for, those of the ancestors first. */
export interface Wiring {
  readonly members: readonly InjectedMember[];
  /** The names of all members with an annotation, also one that is misplaced. */
  readonly mentioned: readonly string[];
  readonly postConstruct: readonly AnnotatedMember[];
  readonly preDestroy: readonly AnnotatedMember[];
  readonly binding: Binding | undefined;
  /** The sources in which any of its annotations stand. */
  readonly files: readonly string[];
}

/** Narrows many types down to the few that are worth comparing with another. */
export interface TypeIndex {
  /** Those that are, or extend, the class that `wanted` names. */
  instancesOf(wanted: Type): readonly Type[];
  /** At least those that are assignable to it. */
  mayFit(wanted: Type): readonly Type[];
}

export interface Components {
  scan(scan: Scan): Discovery;
  /** What a scan in that file could name, where `typed` is the start of one name. */
  packagesFor(typed: string, fromFile: string): readonly string[];
  /** For the class of a bean that a bean file defines: that class first, if its annotations add beans, and what they lead to. */
  discoverFrom(className: string, fromFile: string): Discovery | undefined;
  wiringOf(type: Type): Wiring | undefined;
  /** The labels that `@Qualifier` on a class gives all its instances. */
  labelsOf(type: Type): readonly string[];
  /** `isScanned`: it is autowired although none of its annotations says so. */
  constructorOf(found: BeanClass, isScanned: boolean): InjectedCall | undefined;
  callOf(owner: Type, method: BeanMethod): InjectedCall | undefined;
  /** The sources for which `problemsIn` may have an answer. */
  annotatedFiles(): readonly string[];
  /** Annotations that cannot have their effect where they stand. */
  problemsIn(file: string): readonly Problem[];
  indexOf(types: readonly Type[]): TypeIndex;
}
