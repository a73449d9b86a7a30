/** The definitions that the active profiles select, by name, each with the state of its singleton. */
import type { AliasDefinition, BeanDefinition, ProfileCondition } from '../configuration.js';
import { hasMethod } from '../methods.js';

export interface Slot {
  definition: BeanDefinition;
  /** The `FactoryBean` that makes this bean. */
  readonly factory: Slot | undefined;
  /** A `populating` bean exists but lacks properties or initialisation. Only singletons leave `absent`. */
  state: 'absent' | 'creating' | 'populating' | 'complete';
  instance: unknown;
  /** It was handed out while `populating`, to close a cycle. */
  sharedEarly: boolean;
}

const emptySlot = (definition: BeanDefinition, factory?: Slot): Slot => ({
  definition,
  factory,
  state: 'absent',
  instance: undefined,
  sharedEarly: false,
});

function productOf(factory: Slot): Slot {
  const {
    name,
    file,
    line,
    scope = 'singleton',
    lazy = false,
    advice,
    role,
    primary,
    noCandidate,
  } = factory.definition;
  const product: BeanDefinition = {
    name,
    file,
    line,
    scope,
    lazy,
    ...(role && { role }),
    ...(advice && { advice }),
    ...(primary && { primary }),
    ...(noCandidate && { noCandidate }),
    needs: [`&${name}`],
    produce(wiring) {
      const bean = wiring.bean(`&${name}`);
      if (!hasMethod(bean, 'getObject')) throw new TypeError('the factory bean has no getObject method');
      return bean.getObject();
    },
  };
  return emptySlot(product, factory);
}

/** Being complete, it is never created or destroyed. Being lazy, it does not start the factory that would have made it. */
function replace(slot: Slot, instance: unknown): void {
  slot.definition = { ...slot.definition, scope: 'singleton', lazy: true };
  slot.state = 'complete';
  slot.instance = instance;
}

export function isSingleton({ definition, factory }: Slot): boolean {
  if (definition.scope !== undefined && definition.scope !== 'singleton') return false;
  return !factory || !hasMethod(factory.instance, 'isSingleton') || factory.instance.isSingleton() !== false;
}

export class Registry {
  /** By definition name, in order. A `FactoryBean` is reached through its product. */
  readonly slots = new Map<string, Slot>();
  readonly #aliases = new Map<string, string>();

  constructor(
    definitions: readonly BeanDefinition[],
    aliases: readonly AliasDefinition[],
    isSelected: (when: ProfileCondition | undefined) => boolean,
    /** Objects made in code. One that has the name or an alias of a definition stands in for its bean. */
    private readonly given: ReadonlyMap<string, unknown> = new Map(),
  ) {
    for (const definition of definitions) {
      if (!isSelected(definition.when)) continue;
      this.#add(definition);
      this.#aliases.delete(definition.name);
      if (definition.aliases) for (const alias of definition.aliases) this.#aliases.set(alias, definition.name);
    }
    for (const { alias, name, when } of aliases) if (isSelected(when)) this.#aliases.set(alias, name);
    this.#takeGiven();
  }

  /** It keeps the place of an earlier definition of its name. */
  define(definition: BeanDefinition): void {
    this.#add(definition);
    this.#takeGiven();
  }

  /** Rewrites both names of every alias. */
  resolveAliases(resolve: (name: string) => string): void {
    const resolved = [...this.#aliases].map(([alias, name]) => [resolve(alias), resolve(name)] as const);
    this.#aliases.clear();
    for (const [alias, name] of resolved) if (alias !== name) this.#aliases.set(alias, name);
    this.#takeGiven();
  }

  /** The name behind any chain of aliases, which may be that of a parent's bean. A leading `&` is kept. */
  canonicalName(name: string): string {
    if (name.startsWith('&')) return `&${this.canonicalName(name.replace(/^&+/, ''))}`;
    let current = name;
    for (let steps = this.#aliases.size; steps > 0; steps--) {
      const next = this.#aliases.get(current);
      if (next === undefined) break;
      current = next;
    }
    return current;
  }

  find(name: string): Slot | undefined {
    const canonical = this.canonicalName(name);
    return canonical.startsWith('&') ? this.slots.get(canonical.slice(1))?.factory : this.slots.get(canonical);
  }

  aliasesOf(name: string): string[] {
    const canonical = this.canonicalName(name);
    const aliases = [...this.#aliases.keys()].filter((alias) => this.canonicalName(alias) === canonical);
    return [canonical, ...aliases].filter((other) => other !== name);
  }

  #add(definition: BeanDefinition): void {
    const slot = emptySlot(definition);
    this.slots.set(definition.name, definition.factoryBean ? productOf(slot) : slot);
  }

  #takeGiven(): void {
    for (const [name, instance] of this.given) {
      const slot = instance === undefined ? undefined : this.find(name);
      if (slot && slot.definition.scope !== 'inner') replace(slot, instance);
    }
  }
}
