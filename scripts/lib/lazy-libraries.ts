/**
 * Keeps large libraries out of the command's bundle. Each is written to a file of its own, which is loaded when one of
 * its exports is first used: checking a Java project then parses none of them.
 */
import type { BuildOptions, Plugin } from 'esbuild';
import { compilerEnums, enumSourceOf, exportsOf } from './compiler-enums.js';
import { root } from './project.js';

/** Each file, and the specifiers that it answers for. */
const LIBRARIES: Readonly<Record<string, readonly string[]>> = {
  typescript: ['typescript/sync', 'typescript/fs', 'typescript/ast', 'typescript/ast/is', 'typescript/ast/scanner'],
  protocol: ['vscode-languageserver/node', 'vscode-languageserver-textdocument', 'vscode-uri'],
  'fast-xml-parser': ['fast-xml-parser'],
  chokidar: ['chokidar'],
  'jsonc-parser': ['jsonc-parser'],
  'intl-messageformat': ['intl-messageformat'],
  picomatch: ['picomatch'],
  yaml: ['yaml'],
};

const libraryOf = (specifier: string): string | undefined =>
  Object.keys(LIBRARIES).find((name) => LIBRARIES[name]?.includes(specifier));

const loaderOf = (specifier: string): string =>
  `const load = () => require('./lib-${libraryOf(specifier)}.cjs')[${JSON.stringify(specifier)}];`;

/** A call stands for the default export. esbuild's view of a CommonJS module keeps its prototype, so that finds the rest. */
const standInFor = (specifier: string): string => `
  ${loaderOf(specifier)}
  const get = (_, key, holder) => key === '__esModule' ? undefined : Object.defineProperty(holder, key, { value: load()[key] })[key];
  module.exports = Object.setPrototypeOf((...args) => load()(...args), new Proxy({}, { get }));`;

/** Its enums are written out, so that they can be inlined. Each function and class is loaded at its first call. */
async function compilerStandInFor(specifier: string): Promise<string> {
  const callerOf = (name: string): string => `
    let $${name};
    export function ${name}(...args) {
      $${name} ??= load().${name};
      return new.target ? new $${name}(...args) : $${name}(...args);
    }`;
  const sources = (await exportsOf(specifier)).map(([name, value]) =>
    typeof value === 'function' ? callerOf(name) : (enumSourceOf(name, value) ?? ''),
  );
  return [loaderOf(specifier), ...sources].join('\n');
}

export const lazyLibraries: Plugin = {
  name: 'lazy-libraries',
  setup(build) {
    build.onResolve({ filter: /^\.\/lib-/, namespace: 'lazy' }, () => ({ external: true }));
    build.onResolve({ filter: /^[\w@]/ }, ({ path }) => (libraryOf(path) ? { path, namespace: 'lazy' } : undefined));
    build.onLoad({ filter: /./, namespace: 'lazy' }, async ({ path }) =>
      libraryOf(path) === 'typescript'
        ? { contents: await compilerStandInFor(path), loader: 'ts' }
        : { contents: standInFor(path) },
    );
  },
};

export function libraryBuilds(outdir: string): BuildOptions[] {
  const exportOf = (specifier: string): string =>
    `exports[${JSON.stringify(specifier)}] = require(${JSON.stringify(specifier)});`;
  return Object.entries(LIBRARIES).map(([name, specifiers]) => ({
    stdin: { contents: specifiers.map(exportOf).join('\n'), resolveDir: root },
    outfile: `${outdir}/lib-${name}.cjs`,
    outdir: undefined,
    plugins: [compilerEnums],
    define: { 'import.meta.url': 'moduleUrl', 'import.meta.resolve': 'undefined' },
    banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
  }));
}
