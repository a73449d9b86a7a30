import { matchesIn, spanOf, trimText, type Text } from '../../base/text.js';
import { contentOf, nameSpanOf, valueOf, type XmlElement } from '../../syntax/xml-tree.js';
import {
  referenceValue,
  textValue,
  type MapEntry,
  type PropertySourceElement,
  type Reach,
  type Value,
} from '../definitions.js';
import { kindOf } from '../vocabulary/vocabulary.js';
import { flagOf, quoted, reject, requiredValue, unfinishedValue, type Reader } from './reader.js';

const NOT_VALUES = new Set(['description', 'meta', 'key']);
const REACHES: readonly { readonly attribute: string; readonly reach: Reach }[] = [
  { attribute: 'bean', reach: 'any' },
  { attribute: 'local', reach: 'local' },
  { attribute: 'parent', reach: 'parent' },
  { attribute: 'external', reach: 'any' },
];

const isValueElement = (element: XmlElement): boolean => !NOT_VALUES.has(kindOf(element));

const valuesIn = (reader: Reader, { children }: XmlElement): Value[] =>
  children.length === 0 ? [] : children.filter(isValueElement).map((child) => readValueElement(reader, child));

/** The innermost type that is written wins. */
const typed = (value: Value, typeName: Text | undefined): Value =>
  typeName?.text && value.kind === 'text' && !value.typeName ? { ...value, typeName } : value;

const itemsIn = (reader: Reader, element: XmlElement): Value[] =>
  valuesIn(reader, element).map((item) => typed(item, valueOf(element, 'value-type')));

const childrenOfKind = (element: XmlElement, kind: string): XmlElement[] =>
  element.children.filter((child) => kindOf(child) === kind);

export const splitLocations = (text: Text): Text[] => matchesIn(text, /(?:\$\{[^}]*\}|[^,])+/g).map(trimText);

export function readReference(reader: Reader, element: XmlElement, name: Text, reach: Reach = 'any'): Value {
  if (name.text.trim() === '') reject(reader, element, 'The reference names no bean.', quoted(name));
  return referenceValue(name, reach);
}

function readRefElement(reader: Reader, element: XmlElement): Value {
  for (const { attribute, reach } of REACHES) {
    const name = valueOf(element, attribute);
    if (name) return readReference(reader, element, name, reach);
  }
  reject(reader, element, `<${element.name}> needs the attribute 'bean'.`);
  return unfinishedValue(element);
}

/** The one value of a holder, from its attributes, its child element or, in `inline`, its own text. */
export function readSoleValue(
  reader: Reader,
  element: XmlElement,
  attributes: { readonly value?: string; readonly ref?: string },
  inline?: Value,
): Value {
  const text = attributes.value === undefined ? undefined : valueOf(element, attributes.value);
  const name = attributes.ref === undefined ? undefined : valueOf(element, attributes.ref);
  const children = valuesIn(reader, element);
  const reference = name && readReference(reader, element, name);
  const first = reference ?? (text && textValue(text)) ?? inline ?? children[0];
  const count =
    Number(name !== undefined) + Number(text !== undefined) + Number(inline !== undefined) + children.length;
  if (first && count === 1) return first;
  const ways = [attributes.value, attributes.ref].flatMap((way) => (way ? [`'${way}'`] : [])).join(', ');
  const choice = `${ways}${ways && ' or '}a child element`;
  if (!first) reject(reader, element, `<${element.name}> has no value; it needs ${choice}.`);
  else reject(reader, element, `<${element.name}> has more than one value; it takes only ${choice}.`);
  return first && element.broken ? first : unfinishedValue(element);
}

function readKey(reader: Reader, entry: XmlElement): Value {
  const text = valueOf(entry, 'key');
  const name = valueOf(entry, 'key-ref');
  if (text && !name && entry.children.every((child) => kindOf(child) !== 'key')) return textValue(text);
  const keys = [
    ...(text ? [textValue(text)] : []),
    ...(name ? [readReference(reader, entry, name)] : []),
    ...childrenOfKind(entry, 'key').map((key) => readSoleValue(reader, key, {})),
  ];
  if (keys.length !== 1) reject(reader, entry, `<${entry.name}> needs exactly one of 'key', 'key-ref' and <key>.`);
  return keys[0] ?? unfinishedValue(entry);
}

function readEntry(reader: Reader, map: XmlElement, entry: XmlElement): MapEntry {
  const valueType = valueOf(entry, 'value-type');
  if (valueType && !valueOf(entry, 'value'))
    reject(reader, entry, "'value-type' needs a 'value' beside it.", valueType);
  const key = typed(readKey(reader, entry), valueOf(map, 'key-type'));
  const value = readSoleValue(reader, entry, { value: 'value', ref: 'value-ref' });
  return { key, value: typed(value, valueType ?? valueOf(map, 'value-type')) };
}

function readProps(reader: Reader, element: XmlElement): MapEntry[] {
  return childrenOfKind(element, 'prop').map((prop) => {
    const key = valueOf(prop, 'key');
    if (!key) reject(reader, prop, `<${prop.name}> needs the attribute 'key'.`);
    return { key: key ? textValue(key) : unfinishedValue(prop), value: readText(prop, trimText(contentOf(prop))) };
  });
}

export const readText = (element: XmlElement, text: Text): Value =>
  element.hasUnseenContent ? unfinishedValue(element) : textValue(text);

export function readPropertySource(reader: Reader, element: XmlElement): PropertySourceElement {
  const location = valueOf(element, 'location');
  return {
    ...spanOf(element),
    file: reader.file,
    attributes: new Map(element.attributes.map(({ name, value }) => [name, value])),
    profiles: reader.defaults.profiles,
    locations: location?.text === '' ? [location] : location ? splitLocations(location) : [],
    entries: readProps(reader, element),
  };
}

const merges = ({ defaults }: Reader, element: XmlElement): boolean => flagOf(element, 'merge', defaults.merge);

export function readValueElement(reader: Reader, element: XmlElement): Value {
  const { start, end } = element;
  const kind = kindOf(element);
  switch (kind) {
    case 'value':
      return typed(readText(element, contentOf(element)), valueOf(element, 'type'));
    case 'ref':
      return readRefElement(reader, element);
    case 'idref': {
      const reference = readRefElement(reader, element);
      return reference.kind === 'reference' ? { kind, name: reference.name, ...spanOf(reference) } : reference;
    }
    case 'null':
      return { kind, start, end };
    case 'bean':
      return { kind, bean: reader.readInnerBean(element), start, end };
    case 'list':
    case 'set':
    case 'array':
      return { kind, items: itemsIn(reader, element), merge: merges(reader, element), start, end };
    case 'util:list':
    case 'util:set':
      return {
        kind: kind === 'util:set' ? 'set' : 'list',
        items: itemsIn(reader, element),
        merge: merges(reader, element),
        className: valueOf(element, kind === 'util:set' ? 'set-class' : 'list-class'),
        start,
        end,
      };
    case 'map':
    case 'util:map': {
      const entries = childrenOfKind(element, 'entry').map((entry) => readEntry(reader, element, entry));
      return {
        kind: 'map',
        entries,
        merge: merges(reader, element),
        className: valueOf(element, 'map-class'),
        start,
        end,
      };
    }
    case 'props':
    case 'util:properties':
      if (kind !== 'props' && valueOf(element, 'location')) {
        const source = readPropertySource(reader, element);
        reader.propertyFiles.push(source);
        return { kind: 'files', source, start, end };
      }
      return { kind: 'props', entries: readProps(reader, element), merge: merges(reader, element), start, end };
    case 'util:constant': {
      const field = requiredValue(reader, element, 'static-field');
      return field ? { kind: 'constant', field: trimText(field), start, end } : unfinishedValue(element);
    }
    case 'util:property-path': {
      const path = requiredValue(reader, element, 'path');
      return path ? { kind: 'path', path: trimText(path), start, end } : unfinishedValue(element);
    }
    default:
      reader.readForeign(element);
      return { kind: 'opaque', what: `<${element.name}>`, ...nameSpanOf(element) };
  }
}
