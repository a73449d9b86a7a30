/** `unknown-class`, `abstract-class` and deprecated classes. */
import type { Analysis } from '../../resolve/analysis.js';
import { conversionOf } from '../../resolve/values/custom-editors.js';
import type { Finding, SiteOf } from '../../resolve/findings.js';
import { simpleNameOf } from '../../model/definitions.js';
import { nearest } from '../../base/nearest.js';
import { neighbourClasses, projectClasses } from '../../languages/typescript/catalog.js';
import type { Exported, Obstacle } from '../../languages/typescript/exported.js';
import { diagnostic, inBean, quote, type Diagnostic } from '../diagnostic.js';

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  interface: 'is only a type, so no instance can be made of it',
  abstract: 'is an abstract class, so no instance can be made of it',
  private: "has no public constructor; name a 'factory-method' instead",
  'not-a-class': 'is not a class',
};
const MAX_MODULES_SEARCHED = 20;

/** An unnamed bean is known by its class, which these messages have named already. */
const inNamedBean = (place: Finding): string => (place.bean?.names.length ? inBean(place) : '');

export function checkObstacle(place: Finding, target: Exported): Diagnostic[] {
  const obstacle = target.obstacle();
  const code = obstacle === 'not-a-class' ? 'unknown-class' : 'abstract-class';
  return obstacle
    ? [diagnostic(place, code, `${quote(target.className)} ${OBSTACLES[obstacle]}${inNamedBean(place)}.`)]
    : [];
}

/** A slip of one letter, else the same name in another place, else a similar name in the same place. */
function suggestClass({ types }: Analysis, { name, file }: SiteOf<'class'>): string | undefined {
  if (!types || name === '') return undefined;
  const simpleName = simpleNameOf(name);
  const prefixLength = name.length - simpleName.length;
  const neighbours = neighbourClasses(types, name, file).filter(({ target }) => target.obstacle() !== 'not-a-class');
  const similar = (maxEdits?: number): string | undefined => {
    const names = neighbours.map(({ text }) => text.slice(prefixLength));
    const found = nearest(simpleName, names, maxEdits);
    return found && name.slice(0, prefixLength) + found;
  };
  const slip = similar(1);
  if (slip) return slip;
  const namesakes = projectClasses(
    types,
    file,
    (text) => simpleName !== '' && text.includes(`class ${simpleName}`),
    MAX_MODULES_SEARCHED,
  );
  return namesakes.find(({ target }) => target.className === simpleName)?.text ?? similar();
}

export function checkClassSite(analysis: Analysis, site: SiteOf<'class'>): Diagnostic[] {
  const { lookup, name, expected, context } = site;
  if (lookup.kind === 'unknowable' || !site.isCertain) return [];
  if (lookup.kind === 'missing') {
    if (expected && conversionOf(analysis, context, expected)?.kind === 'custom') return [];
    const message = `There is no class ${quote(name)}: ${lookup.reason}${inNamedBean(site)}.`;
    return [diagnostic(site, 'unknown-class', message, { suggestion: suggestClass(analysis, site) })];
  }
  const obstacles = site.use === 'new' ? checkObstacle(site, lookup.target) : [];
  const deprecation = obstacles.length > 0 ? undefined : lookup.target.deprecation();
  return deprecation === undefined
    ? obstacles
    : [diagnostic(site, 'deprecated', `${quote(lookup.target.className)} is deprecated. ${deprecation}`.trim())];
}
