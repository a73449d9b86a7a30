/** What a name means in a context. */
import type { Alias, BeanDefinition, Reach } from '../model/definitions.js';
import { unique } from '../base/collections.js';
import { lineageOf, type Context } from './context.js';

/** A definition, with the context that it is resolved in. */
export interface Target {
  readonly bean: BeanDefinition;
  readonly context: Context;
}

export interface Lookup {
  /** Several where profiles, or unrelated files, define the name. */
  readonly targets: readonly Target[];
  /** The `<alias>` elements that declare the name asked for. */
  readonly aliases: readonly Alias[];
}

export interface Asker {
  readonly file: string;
  readonly profiles: readonly string[];
}

const NOTHING: Lookup = { targets: [], aliases: [] };

export const profileKeyOf = (context: Context, bean: Asker): string => context.profilesOf(bean).join('&');

/** A later definition overrides an earlier one, unless it is limited to other profiles. */
function withoutOverridden(context: Context, beans: readonly BeanDefinition[]): readonly BeanDefinition[] {
  const seen = new Set<string>();
  const scopeOf = (bean: BeanDefinition): string => (context.kind === 'loose' ? bean.file : '');
  const counts = (bean: BeanDefinition): boolean => {
    const key = `${scopeOf(bean)}\n${profileKeyOf(context, bean)}`;
    const isNew = !seen.has(key) && !seen.has(`${scopeOf(bean)}\n`);
    seen.add(key);
    return isNew;
  };
  return beans.toReversed().filter(counts).toReversed();
}

function preferring<T>(items: readonly T[], isPreferred: (item: T) => boolean): readonly T[] {
  const preferred = items.length > 1 ? items.filter(isPreferred) : items;
  return preferred.length > 0 ? preferred : items;
}

/** By the list of a name's definitions, which belongs to one context. */
const effective = new WeakMap<readonly BeanDefinition[], readonly BeanDefinition[]>();

function choose(
  context: Context,
  beans: readonly BeanDefinition[],
  asker: Asker | undefined,
): readonly BeanDefinition[] {
  if (beans.length < 2) return beans;
  let chosen = effective.get(beans) ?? withoutOverridden(context, beans);
  effective.set(beans, chosen);
  if (!asker) return chosen;
  if (context.kind === 'loose') {
    chosen = preferring(chosen, ({ file }) => context.closureOf(asker.file).has(file));
    chosen = preferring(chosen, ({ file }) => file === asker.file);
  }
  const profile = profileKeyOf(context, asker);
  return profile === '' ? chosen : preferring(chosen, (bean) => profileKeyOf(context, bean) === profile);
}

/** `except` is left out: a bean may name a parent of its own name, and mean another. */
export function lookUpBean(
  start: Context,
  name: string,
  asker?: Asker,
  reach: Reach = 'any',
  except?: BeanDefinition,
): Lookup {
  // Nearly always, the name has one definition close at hand.
  const own = reach === 'any' && !except ? start.beansNamed(name) : [];
  if (own[0] && own.length === 1 && start.aliasesNamed(name).length === 0)
    return { targets: [{ bean: own[0], context: start }], aliases: NOTHING.aliases };
  const isOutward = reach === 'parent';
  const first = isOutward && start.kind !== 'loose' ? start.parent : start;
  const admits = (bean: BeanDefinition): boolean => {
    if (bean === except || (except && start.kind === 'bundle' && bean.name === except.name)) return false;
    if (reach === 'local') return asker !== undefined && bean.file === asker.file;
    return !(isOutward && start.kind === 'loose' && bean.file === asker?.file);
  };
  const targets: Target[] = [];
  let { aliases } = NOTHING;
  let seen: Set<string> | undefined;
  const wantedNames = [name];
  for (const wanted of wantedNames) {
    for (let context = first; context; context = context.parent) {
      const declared = context.aliasesNamed(wanted);
      const named = context.beansNamed(wanted);
      const beans = reach === 'any' && !except ? named : named.filter(admits);
      if (declared.length > 0 && wanted === name) aliases = declared;
      for (const alias of declared) {
        const end = context.endOfAliases(alias.name.text);
        if (!(seen ??= new Set(wantedNames)).has(end)) wantedNames.push(end);
        seen.add(end);
      }
      for (const bean of choose(context, beans, asker)) targets.push({ bean, context });
      if (declared.length > 0 || beans.length > 0) break;
    }
  }
  return targets.length === 0 && aliases.length === 0 ? NOTHING : { targets, aliases };
}

/** Whether no later definition of its context overrides a bean. */
export const isEffective = (context: Context, bean: BeanDefinition): boolean =>
  bean.names.length === 0 || choose(context, context.beansNamed(bean.name), undefined).includes(bean);

/** A context's own beans, without the overridden ones. */
export function effectiveBeansOf(context: Context): BeanDefinition[] {
  const { beans } = context.names();
  return context.beans.filter((bean) => beans.get(bean.name)?.length === 1 || isEffective(context, bean));
}

/** Every bean in sight, the nearest context's first. */
export function visibleBeansOf(start: Context): Target[] {
  const lineage = lineageOf(start);
  return lineage.flatMap((context, depth) =>
    effectiveBeansOf(context)
      .filter(
        (bean) =>
          bean.names.length === 0 || !lineage.slice(0, depth).some((nearer) => nearer.names().beans.has(bean.name)),
      )
      .map((bean) => ({ bean, context })),
  );
}

/** The names that someone wrote, as opposed to generated ones. */
export function visibleNamesOf(start: Context): string[] {
  return unique(
    lineageOf(start).flatMap((context) => {
      const { beans, aliases } = context.names();
      return [...[...beans].filter(([, [bean]]) => bean?.names.length).map(([name]) => name), ...aliases.keys()];
    }),
  );
}

/** All further names of a bean in a context: its own, and those that `<alias>` elements give it. */
export function aliasesOf(context: Context, bean: BeanDefinition): string[] {
  const declared = [...context.names().aliases.keys()].filter((name) =>
    lookUpBean(context, name).targets.some((target) => target.bean === bean),
  );
  return unique([...bean.names.map(({ text }) => text), ...declared]).filter((name) => name !== bean.name);
}
