/** Annotated classes as bean definitions, whose places lie in their sources. */
import { NONE } from '../base/collections.js';
import { spanOf, type Text } from '../base/text.js';
import type { AnnotatedClass, BeanMethod, BeanTraits } from './components.js';
import { defineBean, type BeanDefinition, type BeanFile } from './definitions.js';

/** What one class adds to a context. */
export type Contribution = Pick<BeanFile, 'beans' | 'imports' | 'placeholderSources'>;

/** It stands where the name of the class or method does, for want of a text of its own. */
const implied = ({ declared }: BeanTraits, text: string): Text => ({ ...spanOf(declared), text });

function define(
  traits: BeanTraits,
  defaultName: string,
  parts: Pick<BeanDefinition, 'file' | 'origin'> & Partial<BeanDefinition>,
): BeanDefinition {
  const [first = implied(traits, defaultName), ...others] = traits.names;
  return defineBean({
    ...spanOf(traits),
    name: first.text,
    names: [first, ...others],
    anchor: spanOf(traits.declared),
    scope: traits.scope?.text || undefined,
    writtenScope: traits.scope,
    primary: traits.isPrimary,
    autowire: 'constructor',
    qualifiers: traits.qualifiers,
    dependsOn: traits.dependsOn,
    ...parts,
  });
}

/** `holder` is the bean of its class. */
function defineMethod(method: BeanMethod, found: AnnotatedClass, holder: BeanDefinition): BeanDefinition {
  const { file, declared, names, staticOwner, isConditional } = method;
  return define(method, declared.text, {
    file,
    origin: { method, isNameImplied: names.length === 0, isConditional: isConditional || found.isConditional },
    className: staticOwner === undefined ? undefined : implied(method, staticOwner),
    factoryBean: staticOwner === undefined ? implied(method, holder.name) : undefined,
    factoryMethod: declared,
    initMethod: method.initMethod,
    destroyMethod: method.destroyMethod,
    defaultDestroyMethod: '(inferred)',
    lazy: method.isLazy ?? found.isLazy ?? false,
    profiles: [...holder.profiles, ...(holder.origin ? NONE : found.profiles), ...method.profiles],
  });
}

/** Without `defined`, the class is a bean by its annotations. With it, a bean file has defined that bean. */
export function contributionOf(found: AnnotatedClass, isLazy: boolean, defined?: BeanDefinition): Contribution {
  const { file, names, isConditional, resources, valueFiles, profiles } = found;
  const holder =
    defined ??
    define(found, found.defaultName, {
      file,
      origin: { method: undefined, isNameImplied: names.length === 0, isConditional },
      className: implied(found, found.className),
      lazy: found.isLazy ?? isLazy,
      profiles,
    });
  const source = { ...spanOf(found.declared), file, locations: valueFiles, entries: NONE, profiles };
  return {
    beans: [...(defined ? NONE : [holder]), ...found.methods.map((method) => defineMethod(method, found, holder))],
    imports: resources.map((resource) => ({ start: resource.start, resource, isEntity: false, profiles })),
    placeholderSources: valueFiles.length > 0 ? [{ ...source, attributes: new Map() }] : NONE,
  };
}
