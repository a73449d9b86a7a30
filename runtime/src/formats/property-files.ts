/** Files of keys and values, in the format that their names show. */
import type { Entries } from './entries.js';
import { parseEnv } from './env.js';
import { parseJsonEntries, type JsonLibrary } from './json.js';
import { parseProperties } from './properties.js';
import { parseXmlProperties } from './xml-properties.js';
import { parseYamlEntries, type YamlLibrary } from './yaml.js';

export type Format = 'properties' | 'env' | 'yaml' | 'json' | 'xml';

/** The server and the runtime each have their own way to load a library only when a file needs it. */
export interface Libraries {
  json(): JsonLibrary;
  yaml(): YamlLibrary;
}

const FORMATS: readonly (readonly [RegExp, Format])[] = [
  [/\.properties$/i, 'properties'],
  [/\.ya?ml$/i, 'yaml'],
  [/\.jsonc?$/i, 'json'],
  [/\.xml$/i, 'xml'],
  [/\.env$|(?:^|[\\/])\.env[._-][^\\/]*$/i, 'env'],
];

export const formatOf = (file: string): Format => FORMATS.find(([name]) => name.test(file))?.[1] ?? 'properties';

function parsePropertiesEntries(source: string): Entries {
  const { entries, comments, badEscapes } = parseProperties(source);
  const message = "'\\u' must be followed by four hex digits; a plain backslash is written '\\\\'.";
  return { entries, comments, faults: badEscapes.map(({ start, end }) => ({ start, end, message })) };
}

/** A file whose lines end in CR alone would be read as one line. */
const withLineFeeds = (source: string): string => (source.includes('\n') ? source : source.replaceAll('\r', '\n'));

export function parseEntries(source: string, format: Format, libraries: Libraries): Entries {
  switch (format) {
    case 'properties':
      return parsePropertiesEntries(source);
    case 'env':
      return parseEnv(withLineFeeds(source));
    case 'yaml':
      return parseYamlEntries(withLineFeeds(source), libraries.yaml());
    case 'json':
      return parseJsonEntries(source, libraries.json());
    case 'xml':
      return parseXmlProperties(source);
  }
}
