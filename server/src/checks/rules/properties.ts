/** `unknown-property`, `readonly-property` and deprecated properties. */
import type { Need, SiteOf } from '../../resolve/findings.js';
import { nearest } from '../../base/nearest.js';
import type { BeanProperty } from '../../types/model.js';
import { diagnostic, inBean, quote, type Diagnostic } from '../diagnostic.js';
import type { Analysis } from '../../resolve/analysis.js';
import { accusationOf } from './misses.js';

export const serves = (property: BeanProperty, need: Need): boolean =>
  (need !== 'read' && property.write() !== undefined) || (need !== 'write' && property.read() !== undefined);

function whyNot({ members }: BeanProperty, need: Need): string {
  const hidden = members
    .map((member) => member.visibility(need === 'read' ? 'read' : 'write'))
    .find((one) => one !== 'public');
  if (hidden) return `is ${hidden}`;
  return need === 'read' ? 'can be set but not read, so a path cannot go through it' : 'is read-only';
}

function checkUnknown({ language }: Analysis, site: SiteOf<'property'>): Diagnostic[] {
  const { owner, name, need, bean } = site;
  const names = (): string[] =>
    (site.choices?.() ?? owner.properties())
      .filter((property) => serves(property, need))
      .map((property) => property.name);
  // Whoever sets both `minSize` and `maxSize` means two properties.
  const unset = (): string[] =>
    names().filter((one) => !bean?.properties.some(({ path }) => path.text === site.prefix + one));
  const accusation = accusationOf(site.isCertain ? 'proven' : (site.miss ?? 'unknown'), name, unset);
  if (!accusation) return [];
  const { severity, caveat, slip } = accusation;
  const ofAccessor = language.propertyOfAccessor(name);
  const suggestion =
    ofAccessor !== undefined && owner.property(ofAccessor) ? ofAccessor : (slip ?? nearest(name, names()));
  const what = owner.member(name)
    ? `${quote(name)} is a method of ${owner.text()}, not a property`
    : `${owner.text()} has no property ${quote(name)}`;
  return [
    diagnostic(site, 'unknown-property', `${what}${inBean(site)}.${caveat}`, {
      severity,
      suggestion,
      cause: { from: 'site', site },
    }),
  ];
}

export function checkPropertySite(analysis: Analysis, site: SiteOf<'property'>): Diagnostic[] {
  const { property, owner, name, need } = site;
  if (!property) return checkUnknown(analysis, site);
  const access = (need === 'read' ? undefined : property.write()) ?? (need === 'write' ? undefined : property.read());
  if (!access) {
    const accusation = accusationOf(property.lacking ?? 'proven', name, () => []);
    const message = `The property ${quote(name)} of ${owner.text()} ${whyNot(property, need)}${inBean(site)}.`;
    return accusation
      ? [diagnostic(site, 'readonly-property', message + accusation.caveat, { severity: accusation.severity })]
      : [];
  }
  const deprecation = access.member.deprecation();
  return deprecation === undefined
    ? []
    : [diagnostic(site, 'deprecated', `The property ${quote(name)} is deprecated. ${deprecation}`.trim())];
}
