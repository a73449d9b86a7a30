/** Completion of the keys of a properties file. */
import { REF_SUFFIX, SPECIAL_KEYS, specialKeyOf } from '../../model/properties-beans.js';
import { unique } from '../../base/collections.js';
import { lineStartAt } from '../../base/lines.js';
import type { PropertiesEntry } from '../../syntax/properties.js';
import { textBefore, touches, type Text } from '../../base/text.js';
import type { Context } from '../../contexts/context.js';
import { REF_SUFFIX_DOC } from '../descriptions.js';
import { prose } from '../rich-text.js';
import type { Completions, Cursor, Item } from './item.js';
import { replacedSpanOf } from './spans.js';

const FLAG_KEY = /\.\((?:abstract|singleton|lazy-init)\)$/;

const entriesOf = ({ analysis }: Cursor, path: string): readonly PropertiesEntry[] =>
  analysis.configuration.projectFiles.document(path)?.properties().entries ?? [];

const otherKeysOf = (cursor: Cursor): string[] =>
  entriesOf(cursor, cursor.path).flatMap(({ key }) => (touches(key, cursor.offset) ? [] : [key.text]));

/** The `=` after a key, unless the line has one. */
const separatorAt = ({ text }: Cursor, keyEnd: number): Pick<Item, 'suffix' | 'continues'> =>
  /^[ \t]*[^\s]/.test(text.slice(keyEnd, keyEnd + 80)) ? {} : { suffix: '=', continues: true };

/** Makes the properties that end a key into whole keys. */
export function withSeparators(cursor: Cursor, found: Completions): Completions {
  const endsKey = entriesOf(cursor, cursor.path).some(({ key }) => key.end === found.end);
  if (!endsKey || separatorAt(cursor, found.end).suffix === undefined) return found;
  const finish = (item: Item): Item =>
    item.takesBean === undefined
      ? item
      : { ...item, suffix: item.takesBean ? '(ref)=' : '=', continues: !item.takesFreeText };
  return { ...found, items: found.items.map(finish) };
}

function specialKeyItems(cursor: Cursor, key: Text, name: string): Item[] {
  const keys = otherKeysOf(cursor);
  const taken = new Set(
    keys.filter((other) => other.startsWith(`${name}.`)).map((other) => specialKeyOf(other.slice(name.length + 1))),
  );
  // The file's own dialect, unless a bracket asks for the other.
  const isBare = key.text[name.length + 1] !== '(' && keys.some((other) => /\.(?:class|parent)$/.test(other));
  return Object.entries(SPECIAL_KEYS)
    .filter(([special]) => !taken.has(special))
    .map(([special, doc], rank) => ({
      label: isBare && specialKeyOf(special.slice(1, -1)) ? special.slice(1, -1) : special,
      kind: 'attribute',
      rank,
      documentation: prose(doc),
      ...separatorAt(cursor, key.end),
    }));
}

/** In a translation: the codes of the base that it still lacks. */
function untranslatedItems(cursor: Cursor, key: Text): Item[] {
  const { analysis, path } = cursor;
  const base = analysis.configuration.messageBundleOf(path)?.files.find(({ locale }) => locale === '')?.path;
  const own = new Set(otherKeysOf(cursor));
  const { suffix = '' } = separatorAt(cursor, key.end);
  return (base === undefined || base === path ? [] : entriesOf(cursor, base))
    .filter((entry) => !own.has(entry.key.text))
    .map((entry) => ({ label: entry.key.text, kind: 'key', detail: entry.value.text, suffix }));
}

function completeBeanKey(cursor: Cursor, context: Context, key: Text): Completions {
  const { path, offset } = cursor;
  const typed = textBefore(key, offset);
  const tailFrom = (index: number): { start: number; end: number } => ({
    start: offset - (typed.length - index),
    end: key.end,
  });
  if (/[^.]\(\w*$/.test(typed)) {
    const documentation = prose(REF_SUFFIX_DOC);
    const item: Item = { label: REF_SUFFIX, kind: 'attribute', documentation, ...separatorAt(cursor, key.end) };
    return { ...tailFrom(typed.lastIndexOf('(')), items: [item] };
  }
  // The half-typed key has itself made a bean.
  const names = unique(
    context.beans
      .filter(({ file }) => context.kind === 'bundle' || file === path)
      .filter((bean) => bean.file !== path || bean.names.some(({ start }) => start !== key.start))
      .map(({ name }) => name),
  );
  const dot = typed.lastIndexOf('.');
  const nextDot = key.text.indexOf('.', typed.length);
  const beans = names
    .filter((name) => dot < 0 || name.startsWith(typed))
    .map((label): Item => ({
      label,
      kind: 'bean',
      span: { start: key.start, end: nextDot < 0 ? key.end : key.start + nextDot },
      ...(nextDot < 0 && { suffix: '.', continues: true }),
    }));
  const name = typed.slice(0, Math.max(0, dot));
  const isInPath = !names.includes(name) && names.some((other) => name.startsWith(`${other}.`));
  const takesSpecialKey = name !== '' && (!isInPath || typed[dot + 1] === '(');
  return { ...tailFrom(dot + 1), items: [...beans, ...(takesSpecialKey ? specialKeyItems(cursor, key, name) : [])] };
}

function completeFixedValue(cursor: Cursor, { key, value }: PropertiesEntry): Completions {
  const scopes = key.text.endsWith('.(scope)') ? ['singleton', 'prototype'] : [];
  const words = FLAG_KEY.test(key.text) ? ['true', 'false'] : scopes;
  return { ...replacedSpanOf(cursor, value), items: words.map((label, rank) => ({ label, kind: 'value', rank })) };
}

export function completeKeys(cursor: Cursor): Completions | undefined {
  const { analysis, path, offset, text } = cursor;
  const [context] = analysis.configuration.contextsOf(path);
  const entry = entriesOf(cursor, path).find(({ key, value }) => key.start <= offset && offset <= value.end);
  if (entry && !touches(entry.key, offset)) return context && completeFixedValue(cursor, entry);
  if (!entry && text.slice(lineStartAt(text, offset), offset).trim() !== '') return undefined;
  const key = entry?.key ?? { text: '', start: offset, end: offset };
  return context
    ? completeBeanKey(cursor, context, key)
    : { ...replacedSpanOf(cursor, key), items: untranslatedItems(cursor, key) };
}
