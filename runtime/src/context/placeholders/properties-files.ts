/** The beans that read files of keys and values. */
import { splitList } from '../../editors/composites.js';
import { DEFAULT_SYNTAX, PlaceholderError } from '../../formats/placeholders.js';
import { hasWildcard } from '../../formats/resource-paths.js';
import type { ResourcePath } from '../../markers.js';
import type { ApplicationContext, Environment, FactoryBean, ResourceLoader } from '../application-context.js';
import { workingFolderLoader } from '../resources.js';
import { layersOf, readLayer, recordOf } from './value-files.js';

export abstract class PropertiesLoader {
  /** A file of values: `.properties`, `.env`, YAML, JSON or Java's XML form. */
  location?: ResourcePath;
  /** Several files. A later one overrides an earlier one. */
  locations: ResourcePath[] = [];
  /** Values written in the bean file. The files override them, unless `localOverride` is set. */
  properties: Record<string, string> = {};
  /** Several records like `properties`. A later one overrides an earlier one. */
  propertiesArray: Record<string, string>[] = [];
  /** Lets `properties` override the files. */
  localOverride = false;
  /** Passes over a file that does not exist, or whose path has a placeholder without a value, instead of failing. */
  ignoreResourceNotFound = false;
  /** The encoding of the files, when their bytes do not show it. */
  fileEncoding?: string;

  #resources: ResourceLoader = workingFolderLoader();
  #environment: Environment | undefined;

  setResourceLoader(resources: ResourceLoader): void {
    this.#resources = resources;
  }

  setApplicationContext(context: ApplicationContext): void {
    this.#environment = context.environment;
  }

  protected read(): Record<string, string> {
    const locations = this.location === undefined ? this.locations : [this.location, ...this.locations];
    const files = locations.flatMap((location) => this.#expand(location.trim())).flatMap((path) => this.#filesAt(path));
    const loaded = files.map((file) => readLayer(file, this.fileEncoding));
    const local = [this.properties, ...this.propertiesArray].flatMap(layersOf);
    return recordOf(this.localOverride ? [...loaded, ...local] : [...local, ...loaded]);
  }

  /** A placeholder may stand for several paths. */
  #expand(location: string): string[] {
    try {
      const expanded = this.#environment?.resolvePlaceholders(location) ?? location;
      return expanded === location ? [location] : splitList(expanded).map(({ text }) => text);
    } catch (error) {
      if (this.ignoreResourceNotFound && error instanceof PlaceholderError && error.reason === 'missing') return [];
      throw error;
    }
  }

  #filesAt(location: string): string[] {
    const files = this.#resources.resolveAll(location);
    const mayMatchNothing = this.ignoreResourceNotFound || hasWildcard(location) || location.startsWith('classpath*:');
    if (files.length > 0 || mayMatchNothing) return files;
    throw new Error(`there is no file '${location}' (looked for ${this.#resources.resolve(location)})`);
  }
}

/** Supplies values for `${…}` placeholders. The `properties` option wins over them, and by default the environment. */
export class PropertyPlaceholderConfigurer extends PropertiesLoader {
  static readonly SYSTEM_PROPERTIES_MODE_NEVER = 0;
  static readonly SYSTEM_PROPERTIES_MODE_FALLBACK = 1;
  static readonly SYSTEM_PROPERTIES_MODE_OVERRIDE = 2;

  /** Leaves a placeholder that has no value as it is written, if every configurer of its prefix agrees. */
  ignoreUnresolvablePlaceholders = false;
  /** Of two configurers that have a key, the one with the lower order wins, then the one defined first. */
  order = Number.MAX_SAFE_INTEGER;
  /** What a placeholder starts with. */
  placeholderPrefix: string = DEFAULT_SYNTAX.prefix;
  /** What a placeholder ends with. */
  placeholderSuffix: string = DEFAULT_SYNTAX.suffix;
  /** What stands between a key and its default. With `null` there are no defaults. */
  valueSeparator: string | null = DEFAULT_SYNTAX.separator;
  /** Makes the prefix or separator that follows it plain text. */
  escapeCharacter: string | null = null;
  /** The text that stands for `null`. */
  nullValue?: string;
  /** Removes the white space around values. */
  trimValues = false;
  /** The environment is asked never (0), after this configurer's values (1) or before them (2). */
  systemPropertiesMode?: 0 | 1 | 2;
  /** `systemPropertiesMode` by its name. */
  systemPropertiesModeName?: `SYSTEM_PROPERTIES_MODE_${'NEVER' | 'FALLBACK' | 'OVERRIDE'}`;
  /** False never asks the environment. */
  searchSystemEnvironment = true;

  /** A subclass may override this to fetch values from elsewhere. */
  loadProperties(): Record<string, string> | Promise<Record<string, string>> {
    return this.read();
  }
}

/** With `localOverride`, its values also win over the environment. */
export class PropertySourcesPlaceholderConfigurer extends PropertyPlaceholderConfigurer {}

/** Makes a record of the values in files. */
export class PropertiesFactoryBean extends PropertiesLoader implements FactoryBean<Record<string, string>> {
  getObject(): Record<string, string> {
    return this.read();
  }
}
