/** The plug: all that the rest of the server knows of the language that a project's classes are written in. */
import type { Settings } from '../model/settings.js';
import type { Conventions } from './conventions.js';
import type { ProjectProblem, ProjectTypes } from './project-types.js';

export interface Listing {
  readonly files: ReadonlySet<string>;
  readonly folders: ReadonlySet<string>;
}

/** The machine as it is now, for libraries that lie outside the workspace. Nothing of it is remembered. */
export interface Disk {
  readonly environment: Readonly<Record<string, string | undefined>>;
  list(folder: string): Listing;
  sizeOf(file: string): number | undefined;
  readBytes(file: string, start: number, length: number): Uint8Array | undefined;
}

/** What a language may see of a project and its files. */
export interface ProjectHost {
  readonly root: string;
  /** The file that tells the language about the project, such as `tsconfig.json`. */
  readonly configFile: string | undefined;
  readonly settings: Settings;
  readonly disk: Disk;
  /** The unsaved text, else the saved one. */
  readText(file: string): string | undefined;
  readSavedText(file: string): string | undefined;
  /** The files that are open in the editor, of any project or kind. */
  unsavedFiles(): Iterable<readonly [file: string, text: string]>;
  /** The project's sources that exist only in the editor. */
  neverSavedSources(): readonly string[];
  /** The project's sources, as a scan finds them. */
  allSources(): readonly string[];
  /** Its XML and properties files. */
  dataFiles(): readonly string[];
  /** Names of the files directly in a folder. */
  filesIn(folder: string): ReadonlySet<string>;
  foldersIn(folder: string): ReadonlySet<string>;
  exists(path: string): boolean;
  /** With every link followed. */
  realPath(path: string): string | undefined;
}

/** What reads the classes of all a workspace's projects in one language. */
export interface Backend {
  /** The process that it asks, named as a sentence starts. Only a backend that has one throws a `BackendError`. */
  readonly process?: { readonly name: string; isRunning(): boolean };
  /** It reads nothing until it is asked. */
  open(host: ProjectHost): ProjectTypes;
  stop(): void;
}

export interface BackendOptions {
  /** Replaces the compiler that ships with Beanlens. */
  readonly compilerPath?: string | undefined;
}

export interface Language {
  /** As messages name it. */
  readonly name: string;
  /** As editors name it, for a block of code. */
  readonly id: string;
  readonly conventions: Conventions;
  isSource(path: string): boolean;
  /** The property that a method of this name would get or set. */
  propertyOfAccessor(method: string): string | undefined;
  /** Where dotted class names and `classpath:` start. It needs no backend. */
  sourceRootsOf(host: ProjectHost): readonly string[];
  /** What keeps any class of the project from being read. It needs no backend. */
  blockerOf(host: ProjectHost): ProjectProblem | undefined;
  createBackend(options: BackendOptions): Backend;
}
