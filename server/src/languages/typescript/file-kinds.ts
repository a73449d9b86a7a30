/** What a path tells of a file. */
const SOURCE_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

export const isSourceFile = (path: string): boolean => SOURCE_EXTENSION.test(path);
export const withoutSourceExtension = (path: string): string => path.replace(SOURCE_EXTENSION, '');
export const isJavaScriptFile = (path: string): boolean => /\.[cm]?jsx?$/.test(path);
export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
export const isInstalledFile = (path: string): boolean => path.includes('/node_modules/');
export const isCompilerLibrary = (path: string): boolean => /\/lib\.[\w.]+\.d\.ts$/.test(path);

/** It declares what the language or Node itself has. */
export const isPlatformFile = (path: string): boolean => isCompilerLibrary(path) || path.includes('/@types/node/');

/** The package that a file is installed with, or that it declares the types of. */
export function installedPackageOf(file: string): string | undefined {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  return name?.startsWith('@types/') ? name.slice('@types/'.length).replace(/^(.+)__/, '@$1/') : name;
}
