/** Fixes that add a placeholder's key or a message's code to a file that lacks it. */
import { formatOf } from '../../../../runtime/src/formats/property-files.js';
import type { Analysis } from '../../resolve/analysis.js';
import type { SiteOf } from '../../resolve/findings.js';
import { configurersOf } from '../../resolve/scenarios.js';
import { messagesIn } from '../../resolve/web/web-names.js';
import { unique } from '../../base/collections.js';
import { fileNameOf } from '../../base/paths.js';
import { escapePropertiesKey } from '../../syntax/properties.js';
import { sitesAt } from '../sites.js';
import { appendLine, type Fixer } from './fix.js';

const MAX_FILES_OFFERED = 3;

function filesFor(analysis: Analysis, { kind, context }: SiteOf<'placeholder' | 'message'>, key: string): string[] {
  if (kind === 'placeholder')
    return configurersOf(analysis, context).flatMap(({ layers }) =>
      layers.toReversed().flatMap(({ path, values }) => (path === undefined || values.has(key) ? [] : [path])),
    );
  // Every locale falls back to the base.
  return messagesIn(analysis, context).bases;
}

export const addKey: Fixer = (analysis, diagnostic) => {
  const [site] = ['unknown-placeholder', 'unknown-message'].includes(diagnostic.code)
    ? sitesAt(analysis, diagnostic.file, diagnostic.start)
    : [];
  if (site?.kind !== 'placeholder' && site?.kind !== 'message') return [];
  const key = site.missing?.key ?? site.name;
  // In the nested formats a new line could land in the wrong place.
  return unique(filesFor(analysis, site, key))
    .filter((file) => ['properties', 'env'].includes(formatOf(file)))
    .slice(0, MAX_FILES_OFFERED)
    .map((file) => ({
      title: `Add '${key}' to ${fileNameOf(file)}`,
      edits: [appendLine(analysis, file, `${formatOf(file) === 'env' ? key : escapePropertiesKey(key)}=`)],
    }));
};
