/** `beanlens/decorators`. They do nothing when they run: `beanlens compile` reads them from the source. */

// Each type takes the arguments of both dialects: the standard one, and that of `experimentalDecorators`.
type AnyClass = abstract new (...args: never) => unknown;
type Decorator = (target: unknown, context?: unknown, detail?: unknown) => void;

export type OnClass = (target: AnyClass, context?: unknown) => void;
export type OnMember = (target: unknown, context: unknown, detail?: unknown) => void;
export type OnClassOrMember = Decorator;

export interface BeanOptions {
  /** Further ones are aliases. */
  readonly name?: string | readonly string[];
  readonly initMethod?: string;
  /** By default `close` or `shutdown`, if the bean has one. Empty for none. */
  readonly destroyMethod?: string;
}

const nothing: Decorator = () => {};
const inert = (): Decorator => nothing;

/** Makes the class a bean of each context that scans its folder. By default `CardGateway` is named `cardGateway`. */
export const Component: (name?: string) => OnClass = inert;
/** A `@Component` that holds business logic. */
export const Service: (name?: string) => OnClass = inert;
/** A `@Component` that stores data. */
export const Repository: (name?: string) => OnClass = inert;
/** A `@Component` that handles requests. */
export const Controller: (name?: string) => OnClass = inert;
/** A `@Component` whose `@Bean` methods make further beans. */
export const Configuration: (name?: string) => OnClass = inert;
/** Makes the method's result a bean, by default of the method's name. Its parameters are autowired. */
export const Bean: (nameOrOptions?: string | BeanOptions) => OnMember = inert;
/** Injects the bean that fits a field, or those that fit a method's parameters. */
export const Autowired: (options?: { readonly required?: boolean }) => OnMember = inert;
/** Names the bean to inject. On a component or a `@Bean` method, it gives the bean a label to be picked by. */
export const Qualifier: (name: string) => OnClassOrMember = inert;
/** Injects text, converted to the target's type. It may hold `${…}` and `#{…}`. */
export const Value: (text: string) => OnMember = inert;
/** One shared instance, or a new one for each use. */
export const Scope: (scope: 'singleton' | 'prototype') => OnClassOrMember = inert;
/** Creates the bean at its first use. */
export const Lazy: (isLazy?: boolean) => OnClassOrMember = inert;
/** Prefers this bean where several fit. */
export const Primary: () => OnClassOrMember = inert;
/** The bean exists only when one of these profiles is active. `!name` negates. */
export const Profile: (...profiles: [string, ...string[]]) => OnClassOrMember = inert;
/** Calls the method, and awaits it, once all is injected. */
export const PostConstruct: () => OnMember = inert;
/** Calls the method, and awaits it, when the context closes. */
export const PreDestroy: () => OnMember = inert;
/** Binds the placeholder values under a prefix to the bean's properties. */
export const ConfigurationProperties: (prefix: string) => OnClassOrMember = inert;
