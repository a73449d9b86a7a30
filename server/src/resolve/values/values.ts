/** A value against the type of the slot that it goes into. */
import type { BeanDefinition, Value } from '../../model/definitions.js';
import { narrowed } from '../../model/variants.js';
import { MAX_NESTING } from '../../base/limits.js';
import { placeOf, type Span, type Text } from '../../base/text.js';
import type { Shape, Type } from '../../types/model.js';
import { collectionOf } from '../../contexts/inheritance.js';
import { addFault, addInjection, type Scope } from '../analysis.js';
import { resolveBeanPath, resolveConstant, typeOfBean, typeOfReference } from '../beans/bean-types.js';
import { knownType, resolveClass, resolveTypeName } from '../beans/classes.js';
import { resolveTemplate } from '../expressions/templates.js';
import { noFindings } from '../findings.js';
import { mergedOf } from '../inheritance.js';
import { expandValue, holdsExpression } from '../placeholders.js';
import { resolveReference } from '../references.js';
import type { ResolvedReference, ResolvedValue } from '../resolved.js';
import { resolveTextParts } from './texts.js';
import { collectionsIn } from '../../types/shapes.js';
import { resolveEntries, resolveFiles, resolveItems } from './collections.js';
import type { Body, Job, ResolveInner } from './job.js';
import { COLLECTIONS, type Layer } from './layers.js';
import { countFaults } from './trials.js';

const FAULTY = { kind: 'opaque', what: 'a value with a fault' } as const;
/** The text is converted to the type that is written beside it, whatever its slot takes. */
function withWrittenType(job: Job, typeName: Text | undefined): Job {
  if (!typeName || !job.scope.analysis.conventions.readsValueTypes) return job;
  return { ...job, type: resolveTypeName(job.scope, typeName) };
}

/** `undefined` for plain text. An expression that only names a bean, or is a literal, is that value itself. */
function resolveExpression({ scope, type, resolve }: Job, text: Text): Body | undefined {
  const term = resolveTemplate(scope, text, type, {
    resolveValue: (own, value, slot) => resolve(own, { file: own.file, value }, slot),
    countFaults,
  });
  if (!term || term.kind === 'value') return term && { ...term.value };
  return { kind: 'expression', term, actual: term.mayBeNull ? undefined : term.type };
}

function resolveText(job: Job, text: Text): Body {
  const { scope, type } = job;
  const values = expandValue(scope, text);
  const expression = resolveExpression(job, text);
  if (expression) return expression;
  if (type) {
    for (const value of values) {
      const isExact = value === text.text && !scope.blamed;
      if (value !== null) addInjection(scope, text, { kind: 'text', type, text, value, isExact });
      else if (!type.acceptsNull())
        addFault(scope, text, { kind: 'mismatch', what: "The configurer's null value", type });
    }
    resolveTextParts(scope, text, type);
  }
  return { kind: 'text', text, expanded: values[0] ?? undefined, isVariable: scope.context.mayRewrite(text.text) };
}

/** A `<util:list>` has no type until it is used, so it is converted anew for each use. */
function inline({ scope, type, inner }: Job, span: Span, { targets }: ResolvedReference): ResolvedValue | undefined {
  const [target, second] = targets;
  if (!type || !target || second) return undefined;
  const { file, value } = target.bean;
  const { variant } = scope.bean ?? {};
  const bean = variant ? narrowed(target.bean, variant.under) : target.bean;
  const layer = collectionOf(mergedOf(scope.analysis, { bean, context: target.context })) ?? (value && { file, value });
  const inlining = scope.inlining ?? [];
  if (!layer || !COLLECTIONS.has(layer.value.kind)) return undefined;
  if (inlining.includes(target.bean) || inlining.length > MAX_NESTING) return undefined;
  const blamed = scope.blamed ?? placeOf(scope.file, span);
  return resolveValue(
    { ...scope, context: target.context, blamed, inlining: [...inlining, target.bean] },
    layer,
    type,
    inner,
  );
}

export function injectReference(scope: Scope, span: Span, reference: ResolvedReference, type: Type | undefined): void {
  const isPlainBean = (): boolean =>
    reference.targets.length > 0 &&
    reference.targets.every((target) => {
      const { raw, isFactoryBean } = typeOfBean(scope.analysis, target);
      return raw && !isFactoryBean && raw.missing() === 'proven';
    });
  if (reference.wantsFactory && isPlainBean()) addFault(scope, span, { kind: 'not-a-factory', name: reference.name });
  else if (type) addInjection(scope, span, { kind: 'reference', type, reference });
}

function resolveInnerBean({ scope, type, inner }: Job, bean: BeanDefinition): Body {
  const actual = type && typeOfBean(scope.analysis, { bean, context: scope.context }).exposed;
  if (type && actual)
    addInjection(scope, bean.className ?? bean.anchor, { kind: 'object', type, actual, what: 'This inner bean' });
  if (scope.isTrial) return { ...FAULTY, actual: typeOfBean(scope.analysis, { bean, context: scope.context }).exposed };
  // The named value that holds it reports its faults.
  return {
    kind: 'bean',
    bean: inner(scope.blamed ? { ...scope, findings: noFindings(), blamed: undefined } : scope, bean),
  };
}

/** That of an inner bean, or of the bean that a reference names. */
export function typeOfBeanIn(scope: Scope, value: Value): Type | undefined {
  const { analysis, context } = scope;
  if (value.kind === 'bean') return typeOfBean(analysis, { bean: value.bean, context }).exposed;
  if (value.kind !== 'reference') return undefined;
  return typeOfReference(
    analysis,
    resolveReference({ ...scope, findings: noFindings() }, value.name, 'reference', value),
  );
}

/** The collection in a slot's type that takes a single bean as its only item, as in Spring. */
function collectionOfOne({ scope, type }: Job, value: Value): (Shape & { kind: 'array' | 'set' }) | undefined {
  if (!type || (value.kind !== 'reference' && value.kind !== 'bean')) return undefined;
  const collections = collectionsIn(type);
  if (collections.length === 0) return undefined;
  const actual = typeOfBeanIn(scope, value);
  const isItem = actual && !actual.opened().isAssignableTo(type) && !('item' in actual.shape());
  return isItem ? collections.find(({ item }) => actual.isAssignableTo(item)) : undefined;
}

function resolveBody(job: Job, layer: Layer): Body {
  const { scope, type } = job;
  const { value } = layer;
  if ('className' in value && value.className && scope.analysis.conventions.readsValueTypes)
    resolveClass(scope, value.className, 'new');
  const around = collectionOfOne(job, value);
  if (around)
    return {
      kind: 'items',
      as: around.kind,
      items: [resolveValue(scope, layer, around.item, job.inner)],
      dropsRepeats: false,
    };
  switch (value.kind) {
    case 'text':
      return resolveText(withWrittenType(job, value.typeName), value.text);
    case 'reference': {
      if (holdsExpression(scope, value.name.text)) {
        const what = "an expression as a bean's name; let the expression give the bean, as a value";
        resolveText({ ...job, type: undefined }, value.name);
        addFault(scope, value.name, { kind: 'not-compilable', what });
        return { kind: 'opaque', what };
      }
      const reference = resolveReference(scope, value.name, 'reference', { reach: value.reach, expected: type });
      injectReference(scope, value, reference, type);
      return { kind: 'reference', reference, inlined: inline(job, value, reference) };
    }
    case 'idref': {
      const { name } = resolveReference(scope, value.name, 'name');
      if (type) addInjection(scope, value, { kind: 'text', type, text: value.name, value: name, isExact: false });
      return { kind: 'text', text: value.name, expanded: name };
    }
    case 'null':
      if (type && !type.acceptsNull()) addFault(scope, value, { kind: 'mismatch', what: 'null', type });
      return { kind: 'null' };
    case 'list':
    case 'set':
    case 'array':
      return resolveItems(job, layer);
    case 'map':
    case 'props':
      return resolveEntries(job, layer);
    case 'files':
      return resolveFiles(job, layer, value);
    case 'bean':
      return resolveInnerBean(job, value.bean);
    case 'constant': {
      const found = resolveConstant(scope, value);
      if (found && type)
        addInjection(scope, value.field, {
          kind: 'object',
          type,
          actual: found.type,
          what: `'${value.field.text}'`,
        });
      return found
        ? { kind: 'constant', owner: found.owner, field: found.member?.name, actual: found.type }
        : { kind: 'opaque', what: 'a constant of unknown type' };
    }
    case 'path': {
      const { reference, steps, type: actual } = resolveBeanPath(scope, value);
      if (actual && type)
        addInjection(scope, value.path, { kind: 'object', type, actual, what: `'${value.path.text}'` });
      return steps ? { kind: 'path', reference, steps, actual } : FAULTY;
    }
    case 'opaque':
      return { kind: 'opaque', what: value.what };
  }
}

export function resolveValue(
  outer: Scope,
  layer: Layer,
  slotType: Type | undefined,
  inner: ResolveInner,
): ResolvedValue {
  const scope = outer.file === layer.file ? outer : { ...outer, file: layer.file };
  const type = knownType(slotType);
  const { start, end } = layer.value;
  const resolve: Job['resolve'] = (own, part, slot) => resolveValue(own, part, slot, inner);
  return Object.assign(resolveBody({ scope, type, inner, resolve }, layer), { file: layer.file, start, end, type });
}
