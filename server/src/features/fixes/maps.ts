/** Fixes for a slot that takes a map: the keys that one lacks, and a map in place of text. */
import { indentBefore, lineBreakOf } from '../../base/lines.js';
import { listOf } from '../../checks/diagnostic.js';
import { namesBean } from '../../checks/rules/injections.js';
import { familyOf } from '../../model/vocabulary/vocabulary.js';
import type { Analysis } from '../../resolve/analysis.js';
import type { Fault } from '../../resolve/findings.js';
import { nameSpanOf, escapeXml, type XmlAttribute, type XmlElement } from '../../syntax/xml-tree.js';
import type { Type } from '../../types/model.js';
import type { Edit } from '../edits.js';
import { sitesAt, textOf } from '../sites.js';
import { elementOfBean, isShorthand, xmlCursorAt } from '../xml-cursor.js';
import { appendChildren, indented, tagLike, type Fixer } from './fix.js';
import { entryLines, filledLines, mapTypeIn, requiredKeysOf, wrapped, writingAt, type Writing } from './slots.js';

const holdsEntries = ({ local }: XmlElement): boolean => local === 'map' || local === 'props';

/** A `<util:map>` is judged at each reference to it. */
function mapAt(analysis: Analysis, { file, start }: Fault): { file: string; element: XmlElement } | undefined {
  const { element } = xmlCursorAt(analysis, file, start + 1) ?? {};
  if (element?.start === start && holdsEntries(element)) return { file, element };
  const [site] = sitesAt(analysis, file, start);
  const bean = site?.kind === 'bean' ? site.targets[0]?.bean : undefined;
  const named = bean && elementOfBean(analysis, bean);
  return named && holdsEntries(named) ? { file: bean.file, element: named } : undefined;
}

export const addEntries: Fixer = (analysis, { cause }) => {
  const fault = cause?.from === 'fault' ? cause.fault : undefined;
  const map = fault?.kind === 'missing-keys' ? mapAt(analysis, fault) : undefined;
  if (fault?.kind !== 'missing-keys' || !map) return [];
  const { file, element } = map;
  // The entries of a `<util:map>` are in the namespace of the beans around it.
  const like = element.parent && element.namespace !== element.parent.namespace ? element.parent : element;
  const keys = requiredKeysOf(fault.type).filter(({ name }) => fault.keys.includes(name));
  const prop = tagLike(like, 'prop');
  const lines =
    element.local === 'props'
      ? keys.map(({ name }) => `<${prop} key="${escapeXml(name)}"></${prop}>`)
      : entryLines(writingAt(analysis, fault, like), keys);
  const title = `Add the missing key${keys.length > 1 ? 's' : ''} ${listOf(fault.keys)}`;
  return [{ title, edits: [appendChildren(analysis, file, element, lines)], isPreferred: true }];
};

/** Text such as `a=1, b=2` gives its pairs. Any other goes to the first key that is required, so nothing is lost. */
function pairsOf(text: string, type: Type): (readonly [string, string])[] {
  const parts = text
    .split(/[,;\r\n]/)
    .map((part) => part.trim())
    .filter(Boolean);
  if (!parts.every((part) => part.includes('='))) return [[requiredKeysOf(type)[0]?.name ?? '', text.trim()]];
  return parts.map((part) => [part.slice(0, part.indexOf('=')).trim(), part.slice(part.indexOf('=') + 1).trim()]);
}

function mapLines(writing: Writing, text: string, type: Type): string[] {
  const pairs = pairsOf(text, type);
  const given = pairs.flatMap(([key, value]) =>
    filledLines(writing, 'entry', `key="${escapeXml(key)}"`, { kind: 'value', text: value }),
  );
  const lacking = requiredKeysOf(type).filter(({ name }) => !pairs.some(([key]) => key === name));
  return wrapped(writing.tag('map'), '', [...given, ...entryLines(writing, lacking)]);
}

function removal(file: string, element: XmlElement, attribute: XmlAttribute): Edit {
  const before = element.attributes[element.attributes.indexOf(attribute) - 1] ?? nameSpanOf(element);
  return { file, start: before.end, end: attribute.end, text: '' };
}

function mapEdits(
  { scope: { analysis, file } }: Writing,
  element: XmlElement,
  attribute: XmlAttribute | undefined,
  map: string[],
  name: string | undefined,
): Edit[] {
  const text = textOf(analysis, file);
  const indent = indentBefore(text, element.start) ?? '';
  const block = (lines: readonly string[]): string =>
    lines.map((line) => indented(line, indent)).join(lineBreakOf(text) + indent);
  if (!attribute) {
    const attributes = text.slice(nameSpanOf(element).end, element.tagEnd - 1);
    const lines = element.local === 'value' ? map : wrapped(element.name, attributes, map);
    return [{ file, start: element.start, end: element.end, text: block(lines) }];
  }
  if (!isShorthand(attribute)) return [removal(file, element, attribute), appendChildren(analysis, file, element, map)];
  if (name === undefined) return [];
  const tag = tagLike(element, familyOf(attribute) === 'p' ? 'property' : 'constructor-arg');
  const child = wrapped(tag, ` name="${escapeXml(name)}"`, map);
  return [removal(file, element, attribute), appendChildren(analysis, file, element, child)];
}

export const writeMap: Fixer = (analysis, { cause, code }) => {
  const injection = code === 'no-editor' && cause?.from === 'injection' ? cause.injection : undefined;
  if (injection?.kind !== 'text' || namesBean(injection)) return [];
  const { file, start } = injection;
  const type = mapTypeIn(injection.type);
  const { element, attribute } = xmlCursorAt(analysis, file, start) ?? {};
  const holdsValue = attribute
    ? attribute.name === 'value' || isShorthand(attribute)
    : ['value', 'property'].includes(element?.local ?? '');
  if (!type || !element || element.broken || !holdsValue) return [];
  const writing = writingAt(analysis, injection, element);
  const name = attribute && sitesAt(analysis, file, nameSpanOf(attribute).end)[0]?.name;
  const edits = mapEdits(writing, element, attribute, mapLines(writing, injection.text.text, type), name);
  return edits.length > 0 ? [{ title: 'Write a <map>', edits }] : [];
};
