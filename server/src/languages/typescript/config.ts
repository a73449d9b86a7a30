/** The user's tsconfig, translated where it was written for TypeScript 4 or 5. */
import { ModuleKind, ModuleResolutionKind, ScriptTarget } from 'typescript/sync';
import type { API, CompilerOptions, ParsedCommandLine } from 'typescript/sync';
import { reachable, unique } from '../../base/collections.js';
import { folderOf, foldersUpFrom, joinPath, normalizePath } from '../../base/paths.js';
import type { TypesHost } from './host.js';
import { runtimeDeclarationsPath } from './installation.js';

export const RUNTIME_SPECIFIER = 'beanlens/runtime';

export interface ProjectConfig {
  readonly files: readonly string[];
  /** As the user wrote them. */
  readonly declared: CompilerOptions;
  /** As the checker gets them. */
  readonly options: CompilerOptions;
  readonly sourceRoots: readonly string[];
  /** What could not be read, such as a missing base config. */
  readonly faults: readonly string[];
}

/** The compiler still parses these, and then ignores them. */
type OldOptions = CompilerOptions & { baseUrl?: string; outFile?: string; pathsBasePath?: string };

const CANNOT_READ = new Set([5083, 6053, 18000]);

const isNodeKind = (module: ModuleKind): boolean =>
  [ModuleKind.Node16, ModuleKind.Node18, ModuleKind.Node20, ModuleKind.NodeNext].includes(module);
const isKeptKind = (module: ModuleKind): boolean => isNodeKind(module) || module === ModuleKind.CommonJS;

export const findInstalled = (host: TypesHost, name: string): string | undefined =>
  [...foldersUpFrom(host.root)]
    .map((folder) => joinPath(folder, 'node_modules', name))
    .find((path) => host.exists(path));

/** Since version 6, `strict` is the default. */
function isStrictByDefault(host: TypesHost): boolean {
  const installed = findInstalled(host, 'typescript/package.json');
  return Number(/"version"\s*:\s*"(\d+)/.exec((installed && host.readText(installed)) ?? '')?.[1]) >= 6;
}

function pathsOf({ paths, baseUrl, pathsBasePath }: OldOptions, root: string): Record<string, string[]> {
  const base = normalizePath(baseUrl ?? pathsBasePath ?? root);
  const absolute = (path: string): string => (/^(?:\/|[a-z]:)/i.test(path) ? path : joinPath(base, path));
  const result = Object.fromEntries(Object.entries(paths ?? {}).map(([key, targets]) => [key, targets.map(absolute)]));
  if (baseUrl !== undefined) result['*'] = [...(result['*'] ?? []), `${base}/*`];
  return result;
}

function translate(declared: OldOptions, all: readonly CompilerOptions[], host: TypesHost): CompilerOptions {
  const { baseUrl: _baseUrl, outFile: _outFile, ...kept } = declared;
  const paths = Object.fromEntries(all.toReversed().flatMap((options) => Object.entries(pathsOf(options, host.root))));
  if (!findInstalled(host, 'beanlens/dist/runtime')) paths[RUNTIME_SPECIFIER] ??= [runtimeDeclarationsPath()];
  const module = declared.module !== undefined && isKeptKind(declared.module) ? declared.module : ModuleKind.Preserve;
  const isOldTarget = declared.target === undefined || declared.target < ScriptTarget.ES2015;
  return {
    ...kept,
    paths,
    module,
    moduleResolution: isNodeKind(module) ? undefined : ModuleResolutionKind.Bundler,
    target: isOldTarget ? ScriptTarget.ESNext : declared.target,
    strict: declared.strict ?? (host.configFile === undefined || isStrictByDefault(host)),
    types: declared.types ?? ['*'],
    allowJs: true,
    composite: false,
    noEmit: true,
  };
}

/** A config and all that it refers to. Their sources form one program, so nothing has to be built first. */
function readWithReferences(api: API, configFile: string, host: TypesHost): ParsedCommandLine[] {
  const configs: ParsedCommandLine[] = [];
  reachable([configFile], (file) => {
    const config = api.parseConfigFile(file);
    configs.push(config);
    const references = (config.projectReferences ?? []).map(({ path }) => normalizePath(path));
    return references
      .map((path) => (path.endsWith('.json') ? path : `${path}/tsconfig.json`))
      .filter((path) => host.exists(path));
  });
  return configs;
}

export function readConfig(api: API, host: TypesHost): ProjectConfig {
  const configs = host.configFile === undefined ? [] : readWithReferences(api, host.configFile, host);
  const declared = (configs.find(({ fileNames }) => fileNames.length > 0) ?? configs[0])?.options ?? {};
  const rootsOf = ({ options: { rootDir, configFilePath } }: ParsedCommandLine): string[] => {
    const folder = configFilePath ? folderOf(normalizePath(configFilePath)) : host.root;
    return [...(rootDir ? [normalizePath(rootDir)] : []), `${folder}/src`, folder];
  };
  const listed =
    configs.length > 0 ? configs.flatMap(({ fileNames }) => fileNames.map(normalizePath)) : host.allSources();
  return {
    files: unique([...listed, ...host.neverSavedSources()]),
    declared,
    options: translate(declared, [declared, ...configs.map(({ options }) => options)], host),
    sourceRoots: host.sourceRoots ?? unique([...configs.flatMap(rootsOf), `${host.root}/src`, host.root]),
    faults: configs.flatMap(({ errors }) => errors.filter(({ code }) => CANNOT_READ.has(code)).map(({ text }) => text)),
  };
}
