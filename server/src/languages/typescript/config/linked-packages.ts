/** The packages of a monorepo that a project uses through links. They are read from source, built or not. */
import { reachable } from '../../../base/collections.js';
import { folderOf, joinPath } from '../../../base/paths.js';
import type { ProjectHost } from '../../../types/language.js';
import { isInstalledFile, withoutSourceExtension } from '../file-kinds.js';
import {
  dependenciesOf,
  entryPointsOf,
  findInstalled,
  manifestIn,
  packageFolderOf,
  RUNTIME_PACKAGE,
} from './packages.js';
import { readTsconfig, rootsOf } from './tsconfig-files.js';

export interface LinkedPackage {
  readonly name: string;
  readonly folder: string;
  readonly configFile: string | undefined;
  /** Its entry points as `paths` would have them, each leading to the source that it is built from. */
  readonly paths: Readonly<Record<string, string[]>>;
}

const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts'];

/** A bundler's output follows no tsconfig, so the source is looked for under each root, by ever less of the path. */
function sourcesOf(host: ProjectHost, roots: readonly string[], target: string): string[] {
  const segments = withoutSourceExtension(joinPath('.', target)).split('/');
  const stems = segments
    .slice(1)
    .flatMap((_, skipped) => roots.map((root) => joinPath(root, ...segments.slice(skipped + 1))));
  const exists = (path: string): boolean =>
    host.exists(path.includes('*') ? folderOf(path.slice(0, path.indexOf('*') + 1)) : path);
  const filesFor = (stem: string): string[] =>
    [stem, `${stem}/index`].flatMap((base) => SOURCE_EXTENSIONS.map((extension) => base + extension)).filter(exists);
  return stems.map(filesFor).find((files) => files.length > 0) ?? [];
}

function describe(host: ProjectHost, name: string, folder: string): LinkedPackage {
  const configFile = ['tsconfig.json', 'tsconfig.build.json']
    .map((file) => joinPath(folder, file))
    .find((file) => host.exists(file));
  const roots = configFile ? rootsOf(readTsconfig(host, configFile)) : [joinPath(folder, 'src')];
  const paths = entryPointsOf(name, manifestIn(host, folder)).flatMap(([specifier, targets]) => {
    const code = targets.filter((target) => withoutSourceExtension(target) !== target || !/\.\w+$/.test(target));
    const sources = code.map((target) => sourcesOf(host, roots, target)).find((files) => files.length > 0);
    return sources ? [[specifier, sources] as const] : [];
  });
  return { name, folder, configFile, paths: Object.fromEntries(paths) };
}

/** The root of a monorepo gets all its packages linked without depending on them. */
function installedIn(host: ProjectHost, folder: string): string[] {
  const modules = joinPath(folder, 'node_modules');
  return [...host.foldersIn(modules)].flatMap((name) =>
    name.startsWith('@') ? [...host.foldersIn(`${modules}/${name}`)].map((inner) => `${name}/${inner}`) : [name],
  );
}

/** `followLinks` gives the folder that a link leads to, as the user would name it. */
export function linkedPackagesOf(host: ProjectHost, followLinks: (path: string) => string): LinkedPackage[] {
  const own = packageFolderOf(host, host.root);
  const names = new Map<string, string>();
  reachable(own === undefined ? [] : [own], (folder) => {
    const manifest = manifestIn(host, folder);
    const used = [...dependenciesOf(manifest), ...(manifest['workspaces'] ? installedIn(host, folder) : [])];
    return used.flatMap((name) => {
      const link = name === RUNTIME_PACKAGE ? undefined : findInstalled(host, name, folder);
      const target = link && followLinks(link);
      if (!target || isInstalledFile(target) || target === own) return [];
      names.set(target, name);
      return [target];
    });
  });
  return [...names].map(([folder, name]) => describe(host, name, folder));
}
