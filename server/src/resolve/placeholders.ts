import { expandPlaceholders, findPlaceholders, PlaceholderError } from '../../../runtime/src/formats/placeholders.js';
import { MAX_NESTING } from '../base/limits.js';
import { sliceText, type Text } from '../base/text.js';
import { lineageOf, type Context } from '../contexts/context.js';
import type { PlaceholderValue } from '../contexts/loaded-resources.js';
import { addFault, addSite, type Analysis, type Scope } from './analysis.js';

export const hasPlaceholder = (text: string): boolean => text.includes('${');
export const hasExpression = (text: string): boolean => text.includes('#{') && text.includes('}', text.indexOf('#{'));

const isEnvironmentKey = (key: string): boolean => /^[A-Z_][A-Z\d_]*$/.test(key);

/** The values of a key, the one that counts first. */
export function placeholderValuesOf(
  { configuration }: Analysis,
  start: Context,
  file: string,
  key: string,
): PlaceholderValue[] {
  return lineageOf(start).flatMap((context) => {
    const values = (configuration.resourcesOf(context).placeholders.get(key) ?? []).toReversed();
    const own = context.kind === 'loose' ? values.filter(({ loadedBy }) => context.closureOf(file).has(loadedBy)) : [];
    return own.length > 0 ? own : values;
  });
}

export const placeholderKeysOf = ({ configuration }: Analysis, context: Context): string[] =>
  lineageOf(context).flatMap((ancestor) => [...configuration.resourcesOf(ancestor).placeholders.keys()]);

/** Whether all values that the context loads are known. */
function knowsAllKeys({ analysis: { configuration, conventions }, context }: Scope): boolean {
  const resources = lineageOf(context).map((ancestor) => configuration.resourcesOf(ancestor));
  if (resources.some(({ hasUnseenPlaceholders }) => hasUnseenPlaceholders)) return false;
  // A Java application that loads no file takes its values from the JVM or its framework.
  return !conventions.hasUnseenValues || resources.some(({ placeholderFiles }) => placeholderFiles.length > 0);
}

function expandQuietly({ analysis, context, file }: Scope, text: string): string | PlaceholderError {
  try {
    return expandPlaceholders(text, (key) => placeholderValuesOf(analysis, context, file, key)[0]?.value);
  } catch (error) {
    if (error instanceof PlaceholderError) return error;
    throw error;
  }
}

function addPlaceholderSites(scope: Scope, text: Text, isNeeded: boolean, depth: number): void {
  for (const { key, fallback } of depth > MAX_NESTING ? [] : findPlaceholders(text.text)) {
    const keyText = sliceText(text, key.start, key.end);
    const name = expandQuietly(scope, key.text);
    const entries =
      typeof name === 'string' ? placeholderValuesOf(scope.analysis, scope.context, scope.file, name) : [];
    addPlaceholderSites(scope, keyText, isNeeded, depth + 1);
    if (typeof name === 'string') {
      const isCertain = isNeeded && !fallback && !isEnvironmentKey(name) && entries.length === 0 && knowsAllKeys(scope);
      addSite(scope, keyText, { kind: 'placeholder', name, entries, isCertain, isDeclaration: false });
    }
    if (fallback)
      addPlaceholderSites(
        scope,
        sliceText(text, fallback.start, fallback.end),
        isNeeded && entries.length === 0,
        depth + 1,
      );
  }
}

/** `${PORT:}` offers no value of its own, so it proves no more than `${PORT}`. */
const awaitsEnvironment = ({ analysis, context, file }: Scope, text: string): boolean =>
  findPlaceholders(text).some(
    ({ key, fallback }) =>
      fallback?.text === '' &&
      isEnvironmentKey(key.text) &&
      placeholderValuesOf(analysis, context, file, key.text).length === 0,
  );

/** The text with its placeholders replaced; `undefined` where only running will tell. */
export function expand(scope: Scope, text: Text): string | undefined {
  if (!hasPlaceholder(text.text)) return hasExpression(text.text) ? undefined : text.text;
  addPlaceholderSites(scope, text, true, 0);
  if (awaitsEnvironment(scope, text.text)) return undefined;
  const expanded = expandQuietly(scope, text.text);
  if (typeof expanded === 'string') return hasExpression(expanded) ? undefined : expanded;
  // Maven fills in `a=${a}` when it builds.
  if (expanded.reason !== 'missing' && !scope.analysis.conventions.hasUnseenValues)
    addFault(scope, text, { kind: 'endless-placeholder', message: expanded.message });
  return undefined;
}
