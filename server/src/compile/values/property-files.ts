/** `<context:property-placeholder>` and `<util:properties location>`, as the runtime's beans that they stand for. */
import type { BeanFile, MapEntry, PropertySourceElement } from '../../model/definitions.js';
import { scopeOf } from '../../resolve/analysis.js';
import { hasPlaceholder } from '../../resolve/placeholders.js';
import { resolveReference } from '../../resolve/references.js';
import { placeOf, type Place } from '../../base/text.js';
import { array, block, call, fields, key, lines, member, object, quote, strings } from '../code/code.js';
import type { Draft } from '../draft.js';
import { addType } from '../job.js';
import { beanCode, referenceCode } from './references.js';

/** The attributes that the checks have no use for, with the property and the editor of each. */
const SETTINGS = [
  ['local-override', 'localOverride', 'boolean'],
  ['file-encoding', 'fileEncoding', 'string'],
  ['ignore-unresolvable', 'ignoreUnresolvablePlaceholders', 'boolean'],
  ['order', 'order', 'number'],
] as const;

function converted({ job }: Draft, place: string, text: string, editor: string): string {
  if (editor === 'string' && !hasPlaceholder(text)) return quote(text);
  return call('wiring.value', quote(place), quote(text), `${job.imports.runtime('editors')}.${editor}`);
}

function configureCode(draft: Draft, source: PropertySourceElement, more: readonly string[] = []): string {
  const entryCode = (entry: MapEntry): string[] =>
    entry.key.kind === 'text' && entry.value.kind === 'text'
      ? [`${key(entry.key.text.text)}: ${converted(draft, entry.key.text.text, entry.value.text.text, 'string')}`]
      : [];
  const statements = [
    `bean.locations = ${array(source.locations.map(({ text }) => converted(draft, 'location', text, 'string')))};`,
    ...(source.entries.length > 0 ? [`bean.properties = ${object(source.entries.flatMap(entryCode))};`] : []),
    ...(source.mayBeMissing ? ['bean.ignoreResourceNotFound = true;'] : []),
    ...SETTINGS.flatMap(([attribute, property, editor]) => {
      const text = source.attributes.get(attribute)?.text;
      return text === undefined ? [] : [`bean${member(property)} = ${converted(draft, attribute, text, editor)};`];
    }),
    ...more,
  ];
  return `configure(bean${statements.some((statement) => statement.includes('wiring.')) ? ', wiring' : ''}) ${block(statements)}`;
}

function definitionCode(
  { job }: Draft,
  className: string,
  name: string,
  at: Place,
  traits: readonly string[],
  configure: string,
): string {
  const type = job.imports.runtime(className);
  const head = fields({ name: quote(name), ...job.originOf(at) });
  return lines(`define<${type}>({`, [...head, ...traits, `create: () => new ${type}()`, configure], '})');
}

/** Code for the record of the files' values. */
export function propertiesCode(draft: Draft, source: PropertySourceElement, at: Place): string {
  const name = draft.job.nameInside(draft.owner);
  const traits = fields({ scope: quote('inner'), factoryBean: true });
  draft.inner.push(definitionCode(draft, 'PropertiesFactoryBean', name, at, traits, configureCode(draft, source)));
  addType(draft.job.innerBeans, name, 'Record<string, string>');
  return beanCode(draft, name);
}

export function placeholderDefinitions(outer: Draft, { path, placeholderSources }: BeanFile): string[] {
  const { job } = outer;
  return placeholderSources.map((source) => {
    const draft: Draft = { ...outer, dependencies: [] };
    const at = placeOf(path, source);
    const written = source.attributes.get('properties-ref');
    const reference = written && resolveReference(scopeOf(job.analysis, job.context, path), written, 'reference');
    const slot = { place: 'properties-ref', typeCode: () => 'Record<string, string>' };
    const more = reference ? [`bean.properties = ${referenceCode(draft, reference, at, undefined, slot)};`] : [];
    const when = job.conditionOf(at, source.profiles);
    const traits = fields({ when, role: quote('placeholders'), uses: strings(draft.dependencies) });
    const name = job.nameInside('property-placeholder');
    const configure = configureCode(draft, source, more);
    return definitionCode(draft, 'PropertySourcesPlaceholderConfigurer', name, at, traits, configure);
  });
}
