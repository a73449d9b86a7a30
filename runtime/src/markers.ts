/**
 * Strings that name something. Each is assignable from `string`; its optional phantom property tells Beanlens what
 * to check, complete and navigate.
 */

/** The name of a bean that is assignable to `T`. */
export type BeanName<T = unknown> = string & { readonly '~beanName'?: T };

/** A name that a view resolver of the context can serve. */
export type ViewName = string & { readonly '~viewName'?: true };

/** A method of the controller that uses this bean, or of that controller's `delegate`. */
export type HandlerMethodName = string & { readonly '~handlerMethodName'?: true };

/** A key of the context's message bundles. */
export type MessageCode = string & { readonly '~messageCode'?: true };

/** A nested, indexed or mapped property path that starts at `T`. */
export type PropertyPath<T = unknown> = string & { readonly '~propertyPath'?: T };

/** A file: relative to the bean file, or with a leading `/` to the web root, or a `classpath:` path. */
export type ResourcePath = string & { readonly '~resourcePath'?: true };

/** A view's static attributes, as `name={value},other={value}`. */
export type AttributesCsv = string & { readonly '~attributesCsv'?: true };
