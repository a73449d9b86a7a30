/** From a resource path or a bundle's basename to files. */
import {
  antMatcher,
  CLASSPATH,
  filesOf,
  hasWildcard,
  locate,
  webRootOf as webRootIn,
} from '../../../runtime/src/formats/resource-paths.js';
import type { FileTree, Location } from '../../../runtime/src/formats/resource-paths.js';
import { unique } from '../base/collections.js';
import { fileNameOf, folderOf, foldersUpFrom, isWithin, joinPath } from '../base/paths.js';
import type { Files } from '../workspace/files.js';
import type { Found } from './loading.js';
import type { ProjectFiles } from './project-files.js';

export interface BundleFile {
  readonly path: string;
  /** Empty for the base file, else such as `fr` or `fr_CA`. */
  readonly locale: string;
}

const LOCALE_SUFFIX = /_([a-z]{2,3}(?:_[A-Z][a-z]{3})?(?:_(?:[A-Z]{2}|\d{3})(?:_\w+)?)?)$/;

export { hasWildcard };

export const webRootOf = ({ project }: ProjectFiles, file: string): string => webRootIn(project.root, file);

/** With the files that are open and not yet saved. */
export const treeOf = (files: Files): FileTree => ({
  entriesOf(path) {
    const { entries, files: names } = files.folder(path);
    const own = [...names].map((name) => ({ name, kind: 'file', isLink: false }) as const);
    return [...own, ...entries.filter(({ kind }) => kind === 'folder')];
  },
  isFile: (path) => files.isFile(path),
  join: (folder, path) => joinPath(folder, path),
  realPath: (path) => files.host.realPath(path) ?? path,
});

export function classpathOf(projectFiles: ProjectFiles, file: string): string[] {
  const above = [...foldersUpFrom(folderOf(file))].filter((folder) => isWithin(projectFiles.project.root, folder));
  const resources = above.flatMap((folder) => [`${folder}/src/main/resources`, `${folder}/src/test/resources`]);
  return unique([
    folderOf(file),
    `${webRootOf(projectFiles, file)}/WEB-INF/classes`,
    ...resources,
    ...projectFiles.sourceRoots(),
  ]);
}

/** The folders that a path may start at, and what remains of it. */
export function basesOf(projectFiles: ProjectFiles, file: string, path: string): Location {
  const webRoot = webRootOf(projectFiles, file);
  const [beside = '/', ...above] = foldersUpFrom(folderOf(file));
  const classpath = (): string[] => classpathOf(projectFiles, file);
  const location = locate(path, {
    folders: [beside, ...above],
    project: projectFiles.project.root,
    webRoot,
    classpath,
  });
  if (!projectFiles.project.language.conventions.hasUnseenFiles) return location;
  // Java's resource loaders differ on where a path starts, and none knows of packages.
  const isPlain = !CLASSPATH.test(path) && !path.startsWith('file:');
  return { ...location, packages: [], bases: isPlain ? unique([...location.bases, beside, webRoot]) : location.bases };
}

/** Another module of a Java build may put the file on the class path. */
function filesEndingIn(projectFiles: ProjectFiles, rest: string): string[] {
  if (!projectFiles.project.language.conventions.hasUnseenFiles || rest === '') return [];
  const matches = hasWildcard(rest) ? antMatcher(`**/${rest}`) : (path: string): boolean => path.endsWith(`/${rest}`);
  return projectFiles.candidates.filter((path) => matches(path));
}

export function findResource(projectFiles: ProjectFiles, file: string, path: string): Found {
  const isRemote = /^(?!file:|classpath:)[a-z][\w+.-]+:/i.test(path);
  if (path === '' || isRemote || /[$#]\{/.test(path))
    return { files: [], isRequired: false, mayBeElsewhere: path !== '' };
  const location = basesOf(projectFiles, file, path);
  const { rest, takesAll } = location;
  const isClasspath = CLASSPATH.test(path);
  const found = filesOf(treeOf(projectFiles.files), location);
  const files = found.length === 0 && isClasspath ? filesEndingIn(projectFiles, rest) : found;
  // A Java build may also copy a file of that name into place.
  const isCopied = files.length === 0 && filesEndingIn(projectFiles, fileNameOf(rest)).length > 0;
  const isOutside =
    projectFiles.project.language.conventions.hasUnseenFiles && (isClasspath || path.startsWith('file:') || isCopied);
  return {
    files,
    isRequired: !takesAll && !isOutside && !hasWildcard(path),
    mayBeElsewhere: isOutside && (files.length === 0 || takesAll),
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
