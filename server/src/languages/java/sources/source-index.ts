/** Finds classes among a project's sources by the names of the files, and reads only those that it must. */
import { addTo, cached, once } from '../../../base/collections.js';
import { fileNameOf, folderOf, foldersUpFrom, isWithin, joinPath } from '../../../base/paths.js';
import { lastNameOf, packageOf, qualify, type ClassDeclaration, type SourceFile } from '../declarations.js';
import type { JavaHost } from '../host.js';
import { usesLombok } from './lombok.js';
import { readSource } from './read-source.js';

export interface SourceClass {
  readonly path: string;
  readonly file: SourceFile;
  readonly declaration: ClassDeclaration;
}

const OTHER_LANGUAGES: Readonly<Record<string, string>> = {
  kt: 'Kotlin',
  groovy: 'Groovy',
  scala: 'Scala',
  aj: 'AspectJ',
};
const MAVEN_ROOT = /^.*\/src\/[^/]+\/java\d*\//;
const SOURCE_ROOT = new RegExp(`${MAVEN_ROOT.source}|^.*/(?:src|java|source|test)/(?=(?:com|org|net|edu|io)/)`);
/** The keys that change which members Lombok makes. */
const LOMBOK_KEYS =
  /^\s*lombok\.(?:accessors\.(?:prefix|fluent|capitalization)|fieldDefaults\.defaultFinal|getter\.noIsPrefix|noArgsConstructor\.extraPrivate)/im;

const stemOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
const otherLanguageOf = (path: string): string | undefined => OTHER_LANGUAGES[path.slice(path.lastIndexOf('.') + 1)];
export const isJavaFile = (path: string): boolean => path.endsWith('.java');
export const isJvmSource = (path: string): boolean => isJavaFile(path) || otherLanguageOf(path) !== undefined;

/** In Maven's layout, `…/java/copy/shop/` is not the package `shop`. In any other, the root is not known. */
function endsAtRoot(path: string, ending: string): boolean {
  if (!path.endsWith(ending)) return false;
  const root = MAVEN_ROOT.exec(path)?.[0];
  return root === undefined || root.length + ending.length - 1 >= path.length;
}

export class SourceIndex {
  readonly #outlines = new Map<string, SourceFile>();
  readonly #lastWhole = new Map<string, SourceFile>();
  /** The files whose text has decided an answer. */
  readonly #consulted = new Set<string>();
  /** Those that have been searched for a word, as they may be for many. */
  readonly #texts = new Map<string, string>();
  #listing = once(() => this.#list());

  constructor(private readonly host: JavaHost) {}

  /** Whether an answer may have rested on its earlier text. */
  edited(path: string): boolean {
    this.#outlines.delete(path);
    this.#texts.delete(path);
    return this.#consulted.delete(path);
  }

  rearranged(): void {
    this.#listing = once(() => this.#list());
  }

  /** Of a half-typed file, the last outline that was whole, marked as broken. */
  outlineOf(path: string): SourceFile {
    this.#consulted.add(path);
    return cached(this.#outlines, path, () => {
      const text = this.host.readText(path) ?? '';
      const outline = this.#withBuildSteps(path, readSource(text));
      if (!outline.isBroken) this.#lastWhole.set(path, outline);
      const whole = this.#lastWhole.get(path) ?? readSource(this.host.readSavedText(path) ?? text);
      return outline.isBroken && !whole.isBroken ? { ...whole, isBroken: true } : outline;
    });
  }

  /** The files that lie where this top-level class belongs. */
  filesFor(name: string): string[] {
    const files = this.#listing().byStem.get(lastNameOf(name));
    const ending = files && `/${name.replaceAll('.', '/')}.java`;
    return ending ? files.filter((path) => endsAtRoot(path, ending)) : [];
  }

  /** Files that might declare it all the same: the compiler minds neither the folder, nor the file of a class that is not public. */
  strayFilesFor(name: string): string[] {
    const simpleName = lastNameOf(name);
    const namesakes = this.javaFiles(simpleName);
    const neighbours = this.#filesOfPackage(packageOf(name)).filter(
      (path) => isJavaFile(path) && this.#mentions(path, simpleName),
    );
    const isAstray = (path: string): boolean => !SOURCE_ROOT.test(path);
    return [...neighbours, ...namesakes.filter((path) => isAstray(path) || this.#mentions(path, packageOf(name)))];
  }

  classIn(path: string, name: string): SourceClass | undefined {
    const file = this.outlineOf(path);
    const declaration = file.classes.find((candidate) => candidate.name === name);
    return declaration && { path, file, declaration };
  }

  /** The language of a file that is not Java's, and may declare this top-level class. */
  otherLanguageFor(name: string): string | undefined {
    const { others } = this.#listing();
    const simpleName = lastNameOf(name).replace(/Kt$/, '');
    const path =
      others.find((other) => stemOf(other) === simpleName) ??
      others.find((other) => this.#mentions(other, packageOf(name), simpleName));
    return path && otherLanguageOf(path);
  }

  /** The language of a file that is not Java's, and lies in such a package. */
  otherLanguageWhere(isInside: (name: string) => boolean): string | undefined {
    const nameOf = (path: string): string => path.replace(/^.*\/src\/[^/]+\/[^/]+\//, '').replaceAll('/', '.');
    const path = this.#listing().others.find((other) => isInside(nameOf(other)));
    return path && otherLanguageOf(path);
  }

  /** The top-level classes that the names of the files promise. */
  namesInPackage(packageName: string): string[] {
    return this.#filesOfPackage(packageName).map((path) => qualify(packageName, stemOf(path)));
  }

  hasBrokenFile(name: string): boolean {
    return [...this.filesFor(name), ...this.strayFilesFor(name)].some((path) => this.outlineOf(path).isBroken);
  }

  javaFiles(simpleName?: string): readonly string[] {
    const { all, byStem } = this.#listing();
    return (simpleName === undefined ? all : (byStem.get(simpleName) ?? [])).filter(
      (path) => isJavaFile(path) && !path.endsWith('-info.java'),
    );
  }

  /** From its path where the layout is a usual one, else from one file of its folder. */
  nameOfFile(path: string): string {
    const { byFolder, packages } = this.#listing();
    const packageName = cached(packages, folderOf(path), () => {
      const root = SOURCE_ROOT.exec(path)?.[0];
      if (root !== undefined) return folderOf(path).slice(root.length).replaceAll('/', '.');
      return this.outlineOf(byFolder.get(folderOf(path))?.find(isJavaFile) ?? path).packageName;
    });
    return qualify(packageName, stemOf(path));
  }

  #filesOfPackage(packageName: string): string[] {
    const { byFolder, foldersByName } = this.#listing();
    const ending = `/${packageName.replaceAll('.', '/')}`;
    const folders =
      packageName === ''
        ? ['java', 'src'].flatMap((name) => foldersByName.get(name) ?? [])
        : (foldersByName.get(lastNameOf(packageName)) ?? []).filter((folder) => endsAtRoot(`${folder}/`, `${ending}/`));
    return folders.flatMap((folder) => byFolder.get(folder) ?? []);
  }

  /** A file without these words cannot be the one, and need not be parsed. */
  #mentions(path: string, ...words: string[]): boolean {
    this.#consulted.add(path);
    const text = cached(this.#texts, path, () => this.host.readText(path) ?? '');
    return words.every((word) => text.includes(word));
  }

  /** An aspect beside a class, as Spring Roo writes them, may add any member. So may Lombok, once configured. */
  #withBuildSteps(path: string, outline: SourceFile): SourceFile {
    const { host } = this;
    const isConfigured = (folder: string): boolean =>
      isWithin(host.root, folder) &&
      host.filesIn(folder).has('lombok.config') &&
      LOMBOK_KEYS.test(host.readText(joinPath(folder, 'lombok.config')) ?? '');
    const isChanged =
      this.#listing().others.some((other) => other.startsWith(`${path.slice(0, -'.java'.length)}_`)) ||
      (outline.classes.some((one) => usesLombok(one, outline.imports)) &&
        [...foldersUpFrom(folderOf(path))].some(isConfigured));
    return isChanged
      ? { ...outline, classes: outline.classes.map((one) => ({ ...one, hasUnseenMembers: true })) }
      : outline;
  }

  #list() {
    const all = this.host.files().filter(isJvmSource);
    const [byStem, byFolder, foldersByName] = [
      new Map<string, string[]>(),
      new Map<string, string[]>(),
      new Map<string, string[]>(),
    ];
    for (const path of all) {
      addTo(byStem, stemOf(path), path);
      addTo(byFolder, folderOf(path), path);
    }
    for (const folder of byFolder.keys()) addTo(foldersByName, fileNameOf(folder), folder);
    return {
      all,
      byStem,
      byFolder,
      foldersByName,
      others: all.filter((path) => !isJavaFile(path)),
      packages: new Map<string, string>(),
    };
  }
}
