/** What hover and completion say of a pointcut. */
import { describeSignature } from '../checks/rules/faults.js';
import { touches } from '../base/text.js';
import type { Context } from '../contexts/context.js';
import { maySelectUnseen, selectionsIn } from '../resolve/advice/join-points.js';
import { pointcutOfDefinition } from '../resolve/advice/pointcuts.js';
import type { Analysis } from '../resolve/analysis.js';
import { sitesAround } from '../resolve/file.js';
import type { Site, SiteOf } from '../resolve/findings.js';
import type { Completions, Cursor } from './completion/item.js';
import { prose, type RichText } from './rich-text.js';
import type { ResolvedPointcut } from '../resolve/advice/resolved-advice.js';

const MAX_LISTED = 30;

const DESIGNATORS = [
  ['execution', '(* ${1:*}(..))', 'Methods by return type, class, name and parameters.'],
  ['within', '($1)', 'The methods that some classes declare.'],
  ['bean', '($1)', 'The methods of the beans of a name.'],
] as const;

function describeMatches(analysis: Analysis, { matcher }: ResolvedPointcut, context: Context): RichText {
  if (!matcher || !analysis.hasTypes) return [];
  const sure: string[] = [];
  const unsure: string[] = [];
  let hasMore = false;
  for (const { target, method, isSure } of selectionsIn(analysis, matcher, context)) {
    hasMore = sure.length + unsure.length === MAX_LISTED;
    if (hasMore) break;
    const { bean } = target;
    const owner = method.declarers()[0]?.declaration()?.name;
    const { name } = method.member;
    const signature = describeSignature(name, method.signature).replace(
      `${name}(`,
      () => `${owner ? `${owner}.` : ''}${name}(`,
    );
    (isSure ? sure : unsure).push(bean.names.length > 0 ? `${signature} // ${bean.name}` : signature);
  }
  const list = (title: string, lines: readonly string[]): RichText =>
    lines.length > 0 ? [...prose(title), { code: lines.join('\n'), language: analysis.language.id }] : [];
  const isOpen = !hasMore && maySelectUnseen(analysis, matcher, context);
  return [
    ...list('Matches:', sure),
    ...list('May match, as far as Beanlens can tell:', unsure),
    ...prose(hasMore ? `Only the first ${MAX_LISTED} are listed.` : undefined),
    ...prose(sure.length + unsure.length === 0 ? `Matches no method${isOpen ? ' that can be seen' : ''}.` : undefined),
    ...prose(isOpen ? 'It may match methods of beans that cannot be seen.' : undefined),
  ];
}

/** For any site in a pointcut, and for the name of one. */
export function describePointcutAt(analysis: Analysis, site: Site, offset: number): RichText {
  const [target] = site.kind === 'bean' ? site.targets : [];
  const named = target && pointcutOfDefinition(analysis, target);
  if (target && named)
    return [{ code: named.expression.trim(), language: 'text' }, ...describeMatches(analysis, named, target.context)];
  const around = site.bean?.weaving ? sitesAround(analysis, site.file, offset) : [];
  const whole = around.find((one) => one.kind === 'pointcut' && touches(one, offset));
  return whole?.kind === 'pointcut' ? describeMatches(analysis, whole.pointcut, whole.context) : [];
}

export function completeDesignator(
  { offset, text }: Cursor,
  { pointcut }: SiteOf<'pointcut'>,
): Completions | undefined {
  const span = pointcut.designators.find((one) => touches(one, offset));
  if (!span) return undefined;
  const items = DESIGNATORS.map(([label, suffix, doc], rank) => ({
    label,
    kind: 'value' as const,
    rank,
    documentation: prose(doc),
    ...(text.charAt(span.end) !== '(' && { suffix }),
  }));
  return { start: span.start, end: span.end, items };
}
