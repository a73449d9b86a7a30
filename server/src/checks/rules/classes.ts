/** `unknown-class`, `unchecked-class`, `abstract-class` and deprecated classes. */
import type { Analysis } from '../../resolve/analysis.js';
import { conversionOf } from '../../resolve/values/custom-editors.js';
import type { Finding, SiteOf } from '../../resolve/findings.js';
import { simpleNameOf } from '../../model/definitions.js';
import { nearest } from '../../base/nearest.js';
import type { BeanClass, LibraryExport } from '../../types/classes.js';
import type { Obstacle, Unseen } from '../../types/classes.js';
import { diagnostic, inBean, quote, type Diagnostic } from '../diagnostic.js';

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  interface: 'is only a type, so no instance can be made of it',
  contract: 'is an interface, so no instance can be made of it',
  enum: 'is an enum; name a constant with factory-method="valueOf" or <util:constant>',
  abstract: 'is an abstract class, so no instance can be made of it',
  private: "has no public constructor; name a 'factory-method' instead",
};

/** An unnamed bean is known by its class, which these messages have named already. */
const inNamedBean = (place: Finding): string => (place.bean?.names.length ? inBean(place) : '');

export function checkObstacle(place: Finding, target: BeanClass): Diagnostic[] {
  const obstacle = target.obstacle();
  return obstacle
    ? [diagnostic(place, 'abstract-class', `${quote(target.className)} ${OBSTACLES[obstacle]}${inNamedBean(place)}.`)]
    : [];
}

/** A slip of one letter, else the same name in another place, else a similar name in the same place. */
export function suggestClass(
  { types }: Analysis,
  { name, file, use }: Pick<SiteOf<'class'>, 'name' | 'file' | 'use'>,
): string | undefined {
  if (!types || name === '') return undefined;
  const simpleName = simpleNameOf(name);
  const prefixLength = name.length - simpleName.length;
  const neighbours = types.catalog
    .beside(name, file)
    .filter(({ target }) => use !== 'new' || target.obstacle() !== 'interface');
  const similar = (maxEdits?: number): string | undefined => {
    const names = neighbours.map(({ text }) => text.slice(prefixLength));
    const found = nearest(simpleName, names, maxEdits);
    return found && name.slice(0, prefixLength) + found;
  };
  const own = (): string | undefined => types.catalog.named(simpleName, file)[0]?.text;
  const exported = (): LibraryExport[] => types.catalog.namedInLibraries?.(simpleName) ?? [];
  // `Pool` and `pg.Pool` are likelier to mean `pg#Pool` than to be a slip.
  const meant = (): string | undefined =>
    exported().find(({ library }) => prefixLength === 0 || name.slice(0, prefixLength - 1) === library)?.text;
  if (prefixLength === 0 && meant()) return own() ?? meant();
  return similar(1) ?? own() ?? meant() ?? similar() ?? exported()[0]?.text;
}

export function checkClassSite(analysis: Analysis, site: SiteOf<'class'>): Diagnostic[] {
  const { lookup, name, expected, context } = site;
  if (!site.isCertain) return [];
  const unseen = ({ reason, advice }: Unseen): Diagnostic[] => [
    diagnostic(site, 'unchecked-class', `${quote(name)} is not checked: ${reason}${inNamedBean(site)}. ${advice}`),
  ];
  if (lookup.kind === 'unknowable') return unseen(lookup);
  if (lookup.kind === 'found' && lookup.doubt) return unseen(lookup.doubt);
  if (lookup.kind === 'missing') {
    if (expected && conversionOf(analysis, context, expected)?.kind === 'custom') return [];
    const message = `There is no class ${quote(name)}: ${lookup.reason}${inNamedBean(site)}.`;
    const suggestion = lookup.meant ?? suggestClass(analysis, site);
    return [
      diagnostic(site, 'unknown-class', message, { suggestion, severity: lookup.isUnproven ? 'warning' : 'error' }),
    ];
  }
  const needsValue = site.use === 'new' || (site.use === 'value' && lookup.target.obstacle() === 'interface');
  const obstacles = needsValue ? checkObstacle(site, lookup.target) : [];
  const deprecation = obstacles.length > 0 ? undefined : lookup.target.deprecation();
  return deprecation === undefined
    ? obstacles
    : [diagnostic(site, 'deprecated', `${quote(lookup.target.className)} is deprecated. ${deprecation}`.trim())];
}
