/** `unknown-method`, and arguments that name no parameter. */
import { suits } from '../../resolve/beans/classes.js';
import type { SiteOf } from '../../resolve/findings.js';
import type { MethodPurpose } from '../../types/model.js';
import { unique } from '../../base/collections.js';
import { nearest } from '../../base/nearest.js';
import type { Member } from '../../types/model.js';
import { diagnostic, inBean, listOf, quote, type Diagnostic } from '../diagnostic.js';
import { nameablesOf, optionTypesOf } from '../../resolve/beans/options.js';
import { accusationOf } from './misses.js';
import type { Analysis } from '../../resolve/analysis.js';
import { mergedOf } from '../../resolve/inheritance.js';

const NOUNS: Readonly<Record<MethodPurpose, string>> = {
  factory: 'factory method',
  call: 'method',
  invocation: 'method',
  init: 'init method',
  destroy: 'destroy method',
  handler: 'handler method',
  constant: 'static field',
  advice: 'advice method',
  lookup: 'lookup method',
};

export const suitableMembersOf = ({ owners, purpose }: SiteOf<'method'>): Member[] =>
  owners.flatMap((owner) => owner.members()).filter((member) => suits(member, purpose));

/** Spring never destroys a prototype, so it does not look for the method. */
const isNeverCalled = (analysis: Analysis, { purpose, bean, context }: SiteOf<'method'>): boolean =>
  purpose === 'destroy' &&
  analysis.conventions.toleratesUnmakeable &&
  bean !== undefined &&
  mergedOf(analysis, { bean, context }).scope === 'prototype';

export function checkMethodSite(analysis: Analysis, site: SiteOf<'method'>): Diagnostic[] {
  const { name, purpose, members, owners } = site;
  const names = (): string[] => suitableMembersOf(site).map((member) => member.name);
  const accusation = accusationOf(site.isCertain ? 'proven' : (site.miss ?? 'unknown'), name, names);
  if (!accusation) return [];
  const owner = unique(owners.map((type) => type.text().replace(/^typeof /, 'The class '))).join(' or ');
  const [unsuitable] = members;
  const message = unsuitable
    ? `${quote(name)} cannot be ${NOUNS[purpose] === 'method' ? 'called' : `the ${NOUNS[purpose]}`}: ${unsuitable.unfitFor(purpose)}`
    : `${owner} has no ${NOUNS[purpose]} ${quote(name)}`;
  const { caveat, slip } = accusation;
  const severity = isNeverCalled(analysis, site) ? 'warning' : accusation.severity;
  return [
    diagnostic(
      site,
      purpose === 'constant' ? 'unknown-property' : 'unknown-method',
      `${message}${inBean(site)}.${caveat}`,
      { severity, suggestion: slip ?? nearest(name, names()) },
    ),
  ];
}

export function checkParameterSite({ conventions }: Analysis, site: SiteOf<'parameter'>): Diagnostic[] {
  if (site.parameter || !site.isCertain) return [];
  const names = nameablesOf(site).map(({ name }) => name);
  const hasOptions = site.signatures.some((signature) =>
    signature.parameters().some((one) => optionTypesOf(one).length > 0),
  );
  const message = `No parameter ${hasOptions ? 'or option ' : ''}is named ${quote(site.name)}${inBean(site)}; ${names.length > 0 ? `there are ${listOf(names)}` : 'there are none'}.`;
  return [
    diagnostic(site, 'constructor-mismatch', message, {
      suggestion: nearest(site.name, names),
      severity: conventions.keepsParameterNames ? 'error' : 'warning',
    }),
  ];
}
