/** Completion of XML elements, attributes and their fixed values. */
import { attributeRuleOf, kindOf, ruleOf, SCHEMA_BASE } from '../../model/vocabulary.js';
import { touches, type Span } from '../../syntax/text.js';
import { attributeOf, nameSpanOf, type XmlElement } from '../../syntax/xml-tree.js';
import { insertion, type Edit } from '../edits.js';
import { prose } from '../rich-text.js';
import type { XmlCursor } from '../xml-cursor.js';
import type { Completions, Cursor, Item } from './item.js';

const lineageOf = (element: XmlElement | undefined): XmlElement[] =>
  element ? [element, ...lineageOf(element.parent)] : [];

/** The prefix that the file gives one of Spring's namespaces, with the edit that declares it if it gives none. */
function prefixFor(path: string, parent: XmlElement, family: string): { prefix: string; otherEdits: Edit[] } {
  const lineage = lineageOf(parent);
  const declared = lineage
    .flatMap(({ attributes }) => attributes)
    .find(({ name, value }) => /^xmlns(?::|$)/.test(name) && value.text === SCHEMA_BASE + family);
  if (declared || family === 'beans')
    return { prefix: declared && declared.name !== 'xmlns' ? `${declared.local}:` : '', otherEdits: [] };
  const root = lineage.at(-1) ?? parent;
  return {
    prefix: `${family}:`,
    otherEdits: [
      insertion(
        path,
        root.attributes.at(-1)?.end ?? nameSpanOf(root).end,
        ` xmlns:${family}="${SCHEMA_BASE}${family}"`,
      ),
    ],
  };
}

/** `opener` is the `<` where that is not typed yet. `isBare` leaves out the snippet, for a tag that has its rest. */
function elementItems({ path }: Cursor, parent: XmlElement, opener: string, isBare: boolean): Item[] {
  const kinds = ruleOf(parent.parent ? kindOf(parent) : 'beans')?.children ?? [];
  return kinds.flatMap((kind, index): Item[] => {
    const rule = ruleOf(kind);
    const [family = '', local = ''] = kind.includes(':') ? kind.split(':') : ['beans', kind];
    const { prefix, otherEdits } = prefixFor(path, parent, family);
    const name = prefix + local;
    if (!rule) return [];
    const suffix = opener + name + (isBare ? '' : rule.snippet.replaceAll('@', name));
    return [
      {
        label: name,
        kind: 'element',
        insert: '',
        suffix,
        documentation: prose(rule.doc),
        rank: kind === 'description' ? kinds.length : index,
        otherEdits,
        continues: !isBare && /^ (?:name|bean|resource|property)=/.test(rule.snippet),
      },
    ];
  });
}

function attributeItems({ path }: Cursor, { element, attribute }: XmlCursor & { element: XmlElement }): Item[] {
  const kind = kindOf(element);
  const hasValue = attribute !== undefined && attribute.quote !== '';
  const own = Object.entries(ruleOf(kind)?.attributes ?? {})
    .filter(([name]) => name === attribute?.name || !attributeOf(element, name))
    .map(([label, { doc }], rank): Item => ({
      label,
      kind: 'attribute',
      rank,
      documentation: prose(doc),
      ...(!hasValue && { suffix: '="$1"', continues: label !== 'id' }),
    }));
  const shorthands =
    kind === 'bean' && !hasValue ? Object.entries({ p: 'Sets a property.', c: 'Gives a constructor argument.' }) : [];
  return [
    ...own,
    ...shorthands.map(([family, doc]): Item => {
      const { prefix, otherEdits } = prefixFor(path, element, family);
      return {
        label: prefix,
        kind: 'attribute',
        rank: own.length,
        documentation: prose(doc),
        otherEdits,
        continues: true,
      };
    }),
  ];
}

function completeInTag(cursor: Cursor, at: XmlCursor & { element: XmlElement }): Completions | undefined {
  const { offset, text } = cursor;
  const { element, attribute } = at;
  const name = nameSpanOf(element);
  if (touches(name, offset)) {
    const hasRest = element.attributes.length > 0 || /^\s*\/?>/.test(text.slice(name.end, element.tagEnd));
    return element.parent && { ...name, items: elementItems(cursor, element.parent, '', hasRest) };
  }
  if (attribute && touches(nameSpanOf(attribute), offset))
    return { ...nameSpanOf(attribute), items: attributeItems(cursor, at) };
  if (!attribute)
    return /\s/.test(text.charAt(offset - 1))
      ? { start: offset, end: offset, items: attributeItems(cursor, at) }
      : undefined;
  const rule = ruleOf(kindOf(element));
  const { values, examples } = (rule && attributeRuleOf(rule, attribute.name)) ?? {};
  const items = (values ?? examples ?? []).map((label, rank): Item => ({ label, kind: 'value', rank }));
  return touches(attribute.value, offset)
    ? { start: attribute.value.start, end: attribute.value.end, items }
    : undefined;
}

export const isInStartTag = ({ text, offset }: Cursor, element: XmlElement): boolean =>
  offset < element.tagEnd || (offset === element.tagEnd && text[offset - 1] !== '>');

export function completeMarkup(cursor: Cursor, at: XmlCursor): Completions | undefined {
  const { offset, text } = cursor;
  const { element } = at;
  if (!element) return undefined;
  if (isInStartTag(cursor, element)) return completeInTag(cursor, { ...at, element });
  const [typed = '', opener = ''] =
    /(<\/?)?[\w:-]*$/.exec(text.slice(Math.max(element.tagEnd, offset - 80), offset)) ?? [];
  const span: Span = { start: offset - typed.length + opener.length, end: offset };
  if (opener === '</')
    return text[offset] === '>'
      ? undefined
      : { ...span, items: [{ label: element.name, kind: 'element', suffix: '>' }] };
  // In text, only a `<` asks for an element.
  const holdsText =
    opener === '' && (ruleOf(kindOf(element))?.children.length === 1 || (element.local === 'property' && typed !== ''));
  return offset > element.contentEnd || holdsText
    ? undefined
    : { ...span, items: elementItems(cursor, element, opener === '' ? '<' : '', false) };
}
