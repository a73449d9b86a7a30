/** Fixes that add a placeholder's key or a message's code to a file that lacks it. */
import type { Analysis } from '../../resolve/analysis.js';
import type { SiteOf } from '../../resolve/findings.js';
import { messagesIn } from '../../resolve/web/web-names.js';
import { unique } from '../../base/collections.js';
import { fileNameOf } from '../../base/paths.js';
import { escapePropertiesKey } from '../../syntax/properties.js';
import { lineageOf } from '../../contexts/context.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { sitesAt } from '../sites.js';
import { appendLine, type Fixer } from './fix.js';

const MAX_FILES_OFFERED = 3;

function filesFor(analysis: Analysis, { kind, context }: SiteOf<'placeholder' | 'message'>): string[] {
  const { configuration } = analysis;
  if (kind === 'placeholder')
    return lineageOf(context).flatMap((own) => configuration.resourcesOf(own).placeholderFiles);
  // Every locale falls back to the base.
  return messagesIn(analysis, context).bases;
}

export const addKey: Fixer = (analysis, diagnostic) => {
  const [site] = ['unknown-placeholder', 'unknown-message'].includes(diagnostic.code)
    ? sitesAt(analysis, diagnostic.file, diagnostic.start)
    : [];
  if (site?.kind !== 'placeholder' && site?.kind !== 'message') return [];
  return unique(filesFor(analysis, site))
    .filter(isPropertiesFile)
    .slice(0, MAX_FILES_OFFERED)
    .map((file) => ({
      title: `Add '${site.name}' to ${fileNameOf(file)}`,
      edits: [appendLine(analysis, file, `${escapePropertiesKey(site.name)}=`)],
    }));
};
