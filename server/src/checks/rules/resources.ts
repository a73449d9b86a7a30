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
      : `No file ${hasWildcard(name) ? 'matches' : 'lies at'} ${quote(name)}${inBean(site)}.`;
  return [diagnostic(site, 'unknown-resource', message, { suggestion: suggestFile(analysis, site) })];
}

export function checkKeySite(analysis: Analysis, site: SiteOf<'placeholder' | 'message'>): Diagnostic[] {
  const { name, context, kind } = site;
  if (site.entries.length > 0 || !site.isCertain) return [];
  if (kind === 'placeholder') {
    const message = `The placeholder ${quote(name)} has no default, and no file that the context loads sets it${inBean(site)}.`;
    return [
      diagnostic(site, 'unknown-placeholder', message, {
        suggestion: nearest(name, placeholderKeysOf(analysis, context)),
      }),
    ];
  }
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
