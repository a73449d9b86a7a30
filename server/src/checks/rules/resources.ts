/** `unknown-resource`, `unknown-placeholder`, `unknown-view` and `unknown-message`. */
import type { Analysis } from '../../resolve/analysis.js';
import type { SiteOf } from '../../resolve/findings.js';
import { placeholderKeysOf } from '../../resolve/placeholders.js';
import { messagesIn, viewNamesOf } from '../../resolve/web/web-names.js';
import { nearest } from '../../base/nearest.js';
import { fileNameOf, folderOf, joinPath } from '../../base/paths.js';
import { basesOf, hasWildcard, splitLocale } from '../../contexts/resource-paths.js';
import { diagnostic, inBean, quote, type Diagnostic } from '../diagnostic.js';

function suggestFile(
  { configuration: { projectFiles } }: Analysis,
  { name, file, what }: SiteOf<'file'>,
): string | undefined {
  const { bases, rest } = basesOf(
    projectFiles,
    file,
    what === 'bundle' && !/[/:]/.test(name) ? `classpath:${name}` : name,
  );
  const siblings = bases.flatMap((base) => [...projectFiles.files.folder(folderOf(joinPath(base || '/', rest))).files]);
  const names =
    what === 'bundle'
      ? siblings.filter((sibling) => sibling.endsWith('.properties')).map((sibling) => splitLocale(sibling).stem)
      : siblings;
  const written = fileNameOf(rest);
  const similar = nearest(written, names);
  return similar && name.slice(0, name.length - written.length) + similar;
}

export function checkFileSite(analysis: Analysis, site: SiteOf<'file'>): Diagnostic[] {
  const { name, files, what } = site;
  if (files.length > 0 || !site.isCertain) return [];
  const message =
    what === 'bundle'
      ? `There is no bundle ${quote(name)}: no ${fileNameOf(name)}.properties lies on the class path.`
      : `No file ${hasWildcard(name) || name.includes('${') ? 'matches' : 'lies at'} ${quote(name)}${inBean(site)}.`;
  // A servlet's name only implies its file, so no other path could be written there.
  const isImplied = site.isTolerated && site.end - site.start !== name.length;
  return [
    diagnostic(site, 'unknown-resource', message, {
      suggestion: isImplied ? undefined : suggestFile(analysis, site),
      ...(site.isTolerated && { severity: 'warning' }),
    }),
  ];
}

export function checkKeySite(analysis: Analysis, site: SiteOf<'placeholder' | 'message'>): Diagnostic[] {
  const { name, context, missing } = site;
  if (!site.isCertain) return [];
  if (missing) {
    const { key, under } = missing;
    const subject =
      key === name ? `The placeholder ${quote(name)}` : `The value of ${quote(name)} needs ${quote(key)}, which`;
    const message = `${subject} has no default, and no file that the context loads${under && ` under ${under}`} sets it${inBean(site)}.`;
    const suggestion =
      key === name && site.entries.length === 0 ? nearest(name, placeholderKeysOf(analysis, context)) : undefined;
    return [diagnostic(site, 'unknown-placeholder', message, { suggestion })];
  }
  if (site.entries.length > 0) return [];
  const codes = messagesIn(analysis, context).entries.map(({ key }) => key.text);
  return [
    diagnostic(site, 'unknown-message', `No message bundle has the code ${quote(name)}${inBean(site)}.`, {
      suggestion: nearest(name, codes),
    }),
  ];
}

export function checkViewSite(analysis: Analysis, site: SiteOf<'view'>): Diagnostic[] {
  if (!site.isCertain) return [];
  const suggestion = nearest(site.name, viewNamesOf(analysis, site.context));
  return [
    diagnostic(site, 'unknown-view', `No view resolver can serve the view ${quote(site.name)}${inBean(site)}.`, {
      suggestion,
    }),
  ];
}
