/** The code that makes a bean, and the code that configures it. */
import { scopeOf } from '../resolve/analysis.js';
import { walkPath } from '../resolve/values/paths.js';
import type { Assignment, Construction, ResolvedArgument, ResolvedBean } from '../resolve/resolved.js';
import { placeOf, type Place } from '../base/text.js';
import { indexed, instanceTypeOf, namedType, pathType, configuredTypeOf, targetType } from './bean-types.js';
import { block, call, fields, key, member, object, quote, union } from './code/code.js';
import { annotatedWrite, bindingCode } from './components.js';
import type { Draft } from './draft.js';
import { referenceCode, type Slot } from './values/references.js';
import { guardOf, readCode, valueCode, writeCode } from './values/values.js';

export const anchorOf = ({ definition }: ResolvedBean): Place => placeOf(definition.file, definition.anchor);

const slotOf = (draft: Draft, { path, steps }: Assignment, ownerType: () => string): Slot => ({
  place: path,
  typeCode: () => pathType(draft.job, ownerType(), steps, 'write'),
});

function assignmentCode(draft: Draft, assignment: Assignment, write: (value: string) => string, slot: Slot): string {
  const { steps, value, path, isSpread } = assignment;
  if (steps.length === 0) return draft.job.refuse(value, `The property '${path}' cannot be written.`);
  const guard = guardOf(draft, value);
  return `${guard ? `if (${guard}) ` : ''}${write((isSpread ? '...' : '') + valueCode(draft, value, slot))};`;
}

/** Lets the bean's listeners veto the change and hear of it. */
function observedWrite(
  draft: Draft,
  bean: ResolvedBean,
  root: string,
  assignment: Assignment,
  slot: Slot,
): (value: string) => string {
  const { job, context } = draft;
  const { path, property, steps, value, isSpread } = assignment;
  const spread = isSpread ? '...' : '';
  const scope = scopeOf(job.analysis, context, value.file, bean.definition);
  const read = property && walkPath(scope, property.path, bean.type.raw?.nonNullable(), 'read').steps;
  const type =
    value.kind === 'null'
      ? 'null'
      : (namedType(job, value.type?.nonNullable()) ?? `NonNullable<${slot.typeCode()}>`) + (isSpread ? '[]' : '');
  return (newValue) => {
    const event = fields({
      source: root,
      propertyName: quote(path),
      oldValue: read && readCode(draft, root, read),
      newValue: newValue.slice(spread.length),
    });
    return call(
      `${job.imports.runtime('changeProperty')}<${type}>`,
      object(event),
      `(value) => ${writeCode(draft, root, steps, `${spread}value`)}`,
    );
  };
}

/** How the code of a definition speaks of its bean, which a factory may have failed to supply. */
export const rootOf = ({ job }: Draft, { type, definition }: ResolvedBean): string =>
  type.raw?.isNullable() ? call(job.imports.runtime('present'), 'bean', quote(definition.name)) : 'bean';

export function configureStatements(draft: Draft, bean: ResolvedBean): string[] {
  const { job } = draft;
  const root = rootOf(draft, bean);
  const listenerSlot: Slot = { place: 'a listener', typeCode: () => job.imports.runtime('PropertyListener', 'type') };
  const registrations = bean.listeners.map(({ path, reference }) => {
    const listener = referenceCode(draft, reference, anchorOf(bean), undefined, listenerSlot);
    return `${call(job.imports.runtime('addPropertyListener'), root, listener, ...(path === undefined ? [] : [quote(path)]))};`;
  });
  const assignments = bean.assignments.map((assignment) => {
    const slot = slotOf(draft, assignment, () =>
      root === 'bean' ? configuredTypeOf(job, bean) : `NonNullable<${configuredTypeOf(job, bean)}>`,
    );
    const isObserved = bean.listeners.some(({ path }) => path === undefined || path === assignment.path);
    const write = isObserved
      ? observedWrite(draft, bean, root, assignment, slot)
      : (value: string) => annotatedWrite(root, assignment, value) ?? writeCode(draft, root, assignment.steps, value);
    return assignmentCode(draft, assignment, write, slot);
  });
  const binding = bean.wiring?.binding;
  return [
    ...registrations,
    ...assignments,
    ...(binding && !binding.constructs ? [`${bindingCode(job, binding.prefix, root)};`] : []),
  ];
}

function callCode(
  draft: Draft,
  callee: string,
  given: readonly ResolvedArgument[],
  parametersType: () => string,
): string {
  const codes = given.map(({ parameter, value, isSpread }, index) => {
    if (!value) return 'undefined';
    const code = valueCode(draft, value, {
      place: parameter?.name ?? `argument ${index}`,
      typeCode: () => `${parametersType()}[${index}]`,
    });
    const guard = parameter?.isOptional ? guardOf(draft, value) : undefined;
    return guard ? `${guard} ? ${code} : undefined` : (isSpread ? '...' : '') + code;
  });
  return call(callee, ...codes);
}

function definitionBody(draft: Draft, construction: Construction & { kind: 'definition' }): string {
  const { job } = draft;
  const assignments = construction.assignments.map((assignment) => {
    const slot = slotOf(draft, assignment, () => instanceTypeOf(job, construction.class));
    return assignmentCode(draft, assignment, (value) => writeCode(draft, 'definition', assignment.steps, value), slot);
  });
  return block([
    `const definition = new ${job.imports.of(construction.class)}();`,
    ...assignments,
    'return definition.getObject();',
  ]);
}

/** With lookup methods, a subclass. They fetch their beans when they are called, so those are no dependencies. */
function classCode(draft: Draft, { lookups }: ResolvedBean, name: string): string {
  if (lookups.length === 0) return name;
  const methods = lookups.map(({ method, value }) => {
    const slot: Slot = { place: method, typeCode: () => namedType(draft.job, value.type) ?? 'unknown' };
    return `${key(method)}: () => (${valueCode({ ...draft, dependencies: [] }, value, slot)})`;
  });
  return `(${call(draft.job.imports.runtime('withLookups'), name, object(methods))})`;
}

/** The body of the arrow function that makes the bean. */
export function constructionCode(draft: Draft, bean: ResolvedBean): string {
  const { job } = draft;
  const { construction } = bean;
  switch (construction.kind) {
    case 'new': {
      const name = job.imports.of(construction.class);
      if (bean.wiring?.binding?.constructs) return bindingCode(job, bean.wiring.binding.prefix, name);
      return callCode(
        draft,
        `new ${classCode(draft, bean, name)}`,
        construction.arguments,
        () => `ConstructorParameters<typeof ${name}>`,
      );
    }
    case 'function': {
      const parameters = (): string => `Parameters<typeof ${job.imports.of(construction.class, 'type')}>`;
      return callCode(draft, job.imports.of(construction.class), construction.arguments, parameters);
    }
    case 'static': {
      const name = job.imports.of(construction.class);
      const parameters = (): string => `Parameters<typeof ${name}${member(construction.method)}>`;
      return callCode(draft, name + member(construction.method), construction.arguments, parameters);
    }
    case 'instance': {
      const { factory, method } = construction;
      const factoryType = (): string =>
        union(factory.targets.map((target) => targetType(job, target, factory.wantsFactory)));
      const callee = referenceCode(draft, factory, anchorOf(bean)) + member(method);
      return callCode(draft, callee, construction.arguments, () => `Parameters<${indexed(factoryType(), method)}>`);
    }
    case 'invocation': {
      const { target, method } = construction;
      const open = (): string => job.names.open();
      const owner = valueCode(draft, target, { place: 'targetObject', typeCode: open });
      const result = callCode(draft, owner + member(method), construction.arguments, () => `${open()}[]`);
      return call(`new ${job.imports.runtime('MethodInvokingFactoryBean')}`, result);
    }
    case 'definition':
      return definitionBody(draft, construction);
    case 'value': {
      const code = valueCode(draft, construction.value, { place: 'its value', typeCode: () => 'unknown' });
      return code.startsWith('{') ? `(${code})` : code;
    }
    case 'unknown': {
      const what = bean.className ? `The class '${bean.className.text}'` : 'Its class or factory';
      return job.refuse(
        anchorOf(bean),
        `${what} has no types that are known now, so no code can be written to create this bean.`,
      );
    }
  }
}
