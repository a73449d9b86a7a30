/** Collections as beans of their own. */
import type { FactoryBean } from '../application-context.js';

abstract class CollectionFactory {
  /** False makes a new collection for each use. */
  singleton = true;

  isSingleton(): boolean {
    return this.singleton;
  }
}

export class ListFactoryBean<T = unknown> extends CollectionFactory implements FactoryBean<T[]> {
  sourceList!: T[];

  getObject(): T[] {
    return [...this.sourceList];
  }
}

export class SetFactoryBean<T = unknown> extends CollectionFactory implements FactoryBean<Set<T>> {
  sourceSet!: Set<T>;

  getObject(): Set<T> {
    return new Set(this.sourceSet);
  }
}

export class MapFactoryBean<T = unknown> extends CollectionFactory implements FactoryBean<Map<string, T>> {
  sourceMap!: Map<string, T>;

  getObject(): Map<string, T> {
    return new Map(this.sourceMap);
  }
}
