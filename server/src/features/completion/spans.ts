/** Which name the cursor is in, and how much of it an item replaces. */
import type { Site } from '../../resolve/findings.js';
import { isTemplate } from '../../resolve/web/templates.js';
import { touches, type Span } from '../../base/text.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import type { Cursor, Item } from './item.js';
import { EXPRESSION_SLOT } from '../../resolve/expressions/typing.js';

/** Text is trimmed, so the place of a name may lie a little way from the cursor. */
export function isAtSite({ path, offset, text }: Cursor, site: Site): boolean {
  const gap = offset < site.start ? text.slice(offset, site.start) : text.slice(site.end, offset);
  if (site.name.trim() !== '') return touches(site, offset) || (site.kind === 'literal' && /^ +$/.test(gap));
  if (gap.trim() !== '') return false;
  if (site.slot === EXPRESSION_SLOT) return offset >= site.start;
  const before = text.slice(Math.max(0, site.start - 1), site.start);
  // A key has an empty value from its first letter on, and keeps it to itself when the next line starts.
  if (/[\r\n]/.test(gap)) return !isPropertiesFile(path) && /[>,;\s]/.test(before);
  return site.kind === 'property' || site.kind === 'method' || /[\s=:,;>"'`*&[]/.test(before);
}

export function replacedSpanOf({ analysis, path, offset, text }: Cursor, site: Span): Span {
  // An edit may not span lines, as the text of an element may.
  const before = /[^\r\n]*$/.exec(text.slice(site.start, offset))?.[0].trimStart() ?? '';
  // A string that lacks its closing quote runs on into the code after it.
  const tail = analysis.language.isSource(path) || isTemplate(path) ? /^[^\s),;%]*/ : /^[^\r\n]*/;
  const after = tail.exec(text.slice(offset, site.end))?.[0].trimEnd() ?? '';
  return { start: offset - before.length, end: offset + after.length };
}

/** A folder or module that is chosen in the middle of a path leaves the rest of the path. */
export function keepingRest({ offset, text }: Cursor, span: Span, item: Item): Item {
  const rest = text.slice(offset, span.end);
  const delimiter = item.kind === 'folder' ? '/' : item.suffix === '#' ? '#' : undefined;
  if (delimiter === undefined || !rest.includes(delimiter)) return item;
  const end = offset + rest.indexOf(delimiter) + Number(delimiter === '/');
  return { ...item, span: { start: span.start, end }, suffix: '', continues: false };
}
