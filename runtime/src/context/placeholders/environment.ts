import path from 'node:path';
import { splitList } from '../../editors/composites.js';
import {
  DEFAULT_OPTIONS,
  finishValue,
  replacePlaceholders,
  valueIn,
  variableNameOf,
  withInherited,
  type ConfigurerOptions,
  type Layer,
} from '../../formats/configurers.js';
import { PlaceholderError } from '../../formats/placeholders.js';
import type { Environment } from '../application-context.js';
import type { ContextOptions, ProfileCondition } from '../configuration.js';

export interface LoadedValue {
  readonly text: string;
  /** Where it is written. Only an error asks, so the line is counted then. */
  readonly place: () => { readonly file: string; readonly line: number };
}

export interface LoadedConfigurer extends ConfigurerOptions {
  readonly order: number;
  /** When the environment is asked: before its own values, after them, or not at all. */
  readonly environment: 'first' | 'last' | 'never';
  /** The one that counts first. */
  readonly layers: readonly Layer<LoadedValue>[];
}

interface Found {
  readonly text: string;
  readonly origin: () => string;
}

const ENVIRONMENT_ONLY: LoadedConfigurer = { ...DEFAULT_OPTIONS, order: 0, environment: 'first', layers: [] };

function fromProcess(key: string): Found | undefined {
  const name = Object.hasOwn(process.env, key) ? key : variableNameOf(key);
  const text = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  return text === undefined ? undefined : { text, origin: () => `the environment variable ${name}` };
}

export class ContextEnvironment implements Environment {
  readonly activeProfiles: readonly string[];
  readonly #given: Map<string, string>;
  readonly #inherited: readonly LoadedConfigurer[];
  readonly #own: LoadedConfigurer[] = [];
  #configurers: readonly LoadedConfigurer[] = [];
  #isLoading = true;

  constructor(
    { properties = {}, profiles, parent }: ContextOptions,
    private readonly project: () => string,
  ) {
    const above = parent?.environment instanceof ContextEnvironment ? parent.environment : undefined;
    this.#given = new Map(above && above.#given);
    this.#inherited = above ? above.#configurers.filter((one) => one !== ENVIRONMENT_ONLY) : [];
    this.#arrange();
    for (const [key, value] of Object.entries(properties)) if (value !== undefined) this.#given.set(key, value);
    this.activeProfiles =
      profiles ??
      parent?.environment.activeProfiles ??
      splitList(this.getProperty('spring.profiles.active') ?? '').map(({ text }) => text);
  }

  /** The values of an earlier configurer stay, unless this one's order is lower. */
  load(configurer: LoadedConfigurer): void {
    this.#own.push(configurer);
    this.#own.sort((a, b) => a.order - b.order);
    this.#arrange();
  }

  /** Until then texts are a configurer's own settings, for which `${…}` always works and no null value does. */
  finishLoading(): void {
    this.#isLoading = false;
    this.#arrange();
  }

  readonly selects = (when: ProfileCondition | undefined): boolean =>
    when?.(
      (name) => (this.activeProfiles.length > 0 ? this.activeProfiles.includes(name) : name === 'default'),
      (text) => this.#replace(text, [{ ...ENVIRONMENT_ONLY, keepsUnresolved: true }]),
    ) ?? true;

  getProperty(key: string): string | undefined {
    const found = this.#find(key, this.#configurers);
    return found && (this.resolveValue(found.text) ?? undefined);
  }

  propertyNames(): string[] {
    return [...new Set(this.propertyNamesBySource().flat())];
  }

  propertyNamesBySource(): string[][] {
    const keysOf = ({ environment, layers }: LoadedConfigurer): string[][] => {
      const own = layers.map(({ values }) => [...values.keys()]);
      const variables = environment === 'never' ? [] : [Object.keys(process.env)];
      return environment === 'first' ? [...variables, ...own] : [...own, ...variables];
    };
    return [[...this.#given.keys()], ...this.#configurers.flatMap(keysOf)];
  }

  hasPlaceholder(text: string): boolean {
    return this.#configurers.some(({ prefix }) => text.includes(prefix));
  }

  resolvePlaceholders(text: string): string {
    return this.#replace(text, this.#configurers);
  }

  /** With the configurers' trimming and null value too. */
  resolveValue(text: string): string | null {
    const replaced = this.resolvePlaceholders(text);
    return this.#isLoading ? replaced : finishValue(replaced, this.#configurers);
  }

  /** Imports are followed before any configurer exists, as in Spring. */
  resolveImport(text: string): string {
    return this.#replace(text, [ENVIRONMENT_ONLY]);
  }

  /** Where the values of a text's placeholders come from, such as `${port} comes from app.yml:3`. */
  originsOf(text: string): string[] {
    const origins = new Map<string, string>();
    let failure: PlaceholderError | undefined;
    try {
      this.#replace(text, this.#configurers, (key, { prefix, suffix, separator }, found) => {
        const isGuess = !found && separator !== '' && key.includes(separator);
        if (!isGuess) origins.set(key, `${prefix}${key}${suffix} comes from ${found?.origin() ?? 'its default'}`);
      });
    } catch (error) {
      if (!(error instanceof PlaceholderError)) throw error;
      failure = error;
    }
    if (failure?.reason === 'missing') origins.delete(failure.key);
    return [...origins.values()];
  }

  #arrange(): void {
    const all = withInherited(this.#own, this.#inherited);
    const needsDefault = this.#isLoading ? all.every(({ prefix }) => prefix !== DEFAULT_OPTIONS.prefix) : !all[0];
    this.#configurers = needsDefault ? [...all, ENVIRONMENT_ONLY] : all;
  }

  #replace(
    text: string,
    configurers: readonly LoadedConfigurer[],
    note?: (key: string, asked: LoadedConfigurer, found: Found | undefined) => void,
  ): string {
    return replacePlaceholders(text, configurers, (key, prefix) => {
      const asked = configurers.filter((configurer) => configurer.prefix === prefix);
      const found = this.#find(key, asked);
      if (asked[0]) note?.(key, asked[0], found);
      return found?.text;
    });
  }

  #find(key: string, configurers: readonly LoadedConfigurer[]): Found | undefined {
    const given = this.#given.get(key);
    if (given !== undefined) return { text: given, origin: () => "the 'properties' option" };
    for (const { environment, layers } of configurers) {
      const variable = environment === 'never' ? undefined : fromProcess(key);
      const found = (environment === 'first' ? variable : undefined) ?? this.#findIn(layers, key) ?? variable;
      if (found) return found;
    }
    return undefined;
  }

  #findIn(layers: readonly Layer<LoadedValue>[], key: string): Found | undefined {
    for (const layer of layers) {
      const value = valueIn(layer, key);
      if (value) return { text: value.text, origin: () => this.#describe(value.place()) };
    }
    return undefined;
  }

  #describe({ file, line }: ReturnType<LoadedValue['place']>): string {
    const name = path.isAbsolute(file) ? path.relative(this.project(), file).replaceAll(path.sep, '/') : file;
    return `${name}:${line}`;
  }
}
