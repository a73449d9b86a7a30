/** Finds and reads the files that a configuration names, from wherever its compiled module runs. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../formats/decode.js';
import { parseProperties } from '../formats/properties.js';
import { filesOf, locate, webRootOf, type FileTree, type Starts } from '../formats/resource-paths.js';
import type { ResourceLoader } from './application-context.js';
import type { Layout } from './configuration.js';

function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = path.dirname(folder)) {
    yield folder;
    if (folder === path.dirname(folder)) return;
  }
}

/** The module may have been built into another folder, and the bean files may not have been deployed. */
export function findProject({ module, project, file }: Layout): string {
  const here = path.dirname(module.startsWith('file:') ? fileURLToPath(module) : module);
  const asWritten = path.resolve(here, project);
  const candidates = [asWritten, ...foldersUpFrom(here)];
  const holding = (name: string): string | undefined =>
    candidates.find((folder) => existsSync(path.join(folder, name)));
  return holding(file) ?? holding('package.json') ?? asWritten;
}

const statsOf = (name: string): Stats | undefined => (existsSync(name) ? statSync(name) : undefined);

export const entriesOf = (folder: string): Dirent[] =>
  statsOf(folder)?.isDirectory() ? readdirSync(folder, { withFileTypes: true }) : [];

const withSlashes = (name: string): string => name.replaceAll(path.sep, '/');

const DISK: FileTree = {
  entriesOf: (folder) =>
    entriesOf(folder).flatMap((entry) => {
      const isLink = entry.isSymbolicLink();
      const target = isLink ? statsOf(path.join(folder, entry.name)) : entry;
      return target ? [{ name: entry.name, kind: target.isDirectory() ? 'folder' : 'file', isLink } as const] : [];
    }),
  isFile: (name) => statsOf(name)?.isDirectory() === false,
  join: (folder, name) => path.join(folder, name),
  realPath: (name) => realpathSync(name),
};

/** The loader for paths in `file`. */
export function resourceLoader(project: string, layout: Layout, file: string): ResourceLoader {
  const root = withSlashes(path.resolve(project));
  const whole = withSlashes(path.resolve(project, file));
  const starts: Starts = {
    folders: [path.dirname(whole), ...foldersUpFrom(path.dirname(path.dirname(whole)))],
    project: root,
    webRoot: path.resolve(webRootOf(root, whole) || '/'),
    classpath: () => layout.classpath.map((folder) => path.resolve(project, folder)),
  };
  return {
    webRoot: starts.webRoot,
    resolve(name) {
      const { bases, packages, rest } = locate(name, starts);
      const files = [...bases, ...packages].map((folder) => path.join(folder, rest));
      return (files.length > 1 ? files.find(existsSync) : undefined) ?? files[0] ?? rest;
    },
    resolveAll: (name) => filesOf(DISK, locate(name, starts)),
  };
}

/** For a framework class that is used without a context. */
export const workingFolderLoader = (): ResourceLoader =>
  resourceLoader(process.cwd(), { module: '', project: '.', file: '', classpath: [] }, 'file');

/** Without an encoding, the bytes decide. */
export function readText(file: string, encoding?: string): string {
  const bytes = readFileSync(file);
  return encoding === undefined ? decodeText(bytes) : new TextDecoder(encoding).decode(bytes);
}

export const readProperties = (file: string, encoding?: string): Map<string, string> =>
  new Map(parseProperties(readText(file, encoding)).entries.map(({ key, value }) => [key.text, value.text]));
