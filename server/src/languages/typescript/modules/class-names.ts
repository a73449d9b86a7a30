/** From the forms of `class=` to the modules that may hold the class. */
import { fileNameOf, folderOf, joinPath } from '../../../base/paths.js';
import type { ProjectHost } from '../../../types/language.js';
import type { Program } from '../compiler/program.js';
import { RUNTIME_SPECIFIER } from '../config/packages.js';
import { isInstalledFile, isSourceFile, withoutSourceExtension } from '../file-kinds.js';
import { mayExport } from '../outline/outline.js';
import type { ModuleName } from './origin.js';

export type ClassName =
  | {
      readonly form: 'dotted';
      readonly folders: readonly string[];
      readonly name: string;
      readonly isFramework: boolean;
    }
  /** `name` is absent for the default export. */
  | { readonly form: 'relative' | 'package'; readonly specifier: string; readonly name: string | undefined };

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '.js', '.jsx', '.mjs', '.cjs'];

export const RUNTIME_MODULE: ModuleName = { kind: 'package', specifier: RUNTIME_SPECIFIER };

/** All of the text is taken for the name of an export. */
export function parseClassName(text: string): ClassName {
  const hash = text.lastIndexOf('#');
  const specifier = hash > 0 ? text.slice(0, hash) : text;
  const name = hash > 0 && !text.endsWith('#default') ? text.slice(hash + 1) : undefined;
  if (/^\.\.?(?:\/|$)/.test(text)) return { form: 'relative', specifier, name };
  if (hash > 0 || /[/:@]/.test(text)) return { form: 'package', specifier, name };
  const folders = text.split('.');
  const isFramework = /^(?:com\.interface21|org\.springframework)\./.test(text);
  return { form: 'dotted', name: folders.pop() ?? '', folders, isFramework };
}

/** The same text as a member of something: `a.b` and `A$B`. */
export function splitMember(text: string): { readonly owner: string; readonly member: string } | undefined {
  const hash = text.lastIndexOf('#');
  const at = Math.max(text.lastIndexOf('.'), text.lastIndexOf('$'));
  const hasOwner = hash > 0 ? at > hash + 1 : at > 0 && parseClassName(text).form === 'dotted';
  return hasOwner ? { owner: text.slice(0, at), member: text.slice(at + 1) } : undefined;
}

/** The source file that a path without, or with JavaScript's, extension stands for. */
export function findSourceFile(host: ProjectHost, path: string): string | undefined {
  const stem = withoutSourceExtension(path);
  const has = (file: string): boolean => host.filesIn(folderOf(file)).has(fileNameOf(file));
  if (/\.[cm]?tsx?$/.test(path) && has(path)) return path;
  return [stem, `${path}/index`].flatMap((base) => EXTENSIONS.map((extension) => base + extension)).find(has);
}

/** The modules that may export `name` as a class of `folder`, likeliest first. It reads no further than it is asked. */
export function* modulesOfFolder(
  program: Program,
  folder: string,
  name: string,
  isSourceRoot: boolean,
): Generator<string> {
  const files = program.host.filesIn(folder);
  const namesake = EXTENSIONS.map((extension) => name + extension).find((file) => files.has(file));
  if (namesake) yield `${folder}/${namesake}`;
  // A barrel file passes on what its neighbours declare, so it comes after them.
  const rank = (file: string): number =>
    Number(file.startsWith('index.')) + 2 * Number(!program.isRoot(`${folder}/${file}`));
  // A package's folder also holds its bundles, and entry points whose globals the project does not have.
  const isInUse = (path: string): boolean => !isInstalledFile(path) || program.isRoot(path) || program.contains(path);
  const others = [...files]
    .filter((file) => isSourceFile(file) && file !== namesake && isInUse(`${folder}/${file}`))
    .toSorted((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
  for (const file of others) if (mayExport(program.outlineOf(`${folder}/${file}`), name)) yield `${folder}/${file}`;
  const siblings = isSourceRoot ? undefined : program.host.filesIn(folderOf(folder));
  const extension = EXTENSIONS.find((candidate) => siblings?.has(fileNameOf(folder) + candidate));
  if (extension) yield folder + extension;
}

export function* candidateModules(program: Program, className: ClassName, fromFolder: string): Generator<ModuleName> {
  if (className.form === 'package') yield { kind: 'package', specifier: className.specifier };
  else if (className.form !== 'dotted') {
    const path = findSourceFile(program.host, joinPath(fromFolder, className.specifier));
    if (path) yield { kind: 'file', path };
  } else if (className.name !== '' && !className.folders.includes('')) {
    const { folders, name, isFramework } = className;
    if (isFramework) yield RUNTIME_MODULE;
    for (const root of program.config().sourceRoots) {
      const folder = [root, ...folders].join('/');
      for (const path of modulesOfFolder(program, folder, name, folders.length === 0)) yield { kind: 'file', path };
    }
    if (folders.length === 0) yield { kind: 'global' };
  }
}

/** The folders whose files were passed over, by their outlines, on the way to a module. */
export function foldersSearchedFor(program: Program, className: ClassName, found: ModuleName | undefined): string[] {
  if (className.form !== 'dotted' || found?.kind === 'package') return [];
  const folders = program.config().sourceRoots.map((root) => [root, ...className.folders].join('/'));
  const namesakeAt =
    found?.kind === 'file'
      ? folders.findIndex((folder) => withoutSourceExtension(found.path) === `${folder}/${className.name}`)
      : -1;
  return namesakeAt < 0 ? folders : folders.slice(0, namesakeAt);
}
