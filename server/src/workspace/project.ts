/** Which project a file belongs to. */
import picomatch from 'picomatch';
import { DEFAULT_SETTINGS, readSettings, type Settings } from '../model/settings.js';
import { cached } from '../base/collections.js';
import { folderOf, foldersUpFrom, isWithin, joinPath, relativePath } from '../base/paths.js';
import { java } from '../languages/java/language.js';
import { typescript } from '../languages/typescript/language.js';
import type { Language } from '../types/language.js';
import type { Files } from './files.js';

export interface Project {
  readonly root: string;
  readonly language: Language;
  readonly configFile: string | undefined;
  readonly settingsFile: string | undefined;
  readonly settings: Settings;
}

export const LANGUAGES: readonly Language[] = [typescript, java];
export const SETTINGS_FILE = 'beanlens.json';
const CONFIG_FILES = ['tsconfig.json', 'jsconfig.json'];
const JAVA_MARKERS = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'build.xml'];
export const MARKER_FILES: ReadonlySet<string> = new Set([
  SETTINGS_FILE,
  'package.json',
  ...CONFIG_FILES,
  ...JAVA_MARKERS,
]);

export interface Projects {
  of(file: string): Project;
  isExcluded(file: string): boolean;
}

export function findProjects(files: Files, workspaceFolders: readonly string[]): Projects {
  const byFolder = new Map<string, Project>();
  const byRoot = new Map<string, Project>();
  const settingsByFolder = new Map<string, Settings | undefined>();
  const excluders = new Map<string, readonly string[]>();
  const exclusions = new Map<string, (path: string) => boolean>();
  const has = (folder: string, name: string): boolean => files.folder(folder).files.has(name);
  const settingsIn = (folder: string): Settings | undefined =>
    cached(settingsByFolder, folder, () =>
      has(folder, SETTINGS_FILE) ? readSettings(files.read(joinPath(folder, SETTINGS_FILE))?.text ?? '') : undefined,
    );

  function locate(start: string): Project {
    const marked = [...foldersUpFrom(start)].find((folder) => [...MARKER_FILES].some((name) => has(folder, name)));
    const settings = marked === undefined ? undefined : settingsIn(marked);
    if (marked !== undefined && !settings?.java && (settings || !JAVA_MARKERS.some((name) => has(marked, name)))) {
      const config = CONFIG_FILES.find((name) => has(marked, name));
      return cached(byRoot, marked, () => ({
        root: marked,
        language: typescript,
        configFile: config && joinPath(marked, config),
        settingsFile: settings && joinPath(marked, SETTINGS_FILE),
        settings: settings ?? DEFAULT_SETTINGS,
      }));
    }
    const configured = [...foldersUpFrom(start)].find((folder) => settingsIn(folder)?.java);
    if (configured !== undefined)
      return cached(byRoot, configured, () => ({
        root: configured,
        language: java,
        configFile: undefined,
        settingsFile: joinPath(configured, SETTINGS_FILE),
        settings: settingsIn(configured) ?? DEFAULT_SETTINGS,
      }));
    // Java modules see each other through their jars, so all in a workspace folder are one project.
    const [folder = marked ?? start] = workspaceFolders
      .filter((candidate) => isWithin(candidate, start))
      .toSorted((a, b) => a.length - b.length);
    const root = marked !== undefined && isWithin(marked, folder) ? marked : folder;
    const none = { configFile: undefined, settingsFile: undefined, settings: DEFAULT_SETTINGS };
    return cached(byRoot, `java ${root}`, () => ({ root, language: java, ...none }));
  }

  const excludersOf = (start: string): readonly string[] =>
    cached(excluders, start, () => [...foldersUpFrom(start)].filter((folder) => settingsIn(folder)?.exclude.length));

  function excludes(folder: string, file: string): boolean {
    const globs = settingsIn(folder)?.exclude ?? [];
    // A folder's name stands for all in it.
    const patterns = (): string[] =>
      globs.map((glob) => glob.replace(/^\.?\/(?=.)|(?<=.)\/$/g, '')).flatMap((glob) => [glob, `${glob}/**`]);
    return cached(exclusions, folder, () => picomatch(patterns(), { dot: true }))(relativePath(folder, file));
  }

  return {
    of: (file) => cached(byFolder, folderOf(file), () => locate(folderOf(file))),
    isExcluded: (file) => excludersOf(folderOf(file)).some((folder) => excludes(folder, file)),
  };
}
