/** Types as code. They are named where they can be, and otherwise derived from the class or factory that has them. */
import { simpleNameOf } from '../model/definitions.js';
import { resolveBean } from '../resolve/beans/bean.js';
import { signaturesOf } from '../resolve/beans/classes.js';
import type { Construction, ResolvedBean, ResolvedReference, ResolvedValue, Step } from '../resolve/resolved.js';
import { typeOfReference } from '../resolve/beans/bean-types.js';
import { cached } from '../base/collections.js';
import type { Exported } from '../languages/typescript/exported.js';
import type { Type } from '../types/model.js';
import type { Target } from '../contexts/bean-lookup.js';
import { member, quote, union } from './code/code.js';
import { exportOfType } from './code/exports.js';
import type { Job } from './job.js';

/** Types that derive from each other may form a long chain, or with a silenced error a cycle. */
const MAX_DEPTH = 20;
const PRIMITIVES = new Set(['string', 'number', 'bigint', 'boolean']);

export const indexed = (type: string, name: string): string =>
  `${/^[\w.$]+$|>$/.test(type) && !type.includes(' | ') ? type : `(${type})`}[${quote(name)}]`;

export function instanceTypeOf(job: Job, found: Exported): string {
  const name = job.imports.of(found, 'type');
  // A bean file cannot give type arguments. This is the type that the checks have used.
  if (found.isGeneric()) return `typeof ${name}.prototype`;
  const namesItsInstances = found.isClass || found.instanceType()?.declaration()?.key === found.key;
  return namesItsInstances ? name : `InstanceType<typeof ${name}>`;
}

export function namedType(job: Job, type: Type | undefined): string | undefined {
  if (!type || PRIMITIVES.has(type.text())) return type?.text();
  const found =
    type.text().includes('<') || type.text().startsWith('typeof ') ? undefined : exportOfType(job.types, type);
  return found && job.imports.of(found, 'type');
}

type FactoryCall = Construction & { readonly kind: 'static' | 'instance' };

/** Only a call makes TypeScript infer type arguments, so this writes one that is never run. */
function sampledType(job: Job, construction: FactoryCall, depth: number): string {
  const decidesType = (value: ResolvedValue): boolean =>
    !value.type ||
    value.kind === 'bean' ||
    (value.kind === 'reference' && !value.inlined) ||
    (value.kind === 'items' && value.items.every(decidesType));
  const types = construction.arguments.map(({ value }) =>
    value && decidesType(value) ? valueType(job, value, depth) : 'never',
  );
  const [owner, ...ownerParameter] =
    construction.kind === 'static'
      ? [job.imports.of(construction.class)]
      : ['bean', `bean: ${referenceType(job, construction.factory, depth)}`];
  const parameters = [...ownerParameter, `...value: [${types.join(', ')}]`];
  const sample = `(${parameters.join(', ')}) => ${owner}${member(construction.method)}(...value)`;
  return `Awaited<ReturnType<typeof ${cached(job.samples, sample, () => job.imports.claim('sampleCall'))}>>`;
}

function typeOfCall(job: Job, construction: FactoryCall, made: Type | undefined, depth: number): string {
  const { method } = construction;
  const owner =
    construction.kind === 'static'
      ? construction.class.staticType()
      : typeOfReference(job.analysis, construction.factory);
  const found = owner?.member(method);
  if (found?.type().text().startsWith('<')) {
    const generic = made && exportOfType(job.types, made);
    return generic?.isClass && generic.isGeneric()
      ? instanceTypeOf(job, generic)
      : sampledType(job, construction, depth);
  }
  const callee =
    construction.kind === 'static'
      ? `typeof ${job.imports.of(construction.class, 'type')}${member(method)}`
      : indexed(referenceType(job, construction.factory, depth), method);
  const signatures = found ? signaturesOf(found) : [];
  const chosen = signatures.findLastIndex((signature) => signature.returnType().awaited().text() === made?.text());
  if (chosen < 0 || chosen === signatures.length - 1) return `Awaited<ReturnType<${callee}>>`;
  // ReturnType sees only the last overload.
  const overloads = signatures.map((_, at) => `(...parameters: never): ${at === chosen ? 'infer Made' : 'unknown'}`);
  return `(${callee} extends { ${overloads.join('; ')} } ? Awaited<Made> : never)`;
}

function derivedType(job: Job, construction: Construction, made: Type | undefined, depth: number): string {
  switch (construction.kind) {
    case 'new':
      return instanceTypeOf(job, construction.class);
    case 'definition':
      return `${job.imports.runtime('Product', 'type')}<${instanceTypeOf(job, construction.class)}>`;
    case 'static':
    case 'instance':
      return typeOfCall(job, construction, made, depth);
    case 'value':
      return valueType(job, construction.value, depth);
    case 'unknown':
      return 'unknown';
  }
}

/** The object that is made and configured. */
export function rawTypeOf(job: Job, { construction, type }: ResolvedBean, depth = 0): string {
  if (depth > MAX_DEPTH) return 'unknown';
  return (
    (construction.kind === 'new' ? undefined : namedType(job, type.raw)) ??
    derivedType(job, construction, type.raw, depth + 1)
  );
}

/** What a reference to it gets. */
export function exposedTypeOf(job: Job, bean: ResolvedBean, depth = 0): string {
  if (!bean.type.isFactoryBean || depth > MAX_DEPTH) return rawTypeOf(job, bean, depth);
  const isProxy = simpleNameOf(bean.className?.text ?? '') === 'ProxyFactoryBean';
  const target = isProxy ? bean.assignments.find(({ path }) => path === 'target') : undefined;
  if (target) return valueType(job, target.value, depth + 1);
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
      return `typeof ${job.imports.of(value.owner, 'type')}${member(value.field)}`;
    case 'path':
      return pathType(job, referenceType(job, value.reference, depth + 1), value.steps, 'read');
    case 'opaque':
      return 'unknown';
  }
}
