/** Reads one start tag, however much of it has been typed. */
import { cached } from './collections.js';
import type { Text } from './text.js';
import { decodeXmlText, type Decoding } from './xml-entities.js';
import { nameSpanOf, namespaceOf, type XmlAttribute, type XmlElement } from './xml-tree.js';

const NAME = /[\p{L}_:][\p{L}\p{N}\p{M}_.:·-]*/uy;
const LAST_ATTRIBUTE_NAME = /\s[\w:.-]+\s?=\s?$/;

export function nameAt(source: string, at: number): string {
  NAME.lastIndex = at;
  return NAME.exec(source)?.[0] ?? '';
}

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13;

export function skipSpace(source: string, from: number): number {
  let at = from;
  while (isSpace(source.charCodeAt(at))) at++;
  return at;
}

function search(source: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  return pattern.exec(source)?.index ?? source.length;
}

const localOf = (name: string): string => name.slice(name.indexOf(':') + 1);
const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));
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
  const namespaces = new Map<string, string | undefined>();
  for (const node of [element, ...element.attributes]) {
    const prefix = prefixOf(node.name);
    if (node !== element && prefix === '' && node.name !== 'xmlns') continue;
    const isDeclaration = prefix === 'xmlns' || node.name === 'xmlns';
    const namespace = isDeclaration
      ? 'http://www.w3.org/2000/xmlns/'
      : cached(namespaces, prefix, () => namespaceOf(prefix, element));
    // The file that includes a fragment binds its prefixes, nearly always under their customary names.
    node.namespace = namespace ?? `http://www.springframework.org/schema/${prefix}`;
    if (namespace !== undefined || isFragment) continue;
    const { start, end } = nameSpanOf(node);
    report(`The prefix '${prefix}' is not bound: declare xmlns:${prefix} on <beans>.`, start, end);
  }
}

export function readStartTag(
  outer: Decoding,
  start: number,
  parent: XmlElement | undefined,
  isFragment: boolean,
): XmlElement {
  const { source } = outer;
  const name = nameAt(source, start + 1);
  let at = start + 1 + name.length;
  const element: XmlElement = {
    name,
    local: localOf(name),
    namespace: '',
    start,
    end: at,
    tagEnd: at,
    contentEnd: at,
    selfClosing: false,
    broken: false,
    hasUnseenContent: false,
    attributes: [],
    children: [],
    texts: [],
    parent,
  };
  // After a tag's first fault, the others in it are most likely its echo.
  const report: Decoding['report'] = (message, from, to) => {
    if (!element.broken) outer.report(message, from, to);
    element.broken = true;
  };
  const decoding: Decoding = { ...outer, report, onUnseen: () => (element.broken = true) };
  const names = new Set<string>();
  for (;;) {
    const next = skipSpace(source, at);
    element.selfClosing = source.startsWith('/>', next);
    if (element.selfClosing || source[next] === '>') {
      at = next + (element.selfClosing ? 2 : 1);
      break;
    }
    if (next >= source.length || source[next] === '<') {
      report(`The tag <${name}> lacks its closing '>'.`, start, start + 1 + name.length);
      at = next;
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
  element.end = element.tagEnd = element.contentEnd = at;
  bindNamespaces(element, decoding, isFragment);
  return element;
}
