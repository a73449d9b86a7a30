/** Which configurers serve a text. Where profiles choose among them, each choice is a scenario of its own. */
import { DEFAULT_OPTIONS, withInherited } from '../../../runtime/src/formats/configurers.js';
import {
  ALWAYS,
  both,
  canHold,
  holdsIn,
  isBroughtBy,
  needsDefaultBesideOthers,
  worldsOf,
  type Condition,
  type World,
} from '../model/conditions.js';
import { cached, uniqueBy } from '../base/collections.js';
import { assumptionOf } from '../contexts/bean-lookup.js';
import { lineageOf, type Context } from '../contexts/context.js';
import { byOrder, type Configurer } from '../contexts/placeholders/configurers.js';
import { remembered, type Analysis, type Scope } from './analysis.js';

export type Serving = Omit<Configurer, 'definition' | 'order'>;

export interface Scenario {
  /** In order, and with only the layers that they load then. Never empty. */
  readonly configurers: readonly Serving[];
  readonly world: World;
  /** No profile that brings values is active in it. The application may never be meant to start so. */
  readonly isBare: boolean;
}

export type Standpoint = Pick<Scope, 'analysis' | 'context' | 'file'> & Partial<Pick<Scope, 'bean' | 'enclosing'>>;

const MAX_SCENARIOS = 16;
const WITHOUT_FILES: Serving = { ...DEFAULT_OPTIONS, condition: ALWAYS, layers: [] };

const knownIn = remembered(({ configuration }: Analysis, start: Context) => ({
  levels: lineageOf(start).map((context) => ({
    context,
    configurers: byOrder(configuration.resourcesOf(context).configurers),
  })),
  scenarios: new Map<string, readonly Scenario[]>(),
}));

/** Files that nothing places may never load together, so only the configurers that a file imports are surely its own. */
function servingIn(context: Context, configurers: readonly Configurer[], file: string): readonly Serving[] {
  if (context.kind !== 'loose') return configurers;
  const own = configurers.filter(({ definition }) => context.closureOf(file).has(definition.file));
  const others = configurers.filter((configurer) => !own.includes(configurer));
  if (own.length > 0) {
    const isOwnPrefix = (prefix: string): boolean => [DEFAULT_OPTIONS, ...own].some((one) => one.prefix === prefix);
    const doubtful = (one: Configurer): Serving => ({
      ...one,
      trims: false,
      nullValue: undefined,
      keepsUnresolved: one.keepsUnresolved || !isOwnPrefix(one.prefix),
    });
    return [...own, ...others.map(doubtful)];
  }
  return others.some(({ prefix }) => prefix === DEFAULT_OPTIONS.prefix) ? others : [...others, WITHOUT_FILES];
}

/** Those under which configurers, or some of their values, are loaded. The one whose values count first comes first. */
export function conditionsAmong(configurers: readonly Serving[]): Condition[] {
  const conditions = configurers.flatMap((one) => [one, ...one.layers]).map(({ condition }) => condition);
  return uniqueBy(conditions, ({ key }) => key).filter((condition) => condition !== ALWAYS);
}

function startsOf(conditions: readonly Condition[], assumed: Condition): Pick<Scenario, 'world' | 'isBare'>[] {
  const own = worldsOf(assumed).length > 0 ? worldsOf(assumed) : worldsOf(ALWAYS);
  const choices = conditions.filter(
    (one) => canHold(both(assumed, one)) && !needsDefaultBesideOthers(both(assumed, one)),
  );
  // A bean whose own profile brings values is meant to get those. Any other gets each profile's in turn.
  const isSettled = own.every((world) => choices.some((choice) => isBroughtBy(world, choice)));
  const worlds = [...(isSettled ? [] : choices.flatMap((choice) => worldsOf(both(assumed, choice)))), ...own];
  return uniqueBy(worlds, (world) => conditions.map((condition) => holdsIn(world, condition)).join())
    .slice(0, MAX_SCENARIOS)
    .map((world) => ({ world, isBare: conditions.length > 0 && !conditions.some((one) => holdsIn(world, one)) }));
}

function configurersIn(
  world: World,
  levels: readonly (readonly Serving[])[],
  hasUnseenValues: boolean,
): readonly Serving[] {
  const active = <T extends { readonly condition: Condition }>(all: readonly T[]): T[] =>
    all.filter((one) => holdsIn(world, one.condition));
  const configurers = levels
    .map((level) => active(level).map((one) => ({ ...one, layers: active(one.layers) })))
    .reduceRight((inherited: readonly Serving[], level) => withInherited(level, inherited), []);
  const lacksDefault =
    configurers.length === 0 ||
    (hasUnseenValues && configurers.every(({ prefix }) => prefix !== DEFAULT_OPTIONS.prefix));
  return lacksDefault ? [...configurers, WITHOUT_FILES] : configurers;
}

/** There is at least one. */
export function scenariosOf({ analysis, context, file, bean, enclosing }: Standpoint): readonly Scenario[] {
  const { levels, scenarios } = knownIn(analysis, context);
  const assumed = assumptionOf(context, enclosing?.[0] ?? bean ?? { file, profiles: [] });
  // What a bean inherits is filled in by the configurers of the bean's own file.
  const home = context.kind === 'loose' ? ((enclosing?.[0] ?? bean)?.file ?? file) : '';
  return cached(scenarios, `${home}\n${assumed.key}`, () => {
    const serving = levels.map((level) => servingIn(level.context, level.configurers, home));
    return startsOf(conditionsAmong(serving.flat()), assumed).map((start) => ({
      ...start,
      configurers: configurersIn(start.world, serving, analysis.conventions.hasUnseenValues),
    }));
  });
}

/** Every configurer in sight, under whatever profile. */
export const configurersOf = (analysis: Analysis, context: Context): Configurer[] =>
  knownIn(analysis, context).levels.flatMap(({ configurers }) => configurers);
