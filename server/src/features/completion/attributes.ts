/** Completion of XML attributes, and of the values that no class or bean decides. */
import { simpleNameOf } from '../../model/definitions.js';
import { kindOf, ruleOf } from '../../model/vocabulary/vocabulary.js';
import { unique } from '../../base/collections.js';
import type { Span } from '../../base/text.js';
import { namespaceIn } from '../../syntax/xml-names.js';
import { attributeOf, nameSpanOf, valueOf } from '../../syntax/xml-tree.js';
import type { XmlAttribute, XmlElement } from '../../syntax/xml-tree.js';
import { insertion } from '../edits.js';
import { prose } from '../rich-text.js';
import { completeWords } from './arguments.js';
import type { Completions, Cursor, Item } from './item.js';
import { completePackages } from './packages.js';
import { prefixFor } from './namespaces.js';

/** An element takes only one of each group. */
const RIVALS: readonly (readonly string[])[] = [
  ['value', 'ref', 'value-ref', 'beanRef', 'distinguishedValue'],
  ['key', 'key-ref'],
  ['scope', 'singleton'],
  ['bean', 'local', 'parent', 'external'],
];

const SHORTHANDS = { p: 'Sets a property.', c: 'Gives a constructor argument.' };

const hasEqualsSign = ({ start, end, name }: XmlAttribute): boolean => end > start + name.length;

/** `edited` is the attribute whose name is being typed. */
export function completeAttributes(cursor: Cursor, element: XmlElement, edited: XmlAttribute | undefined): Completions {
  const { path, offset, text } = cursor;
  const kind = kindOf(element);
  const isNew = !edited || !hasEqualsSign(edited);
  const span = edited ? nameSpanOf(edited) : { start: offset, end: offset };
  const spacer = /\p{L}/u.test(text.charAt(span.end)) ? ' ' : '';
  const isPresent = (name: string): boolean => name !== edited?.name && attributeOf(element, name) !== undefined;
  const own = [...(ruleOf(kind)?.attributes ?? [])]
    .filter(([name]) => !(RIVALS.find((group) => group.includes(name)) ?? [name]).some(isPresent))
    .map(([label, { doc }], rank): Item => ({
      label,
      kind: 'attribute',
      rank,
      documentation: prose(doc),
      ...(isNew && { suffix: `="$1"${spacer}`, continues: label !== 'id' }),
    }));
  const shorthands = (kind === 'bean' && isNew ? Object.entries(SHORTHANDS) : []).map(([family, doc]): Item => {
    const { prefix, otherEdits } = prefixFor(path, element, family);
    const suffix = spacer && `$1${spacer}`;
    const documentation = prose(doc);
    return { label: prefix, kind: 'attribute', rank: own.length, documentation, suffix, otherEdits, continues: true };
  });
  return { ...span, items: [...own, ...shorthands] };
}

/** Makes the properties or parameters for a `p:` or `c:` name into whole attributes. */
export function asShorthands(
  { path }: Cursor,
  element: XmlElement,
  attribute: XmlAttribute,
  found: Completions,
): Completions {
  const prefix = attribute.name.slice(0, -attribute.local.length - 1);
  const { otherEdits } =
    namespaceIn(element.bindings, prefix) === undefined ? prefixFor(path, element, prefix) : { otherEdits: [] };
  const finish = (item: Item): Item => {
    if (item.takesBean === undefined || hasEqualsSign(attribute)) return item;
    const name = item.takesBean ? '-ref' : '';
    return { ...item, filter: item.label + name, suffix: `${name}="$1"`, continues: true };
  };
  // XML names cannot have brackets.
  const items = found.items.filter(({ suffix }) => !suffix?.startsWith('['));
  return { ...found, items: items.map((item) => ({ ...finish(item), otherEdits })) };
}

function nameFromClass(
  { analysis: { configuration } }: Cursor,
  element: XmlElement,
  { value }: XmlAttribute,
): string[] {
  const className = simpleNameOf(valueOf(element, 'class')?.text ?? '');
  const name = className.charAt(0).toLowerCase() + className.slice(1);
  return name !== '' && name !== value.text && !configuration.everything.names().beans.has(name) ? [name] : [];
}

function completeProfiles({ analysis, offset, text }: Cursor, { value }: XmlAttribute): Completions {
  const namesIn = (expression: string): string[] => expression.match(/[\w.-]+/g) ?? [];
  const known = unique(analysis.configuration.everything.beans.flatMap(({ profiles }) => profiles)).flatMap(namesIn);
  return {
    start: value.start + text.slice(value.start, offset).search(/[\w.-]*$/),
    end: offset + text.slice(offset, value.end).search(/[^\w.-]|$/),
    items: unique(known)
      .filter((name) => !namesIn(value.text).includes(name))
      .map((label) => ({ label, kind: 'value' })),
  };
}

export function completeFixedValues(
  cursor: Cursor,
  element: XmlElement,
  attribute: XmlAttribute,
  span: Span,
): Completions {
  const kind = kindOf(element);
  if (kind === 'beans' && attribute.name === 'profile') return completeProfiles(cursor, attribute);
  if (kind === 'context:component-scan' && attribute.name === 'base-package')
    return completePackages(cursor, attribute);
  const words = completeWords(cursor);
  if (words.length > 0) return { ...span, items: words };
  const rule = ruleOf(kind);
  const { values, examples } = rule?.attributes.get(attribute.name) ?? {};
  const isBeanName = kind === 'bean' && (attribute.name === 'id' || attribute.name === 'name');
  const labels = isBeanName ? nameFromClass(cursor, element, attribute) : (values ?? examples ?? []);
  return { ...span, items: labels.map((label, rank) => ({ label, kind: 'value', rank })) };
}

/** Adds the quotes that a half-typed value lacks. */
export function withQuotes(
  { path, text }: Cursor,
  { value, quote, end }: XmlAttribute,
  found: Completions,
): Completions {
  if (end > value.end) return found;
  const quoted = (item: Item): Item => {
    const span = item.span ?? found;
    const { suffix = '', otherEdits = [] } = item;
    if (text.slice(span.end, value.end).trim() !== '') return item;
    const closed = { ...item, suffix: suffix + (/\$\d/.test(suffix) ? '' : '$0') + (quote || '"') };
    if (quote) return closed;
    return span.start === value.start
      ? { ...closed, prefix: '"' }
      : { ...closed, otherEdits: [...otherEdits, insertion(path, value.start, '"')] };
  };
  return { ...found, items: found.items.map(quoted) };
}
