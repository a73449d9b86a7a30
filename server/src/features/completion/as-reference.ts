/** A name whose value must be a bean brings its `ref=""` along. */
import { contentOf, type XmlAttribute, type XmlElement } from '../../syntax/xml-tree.js';
import type { Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import { xmlCursorAt } from '../xml-cursor.js';
import type { Cursor, Item } from './item.js';

/** By element: the attribute that names the slot, and the one that refers to a bean. */
const ATTRIBUTES = new Map([
  ['property', ['name', 'ref']],
  ['constructor-arg', ['name', 'ref']],
  ['entry', ['key', 'value-ref']],
]);

/** A list, a map or an options object is more often written in place. */
function isBeanOnly(type: Type): boolean {
  const shapes = alternativesOf(type).map((member) => member.shape());
  return shapes.every((shape) => shape.kind === 'other' || (shape.kind === 'object' && !shape.isPlain));
}

/** The last attribute that the reference takes the place of. `undefined` where the element has its value already. */
function lastReplaced(element: XmlElement, naming: XmlAttribute, reference: string): XmlAttribute | undefined {
  const next = element.attributes[element.attributes.indexOf(naming) + 1];
  // The element's own snippet leaves an empty one there.
  const blank = next && ['value', reference].includes(next.name) && next.value.text === '' ? next : undefined;
  const hasValue = element.attributes.some(
    (other) => other !== blank && ['value', reference, 'beanRef', 'distinguishedValue'].includes(other.name),
  );
  // An unfinished tag seems to hold whatever follows it.
  const hasContent = !element.broken && (element.children.length > 0 || contentOf(element).text.trim() !== '');
  return hasValue || hasContent ? undefined : (blank ?? naming);
}

export function referenceFinisher({ analysis, path, offset, text }: Cursor): (item: Item, type: Type) => Item {
  const { element, attribute } = xmlCursorAt(analysis, path, offset) ?? {};
  const [naming, reference] = ATTRIBUTES.get(element?.local ?? '') ?? [];
  if (!element || !attribute || attribute.name !== naming || reference === undefined) return (item) => item;
  const last = lastReplaced(element, attribute, reference);
  const { value } = attribute;
  if (!last || /[\r\n]/.test(text.slice(value.start, last.end))) return (item) => item;
  const quote = attribute.quote || '"';
  // In a path, only the last segment is replaced.
  const start = value.start + text.slice(value.start, offset).search(/[^.\s]*$/);
  const isClosed = attribute.end > value.end;
  const ending = isClosed
    ? { span: { start, end: last.end }, suffix: `${quote} ${reference}=${quote}$1${quote}` }
    : { suffix: `${quote} ${reference}=${quote}$1` };
  return (item, type) =>
    item.takesBean && isBeanOnly(type) && !analysis.types?.editorFor(type.nonNullable())
      ? { ...item, ...ending, continues: true }
      : item;
}
