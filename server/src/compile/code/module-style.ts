/** How the generated module is to import, and to find itself. */
import { folderOf, foldersUpFrom, joinPath, relativePath } from '../../base/paths.js';
import type { ModuleSettings } from '../../languages/typescript/config/module-settings.js';
import { withoutSourceExtension } from '../../languages/typescript/file-kinds.js';
import type { Files } from '../../workspace/files.js';

export interface ModuleStyle {
  readonly isEsm: boolean;
  /** The specifier by which the generated module imports a source file. */
  specifierOf(file: string): string;
  /** Whether an ES module that imports from this package may find a name missing. */
  mayHideNames(specifier: string): boolean;
}

/** The text of the nearest file of that name above the generated module. */
function nearestText(files: Files, out: string, name: string): string | undefined {
  const candidates = [...foldersUpFrom(folderOf(out))].map((folder) => joinPath(folder, name));
  const nearest = candidates.find((path) => files.isFile(path));
  return nearest && files.read(nearest)?.text;
}

const declaresEsm = (manifest = ''): boolean => /"type"\s*:\s*"module"/.test(manifest);

export function moduleStyleOf(files: Files, settings: ModuleSettings, out: string): ModuleStyle {
  const inEsmPackage = declaresEsm(nearestText(files, out, 'package.json'));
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
    mayHideNames(specifier) {
      const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
      const manifest = isEsm ? nearestText(files, out, `node_modules/${name}/package.json`) : undefined;
      return manifest !== undefined && !declaresEsm(manifest) && !/"import"\s*:|\.mjs"/.test(manifest);
    },
    specifierOf(file) {
      const path = relativePath(folderOf(out), withoutSourceExtension(file)) + extensionOf(file);
      return path.startsWith('../') ? path : `./${path}`;
    },
  };
}
