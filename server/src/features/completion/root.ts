/** Completion of the root element, in an XML file that has none yet. */
import { rootAttributesFor } from '../project/new-bean-file.js';
import { prose } from '../rich-text.js';
import type { Completions, Cursor } from './item.js';

/** A file that is longer has a root already. */
const MAX_PROLOG = 8192;
const PROLOG_PART = /<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE\s+beans\b[^>]*>/g;

const isBlank = (text: string): boolean => text.replace(PROLOG_PART, '').trim() === '';

export function completeRoot({ analysis, path, offset, text, trigger }: Cursor): Completions | undefined {
  if (!path.endsWith('.xml') || text.length > MAX_PROLOG || (trigger ?? '<') !== '<') return undefined;
  const [whole = '', opener = '', typed = ''] = /(<?)(\w{0,20})$/.exec(text.slice(0, offset)) ?? [];
  // Some editors add the `>` along with the `<`.
  const end = offset + Number(opener !== '' && text[offset] === '>');
  const before = text.slice(0, offset - whole.length);
  if (!isBlank(before) || !isBlank(text.slice(end)) || analysis.configuration.isFragment(path)) return undefined;
  const attributes = before.includes('<!DOCTYPE') ? '' : rootAttributesFor(analysis.conventions).join('\n\t\t');
  return {
    start: offset - typed.length,
    end,
    items: [
      {
        label: 'beans',
        kind: 'element',
        prefix: opener === '' ? '<' : '',
        suffix: `${attributes && ` ${attributes}`}>\n\t$0\n</beans>`,
        documentation: prose('Makes this a bean file.'),
      },
    ],
  };
}
