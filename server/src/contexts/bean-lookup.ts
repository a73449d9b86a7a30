/** What a name means in a context. */
import {
  ALWAYS,
  both,
  canHold,
  implies,
  isBroughtBy,
  needsDefaultBesideOthers,
  worldsOf,
  type Condition,
} from '../model/conditions.js';
import { originalOf, type Alias, type BeanDefinition, type Reach } from '../model/definitions.js';
import { addTo, NONE, preferring, unique, uniqueBy } from '../base/collections.js';
import { claimsAmong, claimsTo, isAlias, presenceOf, type Claim, type Claimant } from './claims.js';
import { lineageOf, type Context, type Placed } from './context.js';

/** A definition, with the context that it is resolved in. */
export interface Target {
  readonly bean: BeanDefinition;
  readonly context: Context;
}

/** A target, and when the name leads to it. */
export interface Choice extends Target {
  readonly condition: Condition;
}

export interface Lookup {
  /** Several where profiles, or unrelated files, define the name. */
  readonly targets: readonly Target[];
  /** The `<alias>` elements that declare the name asked for. */
  readonly aliases: readonly Alias[];
  /** With those that count only if further profiles are active beside the asker's. Absent where nothing is chosen. */
  readonly choices?: readonly Choice[];
  /** No target exists together with the asker: `ever`, or unless `default` is activated beside another profile. */
  readonly excluded?: 'ever' | 'by default' | undefined;
  /** The last alias on the way whose bean is named with placeholders. */
  readonly variableAlias?: Alias | undefined;
}

/** `file` is where the name is written. `within` is the bean that is being resolved, which may have inherited it. */
export interface Asker extends Placed {
  readonly within?: BeanDefinition | undefined;
  /** Replaces the placeholders in the names of an alias. */
  readonly expand?: (alias: Alias, text: string) => string | undefined;
}

const NOTHING: Lookup = { targets: NONE, aliases: NONE };

/** The same for beans that are loaded under the same condition, and empty for those that always are. */
export const profileKeyOf = (context: Context, bean: Placed): string => context.conditionOf(bean).key;

const isBean = (placed: Placed): placed is BeanDefinition => 'anchor' in placed;

/** What is known to hold wherever the asker exists. Nothing, for one that never does. */
export function assumptionOf(context: Context, asker: Asker | undefined): Condition {
  const self = asker?.within ?? asker;
  if (!self) return ALWAYS;
  const condition = (isBean(self) ? presenceOf(context, self) : undefined) ?? context.conditionOf(self);
  return canHold(condition) ? condition : ALWAYS;
}

/** Among files that nothing places, those that the asker's imports, and then its own. */
function nearest(
  context: Context,
  claims: readonly Claim[],
  asker: Asker | undefined,
  assumed: Condition,
): readonly Claim[] {
  if (context.kind !== 'loose' || !asker) return claims;
  const plausible = preferring(claims, ({ condition }) => !needsDefaultBesideOthers(both(assumed, condition)));
  const imported = preferring(plausible, ({ by }) => context.closureOf(asker.file).has(by.file));
  return preferring(imported, ({ by }) => by.file === asker.file);
}

/** A bean of a profile means the beans of that profile, although another may be active too and override them. */
export function likeliest<T extends { readonly condition: Condition }>(
  choices: readonly T[],
  assumed: Condition,
): readonly T[] {
  if (choices.length < 2) return choices;
  const plausible = preferring(choices, ({ condition }) => !needsDefaultBesideOthers(both(assumed, condition)));
  const perWorld = worldsOf(assumed).map((world) => plausible.filter(({ condition }) => isBroughtBy(world, condition)));
  const isCovered = perWorld.length > 0 && perWorld.every(({ length }) => length > 0);
  return isCovered ? plausible.filter((choice) => perWorld.some((own) => own.includes(choice))) : plausible;
}

interface Search {
  readonly first: Context | undefined;
  readonly asker: Asker | undefined;
  readonly admits: ((claimant: Claimant) => boolean) | undefined;
}

function claimsIn(context: Context, name: string, { asker, admits }: Search): readonly Claim[] {
  const claims = admits
    ? claimsAmong(context, [...context.beansNamed(name), ...context.aliasesNamed(name)].filter(admits))
    : claimsTo(context, name);
  if (claims.length > 0 || !asker?.expand) return claims;
  return claimsAmong(
    context,
    context.variableAliases().filter((alias) => asker.expand?.(alias, alias.alias.text) === name),
  );
}

/** A bean's further name is an alias of its first, so it stays when the definition is overridden. */
const leadsOn = (context: Context, bean: BeanDefinition, name: string): boolean =>
  bean.names.length > 0 &&
  bean.name !== name &&
  claimsTo(context, bean.name).some(({ by }) => by !== bean && (context.kind !== 'loose' || by.file === bean.file));

function follow(
  search: Search,
  name: string,
  assumed: Condition | undefined,
): Pick<Lookup, 'aliases' | 'variableAlias'> & { choices: Choice[] } {
  const { first, asker } = search;
  const choices: Choice[] = [];
  let aliases: readonly Alias[] = NONE;
  let variableAlias: Alias | undefined;
  const wanted = new Map([[`${name}\n`, { name, under: ALWAYS }]]);
  for (const { name: own, under } of wanted.values()) {
    for (let context = first; context; context = context.parent) {
      const isPossible = ({ condition }: Claim): boolean => !assumed || canHold(both(assumed, both(under, condition)));
      const claims = nearest(
        context,
        claimsIn(context, own, search).filter(isPossible),
        asker,
        both(assumed ?? ALWAYS, under),
      );
      if (own === name && claims.length > 0) aliases = claims.map(({ by }) => by).filter(isAlias);
      for (const claim of claims) {
        const { by } = claim;
        const condition = both(under, claim.condition);
        if (!isAlias(by) && !leadsOn(context, by, own)) {
          choices.push({ bean: by, context, condition });
          continue;
        }
        const isVariable = isAlias(by) && context.hasPlaceholder(by.name.text);
        if (isVariable) variableAlias = by;
        const next = isAlias(by)
          ? ((isVariable ? asker?.expand?.(by, by.name.text) : undefined) ?? by.name.text)
          : by.name;
        const end = context.endOfAliases(next);
        const key = `${end}\n${condition.key}`;
        if (!wanted.has(key)) wanted.set(key, { name: end, under: condition });
      }
      if (claims.length > 0) break;
    }
  }
  return { choices, aliases, variableAlias };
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
  const [only, second] = reach === 'any' && !except ? start.beansNamed(name) : NONE;
  if (only?.name === name && !second && start.aliasesNamed(name).length === 0 && start.conditionOf(only) === ALWAYS)
    return { targets: [{ bean: only, context: start }], aliases: NONE };
  const isOutward = reach === 'parent';
  const admits = (bean: Claimant): boolean => {
    if (isAlias(bean)) return true;
    if (except && (bean === originalOf(except) || (start.kind === 'bundle' && bean.name === except.name))) return false;
    if (reach === 'local') return asker !== undefined && bean.file === asker.file;
    return !(isOutward && start.kind === 'loose' && bean.file === asker?.file);
  };
  const first = isOutward && start.kind !== 'loose' ? start.parent : start;
  const search = { first, asker, admits: reach === 'any' && !except ? undefined : admits };
  const assumed = assumptionOf(start, asker);
  const possible = follow(search, name, assumed);
  const found = possible.choices.length > 0 ? possible : follow(search, name, undefined);
  if (found.choices.length === 0 && found.aliases.length === 0) return NOTHING;
  const isUnlikely = ({ condition }: Choice): boolean =>
    needsDefaultBesideOthers(both(assumed, condition)) && !needsDefaultBesideOthers(assumed);
  const excluded = found !== possible ? 'ever' : found.choices.every(isUnlikely) ? 'by default' : undefined;
  const targets = uniqueBy(likeliest(found.choices, assumed), ({ bean }) => bean).map(({ bean, context }) => ({
    bean,
    context,
  }));
  return { ...found, targets, excluded: targets.length > 0 ? excluded : undefined };
}

/** Whether no later definition of its context always overrides a bean. */
export const isEffective = (context: Context, bean: BeanDefinition): boolean => presenceOf(context, bean) !== undefined;

/** A context's own beans, without the overridden ones. One that overrides another takes its place, as in Spring. */
export function effectiveBeansOf(context: Context): BeanDefinition[] {
  const { beans, aliases } = context.names();
  const isContested = ({ name, names }: BeanDefinition): boolean =>
    names.length > 0 && (beans.get(name)?.length !== 1 || aliases.has(name));
  const byPlace = new Map<BeanDefinition, BeanDefinition[]>();
  for (const bean of context.beans.filter((one) => isContested(one) && isEffective(context, one))) {
    const isOverridden = (other: BeanDefinition): boolean =>
      context.kind === 'exact' &&
      other.name === bean.name &&
      implies(context.conditionOf(bean), context.conditionOf(other));
    addTo(byPlace, beans.get(bean.name)?.find(isOverridden) ?? bean, bean);
  }
  return context.beans.flatMap((bean): BeanDefinition | readonly BeanDefinition[] =>
    isContested(bean) ? (byPlace.get(bean) ?? NONE) : bean,
  );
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
