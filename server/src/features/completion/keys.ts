/** Completion of the keys of a properties file. */
import { SPECIAL_KEYS, specialKeyOf } from '../../model/properties-beans.js';
import { unique } from '../../syntax/collections.js';
import { lineStartAt } from '../../syntax/lines.js';
import { textBefore, touches } from '../../syntax/text.js';
import { prose } from '../rich-text.js';
import type { Completions, Cursor, Item } from './item.js';

const FLAG_KEY = /\.\((?:abstract|singleton|lazy-init)\)$/;

function specialKeyItems({ analysis, path }: Cursor, name: string, hasSeparator: boolean): Item[] {
  const keys = [...(analysis.layout.view.document(path)?.properties().byKey.keys() ?? [])];
  const taken = new Set(
    keys.filter((key) => key.startsWith(`${name}.`)).map((key) => specialKeyOf(key.slice(name.length + 1))),
  );
  // The file's own dialect.
  const isBare = keys.some((key) => /\.(?:class|parent)$/.test(key));
  return Object.entries(SPECIAL_KEYS)
    .filter(([key]) => !taken.has(key) && !(key === '(class)' && taken.has('(parent)')))
    .map(([key, doc]) => ({
      label: isBare && specialKeyOf(key.slice(1, -1)) ? key.slice(1, -1) : key,
      kind: 'attribute',
      rank: 3,
      documentation: prose(doc),
      ...(!hasSeparator && { suffix: '=', continues: true }),
    }));
}

/** In a translation: the codes of the base that it still lacks. */
function untranslatedItems({ analysis: { layout }, path }: Cursor, suffix: string): Item[] {
  const basePath = layout.messageBundleOf(path)?.files.find(({ locale }) => locale === '')?.path;
  const own = layout.view.document(path)?.properties().byKey;
  const base = basePath === undefined ? [] : [...(layout.view.document(basePath)?.properties().byKey ?? [])];
  return base
    .filter(([code]) => !own?.has(code))
    .map(([label, { value }]) => ({ label, kind: 'key', detail: value.text, suffix }));
}

export function completeKeys(cursor: Cursor): Completions | undefined {
  const { analysis, path, offset, text } = cursor;
  const [context] = analysis.layout.contextsOf(path);
  const entry = analysis.layout.view
    .document(path)
    ?.properties()
    .entries.find(({ key, value }) => key.start <= offset && offset <= value.end);
  if (entry && !touches(entry.key, offset)) {
    const words = FLAG_KEY.test(entry.key.text)
      ? ['true', 'false']
      : entry.key.text.endsWith('.(scope)')
        ? ['singleton', 'prototype']
        : [];
    return (
      context && {
        start: Math.min(offset, entry.value.start),
        end: entry.value.end,
        items: words.map((label) => ({ label, kind: 'value' })),
      }
    );
  }
  if (!entry && text.slice(lineStartAt(text, offset), offset).trim() !== '') return undefined;
  const key = entry?.key ?? { text: '', start: offset, end: offset };
  const hasSeparator = entry?.hasSeparator === true;
  if (!context) return { start: key.start, end: key.end, items: untranslatedItems(cursor, hasSeparator ? '' : '=') };
  const typed = textBefore(key, offset);
  const dot = typed.lastIndexOf('.');
  if (dot > 0)
    return {
      start: offset - (typed.length - dot - 1),
      end: key.end,
      items: specialKeyItems(cursor, typed.slice(0, dot), hasSeparator),
    };
  const names = unique(
    (context.kind === 'bundle' ? context.beans : context.beans.filter(({ file }) => file === path)).map(
      ({ name }) => name,
    ),
  );
  const rest = key.text.indexOf('.');
  const follow = rest < 0 ? { suffix: '.', continues: true } : {};
  return {
    start: key.start,
    end: rest < 0 ? key.end : key.start + rest,
    items: names.map((label) => ({ label, kind: 'bean', ...follow })),
  };
}
