/** The exports through which generated code names classes and types. */
import { installedPackageOf, isCompilerLibrary } from '../../languages/typescript/file-kinds.js';
import { Exported } from '../../languages/typescript/modules/exported.js';
import type { Origin } from '../../languages/typescript/modules/origin.js';
import type { TypeScriptTypes } from '../../languages/typescript/project-types.js';
import type { BeanClass } from '../../types/classes.js';
import type { Declaration, Type } from '../../types/model.js';
import { exportNamed, fromRuntime, specifiersOf } from '../../languages/typescript/modules/reaching.js';

export function originOf(found: BeanClass): Origin {
  if (found instanceof Exported) return found.origin;
  throw new Error(`'${found.className}' is not a TypeScript export`);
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
