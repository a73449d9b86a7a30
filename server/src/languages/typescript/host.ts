/** What the type layer needs to know of a project and its files. */
export interface TypesHost {
  readonly root: string;
  /** The project's `tsconfig.json` or `jsconfig.json`. */
  readonly configFile: string | undefined;
  /** From `beanlens.json`. */
  readonly sourceRoots: readonly string[] | undefined;
  /** The unsaved text, else the saved one. */
  readText(file: string): string | undefined;
  unsavedSources(): Iterable<readonly [file: string, text: string]>;
  /** The project's sources that exist only in the editor, and so in no tsconfig's list. */
  neverSavedSources(): readonly string[];
  /** Names of the files directly in a folder. */
  filesIn(folder: string): ReadonlySet<string>;
  exists(path: string): boolean;
  /** For a project without a config file. */
  allSources(): readonly string[];
}
