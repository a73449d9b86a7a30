/** The classes, functions and constants that a bean file could name. */
import { unique } from '../../../base/collections.js';
import { matchesLoosely } from '../../../base/nearest.js';
import { folderOf, joinPath } from '../../../base/paths.js';
import { simpleNameOf } from '../../../model/definitions.js';
import type { ClassCatalog, ClassChoices, LibraryExport, NamedClass } from '../../../types/classes.js';
import type { Request } from '../compiler/program.js';
import { packageNameOf, RUNTIME_SPECIFIER } from '../config/packages.js';
import { isSourceFile, withoutSourceExtension } from '../file-kinds.js';
import type { Outline } from '../outline/outline.js';
import { exportsMatching } from '../packages/matching.js';
import { nodeClassesOf } from '../packages/node-classes.js';
import { packageIndexOf, type PackageIndex } from '../packages/package-index.js';
import type { ClassFinder } from './class-finder.js';
import { findSourceFile, parseClassName, RUNTIME_MODULE, splitMember } from './class-names.js';
import { Exported } from './exported.js';
import type { Module } from './module.js';
import type { Modules } from './modules.js';
import { classNameOf, nameAfterMove } from './naming.js';
import type { ModuleName } from './origin.js';
import { dottedPrefixOf } from './dotted-prefix.js';

const MAX_MODULES_OFFERED = 100;
const MAX_MODULES_SEARCHED = 30;
const MIN_LETTERS_FOR_RUNTIME = 3;
const MIN_LETTERS_FOR_PACKAGES = 2;
const MAX_EXPORTS_OFFERED = 50;

export class Catalog implements ClassCatalog {
  readonly #packages: () => PackageIndex;
  readonly #nodeClasses: (typed: string) => LibraryExport[];

  constructor(
    private readonly modules: Modules,
    private readonly finder: ClassFinder,
  ) {
    this.#packages = packageIndexOf(modules);
    this.#nodeClasses = nodeClassesOf(modules.program);
  }

  choicesFor(typed: string, fromFile: string): ClassChoices {
    if (typed.startsWith('.') && !typed.includes('#'))
      return { classes: [], starts: this.#modulePaths(typed, fromFile), isIncomplete: true };
    const written = parseClassName(typed);
    if (written.form !== 'dotted' || written.isFramework)
      return {
        classes: written.name === undefined ? [] : this.beside(typed, fromFile),
        starts: this.#packageNames(typed),
        isIncomplete: true,
      };
    const files = this.#filesMatching(typed);
    const isLong = typed.length >= MIN_LETTERS_FOR_RUNTIME;
    const runtime = isLong && !typed.includes('.') ? this.beside(`${RUNTIME_SPECIFIER}#`, fromFile) : [];
    const isName = typed.length >= MIN_LETTERS_FOR_PACKAGES && !typed.includes('.');
    const unloaded = isName ? this.#inLibraries(typed) : [];
    return {
      classes: [
        ...this.#declaredIn(files.slice(0, MAX_MODULES_OFFERED), fromFile),
        ...(splitMember(typed) ? this.beside(typed, fromFile) : []),
        ...runtime.filter(({ text, target }) => target.isClass && matchesLoosely(simpleNameOf(text), typed)),
      ],
      unloaded: unloaded.slice(0, MAX_EXPORTS_OFFERED),
      starts: this.#packageNames(typed),
      isIncomplete:
        files.length > MAX_MODULES_OFFERED || unloaded.length > MAX_EXPORTS_OFFERED || !isLong || typed.includes('.'),
    };
  }

  beside(name: string, fromFile: string): NamedClass[] {
    return [...this.#membersBeside(name, fromFile), ...this.#exportsBeside(name, fromFile)];
  }

  named(simpleName: string, fromFile: string): NamedClass[] {
    const declares = ({ classes, values }: Outline): boolean =>
      classes.includes(simpleName) || values.includes(simpleName);
    return this.#search(declares, fromFile).filter(({ target }) => target.className === simpleName);
  }

  namedInLibraries(simpleName: string): LibraryExport[] {
    return this.#inLibraries(simpleName).filter(({ name }) => name === simpleName);
  }

  implementing(typeName: string, fromFile: string): NamedClass[] {
    const namesIt = ({ classes, supertypes }: Outline): boolean =>
      classes.includes(typeName) || supertypes.includes(typeName);
    const mayInheritIt = (outline: Outline): boolean =>
      outline.classes.length * outline.supertypes.length > 0 && !namesIt(outline);
    return [...this.#search(namesIt, fromFile), ...this.#search(mayInheritIt, fromFile)];
  }

  nameAfterMove(named: NamedClass, fromFile: string, after: (path: string) => string): string {
    return nameAfterMove(this.modules.program, named, fromFile, after);
  }

  #inLibraries(typed: string): LibraryExport[] {
    return exportsMatching([...this.#packages().exports, ...this.#nodeClasses(typed)], typed);
  }

  #search(test: (outline: Outline) => boolean, fromFile: string): NamedClass[] {
    const { program } = this.modules;
    const files = program.config().files.filter((file) => test(program.outlineOf(file)));
    return this.#declaredIn(files.slice(0, MAX_MODULES_SEARCHED), fromFile);
  }

  /** Those whose outline shows something that the typed letters may mean, the likeliest first. */
  #filesMatching(typed: string): string[] {
    const { program } = this.modules;
    const wanted = simpleNameOf(typed).toLowerCase();
    const distanceOf = (name: string): number => (name === wanted ? 0 : name.startsWith(wanted) ? 2 : 4);
    const matches = program.config().files.flatMap((file) => {
      const prefix = dottedPrefixOf(program, file) ?? '';
      const { classes, values } = program.outlineOf(file);
      const distances = [classes, values].flatMap((names, rank) =>
        names.flatMap((name) => (matchesLoosely(prefix + name, typed) ? [rank + distanceOf(name.toLowerCase())] : [])),
      );
      return distances.length > 0 ? [{ file, distance: Math.min(...distances) }] : [];
    });
    return matches.toSorted((a, b) => a.distance - b.distance).map(({ file }) => file);
  }

  #packageNames(typed: string): ClassChoices['starts'] {
    if (typed.length < MIN_LETTERS_FOR_PACKAGES || /[#.]/.test(typed)) return [];
    // A package's further entry points wait until its name is typed.
    return this.#packages()
      .specifiers.filter(
        (text) => text.includes(typed) && (text === packageNameOf(text) || typed.startsWith(packageNameOf(text))),
      )
      .map((text) => ({ text, kind: 'file', separator: '#' }));
  }

  #modulePaths(typed: string, fromFile: string): ClassChoices['starts'] {
    const { host } = this.modules.program;
    const prefix = typed.includes('/') ? typed.slice(0, typed.lastIndexOf('/') + 1) : './';
    const folder = joinPath(folderOf(fromFile), prefix);
    return [
      ...[...host.foldersIn(folder)]
        .filter((name) => !name.startsWith('.') && name !== 'node_modules')
        .map((name) => ({ text: `${prefix}${name}/`, kind: 'folder' }) as const),
      ...[...host.filesIn(folder)]
        .filter(isSourceFile)
        .map((name) => ({ text: prefix + withoutSourceExtension(name), kind: 'file', separator: '#' }) as const),
    ];
  }

  #exportsOf(names: readonly ModuleName[]): Exported[] {
    const { modules } = this;
    const all = names.map((name) => modules.get(name));
    // What `export =` holds is not listed, but its members are.
    const namesOf = (module: Module): string[] => [
      ...module.exportNames().filter((name) => name !== 'prototype'),
      ...(module.name.kind === 'package' && !module.exportNames().includes('default') ? ['export='] : []),
    ];
    const listed = all.flatMap((module) => unique(namesOf(module)).map((name) => module.exportFact(name)));
    const found = modules.program.askEach(listed, function* (fact, session): Request<Exported | undefined> {
      const target = yield* fact.load(session);
      // Whoever lists them goes on to ask how each is made.
      if (target?.isValue) yield* (yield* target.staticFact.load(session)).signaturesFact('construct').load(session);
      return target;
    });
    return found.filter((target) => target !== undefined);
  }

  #declaredIn(files: readonly string[], fromFile: string): NamedClass[] {
    return this.#exportsOf(files.map((path) => ({ kind: 'file', path })))
      .filter(({ files: own, origin: { module } }) => module.kind === 'file' && own.includes(module.path))
      .map((target) => ({ text: classNameOf(this.modules.program, target, fromFile), target }));
  }

  #membersBeside(name: string, fromFile: string): NamedClass[] {
    const parts = splitMember(name);
    const lookup = parts && this.finder.find(parts.owner, fromFile);
    const owner = lookup?.kind === 'found' && lookup.target instanceof Exported ? lookup.target : undefined;
    if (!parts || !owner?.isValue) return [];
    const prefix = name.slice(0, parts.owner.length + 1);
    return owner
      .staticType()
      .members()
      .flatMap((member) =>
        [owner.member(member.name) ?? []].flat().map((target) => ({ text: prefix + member.name, target })),
      );
  }

  #exportsBeside(text: string, fromFile: string): NamedClass[] {
    const className = parseClassName(text);
    const { program } = this.modules;
    const { host } = program;
    if (className.form !== 'dotted') {
      const { specifier, form, name } = className;
      const path = form === 'relative' ? findSourceFile(host, joinPath(folderOf(fromFile), specifier)) : undefined;
      const modules: ModuleName[] =
        form === 'package' ? [{ kind: 'package', specifier }] : path ? [{ kind: 'file', path }] : [];
      const mainName = form === 'package' ? `${specifier}#default` : specifier;
      return this.#exportsOf(name?.includes('.') ? [] : modules).map((target) => {
        const { exportName } = target.origin;
        return {
          text: exportName === 'default' || exportName === 'export=' ? mainName : `${specifier}#${exportName}`,
          target,
        };
      });
    }
    const folders = program.config().sourceRoots.map((root) => [root, ...className.folders].join('/'));
    const files = folders.flatMap((folder) => [
      ...[...host.filesIn(folder)].filter(isSourceFile).map((file) => `${folder}/${file}`),
      ...(className.folders.length > 0 ? [findSourceFile(host, folder) ?? []].flat() : []),
    ]);
    const modules = className.isFramework
      ? [RUNTIME_MODULE]
      : files.filter((path) => program.isRoot(path)).map((path): ModuleName => ({ kind: 'file', path }));
    const prefix = text.slice(0, text.lastIndexOf('.') + 1);
    return this.#exportsOf(modules).map((target) => {
      const { exportName } = target.origin;
      return { text: prefix + (exportName === 'default' ? target.className : exportName), target };
    });
  }
}
