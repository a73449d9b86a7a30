/** `type-mismatch`, `no-editor` and `invalid-value`. */
import { parseAttribute } from '../../../../runtime/src/editors/attributes.js';
import { splitList } from '../../../../runtime/src/editors/composites.js';
import type { Analysis } from '../../resolve/analysis.js';
import type { Conversion } from '../../resolve/values/conversions.js';
import type { Injection, SiteOf } from '../../resolve/findings.js';
import { expectationOf, type Refusal } from '../../resolve/values/refusals.js';
import { judge, type Verdict } from '../../resolve/values/verdicts.js';
import { nearest } from '../../base/nearest.js';
import { placeOf, sliceText, trimText } from '../../base/text.js';
import { lookUpBean } from '../../contexts/bean-lookup.js';
import { asUnproven, capitalize, diagnostic, quote, subjectOf, type Diagnostic } from '../diagnostic.js';
import { mayBeIntroduced } from '../../resolve/advice/join-points.js';

/** The texts that a conversion takes, where they can be listed. */
export function wordsOf(conversion: Conversion | undefined): string[] {
  if (conversion?.kind === 'choice') return conversion.choices.map(({ text }) => text);
  if (conversion?.kind === 'container') return [...conversion.editor.words()];
  if (conversion?.kind === 'only') return [String(conversion.value)];
  if (conversion?.kind === 'union') return conversion.members.flatMap(wordsOf);
  return conversion?.kind === 'boolean' ? ['true', 'false'] : [];
}

function checkMismatch(
  injection: Injection,
  { actual, target, isUnproven }: Verdict & { kind: 'mismatch' },
): Diagnostic {
  const what =
    injection.kind === 'reference'
      ? `The bean ${quote(injection.reference.name)}`
      : injection.kind === 'object'
        ? injection.what
        : 'This';
  const message = `${what} is of type ${actual.text()}, but ${subjectOf(injection)} takes ${injection.type.nonNullable().text()}.`;
  const related = target && [
    { ...placeOf(target.bean.file, target.bean.anchor), message: 'The bean is defined here.' },
  ];
  const found = diagnostic(injection, 'type-mismatch', message, { related });
  return isUnproven ? asUnproven(found) : found;
}

function checkRefusal(injection: Injection & { kind: 'text' }, refusal: Refusal): Diagnostic {
  const { text, isExact, file } = injection;
  const part = isExact ? trimText(sliceText(text, refusal.start, refusal.end)) : injection;
  const place = placeOf(file, part.end > part.start ? part : injection);
  const origin = injection.context.hasPlaceholder(text.text) ? ` It comes from ${quote(text.text.trim())}.` : '';
  const isClass = refusal.conversion.kind === 'class';
  const message = `${capitalize(subjectOf(injection))} takes ${refusal.expected}, not ${refusal.text === '' ? 'empty text' : quote(refusal.text)}.${origin}`;
  const suggestion = isExact ? nearest(refusal.text.trim(), wordsOf(refusal.conversion)) : undefined;
  return diagnostic(place, isClass ? 'type-mismatch' : 'invalid-value', message, {
    suggestion,
    severity: refusal.isUnproven ? 'warning' : 'error',
    cause: { from: 'injection', injection },
  });
}

export const namesBean = ({ context, value }: Injection & { kind: 'text' }): boolean =>
  value !== undefined && lookUpBean(context, value.trim()).targets.length > 0;

function adviceFor(injection: Injection & { kind: 'text' }): string {
  if (namesBean(injection)) return `To inject the bean ${quote(injection.text.text.trim())}, make this a reference.`;
  const shape = injection.type.nonNullable().shape();
  const takesEntries = 'key' in shape || (shape.kind === 'object' && shape.isPlain);
  const other = takesEntries
    ? 'Write a <map>'
    : 'item' in shape || 'items' in shape
      ? 'Write a <list>'
      : 'Refer to a bean';
  return `${other}, or add an editor for the type.`;
}

export function checkInjection(analysis: Analysis, injection: Injection): Diagnostic[] {
  const verdict = judge(analysis, injection);
  if (!verdict) return [];
  if (verdict.kind === 'mismatch')
    return mayBeIntroduced(analysis, injection.context, injection.type) ? [] : [checkMismatch(injection, verdict)];
  if (injection.kind !== 'text') return [];
  if (verdict.kind === 'refused') return verdict.refusals.map((refusal) => checkRefusal(injection, refusal));
  if (injection.what !== undefined) {
    const wanted = injection.type.nonNullable().text();
    const message = `${injection.what} gives text, but ${subjectOf(injection)} takes ${wanted}, which has no editor.`;
    return [diagnostic(injection, 'type-mismatch', message)];
  }
  const advice = adviceFor(injection);
  const message = `No editor turns text into ${injection.type.nonNullable().text()}, which ${subjectOf(injection)} takes. ${advice}`;
  return [diagnostic(injection, 'no-editor', message, { cause: { from: 'injection', injection } })];
}

export function checkAttributes(site: SiteOf<'attributes'>): Diagnostic[] {
  return splitList(site.name).flatMap(({ text, start, end }) => {
    const expected = text === '' ? undefined : expectationOf({ fromText: parseAttribute }, text);
    const message = `${capitalize(subjectOf(site))} takes ${expected} for each item, not ${quote(text)}.`;
    return expected === undefined
      ? []
      : [diagnostic(placeOf(site.file, sliceText(site.text, start, end)), 'invalid-value', message)];
  });
}
