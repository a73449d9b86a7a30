import type { Analysis } from '../../resolve/analysis.js';
import { sitesAround } from '../../resolve/file.js';
import type { Site } from '../../resolve/findings.js';
import { uniqueBy } from '../../syntax/collections.js';
import { touches } from '../../syntax/text.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { rankSites, textOf } from '../sites.js';
import { xmlCursorAt } from '../xml-cursor.js';
import type { Completions, Cursor } from './item.js';
import { completeKeys } from './keys.js';
import { completeMarkup } from './markup.js';
import { completePlaceholders, completeSite } from './names.js';

/** A template may have any number of heirs, each with a class of its own. */
const MAX_READINGS = 10;

/** The parser sees no placeholder until its `}` is typed, so this looks at the text. */
function completePlaceholder(cursor: Cursor): Completions | undefined {
  const { analysis, path, offset, text } = cursor;
  const typed = /\$\{([^\s{}:"<$]*)$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[1];
  const [context] = analysis.layout.contextsOf(path);
  if (typed === undefined || !context) return undefined;
  const [, rest = '', closer] = /^([^\s{}:"'<$]*)([}:])?/.exec(text.slice(offset, offset + 200)) ?? [];
  return {
    start: offset - typed.length,
    end: offset + (closer ? rest.length : 0),
    items: completePlaceholders(cursor, context, closer !== undefined),
  };
}

function completeName(cursor: Cursor): Completions | undefined {
  const { analysis, path, offset, text } = cursor;
  // Text is trimmed, so the place of an empty name may lie a little way from the cursor.
  const isAt = (site: Site): boolean =>
    touches(site, offset) ||
    (site.name.trim() === '' && text.slice(Math.min(site.end, offset), Math.max(site.start, offset)).trim() === '');
  const sites = rankSites(sitesAround(analysis, path, offset).filter(isAt));
  const [best] = sites;
  if (!best) return undefined;
  const readings = sites.filter(
    ({ kind, start, end }) => kind === best.kind && start === best.start && end === best.end,
  );
  const answers = readings.slice(0, MAX_READINGS).map((site) => completeSite(cursor, site));
  const written = text.slice(best.start, best.end);
  const isBlank = written.trim() === '';
  // An edit may not span lines, as the text of an element may.
  const lineBefore = /[^\r\n]*$/.exec(text.slice(best.start, offset))?.[0].trimStart() ?? '';
  const lineAfter = /^[^\r\n]*/.exec(text.slice(offset, best.end))?.[0].trimEnd() ?? '';
  return {
    start: isBlank ? offset : offset - lineBefore.length,
    end: isBlank ? offset : offset + lineAfter.length,
    items: uniqueBy(
      answers.flatMap(({ items }) => items),
      ({ label }) => label,
    ),
    isIncomplete: answers.some(({ isIncomplete }) => isIncomplete),
  };
}

function merged(first: Completions | undefined, second: Completions | undefined): Completions | undefined {
  if (!first?.items.length || !second) return first?.items.length ? first : (second ?? first);
  const span = { start: second.start, end: second.end };
  return { ...first, items: [...first.items, ...second.items.map((item) => ({ ...item, span }))] };
}

export function completeAt(analysis: Analysis, path: string, offset: number): Completions | undefined {
  const cursor = { analysis, path, offset, text: textOf(analysis, path) };
  const xml = xmlCursorAt(analysis, path, offset);
  const comments =
    xml?.tree.comments ??
    (isPropertiesFile(path) && analysis.layout.readingOf(path)
      ? analysis.layout.view.document(path)?.properties().comments
      : undefined);
  if (comments?.some((comment) => touches(comment, offset))) return undefined;
  const placeholder = completePlaceholder(cursor);
  if (placeholder) return placeholder;
  if (!xml) return comments ? merged(completeName(cursor), completeKeys(cursor)) : completeName(cursor);
  const names = /<[\w:-]*$/.test(cursor.text.slice(Math.max(0, offset - 80), offset))
    ? undefined
    : completeName(cursor);
  return names && (names.items.length > 0 || names.isIncomplete) ? names : completeMarkup(cursor, xml);
}
