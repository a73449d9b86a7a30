/** The classes of one jar, folder or runtime image, each read when first asked for. */
import { addTo, cached, once, reachable } from '../../../base/collections.js';
import { fileNameOf, joinPath } from '../../../base/paths.js';
import { MAX_CLASS_SIZE, Unreadable, type Archive, type BinaryFile } from '../binaries/bytes.js';
import { readClassFile } from '../binaries/class-file.js';
import { openJar } from '../binaries/jar.js';
import { openRuntimeImage } from '../binaries/runtime-image.js';
import { lastNameOf, packageOf, type ClassDeclaration } from '../declarations.js';
import type { JavaHost } from '../host.js';
import type { Notices } from './notices.js';

export interface Library {
  readonly path: string;
  /** `damaged`: it is there, and cannot be read. */
  find(name: string): ClassDeclaration | 'damaged' | undefined;
  /** The binary names of its classes, by package. */
  packages(): ReadonlyMap<string, readonly string[]>;
}

function binaryFile(host: JavaHost, path: string): BinaryFile {
  const size = host.sizeOf(path);
  if (size === undefined) throw new Unreadable('it is missing, or may not be opened');
  return {
    size,
    read(start, length) {
      const bytes =
        start >= 0 && length >= 0 && start + length <= size ? host.readBytes(path, start, length) : undefined;
      if (bytes?.length !== length) throw new Unreadable('it is cut short or damaged');
      return Buffer.from(bytes.buffer, bytes.byteOffset, length);
    },
  };
}

function openFolder(host: JavaHost, root: string): Archive {
  const folderOfPackage = (name: string): string => joinPath(root, ...name.split('.'));
  // The limit ends a loop of links.
  const innerPackages = (name: string): string[] =>
    name.length > 200 ? [] : [...host.foldersIn(folderOfPackage(name))].map((inner) => `${name}${inner}.`);
  return {
    classNames: () =>
      [...reachable([''], innerPackages)].flatMap((prefix) =>
        [...host.filesIn(folderOfPackage(prefix))]
          .filter((name) => name.endsWith('.class'))
          .map((name) => prefix + name.slice(0, -'.class'.length)),
      ),
    readClass(name) {
      const [folder, fileName] = [folderOfPackage(packageOf(name)), `${lastNameOf(name)}.class`];
      if (!host.filesIn(folder).has(fileName)) return undefined;
      const file = binaryFile(host, joinPath(folder, fileName));
      if (file.size > MAX_CLASS_SIZE) throw new Unreadable('it is larger than 16 MB');
      return file.read(0, file.size);
    },
  };
}

function openArchive(host: JavaHost, path: string): Archive {
  if (host.filesIn(path).size + host.foldersIn(path).size > 0) return openFolder(host, path);
  return (fileNameOf(path) === 'modules' ? openRuntimeImage : openJar)(binaryFile(host, path));
}

export function openLibrary(host: JavaHost, notices: Notices, path: string): Library {
  const archive = once(() => notices.reading(path, () => openArchive(host, path)));
  const classes = new Map<string, ClassDeclaration | 'damaged'>();
  function read(name: string): ClassDeclaration | 'absent' {
    const bytes = archive()?.readClass(name);
    const declaration = bytes && readClassFile(bytes);
    return declaration?.name === name ? declaration : 'absent';
  }
  return {
    path,
    packages: once(() => {
      const packages = new Map<string, string[]>();
      for (const name of notices.reading(path, () => archive()?.classNames()) ?? [])
        addTo(packages, packageOf(name), name);
      return packages;
    }),
    find(name) {
      const found = classes.get(name) ?? notices.reading(path, () => read(name), name) ?? 'damaged';
      return found === 'absent' ? undefined : cached(classes, name, () => found);
    },
  };
}
