/** The names in a context, and what each stands for. */
import type { Alias, BeanDefinition, BeanFile } from '../model/definitions.js';
import { addTo } from '../base/collections.js';

export interface NameIndex {
  readonly beans: ReadonlyMap<string, readonly BeanDefinition[]>;
  readonly aliases: ReadonlyMap<string, readonly Alias[]>;
  /** Where a chain of aliases ends or branches. Each link is followed once, however many ask. */
  endOfAliases(name: string): string;
}

export type BeansByName = Map<string, readonly BeanDefinition[]>;

const namesOf = ({ names, name, className }: BeanDefinition): string[] =>
  names.length > 0 ? names.map(({ text }) => text) : [name, className?.text ?? name];

const isNamedAlike = (a: BeanDefinition, b: BeanDefinition): boolean =>
  a.names.length === b.names.length && namesOf(a).join('\0') === namesOf(b).join('\0');

/** Every name whose meaning a file may have a part in. */
export const namesTouchedBy = ({ beans, aliases }: BeanFile): string[] => [
  ...aliases.map(({ alias }) => alias.text),
  ...beans.flatMap(namesOf),
];

export function indexBeans(beans: readonly BeanDefinition[]): BeansByName {
  const byName = new Map<string, BeanDefinition[]>();
  for (const bean of beans) {
    for (const name of bean.names) {
      const earlier = byName.get(name.text);
      if (!earlier) byName.set(name.text, [bean]);
      else if (earlier.at(-1) !== bean) earlier.push(bean);
    }
    if (bean.names.length > 0) continue;
    if (!byName.has(bean.name)) byName.set(bean.name, [bean]);
    // The first unnamed bean of a class answers to the class's name.
    if (bean.className && !byName.has(bean.className.text)) byName.set(bean.className.text, [bean]);
  }
  return byName;
}

/** Brings an index up to date after an edit that has added, moved and renamed no bean. False after any other. */
export function updateIndex(
  byName: BeansByName,
  before: readonly BeanDefinition[],
  now: readonly BeanDefinition[],
): boolean {
  if (before.length !== now.length) return false;
  const successors = new Map<BeanDefinition, BeanDefinition>();
  for (let index = 0; index < now.length; index++) {
    const old = before[index];
    const fresh = now[index];
    if (old === fresh || !old || !fresh) continue;
    if (!isNamedAlike(old, fresh)) return false;
    successors.set(old, fresh);
  }
  for (const name of new Set([...successors.keys()].flatMap(namesOf)))
    byName.set(name, byName.get(name)?.map((bean) => successors.get(bean) ?? bean) ?? []);
  return true;
}

/** `isPlain` is false for an alias that a chain cannot pass without a closer look. */
export function indexNames(
  byName: BeansByName,
  files: readonly BeanFile[],
  isPlain: (alias: Alias) => boolean,
): NameIndex {
  const aliases = new Map<string, Alias[]>();
  for (const alias of files.flatMap((file) => file.aliases))
    if (alias.alias.text) addTo(aliases, alias.alias.text, alias);
  const ends = new Map<string, string>();
  function endOfAliases(start: string): string {
    const chain = new Set([start]);
    let end = start;
    for (const name of chain) {
      const [only, other] = ends.has(name) || byName.has(name) ? [] : (aliases.get(name) ?? []);
      end = ends.get(name) ?? name;
      if (only && !other && isPlain(only)) chain.add(only.name.text);
    }
    for (const name of chain) ends.set(name, end);
    return end;
  }
  return { beans: byName, aliases, endOfAliases };
}
