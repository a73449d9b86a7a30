/** The classes that a bean file could name, for completion and for suggestions. */
import { folderOf, isSourceFile, isWithin, joinPath, relativePath, withoutSourceExtension } from '../../base/paths.js';
import { findSourceFile, parseClassName, RUNTIME_MODULE } from './class-names.js';
import type { Exported, ModuleName } from './exported.js';
import { Fact } from './fact.js';
import type { ProjectTypes } from './project-types.js';

export interface NamedClass {
  /** What to write in `class=`. */
  readonly text: string;
  readonly target: Exported;
}

const IDENTIFIER = /^[\p{L}\p{N}_$-]+$/u;

export function relativeSpecifier(fromFile: string, module: string): string {
  const path = withoutSourceExtension(relativePath(folderOf(fromFile), module));
  return path.startsWith('../') ? path : `./${path}`;
}

/** The dotted name of a module's folder, with its last dot; `undefined` if it has none. */
export function dottedPrefixOf(types: ProjectTypes, module: string): string | undefined {
  const root = types.config().sourceRoots.find((candidate) => isWithin(candidate, module));
  const folders = root === undefined ? undefined : folderOf(module).slice(root.length).split('/').slice(1);
  return folders?.every((folder) => IDENTIFIER.test(folder))
    ? folders.map((folder) => `${folder}.`).join('')
    : undefined;
}

/** The shortest form of `class=` that leads to an export. */
export function classNameOf(types: ProjectTypes, target: Exported, fromFile: string): string {
  const { module, exportName } = target.origin;
  if (module.kind === 'global') return exportName;
  const isMain = exportName === 'default' || exportName === 'export=';
  const suffix = isMain ? '' : `#${exportName}`;
  if (module.kind === 'package') return module.specifier + suffix;
  const prefix = dottedPrefixOf(types, module.path);
  if (prefix === undefined || target.className === 'default') return relativeSpecifier(fromFile, module.path) + suffix;
  return prefix + (isMain ? target.className : exportName);
}

function exportsOf(types: ProjectTypes, names: readonly ModuleName[]): Exported[] {
  const modules = names.map((name) => types.module(name));
  Fact.loadAll(modules.map(({ listing }) => listing));
  return modules.flatMap((module) => module.exportNames().flatMap((name) => module.exported(name) ?? []));
}

/** The classes of the project's own modules. `mayMatch` spares the compiler those whose text rules them out. */
export function projectClasses(
  types: ProjectTypes,
  fromFile: string,
  mayMatch: (text: string, file: string) => boolean,
  most = Infinity,
): NamedClass[] {
  const files: ModuleName[] = [];
  for (const path of types.config().files) {
    const text = types.program.textOf(path) ?? '';
    if (files.length < most && /\bclass\b/.test(text) && mayMatch(text, path)) files.push({ kind: 'file', path });
  }
  return exportsOf(types, files)
    .filter((target) =>
      target.files.some((file) => target.origin.module.kind === 'file' && file === target.origin.module.path),
    )
    .map((target) => ({ text: classNameOf(types, target, fromFile), target }));
}

/** The exports of the module or folder that a class name points into, whatever its last part. */
export function neighbourClasses(types: ProjectTypes, text: string, fromFile: string): NamedClass[] {
  const className = parseClassName(text);
  const { host } = types.program;
  if (className.form !== 'dotted') {
    const { specifier, form } = className;
    const path = form === 'relative' ? findSourceFile(host, joinPath(folderOf(fromFile), specifier)) : undefined;
    const modules: ModuleName[] =
      form === 'package' ? [{ kind: 'package', specifier }] : path ? [{ kind: 'file', path }] : [];
    return exportsOf(types, modules).map((target) => {
      const { exportName } = target.origin;
      return { text: exportName === 'default' ? specifier : `${specifier}#${exportName}`, target };
    });
  }
  const folders = types.config().sourceRoots.map((root) => [root, ...className.folders].join('/'));
  const files = folders.flatMap((folder) => [
    ...[...host.filesIn(folder)].filter(isSourceFile).map((file) => `${folder}/${file}`),
    ...(className.folders.length > 0 ? [findSourceFile(host, folder) ?? []].flat() : []),
  ]);
  const modules = className.isFramework
    ? [RUNTIME_MODULE]
    : files.filter((path) => types.program.isRoot(path)).map((path): ModuleName => ({ kind: 'file', path }));
  const prefix = text.slice(0, text.lastIndexOf('.') + 1);
  return exportsOf(types, modules).map((target) => {
    const { exportName } = target.origin;
    return { text: prefix + (exportName === 'default' ? target.className : exportName), target };
  });
}
