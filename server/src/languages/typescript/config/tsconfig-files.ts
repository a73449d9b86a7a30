/** Which files a tsconfig is made of and refers to. The compiler is not started for this, as it only leads to file names. */
import { getNodeValue } from 'jsonc-parser';
import { cached, reachable, unique } from '../../../base/collections.js';
import { folderOf, joinPath } from '../../../base/paths.js';
import { placeOf } from '../../../base/text.js';
import { parseJson } from '../../../model/settings.js';
import type { ProjectHost } from '../../../types/language.js';
import type { ProjectProblem } from '../../../types/project-types.js';
import { asObject, findInstalled, packageNameOf, type Json } from './packages.js';

export interface Tsconfig {
  readonly file: string;
  /** It and all that it extends, whether they exist or not. */
  readonly parts: readonly string[];
  readonly rootDir: string | undefined;
  readonly references: readonly string[];
}

const CONFIG_DIR = '${configDir}';

const stringsOf = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');

export const resolvePath = (folder: string, path: string): string =>
  /^(?:\/|[a-z]:)/i.test(path) ? path : joinPath(folder, path);

function jsonOf(host: ProjectHost, file: string): Json {
  const { root } = parseJson(host.readSavedText(file) ?? '');
  return asObject(root && getNodeValue(root));
}

function baseOf(host: ProjectHost, file: string, written: string): string {
  const name = packageNameOf(written);
  const installed = /^[./]/.test(written) ? undefined : findInstalled(host, name, folderOf(file));
  const path = installed ? installed + written.slice(name.length) : resolvePath(folderOf(file), written);
  if (path.endsWith('.json')) return path;
  return host.exists(`${path}/tsconfig.json`) ? `${path}/tsconfig.json` : `${path}.json`;
}

export function readTsconfig(host: ProjectHost, file: string): Tsconfig {
  const parts = new Map<string, Json>();
  // The file itself comes first, and a later base before an earlier one.
  const visit = (part: string): void => {
    if (parts.has(part)) return;
    const json = cached(parts, part, () => jsonOf(host, part));
    for (const base of stringsOf(json['extends']).toReversed()) visit(baseOf(host, part, base));
  };
  visit(file);
  const folder = folderOf(file);
  const [rootDir] = [...parts].flatMap(([part, json]) =>
    stringsOf(asObject(json['compilerOptions'])['rootDir']).map((path) =>
      path.startsWith(CONFIG_DIR) ? joinPath(folder, path.slice(CONFIG_DIR.length)) : resolvePath(folderOf(part), path),
    ),
  );
  const references = Object.values(asObject(parts.get(file)?.['references']))
    .flatMap((reference) => stringsOf(asObject(reference)['path']))
    .map((path) => resolvePath(folder, path.endsWith('.json') ? path : `${path}/tsconfig.json`));
  return { file, parts: [...parts.keys()], rootDir, references };
}

/** A config and all that it refers to, nearest first. */
export function withReferences(host: ProjectHost, files: readonly string[]): Tsconfig[] {
  const configs: Tsconfig[] = [];
  reachable(files, (file) => {
    const config = readTsconfig(host, file);
    configs.push(config);
    return config.references.filter((path) => host.exists(path));
  });
  return configs;
}

export const tsconfigsOf = (host: ProjectHost): Tsconfig[] =>
  withReferences(host, host.configFile === undefined ? [] : [host.configFile]);

export const rootsOf = ({ file, rootDir }: Tsconfig): string[] => [
  ...(rootDir === undefined ? [] : [rootDir]),
  joinPath(folderOf(file), 'src'),
  folderOf(file),
];

export function sourceRootsOf(host: ProjectHost): string[] {
  const { root, settings } = host;
  return (
    settings.sourceRoots?.map(({ text }) => joinPath(root, text)) ??
    unique([...tsconfigsOf(host).flatMap(rootsOf), joinPath(root, 'src'), root])
  );
}

/** The compiler reads only the saved file. */
export function unreadableTsconfigOf(host: ProjectHost): ProjectProblem | undefined {
  const file = host.configFile;
  const fault = file === undefined ? undefined : parseJson(host.readSavedText(file) ?? '').fault;
  if (file === undefined || !fault) return undefined;
  const message = `${fault.message} Beanlens checks no classes until this is fixed.`;
  return { ...placeOf(file, fault), code: fault.code, severity: 'error', message };
}
