import { readFile } from 'node:fs/promises';
import type { PGlite } from '@electric-sql/pglite';
import type { ResourceLoader, ResourcePath } from 'beanlens/runtime';

/** Runs an SQL script when the context starts. */
export class SchemaLoader {
  script!: ResourcePath;
  #resources!: ResourceLoader;

  constructor(private readonly database: PGlite) {}

  setResourceLoader(resources: ResourceLoader): void {
    this.#resources = resources;
  }

  async load(): Promise<void> {
    await this.database.exec(await readFile(this.#resources.resolve(this.script), 'utf8'));
  }
}
