/** Types as code. They are named where they can be, and otherwise derived from the class or factory that has them. */
import { isProxyFactory, namedTargetOf } from '../resolve/advice/proxy-factories.js';
import { resolveBean } from '../resolve/beans/bean.js';
import type { ResolvedBean, ResolvedReference, ResolvedValue, Step } from '../resolve/resolved.js';
import { spellingOf } from '../languages/typescript/checker/provenance.js';
import type { BeanClass } from '../types/classes.js';
import type { Type } from '../types/model.js';
import type { Target } from '../contexts/bean-lookup.js';
import { member, quote, union } from './code/code.js';
import { exportOfType, originOf } from './code/exports.js';
import type { Job } from './job.js';

/** Types that derive from each other may form a long chain, or with a silenced error a cycle. */
const MAX_DEPTH = 20;
const PRIMITIVES = new Set(['string', 'number', 'bigint', 'boolean']);

export const indexed = (type: string, name: string): string =>
  `${/^[\w.$]+$|>$/.test(type) && !type.includes(' | ') ? type : `(${type})`}[${quote(name)}]`;

const speltType = (job: Job, type: Type | undefined): string | undefined => spellingOf(type)?.(job.names);

export function instanceTypeOf(job: Job, found: BeanClass): string {
  const type = found.instanceType();
  const namesItsInstances =
    originOf(found).members.length === 0 &&
    !found.constructors().some(({ isGeneric }) => isGeneric) &&
    (found.isClass || (type?.declaration()?.key === found.key && !type.text().includes('<')));
  return namesItsInstances ? job.imports.of(found, 'type') : (speltType(job, type) ?? 'unknown');
}

export function namedType(job: Job, type: Type | undefined): string | undefined {
  if (!type || PRIMITIVES.has(type.text())) return type?.text();
  const found =
    type.text().includes('<') || type.text().startsWith('typeof ') ? undefined : exportOfType(job.types, type);
  return found && job.imports.of(found, 'type');
}

/** For what no export leads to, such as the result of a method of a list's item. */
function derivedType(job: Job, { construction, type }: ResolvedBean, depth: number): string {
  if (construction.kind === 'value') return valueType(job, construction.value, depth);
  // The checks let a result without a type go anywhere.
  if (!type.raw && 'isAsync' in construction) return job.names.open();
  if (construction.kind === 'instance')
    return `Awaited<ReturnType<${indexed(referenceType(job, construction.factory, depth), construction.method)}>>`;
  return 'unknown';
}

const resultTypeOf = (job: Job, { type: { exposed } }: ResolvedBean): string =>
  namedType(job, exposed) ?? speltType(job, exposed) ?? job.names.open();

/** The object that is made. `opened`: with the type arguments left open that no bean fixes. */
export function rawTypeOf(job: Job, bean: ResolvedBean, depth = 0, opened = false): string {
  const {
    construction,
    type: { raw },
  } = bean;
  if (depth > MAX_DEPTH) return 'unknown';
  if (construction.kind === 'invocation')
    return `${job.imports.runtime('MethodInvokingFactoryBean', 'type')}<${resultTypeOf(job, bean)}>`;
  const type = opened ? raw?.opened() : raw;
  if (construction.kind === 'new' && type === construction.class.instanceType())
    return instanceTypeOf(job, construction.class);
  return namedType(job, type) ?? speltType(job, type) ?? derivedType(job, bean, depth + 1);
}

/** The object as its own definition sees it. */
export const configuredTypeOf = (job: Job, bean: ResolvedBean): string =>
  rawTypeOf(
    job,
    bean,
    0,
    bean.assignments.some(({ needsOpenType }) => needsOpenType),
  );

/** What a reference to it gets. */
export function exposedTypeOf(job: Job, bean: ResolvedBean, depth = 0, opened = false): string {
  if (!bean.type.isFactoryBean || depth > MAX_DEPTH) return rawTypeOf(job, bean, depth, opened);
  const isProxy = isProxyFactory(bean.className);
  const target = isProxy ? bean.assignments.find(({ path }) => path === 'target') : undefined;
  if (target) return valueType(job, target.value, depth + 1);
  const { analysis } = job;
  const named = isProxy ? namedTargetOf(analysis, { bean: bean.definition, context: bean.context }) : undefined;
  if (named?.targets.length) return referenceType(job, named, depth + 1);
  return (
    namedType(job, bean.type.exposed) ?? `${job.imports.runtime('Product', 'type')}<${rawTypeOf(job, bean, depth)}>`
  );
}

export function targetType(job: Job, target: Target, wantsFactory = false, depth = 0): string {
  return (wantsFactory ? rawTypeOf : exposedTypeOf)(job, resolveBean(job.analysis, target).bean, depth);
}

function referenceType(job: Job, { targets, wantsFactory }: ResolvedReference, depth: number): string {
  return targets.length === 0
    ? 'unknown'
    : union(targets.map((target) => targetType(job, target, wantsFactory, depth)));
}

export const itemTypeOf = (job: Job, collection: string): string =>
  `${job.imports.runtime('ItemOf', 'type')}<${collection}>`;

/** The type at the end of a path. */
export function pathType(job: Job, root: string, steps: readonly Step[], use: 'read' | 'write'): string {
  return steps.reduce((outer, step, at) => {
    const owner = at === 0 ? outer : `NonNullable<${outer}>`;
    if (step.kind !== 'property') return step.kind === 'untyped' ? 'unknown' : itemTypeOf(job, owner);
    if (step.method === undefined) return indexed(owner, step.name);
    const method = indexed(owner, step.method);
    return use === 'write' && at === steps.length - 1 ? `Parameters<${method}>[0]` : `ReturnType<${method}>`;
  }, root);
}

/** For a value that goes into no slot, and so has the type of what is written. */
function valueType(job: Job, value: ResolvedValue, depth: number): string {
  const typeOfAll = (values: readonly ResolvedValue[]): string =>
    union(values.map((part) => valueType(job, part, depth + 1)));
  switch (value.kind) {
    case 'text':
      return 'string';
    case 'null':
      return 'null';
    case 'reference':
      return referenceType(job, value.reference, depth + 1);
    case 'bean':
      return exposedTypeOf(job, value.bean, depth + 1);
    case 'items':
      return `${value.as === 'set' ? 'Set' : 'Array'}<${typeOfAll(value.items)}>`;
    case 'entries': {
      const item = typeOfAll(value.entries.map((entry) => entry.value));
      return value.as === 'map'
        ? `Map<${typeOfAll(value.entries.map(({ key }) => key))}, ${item}>`
        : `Record<string, ${item}>`;
    }
    case 'files':
      return 'Record<string, string>';
    case 'constant':
      return `typeof ${job.imports.of(value.owner, 'type')}${value.field === undefined ? '' : member(value.field)}`;
    case 'path':
      return pathType(job, referenceType(job, value.reference, depth + 1), value.steps, 'read');
    case 'expression':
      return namedType(job, value.actual) ?? 'unknown';
    case 'container':
    case 'opaque':
      return 'unknown';
  }
}
