/**
 * A context: the beans of some files, in the order in which they load, over an optional parent. It outlives edits
 * inside those files. A remembered result that reads `files`, `beans` or `names` is redone after any of them; one that
 * asks for a single file or name, only after those that concern it.
 */
import { ALWAYS, both, conditionOfProfiles, type Condition } from '../model/conditions.js';
import { triggersOf, type Triggers } from '../model/configurer-options.js';
import type { Alias, BeanDefinition, BeanFile, Import } from '../model/definitions.js';
import { cached, NONE, reachable, unique } from '../base/collections.js';
import { hasProfiles, loadAlike, loadFiles, type Loaded, type Loader } from './loading.js';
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

/** Something that is written in a bean file, inside some `profile` attributes. */
export interface Placed {
  readonly file: string;
  readonly profiles: readonly string[];
  readonly variant?: BeanDefinition['variant'];
}

/** One time that something is loaded. Of two, the later has the higher rank or, in one rank, the later start. */
export interface Loading {
  readonly rank: number;
  readonly start: number;
  readonly condition: Condition;
}

export const byLoading = (a: Loading, b: Loading): number => a.rank - b.rank || a.start - b.start;

type FileTest = (file: BeanFile) => boolean;

export class Context {
  readonly name: string;
  readonly kind: ContextPlan['kind'];
  readonly parent: Context | undefined;
  readonly children: Context[] = [];
  readonly openedBy: string | undefined;
  readonly defaultParent: string | undefined;
  /** Whether anything in it depends on a profile. No edit that a context outlives changes that. */
  readonly hasConditions: boolean;
  /** Whether the annotations on the classes of its beans count. No edit that a context outlives changes that either. */
  readonly appliesAnnotations: boolean;

  /** No edit that a context outlives changes these, so a text that has none of them ties a result to nothing. */
  readonly #triggers: Triggers;
  #roots: readonly BeanFile[];
  #loaded: Loaded;
  #beansByName: BeansByName | undefined;
  #index: NameIndex | undefined;
  readonly #closures = new Map<string, ReadonlySet<string>>();
  readonly #anyFile = new Input();
  readonly #byPath = new Inputs<string>();
  readonly #byName = new Inputs<string>();
  readonly #byTest = new Inputs<FileTest>();
  readonly #isVariable = ({ alias }: Alias): boolean => this.hasPlaceholder(alias.text);
  readonly #hasVariableAlias: FileTest = ({ aliases }) => aliases.some(this.#isVariable);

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
    this.hasConditions = this.#loaded.conditions.size > 0 || [...this.#loaded.files.values()].some(hasProfiles);
    this.appliesAnnotations = [...this.#loaded.files.values()].some((file) => file.appliesAnnotations);
    const triggers = [
      ...[...this.#loaded.files.values()].map(triggersOf),
      ...(plan.parent ? [plan.parent.#triggers] : []),
    ];
    this.#triggers = {
      prefixes: unique(['${', ...triggers.flatMap(({ prefixes }) => prefixes)]),
      nullValues: unique(triggers.flatMap(({ nullValues }) => nullValues)),
      trims: triggers.some(({ trims }) => trims),
    };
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

  /** Another object after each edit. Reading it ties a result to nothing. */
  get version(): object {
    return this.#loaded;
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

  /** The `<alias>` elements whose further name has placeholders. */
  variableAliases(): Alias[] {
    return this.filesWhere(this.#hasVariableAlias).flatMap(({ aliases }) => aliases.filter(this.#isVariable));
  }

  /** Where a chain of aliases ends or branches. */
  endOfAliases(name: string): string {
    return this.aliasesNamed(name).length > 0 ? this.names().endOfAliases(name) : name;
  }

  /** When it is loaded: by its own profiles, and by those around the imports of its file. */
  conditionOf({ file, profiles, variant }: Placed): Condition {
    const loaded = both(this.#loaded.conditions.get(file) ?? ALWAYS, conditionOfProfiles(profiles));
    return variant ? both(loaded, variant.under) : loaded;
  }

  /** The first gives a definition its place among the others, and the last decide which one of a name counts. */
  loadingsOf(
    { file, profiles, start }: Placed & { readonly start: number },
    which: 'firstLoads' | 'lastLoads',
  ): Loading[] {
    return (this.#loaded[which]().get(file) ?? [])
      .filter((stretch) => stretch.start <= start && start < stretch.end)
      .map(({ rank, condition }) => ({ rank, start, condition: both(condition, conditionOfProfiles(profiles)) }));
  }

  /** The files through which an import leads back to its own. */
  cycleOf(declaration: Import): readonly string[] | undefined {
    return this.#loaded.cycles.get(declaration);
  }

  /** Whether a text may have a placeholder, in the syntax of any configurer in sight. */
  hasPlaceholder(text: string): boolean {
    return this.#triggers.prefixes.some((prefix) => text.includes(prefix));
  }

  /** Whether a configurer may change a value: by its placeholders, by trimming it, or by taking it for null. */
  mayRewrite(text: string): boolean {
    const { nullValues, trims } = this.#triggers;
    return this.hasPlaceholder(text) || nullValues.includes(text) || (trims && text !== text.trim());
  }

  get hasNullValue(): boolean {
    return this.#triggers.nullValues.length > 0;
  }

  /** A file and all that it imports. For a source, what every bean file that brings it in does. */
  closureOf(file: string): ReadonlySet<string> {
    const starts = this.#loaded.scannedBy.get(file) ?? [file];
    return cached(this.#closures, starts.join('\n'), () =>
      starts
        .map((start) => reachable([start], (from) => this.#loaded.imported.get(from) ?? []))
        .reduce((common, own) => new Set([...common].filter((path) => own.has(path)))),
    );
  }

  /** Takes in new versions of bean files, and with `rescans` of sources. False if it must be made anew. */
  replace(edited: ReadonlyMap<string, BeanFile>, rescans: boolean): boolean {
    const { files, beans, openedBy, scannedBy } = this.#loaded;
    if (!rescans && ![...edited.keys()].some((path) => files.has(path))) return true;
    this.#roots = this.#roots.map((root) => edited.get(root.path) ?? root);
    const loaded = loadFiles(this.loader, this.#roots);
    if (loaded.files.size !== files.size || loaded.openedBy !== openedBy) return false;
    const versions: BeanFile[] = [];
    for (const [path, now] of loaded.files) {
      const before = files.get(path);
      if (!before || scannedBy.get(path)?.join() !== loaded.scannedBy.get(path)?.join()) return false;
      if (before === now) continue;
      if (!loadAlike(before, now)) return false;
      versions.push(before, now);
    }
    if (versions.length === 0) return true;
    this.#loaded = loaded;
    if (this.#beansByName && !updateIndex(this.#beansByName, beans, this.#loaded.beans)) this.#beansByName = undefined;
    this.#index = undefined;
    this.#anyFile.changed();
    for (const { path } of versions) this.#byPath.changed(path);
    for (const name of versions.flatMap(namesTouchedBy)) this.#byName.changed(name);
    for (const test of this.#byTest.keys()) if (versions.some(test)) this.#byTest.changed(test);
    return true;
  }

  #names(): NameIndex {
    this.#beansByName ??= indexBeans(this.#loaded.beans);
    const isPlain = (alias: Alias): boolean =>
      this.conditionOf(alias) === ALWAYS && !this.hasPlaceholder(alias.name.text);
    return (this.#index ??= indexNames(this.#beansByName, [...this.#loaded.files.values()], isPlain));
  }
}

/** A context and its ancestors, nearest first. */
export function lineageOf(start: Context): Context[] {
  const lineage = [start];
  for (let context = start.parent; context; context = context.parent) lineage.push(context);
  return lineage;
}
