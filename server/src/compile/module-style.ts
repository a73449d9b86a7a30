/** How the generated module is to import, and to find itself. */
import { folderOf, foldersUpFrom, joinPath, relativePath, withoutSourceExtension } from '../syntax/paths.js';
import type { ModuleSettings } from '../types/module-settings.js';
import type { Files } from '../workspace/files.js';

export interface ModuleStyle {
  readonly isEsm: boolean;
  /** The specifier by which the generated module imports a source file. */
  specifierOf(file: string): string;
}

function isInEsmPackage(files: Files, file: string): boolean {
  const manifests = [...foldersUpFrom(folderOf(file))].map((folder) => joinPath(folder, 'package.json'));
  const nearest = manifests.find((path) => files.isFile(path));
  try {
    const manifest: unknown = JSON.parse((nearest && files.read(nearest)?.text) ?? '{}');
    return manifest instanceof Object && 'type' in manifest && manifest.type === 'module';
  } catch {
    // Node would not run such a package at all, and says why better than we could.
    return false;
  }
}

export function moduleStyleOf(files: Files, settings: ModuleSettings, out: string): ModuleStyle {
  const inEsmPackage = isInEsmPackage(files, out);
  const isEsm = /\.[cm]ts$/.test(out)
    ? out.endsWith('.mts')
    : settings.format
      ? settings.format === 'esm'
      : inEsmPackage;
  // Node's ESM loader needs the extension, and some CommonJS loaders and bundlers fail on `.js` for a `.ts` file.
  const needsExtension = isEsm && (inEsmPackage || out.endsWith('.mts'));

  function extensionOf(file: string): string {
    const [own = '', declaration, format = ''] = /(\.d)?\.([cm]?)[jt]sx?$/.exec(file) ?? [];
    if (settings.importsTsExtensions && !declaration) return own;
    return needsExtension || format !== '' ? `.${format}js` : '';
  }

  return {
    isEsm,
    specifierOf(file) {
      const path = relativePath(folderOf(out), withoutSourceExtension(file)) + extensionOf(file);
      return path.startsWith('../') ? path : `./${path}`;
    },
  };
}
