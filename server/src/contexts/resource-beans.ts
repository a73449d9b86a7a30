/**
 * The beans that load other files: placeholder configurers, message sources and view resolvers. They are known by
 * the name of their class, so that this works in Java projects too and needs no compiler.
 */
import { splitEntries, splitList } from '../../../runtime/src/editors/composites.js';
import { orderOf, partsOf, simpleNameOf, textValue } from '../model/definitions.js';
import type { BeanDefinition, BeanFile, MapEntry, Property, PropertySource, Value } from '../model/definitions.js';
import { allBeansOf } from '../model/inner-beans.js';
import { reachable } from '../base/collections.js';
import { sliceText, textAt, trimText, type Text } from '../base/text.js';
import { lookUpBean } from './bean-lookup.js';
import type { Context } from './context.js';

export interface Located {
  readonly file: string;
  readonly text: Text;
}

export type ResourceBean = { readonly bean: BeanDefinition } & (
  | { readonly kind: 'placeholders'; readonly source: PropertySource }
  | { readonly kind: 'messages'; readonly basenames: readonly Located[]; readonly isOpen: boolean }
  | {
      readonly kind: 'bundle-views';
      readonly basenames: readonly Located[];
      readonly defaultParent: Located | undefined;
    }
  | { readonly kind: 'template-views'; readonly prefix: string; readonly suffix: string }
  | { readonly kind: 'other-views' }
);

const LOADER_CLASS = /(?:PlaceholderConfigurer|MessageSource|ViewResolver)$/;
const LOADER_NAMES = new Set(['messageSource', 'viewResolver']);
const LOADER_PROPERTY = /^(?:basenames?|locations?|prefix|suffix)$/;
const MAX_ANCESTORS = 20;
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

/** The items of a list, or of comma-separated text. */
function textsOf(value: Value): Text[] {
  if (value.kind !== 'text')
    return partsOf(value).flatMap((item) => (item.kind === 'text' ? [trimText(item.text)] : []));
  return value.text.text.trim() === ''
    ? [value.text]
    : splitList(value.text.text).map(({ start, end }) => sliceText(value.text, start, end));
}

function entriesOf(value: Value | undefined): readonly MapEntry[] {
  if (value?.kind !== 'text') return value && 'entries' in value ? value.entries : [];
  return splitEntries(value.text.text).map((entry) => ({
    key: textValue({ ...sliceText(value.text, entry.key.start, entry.key.end), text: entry.key.text }),
    value: textValue(textAt(entry.value.text, sliceText(value.text, entry.value.start).start)),
  }));
}

const isReadable = (value: Value): boolean =>
  value.kind === 'text' || (('items' in value || 'entries' in value) && partsOf(value).every(isReadable));

function resourceBeanOf(context: Context, bean: BeanDefinition): ResourceBean | undefined {
  let count = 0;
  const parentOf = (child: BeanDefinition): BeanDefinition[] =>
    child.parent && count++ < MAX_ANCESTORS
      ? lookUpBean(context, child.parent.text, child)
          .targets.slice(-1)
          .map((target) => target.bean)
      : [];
  const lineage = [...reachable([bean], parentOf)];
  const className = simpleNameOf(lineage.find((ancestor) => ancestor.className)?.className?.text ?? '');
  const property = (name: string): Property | undefined =>
    lineage.flatMap(({ properties }) => properties).find(({ path }) => path.text === name);
  const present = (...names: string[]): Property[] => names.flatMap((name) => property(name) ?? []);
  const located = (...names: string[]): Located[] =>
    present(...names).flatMap(({ file, value }) => textsOf(value).map((text) => ({ file, text })));
  const textOf = (name: string): string => {
    const value = property(name)?.value;
    return value?.kind === 'text' ? value.text.text : '';
  };
  const isTrue = (name: string): boolean => /^(?:true|on|yes|1)$/i.test(textOf(name).trim());
  const hasUnreadable = (...names: string[]): boolean => present(...names).some(({ value }) => !isReadable(value));

  if (className.endsWith('PlaceholderConfigurer')) {
    const isSpringsOwn = /^Property(?:Sources)?PlaceholderConfigurer$/.test(className);
    const source: PropertySource = {
      file: present('location', 'locations')[0]?.file ?? bean.file,
      locations: located('location', 'locations').map(({ text }) => text),
      entries: entriesOf(property('properties')?.value),
      mayBeMissing: isTrue('ignoreResourceNotFound'),
      overridesLocally: isTrue('localOverride'),
      order: orderOf(textOf('order')),
      isOpen:
        !isSpringsOwn ||
        isTrue('ignoreUnresolvablePlaceholders') ||
        hasUnreadable('location', 'locations', 'properties') ||
        present('propertiesArray', 'propertySources').length > 0,
    };
    return { kind: 'placeholders', bean, source };
  }
  const basenames = located('basename', 'basenames');
  if (className.endsWith('MessageSource') || bean.name === 'messageSource') {
    const isOpen =
      basenames.length === 0 || hasUnreadable('basename', 'basenames') || isTrue('useCodeAsDefaultMessage');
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
  const hasAffixes = className === 'InternalResourceViewResolver' || present('prefix', 'suffix').length > 0;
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
