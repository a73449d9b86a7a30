/** A context: the beans of some files, in the order in which they load, over an optional parent. */
import type { Alias, BeanDefinition, BeanFile, Import } from '../model/definitions.js';
import { addTo, once, reachable } from '../syntax/collections.js';
import { fileNameOf } from '../syntax/paths.js';

/** What a resource path leads to. */
export interface Found {
  readonly files: readonly string[];
  /** Finding none is a fault. Not so for a jar's file, a URL, a placeholder or `classpath*:`. */
  readonly isRequired: boolean;
  /** Files that we cannot see may answer to the path. */
  readonly mayBeElsewhere: boolean;
}

export interface Context {
  /** How messages speak of it. */
  readonly name: string;
  /**
   * `loose`: the files that nothing places. They see all beans of their project, though they may never load together.
   * `bundle`: one locale of a views bundle, in which definitions of one name merge.
   */
  readonly kind: 'exact' | 'loose' | 'bundle';
  readonly parent: Context | undefined;
  readonly children: Context[];
  readonly files: readonly BeanFile[];
  fileAt(path: string): BeanFile | undefined;
  /** Overridden ones too. */
  readonly beans: readonly BeanDefinition[];
  /** Why beans may exist that we cannot see. */
  readonly openedBy: string | undefined;
  /** The parent of each view that names neither a class nor a parent. */
  readonly defaultParent: string | undefined;
  readonly names: () => NameIndex;
  /** Its own profiles, and those around the import that loads its file. */
  profilesOf(bean: Pick<BeanDefinition, 'file' | 'profiles'>): readonly string[];
  /** A file and all that it imports. */
  closureOf(file: string): ReadonlySet<string>;
}

interface NameIndex {
  readonly beans: ReadonlyMap<string, readonly BeanDefinition[]>;
  readonly aliases: ReadonlyMap<string, readonly Alias[]>;
  /** Where a chain of aliases ends or branches. Each link is followed once, however many ask. */
  endOfAliases(name: string): string;
}

export interface Loader {
  beanFile(path: string, isFragment: boolean): BeanFile | undefined;
  importedBy(file: string, declaration: Import): Found;
}

export interface ContextPlan extends Pick<Context, 'name' | 'kind' | 'parent'> {
  readonly roots: readonly BeanFile[];
  readonly openedBy?: string | undefined;
  readonly defaultParent?: string | undefined;
}

function indexNames(beans: readonly BeanDefinition[], files: readonly BeanFile[]): NameIndex {
  const byName = new Map<string, BeanDefinition[]>();
  const aliases = new Map<string, Alias[]>();
  for (const bean of beans) {
    for (const name of bean.names) {
      const earlier = byName.get(name.text);
      if (!earlier) byName.set(name.text, [bean]);
      else if (earlier.at(-1) !== bean) earlier.push(bean);
    }
    if (bean.names.length > 0 || byName.has(bean.name)) continue;
    byName.set(bean.name, [bean]);
    // The first unnamed bean of a class answers to the class's name.
    if (bean.className && !byName.has(bean.className.text)) byName.set(bean.className.text, [bean]);
  }
  for (const alias of files.flatMap((file) => file.aliases))
    if (alias.alias.text) addTo(aliases, alias.alias.text, alias);
  const ends = new Map<string, string>();
  function endOfAliases(start: string): string {
    const chain = new Set([start]);
    let end = start;
    for (const name of chain) {
      const [only, other] = ends.has(name) || byName.has(name) ? [] : (aliases.get(name) ?? []);
      end = ends.get(name) ?? name;
      if (only && !other) chain.add(only.name.text);
    }
    for (const name of chain) ends.set(name, end);
    return end;
  }
  return { beans: byName, aliases, endOfAliases };
}

const startOf = (step: BeanDefinition | Import): number => ('resource' in step ? step.resource.start : step.start);

export function createContext(loader: Loader, plan: ContextPlan): Context {
  const files = new Map<string, BeanFile>();
  const imported = new Map<string, string[]>();
  const importProfiles = new Map<string, readonly string[]>();
  const beans: BeanDefinition[] = [];
  const closures = new Map<string, ReadonlySet<string>>();
  let { openedBy } = plan;

  // A stack, not recursion: a chain of imports may be of any length.
  type Step = { file: BeanFile; profiles: readonly string[] } | { from: string; declaration: Import } | BeanDefinition;
  const pending: Step[] = plan.roots.map((file) => ({ file, profiles: [] })).toReversed();
  for (let step = pending.pop(); step; step = pending.pop()) {
    if ('anchor' in step) beans.push(step);
    else if ('declaration' in step) {
      const { from, declaration } = step;
      const found = loader.importedBy(from, declaration);
      if (found.mayBeElsewhere || (found.isRequired && found.files.length === 0)) {
        openedBy ??= `the import of '${declaration.resource.text}' in ${fileNameOf(from)}`;
      }
      const profiles = [...(importProfiles.get(from) ?? []), ...declaration.profiles];
      for (const path of found.files.toReversed()) {
        const file = loader.beanFile(path, declaration.isEntity);
        addTo(imported, from, path);
        if (file) pending.push({ file, profiles });
      }
    } else if (!files.has(step.file.path)) {
      const { path, imports, unmodelled } = step.file;
      files.set(path, step.file);
      if (step.profiles.length > 0) importProfiles.set(path, step.profiles);
      if (unmodelled[0]) openedBy ??= `${unmodelled[0].what} in ${fileNameOf(path)}`;
      const steps =
        imports.length > 0
          ? [...step.file.beans, ...imports].toSorted((a, b) => startOf(a) - startOf(b))
          : step.file.beans;
      for (const next of steps.toReversed())
        pending.push('resource' in next ? { from: path, declaration: next } : next);
    }
  }

  const context: Context = {
    name: plan.name,
    kind: plan.kind,
    parent: plan.parent,
    children: [],
    files: [...files.values()],
    fileAt: (path) => files.get(path),
    beans,
    openedBy: openedBy ?? plan.parent?.openedBy,
    defaultParent: plan.defaultParent,
    names: once(() => indexNames(beans, context.files)),
    profilesOf({ file, profiles }) {
      const outer = importProfiles.get(file);
      return outer ? [...outer, ...profiles] : profiles;
    },
    closureOf(file) {
      const closure = closures.get(file) ?? reachable([file], (from) => imported.get(from) ?? []);
      closures.set(file, closure);
      return closure;
    },
  };
  return context;
}

/** A context and its ancestors, nearest first. */
export function lineageOf(context: Context): Context[] {
  return [...reachable([context], ({ parent }) => (parent ? [parent] : []))];
}
