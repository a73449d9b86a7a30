/** What a project's program is made of: its tsconfig, the projects that this refers to, and the packages that are linked in. */
import type { API, CompilerOptions, ParsedCommandLine } from 'typescript/sync';
import { unique } from '../../../base/collections.js';
import { fileNameOf } from '../../../base/paths.js';
import type { ProjectHost } from '../../../types/language.js';
import { decoratorDeclarationsPath, runtimeDeclarationsPath } from '../installation.js';
import { linkedPackagesOf, type LinkedPackage } from './linked-packages.js';
import { pathsOf, resolutionOverrides, translate, type Paths } from './options.js';
import { DECORATORS_SPECIFIER, findInstalled, RUNTIME_SPECIFIER } from './packages.js';
import type { RealPaths } from './real-paths.js';
import { sourceRootsOf, tsconfigsOf, withReferences, type Tsconfig } from './tsconfig-files.js';

export interface ProjectConfig {
  /** The project's sources, and those of the projects that it refers to. */
  readonly files: readonly string[];
  /** As the user wrote them. */
  readonly declared: CompilerOptions;
  /** As the checker gets them. */
  readonly options: CompilerOptions;
  /** The real path of each other project's tsconfig. */
  readonly references: readonly string[];
  /** Texts that the compiler is to find at these real paths. */
  readonly overlays: readonly (readonly [path: string, text: string])[];
  readonly sourceRoots: readonly string[];
  readonly linkedPackages: readonly LinkedPackage[];
  /** Every tsconfig that has a part in it. */
  readonly configFiles: ReadonlySet<string>;
  /** What could not be read, such as a missing base config. */
  readonly faults: readonly string[];
}

type Parsed = Tsconfig & ParsedCommandLine;

const CANNOT_READ = new Set([5083, 6053, 18000]);

const countOfSources = ({ fileNames }: Parsed): number =>
  fileNames.filter((file) => !/\.(?:test|spec|config)\.\w+$/.test(file)).length;

/** A solution lists no sources itself. Its largest project then gives the options, with the globals and aliases of all. */
function solutionOptionsOf(main: Parsed, all: readonly Parsed[]): CompilerOptions {
  const merged = (key: 'lib' | 'types'): string[] | undefined =>
    main.options[key] && unique(all.flatMap(({ options }) => options[key] ?? []));
  const paths = Object.fromEntries([...all, main].flatMap(({ options }) => Object.entries(pathsOf(options))));
  return { ...main.options, lib: merged('lib'), types: merged('types'), paths };
}

function sharedPathsOf(host: ProjectHost, linked: readonly LinkedPackage[], { real }: RealPaths): Paths {
  const paths = linked.flatMap((one) => Object.entries(one.paths));
  if (!findInstalled(host, 'beanlens/dist/runtime'))
    paths.push([RUNTIME_SPECIFIER, [runtimeDeclarationsPath()]], [DECORATORS_SPECIFIER, [decoratorDeclarationsPath()]]);
  return Object.fromEntries(paths.map(([specifier, targets]) => [specifier, targets.map(real)]));
}

export function readConfig(api: API, host: ProjectHost, realPaths: RealPaths): ProjectConfig {
  const { real, shown } = realPaths;
  const parse = (config: Tsconfig): Parsed => ({ ...api.parseConfigFile(real(config.file)), ...config });
  const own = tsconfigsOf(host).map(parse);
  const linkedPackages = linkedPackagesOf(host, (path) => shown(host.realPath(path) ?? path));
  const linked = withReferences(
    host,
    linkedPackages.flatMap(({ configFile }) => configFile ?? []),
  )
    .filter(({ file }) => !own.some((config) => config.file === file))
    .map(parse);
  const isSolution = own[0]?.fileNames.length === 0;
  const [main] = isSolution ? own.toSorted((a, b) => countOfSources(b) - countOfSources(a)) : own;
  const others = [...own, ...linked].filter((config) => config !== main && config.fileNames.length > 0);
  const shared = sharedPathsOf(host, linkedPackages, realPaths);
  const pathsFor = (options: CompilerOptions): Paths => ({ ...shared, ...pathsOf(options) });
  const options = main && isSolution ? solutionOptionsOf(main, own) : (main?.options ?? {});
  const overlaysFor = ({ file, options: declared }: Parsed): [string, string][] => {
    const copy = `${real(file)}.beanlens.json`;
    const compilerOptions = resolutionOverrides(declared, pathsFor(declared));
    return [
      [copy, host.readSavedText(file) ?? ''],
      [real(file), JSON.stringify({ extends: `./${fileNameOf(copy)}`, compilerOptions })],
    ];
  };
  const listed = main ? own.flatMap(({ fileNames }) => fileNames.map(shown)) : host.allSources();
  return {
    files: unique([...listed, ...host.neverSavedSources()]),
    declared: main?.options ?? {},
    options: translate(options, pathsFor(options), host),
    references: others.map(({ file }) => real(file)),
    overlays: others.flatMap(overlaysFor),
    sourceRoots: sourceRootsOf(host),
    linkedPackages,
    configFiles: new Set(
      [...own, ...linked].flatMap(({ parts }) => parts.flatMap((part) => [part, shown(host.realPath(part) ?? part)])),
    ),
    faults: own.flatMap(({ errors }) => errors.filter(({ code }) => CANNOT_READ.has(code)).map(({ text }) => text)),
  };
}
