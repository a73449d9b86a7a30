/** Follows re-exports from an entry point to the declarations behind them. */
import { cached } from '../../../base/collections.js';
import { MAX_NESTING } from '../../../base/limits.js';
import type { LibraryKind } from '../../../types/classes.js';
import { WHOLE, type ExportTable, type Link } from './export-table.js';

export interface Found {
  /** As it is declared. */
  readonly name: string;
  readonly kind: LibraryKind | 'abstract';
  readonly table: ExportTable;
}

/** A table, with the file that its relative imports start from. */
export interface Source {
  readonly table: ExportTable;
  readonly file: string;
}

type Exports = ReadonlyMap<string, Found>;

/** `open` gives the module that a file means by a specifier. */
export function exportWalker(
  open: (specifier: string, from: string) => Source | undefined,
): (source: Source) => Exports {
  const known = new Map<ExportTable, Map<string, Found>>();
  const opened = new Map<string, Source | undefined>();

  const sourceBehind = (specifier: string, file: string): Source | undefined =>
    cached(opened, `${file}\n${specifier}`, () => open(specifier, file));

  function exportsBehind(specifier: string, file: string): Exports | undefined {
    const source = sourceBehind(specifier, file);
    return source && exportsOf(source);
  }

  function follow(link: Link, { table, file }: Source, depth = 0): Found | undefined {
    const { name, from } = link;
    // A module may import itself to export its `export =` under a name, before its exports are known.
    const source = from !== undefined && name === WHOLE && depth < MAX_NESTING ? sourceBehind(from, file) : undefined;
    if (source?.table.whole !== undefined) return follow({ name: source.table.whole }, source, depth + 1);
    if (from !== undefined) return exportsBehind(from, file)?.get(name === WHOLE ? 'default' : name);
    const kind = table.values.get(name);
    if (kind) return { name, kind, table };
    const imported = table.imports.get(name);
    if (imported?.from !== undefined) return follow(imported, { table, file }, depth);
    return table.outer && follow(link, { table: table.outer, file }, depth);
  }

  function exportsOf(source: Source): Exports {
    const { table, file } = source;
    // In a cycle of modules, the one that is met again gives what it has so far.
    const earlier = known.get(table);
    if (earlier) return earlier;
    const all = new Map<string, Found>();
    known.set(table, all);
    const add = (name: string, found: Found | undefined): void => {
      if (found && !all.has(name)) all.set(name, found);
    };
    for (const [name, link] of table.exports) add(name, follow(link, source));
    for (const star of table.stars)
      for (const [name, found] of exportsBehind(star, file) ?? []) if (name !== 'default') add(name, found);
    if (table.whole === undefined) return all;
    const namespace = table.namespaces.get(table.whole);
    const passedOn = table.imports.get(table.whole);
    const members = namespace
      ? exportsOf({ table: namespace, file })
      : passedOn?.name === WHOLE && passedOn.from !== undefined
        ? exportsBehind(passedOn.from, file)
        : undefined;
    for (const [name, found] of members ?? []) add(name, found);
    add('default', follow({ name: table.whole }, source));
    return all;
  }

  return exportsOf;
}
