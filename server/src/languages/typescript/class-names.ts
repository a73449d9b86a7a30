/** From the forms of `class=` to the modules that may hold the class. */
import { isBuiltin } from 'node:module';
import { fileNameOf, folderOf, isSourceFile, joinPath, withoutSourceExtension } from '../../base/paths.js';
import { findInstalled, RUNTIME_SPECIFIER } from './config.js';
import type { ModuleName } from './exported.js';
import type { TypesHost } from './host.js';
import type { Program } from './program.js';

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

/** The source file that a path without, or with JavaScript's, extension stands for. */
export function findSourceFile(host: TypesHost, path: string): string | undefined {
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
  const mayExport = (file: string): boolean => {
    const text = program.textOf(file) ?? '';
    return text.includes(name) || /export\s*\*/.test(text);
  };
  // A barrel file passes on what its neighbours declare, so it comes after them.
  const rank = (file: string): number =>
    Number(file.startsWith('index.')) + 2 * Number(!program.isRoot(`${folder}/${file}`));
  const others = [...files]
    .filter((file) => isSourceFile(file) && file !== namesake)
    .toSorted((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
  for (const file of others) if (mayExport(`${folder}/${file}`)) yield `${folder}/${file}`;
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

/** Whether a package that did not resolve may still be there at run time: untyped, built in, or not yet installed. */
export function mayExistUntyped(host: TypesHost, specifier: string): boolean {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  const manifest = host.readText(`${host.root}/package.json`) ?? '';
  return (
    isBuiltin(specifier) || findInstalled(host, name) !== undefined || manifest.includes(`${JSON.stringify(name)}:`)
  );
}

/** The folders whose files were passed over, by their text, on the way to a module. */
export function foldersSearchedFor(program: Program, className: ClassName, found: ModuleName): string[] {
  if (className.form !== 'dotted' || found.kind === 'package') return [];
  const folders = program.config().sourceRoots.map((root) => [root, ...className.folders].join('/'));
  const namesakeAt =
    found.kind === 'file'
      ? folders.findIndex((folder) => withoutSourceExtension(found.path) === `${folder}/${className.name}`)
      : -1;
  return namesakeAt < 0 ? folders : folders.slice(0, namesakeAt);
}
