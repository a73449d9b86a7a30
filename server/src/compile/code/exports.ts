/** Finds the export behind a declaration, for classes and enums that the types lead to and no bean file names. */
import { isWithin } from '../../base/paths.js';
import { entryPointsOf, manifestIn, RUNTIME_SPECIFIER } from '../../languages/typescript/config/packages.js';
import { installedPackageOf, isCompilerLibrary } from '../../languages/typescript/file-kinds.js';
import { Exported } from '../../languages/typescript/modules/exported.js';
import type { Origin } from '../../languages/typescript/modules/origin.js';
import type { TypeScriptTypes } from '../../languages/typescript/project-types.js';
import type { BeanClass } from '../../types/classes.js';
import type { Declaration, Type } from '../../types/model.js';

export function originOf(found: BeanClass): Origin {
  if (found instanceof Exported) return found.origin;
  throw new Error(`'${found.className}' is not a TypeScript export`);
}

/** The ways into the package that a file belongs to. `undefined` for a file of the project's own. */
function specifiersOf({ program }: TypeScriptTypes, file: string): string[] | undefined {
  const installed = installedPackageOf(file);
  if (installed !== undefined) return installed === 'node' ? [] : [installed];
  const linked = program
    .config()
    .linkedPackages.filter(({ folder }) => isWithin(folder, file) && !isWithin(folder, program.host.root))
    .toSorted((a, b) => b.folder.length - a.folder.length)[0];
  const entryPoints = linked && entryPointsOf(linked.name, manifestIn(program.host, linked.folder));
  return entryPoints?.map(([specifier]) => specifier).filter((specifier) => !specifier.includes('*'));
}

function fromPackage(
  { modules }: TypeScriptTypes,
  specifier: string,
  file: string,
  name: string,
): Exported | undefined {
  const found = modules.get({ kind: 'package', specifier }).exported(name);
  return found?.files.includes(file) ? found : undefined;
}

/** The runtime may be linked into a project, and then lies in no `node_modules`. */
const fromRuntime = (types: TypeScriptTypes, file: string, name: string): Exported | undefined =>
  /\/runtime\/.*\.d\.ts$/.test(file) ? fromPackage(types, RUNTIME_SPECIFIER, file, name) : undefined;

export function exportNamed(types: TypeScriptTypes, file: string, name: string): Exported | undefined {
  if (isCompilerLibrary(file)) return undefined;
  const specifiers = specifiersOf(types, file);
  if (specifiers) return specifiers.map((specifier) => fromPackage(types, specifier, file, name)).find(Boolean);
  const { modules } = types;
  const found =
    fromRuntime(types, file, name) ??
    (name === 'default' ? modules.get({ kind: 'file', path: file }).main() : modules.findNear(file, name));
  return found?.files.includes(file) ? found : undefined;
}

export function exportOfType(types: TypeScriptTypes, type: Type): Exported | undefined {
  const declared = type.declaration();
  const file = declared?.files[0];
  const found = declared && file !== undefined ? exportNamed(types, file, declared.name) : undefined;
  return found?.key === declared?.key ? found : undefined;
}

/** What was found in the file of another package is imported through that package, where it exports it. */
export function importable(types: TypeScriptTypes, origin: Origin): Origin {
  const { module, exportName, members } = origin;
  const found =
    module.kind === 'file' && specifiersOf(types, module.path)
      ? exportNamed(types, module.path, exportName)
      : undefined;
  return found ? { ...found.origin, members } : origin;
}

/** Whether a declaration is the user's own, and neither a library's nor the runtime's. */
export function isOwnDeclaration(
  types: TypeScriptTypes,
  { files: [file], name }: Pick<Declaration, 'files' | 'name'>,
): boolean {
  return file !== undefined && !isCompilerLibrary(file) && !installedPackageOf(file) && !fromRuntime(types, file, name);
}
