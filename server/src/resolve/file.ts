/** All the findings that lie in one file, of whatever kind. */
import type { BeanDefinition, BeanFile } from '../model/definitions.js';
import { reachable, unique } from '../base/collections.js';
import { touches, type Text } from '../base/text.js';
import type { Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import { filesOfSetting } from '../contexts/declared-contexts.js';
import { addSite, remembered, scopeOf, type Analysis, type Scope } from './analysis.js';
import { resolveBeanRequest } from './bean-requests.js';
import { resolveBeans, resolveInner } from './beans/bean.js';
import { reportScan } from './components/scans.js';
import { beansInjectedIn, injectedBeansOf } from './components/members.js';
import { noFindings, type Findings, type Site } from './findings.js';
import { childrenByParent, mergedOf } from './inheritance.js';
import { resolveDeployment, resolveLoading, resolveSourceRoots } from './loading.js';
import { addMessageSite, resolveMarked } from './web/markers.js';
import { expand } from './placeholders.js';
import { resolveReference } from './references.js';
import { isTemplate, resolveTemplate, showingsByTemplate } from './web/templates.js';
import { resolveValue } from './values/values.js';
import { resolveOverrideFile } from './overrides.js';
import { resolveSourceExpressions } from './source-texts.js';

/** A file as it is seen in one context. */
export interface Unit {
  readonly context: Context;
  readonly file: BeanFile;
}

export const unitsOf = ({ configuration }: Analysis, path: string): Unit[] =>
  configuration
    .contextsOf(path)
    .flatMap((context) => [context.fileAt(path) ?? []].flat().map((file) => ({ context, file })));

export const targetsOf = ({ context, file }: Unit): Target[] => file.beans.map((bean) => ({ bean, context }));

/** The descendants that give these beans' properties another class: a template has none of its own. */
export function heirsOf(analysis: Analysis, beans: readonly BeanDefinition[]): Target[] {
  const children = childrenByParent(analysis);
  const parents = children.size > 0 ? beans.filter((bean) => children.has(bean)) : [];
  const own = new Set(parents.length > 0 ? beans : []);
  const childrenOf = (bean: BeanDefinition): Target[] =>
    (children.get(bean) ?? []).filter((child) => !own.has(child.bean));
  const all = reachable(parents.flatMap(childrenOf), ({ bean }) => childrenOf(bean));
  const isAbstract = (target: Target | undefined): boolean =>
    target !== undefined && mergedOf(analysis, target).isAbstract;
  const changesClass = ({ className, factoryMethod, definitionClass }: BeanDefinition): boolean =>
    (className ?? factoryMethod ?? definitionClass) !== undefined;
  return [...all].filter((heir) => changesClass(heir.bean) || isAbstract(mergedOf(analysis, heir).parent));
}

function addDeclaration(scope: Scope, text: Text): void {
  const name = text.text;
  const { targets } = resolveReference({ ...scope, findings: noFindings() }, text, 'alias');
  addSite(scope, text, {
    kind: 'bean',
    role: 'declaration',
    name,
    targets,
    aliases: [],
    reach: 'any',
    expected: undefined,
    isCertain: false,
  });
}

/** What a bean file says outside its beans. */
export function resolveFileLevel(analysis: Analysis, { context, file }: Unit): Findings {
  const { configuration } = analysis;
  const scope = scopeOf(analysis, context, file.path);
  resolveLoading(scope, file);
  for (const scan of file.scans) reportScan(scope, scan);
  for (const { name, alias } of file.aliases) {
    resolveReference({ ...scope, slot: 'an alias' }, name, 'alias');
    if (context.hasPlaceholder(alias.text)) expand(scope, alias);
    else if (alias.text !== '') addDeclaration(scope, alias);
  }
  for (const source of [...file.placeholderSources, ...file.propertyFiles]) resolveSourceExpressions(scope, source);
  for (const value of file.strays) resolveValue(scope, { file: file.path, value }, undefined, resolveInner);
  for (const { name, isSure } of file.mentions)
    if (!name.text.includes('{')) resolveReference(scope, name, isSure ? 'name' : 'mention');
  const { uses, resourceBeans } = configuration.resourcesOf(context);
  for (const { text, what, found } of uses.filter((use) => use.file === file.path)) {
    addSite(scope, text, { kind: 'file', what, name: text.text, files: found.files, isCertain: found.isRequired });
  }
  for (const resourceBean of resourceBeans) {
    const parent =
      resourceBean.kind === 'bundle-views' && resourceBean.defaultParent?.file === file.path
        ? resourceBean.defaultParent.text
        : undefined;
    const bundles = configuration
      .resourcesOf(context)
      .viewBundles.filter(({ bean }) => bean === resourceBean.bean)
      .flatMap(({ locales }) => locales.slice(0, 1));
    const bundle = bundles.find((base) => base.context.names().beans.has(parent?.text ?? '')) ?? bundles[0];
    if (parent && bundle)
      resolveReference({ ...scope, context: bundle.context, slot: 'defaultParentView' }, parent, 'parent');
  }
  return scope.findings;
}

function resolveKeys(scope: Scope, kind: 'message' | 'placeholder'): void {
  const { file } = scope;
  for (const { key, value } of scope.analysis.configuration.projectFiles.document(file)?.properties().entries ?? []) {
    addSite(scope, key, {
      kind,
      name: key.text,
      entries: [{ file, key, value: value.text }],
      isCertain: false,
      isDeclaration: true,
    });
    if (kind === 'message') continue;
    // A key that this value lacks is a fault only where the value is used.
    const findings = noFindings();
    expand({ ...scope, findings }, value);
    for (const site of findings.sites) scope.findings.sites.push({ ...site, isCertain: false });
  }
}

function resolveSource(scope: Scope): void {
  const { analysis, file } = scope;
  for (const { text, marker, isErrorCode } of analysis.types?.sources.markedLiterals(file) ?? []) {
    // A relative path has no bean file to start from, and a method name no controller.
    if (marker.kind === 'resourcePath' || marker.kind === 'handlerMethodName') continue;
    if (marker.kind === 'messageCode') addMessageSite(scope, text, isErrorCode);
    else resolveMarked(scope, text, marker);
  }
  for (const request of analysis.types?.sources.beanRequests?.(file) ?? []) resolveBeanRequest(scope, request);
}

function resolveSettings(scope: Scope): void {
  const { projectFiles } = scope.analysis.configuration;
  for (const text of projectFiles.project.settings.contexts.flatMap(({ files }) => files)) {
    addSite(scope, text, {
      kind: 'file',
      what: 'file',
      name: text.text,
      files: filesOfSetting(projectFiles, text.text),
      isCertain: true,
    });
  }
  resolveSourceRoots(scope);
  for (const name of projectFiles.project.settings.externalBeans) addDeclaration(scope, name);
}

/** The findings of a file that defines no beans. */
export const resolveOther = remembered((analysis, path: string): Findings => {
  const { configuration } = analysis;
  if (isTemplate(path)) return resolveTemplate(analysis, path);
  const scope = scopeOf(analysis, configuration.everything, path);
  if (analysis.language.isSource(path)) {
    if (configuration.everything.beans.some(({ className }) => className)) resolveSource(scope);
  } else if (path === configuration.projectFiles.project.settingsFile) resolveSettings(scope);
  else if (configuration.messageBundleOf(path)) resolveKeys(scope, 'message');
  else if (configuration.readingOf(path) && configuration.contextsOf(path).length === 0) {
    resolveKeys(scope, 'placeholder');
    resolveOverrideFile(scope);
  } else resolveDeployment(scope);
  return scope.findings;
});

const sitesOfBeans = (analysis: Analysis, targets: readonly Target[]): Site[] =>
  resolveBeans(analysis, targets).flatMap(({ sites }) => sites);

const lyingIn = (path: string, sites: readonly Site[]): Site[] => sites.filter(({ file }) => file === path);

const ownSitesOf = remembered((analysis, path: string): readonly Site[] => {
  const sites = unitsOf(analysis, path).flatMap((unit) => [
    ...resolveFileLevel(analysis, unit).sites,
    ...sitesOfBeans(analysis, targetsOf(unit)),
  ]);
  return [...lyingIn(path, sites), ...resolveOther(analysis, path).sites];
});

/**
 * One text may have several: one for each context and each heir. Any edit may add an heir, so those are kept apart:
 * for a file that has none, this is the same list for as long as nothing concerns its own beans.
 */
export const sitesOf = remembered((analysis, path: string): readonly Site[] => {
  const heirs = [
    ...unitsOf(analysis, path).flatMap(({ file }) => heirsOf(analysis, file.beans)),
    ...beansInjectedIn(analysis, path),
  ];
  const own = ownSitesOf(analysis, path);
  return heirs.length > 0 ? [...own, ...lyingIn(path, sitesOfBeans(analysis, heirs))] : own;
});

/** The sites near an offset. Only the bean at that place is resolved, which keeps typing fast. */
export function sitesAround(analysis: Analysis, path: string, offset: number): Site[] {
  const sites = unitsOf(analysis, path).flatMap((unit) => {
    const beans = unit.file.beans.filter((bean) => touches(bean, offset));
    const targets = [...beans.map((bean) => ({ bean, context: unit.context })), ...heirsOf(analysis, beans)];
    return [...resolveFileLevel(analysis, unit).sites, ...sitesOfBeans(analysis, targets)];
  });
  const injected = sitesOfBeans(analysis, beansInjectedIn(analysis, path));
  return [...lyingIn(path, [...sites, ...injected]), ...resolveOther(analysis, path).sites];
}

/** The project's files that may have a site, but for its sources. */
export const configurationFilesOf = remembered((analysis): readonly string[] => {
  const { settingsFile } = analysis.configuration.projectFiles.project;
  return [
    ...analysis.configuration.paths(),
    ...showingsByTemplate(analysis).keys(),
    ...(settingsFile ? [settingsFile] : []),
  ];
});

/** The sources that may have annotations, or pass a string for a marker type, or for a bean's name. */
export function sourceFilesOf(analysis: Analysis): string[] {
  const { configuration, types } = analysis;
  const { everything, contexts } = configuration;
  const marked = everything.beans.some(({ className }) => className) ? (types?.sources.filesWithMarkers() ?? []) : [];
  const annotated = everything.appliesAnnotations ? (types?.components.annotatedFiles() ?? []) : [];
  const injected = contexts.flatMap((context) => [...injectedBeansOf(analysis, context).keys()]);
  return unique([...marked, ...annotated, ...injected]).filter((path) => !configuration.isCode(path));
}
