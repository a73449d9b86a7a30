/** What `<aop:config>` compiles to. The methods are chosen when compiling; here the advice is ordered and run. */
import type { Open } from './generated-support.js';
import { createAdvisedProxy, type MethodInterceptor, type MethodInvocation } from './proxy.js';

/** What advice is told of a call. Only `around` advice should `proceed`, so only that needs a `MethodInvocation`. */
export type JoinPoint = Pick<MethodInvocation, 'target' | 'method' | 'args'>;

export interface Advice<Bean> {
  readonly kind: 'before' | 'after' | 'after-returning' | 'after-throwing' | 'around';
  /** `outcome` is the result or the error. The compiler has seen to its type. */
  run(bean: Bean, call: MethodInvocation, outcome: Open): unknown;
}

interface Link {
  readonly aspect: Aspect;
  readonly advice: Advice<unknown>;
}

/** An `<aop:aspect>` or an `<aop:advisor>`. */
export interface Aspect {
  readonly bean: () => unknown;
  readonly advice: readonly Advice<unknown>[];
  readonly order: number | undefined;
  readonly isAdvisor: boolean;
  afterPropertiesSet(): void;
}

/** The bean is fetched late, as it may itself depend on beans that it advises. */
export function aspect<Bean>(fetch: () => Bean, advice: readonly Advice<Bean>[], order?: number): Aspect {
  let bean: Bean | undefined;
  const get = (): Bean => (bean ??= fetch());
  return { bean: get, advice, order, isAdvisor: false, afterPropertiesSet: () => void get() };
}

export const advisor = (fetch: () => MethodInterceptor, order?: number): Aspect => ({
  ...aspect(fetch, [{ kind: 'around', run: (bean, call) => bean.invoke(call) }], order),
  isAdvisor: true,
});

function orderOf({ aspect: { order, bean } }: Link): number {
  const own: unknown = order ?? Reflect.get(Object(bean()), 'order');
  return typeof own === 'number' ? own : Number.MAX_SAFE_INTEGER;
}

/**
 * Outermost first, as Spring has it. The lower order wins. Within one aspect's bean the first declared wins, but the last
 * where either is a kind of `after`. Where those rules contradict each other, all stay as they are declared.
 */
function byPrecedence<T extends Link>(declared: readonly T[]): T[] {
  const isAfter = ({ advice }: Link): boolean => advice.kind.startsWith('after');
  const precedes = (a: T, b: T): boolean => {
    if (orderOf(a) !== orderOf(b)) return orderOf(a) < orderOf(b);
    if (a === b || a.aspect.isAdvisor || b.aspect.isAdvisor || a.aspect.bean() !== b.aspect.bean()) return false;
    return declared.indexOf(a) < declared.indexOf(b) !== (isAfter(a) || isAfter(b));
  };
  const sorted: T[] = [];
  for (let left = declared; left.length > 0;) {
    const next = left.find((link) => !left.some((other) => precedes(other, link)));
    if (!next) return [...declared].sort((a, b) => orderOf(a) - orderOf(b));
    sorted.push(next);
    left = left.filter((link) => link !== next);
  }
  return sorted;
}

/** Only a real promise is waited for: `then` on a query builder would run its query. */
const afterwards = (step: unknown, next: () => unknown): unknown =>
  step instanceof Promise ? step.then(next) : next();

function invoke({ aspect: { bean }, advice }: Link, call: MethodInvocation): unknown {
  const { kind } = advice;
  const run = (outcome?: unknown): unknown => advice.run(bean(), call, outcome);
  if (kind === 'around') return run();
  if (kind === 'before') return afterwards(run(), () => call.proceed());
  const returned = (value: unknown): unknown => (kind === 'after-throwing' ? undefined : run(value));
  const thrown = (error: unknown): unknown => (kind === 'after-returning' ? undefined : run(error));
  let result: unknown;
  try {
    result = call.proceed();
  } catch (error) {
    thrown(error);
    throw error;
  }
  if (!(result instanceof Promise)) {
    returned(result);
    return result;
  }
  const later = result.then(
    (value: unknown) => afterwards(returned(value), () => value),
    (error: unknown) => afterwards(thrown(error), () => Promise.reject(error)),
  );
  // A promise may carry more, such as a way to cancel it.
  return Object.assign(later, Object.fromEntries(Object.entries(result)));
}

/** A caller that expects a promise gets one, also where advice throws or answers at once. */
function asPromise(step: () => unknown): unknown {
  try {
    const result = step();
    return typeof result === 'object' && result !== null && 'then' in result ? result : Promise.resolve(result);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** What a definition says of the advice on its bean. */
export interface Advised {
  readonly aspects: readonly string[];
  /** `find` gives an aspect, unless its profile is inactive. `bind` is called once they all exist. */
  wrap(target: object, find: (name: string) => unknown): { readonly proxy: object; bind(): void };
}

const isAspect = (found: unknown): found is Aspect => typeof found === 'object' && found !== null && 'advice' in found;

/** `methods` has, for each aspect by name, the methods of each of its advice. `promising` are those that are async. */
export function advised(
  methods: readonly (readonly [aspect: string, ...(readonly string[])[]])[],
  promising: readonly string[] = [],
): Advised {
  return {
    aspects: methods.map(([name]) => name),
    wrap(target, find) {
      let links: (Link & { readonly names: readonly string[] })[] | undefined;
      let sorted: typeof links;
      const bind = (): NonNullable<typeof links> =>
        (links ??= methods.flatMap(([name, ...lists]) => {
          const found = find(name);
          if (!isAspect(found)) return [];
          const all = found.advice.map((advice, at) => ({ aspect: found, advice, names: lists[at] ?? [] }));
          return all.filter(({ names }) => names.length > 0);
        }));
      const isAdvised = (method: string): boolean =>
        methods.some(([, ...lists]) => lists.some((names) => names.includes(method)));
      const interceptorsOf = (method: string): MethodInterceptor[] => {
        const steps = (sorted ??= byPrecedence(bind()))
          .filter(({ names }) => names.includes(method))
          .map((link) => (call: MethodInvocation) => invoke(link, call));
        return promising.includes(method) ? promised(steps) : steps.map((step) => ({ invoke: step }));
      };
      return { proxy: createAdvisedProxy(target, isAdvised, interceptorsOf), bind };
    },
  };
}

/** A method that is not `async` may return a promise and yet throw, so the last step is guarded too. */
const promised = (steps: readonly ((call: MethodInvocation) => unknown)[]): MethodInterceptor[] =>
  [...steps, (call: MethodInvocation) => call.proceed()].map((step) => ({
    invoke: (call) => asPromise(() => step(call)),
  }));
