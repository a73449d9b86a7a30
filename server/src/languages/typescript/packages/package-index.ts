/** The names that a project's dependencies export. It is read from their declarations, and the compiler loads none. */
import { cached, once, unique, uniqueBy } from '../../../base/collections.js';
import { folderOf, foldersUpFrom, joinPath } from '../../../base/paths.js';
import type { LibraryExport } from '../../../types/classes.js';
import type { ProjectHost } from '../../../types/language.js';
import type { LinkedPackage } from '../config/linked-packages.js';
import { dependenciesOf, findInstalled, manifestIn, packageNameOf, RUNTIME_PACKAGE } from '../config/packages.js';
import { isInstalledFile } from '../file-kinds.js';
import type { Modules } from '../modules/modules.js';
import type { Outline } from '../outline/outline.js';
import { exportTableOf, type ExportTable } from './export-table.js';
import { exportWalker, type Found, type Source } from './export-walk.js';
import { entriesAt, fileOfSpecifier, packageTypedBy, typedFileAt, typingsOf, type Entry } from './typings.js';

export interface PackageIndex {
  /** What may stand before a `#`. */
  readonly specifiers: readonly string[];
  readonly exports: readonly LibraryExport[];
}

type TableOf = (file: string) => ExportTable;

const joined = (indexes: readonly PackageIndex[]): PackageIndex => ({
  specifiers: unique(indexes.flatMap(({ specifiers }) => specifiers)),
  exports: indexes.flatMap(({ exports }) => exports),
});

const linkedEntriesOf = (host: ProjectHost, { paths }: LinkedPackage): Entry[] =>
  Object.entries(paths).flatMap(([specifier, files]) => files.flatMap((file) => entriesAt(host, specifier, file)));

/** Each declaration is listed once under each name, by the first entry point that has it. */
export function indexOf(
  host: ProjectHost,
  entries: readonly Entry[],
  tableOf: TableOf,
  linked: readonly Entry[] = [],
): PackageIndex {
  const typings = new Map<string, ReturnType<typeof typingsOf>>();
  function fileOf(specifier: string, folder: string): string | undefined {
    if (specifier.startsWith('.')) return typedFileAt(host, joinPath(folder, specifier));
    const name = packageNameOf(specifier);
    const source = linked.find(([own]) => own === specifier)?.[1];
    const found = source
      ? undefined
      : cached(typings, findInstalled(host, name, folder) ?? name, () => typingsOf(host, name, folder));
    return source ?? (found && fileOfSpecifier(found, host, specifier));
  }
  // A file may declare its package in a `declare module` block.
  const sourceOf = (specifier: string, file: string): Source => ({
    file,
    table: tableOf(file).modules.get(specifier) ?? tableOf(file),
  });
  const exportsOf = exportWalker((specifier, from) => {
    const file =
      tableOf(from).modules.has(specifier) && !specifier.startsWith('.') ? from : fileOf(specifier, folderOf(from));
    return file === undefined ? undefined : sourceOf(specifier, file);
  });
  const listed = new Map<ExportTable, Set<string>>();
  const isNew = (name: string, { table }: Found): boolean => {
    const names = cached(listed, table, () => new Set<string>());
    return !names.has(name) && Boolean(names.add(name));
  };
  const exports = entries
    .toSorted(([a], [b]) => a.length - b.length)
    .flatMap(([library, file]) =>
      [...exportsOf(sourceOf(library, file))]
        .toSorted(([a], [b]) => Number(a === 'default') - Number(b === 'default'))
        .flatMap(([exportName, found]): LibraryExport[] => {
          const name = exportName === 'default' ? found.name : exportName;
          const isOffered = !name.startsWith('_') && isNew(name, found);
          return isOffered && found.kind !== 'abstract'
            ? [{ text: `${library}#${exportName}`, name, kind: found.kind, library }]
            : [];
        }),
    );
  return { specifiers: entries.map(([specifier]) => specifier), exports: uniqueBy(exports, ({ text }) => text) };
}

/** By each package's folder and manifest. Any new source makes a new program, which should not have to read them again. */
const installedIndexes = new Map<string, PackageIndex>();

function installedIndexOf(host: ProjectHost, names: readonly string[]): PackageIndex {
  const tables = new Map<string, ExportTable>();
  const tableOf: TableOf = (file) => cached(tables, file, () => exportTableOf(file, host.readSavedText(file) ?? ''));
  return joined(
    names.flatMap((name) => {
      // Node's modules are no files of a package, and `@types` may outlive the package that it describes.
      const typings = findInstalled(host, name) ? typingsOf(host, name, host.root) : undefined;
      if (!typings) return [];
      const key = [name, typings.folder, host.readSavedText(`${typings.folder}/package.json`)].join('\n');
      return [cached(installedIndexes, key, () => indexOf(host, typings.entries, tableOf))];
    }),
  );
}

/** Installed packages are read once. Linked ones are the user's, and follow each edit. */
export function packageIndexOf(modules: Modules): () => PackageIndex {
  const { program } = modules;
  const { host } = program;
  const manifests = once(() => [...foldersUpFrom(host.root)].map((folder) => manifestIn(host, folder)));
  const names = once(() =>
    unique(manifests().flatMap(dependenciesOf).map(packageTypedBy)).filter((name) => name !== RUNTIME_PACKAGE),
  );
  const isLinked = (name: string): boolean =>
    program.config().linkedPackages.some((linked) => linked.name === name && Object.keys(linked.paths).length > 0);
  const installed = once(() =>
    installedIndexOf(
      host,
      names().filter((name) => !isLinked(name)),
    ),
  );

  const fixedTables = new Map<string, ExportTable>();
  /** A file's table is forgotten with its outline. */
  const ownTables = new WeakMap<Outline, ExportTable>();
  const read = (file: string): ExportTable => exportTableOf(file, host.readText(file) ?? '');
  const tableOf: TableOf = (file) =>
    isInstalledFile(file)
      ? cached(fixedTables, file, () => read(file))
      : cached(ownTables, program.outlineOf(file), () => read(file));

  function linkedIndexes(): PackageIndex[] {
    const all = program
      .config()
      .linkedPackages.map((linked) => ({ name: linked.name, entries: linkedEntriesOf(host, linked) }));
    const inSight = all.flatMap(({ entries }) => entries);
    return all
      .filter(({ name }) => findInstalled(host, name))
      .map(({ entries }) => indexOf(host, entries, tableOf, inSight));
  }

  let last: { readonly version: number; readonly index: PackageIndex } | undefined;
  return () => {
    const { version } = modules;
    if (last?.version !== version) last = { version, index: joined([...linkedIndexes(), installed()]) };
    return last.index;
  };
}
