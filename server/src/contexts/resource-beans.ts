/**
 * The beans that load other files: placeholder configurers, message sources and view resolvers. They are known by
 * the name of their class, so that this works in Java projects too and needs no compiler.
 */
import { truthOf } from '../model/configurer-options.js';
import { simpleNameOf, type BeanDefinition, type BeanFile } from '../model/definitions.js';
import { allBeansOf } from '../model/inner-beans.js';
import type { Context } from './context.js';
import { mergeAsWritten } from './inheritance.js';
import { isReadable, locatedIn, propertiesNamed, sourceOfBean } from './placeholders/value-sources.js';
import type { Located, ValueSource } from './placeholders/value-sources.js';

export type ResourceBean = { readonly bean: BeanDefinition } & (
  | { readonly kind: 'placeholders' | 'overrides' | 'values'; readonly source: ValueSource }
  | { readonly kind: 'messages'; readonly basenames: readonly Located[]; readonly isOpen: boolean }
  | {
      readonly kind: 'bundle-views';
      readonly basenames: readonly Located[];
      readonly defaultParent: Located | undefined;
    }
  | { readonly kind: 'template-views'; readonly prefix: string; readonly suffix: string }
  | { readonly kind: 'other-views' }
);

const LOADER_CLASS =
  /(?:PlaceholderConfigurer|PropertyOverrideConfigurer|PropertiesFactoryBean|MessageSource|ViewResolver)$/;
const LOADER_NAMES = new Set(['messageSource', 'viewResolver']);
const LOADER_PROPERTY = /^(?:basenames?|locations?|properties|prefix|suffix)$/;
const candidatesByFile = new WeakMap<BeanFile, readonly BeanDefinition[]>();

function candidatesOf(file: BeanFile): readonly BeanDefinition[] {
  const mayLoadFiles = ({ className, name, properties }: BeanDefinition): boolean =>
    LOADER_NAMES.has(name) ||
    (className ? LOADER_CLASS.test(className.text) : properties.some(({ path }) => LOADER_PROPERTY.test(path.text)));
  const candidates =
    candidatesByFile.get(file) ?? allBeansOf(file).filter((bean) => !bean.abstract && mayLoadFiles(bean));
  candidatesByFile.set(file, candidates);
  return candidates;
}

function resourceBeanOf(context: Context, bean: BeanDefinition): ResourceBean | undefined {
  const merged = mergeAsWritten({ bean, context });
  const className = simpleNameOf(merged.className?.text ?? '');
  const located = (...names: string[]): Located[] => locatedIn(propertiesNamed(merged, ...names));
  const textOf = (name: string): string => {
    const value = propertiesNamed(merged, name).at(-1)?.value;
    return value?.kind === 'text' ? value.text.text : '';
  };

  if (className.endsWith('PlaceholderConfigurer')) return { kind: 'placeholders', bean, source: sourceOfBean(merged) };
  if (className === 'PropertyOverrideConfigurer') return { kind: 'overrides', bean, source: sourceOfBean(merged) };
  if (className === 'PropertiesFactoryBean') return { kind: 'values', bean, source: sourceOfBean(merged) };
  const basenames = located('basename', 'basenames');
  if (className.endsWith('MessageSource') || bean.name === 'messageSource') {
    const isOpen =
      basenames.length === 0 ||
      propertiesNamed(merged, 'basename', 'basenames').some(({ value }) => !isReadable(value)) ||
      truthOf(textOf('useCodeAsDefaultMessage')) === true;
    return { kind: 'messages', bean, basenames, isOpen };
  }
  if (!className.endsWith('ViewResolver') && bean.name !== 'viewResolver') return undefined;
  if (className === 'ResourceBundleViewResolver' || basenames.length > 0) {
    const byDefault: Located = { file: bean.file, text: { ...bean.anchor, text: 'views' } };
    return {
      kind: 'bundle-views',
      bean,
      basenames: basenames.length > 0 ? basenames : [byDefault],
      defaultParent: located('defaultParentView')[0],
    };
  }
  const hasAffixes =
    className === 'InternalResourceViewResolver' || propertiesNamed(merged, 'prefix', 'suffix').length > 0;
  return hasAffixes
    ? { kind: 'template-views', bean, prefix: textOf('prefix'), suffix: textOf('suffix') }
    : { kind: 'other-views', bean };
}

const hasCandidates = (file: BeanFile): boolean => candidatesOf(file).length > 0;

export const resourceBeansOf = (context: Context): ResourceBean[] =>
  context
    .filesWhere(hasCandidates)
    .flatMap(candidatesOf)
    .flatMap((bean) => resourceBeanOf(context, bean) ?? []);
