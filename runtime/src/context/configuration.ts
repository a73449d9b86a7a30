/** What `beanlens compile` writes and `startContext` runs. */
import type { Class, ObjectDescription } from '../beans/descriptions.js';
import type { Editor } from '../editors/editor.js';
import type { ApplicationContext } from './application-context.js';
import type { BeanOrigin } from './errors.js';
import type { Advised } from './advice.js';

/** What the code of a definition may ask for. */
export interface Wiring<Beans = Record<string, unknown>, Parent = Record<string, unknown>> {
  /** The context that is starting, whose beans are not all complete. */
  readonly context: ApplicationContext;
  /** A bean that the definition lists in `needs` or `uses`. A prototype is listed once for each call. */
  bean<Name extends keyof Beans & string>(name: Name): Beans[Name];
  /** The bean that a name with placeholders stands for, which must be one of those that fit. */
  choose<Name extends keyof Beans & string>(text: string, fitting: readonly Name[]): Beans[Name];
  /** The parent's bean, although this context has one of that name. */
  fromParent<Name extends keyof Parent & string>(name: Name): Parent[Name];
  /** Whether the active profiles define the bean. */
  has(name: keyof Beans & string): boolean;
  /** Whether a condition holds, where the name alone does not tell which definition counts. */
  selects(when: ProfileCondition): boolean;
  /** Replaces the text's placeholders and converts the result. `place` names the property or argument in errors. */
  value<T>(place: string, text: string, editor: Editor<T>): T;
  /** The value of a placeholder's key, if it has one. */
  property(key: string): string | undefined;
  /** As `value`, where a configurer's null value is allowed. */
  valueOrNull<T>(place: string, text: string, editor: Editor<T>): T | null;
}

/** Decides whether a definition counts, from the active profiles and from what imports with placeholders name. */
export type ProfileCondition = (active: (profile: string) => boolean, imported: (text: string) => string) => boolean;

/** Declared as a method, so that a definition of any type is one of `unknown`. */
type Callback<T> = { call(bean: T): unknown }['call'];

interface CommonDefinition<T, Given> extends BeanOrigin {
  readonly aliases?: readonly string[];
  readonly when?: ProfileCondition;
  /** What the profiles must say for it to be made, such as that its parent is there. */
  readonly requires?: readonly { readonly when: ProfileCondition; readonly otherwise: string }[];
  /** An inner bean has no public name, is created for each use and lives as long as its owner. */
  readonly scope?: 'singleton' | 'prototype' | 'inner';
  /** Text with placeholders that gives the scope, in place of `scope`. */
  readonly scopeFrom?: string;
  readonly lazy?: boolean;
  /** `getBean` prefers it among the instances of a class. */
  readonly primary?: boolean;
  /** `getBean` passes over it among the instances of a class. */
  readonly noCandidate?: boolean;
  /** Beans with a role start before all others, in the order of this list. */
  readonly role?: 'placeholders' | 'postProcessor';
  /** The bean is a `BeanFactoryPostProcessor`. */
  readonly processesFactory?: boolean;
  /** The object is a `FactoryBean`: it answers to `&name`, and what it makes to `name`. */
  readonly factoryBean?: boolean;
  /** Lets a search by type pass over the bean without creating it. */
  readonly type?: Class;
  readonly dependsOn?: readonly string[];
  /** The beans that `create` or `produce` asks for. */
  readonly needs?: readonly string[];
  /** The beans that `configure` asks for. These may refer back to this one. */
  readonly uses?: readonly string[];
  /** The aspects that wrap its methods, or those of what it makes if it is a `FactoryBean`. */
  readonly advice?: Advised;
  configure?(bean: T, wiring: Given): void;
  /** By path: how an override's text is converted and set. Any other path is set through the type descriptions. */
  readonly setters?: Readonly<Record<string, (bean: T, text: string, wiring: Given) => void>>;
  /** Each is awaited. They come before `afterPropertiesSet`, and those of `preDestroy` before `destroy`. */
  readonly postConstruct?: readonly Callback<T>[];
  readonly preDestroy?: readonly Callback<T>[];
  init?(bean: T): unknown;
  destroy?(bean: T): unknown;
  /** The bean's `destroy()` is a library's, with a meaning of its own, so only the method above stops the bean. */
  readonly hasForeignDestroy?: boolean;
}

interface Constructed<T, Given> {
  create(wiring: Given): T;
}

interface Produced<T, Given> {
  /** Unlike that of `create`, the result is awaited. */
  produce(wiring: Given): T | PromiseLike<T>;
}

export type BeanDefinition<T = unknown, Given = Wiring> = CommonDefinition<T, Given> &
  (Constructed<T, Given> | Produced<T, Given>);

/** `Known` has what only this definition knows, such as the type of a bean in its own profile. */
export type Definer<Beans, Parent> = <T, Known = unknown>(
  definition: BeanDefinition<T, Wiring<Beans & Known, Parent>>,
) => BeanDefinition;

/** Holds each definition against its own type and the types of the beans in sight, then forgets both. */
export function definer<Beans, Parent = unknown>(): Definer<Beans, Parent>;
export function definer(): (definition: BeanDefinition) => BeanDefinition {
  return (definition) => definition;
}

/** Both names may have placeholders. */
export interface AliasDefinition {
  readonly alias: string;
  readonly name: string;
  readonly when?: ProfileCondition;
}

/** The name of a class, bean or method with placeholders, which had to be replaced when it was compiled. */
export interface FixedName {
  readonly text: string;
  readonly value: string;
  readonly file: string;
  readonly line: number;
  readonly when?: ProfileCondition;
}

/** An import with placeholders, and the paths that were compiled for it. It must name one of them. */
export interface VariableImport {
  readonly text: string;
  readonly paths: readonly string[];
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
  readonly classpath: readonly string[];
}

export interface Configuration {
  readonly layout: Layout;
  /** Of two definitions with one name, the later counts. */
  readonly beans: readonly BeanDefinition[];
  readonly aliases?: readonly AliasDefinition[];
  readonly fixedNames?: readonly FixedName[];
  readonly imports?: readonly VariableImport[];
  /** Each bundle's definitions by basename and by locale, as `fr_CA`. Those of the base file are under `''`. */
  readonly views?: Readonly<Record<string, Readonly<Record<string, readonly BeanDefinition[]>>>>;
  /** A function is called when the descriptions are first needed. It is given the way to editors that are beans. */
  readonly types?: TypeTable | ((editorBean: (name: string) => Editor<unknown>) => TypeTable);
}

export type TypeTable = Readonly<Record<string, ObjectDescription>>;

export interface ContextOptions {
  /** Placeholder values that win over the environment and the files. */
  readonly properties?: Readonly<Record<string, string | undefined>> | undefined;
  /** The active profiles. Otherwise the parent's, else those of the placeholder `spring.profiles.active`. */
  readonly profiles?: readonly string[] | undefined;
  readonly parent?: ApplicationContext | undefined;
  /** Objects made in code, by name. One replaces a defined bean of its name. They are neither initialised nor destroyed. */
  readonly beans?: object | undefined;
  /** The project's folder, for when it is not above the running module. */
  readonly root?: string | undefined;
}
