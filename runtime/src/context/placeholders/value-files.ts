/** Reads files of placeholder values, and remembers where each value of a record was written. */
import { createRequire } from 'node:module';
import type { Layer } from '../../formats/configurers.js';
import type { JsonLibrary } from '../../formats/json.js';
import { formatOf, parseEntries, type Libraries } from '../../formats/property-files.js';
import type { YamlLibrary } from '../../formats/yaml.js';
import type { LoadedValue } from './environment.js';
import { readText } from '../resources.js';

/** `place` is absent for a value that comes from no file. */
export type FileLayer = Layer<Pick<LoadedValue, 'text'> & Partial<LoadedValue>>;

const load: { (name: 'yaml'): YamlLibrary; (name: 'jsonc-parser'): JsonLibrary } = createRequire(import.meta.url);
const LIBRARIES: Libraries = { yaml: () => load('yaml'), json: () => load('jsonc-parser') };
const layersByRecord = new WeakMap<object, readonly FileLayer[]>();

export function readLayer(file: string, encoding: string | undefined): FileLayer {
  const source = readText(file, encoding);
  const format = formatOf(file);
  const { entries, faults } = parseEntries(source, format, LIBRARIES);
  const lineAt = (offset: number): number => source.slice(0, offset).split(/\r\n?|\n/).length;
  const fault = faults.find(({ isTolerated }) => !isTolerated);
  if (fault) throw new SyntaxError(`${file}:${lineAt(fault.start)}: ${fault.message}`);
  const values = new Map(
    entries.map(({ key, value }) => [key.text, { text: value.text, place: () => ({ file, line: lineAt(key.start) }) }]),
  );
  return { values, holdsVariables: format === 'env' };
}

/** The last layer counts. */
export function recordOf(layers: readonly FileLayer[]): Record<string, string> {
  const record = Object.fromEntries(layers.flatMap(({ values }) => [...values].map(([key, { text }]) => [key, text])));
  layersByRecord.set(record, layers);
  return record;
}

/** The layers that a record was made of, as far as nobody has changed it since. */
export function layersOf(record: Readonly<Record<string, string>>): FileLayer[] {
  const kept = (layersByRecord.get(record) ?? []).map((layer) => ({
    ...layer,
    values: new Map([...layer.values].filter(([key]) => Object.hasOwn(record, key))),
  }));
  const original = new Map(kept.flatMap(({ values }) => [...values]));
  const changed = Object.entries(record).filter(([key, text]) => original.get(key)?.text !== text);
  return [...kept, { values: new Map(changed.map(([key, text]) => [key, { text }])), holdsVariables: false }];
}
