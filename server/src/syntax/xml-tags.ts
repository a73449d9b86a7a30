/** Reads one start tag, however much of it has been typed. */
import type { Text } from '../base/text.js';
import { decodeXmlText, type Decoding } from './xml-entities.js';
import { localOf, nameAt, namespaceIn, NO_BINDINGS, prefixOf, XMLNS_NAMESPACE } from './xml-names.js';
import { nameSpanOf, valueOf, type XmlAttribute, type XmlElement } from './xml-tree.js';

const SPACE = /[ \t\r\n]+/y;
const LAST_ATTRIBUTE_NAME = /\s[\w:.-]+\s?=\s?$/;
/** An attribute with no prefix, nothing to decode and no fault, as nearly all are. */
const PLAIN_ATTRIBUTE = /[ \t\r\n]+(?!xmlns)([A-Za-z_][\w.-]*)="([^"<&\r\n\t]*)"(?=[ \t\r\n/>])/y;
/** Each is compared with all before it. */
const MAX_PLAIN_ATTRIBUTES = 16;

export function skipSpace(source: string, from: number): number {
  SPACE.lastIndex = from;
  return SPACE.test(source) ? SPACE.lastIndex : from;
}

function search(source: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  return pattern.exec(source)?.index ?? source.length;
}

const mayFollowValue = (source: string, at: number): boolean => /^[\s/>]?$/.test(source.charAt(at));

/** Where the value after an opening quote ends, and whether a quote closes it. */
function findValueEnd({ source, report }: Decoding, start: number, quote: string): { end: number; closed: boolean } {
  const stop = search(source, start, quote === '"' ? /["<]/g : /['<]/g);
  if (source[stop] === quote) {
    // In `name="ag value="4"`, the second quote opens the next value.
    const next = mayFollowValue(source, stop + 1) ? null : LAST_ATTRIBUTE_NAME.exec(source.slice(start, stop));
    return next ? { end: start + next.index, closed: false } : { end: stop, closed: true };
  }
  const close = search(source, stop, quote === '"' ? /["\r\n]/g : /['\r\n]/g);
  const isStrayBracket = source[close] === quote && source[close - 1] !== '=' && mayFollowValue(source, close + 1);
  if (isStrayBracket && !/[\r\n]/.test(source.slice(start, stop))) {
    report("'<' must be written '&lt;' in an attribute.", stop, stop + 1);
    return { end: close, closed: true };
  }
  return { end: search(source, start, /[\r\n<]|\/?>/g), closed: false };
}

function readAttribute(decoding: Decoding, start: number, name: string): XmlAttribute {
  const { source, report } = decoding;
  const attribute = (value: Text, quote: XmlAttribute['quote'], end: number): XmlAttribute => ({
    name,
    local: localOf(name),
    namespace: '',
    start,
    end,
    value,
    quote,
  });
  const nameEnd = start + name.length;
  const equals = skipSpace(source, nameEnd);
  const opening = skipSpace(source, equals + 1);
  const quote = source[opening];
  if (source[equals] !== '=') {
    report(`The attribute '${name}' has no value.`, start, nameEnd);
    return attribute({ text: '', start: nameEnd, end: nameEnd }, '', nameEnd);
  }
  if (quote !== '"' && quote !== "'") {
    const end = search(source, equals + 1, /[\s<]|\/?>/g);
    report(`The value of '${name}' must be in quotes.`, start, end);
    return attribute({ text: source.slice(equals + 1, end), start: equals + 1, end }, '', end);
  }
  const { end, closed } = findValueEnd(decoding, opening + 1, quote);
  if (!closed) report(`The value of '${name}' lacks its closing quote.`, opening, end);
  return attribute(decodeXmlText(decoding, opening + 1, end, 'attribute'), quote, closed ? end + 1 : end);
}

function bindNamespaces(element: XmlElement, { report }: Decoding, isFragment: boolean): void {
  const declared = new Map<string, string>();
  for (const { name, value } of element.attributes) {
    const prefix = name === 'xmlns' ? '' : /^xmlns:(.+)/.exec(name)?.[1];
    if (prefix !== undefined && !declared.has(prefix)) declared.set(prefix, value.text);
  }
  if (declared.size > 0) element.bindings = { declared, outer: element.bindings };
  for (const node of [element, ...element.attributes]) {
    const prefix = prefixOf(node.name);
    if (node !== element && prefix === '' && node.name !== 'xmlns') continue;
    const isDeclaration = prefix === 'xmlns' || node.name === 'xmlns';
    const namespace = isDeclaration ? XMLNS_NAMESPACE : namespaceIn(element.bindings, prefix);
    // The file that includes a fragment binds its prefixes, nearly always under their customary names.
    node.namespace = namespace ?? `http://www.springframework.org/schema/${prefix}`;
    if (namespace !== undefined || isFragment) continue;
    const { start, end } = nameSpanOf(node);
    report(`The prefix '${prefix}' is not bound: declare xmlns:${prefix} on <beans>.`, start, end);
  }
}

/** Reads attributes for as long as they are plain, and returns the offset past them. */
function readPlainAttributes(source: string, from: number, element: XmlElement): number {
  const { attributes } = element;
  let at = from;
  while (attributes.length < MAX_PLAIN_ATTRIBUTES) {
    PLAIN_ATTRIBUTE.lastIndex = at;
    const match = PLAIN_ATTRIBUTE.exec(source);
    const name = match?.[1];
    const text = match?.[2];
    if (name === undefined || text === undefined || valueOf(element, name)) break;
    at = PLAIN_ATTRIBUTE.lastIndex;
    const value = { text, start: at - 1 - text.length, end: at - 1 };
    const start = value.start - '="'.length - name.length;
    attributes.push({ name, local: name, namespace: '', start, end: at, value, quote: '"' });
  }
  return at;
}

/** Ends the tag if it closes at `at`. */
function closeAt(source: string, at: number, element: XmlElement): boolean {
  element.selfClosing = source.startsWith('/>', at);
  if (!element.selfClosing && source[at] !== '>') return false;
  element.end = element.tagEnd = element.contentEnd = at + (element.selfClosing ? 2 : 1);
  return true;
}

/** Reads the rest of a tag, whatever it holds. */
function finishTag(outer: Decoding, from: number, element: XmlElement, isFragment: boolean): void {
  const { source } = outer;
  const { name, start } = element;
  // After a tag's first fault, the others in it are most likely its echo.
  const report: Decoding['report'] = (message, first, last) => {
    if (!element.broken) outer.report(message, first, last);
    element.broken = true;
  };
  const decoding: Decoding = { ...outer, report, onUnseen: () => (element.broken = true) };
  const names = new Set(element.attributes.map((attribute) => attribute.name));
  for (let at = from, next; !closeAt(source, (next = skipSpace(source, at)), element);) {
    if (next >= source.length || source[next] === '<') {
      report(`The tag <${name}> lacks its closing '>'.`, start, start + 1 + name.length);
      element.end = element.tagEnd = element.contentEnd = next;
      break;
    }
    const attributeName = nameAt(source, next);
    if (attributeName === '') {
      report(`'${source.charAt(next)}' is not expected in a tag.`, next, next + 1);
      at = next + 1;
      continue;
    }
    const nameEnd = next + attributeName.length;
    if (/:.*:|^:|:$/.test(attributeName))
      report(`'${attributeName}' is not a name: a colon belongs between a prefix and a name.`, next, nameEnd);
    if (next === at) report('Attributes must be separated by white space.', next, nameEnd);
    if (names.has(attributeName)) report(`The attribute '${attributeName}' is repeated.`, next, nameEnd);
    names.add(attributeName);
    const attribute = readAttribute(decoding, next, attributeName);
    element.attributes.push(attribute);
    at = attribute.end;
  }
  bindNamespaces(element, decoding, isFragment);
}

/** `name` is the one after the `<` at `start`. */
export function readStartTag(
  decoding: Decoding,
  start: number,
  name: string,
  parent: XmlElement | undefined,
  isFragment: boolean,
): XmlElement {
  const { source } = decoding;
  const nameEnd = start + 1 + name.length;
  const element: XmlElement = {
    name,
    local: localOf(name),
    namespace: '',
    bindings: parent?.bindings ?? NO_BINDINGS,
    start,
    end: nameEnd,
    tagEnd: nameEnd,
    contentEnd: nameEnd,
    selfClosing: false,
    broken: false,
    hasUnseenContent: false,
    attributes: [],
    children: [],
    texts: [],
    parent,
  };
  const at = readPlainAttributes(source, nameEnd, element);
  const inheritsNamespace = parent !== undefined && element.local === name && parent.local === parent.name;
  if (inheritsNamespace && closeAt(source, skipSpace(source, at), element)) element.namespace = parent.namespace;
  else finishTag(decoding, at, element, isFragment);
  return element;
}
