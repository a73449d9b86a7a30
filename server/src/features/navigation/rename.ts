/** Renames what bean files declare: beans, views, message codes and placeholder keys. */
import type { BeanDefinition } from '../../model/definitions.js';
import type { Analysis } from '../../resolve/analysis.js';
import { isWirable } from '../../resolve/beans/autowire.js';
import { beansThatFit } from '../../resolve/beans/candidates.js';
import { resolveBean } from '../../resolve/beans/bean.js';
import { EXPRESSION_SLOT } from '../../resolve/expressions/typing.js';
import { isExpressionName } from '../../syntax/expressions/names.js';
import type { Site, SiteOf } from '../../resolve/findings.js';
import { isExternalBean } from '../../resolve/references.js';
import { findView } from '../../resolve/web/web-names.js';
import { reachable, unique, uniqueBy } from '../../base/collections.js';
import { fileNameOf } from '../../base/paths.js';
import { sliceText, type Place } from '../../base/text.js';
import { lookUpBean } from '../../contexts/bean-lookup.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { replacement, type Edit } from '../edits.js';
import { sitesNaming } from './references.js';
import { allSitesOf, isDeclaration, placeKeyOf, sitesAt, textOf } from '../sites.js';

/** Its message tells the user why. */
export class RenameRefused extends Error {}

type BeanSite = SiteOf<'bean' | 'view'>;

const isBeanSite = (site: Site): site is BeanSite =>
  (site.kind === 'bean' && site.role !== 'wired') || site.kind === 'view';

/** Definitions of one name that override each other, or stand in for each other by profile or locale, stay one. */
function namesakesOf({ configuration }: Analysis, bean: BeanDefinition, name: string): BeanDefinition[] {
  const isBundled = configuration.contextsOf(bean.file).some(({ kind }) => kind === 'bundle');
  const contexts = isBundled
    ? configuration.paths().flatMap((path) => configuration.contextsOf(path))
    : configuration.contextsOf(bean.file);
  return contexts.flatMap((context) => {
    const namesakes = context.names().beans.get(name) ?? [];
    return namesakes.includes(bean)
      ? namesakes.filter(({ file }) => context.kind !== 'loose' || file === bean.file)
      : [];
  });
}

function beanSitesOf(analysis: Analysis, asked: readonly BeanSite[], name: string): BeanSite[] {
  const naming = (identity: string | BeanDefinition): BeanSite[] =>
    sitesNaming(analysis, [identity])
      .filter(isBeanSite)
      .filter((site) => site.name === name);
  const beansOf = (sites: readonly BeanSite[]): BeanDefinition[] =>
    sites.flatMap(({ targets }) => targets.map(({ bean }) => bean));
  const beans = reachable(beansOf(asked), (bean) => [...beansOf(naming(bean)), ...namesakesOf(analysis, bean, name)]);
  return beans.size > 0 ? [...beans].flatMap(naming) : naming(`bean ${name}`);
}

function keySitesOf(analysis: Analysis, { kind, name, entries }: SiteOf<'message' | 'placeholder'>): Place[] {
  const sites = allSitesOf(analysis).filter((site) => site.kind === kind && site.name === name);
  // An error's code is also the start of keys such as `required.user.email`.
  const longer = [...entries, ...sites.flatMap((site) => ('entries' in site ? site.entries : []))].filter(
    ({ key }) => key.text !== name,
  );
  return [...sites, ...[...entries, ...longer].map(({ file, key }) => ({ ...sliceText(key, 0, name.length), file }))];
}

interface Plan {
  readonly site: Site;
  readonly places: readonly Place[];
  readonly beanSites: readonly BeanSite[];
}

function isWiredByName(analysis: Analysis, name: string): boolean {
  return analysis.configuration.contexts.some((context) =>
    context.beans.some(
      (bean) =>
        bean.autowire === 'byName' &&
        resolveBean(analysis, { bean, context }).bean.assignments.some(
          ({ property, path }) => !property && path === name,
        ),
    ),
  );
}

/** An injection point that has the bean's name, and would not find the bean by its type alone. */
function pointNamedAfter(analysis: Analysis, name: string, beanSites: readonly BeanSite[]): Site | undefined {
  const beans = unique(beanSites.flatMap(({ targets }) => targets.map(({ bean }) => bean)));
  return sitesNaming(analysis, beans).find((site) => {
    if (site.kind !== 'bean' || site.role !== 'wired' || !site.expected) return false;
    if (textOf(analysis, site.file).slice(site.start, site.end) !== name) return false;
    const wanted = site.expected.nonNullable();
    const hasRivals = beansThatFit(analysis, site.context, wanted).some(
      ({ bean }) => !beans.includes(bean) && bean !== site.bean,
    );
    return !isWirable(wanted) || (hasRivals && !beans.some(({ primary }) => primary));
  });
}

function planRename(analysis: Analysis, path: string, offset: number): Plan | undefined {
  const asked = sitesAt(analysis, path, offset);
  const [site] = asked;
  if (!site || site.name === '') return undefined;
  if (site.kind === 'message' || site.kind === 'placeholder') {
    if (site.entries.length === 0) throw new RenameRefused(`No file sets '${site.name}'.`);
    return { site, places: keySitesOf(analysis, site), beanSites: [] };
  }
  if (!isBeanSite(site)) return undefined;
  const beanSites = beanSitesOf(analysis, asked.filter(isBeanSite), site.name);
  const implied = beanSites
    .flatMap(({ targets }) => targets)
    .find(({ bean }) => bean.origin?.isNameImplied && bean.name === site.name);
  if (implied)
    throw new RenameRefused(
      `'${site.name}' is named after its ${implied.bean.origin?.method ? 'method' : 'class'} in ${fileNameOf(implied.bean.file)}. Rename that, or give its annotation a name.`,
    );
  if (!beanSites.some(isDeclaration)) throw new RenameRefused(`No bean file declares the name '${site.name}'.`);
  if (site.name === 'messageSource') throw new RenameRefused(`The context finds '${site.name}' by its name.`);
  if (isWiredByName(analysis, site.name))
    throw new RenameRefused(`'${site.name}' is autowired by name, into a property that would have to change with it.`);
  const point = pointNamedAfter(analysis, site.name, beanSites);
  if (point)
    throw new RenameRefused(
      `'${site.name}' is injected by its name in ${fileNameOf(point.file)}. Give that ${point.slot} a @Qualifier first, which is renamed with it.`,
    );
  return { site, places: beanSites, beanSites };
}

/** The name that would be renamed. Throws a `RenameRefused`. */
export function prepareRename(
  analysis: Analysis,
  path: string,
  offset: number,
): (Place & { readonly name: string }) | undefined {
  return planRename(analysis, path, offset)?.site;
}

function whyInvalid(analysis: Analysis, name: string, { beanSites }: Plan): string | undefined {
  if (name === '') return 'A name cannot be empty.';
  const [forbidden] = /[\s,;<>&"'`\\{}[\]()=:]|^[*#!]|^\.|\.$/.exec(name) ?? [];
  if (forbidden !== undefined)
    return `'${name}' is not a valid name: it cannot have ${/\s/.test(forbidden) ? 'white space' : `'${forbidden}'`} there.`;
  // Any name can stand in `@'…'`.
  const inExpression = beanSites.find(
    ({ slot, file, start }) => slot === EXPRESSION_SLOT && textOf(analysis, file)[start - 1] !== "'",
  );
  if (inExpression && !isExpressionName(name))
    return `'${name}' could not stand in the expression in ${fileNameOf(inExpression.file)} that names this bean.`;
  // Only a class or parent key can tell where a dotted name ends.
  const isInPath = beanSites.some(({ targets }) =>
    targets.some(({ bean }) => isPropertiesFile(bean.file) && !bean.className && !bean.parent),
  );
  return name.includes('.') && isInPath
    ? `'${name}' cannot have a dot, as the keys of this bean could not be told apart.`
    : undefined;
}

function isTaken(analysis: Analysis, name: string, { site, beanSites }: Plan): boolean {
  if (beanSites.length === 0)
    return allSitesOf(analysis).some(
      (other) => other.kind === site.kind && other.name === name && isDeclaration(other),
    );
  const contexts = unique(beanSites.map(({ context }) => context));
  const isTakenIn = (context: Site['context']): boolean => {
    const { targets, aliases } = lookUpBean(context, name);
    return (
      targets.length + aliases.length > 0 ||
      (context.kind === 'bundle' && findView(analysis, context, name).targets.length > 0)
    );
  };
  return isExternalBean({ analysis }, name) || [...contexts, analysis.configuration.everything].some(isTakenIn);
}

/** Throws a `RenameRefused`. */
export function rename(analysis: Analysis, path: string, offset: number, newName: string): Edit[] | undefined {
  const plan = planRename(analysis, path, offset);
  if (!plan || newName === plan.site.name) return plan && [];
  const problem =
    whyInvalid(analysis, newName, plan) ??
    (isTaken(analysis, newName, plan) ? `The name '${newName}' is taken.` : undefined);
  if (problem !== undefined) throw new RenameRefused(problem);
  const places = uniqueBy(plan.places, placeKeyOf);
  const indirect = places.find(({ file, start, end }) => textOf(analysis, file).slice(start, end).includes('${'));
  if (indirect)
    throw new RenameRefused(
      `${fileNameOf(indirect.file)} names '${plan.site.name}' through a placeholder, which cannot be renamed with it.`,
    );
  const computed = places.find(
    ({ file, start, end }) =>
      (analysis.configuration.isCode(file) || analysis.language.isSource(file)) &&
      textOf(analysis, file).slice(start, end) !== plan.site.name,
  );
  if (computed)
    throw new RenameRefused(
      `${fileNameOf(computed.file)} has '${plan.site.name}' from a constant or a library, which cannot be renamed with it.`,
    );
  const beforeDot =
    newName.includes('.') &&
    plan.beanSites.find(({ file, end }) => !isPropertiesFile(file) && textOf(analysis, file)[end] === '.');
  if (beforeDot)
    throw new RenameRefused(
      `'${newName}' cannot have a dot, as a property path in ${fileNameOf(beforeDot.file)} starts with it.`,
    );
  return places.map((place) => replacement(analysis, place, newName));
}
