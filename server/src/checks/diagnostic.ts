import { describeBean } from '../model/definitions.js';
import { RULES, type Code, type Severity } from '../model/rules.js';
import type { Fault, Finding, Injection, Site } from '../resolve/findings.js';
import { didYouMean } from '../base/nearest.js';
import type { Place } from '../base/text.js';

export interface Related extends Place {
  readonly message: string;
}

/** What a quick fix needs to know of the fault. */
export type Cause =
  | { readonly from: 'site'; readonly site: Site }
  | { readonly from: 'injection'; readonly injection: Injection }
  | { readonly from: 'fault'; readonly fault: Fault };

export interface Diagnostic extends Place {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  /** The text that was probably meant. */
  readonly suggestion?: string | undefined;
  readonly related?: readonly Related[] | undefined;
  readonly cause?: Cause | undefined;
}

type Extras = Partial<Pick<Diagnostic, 'severity' | 'suggestion' | 'related' | 'cause'>>;

export function diagnostic({ file, start, end }: Place, code: Code, message: string, extras: Extras = {}): Diagnostic {
  return { file, start, end, code, severity: RULES[code], message: message + didYouMean(extras.suggestion), ...extras };
}

/** For a misfit with a type argument that only a default or some text suggests. */
export const asUnproven = (found: Diagnostic): Diagnostic =>
  found.severity === 'error'
    ? { ...found, severity: 'warning', message: `${found.message} This assumes type arguments that no bean fixes.` }
    : found;

const MAX_QUOTED = 80;

/** The user's text on one short line. */
export function quote(text: string): string {
  const line = text.slice(0, MAX_QUOTED + 1).replace(/\s*[\r\n]\s*/g, ' ');
  return `'${text.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line}'`;
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Such as `property 'age' of bean 'bodo'`. */
export function subjectOf({ slot, bean }: Finding): string {
  return [slot, bean && describeBean(bean)].filter(Boolean).join(' of ') || 'this value';
}

/** Such as ` (bean 'bodo')`, where there is a bean. */
export const inBean = ({ bean }: Finding): string => (bean ? ` (${describeBean(bean)})` : '');

export const listOf = (names: readonly string[], most = 5): string =>
  names.slice(0, most).map(quote).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
