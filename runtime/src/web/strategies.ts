/** The beans that a dispatcher works with, found by their methods. */
import type { ApplicationContext } from '../context/application-context.js';
import { having, type HandlerExceptionResolver, type HandlerMapping } from './handler.js';
import { AcceptHeaderLocaleResolver, type LocaleResolver } from './locale.js';
import { BeanNameUrlHandlerMapping } from './mapping/handler-mappings.js';
import type { ViewResolver } from './model-and-view.js';

export interface Strategies {
  readonly mappings: readonly HandlerMapping[];
  readonly viewResolvers: readonly ViewResolver[];
  readonly exceptionResolvers: readonly HandlerExceptionResolver[];
  readonly localeResolver: LocaleResolver;
}

/** A context's own beans first, then those of its parents that it does not hide. */
function visibleBeans<T>(context: ApplicationContext, guard: (bean: unknown) => bean is T): [string, T][] {
  const inherited = context.parent ? visibleBeans(context.parent, guard) : [];
  return [...context.findBeans(guard), ...inherited.filter(([name]) => !context.containsLocalBean(name))];
}

function ordered<T extends { readonly order?: number }>(context: ApplicationContext, method: keyof T & string): T[] {
  return visibleBeans(context, having<T>(method))
    .map(([, bean]) => bean)
    .sort(({ order: a = Infinity }, { order: b = Infinity }) => (a === b ? 0 : a - b));
}

export function findStrategies(context: ApplicationContext): Strategies {
  const mappings = ordered<HandlerMapping>(context, 'getHandler');
  const [localeResolver] = visibleBeans(context, having<LocaleResolver>('resolveLocale'));
  return {
    mappings: mappings.length > 0 ? mappings : [new BeanNameUrlHandlerMapping()],
    viewResolvers: ordered<ViewResolver>(context, 'resolveViewName'),
    exceptionResolvers: ordered<HandlerExceptionResolver>(context, 'resolveException'),
    localeResolver: localeResolver?.[1] ?? new AcceptHeaderLocaleResolver(),
  };
}
