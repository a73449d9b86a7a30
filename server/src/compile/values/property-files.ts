/** `<context:property-placeholder>`, `<context:property-override>` and `<util:properties location>`, as the runtime's beans that they stand for. */
import { OPTION_ATTRIBUTES } from '../../model/configurer-options.js';
import type { MapEntry, PropertySourceElement } from '../../model/definitions.js';
import { scopeOf } from '../../resolve/analysis.js';
import { holdsExpression, isVerbatim } from '../../resolve/placeholders.js';
import { resolveReference } from '../../resolve/references.js';
import { placeOf, type Place, type Text } from '../../base/text.js';
import { array, block, call, fields, key, lines, member, namesUsedIn, object, quote, strings } from '../code/code.js';
import type { Draft } from '../draft.js';
import { addType } from '../job.js';
import { conditionCode } from '../profiles.js';
import { beanCode, referenceCode } from './references.js';
import { resolveSourceText } from '../../resolve/source-texts.js';
import type { ResolvedValue } from '../../resolve/resolved.js';
import { termCode } from './expressions.js';
import { textCode } from './texts.js';

function converted(
  { job, context }: Draft,
  place: string,
  written: Text,
  type: 'string' | 'mark' | 'number' | 'boolean',
): string {
  const { text } = written;
  const isPlain = type === 'string' && (!context.hasPlaceholder(text) || isVerbatim(job.analysis, context, written));
  if (type === 'mark' || isPlain) return quote(text);
  return call('wiring.value', quote(place), quote(text), `${job.imports.runtime('editors')}.${type}`);
}

function sourceTextCode(draft: Draft, file: string, place: string, text: Text): string {
  const scope = scopeOf(draft.job.analysis, draft.context, file);
  if (!holdsExpression(scope, text.text)) return converted(draft, place, text, 'string');
  const valueCode = (own: Draft, value: ResolvedValue): string => {
    if (value.kind === 'expression') return termCode({ draft: own, file, place, valueCode }, value.term);
    if (value.kind === 'text') return textCode(own, value, place);
    if (value.kind === 'null') return 'null';
    return value.kind === 'reference'
      ? referenceCode(own, value.reference, value, value.type, { place, typeCode: () => 'string' })
      : own.job.refuse(value, 'This cannot be compiled: it gives no text.');
  };
  return valueCode(draft, resolveSourceText(scope, text));
}

function configureCode(draft: Draft, source: PropertySourceElement, more: readonly string[] = []): string {
  const entryCode = (entry: MapEntry): string[] =>
    entry.key.kind === 'text' && entry.value.kind === 'text'
      ? [`${key(entry.key.text.text)}: ${sourceTextCode(draft, source.file, entry.key.text.text, entry.value.text)}`]
      : [];
  const statements = [
    `bean.locations = ${array(source.locations.map((text) => sourceTextCode(draft, source.file, 'location', text)))};`,
    ...(source.entries.length > 0 ? [`bean.properties = ${object(source.entries.flatMap(entryCode))};`] : []),
    ...Object.entries(OPTION_ATTRIBUTES).flatMap(([property, { attribute, type }]) => {
      const text = source.attributes.get(attribute);
      const own = source.overrides && property === 'ignoreUnresolvablePlaceholders' ? 'ignoreInvalidKeys' : property;
      return text ? [`bean${member(own)} = ${converted(draft, attribute, text, type)};`] : [];
    }),
    ...more,
  ];
  return `configure(bean${namesUsedIn(statements.join('')).has('wiring') ? ', wiring' : ''}) ${block(statements)}`;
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
  const own: Draft = { ...draft, dependencies: [] };
  const configure = configureCode(own, source);
  const traits = fields({ scope: quote('inner'), factoryBean: true, uses: strings(own.dependencies) });
  draft.inner.push(definitionCode(draft, 'PropertiesFactoryBean', name, at, traits, configure));
  addType(draft.job.innerBeans, name, 'Record<string, string>');
  return beanCode(draft, name);
}

export function placeholderDefinition(outer: Draft, source: PropertySourceElement): string {
  const { job } = outer;
  const draft: Draft = { ...outer, when: job.context.conditionOf(source), dependencies: [] };
  const at = placeOf(source.file, source);
  const written = source.attributes.get('properties-ref');
  const reference = written && resolveReference(scopeOf(job.analysis, job.context, source.file), written, 'reference');
  const slot = { place: 'properties-ref', typeCode: () => 'Record<string, string>' };
  const mode = source.attributes.get('system-properties-mode')?.text ?? 'ENVIRONMENT';
  const more = [
    ...(reference ? [`bean.properties = ${referenceCode(draft, reference, at, undefined, slot)};`] : []),
    ...(mode === 'ENVIRONMENT' ? [] : [`bean.systemPropertiesModeName = ${quote(`SYSTEM_PROPERTIES_MODE_${mode}`)};`]),
  ];
  const configure = configureCode(draft, source, more);
  const traits = fields({
    when: conditionCode(draft.when),
    role: !source.overrides && quote('placeholders'),
    processesFactory: source.overrides,
    uses: strings(draft.dependencies),
  });
  const name = job.nameInside(source.overrides ? 'property-override' : 'property-placeholder');
  return definitionCode(
    draft,
    source.overrides ? 'PropertyOverrideConfigurer' : 'PropertySourcesPlaceholderConfigurer',
    name,
    at,
    traits,
    configure,
  );
}
