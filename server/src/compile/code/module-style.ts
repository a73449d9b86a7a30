/** How the generated module is to import, and to find itself. */
import { folderOf, foldersUpFrom, joinPath, relativePath } from '../../base/paths.js';
import type { ModuleSettings } from '../../languages/typescript/config/module-settings.js';
import { asObject, packageNameOf, parseManifest, type Json } from '../../languages/typescript/config/packages.js';
import { withoutSourceExtension } from '../../languages/typescript/file-kinds.js';
import type { Files } from '../../workspace/files.js';

export interface ModuleStyle {
  readonly isEsm: boolean;
  /** Whether the whole of a CommonJS module is imported with `require`. */
  readonly requires: boolean;
  /** Whether a default import gives the whole of a CommonJS module even if that has a default export, as in Node. */
  readonly nestsDefaults: boolean;
  /** The specifier by which the generated module imports a source file. */
  specifierOf(file: string): string;
  /** Whether an ES module that imports from this package may find a name missing. */
  mayHideNames(specifier: string): boolean;
}

/** The nearest manifest of that path above the generated module. */
function nearestManifest(files: Files, out: string, name: string): Json | undefined {
  const candidates = [...foldersUpFrom(folderOf(out))].map((folder) => joinPath(folder, name));
  const nearest = candidates.find((path) => files.isFile(path));
  return nearest === undefined ? undefined : parseManifest(files.read(nearest)?.text);
}

const declaresEsm = (manifest: Json | undefined): boolean => manifest?.['type'] === 'module';

const leadsToEsm = (entry: unknown): boolean =>
  typeof entry === 'string'
    ? entry.endsWith('.mjs')
    : Object.entries(asObject(entry)).some(([condition, inner]) => condition === 'import' || leadsToEsm(inner));

export function moduleStyleOf(files: Files, settings: ModuleSettings, out: string): ModuleStyle {
  const inEsmPackage = declaresEsm(nearestManifest(files, out, 'package.json'));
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
    requires: !isEsm && !settings.isErasable,
    nestsDefaults: isEsm && settings.isNode,
    mayHideNames(specifier) {
      const path = `node_modules/${packageNameOf(specifier)}/package.json`;
      const manifest = isEsm ? nearestManifest(files, out, path) : undefined;
      return manifest !== undefined && !declaresEsm(manifest) && !leadsToEsm(manifest['exports'] ?? manifest['main']);
    },
    specifierOf(file) {
      const path = relativePath(folderOf(out), withoutSourceExtension(file)) + extensionOf(file);
      return path.startsWith('../') ? path : `./${path}`;
    },
  };
}
