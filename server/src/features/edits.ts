import { escapePropertiesKey, escapePropertiesValue } from '../syntax/properties.js';
import type { Place } from '../base/text.js';
import { escapeXml } from '../syntax/xml-tree.js';
import type { Analysis } from '../resolve/analysis.js';
import { isPropertiesFile } from '../workspace/documents.js';

export interface Edit extends Place {
  readonly text: string;
  /** The file does not exist yet. */
  readonly createsFile?: boolean;
}

export const insertion = (file: string, offset: number, text: string): Edit => ({
  file,
  start: offset,
  end: offset,
  text,
});

/** Spells a text as it must be written at a place to be read back the same. */
export function escaperAt({ configuration }: Analysis, { file, start }: Place): (text: string) => string {
  if (file.endsWith('.xml') || configuration.isFragment(file)) return escapeXml;
  if (!isPropertiesFile(file)) return (text) => text.replace(/[\\'"`]/g, '\\$&');
  const isValue = configuration.projectFiles
    .document(file)
    ?.properties()
    .entries.some(({ key, value }) => key.end < start && start <= value.end);
  return isValue ? escapePropertiesValue : escapePropertiesKey;
}

export const replacement = (analysis: Analysis, place: Place, text: string): Edit => ({
  file: place.file,
  start: place.start,
  end: place.end,
  text: escaperAt(analysis, place)(text),
});
