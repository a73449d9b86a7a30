/** From a package's name to the files that declare its exports. */
import { unique } from '../../../base/collections.js';
import { folderOf, joinPath } from '../../../base/paths.js';
import type { ProjectHost } from '../../../types/language.js';
import { entryPointsOf, findInstalled, manifestIn, packageNameOf } from '../config/packages.js';
import { isDeclarationFile, isSourceFile, withoutSourceExtension } from '../file-kinds.js';

export type Entry = readonly [specifier: string, file: string];

/** A pattern that stands for more lays open a package's inner files, and is no list of entry points. */
const MAX_FILES_OF_PATTERN = 60;

const EXTENSIONS = ['.d.ts', '.ts', '.tsx', '.d.mts', '.mts', '.d.cts', '.cts'];

export const typesPackageOf = (name: string): string => `@types/${name.replace(/^@(.*)\//, '$1__')}`;

export const packageTypedBy = (name: string): string =>
  name.startsWith('@types/') ? name.slice('@types/'.length).replace(/^(.*)__/, '@$1/') : name;

/** The file with the types of the module at a path. */
export function typedFileAt(host: ProjectHost, path: string): string | undefined {
  const stem = withoutSourceExtension(path);
  const flavour = /\.([cm])[jt]s$/.exec(path)?.[1];
  const own = flavour ? [`${stem}.d.${flavour}ts`, `${stem}.${flavour}ts`] : [];
  const others = [stem, `${path}/index`].flatMap((base) => EXTENSIONS.map((extension) => base + extension));
  return [...own, ...others].find((file) => host.exists(file));
}

/** An entry point, which may have a `*` that stands for the files of one folder. */
export function entriesAt(host: ProjectHost, specifier: string, path: string): Entry[] {
  const [before = '', after] = path.split('*');
  if (after === undefined) return [typedFileAt(host, path) ?? []].flat().map((file) => [specifier, file]);
  const folder = folderOf(`${before}*`);
  const end = withoutSourceExtension(after);
  const stems = unique(
    [...host.filesIn(folder)].filter(isSourceFile).map((name) => withoutSourceExtension(`${folder}/${name}`)),
  )
    .filter((stem) => after !== '' && stem.startsWith(before) && stem.endsWith(end))
    .map((stem) => stem.slice(before.length, stem.length - end.length));
  return stems.length > MAX_FILES_OF_PATTERN
    ? []
    : stems.flatMap((stem) =>
        stem.includes('*') ? [] : entriesAt(host, specifier.replace('*', stem), before + stem + after),
      );
}

function entriesIn(host: ProjectHost, name: string, folder: string): Entry[] {
  const manifest = manifestIn(host, folder);
  const { types, typings } = manifest;
  return entryPointsOf(name, manifest).flatMap(([specifier, targets]) => {
    const usual = specifier === name ? [types, typings, 'index'].filter((target) => typeof target === 'string') : [];
    const code = targets.filter((target) => !target.endsWith('.json'));
    const candidates = [...code.filter(isDeclarationFile), ...code, ...usual];
    for (const target of candidates) {
      const entries = entriesAt(host, specifier, joinPath(folder, target));
      if (entries.length > 0) return entries;
    }
    return [];
  });
}

/** A package's own types, or else those of its `@types` package. `from` is the folder that imports it. */
export function typingsOf(
  host: ProjectHost,
  name: string,
  from: string,
): { folder: string; entries: Entry[] } | undefined {
  for (const installed of [name, typesPackageOf(name)]) {
    const link = findInstalled(host, installed, from);
    const folder = link && (host.realPath(link) ?? link);
    const entries = folder ? entriesIn(host, name, folder) : [];
    if (folder && entries.length > 0) return { folder, entries };
  }
  return undefined;
}

/** A package that has no `exports` lets any of its files be imported. */
export function fileOfSpecifier(
  typings: NonNullable<ReturnType<typeof typingsOf>>,
  host: ProjectHost,
  specifier: string,
): string | undefined {
  const listed = typings.entries.find(([own]) => own === specifier);
  return listed?.[1] ?? typedFileAt(host, typings.folder + specifier.slice(packageNameOf(specifier).length));
}
