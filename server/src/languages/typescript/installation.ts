/** Where the parts that ship with Beanlens lie: in the `.vsix`, in the npm package, or in a checkout. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { folderOf, foldersUpFrom, joinPath, normalizePath } from '../../base/paths.js';

const here = folderOf(normalizePath(import.meta.filename));
const packageRoot = [...foldersUpFrom(here)].find((folder) => existsSync(`${folder}/package.json`)) ?? here;

export const productVersion = (): string =>
  /"version":\s*"([^"]*)"/.exec(readFileSync(`${packageRoot}/package.json`, 'utf8'))?.[1] ?? 'unknown';

export function compilerPath(): string {
  const executable = process.platform === 'win32' ? 'tsc.exe' : 'tsc';
  const shipped = joinPath(packageRoot, 'dist/tsc', executable);
  if (existsSync(shipped)) return shipped;
  const typescript = createRequire(import.meta.filename).resolve('typescript/package.json');
  const native = createRequire(typescript).resolve(
    `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
  );
  return joinPath(folderOf(normalizePath(native)), 'lib', executable);
}

export const runtimeDeclarationsPath = (): string => joinPath(packageRoot, 'dist/runtime/index.d.ts');
export const decoratorDeclarationsPath = (): string => joinPath(packageRoot, 'dist/runtime/decorators.d.ts');
