/** From a resource path or a bundle's basename to files. */
import { findNodeAtLocation } from 'jsonc-parser';
import picomatch from 'picomatch';
import { parseJson } from '../model/settings.js';
import { unique } from '../base/collections.js';
import { fileNameOf, folderOf, foldersUpFrom, isWithin, joinPath, normalizePath } from '../base/paths.js';
import type { Files } from '../workspace/files.js';
import type { Found } from './loading.js';
import { isSkippedName } from '../workspace/scan.js';
import type { ProjectFiles } from './project-files.js';

export interface BundleFile {
  readonly path: string;
  /** Empty for the base file, else such as `fr` or `fr_CA`. */
  readonly locale: string;
}

const CLASSPATH = /^classpath(\*?):\/*/;
const LOCALE_SUFFIX = /_([a-z]{2,3}(?:_[A-Z][a-z]{3})?(?:_(?:[A-Z]{2}|\d{3})(?:_\w+)?)?)$/;
const MAX_WILDCARD_DEPTH = 30;

export const hasWildcard = (path: string): boolean => /[*?]/.test(path.replace(CLASSPATH, ''));

/** The folder above `WEB-INF`, else the project's. */
export function webRootOf({ project }: ProjectFiles, file: string): string {
  const at = file.lastIndexOf('/WEB-INF/');
  return at >= project.root.length - '/WEB-INF'.length && at >= 0 ? file.slice(0, at) : project.root;
}

/** Read from the tsconfig and the files that it extends, as the compiler is not started for a file name. */
function rootDirOf(projectFiles: ProjectFiles, configFile: string, seen: readonly string[] = []): string | undefined {
  const { root } = parseJson(projectFiles.document(configFile)?.text ?? '');
  const stringsAt = (...keys: string[]): string[] => {
    const node = root && findNodeAtLocation(root, keys);
    return (node?.children ?? (node ? [node] : [])).flatMap(({ type, value }) =>
      type === 'string' ? [String(value)] : [],
    );
  };
  const [own] = stringsAt('compilerOptions', 'rootDir');
  if (own !== undefined) {
    const inProject = /^\$\{configDir\}(.*)/.exec(own)?.[1];
    return inProject === undefined
      ? joinPath(folderOf(configFile), own)
      : joinPath(projectFiles.project.root, inProject);
  }
  const bases = stringsAt('extends')
    .filter((path) => path.startsWith('.'))
    .map((path) => joinPath(folderOf(configFile), path.replace(/(?:\.json)?$/, '.json')));
  return bases
    .filter((base) => !seen.includes(base))
    .flatMap((base) => rootDirOf(projectFiles, base, [...seen, base]) ?? [])
    .at(-1);
}

function sourceRootsOf(projectFiles: ProjectFiles): string[] {
  const { root, settings, configFile } = projectFiles.project;
  if (settings.sourceRoots) return settings.sourceRoots.map((path) => joinPath(root, path));
  const rootDir = configFile && rootDirOf(projectFiles, configFile);
  return [...(rootDir ? [rootDir] : []), `${root}/src`, root];
}

export function classpathOf(projectFiles: ProjectFiles, file: string): string[] {
  const above = [...foldersUpFrom(folderOf(file))].filter((folder) => isWithin(projectFiles.project.root, folder));
  const resources = above.flatMap((folder) => [`${folder}/src/main/resources`, `${folder}/src/test/resources`]);
  return unique([
    folderOf(file),
    `${webRootOf(projectFiles, file)}/WEB-INF/classes`,
    ...resources,
    ...sourceRootsOf(projectFiles),
  ]);
}

/** The folders that a path may start at, likeliest first, and what remains of it. */
export function basesOf(projectFiles: ProjectFiles, file: string, path: string): { bases: string[]; rest: string } {
  if (CLASSPATH.test(path)) return { bases: classpathOf(projectFiles, file), rest: path.replace(CLASSPATH, '') };
  if (path.startsWith('file:')) {
    const rest = normalizePath(path.replace(/^file:(?:\/\/(?=\/))?(?:\/(?=[a-z]:))?/i, ''));
    return { bases: /^(?:\/|[a-z]:)/.test(rest) ? [''] : [folderOf(file), projectFiles.project.root], rest };
  }
  const bases = path.startsWith('/') ? [webRootOf(projectFiles, file)] : [folderOf(file)];
  // Java's resource loaders differ on where a path starts.
  return {
    bases: projectFiles.project.language.conventions.hasUnseenFiles
      ? unique([...bases, folderOf(file), webRootOf(projectFiles, file)])
      : bases,
    rest: path,
  };
}

/** Ant-style: `*` and `?` within a name, `**` across folders. */
export function expandWildcards(files: Files, pattern: string): string[] {
  const fixedEnd = pattern.lastIndexOf('/', pattern.search(/[*?]/));
  const glob = pattern.slice(fixedEnd + 1);
  const matches = picomatch(glob, { dot: true });
  const depth = glob.includes('**') ? MAX_WILDCARD_DEPTH : glob.split('/').length;
  const base = pattern.slice(0, fixedEnd);
  const walk = (prefix: string, left: number): string[] => {
    const folder = files.folder(joinPath(base || '/', prefix));
    const own = [...folder.files].map((name) => prefix + name).filter((path) => matches(path));
    const inner =
      left > 1
        ? folder.entries.filter(({ kind, name, isLink }) => kind === 'folder' && !isLink && !isSkippedName(name))
        : [];
    return [...own, ...inner.flatMap(({ name }) => walk(`${prefix}${name}/`, left - 1))];
  };
  return walk('', depth)
    .toSorted()
    .map((path) => `${base}/${path}`);
}

export function filesAt(files: Files, base: string, rest: string): string[] {
  const path = base === '' ? rest : joinPath(base, rest);
  if (hasWildcard(rest)) return expandWildcards(files, path);
  return files.isFile(path) ? [path] : [];
}

/** Another module of a Java build may put the file on the class path. */
function filesEndingIn(projectFiles: ProjectFiles, rest: string): string[] {
  if (!projectFiles.project.language.conventions.hasUnseenFiles || rest === '') return [];
  const matches = hasWildcard(rest)
    ? picomatch(`**/${rest}`, { dot: true })
    : (path: string): boolean => path.endsWith(`/${rest}`);
  return projectFiles.candidates.filter((path) => matches(path));
}

export function findResource(projectFiles: ProjectFiles, file: string, path: string): Found {
  const isRemote = /^(?!file:|classpath:)[a-z][\w+.-]+:/i.test(path);
  if (path === '' || isRemote || /[$#]\{/.test(path))
    return { files: [], isRequired: false, mayBeElsewhere: path !== '' };
  const { bases, rest } = basesOf(projectFiles, file, path);
  const [isClasspath, takesAll] = CLASSPATH.exec(path) ?? [];
  const perBase = bases.map((base) => filesAt(projectFiles.files, base, rest));
  const found = takesAll ? unique(perBase.flat()) : (perBase.find((files) => files.length > 0) ?? []);
  const files = found.length === 0 && isClasspath ? filesEndingIn(projectFiles, rest) : found;
  // A Java build may also copy a file of that name into place.
  const isCopied = files.length === 0 && filesEndingIn(projectFiles, fileNameOf(rest)).length > 0;
  const isOutside =
    projectFiles.project.language.conventions.hasUnseenFiles &&
    (isClasspath !== undefined || path.startsWith('file:') || isCopied);
  return {
    files,
    isRequired: !takesAll && !isOutside,
    mayBeElsewhere: isOutside && (files.length === 0 || takesAll === '*'),
  };
}

/** A properties file's path without its locale and extension, and that locale. */
export function splitLocale(path: string): { stem: string; locale: string } {
  const whole = path.replace(/\.properties$/, '');
  const [suffix = '', locale = ''] = LOCALE_SUFFIX.exec(whole) ?? [];
  return { stem: whole.slice(0, whole.length - suffix.length), locale };
}

/** The base file first, and each locale after the ones that it falls back to. */
export function bundleAt(files: Files, stem: string): BundleFile[] {
  const name = fileNameOf(stem);
  return [...files.folder(folderOf(stem)).files]
    .filter((file) => file.startsWith(name) && file.endsWith('.properties'))
    .flatMap((file) => {
      const { stem: own, locale } = file === `${name}.properties` ? { stem: name, locale: '' } : splitLocale(file);
      return own === name ? [{ path: `${folderOf(stem)}/${file}`, locale }] : [];
    })
    .toSorted((a, b) => (a.locale < b.locale ? -1 : 1));
}

export function findBundle(projectFiles: ProjectFiles, file: string, basename: string): BundleFile[] {
  const isPath = /^(?:\/|file:)/.test(basename);
  const { bases, rest } = basesOf(
    projectFiles,
    file,
    isPath || CLASSPATH.test(basename) ? basename : `classpath:${basename}`,
  );
  const spellings = unique([rest, rest.replaceAll('.', '/'), rest.replace(/\.properties$/, '')]);
  const stems = [
    ...spellings.flatMap((spelling) =>
      [...bases, webRootOf(projectFiles, file)].map((base) => joinPath(base || '/', spelling)),
    ),
    ...spellings.flatMap((spelling) =>
      filesEndingIn(projectFiles, `${spelling}.properties`).map((path) => splitLocale(path).stem),
    ),
  ];
  for (const stem of rest === '' ? [] : stems) {
    const bundle = bundleAt(projectFiles.files, stem);
    if (bundle.length > 0) return bundle;
  }
  return [];
}

/** A template and its translations, such as `show_fr.eta` beside `show.eta`. */
export function bundleVariantsOf(files: Files, path: string): string[] {
  const [, stem = '', extension = ''] = /^(.*?)(\.[^.]*)?$/.exec(fileNameOf(path)) ?? [];
  const isTranslation = (name: string): boolean =>
    name.endsWith(extension) && name.slice(0, name.length - extension.length).replace(LOCALE_SUFFIX, '') === stem;
  return unique([
    path,
    ...[...files.folder(folderOf(path)).files].filter(isTranslation).map((name) => `${folderOf(path)}/${name}`),
  ]);
}
