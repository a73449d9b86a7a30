/** From a resource path to files. Checking and running both go by this. Paths have `/` on every platform. */

export interface TreeEntry {
  readonly name: string;
  /** Of what a link leads to. */
  readonly kind: 'file' | 'folder';
  readonly isLink: boolean;
}

export interface FileTree {
  entriesOf(folder: string): readonly TreeEntry[];
  isFile(path: string): boolean;
  join(folder: string, path: string): string;
  realPath(path: string): string;
}

/** Where the paths of one bean file start. */
export interface Starts {
  /** The bean file's folder, and then each above it. */
  readonly folders: readonly [string, ...string[]];
  readonly project: string;
  readonly webRoot: string;
  readonly classpath: () => readonly string[];
}

export interface Location {
  /** The folders that the path may start at, likeliest first. An empty one stands for an absolute path. */
  readonly bases: readonly string[];
  readonly rest: string;
  /** The `node_modules` folders, for a path that may start with a package's name. */
  readonly packages: readonly string[];
  /** `classpath*:` takes the files of every base, not only those of the first that has some. */
  readonly takesAll: boolean;
}

export const CLASSPATH: RegExp = /^classpath(\*?):\/*/;
const WILDCARD = /[*?]/;
const PACKAGE_NAME = /^(?:@[^/*?]+\/)?[^/*?.@][^/*?]*\//;
const MAX_WILDCARD_DEPTH = 30;

export const hasWildcard = (path: string): boolean => WILDCARD.test(path.replace(CLASSPATH, ''));

/** No search goes into these by itself. */
export const isSkippedName = (name: string): boolean => name.startsWith('.') || name === 'node_modules';

/** The folder above `WEB-INF`, else the project's. */
export function webRootOf(project: string, file: string): string {
  const at = file.lastIndexOf('/WEB-INF/');
  return at >= 0 && at >= project.length - '/WEB-INF'.length ? file.slice(0, at) : project;
}

function pathOfFileUrl(url: string): string {
  const path = url.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?(?:\/(?=[a-z]:))?/i, '').replaceAll('\\', '/');
  try {
    return url.startsWith('file://') ? decodeURIComponent(path) : path;
  } catch {
    return path;
  }
}

export function locate(path: string, { folders, project, webRoot, classpath }: Starts): Location {
  const [beside] = folders;
  const [prefix, star] = CLASSPATH.exec(path) ?? [];
  if (prefix !== undefined) {
    const rest = path.slice(prefix.length);
    const packages = PACKAGE_NAME.test(rest)
      ? folders.map((folder) => `${folder.replace(/\/$/, '')}/node_modules`)
      : [];
    return { bases: [...new Set([beside, ...classpath()])], rest, packages, takesAll: star === '*' };
  }
  const plain = { packages: [], takesAll: false };
  if (!path.startsWith('file:')) return { ...plain, bases: [path.startsWith('/') ? webRoot : beside], rest: path };
  const rest = pathOfFileUrl(path).replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
  return { ...plain, bases: /^(?:\/|[a-z]:)/.test(rest) ? [''] : [beside, project], rest };
}

/** Whether a sequence fits a pattern, in which a star stands for any run of items. It never backtracks far. */
function fitsWithStars<T>(pattern: ArrayLike<T>, items: ArrayLike<T>, star: T, fits: (a: T, b: T) => boolean): boolean {
  let [at, next, lastStar, resumeAt] = [0, 0, -1, 0];
  for (let item = items[next]; item !== undefined; item = items[next]) {
    const wanted = pattern[at];
    if (wanted === star) [lastStar, resumeAt] = [at++, next];
    else if (wanted !== undefined && fits(wanted, item)) [at, next] = [at + 1, next + 1];
    else if (lastStar < 0) return false;
    else [at, next] = [lastStar + 1, ++resumeAt];
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}

const fitsName = (pattern: string, name: string): boolean =>
  fitsWithStars(pattern, name, '*', (wanted, char) => wanted === '?' || wanted === char);

export type Matcher = (pattern: string) => (path: string) => boolean;

/** Ant's patterns: `*` and `?` within a name, and `**` for any folders. */
export const antMatcher: Matcher = (pattern) => (path) =>
  fitsWithStars(pattern.split('/'), path.split('/'), '**', fitsName);

/** The files that a path names from one folder, in the order of their names, as Spring takes them. */
export function filesAt(tree: FileTree, base: string, rest: string, matcher: Matcher = antMatcher): string[] {
  const wildcard = rest.search(WILDCARD);
  const fixed = wildcard < 0 ? rest : rest.slice(0, rest.lastIndexOf('/', wildcard) + 1);
  const start = base === '' ? tree.join(fixed, '.') : tree.join(base, fixed);
  if (wildcard < 0) return tree.isFile(start) ? [start] : [];
  const pattern = rest.slice(fixed.length);
  const segments = pattern.split('/');
  const isDeep = pattern.includes('**');
  const matches = matcher(pattern);
  const walk = (prefix: string, depth: number): string[] =>
    [...tree.entriesOf(tree.join(start, prefix))]
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(({ name, kind, isLink }) => {
        if (kind === 'file') return matches(prefix + name) ? [tree.join(start, prefix + name)] : [];
        // Under `**` a link may lead back up.
        const mayEnter = segments.includes(name) || !(isSkippedName(name) || (isDeep && isLink));
        return mayEnter && depth < (isDeep ? MAX_WILDCARD_DEPTH : segments.length)
          ? walk(`${prefix}${name}/`, depth + 1)
          : [];
      });
  return walk('', 1);
}

export function filesOf(tree: FileTree, { bases, rest, packages, takesAll }: Location): string[] {
  const inFirst = (folders: readonly string[]): string[] => {
    for (const folder of folders) {
      const files = filesAt(tree, folder, rest);
      if (files.length > 0) return files;
    }
    return [];
  };
  const own = takesAll ? bases.flatMap((base) => filesAt(tree, base, rest)) : inFirst(bases);
  // As Node does, so that a linked package finds its own dependencies.
  const installed = takesAll || own.length === 0 ? inFirst(packages).map((file) => tree.realPath(file)) : [];
  return [...new Set([...own, ...installed])];
}
