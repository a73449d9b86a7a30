/** Between the client's URIs and our paths. Clients spell one file in many ways, and expect their own spelling back. */
import { URI } from 'vscode-uri';
import { isWithin, normalizePath } from '../base/paths.js';

function parse(uri: string): URI | undefined {
  try {
    // Some clients write a UNC path after an empty authority: `file:////server/share`.
    return URI.parse(uri.replace(/^file:\/{4,}/i, 'file://'));
  } catch {
    return undefined;
  }
}

/** `undefined` for what is not a file, such as an untitled buffer or a revision from git. */
export function pathOf(uri: string): string | undefined {
  const parsed = parse(uri);
  if (parsed?.scheme.toLowerCase() !== 'file') return undefined;
  const { authority, path } = parsed;
  const local =
    authority !== '' && authority !== 'localhost' ? `//${authority}${path}` : path.replace(/^\/(?=[a-z]:)/i, '');
  return normalizePath(local).replace(/(?<=.)\/$/, '');
}

export class Uris {
  readonly #documents = new Map<string, string>();
  readonly #folders = new Map<string, string>();

  get folders(): string[] {
    return [...this.#folders.keys()];
  }

  setFolder(uri: string, isPresent: boolean): void {
    const path = pathOf(uri);
    if (path !== undefined && isPresent) this.#folders.set(path, uri.replace(/\/$/, ''));
    else if (path !== undefined) this.#folders.delete(path);
  }

  setDocument(path: string, uri: string | undefined): void {
    if (uri === undefined) this.#documents.delete(path);
    else this.#documents.set(path, uri);
  }

  uriOf(path: string): string {
    const open = this.#documents.get(path);
    if (open !== undefined) return open;
    const [folder, uri] =
      [...this.#folders].find(([candidate]) => isWithin(candidate, path) && candidate !== '/') ?? [];
    return folder === undefined
      ? URI.file(path).toString()
      : uri + path.slice(folder.length).split('/').map(encodeURIComponent).join('/');
  }
}
