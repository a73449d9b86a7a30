/** Finds the export behind a declaration, for classes and enums that the types lead to and no bean file names. */
import { isWithin } from '../../../base/paths.js';
import type { Program } from '../compiler/program.js';
import { entryPointsOf, manifestIn, RUNTIME_SPECIFIER } from '../config/packages.js';
import { installedPackageOf, isCompilerLibrary } from '../file-kinds.js';
import type { Exported } from './exported.js';
import type { Modules } from './modules.js';

interface Project {
  readonly program: Program;
  readonly modules: Modules;
}

/** The ways into the package that a file belongs to. `undefined` for a file of the project's own. */
export function specifiersOf({ program }: Project, file: string): string[] | undefined {
  const installed = installedPackageOf(file);
  if (installed !== undefined) return installed === 'node' ? [] : [installed];
  const linked = program
    .config()
    .linkedPackages.filter(({ folder }) => isWithin(folder, file) && !isWithin(folder, program.host.root))
    .toSorted((a, b) => b.folder.length - a.folder.length)[0];
  const entryPoints = linked && entryPointsOf(linked.name, manifestIn(program.host, linked.folder));
  return entryPoints?.map(([specifier]) => specifier).filter((specifier) => !specifier.includes('*'));
}

function fromPackage({ modules }: Project, specifier: string, file: string, name: string): Exported | undefined {
  const found = modules.get({ kind: 'package', specifier }).exported(name);
  return found?.files.includes(file) ? found : undefined;
}

/** The runtime may be linked into a project, and then lies in no `node_modules`. */
export const fromRuntime = (types: Project, file: string, name: string): Exported | undefined =>
  /\/runtime\/.*\.d\.ts$/.test(file) ? fromPackage(types, RUNTIME_SPECIFIER, file, name) : undefined;

export function exportNamed(types: Project, file: string, name: string): Exported | undefined {
  if (isCompilerLibrary(file)) return undefined;
  const specifiers = specifiersOf(types, file);
  if (specifiers) return specifiers.map((specifier) => fromPackage(types, specifier, file, name)).find(Boolean);
  const { modules } = types;
  const found =
    fromRuntime(types, file, name) ??
    (name === 'default' ? modules.get({ kind: 'file', path: file }).main() : modules.findNear(file, name));
  return found?.files.includes(file) ? found : undefined;
}
