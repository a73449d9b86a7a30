import { syntaxesOf } from '../../../../runtime/src/formats/configurers.js';
import type { Analysis } from '../../resolve/analysis.js';
import { sitesAround } from '../../resolve/file.js';
import { configurersOf } from '../../resolve/scenarios.js';
import { isTemplate } from '../../resolve/web/templates.js';
import { uniqueBy } from '../../base/collections.js';
import { lineStartAt } from '../../base/lines.js';
import { encloses, touches, type Span } from '../../base/text.js';
import { contentOf, nameSpanOf, type XmlAttribute, type XmlElement } from '../../syntax/xml-tree.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { rankSites, textOf } from '../sites.js';
import { isShorthand, xmlCursorAt, type XmlCursor } from '../xml-cursor.js';
import { asShorthands, completeAttributes, completeFixedValues, withQuotes } from './attributes.js';
import { completeChildren, completeEndTag, completeStartTag } from './elements.js';
import type { Completions, Cursor } from './item.js';
import { completeKeys, withSeparators } from './keys.js';
import { completePlaceholders, completeSite } from './names.js';
import { completeRoot } from './root.js';
import { isAtSite, keepingRest, replacedSpanOf } from './spans.js';
import { completeCommandName } from './templates.js';
import { completeOverriddenBean } from './overrides.js';
import { completeDesignator } from '../pointcuts.js';

/** A template may have any number of heirs, each with a class of its own. */
const MAX_READINGS = 10;

/** The parser sees no placeholder until its `}` is typed, so this looks at the text. */
function completePlaceholder(cursor: Cursor): Completions | undefined {
  const { analysis, path, offset, text } = cursor;
  const { configuration } = analysis;
  const [context = configuration.everything] = configuration.contextsOf(path);
  const before = text.slice(Math.max(0, offset - 200), offset);
  if (!context.hasPlaceholder(before) || configuration.messageBundleOf(path)) return undefined;
  for (const { prefix, suffix, separator } of syntaxesOf(configurersOf(analysis, context))) {
    const typed = before.slice(before.lastIndexOf(prefix) + prefix.length);
    const marks = [suffix, separator].filter(Boolean);
    if (!before.includes(prefix) || /[\s{}"<$]/.test(typed) || marks.some((mark) => typed.includes(mark))) continue;
    const after = text.slice(offset, offset + 200);
    const length = Math.min(after.search(/[\s{}"'<$]|$/), ...marks.map((mark) => (after + mark).indexOf(mark)));
    const isClosed = marks.some((mark) => after.startsWith(mark, length));
    const items = completePlaceholders(cursor, context, isClosed ? '' : suffix);
    return { start: offset - typed.length, end: offset + (isClosed ? length : 0), items };
  }
  return undefined;
}

/** `within` keeps out the names of a half-typed neighbour, which may lie right at the cursor. */
function completeName(cursor: Cursor, within?: Span, kinds?: readonly string[]): Completions | undefined {
  const { analysis, path, offset } = cursor;
  const sites = rankSites(
    sitesAround(analysis, path, offset).filter(
      (site) => isAtSite(cursor, site) && (!within || encloses(within, site)) && (!kinds || kinds.includes(site.kind)),
    ),
  );
  const [best] = sites;
  if (!best) return undefined;
  if (best.kind === 'pointcut') return completeDesignator(cursor, best);
  const readings = sites.filter(
    ({ kind, start, end }) => kind === best.kind && start === best.start && end === best.end,
  );
  const answers = readings.slice(0, MAX_READINGS).map((site) => completeSite(cursor, site));
  const span = replacedSpanOf(cursor, best);
  return {
    ...span,
    items: uniqueBy(
      answers.flatMap(({ items }) => items),
      ({ label }) => label,
    ).map((item) => keepingRest(cursor, span, item)),
    isIncomplete: answers.some(({ isIncomplete }) => isIncomplete),
  };
}

const unlessEmpty = (found: Completions | undefined): Completions | undefined =>
  found && (found.items.length > 0 || found.isIncomplete) ? found : undefined;

/** The second list follows the first. */
function merged(first: Completions | undefined, second: Completions | undefined): Completions | undefined {
  if (!first?.items.length || !second) return unlessEmpty(first) ?? second;
  const span = { start: second.start, end: second.end };
  const base = 1 + first.items.reduce((last, { rank = 0 }) => Math.max(last, rank), 0);
  const following = second.items.map((item) => ({ span, ...item, rank: base + (item.rank ?? 0) }));
  return { ...first, items: [...first.items, ...following] };
}

function completeInTag(cursor: Cursor, element: XmlElement, attribute?: XmlAttribute): Completions | undefined {
  const { offset, text } = cursor;
  if (touches(nameSpanOf(element), offset)) return completeStartTag(cursor, element);
  if (!attribute || offset === attribute.start)
    return /\s/.test(text.charAt(offset - 1)) ? completeAttributes(cursor, element, undefined) : undefined;
  const name = nameSpanOf(attribute);
  if (touches(name, offset)) {
    if (!isShorthand(attribute)) return completeAttributes(cursor, element, attribute);
    const found = completeName(cursor, name, ['property', 'parameter']);
    return found && asShorthands(cursor, element, attribute, found);
  }
  const { value } = attribute;
  if (!touches(value, offset)) return undefined;
  const found =
    completePlaceholder(cursor) ??
    unlessEmpty(completeName(cursor, value)) ??
    completeFixedValues(cursor, element, attribute, replacedSpanOf(cursor, value));
  return withQuotes(cursor, attribute, found);
}

function completeInXml(cursor: Cursor, { tree, element, attribute }: XmlCursor): Completions | undefined {
  const { offset, text } = cursor;
  const endTag = completeEndTag(cursor, tree);
  if (endTag || !element) return endTag ?? completeChildren(cursor, undefined);
  if (offset < element.tagEnd || (offset === element.tagEnd && text[offset - 1] !== '>'))
    return completeInTag(cursor, element, attribute);
  const children = completeChildren(cursor, element);
  if (text[offset - 1] === '<') return children;
  const names = completePlaceholder(cursor) ?? completeName(cursor, { start: element.tagEnd, end: element.contentEnd });
  return contentOf(element).text.trim() === '' ? merged(names, children) : (unlessEmpty(names) ?? children);
}

function completeInProperties(cursor: Cursor): Completions | undefined {
  const names = (): Completions | undefined => {
    const found = completeName(cursor);
    return found && withSeparators(cursor, found);
  };
  return completePlaceholder(cursor) ?? completeOverriddenBean(cursor) ?? merged(names(), completeKeys(cursor));
}

function mayBeInString({ text, offset }: Cursor): boolean {
  const line = text.slice(Math.max(lineStartAt(text, offset), offset - 1000), offset);
  // A slash may start a comment or a pattern, in which quotes need not pair; a template may hold code.
  return /['"`]/.test(/[/`]/.test(line) ? line : line.replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g, ''));
}

function complete(analysis: Analysis, path: string, offset: number, trigger?: string): Completions | undefined {
  const cursor = { analysis, path, offset, trigger, text: textOf(analysis, path) };
  const root = completeRoot(cursor);
  if (root) return root;
  const xml = xmlCursorAt(analysis, path, offset);
  const properties =
    isPropertiesFile(path) && analysis.configuration.readingOf(path)
      ? analysis.configuration.projectFiles.document(path)?.properties()
      : undefined;
  if ((xml?.tree ?? properties)?.comments.some((comment) => touches(comment, offset))) return undefined;
  if (xml) return completeInXml(cursor, xml);
  if (properties) return completeInProperties(cursor);
  if (!analysis.language.isSource(path) && analysis.configuration.valueFileAt(path)) return completePlaceholder(cursor);
  // Spares the compiler every keystroke in plain code.
  if (analysis.language.isSource(path) && !mayBeInString(cursor)) return undefined;
  const isInValue = (): boolean =>
    sitesAround(analysis, path, offset).some((site) => site.bean && site.kind !== 'bean' && touches(site, offset));
  const placeholder = analysis.language.isSource(path) && isInValue() ? completePlaceholder(cursor) : undefined;
  return placeholder ?? (isTemplate(path) ? completeCommandName(cursor) : undefined) ?? completeName(cursor);
}

export function completeAt(
  analysis: Analysis,
  path: string,
  offset: number,
  trigger?: string,
): Completions | undefined {
  const found = complete(analysis, path, offset, trigger);
  const text = textOf(analysis, path);
  // A key or value may be continued on the next line, which no item may replace.
  const isOnOneLine = ({ start, end }: Span): boolean =>
    start <= offset && offset <= end && !/[\r\n]/.test(text.slice(start, end));
  return found && isOnOneLine(found)
    ? { ...found, items: found.items.filter(({ span }) => !span || isOnOneLine(span)) }
    : undefined;
}
