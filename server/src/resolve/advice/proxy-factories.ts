/** What a `ProxyFactoryBean` says of its target, beyond what the types of its properties do. */
import { splitNames, trimText, type Text } from '../../base/text.js';
import { partsOf, simpleNameOf, type BeanDefinition, type Value } from '../../model/definitions.js';
import type { Type } from '../../types/model.js';
import { addFault, addInjection, scopeOf, type Analysis, type Scope } from '../analysis.js';
import { resolveClass } from '../beans/classes.js';
import { mergedOf, type Merged } from '../inheritance.js';
import { resolveReference } from '../references.js';
import type { Target } from '../../contexts/bean-lookup.js';
import type { BeanType, ResolvedReference } from '../resolved.js';

export const isProxyFactory = (className: Text | undefined): boolean =>
  simpleNameOf(className?.text ?? '') === 'ProxyFactoryBean';

/** The bean that `targetName` names. */
export function namedTargetOf(analysis: Analysis, target: Target): ResolvedReference | undefined {
  const property = mergedOf(analysis, target).properties.find(({ path }) => path.text === 'targetName');
  const value = property?.value;
  const name = value?.kind === 'text' ? trimText(value.text) : value?.kind === 'idref' ? value.name : undefined;
  return (
    property &&
    name &&
    resolveReference(scopeOf(analysis, target.context, property.file, target.bean), name, 'reference')
  );
}

const namesIn = (value: Value): Text[] =>
  value.kind === 'text' ? splitNames(value.text) : partsOf(value).flatMap(namesIn);

/** Spring's own takes classes for its interfaces, which are checked as any others, and has further ways to a target. */
export function resolveProxyFactory(
  outer: Scope,
  bean: BeanDefinition,
  merged: Merged,
  { raw, exposed }: BeanType,
): void {
  if (!isProxyFactory(merged.className) || !outer.analysis.conventions.isCompiled || !raw?.member('interceptorNames'))
    return;
  const named = (name: string): Merged['properties'][number] | undefined =>
    merged.properties.find(({ path }) => path.text === name);
  const target = raw.property('target');
  if (
    target &&
    !named('target') &&
    !named('targetName') &&
    !merged.isAbstract &&
    !merged.isIncomplete &&
    bean.autowire === 'no'
  )
    addFault(outer, bean.anchor, { kind: 'missing-properties', properties: [target] });
  const interfaces = named('proxyInterfaces');
  if (!interfaces) return;
  const scope = { ...outer, file: interfaces.file, slot: "property 'proxyInterfaces'" };
  for (const name of namesIn(interfaces.value)) {
    const type: Type | undefined = resolveClass(scope, name, 'named')?.instanceType();
    if (type && exposed && (named('target') ?? named('targetName')))
      addInjection(scope, name, { kind: 'object', type, actual: exposed, what: 'The target' });
  }
}
