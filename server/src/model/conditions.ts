/** When a definition is loaded: a formula over the active profiles, and over what imports with placeholders name. */

export type Atom = { readonly key: string; readonly isDefault: boolean } & (
  | { readonly kind: 'profile'; readonly name: string }
  /** The import whose resource is `text` names `path`. It names only one. */
  | { readonly kind: 'import'; readonly text: string; readonly path: string }
);

/** Conditions with one `key` are the same. It is also how messages speak of one. */
export type Condition =
  | Atom
  | { readonly key: string; readonly kind: 'not'; readonly of: Condition }
  | { readonly key: string; readonly kind: 'all' | 'any'; readonly parts: readonly Condition[] };

/** One way to start an application: what it must say, and must not, for a condition to hold. It says no more. */
export type World = ReadonlyMap<string, { readonly atom: Atom; readonly holds: boolean }>;

export const ALWAYS: Condition = { key: '', kind: 'all', parts: [] };
const NEVER: Condition = { key: '()', kind: 'any', parts: [] };

const MAX_STEPS = 20_000;
const MAX_WORLDS = 32;
const MAX_REMEMBERED = 10_000;
const MAX_NESTING = 100;

export const importNames = (text: string, path: string, isDefault: boolean): Atom => ({
  key: `${JSON.stringify(text)} is ${JSON.stringify(path)}`,
  kind: 'import',
  text,
  path,
  isDefault,
});

const operandOf = (part: Condition): string => ('parts' in part || part.kind === 'import' ? `(${part.key})` : part.key);

export function not(of: Condition): Condition {
  if (of === ALWAYS || of === NEVER) return of === ALWAYS ? NEVER : ALWAYS;
  return of.kind === 'not' ? of.of : { key: `!${operandOf(of)}`, kind: 'not', of };
}

function joined(kind: 'all' | 'any', given: readonly Condition[]): Condition {
  const [neutral, decisive] = kind === 'all' ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
  if (given.includes(decisive)) return decisive;
  const flat = given.flatMap((part) => (part.kind === kind ? part.parts : [part]));
  const parts = [...new Map(flat.map((part) => [part.key, part])).values()];
  if (parts.length < 2) return parts[0] ?? neutral;
  return { key: parts.map(operandOf).join(kind === 'all' ? ' & ' : ' | '), kind, parts };
}

export const allOf = (parts: readonly Condition[]): Condition => joined('all', parts);
export const anyOf = (parts: readonly Condition[]): Condition => joined('any', parts);
export const both = (a: Condition, b: Condition): Condition => (a === ALWAYS ? b : b === ALWAYS ? a : allOf([a, b]));

/** Names with `!`, `&`, `|` and parentheses; commas, semicolons and spaces separate alternatives. */
export function parseProfiles(attribute: string): Condition | undefined {
  const tokens = attribute.match(/[!&|()]|[^!&|(),;\s]+/g) ?? [];
  let at = 0;
  let isWellFormed = true;

  function operand(depth: number): Condition {
    const name = depth > MAX_NESTING ? undefined : tokens[at++];
    if (name === '!') return not(operand(depth + 1));
    if (name === '(') {
      const inner = alternatives(depth + 1);
      isWellFormed &&= tokens[at++] === ')';
      return inner;
    }
    isWellFormed &&= name !== undefined && !'&|)'.includes(name);
    return name === undefined ? NEVER : { key: name, kind: 'profile', name, isDefault: name === 'default' };
  }

  function conjunction(depth: number): Condition {
    const parts = [operand(depth)];
    for (; isWellFormed && tokens[at] === '&'; parts.push(operand(depth))) at++;
    return allOf(parts);
  }

  function alternatives(depth: number): Condition {
    const parts = [conjunction(depth)];
    for (; isWellFormed && at < tokens.length && tokens[at] !== ')'; parts.push(conjunction(depth)))
      if (tokens[at] === '|') at++;
    return anyOf(parts);
  }

  const condition = alternatives(0);
  return isWellFormed && at === tokens.length ? condition : undefined;
}

const byAttributes = new WeakMap<readonly string[], Condition>();

/** All of the attributes must match. A malformed one, which the reader reports, stands for a profile of its own. */
export function conditionOfProfiles(attributes: readonly string[]): Condition {
  if (attributes.length === 0) return ALWAYS;
  const read = (name: string): Condition =>
    parseProfiles(name) ?? { key: name, kind: 'profile', name, isDefault: false };
  const condition = byAttributes.get(attributes) ?? allOf(attributes.map(read));
  byAttributes.set(attributes, condition);
  return condition;
}

const areRivals = (a: Atom, b: Atom): boolean =>
  a.key !== b.key && (a.kind === 'import' ? b.kind === 'import' && a.text === b.text : b.kind === 'profile');

const hasRival = (world: World, atom: Atom): boolean =>
  [...world.values()].some((other) => other.holds && areRivals(atom, other.atom));

interface Demand {
  readonly condition: Condition;
  readonly holds: boolean;
  readonly next: Demand | undefined;
}

interface Search {
  readonly worlds: readonly World[];
  readonly isComplete: boolean;
}

/** Tries each way to meet the demands, as far as a bound allows. */
function search(start: Condition): Search {
  const worlds: World[] = [];
  const pending: { demand: Demand | undefined; world: World }[] = [
    { demand: { condition: start, holds: true, next: undefined }, world: new Map() },
  ];
  for (let steps = 0, step = pending.pop(); step; step = pending.pop()) {
    const { demand, world } = step;
    steps += 1 + (world.size >> 3);
    if (steps > MAX_STEPS || worlds.length >= MAX_WORLDS) return { worlds, isComplete: false };
    if (!demand) {
      worlds.push(world);
      continue;
    }
    const { condition, holds, next } = demand;
    if (condition.kind === 'not') pending.push({ demand: { condition: condition.of, holds: !holds, next }, world });
    else if ('parts' in condition) {
      const before = (rest: Demand | undefined, part: Condition): Demand => ({ condition: part, holds, next: rest });
      if ((condition.kind === 'all') === holds)
        pending.push({ demand: condition.parts.reduceRight(before, next), world });
      else for (const part of condition.parts.toReversed()) pending.push({ demand: before(next, part), world });
    } else {
      const clashes = world.get(condition.key)?.holds === !holds;
      if (clashes || (holds && condition.kind === 'import' && hasRival(world, condition))) continue;
      pending.push({ demand: next, world: new Map(world).set(condition.key, { atom: condition, holds }) });
    }
  }
  return { worlds, isComplete: true };
}

const searches = new Map<string, Search>();

function searched(condition: Condition): Search {
  if (searches.size > MAX_REMEMBERED) searches.clear();
  const result = searches.get(condition.key) ?? search(condition);
  searches.set(condition.key, result);
  return result;
}

/** The plainest ways to make a condition hold. */
export const worldsOf = (condition: Condition): readonly World[] => searched(condition).worlds;

/** False only with a proof. */
export function canHold(condition: Condition): boolean {
  if (condition === ALWAYS) return true;
  const { worlds, isComplete } = searched(condition);
  return worlds.length > 0 || !isComplete;
}

/** It holds only if `default`, which is there for when no profile is active, is activated beside another. */
export function needsDefaultBesideOthers(condition: Condition): boolean {
  const { worlds, isComplete } = searched(condition);
  const mixes = (world: World): boolean => {
    const entry = world.get('default');
    return entry !== undefined && entry.holds && hasRival(world, entry.atom);
  };
  return isComplete && worlds.every(mixes);
}

export const implies = (a: Condition, b: Condition): boolean => b === ALWAYS || !canHold(both(a, not(b)));

export function holdsIn(world: World, condition: Condition): boolean {
  if (condition.kind === 'not') return !holdsIn(world, condition.of);
  if ('parts' in condition)
    return condition.parts[condition.kind === 'all' ? 'every' : 'some']((part) => holdsIn(world, part));
  return world.get(condition.key)?.holds ?? (condition.isDefault && !hasRival(world, condition));
}

const SAYING_NOTHING: World = new Map();

/** It holds because of what a start says, and not all by itself, as `!live` does. */
export const isBroughtBy = (world: World, condition: Condition): boolean =>
  holdsIn(world, condition) && !holdsIn(SAYING_NOTHING, condition);

/** Such as `the profile 'live'`; empty for a start that says nothing. */
export function describeWorld(world: World): string {
  const atoms = [...world.values()].flatMap(({ atom, holds }) => (holds ? [atom] : []));
  return atoms
    .map((atom) => (atom.kind === 'profile' ? `the profile '${atom.name}'` : `the import of '${atom.path}'`))
    .join(' and ');
}
