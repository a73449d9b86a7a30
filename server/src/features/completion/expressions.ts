/** Completion of the names in `#{…}`. */
import { describeSignature } from '../../checks/rules/faults.js';
import { signaturesOf, suits } from '../../resolve/beans/classes.js';
import { SYSTEM_MAPS } from '../../resolve/expressions/names.js';
import type { Site, SiteOf } from '../../resolve/findings.js';
import { uniqueBy } from '../../base/collections.js';
import { isExpressionName } from '../../syntax/expressions/names.js';
import { isName } from '../../syntax/expressions/scanner.js';
import type { Member, Type } from '../../types/model.js';
import { docOfProperty } from '../descriptions.js';
import { prose } from '../rich-text.js';
import { completeBeans } from './beans.js';
import type { Cursor, Item } from './item.js';
import { xmlCursorAt } from '../xml-cursor.js';

function methodItem(member: Member, hasParentheses: boolean): Item[] {
  const signatures = signaturesOf(member);
  const [first] = signatures;
  if (!first) return [];
  const takesArguments = signatures.some((signature) => signature.parameters().length > 0);
  return [
    {
      label: member.name,
      kind: 'method',
      detail: first.text?.() ?? `${describeSignature('', first)}: ${first.returnType().text()}`,
      documentation: prose(member.documentation()),
      isDeprecated: member.deprecation() !== undefined,
      rank: 1,
      ...(!hasParentheses && { suffix: takesArguments ? '($1)' : '()' }),
    },
  ];
}

const methodsOf = (owner: Type, hasParentheses: boolean): Item[] =>
  owner
    .members()
    .filter((member) => suits(member, 'call'))
    .flatMap((member) => methodItem(member, hasParentheses));

function propertiesOf({ owner, choices }: SiteOf<'property'>): Item[] {
  return (choices?.() ?? owner.properties()).flatMap((property): Item[] => {
    const read = property.read();
    if (!read) return [];
    const isDeprecated = read.member.deprecation() !== undefined;
    const documentation = docOfProperty(property);
    return [{ label: property.name, kind: 'property', detail: read.type.text(), documentation, isDeprecated, rank: 0 }];
  });
}

/** A name such as `data-source` is written `@'data-source'`. */
function beansOf({ analysis, text, path, offset }: Cursor, site: SiteOf<'bean'>): Item[] {
  const before = /(?:@\s*|@['"]|&(?:amp;)?)?$/.exec(text.slice(Math.max(0, site.start - 8), site.start))?.[0] ?? '';
  const beans = completeBeans(analysis, { ...site, role: 'reference', wantsFactory: before.startsWith('&') });
  const value = xmlCursorAt(analysis, path, offset)?.attribute?.value;
  const quote = value && text[value.start - 1] === "'" ? '"' : "'";
  const spelt = beans.map((item) =>
    /['"]/.test(before) || isExpressionName(item.label)
      ? item
      : { ...item, prefix: (before ? '' : '@') + quote, suffix: quote },
  );
  const system = [...SYSTEM_MAPS.keys()].map((label): Item => ({
    label,
    kind: 'value',
    rank: 9,
    suffix: `[${quote}$1${quote}]`,
  }));
  return before === '' ? [...spelt, ...system] : spelt;
}

/** `undefined` where the site is completed as it is elsewhere. */
export function completeInExpression(cursor: Cursor, site: Site): Item[] | undefined {
  if (site.kind === 'bean') return beansOf(cursor, site);
  if (site.kind !== 'property' && site.kind !== 'method') return undefined;
  const isQuoted = /['"]/.test(cursor.text.charAt(site.start - 1));
  const items =
    site.kind === 'method'
      ? site.owners.flatMap((owner) => methodsOf(owner, true))
      : [...propertiesOf(site), ...(isQuoted ? [] : methodsOf(site.owner, false))];
  const isForbidden = (name: string): boolean =>
    cursor.analysis.types?.expressions.isForbidden(name, 'member') === true;
  return uniqueBy(items, ({ label }) => label).filter(
    ({ label }) => (isQuoted || isName(label)) && !isForbidden(label),
  );
}
