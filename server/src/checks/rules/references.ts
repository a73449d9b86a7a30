/** `unknown-bean`, `unverified-bean` and `abstract-bean`. */
import { remembered, type Analysis } from '../../resolve/analysis.js';
import type { SiteOf } from '../../resolve/findings.js';
import { mergedOf } from '../../resolve/inheritance.js';
import { cached, unique } from '../../base/collections.js';
import { nearest } from '../../base/nearest.js';
import { relativePath } from '../../base/paths.js';
import { placeOf } from '../../base/text.js';
import { lookUpBean, visibleNamesOf, type Target } from '../../contexts/bean-lookup.js';
import { lineageOf, type Context } from '../../contexts/context.js';
import { diagnostic, listOf, quote, subjectOf, type Diagnostic } from '../diagnostic.js';

const OPEN_CONTEXT_EDITS = 2;
/** Thousands of missing names among thousands of beans are no typos, and comparing them all would take minutes. */
const MAX_COMPARISONS = 10_000_000;

const suggesterFor = remembered(({ configuration }, context: Context) => {
  const names = [
    ...visibleNamesOf(context),
    ...configuration.projectFiles.project.settings.externalBeans.map(({ text }) => text),
  ];
  const known = new Map<string, string | undefined>();
  return (name: string, maxEdits?: number): string | undefined =>
    cached(known, `${maxEdits} ${name}`, () =>
      known.size * names.length < MAX_COMPARISONS ? nearest(name, names, maxEdits) : undefined,
    );
});

/** A bean of that name which the site cannot see, and why not. */
export function findOutOfSight(
  { configuration }: Analysis,
  site: SiteOf<'bean'>,
): { target: Target; reason: string; isInProject: boolean } | undefined {
  const { context, name, reach } = site;
  const where = ({ bean }: Target): string =>
    `It is defined in ${relativePath(configuration.projectFiles.project.root, bean.file)}`;
  const [visible] = reach === 'any' ? [] : lookUpBean(context, name).targets;
  if (visible) {
    const why = reach === 'local' ? "'local' looks only in this file" : "'parent' looks only in the parent context";
    return { target: visible, reason: `${where(visible)}, but ${why}.`, isInProject: false };
  }
  const [target] = lookUpBean(configuration.everything, name).targets;
  if (target) {
    const child = configuration
      .contextsOf(target.bean.file)
      .find((home) => home !== context && lineageOf(home).includes(context));
    const why = child
      ? `which belongs to a child, ${child.name}; a parent never sees its child's beans`
      : `which is not part of ${context.name}`;
    return { target, reason: `${where(target)}, ${why}.`, isInProject: !child };
  }
  for (const other of configuration.projectFiles.beansOfOtherProjects()) {
    const [stranger] = lookUpBean(other, name).targets;
    if (stranger)
      return { target: stranger, reason: `${where(stranger)}, which belongs to another project.`, isInProject: false };
  }
  return undefined;
}

function checkMissing(analysis: Analysis, site: SiteOf<'bean'>): Diagnostic {
  const { context, name, reach } = site;
  const cause = { from: 'site', site } as const;
  const hidden = findOutOfSight(analysis, site);
  const related = hidden && [
    { ...placeOf(hidden.target.bean.file, hidden.target.bean.anchor), message: `${quote(name)} is defined here.` },
  ];
  const unseenParent =
    reach === 'parent' && !context.parent && context.kind === 'loose' ? 'a parent context' : undefined;
  const openedBy = reach === 'local' ? undefined : (unseenParent ?? context.openedBy);
  const suggestion = hidden
    ? undefined
    : suggesterFor(analysis, context)(name, openedBy === undefined ? undefined : OPEN_CONTEXT_EDITS);
  const found = `${hidden ? 'No bean in sight' : 'No bean'} is named ${quote(name)} (${subjectOf(site)}).${hidden ? ` ${hidden.reason}` : ''}`;
  if (openedBy === undefined) return diagnostic(site, 'unknown-bean', found, { suggestion, related, cause });
  if (suggestion !== undefined)
    return diagnostic(site, 'unknown-bean', found, { suggestion, cause, severity: 'warning' });
  return diagnostic(site, 'unverified-bean', `${found} It may come from ${openedBy}.`, { related, cause });
}

function checkExcluded(site: SiteOf<'bean'>): Diagnostic {
  const { context, name, targets, aliases, excluded } = site;
  const conditions = unique(
    [
      ...aliases.map((alias) => context.conditionOf(alias)),
      ...targets.map((target) => target.context.conditionOf(target.bean)),
    ].map(({ key }) => key),
  );
  const related = targets.map(({ bean }) => ({
    ...placeOf(bean.file, bean.anchor),
    message: `${quote(name)} is defined here.`,
  }));
  const when = excluded === 'ever' ? 'never holds' : "holds only if 'default' is activated beside another profile";
  const message = `${quote(name)} exists only under ${listOf(conditions.filter(Boolean))}, and where ${subjectOf(site)} needs it, that ${when}.`;
  if (context.openedBy !== undefined)
    return diagnostic(site, 'unverified-bean', `${message} It may come from ${context.openedBy}.`, { related });
  return diagnostic(site, 'unknown-bean', message, { related, ...(excluded !== 'ever' && { severity: 'warning' }) });
}

export function checkBeanSite(analysis: Analysis, site: SiteOf<'bean'>): Diagnostic[] {
  const { targets, aliases, role, name } = site;
  // An alias that leads nowhere is reported where it is declared.
  if (targets.length === 0) return site.isCertain && aliases.length === 0 ? [checkMissing(analysis, site)] : [];
  if (site.excluded && site.isCertain && role !== 'alias') return [checkExcluded(site)];
  const needsInstance =
    role === 'reference' ||
    role === 'depends-on' ||
    role === 'factory' ||
    role === 'listener' ||
    (role === 'name' && site.expected);
  if (!needsInstance || !targets.every((target) => mergedOf(analysis, target).isAbstract)) return [];
  const related = targets.map(({ bean }) => ({
    ...placeOf(bean.file, bean.anchor),
    message: `${quote(name)} is declared abstract here.`,
  }));
  const message = `${quote(name)} is abstract: a template for other definitions, which is never created (${subjectOf(site)}).`;
  return [diagnostic(site, 'abstract-bean', message, { related })];
}
