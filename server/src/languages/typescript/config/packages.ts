/** Packages, as their manifests describe them. */
import { foldersUpFrom, joinPath } from '../../../base/paths.js';
import type { ProjectHost } from '../../../types/language.js';

export const RUNTIME_PACKAGE = 'beanlens';
export const DECORATORS_SPECIFIER = `${RUNTIME_PACKAGE}/decorators`;
export const RUNTIME_SPECIFIER = `${RUNTIME_PACKAGE}/runtime`;

export type Json = Readonly<Record<string, unknown>>;

export const asObject = (value: unknown): Json => (typeof value === 'object' && value !== null ? { ...value } : {});

/** Empty where there is none that can be read. */
export function parseManifest(text = '{}'): Json {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return {};
  }
}

export const manifestIn = (host: ProjectHost, folder: string): Json =>
  parseManifest(host.readText(joinPath(folder, 'package.json')));

export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

export const findInstalled = (host: ProjectHost, name: string, from = host.root): string | undefined =>
  [...foldersUpFrom(from)].map((folder) => joinPath(folder, 'node_modules', name)).find((path) => host.exists(path));

export const packageFolderOf = (host: ProjectHost, folder: string): string | undefined =>
  [...foldersUpFrom(folder)].find((candidate) => host.filesIn(candidate).has('package.json'));

export const dependenciesOf = (manifest: Json): string[] =>
  ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'].flatMap((kind) =>
    Object.keys(asObject(manifest[kind])),
  );

/** Yarn's Plug'n'Play keeps packages in archives, which the compiler cannot read. */
export const usesPlugAndPlay = (host: ProjectHost): boolean =>
  [...foldersUpFrom(host.root)].some((folder) =>
    ['.pnp.cjs', '.pnp.js'].some((name) => host.filesIn(folder).has(name)),
  );

function targetsIn(entry: unknown): string[] {
  if (typeof entry === 'string') return [entry];
  return Object.values(asObject(entry)).flatMap(targetsIn);
}

/** Each specifier that a package answers to, which may have a `*`, with the files that it names for it. */
export function entryPointsOf(name: string, manifest: Json): [specifier: string, targets: string[]][] {
  const { exports, types, typings, module, main } = manifest;
  const subpaths = Object.entries(asObject(exports)).filter(([key]) => key.startsWith('.'));
  return subpaths.length > 0
    ? subpaths.map(([key, entry]) => [name + key.slice(1), targetsIn(entry)])
    : [[name, targetsIn(exports ?? [types, typings, module, main])]];
}
