import { bindingsOf, formsOf } from '../../resolve/web/templates.js';
import { unique } from '../../base/collections.js';
import { touches } from '../../base/text.js';
import type { Completions, Cursor } from './item.js';
import { replacedSpanOf } from './spans.js';

/** The first segment of `bind('…')`, which names the form's object. */
export function completeCommandName(cursor: Cursor): Completions | undefined {
  const { analysis, path, offset, text } = cursor;
  const head = bindingsOf(text).find((binding) => touches(binding.head, offset))?.head;
  const names = unique(formsOf(analysis, path).map(({ name }) => name));
  if (!head || names.length === 0) return undefined;
  const follow = text[head.end] === '.' ? {} : { suffix: '.', continues: true };
  return { ...replacedSpanOf(cursor, head), items: names.map((label) => ({ label, kind: 'bean', ...follow })) };
}
