/** The names in a context, and what each stands for. */
import type { Alias, BeanDefinition, BeanFile } from '../model/definitions.js';
import { addTo } from '../syntax/collections.js';

export interface NameIndex {
  readonly beans: ReadonlyMap<string, readonly BeanDefinition[]>;
  readonly aliases: ReadonlyMap<string, readonly Alias[]>;
  /** Where a chain of aliases ends or branches. Each link is followed once, however many ask. */
  endOfAliases(name: string): string;
}

/** Every name whose meaning a file may have a part in. */
export function namesTouchedBy({ beans, aliases }: BeanFile): string[] {
  const names = aliases.map(({ alias }) => alias.text);
  for (const bean of beans) {
    for (const { text } of bean.names) names.push(text);
    if (bean.names.length === 0) names.push(bean.name, bean.className?.text ?? bean.name);
  }
  return names;
}

export function indexNames(beans: readonly BeanDefinition[], files: readonly BeanFile[]): NameIndex {
  const byName = new Map<string, BeanDefinition[]>();
  const aliases = new Map<string, Alias[]>();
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
