/** Finds the export behind a declaration, for classes and enums that the types lead to and no bean file names. */
import { RUNTIME_SPECIFIER } from '../../languages/typescript/config.js';
import type { Exported } from '../../languages/typescript/exported.js';
import type { Type } from '../../types/model.js';
import type { ProjectTypes } from '../../languages/typescript/project-types.js';

/** The package that a file is installed with, or that it declares the types of. */
function packageOf(file: string): string | undefined {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  return name?.startsWith('@types/') ? name.slice('@types/'.length).replace(/^(.+)__/, '@$1/') : name;
}

const isCompilerLibrary = (file: string): boolean => /\/lib\.[\w.]+\.d\.ts$/.test(file);

function fromPackage(types: ProjectTypes, specifier: string, file: string, name: string): Exported | undefined {
  const found = types.module({ kind: 'package', specifier }).exported(name);
  return found?.files.includes(file) ? found : undefined;
}

/** The runtime may be linked into a project, and then lies in no `node_modules`. */
const fromRuntime = (types: ProjectTypes, file: string, name: string): Exported | undefined =>
  /\/runtime\/.*\.d\.ts$/.test(file) ? fromPackage(types, RUNTIME_SPECIFIER, file, name) : undefined;

export function exportNamed(types: ProjectTypes, file: string, name: string): Exported | undefined {
  if (isCompilerLibrary(file)) return undefined;
  const specifier = packageOf(file);
  if (specifier !== undefined) return specifier === 'node' ? undefined : fromPackage(types, specifier, file, name);
  const found =
    fromRuntime(types, file, name) ??
    (name === 'default' ? types.module({ kind: 'file', path: file }).main() : types.findNear(file, name));
  return found?.files.includes(file) ? found : undefined;
}

export function exportOfType(types: ProjectTypes, type: Type): Exported | undefined {
  const declared = type.declaration();
  const file = declared?.files[0];
  const found = declared && file !== undefined ? exportNamed(types, file, declared.name) : undefined;
  return found?.key === declared?.key ? found : undefined;
}

/** An editor that was found beside a package's type is imported through the package, where that exports it. */
export function importable(types: ProjectTypes, found: Exported): Exported {
  const { module, exportName } = found.origin;
  return (
    (module.kind === 'file' && packageOf(module.path) ? exportNamed(types, module.path, exportName) : found) ?? found
  );
}

/** Whether a declaration is the user's own, and neither a library's nor the runtime's. */
export function isOwnDeclaration(
  types: ProjectTypes,
  { files: [file], name }: Pick<Exported, 'files' | 'name'>,
): boolean {
  return file !== undefined && !isCompilerLibrary(file) && !packageOf(file) && !fromRuntime(types, file, name);
}
