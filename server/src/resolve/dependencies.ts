/** The links between beans, as the cycle check and the graphs see them. */
import { originalOf, partsOf, type BeanDefinition, type Value } from '../model/definitions.js';
import { compact, uniqueBy } from '../base/collections.js';
import { MAX_NESTING } from '../base/limits.js';
import { placeOf, sliceText, type Place, type Text } from '../base/text.js';
import type { Target } from '../contexts/bean-lookup.js';
import { beanMemos, scopeOf, type Analysis } from './analysis.js';
import { resolveBean } from './beans/bean.js';
import { mergedOf } from './inheritance.js';
import { resolveReference, type ReferenceOptions } from './references.js';
import type { ResolvedReference, ResolvedValue } from './resolved.js';
import { beanNamesIn } from '../syntax/expressions/names.js';
import { templateOf } from './expressions/templates.js';

export interface Link extends Place {
  /** `creation`: the bean cannot exist before the other. `property`: it can, and gets the other afterwards. */
  readonly kind: 'parent' | 'creation' | 'property';
  /** The property, parameter or attribute. */
  readonly label: string;
  readonly reference: ResolvedReference;
  /** For one that is written in an argument: the argument's value, or the item of it, that leads there. */
  readonly passedIn?: Place | undefined;
}

/** `isAll`: also the written ones, which no part of the definition holds. */
function referencesIn(value: ResolvedValue | undefined, isAll: boolean): (ResolvedValue & { kind: 'reference' })[] {
  if (value?.kind === 'items') return value.items.flatMap((item) => referencesIn(item, isAll));
  if (value?.kind === 'entries') return value.entries.flatMap((entry) => referencesIn(entry.value, isAll));
  return value?.kind === 'reference' && (isAll || !value.reference.written) ? [value] : [];
}

function autowiredLinksOf(analysis: Analysis, target: Target): Link[] {
  const { construction, assignments } = resolveBean(analysis, target).bean;
  const linksOf = (kind: Link['kind'], label: string, value: ResolvedValue | undefined, isAll: boolean): Link[] =>
    referencesIn(value, isAll).map(({ file, start, end, reference }) => ({ file, start, end, kind, label, reference }));
  return [
    ...('arguments' in construction ? construction.arguments : []).flatMap(({ parameter, value, place }) =>
      linksOf('creation', parameter?.name ?? '', value, !place),
    ),
    ...assignments.flatMap(({ path, value, property }) => linksOf('property', path, value, !property)),
  ];
}

/** A bean is one node, in however many variants it is made. */
function toOriginals(reference: ResolvedReference): ResolvedReference {
  if (!reference.targets.some(({ bean }) => bean.variant)) return reference;
  const targets = reference.targets.map(({ bean, context }) => ({ bean: originalOf(bean), context }));
  return { ...reference, targets: uniqueBy(targets, ({ bean }) => bean) };
}

function findLinks(analysis: Analysis, target: Target): readonly Link[] {
  const { context } = target;
  const links: Link[] = [];
  const enclosing: BeanDefinition[] = [];
  let passedIn: Place | undefined;

  function add(
    bean: BeanDefinition,
    file: string,
    name: Text,
    kind: Link['kind'],
    label: string,
    options?: ReferenceOptions,
  ): void {
    const reference = resolveReference(
      scopeOf(analysis, context, file, bean),
      name,
      kind === 'parent' ? 'parent' : 'reference',
      options,
    );
    if (name.text !== '')
      links.push({ file, start: name.start, end: name.end, kind, label, reference: toOriginals(reference), passedIn });
  }

  function addValue(bean: BeanDefinition, file: string, value: Value, kind: Link['kind'], label: string): void {
    if (value.kind === 'reference') add(bean, file, value.name, kind, label, value);
    else if (value.kind === 'path')
      add(bean, file, sliceText(value.path, 0, value.path.text.search(/\.|$/)), kind, label);
    else if (value.kind === 'bean') addBean(value.bean, kind, label);
    else if (value.kind === 'text') addExpressions(bean, file, value.text, kind, label);
    else for (const part of partsOf(value)) addValue(bean, file, part, kind, label);
  }

  function addArgument(bean: BeanDefinition, file: string, value: Value, kind: Link['kind'], label: string): void {
    if ('items' in value || 'entries' in value) {
      for (const part of partsOf(value)) addArgument(bean, file, part, kind, label);
      return;
    }
    passedIn = placeOf(file, value);
    addValue(bean, file, value, kind, label);
    passedIn = undefined;
  }

  /** A name that no bean has may be a scope's, and a branch may never be taken. Compiled code asks for both branches. */
  function addExpressions(bean: BeanDefinition, file: string, text: Text, kind: Link['kind'], label: string): void {
    if (!text.text.includes('#{')) return;
    const scope = scopeOf(analysis, context, file, bean);
    for (const { name, isConditional } of beanNamesIn(templateOf(scope, text) ?? [])) {
      if (resolveReference(scope, name, 'mention').targets.length === 0) continue;
      add(bean, file, name, isConditional && !analysis.conventions.isCompiled ? 'property' : kind, label);
    }
  }

  /** An inner bean is needed no sooner than the slot that holds it. */
  function addBean(bean: BeanDefinition, creation: Link['kind'], outerLabel?: string): void {
    if (enclosing.includes(bean) || enclosing.length > MAX_NESTING) return;
    enclosing.push(bean);
    const merged = mergedOf(analysis, { bean, context });
    if (bean.parent) add(bean, bean.file, bean.parent, 'parent', outerLabel ?? 'parent');
    if (bean.value && !merged.valueProperty) addValue(bean, bean.file, bean.value, creation, outerLabel ?? '');
    if (merged.factoryBean)
      add(bean, merged.factoryBean.file, merged.factoryBean, creation, outerLabel ?? 'factory-bean');
    const invoked = merged.invocation?.target;
    if (invoked) addValue(bean, invoked.file, invoked.value, creation, outerLabel ?? invoked.path.text);
    for (const name of bean.dependsOn) add(bean, bean.file, name, creation, outerLabel ?? 'depends-on');
    for (const [position, top] of merged.arguments.entries()) {
      const label = outerLabel ?? top.name?.text ?? `argument ${top.index ?? position}`;
      for (let layer: typeof top | undefined = top; layer; layer = layer.mergesWith)
        (bean === target.bean ? addArgument : addValue)(bean, layer.file, layer.value, creation, label);
    }
    for (const top of merged.properties) {
      const label = outerLabel ?? (merged.valueProperty ? '' : top.path.text);
      for (let layer: typeof top | undefined = top; layer; layer = layer.mergesWith)
        addValue(bean, layer.file, layer.value, merged.valueProperty ? creation : 'property', label);
    }
    for (const listener of merged.listeners)
      add(bean, listener.file, listener.bean, 'property', outerLabel ?? 'listener');
    enclosing.pop();
  }

  addBean(target.bean, 'creation');
  return (target.bean.autowire === 'no' && !context.appliesAnnotations) || !analysis.hasTypes
    ? compact(links)
    : [...links, ...autowiredLinksOf(analysis, target)];
}

const knownLinks = beanMemos<readonly Link[]>();

/** What a bean refers to, with its inner beans and all that it inherits. Only autowiring needs types. */
export const linksOf = (analysis: Analysis, target: Target): readonly Link[] =>
  knownLinks(analysis, target).get(() => findLinks(analysis, target));
