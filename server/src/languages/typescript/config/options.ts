/** Compiler options that were written for TypeScript 4 or 5, as TypeScript 7 needs them. */
import { ModuleKind, ModuleResolutionKind, ScriptTarget, type CompilerOptions } from 'typescript/sync';
import { folderOf, normalizePath } from '../../../base/paths.js';
import type { ProjectHost } from '../../../types/language.js';
import { findInstalled, manifestIn } from './packages.js';
import { resolvePath } from './tsconfig-files.js';

/** The compiler still parses these, and then ignores them. */
type OldOptions = CompilerOptions & { baseUrl?: string; outFile?: string; pathsBasePath?: string };

export type Paths = Record<string, string[]>;

const isNodeKind = (module: ModuleKind | undefined): boolean =>
  [ModuleKind.Node16, ModuleKind.Node18, ModuleKind.Node20, ModuleKind.NodeNext].some((kind) => kind === module);

/** Since version 6, `strict` is the default. */
function isStrictByDefault(host: ProjectHost): boolean {
  const installed = findInstalled(host, 'typescript');
  return installed !== undefined && Number.parseInt(String(manifestIn(host, installed)['version'])) >= 6;
}

/** With absolute targets, and with `baseUrl` as one more. */
export function pathsOf({ paths, baseUrl, pathsBasePath, configFilePath }: OldOptions): Paths {
  const base = normalizePath(baseUrl ?? pathsBasePath ?? folderOf(configFilePath ?? ''));
  const result = Object.fromEntries(
    Object.entries(paths ?? {}).map(([key, targets]) => [key, targets.map((path) => resolvePath(base, path))]),
  );
  if (baseUrl !== undefined) result['*'] = [...(result['*'] ?? []), `${base}/*`];
  return result;
}

export function translate(declared: OldOptions, paths: Paths, host: ProjectHost): CompilerOptions {
  const { baseUrl: _baseUrl, outFile: _outFile, ...kept } = declared;
  const isKeptKind = isNodeKind(declared.module) || declared.module === ModuleKind.CommonJS;
  const isOldTarget = declared.target === undefined || declared.target < ScriptTarget.ES2015;
  return {
    ...kept,
    paths,
    module: isKeptKind ? declared.module : ModuleKind.Preserve,
    moduleResolution: isNodeKind(declared.module) ? undefined : ModuleResolutionKind.Bundler,
    target: isOldTarget ? ScriptTarget.ESNext : declared.target,
    strict: declared.strict ?? (host.configFile === undefined || isStrictByDefault(host)),
    types: declared.types ?? ['*'],
    allowJs: true,
    composite: false,
    noCheck: false,
    noEmit: true,
  };
}

/** The compiler reads a referenced project's tsconfig itself. This JSON is laid over it, and says how its imports resolve. */
export function resolutionOverrides(declared: CompilerOptions, paths: Paths): object {
  if (isNodeKind(declared.module)) return { paths };
  return { paths, moduleResolution: 'bundler', ...(declared.module !== ModuleKind.CommonJS && { module: 'preserve' }) };
}
