/** What `<lookup-method>` compiles to. */

type Lookups = Readonly<Record<string, () => unknown>>;

const isClass = (type: object): type is abstract new (...args: never[]) => object => typeof type === 'function';

/** A subclass that has these methods. */
export function withLookups<Class extends new (...args: never) => object>(type: Class, methods: Lookups): Class;
export function withLookups<Args extends unknown[], Bean extends object>(
  type: abstract new (...args: Args) => Bean,
  methods: Lookups,
): new (...args: Args) => Bean;
/** No constructor type admits a class whose constructor is protected. */
export function withLookups<Bean extends object>(
  type: { readonly prototype: Bean },
  methods: Lookups,
): new (...args: unknown[]) => Bean;
export function withLookups(type: object, methods: Lookups): unknown {
  if (!isClass(type)) throw new TypeError('lookup methods need a class');
  abstract class Subclass extends type {}
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(Subclass.prototype, name, { value, writable: true, configurable: true });
  return Object.defineProperty(Subclass, 'name', { value: type.name });
}
