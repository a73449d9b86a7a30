/** One project at one moment, with all that has been worked out about it. Any change makes a new one. */
import type { BeanDefinition } from '../model/definitions.js';
import { cached } from '../syntax/collections.js';
import type { Place, Span } from '../syntax/text.js';
import type { Signature } from '../types/model.js';
import type { ProjectTypes } from '../types/project-types.js';
import type { Context } from '../workspace/context.js';
import type { Layout } from '../workspace/layout.js';
import {
  noFindings,
  type FaultDetail,
  type Finding,
  type Findings,
  type InjectionDetail,
  type SiteDetail,
} from './findings.js';

export interface Analysis {
  readonly layout: Layout;
  /** Absent in a Java project, and while the compiler is unavailable. */
  readonly types: ProjectTypes | undefined;
  /** Picks the overload for the arguments of the scope's bean. Types need it and it needs types, so it is passed in. */
  readonly chooseOverload: (scope: Scope, signatures: readonly Signature[]) => Signature | undefined;
  readonly tables: Map<object, Map<unknown, unknown>>;
}

/** A table that each analysis has for itself. */
export function table<K, V>(): (analysis: Analysis) => Map<K, V> {
  const tableOf = (analysis: Analysis): Map<K, V> => cached(analysis.tables, tableOf, () => new Map()) as Map<K, V>;
  return tableOf;
}

/** A table with an entry for each bean in each context. */
export function beanTable<V>(): (analysis: Analysis, context: Context) => Map<BeanDefinition, V> {
  const byContext = table<Context, Map<BeanDefinition, V>>();
  return (analysis, context) => cached(byContext(analysis), context, () => new Map());
}

/** Makes a function of an analysis and a key remember its results. */
export function remembered<K = void, V = unknown>(
  compute: (analysis: Analysis, key: K) => V,
): (analysis: Analysis, key: K) => V {
  const results = table<K, V>();
  return (analysis, key) => cached(results(analysis), key, () => compute(analysis, key));
}

/** Where the resolver stands, and where its findings go. */
export interface Scope {
  readonly analysis: Analysis;
  readonly context: Context;
  readonly bean: BeanDefinition | undefined;
  /** The beans around `bean`, if that is an inner one. */
  readonly enclosing?: readonly BeanDefinition[] | undefined;
  /** Where the text at hand is written, which for an inherited value is not the bean's file. */
  readonly file: string;
  readonly slot: string;
  readonly findings: Findings;
  /** Set while a named value is converted for a reference to it, which then takes the blame. */
  readonly blamed?: Place | undefined;
  readonly inlining?: readonly BeanDefinition[] | undefined;
  /** Only a verdict is wanted, so inner beans need their type and no more. */
  readonly isTrial?: boolean | undefined;
}

export function scopeOf(analysis: Analysis, context: Context, file: string, bean?: BeanDefinition): Scope {
  const unset = { enclosing: undefined, blamed: undefined, inlining: undefined, isTrial: false };
  return { analysis, context, bean, file, slot: '', findings: noFindings(), ...unset };
}

function findingAt({ context, bean, slot, file, blamed }: Scope, span: Span): Finding {
  const { start, end } = blamed ?? span;
  return { file: blamed?.file ?? file, start, end, context, bean, slot };
}

export function addSite(scope: Scope, span: Span, detail: SiteDetail): void {
  if (!scope.blamed) scope.findings.sites.push(Object.assign(detail, findingAt(scope, span)));
}

export function addInjection(scope: Scope, span: Span, detail: InjectionDetail): void {
  scope.findings.injections.push(Object.assign(detail, findingAt(scope, span)));
}

export function addFault(scope: Scope, span: Span, detail: FaultDetail): void {
  scope.findings.faults.push(Object.assign(detail, findingAt(scope, span)));
}
