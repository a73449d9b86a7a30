/**
 * A context: the beans of some files, in the order in which they load, over an optional parent. It outlives edits
 * inside those files. A remembered result that reads `files`, `beans` or `names` is redone after any of them; one that
 * asks for a single file or name, only after those that concern it.
 */
import type { Alias, BeanDefinition, BeanFile } from '../model/definitions.js';
import { cached, NONE, reachable } from '../base/collections.js';
import { loadFiles, type Loaded, type Loader } from './loading.js';
import { Input, Inputs } from '../base/memo.js';
import { indexBeans, indexNames, namesTouchedBy, updateIndex, type BeansByName, type NameIndex } from './name-index.js';

export interface ContextPlan {
  /** How messages speak of it. */
  readonly name: string;
  /**
   * `loose`: the files that nothing places. They see all beans of their project, though they may never load together.
   * `bundle`: one locale of a views bundle, in which definitions of one name merge.
   */
  readonly kind: 'exact' | 'loose' | 'bundle';
  readonly parent: Context | undefined;
  readonly roots: readonly BeanFile[];
  /** Why beans may exist that we cannot see. */
  readonly openedBy?: string | undefined;
  /** The parent of each view that names neither a class nor a parent. */
  readonly defaultParent?: string | undefined;
}

type FileTest = (file: BeanFile) => boolean;

export class Context {
  readonly name: string;
  readonly kind: ContextPlan['kind'];
  readonly parent: Context | undefined;
  readonly children: Context[] = [];
  readonly openedBy: string | undefined;
  readonly defaultParent: string | undefined;

  #roots: readonly BeanFile[];
  #loaded: Loaded;
  #beansByName: BeansByName | undefined;
  #index: NameIndex | undefined;
  readonly #closures = new Map<string, ReadonlySet<string>>();
  readonly #anyFile = new Input();
  readonly #byPath = new Inputs<string>();
  readonly #byName = new Inputs<string>();
  readonly #byTest = new Inputs<FileTest>();

  constructor(
    private readonly loader: Loader,
    plan: ContextPlan,
  ) {
    this.name = plan.name;
    this.kind = plan.kind;
    this.parent = plan.parent;
    this.defaultParent = plan.defaultParent;
    this.#roots = plan.roots;
    this.#loaded = loadFiles(loader, plan.roots);
    this.openedBy = plan.openedBy ?? this.#loaded.openedBy ?? plan.parent?.openedBy;
  }

  get files(): readonly BeanFile[] {
    this.#anyFile.read();
    return [...this.#loaded.files.values()];
  }

  /** Overridden ones too. */
  get beans(): readonly BeanDefinition[] {
    this.#anyFile.read();
    return this.#loaded.beans;
  }

  names(): NameIndex {
    this.#anyFile.read();
    return this.#names();
  }

  fileAt(path: string): BeanFile | undefined {
    this.#byPath.read(path);
    return this.#loaded.files.get(path);
  }

  /** `test` is known by its identity, so it must not be made anew for each call. */
  filesWhere(test: FileTest): BeanFile[] {
    this.#byTest.read(test);
    return [...this.#loaded.files.values()].filter(test);
  }

  beansNamed(name: string): readonly BeanDefinition[] {
    this.#byName.read(name);
    return this.#names().beans.get(name) ?? NONE;
  }

  /** The `<alias>` elements that declare a name. */
  aliasesNamed(name: string): readonly Alias[] {
    this.#byName.read(name);
    return this.#names().aliases.get(name) ?? NONE;
  }

  /** Where a chain of aliases ends or branches. */
  endOfAliases(name: string): string {
    return this.aliasesNamed(name).length > 0 ? this.names().endOfAliases(name) : name;
  }

  /** Its own profiles, and those around the import that loads its file. */
  profilesOf({ file, profiles }: Pick<BeanDefinition, 'file' | 'profiles'>): readonly string[] {
    const outer = this.#loaded.importProfiles.get(file);
    return outer ? [...outer, ...profiles] : profiles;
  }

  /** A file and all that it imports. */
  closureOf(file: string): ReadonlySet<string> {
    return cached(this.#closures, file, () => reachable([file], (from) => this.#loaded.imported.get(from) ?? []));
  }

  /** Takes in new versions of files. Each must load alike with the one that it replaces. */
  replace(edited: ReadonlyMap<string, BeanFile>): void {
    const versions = [...edited.values()].flatMap((now) => {
      const before = this.#loaded.files.get(now.path);
      return before ? [before, now] : [];
    });
    if (versions.length === 0) return;
    this.#roots = this.#roots.map((root) => edited.get(root.path) ?? root);
    const { beans } = this.#loaded;
    this.#loaded = loadFiles(this.loader, this.#roots);
    if (this.#beansByName && !updateIndex(this.#beansByName, beans, this.#loaded.beans)) this.#beansByName = undefined;
    this.#index = undefined;
    this.#anyFile.changed();
    for (const { path } of versions) this.#byPath.changed(path);
    for (const name of versions.flatMap(namesTouchedBy)) this.#byName.changed(name);
    for (const test of this.#byTest.keys()) if (versions.some(test)) this.#byTest.changed(test);
  }

  #names(): NameIndex {
    this.#beansByName ??= indexBeans(this.#loaded.beans);
    return (this.#index ??= indexNames(this.#beansByName, [...this.#loaded.files.values()]));
  }
}

/** A context and its ancestors, nearest first. */
export function lineageOf(start: Context): Context[] {
  const lineage = [start];
  for (let context = start.parent; context; context = context.parent) lineage.push(context);
  return lineage;
}
