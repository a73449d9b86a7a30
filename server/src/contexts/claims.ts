/** Which of the definitions and aliases that have one name counts, and when: the last that is loaded. */
import { allOf, ALWAYS, anyOf, both, canHold, not, type Condition } from '../model/conditions.js';
import { originalOf, type Alias, type BeanDefinition } from '../model/definitions.js';
import { addTo, cached } from '../base/collections.js';
import { byLoading, type Context, type Loading } from './context.js';

export type Claimant = BeanDefinition | Alias;

export interface Claim {
  readonly by: Claimant;
  /** It is loaded, and nothing after it takes the name. */
  readonly condition: Condition;
}

/** Beyond this many, telling which profiles exclude each other would take too long, and proves little. */
const MAX_RIVALS = 200;

export const isAlias = (claimant: Claimant): claimant is Alias => 'alias' in claimant;

/** Wherever it stands, a bean file overrides a `@Bean` method, and that a component. */
const standingOf = (claimant: Claimant): number =>
  isAlias(claimant) || !claimant.origin ? 2 : claimant.origin.method ? 1 : 0;

/** `claimants` may load together. One that can never count is left out, unless it is never loaded either. */
function settle(context: Context, claimants: readonly Claimant[]): Claim[] {
  const loadings = claimants
    .flatMap((by): (Loading & { by: Claimant })[] => context.loadingsOf(by, 'lastLoads').map((one) => ({ ...one, by })))
    .toSorted((a, b) => standingOf(a.by) - standingOf(b.by) || byLoading(a, b));
  const ways = new Map<Claimant, Condition[]>();
  const later = new Map<string, Condition>();
  for (const { by, condition } of loadings.toReversed()) {
    if (later.has(condition.key) || (later.has(ALWAYS.key) && canHold(condition))) continue;
    const rivals = [...later.values()].filter((other) => later.size > MAX_RIVALS || canHold(both(condition, other)));
    const way = allOf([condition, ...rivals.map(not)]);
    if (rivals.length === 0 || canHold(way)) addTo(ways, by, way);
    later.set(condition.key, condition);
  }
  return claimants.flatMap((by) => {
    const own = ways.get(by);
    // A file that is loaded in several ways need not be told apart from itself.
    const isUnrivalled = own && ways.size === 1;
    return own ? [{ by, condition: isUnrivalled ? context.conditionOf(by) : anyOf(own) }] : [];
  });
}

export function claimsAmong(context: Context, claimants: readonly Claimant[]): readonly Claim[] {
  if (claimants.length < 2) return claimants.map((by) => ({ by, condition: context.conditionOf(by) }));
  if (context.kind !== 'loose') return settle(context, claimants);
  // Files that nothing places may never load together.
  const byFile = new Map<string, Claimant[]>();
  const strongestFirst = claimants.toSorted((a, b) => standingOf(b) - standingOf(a));
  const homeOf = (claimant: Claimant): Claimant =>
    strongestFirst.find(
      (other) => standingOf(other) > standingOf(claimant) && context.closureOf(claimant.file).has(other.file),
    ) ?? claimant;
  for (const claimant of claimants)
    addTo(byFile, (standingOf(claimant) < 2 ? homeOf(claimant) : claimant).file, claimant);
  return [...byFile.values()].flatMap((own) => settle(context, own));
}

const remembered = new WeakMap<object, Map<string, readonly Claim[]>>();

export function claimsTo(context: Context, name: string): readonly Claim[] {
  const [beans, aliases] = [context.beansNamed(name), context.aliasesNamed(name)];
  const compute = (): readonly Claim[] => claimsAmong(context, [...beans, ...aliases]);
  if (beans.length + aliases.length < 2) return compute();
  return cached(
    cached(remembered, context.version, () => new Map<string, readonly Claim[]>()),
    name,
    compute,
  );
}

/** When a top-level definition is the bean of its name. `undefined` if a later one always takes its place. */
export function presenceOf(context: Context, bean: BeanDefinition): Condition | undefined {
  if (bean.names.length === 0 || bean.isInner) return context.conditionOf(bean);
  const original = originalOf(bean);
  const claim = claimsTo(context, bean.name).find(({ by }) => by === original);
  return claim && both(claim.condition, bean.variant?.under ?? ALWAYS);
}
