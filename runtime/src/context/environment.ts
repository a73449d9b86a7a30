import { splitList } from '../editors/composites.js';
import { expandPlaceholders, findPlaceholders, PlaceholderError } from '../formats/placeholders.js';
import type { Environment } from './application-context.js';
import type { ContextOptions, ProfileCondition } from './configuration.js';

/** `db.pool-size` is also `DB_POOL_SIZE`. A single word is not, or `${user}` and `${path}` would be the shell's. */
function fromProcess(key: string): string | undefined {
  const name = Object.hasOwn(process.env, key) || !/[.-]/.test(key) ? key : key.replace(/[.-]/g, '_').toUpperCase();
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

export class ContextEnvironment implements Environment {
  readonly activeProfiles: readonly string[];
  readonly #given: Map<string, string>;
  readonly #inherited: ReadonlyMap<string, string>;
  readonly #loaded = new Map<string, string>();
  readonly #orders = new Map<string, number>();
  #keepsUnresolved: boolean | undefined;

  constructor({ properties = {}, profiles, parent }: ContextOptions) {
    const above = parent?.environment instanceof ContextEnvironment ? parent.environment : undefined;
    this.#given = new Map(above && above.#given);
    this.#inherited = new Map(above && [...above.#inherited, ...above.#loaded]);
    for (const [key, value] of Object.entries(properties)) if (value !== undefined) this.#given.set(key, value);
    this.activeProfiles =
      profiles ??
      parent?.environment.activeProfiles ??
      splitList(this.getProperty('spring.profiles.active') ?? '').map(({ text }) => text);
  }

  /** Adds the values of one configurer. Those of an earlier one stay, unless this one's order is lower. */
  load(values: Iterable<readonly [string, string]>, order: number, keepsUnresolved: boolean): void {
    for (const [key, value] of values) {
      if (this.#loaded.has(key) && (this.#orders.get(key) ?? 0) <= order) continue;
      this.#loaded.set(key, value);
      this.#orders.set(key, order);
    }
    this.#keepsUnresolved = keepsUnresolved && this.#keepsUnresolved !== false;
  }

  readonly selects = (when: ProfileCondition | undefined): boolean =>
    when?.((name) => (this.activeProfiles.length > 0 ? this.activeProfiles.includes(name) : name === 'default')) ??
    true;

  getProperty(key: string): string | undefined {
    const value = this.#lookUp(key);
    return value === undefined ? undefined : this.resolvePlaceholders(value);
  }

  propertyNames(): string[] {
    const sources = [this.#given.keys(), Object.keys(process.env), this.#loaded.keys(), this.#inherited.keys()];
    return [...new Set(sources.flatMap((keys) => [...keys]))];
  }

  resolvePlaceholders(text: string): string {
    if (!this.#keepsUnresolved) return expandPlaceholders(text, this.#lookUp);
    return findPlaceholders(text).reduceRight(
      (result, { start, end }) =>
        result.slice(0, start) + this.#expandOrKeep(text.slice(start, end)) + result.slice(end),
      text,
    );
  }

  #expandOrKeep(placeholder: string): string {
    try {
      return expandPlaceholders(placeholder, this.#lookUp);
    } catch (error) {
      if (error instanceof PlaceholderError && error.reason === 'missing') return placeholder;
      throw error;
    }
  }

  readonly #lookUp = (key: string): string | undefined =>
    this.#given.get(key) ?? fromProcess(key) ?? this.#loaded.get(key) ?? this.#inherited.get(key);
}
