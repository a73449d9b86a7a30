/** Configurers and the beans that read files of values, the same for the element form and the bean form. */
import { splitEntries, splitList } from '../../../../runtime/src/editors/composites.js';
import { OPTION_ATTRIBUTES } from '../../model/configurer-options.js';
import { partsOf, referenceValue, simpleNameOf, textValue } from '../../model/definitions.js';
import type { MapEntry, PropertySourceElement, Value } from '../../model/definitions.js';
import { sliceText, textAt, trimText, type Text } from '../../base/text.js';
import type { Merged, MergedProperty } from '../inheritance.js';

export interface Located {
  readonly file: string;
  readonly text: Text;
}

export interface ValueSource {
  readonly locations: readonly Located[];
  /** What gives values in place: entries, or a bean that has some. The last counts. */
  readonly inline: readonly { readonly file: string; readonly value: Value }[];
  /** By the name of the property. */
  readonly options: ReadonlyMap<string, Text>;
  /** Texts as they are written, of which `locations` may be parts. */
  readonly locationTexts: readonly Text[];
  /** It has values that we cannot read. */
  readonly isOpen: boolean;
}

/** The items of a list, or of comma-separated text. */
function textsOf(value: Value): Text[] {
  if (value.kind !== 'text')
    return partsOf(value).flatMap((item) => (item.kind === 'text' ? [trimText(item.text)] : []));
  return value.text.text.trim() === ''
    ? [value.text]
    : splitList(value.text.text).map(({ start, end }) => sliceText(value.text, start, end));
}

export function entriesOf(value: Value): readonly MapEntry[] {
  if (value.kind !== 'text') return 'entries' in value ? value.entries : [];
  return splitEntries(value.text.text).map((entry) => ({
    key: textValue({ ...sliceText(value.text, entry.key.start, entry.key.end), text: entry.key.text }),
    value: textValue(textAt(entry.value.text, sliceText(value.text, entry.value.start).start)),
  }));
}

export const isReadable = (value: Value): boolean =>
  value.kind === 'text' || (('items' in value || 'entries' in value) && partsOf(value).every(isReadable));

/** The properties of these names, each after those that it merges with. */
export function propertiesNamed({ properties }: Merged, ...names: string[]): MergedProperty[] {
  const layers: MergedProperty[] = [];
  for (const name of names.toReversed()) {
    for (let layer = properties.find(({ path }) => path.text === name); layer; layer = layer.mergesWith)
      layers.push(layer);
  }
  return layers.toReversed();
}

export const locatedIn = (properties: readonly MergedProperty[]): Located[] =>
  properties.flatMap(({ file, value }) => textsOf(value).map((text) => ({ file, text })));

export const writtenTextsOf = (value: Value): Text[] =>
  value.kind === 'text' ? [value.text] : partsOf(value).flatMap(writtenTextsOf);

export function sourceOfElement(element: PropertySourceElement): ValueSource {
  const { file, start, end, attributes, entries, locations } = element;
  const reference = attributes.get('properties-ref');
  const options = Object.entries(OPTION_ATTRIBUTES).flatMap(([name, { attribute }]) => {
    const text = attributes.get(attribute);
    return text ? [[name, text] as const] : [];
  });
  const value: Value = reference ? referenceValue(reference) : { kind: 'props', entries, merge: false, start, end };
  return {
    locations: locations.map((text) => ({ file, text })),
    locationTexts: locations,
    inline: [{ file, value }],
    options: new Map(options),
    isOpen: false,
  };
}

export function sourceOfBean(merged: Merged): ValueSource {
  const className = simpleNameOf(merged.className?.text ?? '');
  const locations = propertiesNamed(merged, 'location', 'locations');
  const arrays = propertiesNamed(merged, 'propertiesArray').flatMap(({ file, value }) =>
    ('items' in value ? value.items : [value]).map((item) => ({ file, value: item })),
  );
  return {
    locations: locatedIn(locations),
    locationTexts: locations.flatMap(({ value }) => writtenTextsOf(value)),
    inline: [...propertiesNamed(merged, 'properties'), ...arrays],
    options: new Map(
      merged.properties.flatMap(({ path, value }) => {
        const text =
          value.kind === 'text'
            ? value.text
            : value.kind === 'null' && path.text === 'valueSeparator' && textAt('', value.start);
        return text ? [[path.text, text] as const] : [];
      }),
    ),
    isOpen:
      !/^(?:Property(?:Sources)?PlaceholderConfigurer|PropertyOverrideConfigurer|PropertiesFactoryBean)$/.test(
        className,
      ) ||
      locations.some(({ value }) => !isReadable(value)) ||
      propertiesNamed(merged, 'propertySources').length > 0,
  };
}
