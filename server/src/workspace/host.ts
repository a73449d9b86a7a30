export interface FolderEntry {
  readonly name: string;
  /** Of what a link leads to. */
  readonly kind: 'file' | 'folder';
  readonly isLink: boolean;
}

/** The only way in which the core reads files. What is missing or unreadable gives `undefined`. */
export interface Host {
  readonly environment: Readonly<Record<string, string | undefined>>;
  readFile(path: string, mostBytes: number): Uint8Array | undefined;
  readBytes(path: string, start: number, length: number): Uint8Array | undefined;
  sizeOf(path: string): number | undefined;
  readFolder(path: string): readonly FolderEntry[] | undefined;
  /** The cause, for a file or folder that is there and cannot be read. */
  whyUnreadable?(path: string): string | undefined;
  realPath(path: string): string | undefined;
}
