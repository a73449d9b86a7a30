/** What keeps one message from being formatted as it is written, by the parser that the runtime formats with. */
import { IntlMessageFormat } from 'intl-messageformat';
import { MessageSyntaxError } from '../../../../runtime/src/messages/choice.js';
import { allArgumentsOf, isNumbered, parseMessage, type Argument } from '../../../../runtime/src/messages/message.js';
import { unique } from '../../base/collections.js';
import { nearest } from '../../base/nearest.js';
import type { Span } from '../../base/text.js';

export interface MessageFault extends Span {
  readonly reason: string;
  readonly suggestion?: string | undefined;
}

const TYPES = ['number', 'date', 'time', 'choice', 'plural', 'selectordinal', 'select'];
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
/** By the parser's `TYPE`. */
const STYLED_TYPES: Readonly<Record<number, 'number' | 'date' | 'time'>> = { 2: 'number', 3: 'date', 4: 'time' };

/** The uses of arguments in a message, or why it cannot be read. */
export function readMessage(text: string): Argument[] | MessageFault {
  try {
    return text.includes('{') ? allArgumentsOf(parseMessage(IntlMessageFormat, text, 'en')) : [];
  } catch (error) {
    if (!(error instanceof MessageSyntaxError)) throw error;
    const { message: reason, start, end } = error;
    const written = text.slice(start, end);
    const suggestion = reason.startsWith('the types')
      ? (nearest(written.toLowerCase(), TYPES) ?? TYPES.find((type) => type === written.toLowerCase()))
      : undefined;
    return start < end ? { reason, start, end, suggestion } : { reason, start: 0, end: text.length };
  }
}

/** The skeleton that comes nearest to a pattern of Java's `DecimalFormat`. */
function numberSkeletonOf(pattern: string): string | undefined {
  const [, whole = '', fraction = '', percent] = /^([#,0]*)(?:\.(0*#*))?\s*(%)?$/.exec(pattern) ?? [];
  if (whole + fraction === '') return undefined;
  const zeros = whole.replace(/[#,]/g, '');
  return [
    ...(percent ? ['percent'] : []),
    fraction === '' ? 'precision-integer' : `.${fraction}`,
    ...(zeros.length > 1 ? [`integer-width/*${zeros}`] : []),
    ...(whole.includes(',') ? [] : ['group-off']),
  ].join(' ');
}

function styleFault({ name, element, start, end }: Argument): MessageFault | undefined {
  const type = element && STYLED_TYPES[element.type];
  const style = element && 'style' in element ? element.style : undefined;
  if (!type || !style) return undefined;
  const spelt = (text: string | undefined): string | undefined => {
    const suggestion = `{${name},${type},${text}}`;
    return text !== undefined && Array.isArray(readMessage(suggestion)) ? suggestion : undefined;
  };
  if (typeof style !== 'string') {
    try {
      if ('tokens' in style)
        new Intl.NumberFormat('en', {
          style: style.parsedOptions.style,
          currency: style.parsedOptions.currency,
          unit: style.parsedOptions.unit,
        }).format(1);
      return undefined;
    } catch (error) {
      return { start, end, reason: String(error instanceof Error ? error.message : error).replace(/\.$/, '') };
    }
  }
  if (type === 'number' && style === 'currency') {
    return {
      start,
      end,
      reason: 'a locale has no currency of its own, so the style must name one',
      suggestion: spelt('::currency/EUR'),
    };
  }
  const styles = Object.keys(IntlMessageFormat.formats[type]).filter((known) => known !== 'currency');
  if (styles.includes(style)) return undefined;
  const similar = styles.find((known) => known === style.toLowerCase()) ?? nearest(style, styles);
  const skeleton = type === 'number' ? numberSkeletonOf(style) : style.replace(/'[^']*'|[^a-z]/gi, '');
  return {
    start,
    end,
    reason: `the style of a ${type} is ${styles.join(', ')} or a skeleton after '::', and any other is ignored`,
    suggestion: spelt(similar ?? (skeleton ? `::${skeleton}` : undefined)),
  };
}

function selectorFault({ element, start, end }: Argument): MessageFault | undefined {
  const selectors = element && 'pluralType' in element ? Object.keys(element.options) : [];
  const stray = selectors.find((selector) => !selector.startsWith('=') && !CATEGORIES.includes(selector));
  if (stray === undefined) return undefined;
  const reason = `no number chooses the branch '${stray}': a plural has ${CATEGORIES.join(', ')}, and exact numbers as in =1`;
  return { start, end, reason };
}

/** What parses, and then throws or is ignored when the message is formatted. */
export function faultsOfArguments(uses: readonly Argument[]): MessageFault[] {
  const names = unique(uses.filter((use) => !isNumbered(use)).map(({ name }) => name));
  const firstFree = Math.max(-1, ...uses.filter(isNumbered).map(({ name }) => Number(name))) + 1;
  return uses.flatMap((use) => {
    if (isNumbered(use)) return styleFault(use) ?? selectorFault(use) ?? [];
    const { name, start, end } = use;
    const suggestion = end - start === name.length + 2 ? `{${firstFree + names.indexOf(name)}}` : undefined;
    return [
      { start, end, suggestion, reason: `arguments have numbers, not names, and plain braces are written '{${name}}'` },
    ];
  });
}
