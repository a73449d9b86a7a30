import {
  finishValue,
  keepsUnresolved,
  replacePlaceholders,
  syntaxesOf,
} from '../../../runtime/src/formats/configurers.js';
import { findPlaceholders, PlaceholderError, type Placeholder } from '../../../runtime/src/formats/placeholders.js';
import { describeWorld } from '../model/conditions.js';
import { cached, unique, uniqueBy } from '../base/collections.js';
import { MAX_NESTING } from '../base/limits.js';
import { sliceText, type Text } from '../base/text.js';
import { lineageOf, type Context } from '../contexts/context.js';
import { entriesFor, type Entry } from '../contexts/placeholders/configurers.js';
import { addFault, addSite, type Analysis, type Scope } from './analysis.js';
import { configurersOf, scenariosOf, type Scenario, type Serving, type Standpoint } from './scenarios.js';
import { isPropertiesFile } from '../workspace/documents.js';

export const hasExpression = (text: string): boolean => text.includes('#{') && text.includes('}', text.indexOf('#{'));

const isEnvironmentKey = (key: string): boolean => /^[A-Z_][A-Z\d_]*$/.test(key);

const servingPrefix = ({ configurers }: Scenario, prefix: string): Serving[] =>
  configurers.filter((configurer) => configurer.prefix === prefix);

/** The values of a key, the one that counts first. */
export const placeholderValuesOf = (standpoint: Standpoint, key: string): Entry[] =>
  unique(scenariosOf(standpoint).flatMap(({ configurers }) => entriesFor(configurers, key)));

export const placeholderKeysOf = (analysis: Analysis, context: Context): string[] =>
  configurersOf(analysis, context).flatMap(({ layers }) => layers.flatMap(({ values }) => [...values.keys()]));

/** A configurer takes some of its own texts as they are written, and replaces their placeholders later or never. */
export const isVerbatim = ({ configuration }: Analysis, start: Context, text: Text): boolean =>
  lineageOf(start).some((context) => configuration.resourcesOf(context).verbatim.has(text));

/** Whether a key that none of these has is sure to stop the start. */
function needsEveryKey({ conventions }: Analysis, configurers: readonly Serving[], prefix: string): boolean {
  const layers = configurers.flatMap((configurer) => configurer.layers);
  if (layers.some(({ isOpen }) => isOpen) || keepsUnresolved(configurers, prefix)) return false;
  // A Java application that loads no file takes its values from the JVM or its framework, which may also be a configurer.
  return (
    !conventions.hasUnseenValues || (layers.some(({ path }) => path) && !configurers.some((one) => one.keepsUnresolved))
  );
}

/** A placeholder that a configurer would leave as it is may get a value at start-up, so it counts as missing here. */
function replaceIn(scenario: Scenario, text: string): string | PlaceholderError {
  const strict = scenario.configurers.map((configurer) => ({ ...configurer, keepsUnresolved: false }));
  try {
    return replacePlaceholders(
      text,
      strict,
      (key, prefix) => entriesFor(servingPrefix(scenario, prefix), key)[0]?.value,
    );
  } catch (error) {
    if (error instanceof PlaceholderError) return error;
    throw error;
  }
}

const expanded = new WeakMap<Scenario, Map<string, string | PlaceholderError>>();

const expandIn = (scenario: Scenario, text: string): string | PlaceholderError =>
  cached(
    cached(expanded, scenario, () => new Map<string, string | PlaceholderError>()),
    text,
    () => replaceIn(scenario, text),
  );

const isPastLimit = (result: string | PlaceholderError): boolean =>
  typeof result === 'object' && result.reason === 'limit';

/** The outermost ones of any syntax, each with its prefix. */
const placeholdersIn = (configurers: readonly Serving[], text: string): (Placeholder & { prefix: string })[] =>
  uniqueBy(
    syntaxesOf(configurers)
      .flatMap((syntax) => findPlaceholders(text, syntax).map((found) => ({ ...found, prefix: syntax.prefix })))
      // Of two separators, the one that is there.
      .toSorted((a, b) => a.key.end - b.key.end),
    ({ start }) => start,
  );

/** `needing` are the scenarios in which the text is used: a default is not, where its key has a value. */
function addPlaceholderSites(scope: Scope, text: Text, needing: readonly Scenario[], depth: number): void {
  const scenarios = scenariosOf(scope);
  const all =
    depth > MAX_NESTING
      ? []
      : placeholdersIn(
          scenarios.flatMap(({ configurers }) => configurers),
          text.text,
        );
  for (const { key, fallback, prefix } of all) {
    const keyText = sliceText(text, key.start, key.end);
    // What lies inside a key that is past the limits is not worth another look at each depth.
    if (scenarios.some((scenario) => isPastLimit(expandIn(scenario, key.text)))) continue;
    const readings = scenarios.flatMap((scenario) => {
      const name = expandIn(scenario, key.text);
      const configurers = servingPrefix(scenario, prefix);
      const isRead = typeof name === 'string' && configurers.length > 0;
      return isRead ? [{ scenario, name, configurers, entries: entriesFor(configurers, name) }] : [];
    });
    const needed = readings.filter(({ scenario }) => needing.includes(scenario));
    const [missing] = needed.flatMap(({ scenario, name, configurers, entries: [entry] }) => {
      // Maven may fill in what a value refers to.
      const nested = entry && !scope.analysis.conventions.hasUnseenValues ? expandIn(scenario, entry.value) : undefined;
      const lacked =
        typeof nested === 'object' && nested.reason === 'missing' ? nested.key : entry || fallback ? undefined : name;
      const isSupplied =
        lacked === undefined || isEnvironmentKey(lacked) || scope.analysis.conventions.isPlatformKey(lacked);
      if (isSupplied || !needsEveryKey(scope.analysis, configurers, prefix)) return [];
      const hasItElsewhere = scenarios.some((other) => entriesFor(other.configurers, lacked).length > 0);
      return [{ key: lacked, under: hasItElsewhere ? describeWorld(scenario.world) : '' }];
    });
    addPlaceholderSites(scope, keyText, needing, depth + 1);
    if (readings[0]) {
      const entries = unique(readings.flatMap((reading) => reading.entries));
      const counting = unique(readings.flatMap((reading) => reading.entries.slice(0, 1)));
      const { name } = readings[0];
      addSite(scope, keyText, {
        kind: 'placeholder',
        name,
        entries,
        counting,
        missing,
        isCertain: missing !== undefined,
        isDeclaration: false,
      });
    }
    const lacking = needed.flatMap(({ scenario, entries }) => (entries.length === 0 ? [scenario] : []));
    if (fallback) addPlaceholderSites(scope, sliceText(text, fallback.start, fallback.end), lacking, depth + 1);
  }
}

/** `${PORT:}` offers no value of its own, so it proves no more than `${PORT}`. */
const awaitsEnvironment = ({ configurers }: Scenario, text: string): boolean =>
  placeholdersIn(configurers, text).some(
    ({ key, fallback }) =>
      fallback?.text === '' && isEnvironmentKey(key.text) && entriesFor(configurers, key.text).length === 0,
  );

/** The text in each scenario; `undefined` where only running will tell. Nothing is recorded. */
export function expansionsOf(
  standpoint: Standpoint,
  text: string,
): { scenario: Scenario; value: string | undefined; error?: PlaceholderError }[] {
  const { isCompiled } = standpoint.analysis.conventions;
  return scenariosOf(standpoint).map((scenario) => {
    const value = awaitsEnvironment(scenario, text) ? undefined : expandIn(scenario, text);
    if (typeof value === 'object') return { scenario, value: undefined, error: value };
    // Spring evaluates what a placeholder brings, and compiled code never does.
    const isCode = holdsExpression(standpoint, text) || (!isCompiled && hasExpression(value ?? ''));
    return { scenario, value: isCode ? undefined : value };
  });
}

function recordExpansions(scope: Scope, text: Text): ReturnType<typeof expansionsOf> {
  const all = expansionsOf(scope, text.text);
  // What a bare start lacks proves nothing, unless the bean's own profile makes it bare.
  const isMeant = ({ isBare }: Scenario): boolean => !isBare || (all.length === 1 && !scope.bean?.variant);
  const hasAllKeys = ({ configurers }: Scenario): boolean =>
    placeholdersIn(configurers, text.text).every(({ key }) => entriesFor(configurers, key.text).length > 0);
  const telling = all.filter(({ scenario }) => isMeant(scenario) || hasAllKeys(scenario));
  const expansions = telling.length > 0 ? telling : all;
  addPlaceholderSites(scope, text, scenariosOf(scope).filter(isMeant), 0);
  const endless = expansions.find(({ error }) => error && error.reason !== 'missing')?.error;
  // Maven fills in `a=${a}` when it builds.
  if (endless && !scope.analysis.conventions.hasUnseenValues)
    addFault(scope, text, { kind: 'endless-placeholder', message: endless.message });
  return expansions;
}

/** What a name may be, with its placeholders replaced; `undefined` where only running will tell. */
export function expandAll(scope: Scope, text: Text): (string | undefined)[] {
  if (!scope.context.hasPlaceholder(text.text)) return [holdsExpression(scope, text.text) ? undefined : text.text];
  return unique(recordExpansions(scope, text).map(({ value }) => value));
}

/** The first of `expandAll`. */
export function expand(scope: Scope, text: Text): string | undefined {
  if (!scope.context.hasPlaceholder(text.text)) return holdsExpression(scope, text.text) ? undefined : text.text;
  return expandAll(scope, text)[0];
}

/** As `expandAll`, for a value, which a configurer may also trim or take for null. */
export function expandValue(scope: Scope, text: Text): (string | null | undefined)[] {
  if (!scope.context.mayRewrite(text.text)) return [holdsExpression(scope, text.text) ? undefined : text.text];
  if (isVerbatim(scope.analysis, scope.context, text)) {
    // A key that this text lacks is a fault only where its value is used.
    addPlaceholderSites(scope, text, [], 0);
    return [scope.context.hasPlaceholder(text.text) ? undefined : text.text];
  }
  const expansions = recordExpansions(scope, text);
  return unique(
    expansions.map(({ scenario, value }) => (value === undefined ? value : finishValue(value, scenario.configurers))),
  );
}

/** The outermost placeholders of a text, in any syntax that a configurer in sight has. */
export const placeholdersAt = (standpoint: Standpoint, text: string): Placeholder[] =>
  placeholdersIn(
    scenariosOf(standpoint).flatMap(({ configurers }) => configurers),
    text,
  );

export const holdsExpression = (standpoint: Standpoint, text: string): boolean =>
  hasExpression(text) && readsExpressions(standpoint);

/** Not where a configurer has `#{` for its own prefix. What a properties file holds is never compiled as code. */
export const readsExpressions = ({ analysis, context, file }: Standpoint): boolean =>
  !(analysis.conventions.isCompiled && isPropertiesFile(file)) &&
  !(context.hasPlaceholder('#{') && configurersOf(analysis, context).some(({ prefix }) => prefix === '#{'));
