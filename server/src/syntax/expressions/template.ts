/** A value's text as plain stretches and expressions. */
import type { Placeholder } from '../../../../runtime/src/formats/placeholders.js';
import { sliceText, type Text } from '../../base/text.js';
import { parseExpression } from './parser.js';
import type { Part } from './tree.js';

/** The outermost ones, in order. Their syntax depends on the context. */
export type FindPlaceholders = (text: string) => readonly Placeholder[];

const MAX_DEFAULTS = 20;

/** Spring replaces placeholders first, so they hide whatever is in them, but for an expression in a default. */
export function parseTemplate(whole: Text, findPlaceholders: FindPlaceholders, depth = 0): Part[] {
  const { text } = whole;
  const placeholders = new Map(findPlaceholders(text).map((one) => [one.start, one]));
  const ends = new Map([...placeholders].map(([start, { end }]) => [start, end]));
  const parts: Part[] = [];
  let copied = 0;
  function add(from: number, to: number, part?: Part): void {
    if (from > copied) parts.push({ kind: 'text', source: sliceText(whole, copied, from) });
    if (part) parts.push(part);
    copied = to;
  }
  function addDefault({ start, end, key, fallback }: Placeholder): void {
    if (!fallback?.text.includes('#{') || depth >= MAX_DEFAULTS) return;
    const inner = parseTemplate(sliceText(whole, fallback.start, fallback.end), findPlaceholders, depth + 1);
    if (inner.every(({ kind }) => kind === 'text')) return;
    const source = sliceText(whole, start, end);
    const bare = {
      start: source.start,
      end: source.end,
      text: text.slice(start, key.end) + text.slice(fallback.end, end),
    };
    add(start, end, { kind: 'default', source, key: sliceText(whole, key.start, key.end), bare, parts: inner });
  }
  for (let at = 0; at < text.length;) {
    const placeholder = placeholders.get(at);
    if (placeholder) {
      addDefault(placeholder);
      at = placeholder.end;
    } else if (text.startsWith('#{', at)) {
      const { to, ...parsed } = parseExpression(whole, at, ends);
      add(at, to, { kind: 'expression', ...parsed });
      at = to;
    } else at++;
  }
  add(text.length, text.length);
  return parts;
}
