/** The outline of a file, and the search for a bean by name. */
import type { BeanDefinition, Value } from '../../model/definitions.js';
import { partsOf, simpleNameOf } from '../../model/definitions.js';
import type { Analysis } from '../../resolve/analysis.js';
import { placeOf, spanOf, type Place, type Span } from '../../base/text.js';
import { summarise } from '../descriptions.js';
import { beansOfFile } from '../graph.js';
import { unitsOf } from '../../resolve/file.js';
import { matchesLoosely } from '../../base/nearest.js';

export interface OutlineItem extends Span {
  readonly name: string;
  readonly detail: string | undefined;
  readonly kind: 'bean' | 'property' | 'argument' | 'import' | 'alias';
  /** Its name, within the whole. */
  readonly selection: Span;
  readonly children: readonly OutlineItem[];
}

const detailOf = ({ className, definitionClass, parent }: BeanDefinition): string | undefined =>
  (className ?? definitionClass)?.text ?? (parent && `parent ${parent.text}`);

/** Editors refuse a symbol without a name. */
const visible = (name: string): string => name.trim() || '(unnamed)';

const innerBeansOf = (value: Value): OutlineItem[] =>
  value.kind === 'bean' ? [beanItem(value.bean)] : partsOf(value).flatMap(innerBeansOf);

function beanItem(bean: BeanDefinition): OutlineItem {
  const slot = (
    kind: 'property' | 'argument',
    name: string,
    whole: Span & { value: Value },
    selection: Span,
  ): OutlineItem => ({
    ...spanOf(whole),
    kind,
    name: visible(name),
    detail: summarise(whole.value),
    selection: spanOf(selection),
    children: innerBeansOf(whole.value),
  });
  const children = [
    ...bean.arguments.map((argument, position) =>
      slot(
        'argument',
        argument.name?.text ?? `argument ${argument.index ?? position}`,
        argument,
        argument.name ?? argument,
      ),
    ),
    ...[...bean.properties, ...bean.customProperties].map((property) =>
      slot('property', property.path.text, property, property.path),
    ),
    ...(bean.value ? innerBeansOf(bean.value) : []),
  ];
  return {
    ...spanOf(bean),
    kind: 'bean',
    name: visible(bean.names.length === 0 && bean.className ? simpleNameOf(bean.className.text) : bean.name),
    detail: detailOf(bean),
    selection: bean.anchor,
    children: children.toSorted((a, b) => a.start - b.start),
  };
}

export function outlineOf(analysis: Analysis, path: string): OutlineItem[] {
  // The language's own outline has the classes of a source.
  const file = analysis.configuration.isCode(path) ? undefined : unitsOf(analysis, path)[0]?.file;
  const leaf = (kind: 'import' | 'alias', name: Span & { text: string }, detail?: string): OutlineItem => ({
    ...spanOf(name),
    kind,
    name: visible(name.text),
    detail,
    selection: spanOf(name),
    children: [],
  });
  return [
    ...(file?.beans ?? []).map(beanItem),
    ...(file?.imports ?? []).map(({ resource }) => leaf('import', resource)),
    ...(file?.aliases ?? []).map(({ alias, name }) => leaf('alias', alias, `→ ${name.text}`)),
  ].toSorted((a, b) => a.start - b.start);
}

export function findBeans(
  analysis: Analysis,
  query: string,
): (Place & { readonly name: string; readonly detail: string | undefined })[] {
  return analysis.configuration.paths().flatMap((path) => {
    const named = beansOfFile(analysis, path).flatMap(({ bean }) =>
      bean.names
        .filter((name, index) => bean.names.findIndex(({ text }) => text === name.text) === index)
        .map((name) => ({ name, detail: detailOf(bean) })),
    );
    const aliases = (unitsOf(analysis, path)[0]?.file.aliases ?? []).map(({ alias, name }) => ({
      name: alias,
      detail: `→ ${name.text}`,
    }));
    return [...named, ...aliases]
      .filter(({ name }) => name.text !== '' && matchesLoosely(name.text, query))
      .map(({ name, detail }) => ({ ...placeOf(path, name), name: name.text, detail }));
  });
}
