import { touches, type Problem, type Span, type Text } from '../base/text.js';
import type { Bindings } from './xml-names.js';

export interface XmlName {
  /** As written, with its prefix. */
  readonly name: string;
  readonly local: string;
  /** Empty for none. */
  namespace: string;
}

export interface XmlAttribute extends XmlName, Span {
  /** Empty, at the attribute's end, while none is typed. */
  readonly value: Text;
  readonly quote: '"' | "'" | '';
}

export interface XmlElement extends XmlName {
  bindings: Bindings;
  readonly start: number;
  end: number;
  /** Just past the start tag. */
  tagEnd: number;
  /** Where the end tag starts, or would. */
  contentEnd: number;
  selfClosing: boolean;
  /** A syntax fault lies in its tags, so what it says may be unfinished. */
  broken: boolean;
  /** An entity that we cannot read stands in its content. */
  hasUnseenContent: boolean;
  readonly attributes: XmlAttribute[];
  children: XmlElement[];
  /** Character data, without the white space between child elements. */
  texts: Text[];
  parent: XmlElement | undefined;
}

/** A reference to an external entity. */
export interface XmlInclude {
  readonly path: Text;
  readonly parent: XmlElement | undefined;
  readonly start: number;
}

export interface XmlDocument {
  /** One for a well-formed document, any number for the file of an external entity. */
  readonly roots: readonly XmlElement[];
  readonly comments: readonly Text[];
  readonly includes: readonly XmlInclude[];
  readonly problems: readonly Problem[];
}

export const nameSpanOf = (node: XmlElement | XmlAttribute): Span => {
  const start = 'children' in node ? node.start + 1 : node.start;
  return { start, end: start + node.name.length };
};

export function attributeOf({ attributes }: XmlElement, name: string): XmlAttribute | undefined {
  // Asked some twenty times of each bean, mostly before the engine has optimised away a callback or an iterator.
  for (let index = 0; index < attributes.length; index++)
    if (attributes[index]?.name === name) return attributes[index];
  return undefined;
}

export const valueOf = (element: XmlElement, name: string): Text | undefined => attributeOf(element, name)?.value;

/** All character data directly inside an element, as one text. */
export function contentOf({ texts, tagEnd }: XmlElement): Text {
  const first = texts[0];
  if (!first || texts.length === 1) return first ?? { text: '', start: tagEnd, end: tagEnd };
  const offsets = texts.flatMap(
    ({ text, start, offsets: own }) => own?.slice(0, -1) ?? Array.from({ length: text.length }, (_, i) => start + i),
  );
  const end = texts.at(-1)?.end ?? first.end;
  offsets.push(end);
  const gaps = texts.slice(1).map(({ start }) => start);
  return { text: texts.map(({ text }) => text).join(''), start: first.start, end, offsets, gaps };
}

/** The innermost element that an offset lies in. */
export function elementAt({ roots }: XmlDocument, offset: number): XmlElement | undefined {
  const holds = (element: XmlElement): boolean =>
    element.start < offset && (offset < element.end || (element.broken && touches(element, offset)));
  let found: XmlElement | undefined;
  for (let next = roots.find(holds); next; next = next.children.find(holds)) found = next;
  return found;
}

export function* descendantsOf(elements: readonly XmlElement[]): Generator<XmlElement> {
  const pending = elements.toReversed();
  for (let element = pending.pop(); element; element = pending.pop()) {
    yield element;
    for (const child of element.children.toReversed()) pending.push(child);
  }
}

const XML_ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '"': '&quot;', "'": '&apos;' };

export const escapeXml = (text: string): string => text.replace(/[&<"']/g, (char) => XML_ESCAPES[char] ?? char);
