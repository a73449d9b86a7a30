/** The beans that read `.properties` files. */
import type { ResourcePath } from '../markers.js';
import type { FactoryBean, ResourceLoader } from './application-context.js';
import { readProperties, workingFolderLoader } from './resources.js';

abstract class PropertiesLoader {
  /** A file of values. */
  location?: ResourcePath;
  /** Several files. A later one overrides an earlier one. */
  locations: ResourcePath[] = [];
  /** Values written in the bean file. The files override them, unless `localOverride` is set. */
  properties: Record<string, string> = {};
  /** Lets `properties` override the files. */
  localOverride = false;
  /** Passes over a file that does not exist, instead of failing. */
  ignoreResourceNotFound = false;
  /** The encoding of the files, when their bytes do not show it. */
  fileEncoding?: string;

  #resources: ResourceLoader = workingFolderLoader();

  setResourceLoader(resources: ResourceLoader): void {
    this.#resources = resources;
  }

  protected read(): Record<string, string> {
    const locations = this.location === undefined ? this.locations : [this.location, ...this.locations];
    const files = locations.flatMap((location) => this.#filesAt(location.trim()));
    const loaded = files.flatMap((file) => [...readProperties(file, this.fileEncoding)]);
    const local = Object.entries(this.properties);
    return Object.fromEntries(this.localOverride ? [...loaded, ...local] : [...local, ...loaded]);
  }

  #filesAt(location: string): string[] {
    const files = this.#resources.resolveAll(location);
    if (files.length > 0 || this.ignoreResourceNotFound || /[*?]/.test(location)) return files;
    throw new Error(`there is no file '${location}' (looked for ${this.#resources.resolve(location)})`);
  }
}

/** Supplies values for `${…}` placeholders. The `properties` option and the environment win over them. */
export class PropertyPlaceholderConfigurer extends PropertiesLoader {
  /** Leaves a placeholder that has no value as it is written, if every configurer of the context agrees. */
  ignoreUnresolvablePlaceholders = false;
  /** Of two configurers that have a key, the one with the lower order wins, then the one defined first. */
  order = Number.MAX_SAFE_INTEGER;

  /** A subclass may override this to fetch values from elsewhere. */
  loadProperties(): Record<string, string> | Promise<Record<string, string>> {
    return this.read();
  }
}

export class PropertySourcesPlaceholderConfigurer extends PropertyPlaceholderConfigurer {}

/** Makes a record of the values in properties files. */
export class PropertiesFactoryBean extends PropertiesLoader implements FactoryBean<Record<string, string>> {
  getObject(): Record<string, string> {
    return this.read();
  }
}
