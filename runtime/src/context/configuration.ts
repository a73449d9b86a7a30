/** What `beanlens compile` writes and `startContext` runs. */
import type { Class, ObjectDescription } from '../beans/descriptions.js';
import type { Editor } from '../editors/editor.js';
import type { ApplicationContext } from './application-context.js';
import type { BeanOrigin } from './errors.js';

/** What the code of a definition may ask for. */
export interface Wiring<Beans = Record<string, unknown>> {
  /** A bean that the definition lists in `needs` or `uses`. A prototype is listed once for each call. */
  bean<Name extends keyof Beans & string>(name: Name): Beans[Name];
  /** Whether the active profiles define the bean. */
  has(name: keyof Beans & string): boolean;
  /** Replaces the text's placeholders and converts the result. `place` names the property or argument in errors. */
  value<T>(place: string, text: string, editor: Editor<T>): T;
}

/** Decides from the active profiles whether a definition counts. */
export type ProfileCondition = (active: (profile: string) => boolean) => boolean;

interface CommonDefinition<T, Beans> extends BeanOrigin {
  readonly aliases?: readonly string[];
  readonly when?: ProfileCondition;
  /** An inner bean has no public name, is created for each use and lives as long as its owner. */
  readonly scope?: 'singleton' | 'prototype' | 'inner';
  readonly lazy?: boolean;
  /** Beans with a role start before all others, in the order of this list. */
  readonly role?: 'placeholders' | 'postProcessor';
  /** The object is a `FactoryBean`: it answers to `&name`, and what it makes to `name`. */
  readonly factoryBean?: boolean;
  /** Lets a search by type pass over the bean without creating it. */
  readonly type?: Class;
  readonly dependsOn?: readonly string[];
  /** The beans that `create` or `produce` asks for. */
  readonly needs?: readonly string[];
  /** The beans that `configure` asks for. These may refer back to this one. */
  readonly uses?: readonly string[];
  configure?(bean: T, wiring: Wiring<Beans>): void;
  init?(bean: T): unknown;
  destroy?(bean: T): unknown;
}

interface Constructed<T, Beans> {
  create(wiring: Wiring<Beans>): T;
}

interface Produced<T, Beans> {
  /** Unlike that of `create`, the result is awaited. */
  produce(wiring: Wiring<Beans>): T | PromiseLike<T>;
}

export type BeanDefinition<T = unknown, Beans = Record<string, unknown>> = CommonDefinition<T, Beans> &
  (Constructed<T, Beans> | Produced<T, Beans>);

export type Definer<Beans> = <T>(definition: BeanDefinition<T, Beans>) => BeanDefinition;

/** Holds each definition against its own type and the types of the beans in sight, then forgets both. */
export function definer<Beans>(): Definer<Beans>;
export function definer(): (definition: BeanDefinition) => BeanDefinition {
  return (definition) => definition;
}

export interface AliasDefinition {
  readonly alias: string;
  readonly name: string;
  readonly when?: ProfileCondition;
}

/** A class or bean name with placeholders, which had to be replaced when it was compiled. */
export interface FixedName {
  readonly text: string;
  readonly value: string;
  readonly file: string;
  readonly line: number;
  readonly when?: ProfileCondition;
}

/** Where the files are. Paths are relative to the project unless said otherwise, with `/`. */
export interface Layout {
  /** The generated module's `import.meta.url` or `__filename`. */
  readonly module: string;
  /** The project, from the folder that the module was written to. */
  readonly project: string;
  /** The context's first bean file. */
  readonly file: string;
  readonly webRoot: string;
  readonly classpath: readonly string[];
}

export interface Configuration {
  readonly layout: Layout;
  /** Of two definitions with one name, the later counts. */
  readonly beans: readonly BeanDefinition[];
  readonly aliases?: readonly AliasDefinition[];
  readonly fixedNames?: readonly FixedName[];
  /** Each bundle's definitions by basename and by locale, as `fr_CA`. Those of the base file are under `''`. */
  readonly views?: Readonly<Record<string, Readonly<Record<string, readonly BeanDefinition[]>>>>;
  readonly types?: Readonly<Record<string, ObjectDescription>>;
}

export interface ContextOptions {
  /** Placeholder values that win over the environment and the files. */
  readonly properties?: Readonly<Record<string, string | undefined>> | undefined;
  /** The active profiles. Otherwise the parent's, else those of the placeholder `spring.profiles.active`. */
  readonly profiles?: readonly string[] | undefined;
  readonly parent?: ApplicationContext | undefined;
  /** Objects made in code, by name. The context neither initialises nor destroys them. */
  readonly beans?: object | undefined;
  /** The project's folder, for when it is not above the running module. */
  readonly root?: string | undefined;
}

/** The type of what a `FactoryBean` makes. */
export type Product<Factory> = Factory extends { getObject(): infer Made } ? Awaited<Made> : never;

/** For a step of a property path that may meet an empty slot. */
export function present<T>(value: T, path: string): NonNullable<T> {
  if (value === undefined || value === null) throw new TypeError(`'${path}' is ${value === null ? 'null' : 'not set'}`);
  return value;
}
