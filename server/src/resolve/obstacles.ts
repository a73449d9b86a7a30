/** What is valid in Spring, and cannot be turned into code ahead of time. */
import { placeOf, type Place } from '../base/text.js';
import { lookUpBean } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import type { BeanFile, Unmodelled } from '../model/definitions.js';
import type { Analysis } from './analysis.js';
import { isOverridden } from './components/construction.js';
import { mergedOf } from './inheritance.js';
import type { Type } from '../types/model.js';
import { isExternalBean } from './references.js';
import type { Assignment, ResolvedBean, ResolvedReference, ResolvedValue } from './resolved.js';
import { builtInConversionOf, type Conversion } from './values/conversions.js';
import { conversionOf } from './values/custom-editors.js';
import { addsDefinitions, REGISTRAR } from './overrides.js';

export interface Obstacle extends Place {
  readonly what: string;
  /** A problem that is reported elsewhere may be the cause. */
  readonly isVague?: boolean;
}

interface Walk {
  readonly analysis: Analysis;
  readonly context: Context;
}

export const unmodelledIn = (file: string, parts: readonly Unmodelled[]): Obstacle[] =>
  parts.map((part) => ({ ...placeOf(file, part), what: `${part.what}, which Beanlens does not model` }));

export function obstaclesInFile(
  { configuration }: Analysis,
  { path, unmodelled, imports, scans }: BeanFile,
): Obstacle[] {
  const unknown = imports.filter((declaration) => configuration.importedBy(path, declaration).mayBeElsewhere);
  return [
    ...unmodelledIn(path, unmodelled),
    ...scans.flatMap((scan) => {
      if (scan.makesProxies) return [{ ...placeOf(path, scan), what: "a scan with a 'scoped-proxy'" }];
      const { unseen } = configuration.scanned(scan);
      return unseen === undefined
        ? []
        : [{ ...placeOf(path, scan), what: `a scan that is incomplete because of ${unseen}` }];
    }),
    ...unknown.map(({ resource }) => ({ ...placeOf(path, resource), what: 'an import whose file is not known now' })),
  ];
}

function leavesOf(conversion: Conversion | undefined): Conversion[] {
  if (!conversion) return [];
  if ('item' in conversion) return leavesOf(conversion.item);
  if (conversion.kind === 'map' || conversion.kind === 'record') return leavesOf(conversion.value);
  if (conversion.kind === 'tuple') return [...conversion.items, conversion.rest].flatMap(leavesOf);
  return conversion.kind === 'union' ? conversion.members.flatMap(leavesOf) : [conversion];
}

type Converted = ResolvedValue & { kind: 'text' | 'files' };

/** A custom editor is never an obstacle, so finding them, which takes every bean's class, waits until there is one. */
function inConversion({ analysis, context }: Walk, value: Converted): string | undefined {
  const type = value.kind === 'text' ? value.type : value.valueType;
  return (
    type &&
    inLeaves(analysis, value, type, builtInConversionOf(type)) &&
    inLeaves(analysis, value, type, conversionOf(analysis, context, type))
  );
}

function inLeaves(
  analysis: Analysis,
  value: Converted,
  type: Type,
  conversion: Conversion | undefined,
): string | undefined {
  const leaves = leavesOf(conversion);
  if (leaves.length === 0) return `text for '${type.text()}', for which no editor is known`;
  const isOpen = value.kind === 'files' || value.expanded === undefined;
  if (isOpen && leaves.some(({ kind }) => kind === 'class')) return 'a class name that is not known before the start';
  // The member of a numeric enum can be written as its number.
  const hidden = leaves
    .flatMap((leaf) => (leaf.kind === 'choice' ? leaf.choices : []))
    .find(
      (choice) =>
        choice.member && typeof choice.value === 'string' && analysis.types?.isExported(choice.member) === false,
    );
  return hidden && `a member of the enum '${hidden.member?.enumName}', which is not exported`;
}

function inReference(walk: Walk, { name, targets, written }: ResolvedReference, at: Place): Obstacle[] {
  if (targets.length > 0) return [];
  const aliases = lookUpBean(walk.context, name).aliases.map((alias) => alias.name.text);
  if ([name, ...aliases].some((one) => isExternalBean(walk, one))) return [];
  const what = `a reference to '${name}', which is neither defined nor listed in 'externalBeans'`;
  return [{ ...placeOf(at.file, written ?? at), what }];
}

function inValue(walk: Walk, value: ResolvedValue | undefined): Obstacle[] {
  const inParts = (parts: readonly ResolvedValue[]): Obstacle[] => parts.flatMap((part) => inValue(walk, part));
  switch (value?.kind) {
    case 'text':
    case 'files': {
      const what = inConversion(walk, value);
      return what === undefined ? [] : [{ ...placeOf(value.file, value), what }];
    }
    case 'reference':
    case 'path':
      return inReference(walk, value.reference, value);
    case 'items':
      return inParts(value.items);
    case 'entries':
      return inParts(value.entries.flatMap((entry) => [entry.key, entry.value]));
    case 'bean':
      return inBean(walk, value.bean);
    case 'opaque':
      return [{ ...placeOf(value.file, value), what: value.what, isVague: true }];
    default:
      return [];
  }
}

const inAssignments = (walk: Walk, assignments: readonly Assignment[]): Obstacle[] =>
  assignments.flatMap(({ value }) => inValue(walk, value));

function inConstruction(walk: Walk, { construction, className }: ResolvedBean, anchor: Place): Obstacle[] {
  if (construction.kind === 'value') return inValue(walk, construction.value);
  if (construction.kind === 'definition') return inAssignments(walk, construction.assignments);
  if (construction.kind === 'unknown') {
    const place = className ? placeOf(className.file, className) : anchor;
    return [{ ...place, what: 'a bean whose class or factory has no types that are known now', isVague: true }];
  }
  return [
    ...(construction.kind === 'instance' ? inReference(walk, construction.factory, anchor) : []),
    ...(construction.kind === 'invocation' ? inValue(walk, construction.target) : []),
    ...construction.arguments.flatMap(({ value }) => inValue(walk, value)),
  ];
}

function inBean(walk: Walk, bean: ResolvedBean): Obstacle[] {
  const { definition, context } = bean;
  const anchor = placeOf(definition.file, definition.anchor);
  const { factoryMethod, initMethod, destroyMethod } = mergedOf(walk.analysis, { bean: definition, context });
  const openNames = [factoryMethod, initMethod, destroyMethod].flatMap((name) =>
    name?.template && context.hasPlaceholder(name.text) ? [name] : [],
  );
  return [
    ...unmodelledIn(definition.file, definition.unmodelled),
    ...openNames.map((name) => ({
      ...placeOf(name.file, name),
      what: 'a method name that is not known before the start',
    })),
    ...[...bean.dependsOn, ...bean.listeners.map(({ reference }) => reference)].flatMap((reference) =>
      inReference(walk, reference, anchor),
    ),
    ...inConstruction(walk, bean, anchor),
    ...inAssignments(walk, bean.assignments),
  ];
}

/** Of a top-level bean that is made, and of its inner beans. */
export function obstaclesOf(analysis: Analysis, bean: ResolvedBean): Obstacle[] {
  const { definition, context, scope } = bean;
  const { file, anchor, writtenScope } = definition;
  // No object is made of these, and resolving them finds their other obstacles.
  if (definition.weaving)
    return bean.adviser ? inReference({ analysis, context }, bean.adviser.reference, placeOf(file, anchor)) : [];
  if (isOverridden(context, definition)) return [];
  const canRun = analysis.conventions.scopes?.includes(scope);
  return [
    ...(canRun ? [] : [{ ...placeOf(file, writtenScope ?? anchor), what: `the scope '${scope}'` }]),
    ...(addsDefinitions(bean.type.exposed) ? [{ ...placeOf(file, anchor), what: REGISTRAR }] : []),
    ...inBean({ analysis, context }, bean),
  ];
}
