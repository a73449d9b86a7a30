/** Finds the files that a configuration names, from wherever its compiled module runs. */
import { existsSync, readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../formats/decode.js';
import { parseProperties } from '../formats/properties.js';
import type { ResourceLoader } from './application-context.js';
import type { Layout } from './configuration.js';

const CLASSPATH = /^classpath(\*?):\/*/;
const WILDCARD = /[*?]/;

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

const isFolder = (name: string): boolean => existsSync(name) && statSync(name).isDirectory();

export const entriesOf = (folder: string): Dirent[] =>
  isFolder(folder) ? readdirSync(folder, { withFileTypes: true }) : [];

/** Ant patterns: `*` and `?` within a name, and `**` for any folders. */
function matches(from: string, [segment, ...rest]: readonly string[]): string[] {
  if (segment === undefined) return existsSync(from) && !isFolder(from) ? [from] : [];
  if (!WILDCARD.test(segment)) return matches(path.join(from, segment), rest);
  const entries = entriesOf(from).sort((a, b) => (a.name < b.name ? -1 : 1));
  if (segment === '**') {
    const folders = entries.filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name));
    const deeper = folders.flatMap(({ name }) => matches(path.join(from, name), [segment, ...rest]));
    return [...matches(from, rest.length > 0 ? rest : ['*']), ...deeper];
  }
  const source = segment
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const pattern = new RegExp(`^${source}$`);
  return entries.filter(({ name }) => pattern.test(name)).flatMap(({ name }) => matches(path.join(from, name), rest));
}

function webRootOf(project: string, folder: string): string {
  const webInf = [...foldersUpFrom(folder)].find((above) => path.basename(above) === 'WEB-INF');
  return webInf !== undefined && webInf.length >= project.length ? path.dirname(webInf) : project;
}

/** The loader for paths in `file`. */
export function resourceLoader(project: string, layout: Layout, file: string): ResourceLoader {
  const beside = path.dirname(path.resolve(project, file));
  const webRoot = webRootOf(path.resolve(project), beside);

  function locate(name: string): { readonly folders: readonly string[]; readonly rest: string } {
    if (CLASSPATH.test(name)) {
      const folders = [beside, ...layout.classpath.map((folder) => path.resolve(project, folder))];
      return { folders, rest: name.replace(CLASSPATH, '') };
    }
    if (!name.startsWith('file:')) return { folders: [name.startsWith('/') ? webRoot : beside], rest: name };
    const whole = name.startsWith('file://') ? fileURLToPath(name) : name.slice('file:'.length);
    if (!path.isAbsolute(whole)) return { folders: [beside, project], rest: whole };
    const { root } = path.parse(whole);
    return { folders: [root], rest: whole.slice(root.length).replaceAll(path.sep, '/') };
  }

  return {
    webRoot,
    resolve(name) {
      const { folders, rest } = locate(name);
      const files = folders.map((folder) => path.join(folder, rest));
      return (files.length > 1 ? files.find(existsSync) : undefined) ?? files[0] ?? rest;
    },
    resolveAll(name) {
      const { folders, rest } = locate(name);
      const found = folders.map((folder) => matches(folder, rest.split('/')));
      return name.startsWith('classpath*:') ? [...new Set(found.flat())] : (found.find(({ length }) => length) ?? []);
    },
  };
}

/** For a framework class that is used without a context. */
export const workingFolderLoader = (): ResourceLoader =>
  resourceLoader(process.cwd(), { module: '', project: '.', file: '', classpath: [] }, 'file');

/** Without an encoding, the bytes decide. */
export function readProperties(file: string, encoding?: string): Map<string, string> {
  const bytes = readFileSync(file);
  const text = encoding === undefined ? decodeText(bytes) : new TextDecoder(encoding).decode(bytes);
  return new Map(parseProperties(text).entries.map(({ key, value }) => [key.text, value.text]));
}
