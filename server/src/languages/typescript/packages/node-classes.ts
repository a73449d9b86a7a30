/** The classes of Node's own modules. Its functions are many, and few of them make a bean. */
import { builtinModules } from 'node:module';
import { cached, once } from '../../../base/collections.js';
import type { LibraryExport } from '../../../types/classes.js';
import type { ProjectHost } from '../../../types/language.js';
import type { Program } from '../compiler/program.js';
import { findInstalled } from '../config/packages.js';
import { exportTableOf, type ExportTable } from './export-table.js';
import { mayMean } from './matching.js';
import { indexOf } from './package-index.js';
import { typesPackageOf } from './typings.js';

interface NodeModule {
  /** Every word after `class`. They only say whether the file is worth scanning, which for all of them takes too long. */
  readonly words: readonly string[];
  readonly classes: () => readonly LibraryExport[];
}

function moduleOf(host: ProjectHost, folder: string, name: string): NodeModule {
  const file = `${folder}/${name}.d.ts`;
  const textOf = (path: string): string => host.readSavedText(path) ?? '';
  const tables = new Map<string, ExportTable>();
  const tableOf = (path: string): ExportTable => cached(tables, path, () => exportTableOf(path, textOf(path)));
  return {
    words: [...textOf(file).matchAll(/\bclass (\p{Lu}\w*)/gu)].map(([, word = '']) => word),
    classes: once(() =>
      indexOf(host, [[`node:${name}`, file]], tableOf).exports.filter(({ kind }) => kind === 'class'),
    ),
  };
}

/** Gives at least those that some typed letters may mean. */
export function nodeClassesOf(program: Program): (typed: string) => LibraryExport[] {
  const { host } = program;
  const modules = once(() => {
    const isInProgram = program.config().options.types?.some((name) => name === 'node' || name === '*');
    const folder = isInProgram ? findInstalled(host, typesPackageOf('node')) : undefined;
    return folder === undefined ? [] : builtinModules.map((name) => moduleOf(host, folder, name.replace('node:', '')));
  });
  return (typed) =>
    modules().flatMap(({ words, classes }) => (words.some((word) => mayMean(typed, word)) ? classes() : []));
}
