/** A tolerant XML parser: it never throws, and half-typed input costs only the tag that it stands in. */
import { LimitPassed, MAX_NESTING, MAX_SYNTAX_PROBLEMS } from '../base/limits.js';
import { indentBefore } from '../base/lines.js';
import { textAt, type Problem, type Text } from '../base/text.js';
import { decodeXmlText, noEntities, readDoctype, type Decoding, type Report } from './xml-entities.js';
import { nameAt } from './xml-names.js';
import { readStartTag, skipSpace } from './xml-tags.js';
import { nameSpanOf, type XmlDocument, type XmlElement, type XmlInclude } from './xml-tree.js';

const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])[\w.:-]+\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\3)?\s*\?>$/;
const CONTROL_CHARACTER = /[^\t\n\r -\uFFFD]/;

/** An element without its end tag has swallowed its later siblings; indentation, or the name, gives them away. */
function releaseSiblings(source: string, element: XmlElement): void {
  const { parent, children } = element;
  const indent = indentBefore(source, element.start);
  const first = children.findIndex((child) => {
    const childIndent = indentBefore(source, child.start);
    if (child.name === element.name) return true;
    return indent !== undefined && indent !== '' && childIndent !== undefined && childIndent.length <= indent.length;
  });
  const firstSibling = children[first];
  if (!parent || !firstSibling) return;
  for (const sibling of children.splice(first)) {
    sibling.parent = parent;
    parent.children.push(sibling);
  }
  element.texts = element.texts.filter((text) => text.end <= firstSibling.start);
  element.end = element.contentEnd = firstSibling.start;
}

/** `isFragment` reads the file of an external entity, which has any number of top-level elements. */
export function parseXml(source: string, isFragment = false): XmlDocument {
  const roots: XmlElement[] = [];
  const comments: Text[] = [];
  const includes: XmlInclude[] = [];
  const problems: Problem[] = [];
  const open: XmlElement[] = [];
  const entities = { ...noEntities(), incomplete: isFragment };
  const report: Report = (message, start, end) => {
    if (problems.length < MAX_SYNTAX_PROBLEMS) problems.push({ code: 'syntax', message, start, end });
  };
  const decoding: Decoding = {
    source,
    entities,
    report,
    onUnseen(path, start) {
      const parent = open.at(-1);
      if (path) includes.push({ path, parent, start });
      if (parent && (!path || parent.local !== 'beans')) parent.hasUnseenContent = true;
    },
  };

  function readText(start: number, end: number): void {
    const parent = open[open.length - 1];
    const first = skipSpace(source, start);
    const isBlank = first >= end;
    if (!parent) {
      if (!isBlank && !isFragment) report('Text must stand inside the root element.', first, end);
    } else if (!isBlank || (parent.children.length === 0 && '!/'.includes(source.charAt(end + 1)))) {
      const closer = start + source.slice(start, end).indexOf(']]>');
      if (closer >= start)
        report("']]>' closes no CDATA section; as text it must be written ']]&gt;'.", closer, closer + 3);
      const problemsBefore = problems.length;
      parent.texts.push(decodeXmlText(decoding, start, end, 'text'));
      if (problems.length > problemsBefore) parent.hasUnseenContent = true;
    }
  }

  /** The end of what `opener` starts, without and with its `closer`. */
  function findCloser(start: number, opener: string, closer: string): [inner: number, outer: number] {
    const at = source.indexOf(closer, start + opener.length);
    if (at >= 0) return [at, at + closer.length];
    report(`'${opener}' is not closed by '${closer}'.`, start, start + opener.length);
    // Nothing after it can be read, so the elements around it are not at fault.
    for (const element of open) element.broken = true;
    return [source.length, source.length];
  }

  function readComment(start: number): number {
    const [inner, outer] = findCloser(start, '<!--', '-->');
    const comment = textAt(source.slice(start + 4, inner), start + 4);
    const dashes = source.indexOf('--', comment.start);
    if (dashes < inner && outer > inner) report("'--' is not allowed in a comment.", dashes, dashes + 2);
    comments.push(comment);
    return outer;
  }

  function readInstruction(start: number): number {
    if (start > 0 && nameAt(source, start + 2) === 'xml') {
      report('The XML declaration must be the very first thing in the file.', start, start + 5);
    }
    const [inner, outer] = findCloser(start, '<?', '?>');
    const isDeclaration = start === 0 && nameAt(source, 2) === 'xml' && !isFragment && outer > inner;
    if (isDeclaration && !DECLARATION.test(source.slice(0, outer))) {
      report('The XML declaration must read like <?xml version="1.0" encoding="UTF-8"?>.', 0, outer);
    }
    return outer;
  }

  function abandon(element: XmlElement, at: number): void {
    const { start, end } = nameSpanOf(element);
    if (!element.broken) report(`<${element.name}> is not closed.`, start, end);
    element.broken = true;
    element.end = element.contentEnd = at;
    releaseSiblings(source, element);
  }

  function readEndTag(start: number): number {
    const name = nameAt(source, start + 2);
    const nameEnd = start + 2 + name.length;
    const close = skipSpace(source, nameEnd);
    const end = source[close] === '>' ? close + 1 : nameEnd;
    const innermost = open.at(-1);
    let depth = open.length - 1;
    while (depth >= 0 && open[depth]?.name !== name) depth--;
    if (depth < 0) {
      const expected = innermost ? `; expected </${innermost.name}>` : '';
      report(`</${name}> closes no element${expected}.`, start, end);
      // A misspelt or half-typed end tag still ends the element that it resembles.
      if (!innermost || !innermost.name.startsWith(name.slice(0, 2)) || open.length === 1) return end;
      depth = open.length - 1;
    } else if (end === nameEnd) report(`The tag </${name}> lacks its closing '>'.`, start, end);
    let closed = open.pop();
    for (; closed && open.length > depth; closed = open.pop()) abandon(closed, start);
    if (closed) {
      closed.contentEnd = start;
      closed.end = end;
    }
    return end;
  }

  function readElement(start: number, name: string): number {
    const parent = open.at(-1);
    const element = readStartTag(decoding, start, name, parent, isFragment);
    const from = start + 1;
    const to = from + name.length;
    if (open.length >= MAX_NESTING) {
      throw new LimitPassed(`Elements nest deeper than ${MAX_NESTING} here, so the file is not read.`, from, to);
    }
    if (!parent && roots.length > 0 && !isFragment) report('A document has only one root element.', from, to);
    (parent?.children ?? roots).push(element);
    if (!element.selfClosing) open.push(element);
    return element.tagEnd;
  }

  function readMarkup(start: number): number {
    if (source[start + 1] === '/') return readEndTag(start);
    const name = nameAt(source, start + 1);
    if (name !== '') return readElement(start, name);
    if (source.startsWith('<!--', start)) return readComment(start);
    if (source.startsWith('<?', start)) return readInstruction(start);
    if (source.startsWith('<!DOCTYPE', start) && roots.length === 0)
      return readDoctype(source, start, entities, report);
    const parent = open.at(-1);
    if (source.startsWith('<![CDATA[', start) && parent) {
      const [inner, outer] = findCloser(start, '<![CDATA[', ']]>');
      parent.texts.push(decodeXmlText(decoding, start + '<![CDATA['.length, inner, 'cdata'));
      return outer;
    }
    report("'<' starts no tag here; as text it must be written '&lt;'.", start, start + 1);
    if (parent && parent.local !== 'beans') parent.hasUnseenContent = true;
    return start + 1;
  }

  try {
    for (let at = 0; at < source.length;) {
      const bracket = source.indexOf('<', at);
      if (bracket !== at) readText(at, bracket < 0 ? source.length : bracket);
      at = bracket < 0 ? source.length : readMarkup(bracket);
    }
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error;
    const { message, start, end } = error;
    return { roots: [], comments: [], includes: [], problems: [{ code: 'limit', message, start, end }] };
  }
  const control = source.search(CONTROL_CHARACTER);
  if (control >= 0 && !problems.some(({ start, end }) => start <= control && control < end)) {
    report('XML does not allow this control character.', control, control + 1);
  }
  // A file that breaks off has one fault, however many elements were open.
  for (const [index, element] of open.toReversed().entries()) {
    if (index > 0) element.broken = true;
    abandon(element, source.length);
  }
  return { roots, comments, includes, problems };
}

/** The root's start tag, read without the rest. `undefined` if the text ends before it does. */
export function peekRoot(source: string): XmlElement | undefined {
  const ignore = (): void => {};
  const decoding: Decoding = { source, entities: noEntities(), report: ignore, onUnseen: ignore };
  for (let at = source.indexOf('<'); at >= 0; at = source.indexOf('<', at)) {
    const name = nameAt(source, at + 1);
    if (name !== '') return readStartTag(decoding, at, name, undefined, true);
    if (source.startsWith('<!DOCTYPE', at)) at = readDoctype(source, at, noEntities(), ignore);
    else if (source.startsWith('<!--', at)) at = source.indexOf('-->', at + 4);
    else at++;
    if (at < 0) break;
  }
  return undefined;
}
