/** Completion of XML start and end tags. */
import { kindOf, ruleOf } from '../../model/vocabulary/vocabulary.js';
import { contentOf, elementAt, nameSpanOf, type XmlDocument, type XmlElement } from '../../syntax/xml-tree.js';
import { prose } from '../rich-text.js';
import { endTagNameOf } from '../xml-cursor.js';
import type { Completions, Cursor, Item } from './item.js';
import { prefixFor } from './namespaces.js';

/** Only the file of an entity has elements without a parent, and they stand in the `<beans>` that includes it. */
function elementItems({ analysis, path, trigger }: Cursor, parent: XmlElement | undefined): Item[] {
  // A list after every `>` or space would turn the next Enter into an element.
  if (trigger !== undefined && !'<:'.includes(trigger)) return [];
  const isFragment = analysis.configuration.isFragment(path);
  if (!parent && !isFragment) return [];
  const kinds = ruleOf(parent && (parent.parent || isFragment) ? kindOf(parent) : 'beans')?.children ?? [];
  return kinds.flatMap((kind, index): Item[] => {
    const rule = ruleOf(kind);
    if (!rule) return [];
    const [family = '', local = ''] = kind.includes(':') ? kind.split(':') : ['beans', kind];
    const { prefix, otherEdits } = prefixFor(path, parent, family);
    const label = prefix + local;
    return [
      {
        label,
        kind: 'element',
        suffix: rule.snippet.replaceAll('@', label),
        documentation: prose(rule.doc),
        rank: kind === 'description' ? kinds.length : index,
        otherEdits,
        continues: /^ (?:name|bean|resource|property)=/.test(rule.snippet),
      },
    ];
  });
}

export function completeStartTag(cursor: Cursor, element: XmlElement): Completions {
  const { path, text } = cursor;

  const name = nameSpanOf(element);
  const items = elementItems(cursor, element.parent);
  // Some editors add the `>` along with the `<`.
  if (element.attributes.length === 0 && element.broken)
    return { start: name.start, end: name.end + Number(text[name.end] === '>'), items };
  const endTag = endTagNameOf(text, element);
  const renaming = ({ otherEdits = [], ...item }: Item): Item => ({
    ...item,
    suffix: '',
    continues: false,
    otherEdits: endTag ? [...otherEdits, { ...endTag, file: path, text: item.label }] : otherEdits,
  });
  return { ...name, items: items.map(renaming) };
}

/** `undefined` where the cursor is not in an end tag. */
export function completeEndTag({ offset, text }: Cursor, tree: XmlDocument): Completions | undefined {
  const typed = /<\/([\w:-]*)$/.exec(text.slice(Math.max(0, offset - 80), offset))?.[1];
  if (typed === undefined) return undefined;
  const start = offset - typed.length;
  const inner = elementAt(tree, start - '</'.length);
  const element = inner?.selfClosing ? inner.parent : inner;
  const rest = /^[\w:-]*>?/.exec(text.slice(offset, offset + 80))?.[0] ?? '';
  return {
    start,
    end: offset + rest.length,
    items: element ? [{ label: element.name, kind: 'element', suffix: '>' }] : [],
  };
}

const holdsText = (element: XmlElement): boolean =>
  ruleOf(kindOf(element))?.children.length === 1 ||
  (element.local === 'property' && contentOf(element).text.trim() !== '');

export function completeChildren(cursor: Cursor, element: XmlElement | undefined): Completions | undefined {
  const { offset, text } = cursor;
  const [, opener = '', typed = ''] =
    /(<?)([\w:-]*)$/.exec(text.slice(Math.max(element?.tagEnd ?? 0, offset - 80), offset)) ?? [];
  // In text, only a `<` asks for an element.
  if (element && (offset > element.contentEnd || (holdsText(element) && opener === ''))) return undefined;
  return {
    start: offset - typed.length,
    end: offset + Number(opener !== '' && text[offset] === '>'),
    items: elementItems(cursor, element).map((item) => (opener === '' ? { ...item, prefix: '<' } : item)),
  };
}
