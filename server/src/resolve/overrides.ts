/** The keys of `<context:property-override>`: a bean's name, a dot and a property path. */
import { placeOf, sliceText, type Place, type Text } from '../base/text.js';
import type { Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import type { Overrider } from '../contexts/placeholders/configurers.js';
import type { BeanDefinition } from '../model/definitions.js';
import type { Type } from '../types/model.js';
import { addFault, addInjection, remembered, scopeOf, type Analysis, type Scope } from './analysis.js';
import { typeOfBean } from './beans/bean-types.js';
import { knownType } from './beans/classes.js';
import { noFindings, type Findings } from './findings.js';
import { childrenByParent, mergedOf } from './inheritance.js';
import { expand, holdsExpression } from './placeholders.js';
import { resolveReference } from './references.js';
import type { Step } from './resolved.js';
import { walkPath } from './values/paths.js';
import { resolveTextParts } from './values/texts.js';

export interface Override {
  readonly bean: BeanDefinition;
  readonly path: string;
  readonly steps: readonly Step[];
  readonly type: Type | undefined;
  readonly place: Place;
}

export const REGISTRAR = 'a post-processor that adds definitions';

export const addsDefinitions = (type: Type | undefined): boolean =>
  type?.member('postProcessBeanDefinitionRegistry') !== undefined;

export const overridersReading = ({ configuration }: Analysis, context: Context, file: string): Overrider[] =>
  configuration.resourcesOf(context).overriders.filter(({ layers }) => layers.some(({ path }) => path === file));

/** A parent's values are compiled into each child, so nothing that is read later can reach those. */
function refuseUnreachable(scope: Scope, key: Text, target: Target, path: Text): void {
  const merged = mergedOf(scope.analysis, target);
  const what =
    merged.isAbstract || childrenByParent(scope.analysis).has(target.bean)
      ? 'an override on a parent definition'
      : merged.invocation?.properties.some((property) => property.path.text === path.text) &&
        'an override of the call that a MethodInvokingFactoryBean makes';
  if (what) addFault(scope, key, { kind: 'not-compilable', what });
}

function resolveEntry(outer: Scope, overrider: Overrider, key: Text, value: Text): Override[] {
  const { analysis, context } = outer;
  const { separator, ignoresInvalidKeys } = overrider;
  const end = key.text.indexOf(separator);
  const name = sliceText(key, 0, end < 0 ? undefined : end);
  const role = ignoresInvalidKeys || end < 0 ? 'mention' : 'alias';
  const { targets } = resolveReference({ ...outer, slot: 'an override' }, name, role);
  if (end < 0) {
    if (!ignoresInvalidKeys)
      addFault(outer, key, { kind: 'bad-override', problem: `it lacks '${separator}' and a property` });
    return [];
  }
  const own = targets.filter((target) => target.context === context);
  if (own.length < targets.length && !ignoresInvalidKeys)
    addFault(outer, name, { kind: 'bad-override', problem: 'the bean belongs to the parent context' });
  const path = sliceText(key, end + separator.length);
  return own.flatMap((target) => {
    const scope = { ...outer, slot: `property '${path.text}' of bean '${name.text}'` };
    refuseUnreachable(scope, key, target, path);
    // A template may have properties that only its children's classes declare.
    const owner = mergedOf(analysis, target).isAbstract ? undefined : typeOfBean(analysis, target).raw?.nonNullable();
    const { steps, types, spread = [] } = walkPath(scope, path, owner, 'write');
    const [first, second] = types.filter((one) => !spread.includes(one));
    const type = knownType(second && !analysis.conventions.isCompiled ? undefined : first);
    const text = expand(scope, value);
    if (type && (analysis.conventions.isCompiled || !holdsExpression(scope, value.text))) {
      addInjection(scope, value, { kind: 'text', type, text: value, value: text, isExact: text === value.text });
      resolveTextParts(scope, value, type);
    }
    return steps ? [{ bean: target.bean, path: path.text, steps, type, place: placeOf(scope.file, key) }] : [];
  });
}

function resolveFile(scope: Scope, overrider: Overrider): Override[] {
  const entries = scope.analysis.configuration.projectFiles.document(scope.file)?.properties().entries ?? [];
  return entries.flatMap(({ key, value }) => resolveEntry(scope, overrider, key, value));
}

/** The findings of one file, in each context that reads it for overrides. */
export function resolveOverrideFile({ analysis, file, findings }: Scope): void {
  const { contexts, everything } = analysis.configuration;
  const reading = contexts.filter((context) => overridersReading(analysis, context, file).length > 0);
  // The loose context repeats the files of every other.
  for (const context of reading.length > 1 ? reading.filter((one) => one !== everything) : reading)
    for (const overrider of overridersReading(analysis, context, file))
      resolveFile({ ...scopeOf(analysis, context, file), findings }, overrider);
}

/** Those that a context's files hold now. The start reads the files again. */
export const overridesIn = remembered(
  (analysis, context: Context): { readonly overrides: readonly Override[]; readonly findings: Findings } => {
    const findings = noFindings();
    const overrides = analysis.configuration
      .resourcesOf(context)
      .overriders.flatMap((overrider) =>
        overrider.layers.flatMap(({ path }) =>
          path === undefined ? [] : resolveFile({ ...scopeOf(analysis, context, path), findings }, overrider),
        ),
      );
    return { overrides, findings };
  },
);

/** Whether an override gives the bean this property. It needs no types. */
export const isSetByOverride = ({ analysis, context }: Scope, bean: BeanDefinition, property: string): boolean =>
  analysis.configuration
    .resourcesOf(context)
    .overriders.some(({ layers, separator }) =>
      layers.some(({ values }) => bean.names.some(({ text }) => values.has(text + separator + property))),
    );
