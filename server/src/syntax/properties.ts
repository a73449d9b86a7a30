import * as json from 'jsonc-parser';
import * as yaml from 'yaml';
import type { PropertiesEntry } from '../../../runtime/src/formats/properties.js';
import { parseEntries, type Format, type Libraries } from '../../../runtime/src/formats/property-files.js';
import { MAX_SYNTAX_PROBLEMS } from '../base/limits.js';
import { spanOf, type Problem, type Text } from '../base/text.js';

export type { PropertiesEntry };

/** A file of keys and values, in any format. */
export interface PropertiesDocument {
  readonly entries: readonly PropertiesEntry[];
  /** The last entry of each key, which is the one that counts. */
  readonly byKey: ReadonlyMap<string, PropertiesEntry>;
  readonly comments: readonly Text[];
  readonly problems: readonly Problem[];
}

const LIBRARIES: Libraries = { json: () => json, yaml: () => yaml };

export function parsePropertiesDocument(source: string, format: Format = 'properties'): PropertiesDocument {
  const { entries, comments, faults } = parseEntries(source, format, LIBRARIES);
  const problems: Problem[] = faults.slice(0, MAX_SYNTAX_PROBLEMS).map(({ start, end, message, isTolerated }) => ({
    start: Math.min(start, source.length),
    end: Math.min(end, source.length),
    code: 'syntax',
    message,
    ...(isTolerated && { severity: 'warning' }),
  }));
  const byKey = new Map<string, PropertiesEntry>();
  for (const entry of entries) {
    const earlier = byKey.get(entry.key.text);
    // YAML forbids a repeat within a map, and a later document is there to override.
    if (earlier && format !== 'yaml' && problems.length < MAX_SYNTAX_PROBLEMS) {
      const message = `The key '${entry.key.text}' is set twice; this value replaces the earlier one.`;
      problems.push({ ...spanOf(entry.key), code: 'duplicate-key', message, first: spanOf(earlier.key) });
    }
    byKey.set(entry.key.text, entry);
  }
  return { entries, byKey, comments, problems };
}

export const escapePropertiesKey = (key: string): string => key.replace(/[\\=: #!]/g, '\\$&');
export const escapePropertiesValue = (value: string): string => value.replaceAll('\\', '\\\\');
