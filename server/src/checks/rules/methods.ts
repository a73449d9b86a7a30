/** `unknown-method`, and arguments that name no parameter. */
import { suits } from '../../resolve/beans/classes.js';
import type { MethodPurpose, SiteOf } from '../../resolve/findings.js';
import { unique } from '../../base/collections.js';
import { nearest } from '../../base/nearest.js';
import type { Member } from '../../types/model.js';
import { diagnostic, inBean, listOf, quote, type Diagnostic } from '../diagnostic.js';

const NOUNS: Readonly<Record<MethodPurpose, string>> = {
  factory: 'factory method',
  init: 'init method',
  destroy: 'destroy method',
  handler: 'handler method',
  constant: 'static field',
};

export const suitableMembersOf = ({ owners, purpose }: SiteOf<'method'>): Member[] =>
  owners.flatMap((owner) => owner.members()).filter((member) => suits(member, purpose));

function whyNot(member: Member, purpose: MethodPurpose): string {
  if (member.visibility() !== 'public') return `it is ${member.visibility()}`;
  if (!member.isMethod) return 'it is not a method';
  return purpose === 'handler' ? 'it is what calls the handlers' : 'it needs arguments';
}

export function checkMethodSite(site: SiteOf<'method'>): Diagnostic[] {
  const { name, purpose, members, owners } = site;
  if (!site.isCertain) return [];
  const owner = unique(owners.map((type) => type.text().replace(/^typeof /, 'The class '))).join(' or ');
  const [unsuitable] = members;
  const message = unsuitable
    ? `${quote(name)} cannot be the ${NOUNS[purpose]}: ${whyNot(unsuitable, purpose)}`
    : `${owner} has no ${NOUNS[purpose]} ${quote(name)}`;
  const suggestion = nearest(
    name,
    suitableMembersOf(site).map((member) => member.name),
  );
  return [
    diagnostic(site, purpose === 'constant' ? 'unknown-property' : 'unknown-method', `${message}${inBean(site)}.`, {
      suggestion,
    }),
  ];
}

export function checkParameterSite(site: SiteOf<'parameter'>): Diagnostic[] {
  if (site.parameter || !site.isCertain) return [];
  const names = unique(site.signatures.flatMap((signature) => signature.parameters().map(({ name }) => name)));
  const message = `No parameter is named ${quote(site.name)}${inBean(site)}; ${names.length > 0 ? `there are ${listOf(names)}` : 'there are none'}.`;
  return [diagnostic(site, 'constructor-mismatch', message, { suggestion: nearest(site.name, names) })];
}
