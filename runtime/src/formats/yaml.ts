/** YAML as flat keys: `db.port`, `hosts[0]`. A later document overrides an earlier one. */
import type * as Yaml from 'yaml';
import { decodedPiece, MAX_KEY_DEPTH, nestedKey, noEntries, type Entries } from './entries.js';
import type { Piece } from './piece.js';

export type YamlLibrary = Pick<typeof Yaml, 'parseAllDocuments' | 'isAlias' | 'isMap' | 'isScalar' | 'isSeq' | 'visit'>;

/** A few lines of aliases can stand for billions of values. */
const MAX_ALIASED_VALUES = 100_000;

const startOf = (node: unknown): number =>
  typeof node === 'object' && node !== null && 'range' in node && Array.isArray(node.range) ? Number(node.range[0]) : 0;

/** Each alias with its anchor's node. The library's own search would walk the document once for each. */
function anchoredNodesOf(document: Yaml.Document, yaml: YamlLibrary): Map<Yaml.Alias, Yaml.Node | undefined> {
  const anchors = new Map<string, Yaml.Node>();
  const targets = new Map<Yaml.Alias, Yaml.Node | undefined>();
  yaml.visit(document, {
    Node(_key, node) {
      if (yaml.isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

function readDocument(source: string, document: Yaml.Document, yaml: YamlLibrary, result: Entries): void {
  const anchored = anchoredNodesOf(document, yaml);
  const follow = (node: unknown): unknown => (yaml.isAlias(node) ? anchored.get(node) : node);
  let budget = source.length + MAX_ALIASED_VALUES;

  function reject(node: unknown, message: string): void {
    result.faults.push({ message, start: startOf(node), end: startOf(node) + 1 });
  }

  function isWithinLimits(node: unknown, depth: number): boolean {
    if (budget < 0) return false;
    if (--budget >= 0 && depth <= MAX_KEY_DEPTH) return true;
    budget = -1;
    reject(node, 'This YAML nests too deeply, or its aliases expand without bound.');
    return false;
  }

  /** With those that `<<` merges in, unless the map has its own of that key. */
  function pairsOf(map: unknown, depth: number): Map<string, Yaml.Pair> {
    const pairs = new Map<string, Yaml.Pair>();
    for (const pair of yaml.isMap(map) && isWithinLimits(map, depth) ? map.items : []) {
      const key = follow(pair.key);
      if (!yaml.isScalar(key)) reject(pair.key, 'A key must be text.');
      else if (key.source !== '<<' || key.type !== 'PLAIN') pairs.set(key.source ?? '', pair);
      else {
        const merged = follow(pair.value);
        for (const base of yaml.isSeq(merged) ? merged.items : [merged])
          for (const [name, inherited] of pairsOf(follow(base), depth + 1))
            if (!pairs.has(name)) pairs.set(name, inherited);
      }
    }
    return pairs;
  }

  function visit(key: Piece, written: unknown, depth: number): void {
    const node = follow(written);
    if (!isWithinLimits(written, depth)) return;
    if (yaml.isSeq(node) && node.items.length > 0) {
      for (const [index, item] of node.items.entries())
        visit({ text: `${key.text}[${index}]`, start: startOf(item), end: startOf(item) }, item, depth + 1);
    } else if (yaml.isMap(node) && node.items.length > 0) {
      for (const [name, pair] of pairsOf(node, depth)) {
        const [start = 0, end = 0] = (yaml.isScalar(pair.key) && pair.key.range) || [];
        const span = decodedPiece(source, name, start, end);
        visit({ text: nestedKey(key.text, name), start: span.start, end: span.end }, pair.value, depth + 1);
      }
    } else if (depth > 0) {
      // A scalar stays as it is written: 1.10 may be a version, and 007 a name.
      const scalar = yaml.isScalar(node) && node.value !== null ? node : undefined;
      const [start = key.end, end = key.end] = scalar?.range ?? [];
      result.entries.push({ key, value: decodedPiece(source, scalar?.source ?? '', start, end), hasSeparator: true });
    }
  }

  for (const [alias, node] of anchored) if (!node) reject(alias, `No anchor '&${alias.source}' comes before this.`);
  const { contents } = document;
  if (yaml.isMap(contents)) visit({ text: '', start: 0, end: 0 }, contents, 0);
  else if (contents && !(yaml.isScalar(contents) && contents.value === null) && document.errors.length === 0)
    reject(contents, "A YAML file of values holds lines of the form 'key: value'.");
}

export function parseYamlEntries(source: string, yaml: YamlLibrary): Entries {
  const result = noEntries();
  try {
    for (const document of yaml.parseAllDocuments(source, { prettyErrors: false })) {
      // What follows the first error is mostly its echo.
      for (const { message, pos } of document.errors.slice(0, 1)) {
        const cause = message.replace(/\.$/, '');
        result.faults.push({ message: `This is not valid YAML: ${cause}.`, start: pos[0], end: pos[1] });
      }
      readDocument(source, document, yaml, result);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    result.faults.push({ message: 'This YAML nests too deeply to be read.', start: 0, end: 1 });
  }
  return result;
}
