/** Resolves one bean. */
import { originalOf, type BeanDefinition } from '../../model/definitions.js';
import { NONE, reachable } from '../../base/collections.js';
import { MAX_NESTING } from '../../base/limits.js';
import { nearest } from '../../base/nearest.js';
import type { Text } from '../../base/text.js';
import type { Wiring } from '../../types/components.js';
import type { Type } from '../../types/model.js';
import type { ProjectTypes } from '../../types/project-types.js';
import type { Target } from '../../contexts/bean-lookup.js';
import type { Configuration } from '../../contexts/configuration.js';
import { addFault, addSite, Analysis, beanMemos, scopeOf, type Scope } from '../analysis.js';
import {
  autowireProperties,
  resolveAssignments,
  resolveNamingProperties,
  unsetRequiredOf,
  type Autowired,
} from './assignments.js';
import { typeBeans, typeOfBean, typeOfReference } from './bean-types.js';
import { resolveTypeName, isAsync, resolveMethod, signaturesOf, suits, takesNoArguments } from './classes.js';
import { resultOfCall } from './call-result.js';
import { isEager, resolveConstruction } from './construction.js';
import { isOverridden, resolveAnnotatedConstruction } from '../components/construction.js';
import { resolveMembers, wiringOf } from '../components/members.js';
import type { Findings, Site } from '../findings.js';
import { childrenByParent, mergedOf, type Merged, type Written } from '../inheritance.js';
import { walkPath } from '../values/paths.js';
import { expandAll } from '../placeholders.js';
import { resolveReference } from '../references.js';
import type { Construction, LifecycleMethod, ResolvedBean } from '../resolved.js';
import { isSetByOverride } from '../overrides.js';
import { resolveLookups } from '../advice/lookups.js';
import { resolveProxyFactory } from '../advice/proxy-factories.js';
import { resolveWeaving } from '../advice/weaving.js';
import { lookUpName } from '../lookup.js';

export interface Resolution extends Findings {
  readonly bean: ResolvedBean;
}

const resolutions = beanMemos<Resolution>();
const NOT_AUTOWIRED: Autowired = { assignments: [], uncertain: new Set() };

export const createAnalysis = (configuration: Configuration, types: ProjectTypes | undefined): Analysis =>
  new Analysis(configuration, types, (scope, signatures) => resultOfCall(scope, signatures, resolveInner));

function resolveLifecycle(
  scope: Scope,
  owner: Type | undefined,
  purpose: 'init' | 'destroy',
  written: Written<Text> | undefined,
  byDefault: string | undefined,
): LifecycleMethod | undefined {
  const isInferred = (written?.text ?? byDefault) === '(inferred)';
  if (!owner) return written?.text && !isInferred ? { name: written.text, isAsync: () => false } : undefined;
  const optional = isInferred ? ['close', 'shutdown'] : byDefault ? [byDefault] : [];
  const member =
    written && !isInferred
      ? resolveMethod({ ...scope, file: written.file }, written, purpose, [owner])
      : optional.flatMap((name) => owner.member(name) ?? []).find((candidate) => suits(candidate, purpose));
  // Whether it is async matters only where nothing can wait.
  return member && { name: member.name, isAsync: () => isAsync(signaturesOf(member).find(takesNoArguments)) };
}

function resolveListeners(outer: Scope, { listeners }: Merged, owner: Type | undefined): ResolvedBean['listeners'] {
  return listeners.map(({ property, bean, file }) => {
    const scope = { ...outer, file, slot: 'a listener' };
    if (property) walkPath(scope, property, owner, 'write');
    const reference = resolveReference(scope, bean, 'listener');
    const type = typeOfReference(scope.analysis, reference);
    const listens = !type || type.member('propertyChange') || type.member('vetoableChange') || type.isPartlyUnknown();
    if (!listens) addFault(scope, bean, { kind: 'not-a-listener', name: reference.name });
    return { path: property?.text, reference };
  });
}

function reportUnset(
  scope: Scope,
  bean: BeanDefinition,
  merged: Merged,
  owner: Type,
  autowired: Autowired,
  wiring: Wiring | undefined,
): void {
  const parent = merged.parent && mergedOf(scope.analysis, merged.parent);
  // A concrete parent of the same class lacks the same, and has said so.
  if (parent && !parent.isAbstract && !bean.className) return;
  const isSet = (name: string): boolean =>
    merged.properties.some(({ path }) => path.text === name) ||
    autowired.uncertain.has(name) ||
    isSetByOverride(scope, bean, name) ||
    wiring?.mentioned.includes(name) === true ||
    autowired.assignments.some(({ path }) => path === name);
  const unset = unsetRequiredOf(owner, isSet);
  // A misspelt property is reported as that, not also as a missing one.
  const isMisspelt = ({ name }: { name: string }): boolean =>
    merged.properties.some(({ path }) => nearest(path.text, [name]) !== undefined && !owner.property(path.text));
  const properties = unset.filter((property) => !isMisspelt(property));
  if (properties.length > 0) addFault(scope, bean.anchor, { kind: 'missing-properties', properties });
}

/** Other containers have scopes of their own, so only a near miss is a fault. */
function reportScope(scope: Scope, { writtenScope }: BeanDefinition): void {
  const { scopes = ['singleton', 'prototype'] } = scope.analysis.conventions;
  if (!writtenScope) return;
  for (const name of expandAll(scope, writtenScope)) {
    const meant = name === undefined || scopes.includes(name) ? undefined : nearest(name, scopes, 2);
    if (name && meant)
      addFault(scope, writtenScope, {
        kind: 'misspelt-scope',
        name,
        meant,
        isCertain: scope.analysis.conventions.scopes !== undefined,
      });
  }
}

/** A template may set what only its children's classes have. Each child is checked with all that it inherits. */
function leaveToChildren({ analysis, findings: { sites } }: Scope, bean: BeanDefinition): void {
  const isLacking = (site: Site): boolean =>
    site.bean === bean && site.isCertain && (site.kind === 'method' || (site.kind === 'property' && !site.property));
  if (!sites.some(isLacking)) return;
  const children = childrenByParent(analysis);
  const family = reachable([originalOf(bean)], (parent) => (children.get(parent) ?? []).map((child) => child.bean));
  if (![...family].some((member) => member !== originalOf(bean) && (member.className ?? member.factoryMethod))) return;
  for (const [index, site] of sites.entries())
    if (isLacking(site)) sites[index] = { ...site, isCertain: false, miss: undefined };
}

function autowireMode({ autowire }: BeanDefinition, construction: Construction): BeanDefinition['autowire'] {
  if (autowire !== 'autodetect') return autowire;
  return construction.kind === 'new' && construction.class.constructors().some(takesNoArguments)
    ? 'byType'
    : 'constructor';
}

function resolveIn(scope: Scope, bean: BeanDefinition): ResolvedBean {
  const { analysis, context } = scope;
  const target = { bean, context };
  const merged = mergedOf(analysis, target);
  const type = typeOfBean(analysis, target);
  for (const name of bean.isInner || bean.origin?.isNameImplied ? [] : bean.names) {
    addSite(scope, name, {
      kind: 'bean',
      role: 'declaration',
      name: name.text,
      targets: [target],
      aliases: [],
      reach: 'any',
      expected: undefined,
      isCertain: false,
    });
  }
  if (bean.parent) resolveReference({ ...scope, slot: 'parent' }, bean.parent, 'parent');
  const dependsOn = bean.dependsOn
    .map((name) => resolveReference({ ...scope, slot: 'depends-on' }, name, 'depends-on'))
    .filter(({ name }) => name !== '');
  const holder = { scope, bean, inner: resolveInner };
  const wiring = isOverridden(scope.context, bean) ? undefined : wiringOf(analysis, target);
  const construction =
    resolveAnnotatedConstruction(holder, merged, wiring?.binding?.constructs === true) ??
    resolveConstruction(scope, bean, merged, type, resolveInner);
  const owner = type.raw?.nonNullable();
  const mayBeSet =
    construction.kind !== 'new' || construction.arguments.length > 0 || bean.autowire !== 'no' || merged.isIncomplete;
  const assignments = resolveAssignments(
    scope,
    merged.valueProperty ? [] : merged.properties,
    owner,
    mayBeSet,
    resolveInner,
  );
  const injected = owner && wiring ? resolveMembers(holder, merged, owner, wiring) : NONE;
  const autowired =
    owner && bean.autowire !== 'no' && !merged.isAbstract
      ? autowireProperties(scope, bean, merged, owner, autowireMode(bean, construction))
      : NOT_AUTOWIRED;
  if (
    owner &&
    construction.kind === 'new' &&
    !merged.isAbstract &&
    !merged.isIncomplete &&
    !wiring?.binding &&
    bean.name !== context.defaultParent
  )
    reportUnset(scope, bean, merged, owner, autowired, wiring);
  for (const { type: name } of analysis.conventions.readsValueTypes ? bean.arguments : NONE)
    if (name) resolveTypeName(scope, name);
  resolveNamingProperties(scope, merged);
  resolveProxyFactory(scope, bean, merged, type);
  const init = resolveLifecycle(scope, owner, 'init', merged.initMethod, merged.defaultInitMethod);
  if (init && !isEager(bean, merged) && !merged.isAbstract && init.isAsync())
    addFault(scope, bean.initMethod ?? bean.anchor, { kind: 'late-async', method: init.name });
  const isInferred = (merged.destroyMethod?.text ?? merged.defaultDestroyMethod) === '(inferred)';
  const destroy =
    resolveLifecycle(scope, owner, 'destroy', merged.destroyMethod, merged.defaultDestroyMethod) ??
    (isInferred ? 'inferred' : undefined);
  reportScope(scope, bean);
  for (const name of [bean.factoryMethod, bean.initMethod, bean.destroyMethod]) if (name) expandAll(scope, name);
  if (merged.isAbstract) leaveToChildren(scope, bean);
  return {
    definition: bean,
    context,
    className: merged.definitionClass ?? merged.className,
    scope: merged.scope ?? 'singleton',
    type,
    construction,
    assignments:
      autowired.assignments.length + injected.length > 0
        ? [...autowired.assignments, ...injected, ...assignments]
        : assignments,
    wiring,
    dependsOn,
    listeners: resolveListeners(scope, merged, owner),
    lookups: resolveLookups(scope, bean, merged, construction, owner),
    adviser: bean.weaving && resolveWeaving(scope, bean, bean.weaving),
    init,
    destroy,
  };
}

export function resolveInner(scope: Scope, bean: BeanDefinition): ResolvedBean {
  // An inner bean that inherits from the bean around it contains itself without end.
  const enclosing = [...(scope.enclosing ?? []), ...(scope.bean ? [scope.bean] : [])];
  const isEndless = enclosing.includes(bean) || enclosing.length > MAX_NESTING;
  const own = isEndless ? { ...bean, parent: undefined, properties: [], arguments: [], isIncomplete: true } : bean;
  return resolveIn({ ...scope, bean: own, enclosing, file: bean.file, slot: '', isUnproven: false }, own);
}

/** A top-level bean, with the findings of its inner beans and of all that it inherits. */
export function resolveBean(analysis: Analysis, { bean, context }: Target): Resolution {
  return resolutions(analysis, { bean, context }).get(() => {
    const scope = scopeOf(analysis, context, bean.file, bean);
    return { bean: resolveIn(scope, bean), ...scope.findings };
  });
}

/** The beans whose types decide which parameter each argument fills. */
function argumentTargetsOf(analysis: Analysis, target: Target): readonly Target[] {
  const scope = scopeOf(analysis, target.context, target.bean.file, target.bean);
  return mergedOf(analysis, target).arguments.flatMap(({ value }) =>
    value.kind === 'reference' ? lookUpName(scope, value.name.text).targets : [],
  );
}

/** `resolveBean` for many, which a language may serve faster than one by one. */
export function resolveBeans(analysis: Analysis, targets: readonly Target[]): Resolution[] {
  const outdated = targets.filter((target) => resolutions(analysis, target).state === 'outdated');
  typeBeans(
    analysis,
    outdated.flatMap((target) => argumentTargetsOf(analysis, target)),
  );
  analysis.forEachBean(
    outdated,
    (target) => mergedOf(analysis, target),
    (target) => void resolveBean(analysis, target),
  );
  return targets.map((target) => resolveBean(analysis, target));
}
