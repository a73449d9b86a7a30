import { folderOf, isWithin } from '../../../base/paths.js';
import type { Program } from '../compiler/program.js';

const FOLDER_NAME = /^[\p{L}\p{N}_$-]+$/u;

/** The dotted name of a module's folder, with its last dot; `undefined` if it has none. */
export function dottedPrefixOf(program: Program, module: string): string | undefined {
  const root = program.config().sourceRoots.find((candidate) => isWithin(candidate, module));
  const folders = root === undefined ? undefined : folderOf(module).slice(root.length).split('/').slice(1);
  return folders?.every((folder) => FOLDER_NAME.test(folder))
    ? folders.map((folder) => `${folder}.`).join('')
    : undefined;
}
