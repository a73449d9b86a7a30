import { parseProperties, type PropertiesEntry } from '../../../runtime/src/formats/properties.js';
import { MAX_SYNTAX_PROBLEMS } from '../base/limits.js';
import { spanOf, type Problem, type Text } from '../base/text.js';

export type { PropertiesEntry };

export interface PropertiesDocument {
  readonly entries: readonly PropertiesEntry[];
  /** The last entry of each key, which is the one that counts. */
  readonly byKey: ReadonlyMap<string, PropertiesEntry>;
  readonly comments: readonly Text[];
  readonly problems: readonly Problem[];
}

export function parsePropertiesDocument(source: string): PropertiesDocument {
  const { entries, comments, badEscapes } = parseProperties(source);
  const problems: Problem[] = badEscapes.slice(0, MAX_SYNTAX_PROBLEMS).map((escape) => ({
    ...spanOf(escape),
    code: 'syntax',
    message: "'\\u' must be followed by four hex digits; a plain backslash is written '\\\\'.",
  }));
  const byKey = new Map<string, PropertiesEntry>();
  for (const entry of entries) {
    const earlier = byKey.get(entry.key.text);
    if (earlier && problems.length < MAX_SYNTAX_PROBLEMS) {
      const message = `The key '${entry.key.text}' is set twice; this value replaces the earlier one.`;
      problems.push({ ...spanOf(entry.key), code: 'duplicate-key', message, first: spanOf(earlier.key) });
    }
    byKey.set(entry.key.text, entry);
  }
  return { entries, byKey, comments, problems };
}

export const escapePropertiesKey = (key: string): string => key.replace(/[\\=: #!]/g, '\\$&');
export const escapePropertiesValue = (value: string): string => value.replaceAll('\\', '\\\\');
