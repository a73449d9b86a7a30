/** The files of the workspace folders, and what a change to one of them outdates. */
import { isBeansRoot } from '../model/vocabulary/vocabulary.js';
import { addTo, cached, unique } from '../base/collections.js';
import { fileNameOf, folderOf, foldersUpFrom, isWithin } from '../base/paths.js';
import { peekRoot } from '../syntax/xml.js';
import { createDocument, isPropertiesFile, type Document } from './documents.js';
import { Files, type Content } from './files.js';
import type { Host } from './host.js';
import { findProjects, LANGUAGES, MARKER_FILES, SETTINGS_FILE, type Project, type Projects } from './project.js';
import { scanFolder } from './scan.js';
import type { Components } from '../types/components.js';
import type { FileChange } from '../types/project-types.js';

/** How those who keep types learn of changes. */
export interface SourceWatcher {
  fileChanged(change: FileChange): 'unconcerned' | 'edited' | 'void';
  /** Anything may have changed. */
  sourcesRearranged(): void;
  hasRead(path: string): boolean;
  componentsOf(project: Project): Components | undefined;
}

/** How those who keep contexts learn of changes. */
export interface ConfigurationWatcher {
  /** It was bean XML before, and still is. */
  beanXmlEdited(path: string): void;
  /** It may have gained or lost components. */
  sourceEdited(): void;
  configurationChanged(): void;
}

interface Index {
  readonly scanned: ReadonlySet<string>;
  readonly candidates: ReadonlyMap<Project, readonly string[]>;
}

const PEEK_SIZES = [32 * 1024, 1024 * 1024];

const isCandidate = (path: string): boolean => path.endsWith('.xml') || isPropertiesFile(path);
const isSource = (path: string): boolean => LANGUAGES.some((language) => language.isSource(path));
const isWanted = (name: string): boolean => isCandidate(name) || name === SETTINGS_FILE || isSource(name);

export class Workspace {
  readonly files: Files;
  /** Rises with every change that may alter a result. */
  version = 0;

  #folders: readonly string[] = [];
  #projects: Projects | undefined;
  #index: Index | undefined;
  readonly #named = new Set<string>();
  readonly #documents = new Map<string, Document | undefined>();
  readonly #isBeanXml = new Map<string, boolean>();

  constructor(
    host: Host,
    private readonly watcher: SourceWatcher,
    private readonly configurations: ConfigurationWatcher,
  ) {
    this.files = new Files(host);
  }

  setFolders(folders: readonly string[]): void {
    // What was read of a folder that leaves would otherwise stay in memory.
    for (const folder of this.#folders) if (!folders.includes(folder)) this.rescan(folder);
    this.#folders = folders;
    this.#projects = undefined;
    this.#rearranged();
  }

  /** Takes in a file that the user has asked for, even where a scan would pass it by. */
  include(path: string): void {
    this.#named.add(path);
    this.#rearranged();
  }

  /** `undefined` closes the buffer. */
  setBuffer(path: string, text: string | undefined): void {
    const { files } = this;
    const earlier = files.buffers.get(path) ?? files.readSaved(path)?.text;
    const wasOpen = files.buffers.has(path);
    if (text === undefined) files.buffers.delete(path);
    else files.buffers.set(path, text);
    const now = text ?? files.readSaved(path)?.text;
    const isNewOrGone = earlier === undefined || now === undefined;
    if (isNewOrGone) files.forgetListing(folderOf(path));
    if (
      isNewOrGone ||
      (wasOpen !== files.buffers.has(path) && isCandidate(path) && this.#index?.scanned.has(path) === false)
    ) {
      this.#rearranged();
    }
    if (now !== earlier) this.#changed(path, isNewOrGone);
    else if (!wasOpen && isCandidate(path)) this.#forget(path);
  }

  /** Files or folders have been created, changed or deleted on disk. Which of these does not matter. */
  noteDiskChanges(paths: readonly string[]): void {
    const { files } = this;
    const named = unique(paths).filter((path) => !this.#isNoise(path));
    const unlisted = named.filter((path) => files.listedAs(path) === undefined);
    // Watchers may report a file and not the new folders above it, or a folder and not what has changed in it.
    const newFolders = unique(named.flatMap((path) => [...foldersUpFrom(folderOf(path))])).filter(
      (folder) => files.listedAs(folder) === 'missing',
    );
    const inside = named
      .filter((path) => files.listedAs(path) === 'folder')
      .flatMap((folder) => files.listedWithin(folder));
    const differences = unique([...named.map(folderOf), ...newFolders.map(folderOf), ...inside]).flatMap((folder) =>
      files.relist(folder),
    );
    const newOrGone = new Set([...unlisted, ...differences.map(({ path }) => path)]);
    const folders = new Set([
      ...differences.filter(({ isFolder }) => isFolder).map(({ path }) => path),
      ...unlisted.filter((path) => files.isFolder(path)),
    ]);
    for (const path of unique([...newOrGone, ...named])) {
      if (folders.has(path)) {
        if (!fileNameOf(path).startsWith('.')) this.rescan(path);
      } else if (!files.buffers.has(path) || !isSource(path)) {
        if (newOrGone.has(path)) this.#rearranged();
        this.#changed(path, newOrGone.has(path));
      }
    }
  }

  /** Forgets all that was read in a folder. */
  rescan(folder: string): void {
    for (const listed of this.files.listedWithin(folder)) this.files.forgetListing(listed);
    for (const cache of [this.#documents, this.#isBeanXml]) {
      for (const path of cache.keys()) if (isWithin(folder, path)) cache.delete(path);
    }
    this.#projects = undefined;
    this.#rearranged();
    this.watcher.sourcesRearranged();
  }

  document(path: string): Document | undefined {
    return cached(this.#documents, path, () => {
      const content = this.files.read(path) ?? this.files.failureOf(path);
      return content && this.#documentOf(path, content);
    });
  }

  projectOf(path: string): Project {
    return this.#findProjects().of(path);
  }

  /** Absent while the project's classes cannot be read. */
  componentsOf(project: Project): Components | undefined {
    return this.watcher.componentsOf(project);
  }

  /** Contexts may rest on what the backends said. */
  noteBackendsStopped(): void {
    this.configurations.configurationChanged();
  }

  /** Whether it is code, in any language. */
  isSource(path: string): boolean {
    return isSource(path);
  }

  isExcluded(path: string): boolean {
    return this.#findProjects().isExcluded(path);
  }

  /** Whether its problems are to be shown: it lies in a workspace folder, or the user has opened or named it. */
  isReported(path: string): boolean {
    const isAsked = this.files.buffers.has(path) || this.#named.has(path);
    return (
      (isAsked || (this.#folders.some((folder) => isWithin(folder, path)) && !path.includes('/node_modules/'))) &&
      !this.isExcluded(path)
    );
  }

  /** Those that have an XML or properties file, or settings. */
  projects(): Project[] {
    return [...this.#scan().candidates.keys()];
  }

  /** Of every project, as a scan finds them. */
  sources(): string[] {
    return [...this.#scan().scanned].filter(isSource);
  }

  sourcesOf(project: Project): string[] {
    return [...this.#scan().scanned].filter(
      (path) => project.language.isSource(path) && this.projectOf(path).root === project.root,
    );
  }

  /** The project's XML and properties files, scanned or open, in order of their paths. */
  candidatesOf(project: Project): readonly string[] {
    return this.#scan().candidates.get(project) ?? [];
  }

  /** What tools write into dot-folders, unless we have had reason to look there. */
  #isNoise(path: string): boolean {
    const folder = this.#folders.find((candidate) => isWithin(candidate, path)) ?? folderOf(path);
    const inside = path.slice(folder.length);
    if (/\/\.git(?:\/|$)/.test(inside)) return true;
    const isRead =
      this.#documents.has(path) ||
      this.files.listedAs(path) === 'missing' ||
      path.includes('/node_modules/.pnpm/') ||
      this.watcher.hasRead(path);
    return /\/\.[^/]+\//.test(inside) && !isRead && !/\.[cm]?tsx?$/.test(path);
  }

  #documentOf(path: string, content: Content): Document {
    return createDocument(path, content, this.files.buffers.has(path));
  }

  #findProjects(): Projects {
    return (this.#projects ??= findProjects(this.files, this.#folders));
  }

  isBeanXml(path: string): boolean {
    return cached(this.#isBeanXml, path, () => {
      for (const size of path.endsWith('.xml') ? PEEK_SIZES : []) {
        const { text, isWhole } = this.files.readStart(path, size);
        // Nothing shows that it is not.
        if (text === '' && this.files.unreadable.has(path)) return true;
        const root = peekRoot(text);
        const isCutOff = !isWhole && (!root || root.tagEnd + 100 > text.length);
        if (isCutOff && size !== PEEK_SIZES.at(-1)) continue;
        if (!root || !isBeansRoot(root, text)) return false;
        // It is about to be wanted, and need not be read twice.
        if (isWhole) cached(this.#documents, path, () => this.#documentOf(path, { text }));
        return true;
      }
      return false;
    });
  }

  #scan(): Index {
    if (this.#index) return this.#index;
    const scanned = new Set(this.#folders.flatMap((folder) => scanFolder(this.files, folder, isWanted)));
    const asked = [...this.files.buffers.keys(), ...this.#named];
    // A project that starts above the workspace folder has beans there that ours may refer to.
    const ours = [...scanned, ...asked].filter(
      (path) =>
        /\/views[^/]*\.properties$|\.beans\.properties$/.test(path) || (isCandidate(path) && this.isBeanXml(path)),
    );
    const roots = unique(ours.map((path) => this.projectOf(path).root)).filter(
      (root) => !this.#folders.some((folder) => isWithin(folder, root)),
    );
    const hasMarker = (root: string): boolean =>
      [...MARKER_FILES].some((name) => this.files.folder(root).files.has(name));
    for (const root of roots.filter(hasMarker))
      for (const path of scanFolder(this.files, root, isWanted)) scanned.add(path);
    const candidates = new Map<Project, string[]>();
    for (const path of unique([...scanned, ...asked]).toSorted()) {
      const isSettings = path.endsWith(`/${SETTINGS_FILE}`);
      if ((isSettings || isCandidate(path)) && !this.isExcluded(path)) addTo(candidates, this.projectOf(path), path);
    }
    return (this.#index = { scanned, candidates });
  }

  #forget(path: string): void {
    const wasRead = this.#documents.delete(path);
    const wasBeanXml = this.#isBeanXml.get(path);
    this.#isBeanXml.delete(path);
    if (wasBeanXml === false && !wasRead && !this.isBeanXml(path)) return;
    if (wasBeanXml !== undefined && wasBeanXml !== this.isBeanXml(path)) this.#index = undefined;
    if (wasBeanXml && this.isBeanXml(path)) this.configurations.beanXmlEdited(path);
    // Sources are read for their lines only; no configuration depends on them.
    else if (!isSource(path) && (wasRead || isCandidate(path))) this.configurations.configurationChanged();
    if (wasRead || isCandidate(path)) this.version++;
  }

  #changed(path: string, isNewOrGone: boolean): void {
    const name = fileNameOf(path);
    this.#forget(path);
    if (MARKER_FILES.has(name) && (isNewOrGone || name === SETTINGS_FILE)) this.#projects = undefined;
    if (MARKER_FILES.has(name) || name === '.gitignore') this.#rearranged();
    const effect = this.watcher.fileChanged({ path, isNewOrGone });
    // The class path may have changed with it.
    if (effect === 'void') this.configurations.configurationChanged();
    else if (effect === 'edited') this.configurations.sourceEdited();
    if (effect === 'unconcerned' && !isSource(path)) return;
    this.version++;
  }

  #rearranged(): void {
    this.#index = undefined;
    this.configurations.configurationChanged();
    this.version++;
  }
}
