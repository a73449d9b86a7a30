/** The types of one project: the face of this folder. */
import { cached } from '../../base/collections.js';
import { folderOf, withoutSourceExtension } from '../../base/paths.js';
import type { Place } from '../../base/text.js';
import {
  candidateModules,
  foldersSearchedFor,
  mayExistUntyped,
  modulesOfFolder,
  parseClassName,
  type ClassName,
} from './class-names.js';
import type { Compiler } from './compiler.js';
import { RUNTIME_SPECIFIER, type ProjectConfig } from './config.js';
import type { Exported, ModuleName } from './exported.js';
import { Fact } from './fact.js';
import { hasGlobalEffect } from './hints.js';
import type { TypesHost } from './host.js';
import { ImportGraph } from './import-graph.js';
import { findMarkedLiterals, type MarkedLiteral } from './literals.js';
import { Module } from './module.js';
import { prefetchUses, type ClassUse } from './prefetch.js';
import { Program } from './program.js';
import { classBodyEnd, symbolAt, type SourceSymbol } from './source-symbols.js';

export type ClassLookup =
  | { readonly kind: 'found'; readonly target: Exported }
  /** It may exist, but its types cannot be known. */
  | { readonly kind: 'unknowable' }
  | { readonly kind: 'missing'; readonly reason: string };

export interface ClassRequest {
  readonly className: string;
  readonly fromFile: string;
  /** Absent where only the type of its instances is wanted. */
  readonly use: ClassUse | undefined;
}

const UNKNOWABLE: ClassLookup = { kind: 'unknowable' };

const keyOf = (name: ModuleName): string =>
  name.kind === 'file' ? name.path : name.kind === 'package' ? `package ${name.specifier}` : 'global';

export class ProjectTypes {
  readonly program: Program;
  readonly #graph: ImportGraph;
  readonly #modules = new Map<string, Module>();
  readonly #lookups = new Map<string, ClassLookup>();
  readonly #literals = new Map<string, readonly MarkedLiteral[]>();
  /** For each class that was found: the modules that were asked, and the folders in which an edit could overtake it. */
  readonly #findings = new WeakMap<ClassLookup, { modules: readonly Module[]; folders: readonly string[] }>();
  #runtimeUsers: ReadonlySet<string> | undefined;

  constructor(compiler: Compiler, host: TypesHost) {
    this.program = new Program(compiler, host);
    this.#graph = new ImportGraph(this.program);
  }

  config(): ProjectConfig {
    return this.program.config();
  }

  /** Forgets what depends on edited files. `edits` has each file's earlier text, where that is known. */
  applyEdits(edits: ReadonlyMap<string, string | undefined>): void {
    const { program } = this;
    const files = [...edits.keys()].filter((file) => program.contains(file));
    const hadGlobalEffect = files.some((file) => hasGlobalEffect(edits.get(file) ?? program.lastReadText(file)));
    const importsRuntime = (text: string | undefined): boolean => text?.includes(RUNTIME_SPECIFIER) ?? false;
    for (const file of edits.keys()) program.noteChange(file);
    for (const file of files) this.#graph.noteChange(file);
    if (this.#runtimeUsers?.size || files.some((file) => importsRuntime(program.textOf(file))))
      this.#runtimeUsers = undefined;
    const affected = files.length > 0 ? this.#graph.withImporters(files) : new Set<string>();
    if (hadGlobalEffect || [...affected].some((file) => hasGlobalEffect(program.textOf(file)))) {
      this.#modules.clear();
      this.#literals.clear();
    }
    for (const file of affected) {
      this.#modules.delete(file);
      this.#literals.delete(file);
    }
    for (const specifier of program.packages()) {
      const key = keyOf({ kind: 'package', specifier });
      const listing = this.#modules.get(key)?.listing;
      // A path alias looks like a package, and leads into the project.
      if (listing?.isKnown && listing.get()?.files.some((file) => affected.has(file))) this.#modules.delete(key);
    }
    const editedFolders = new Set([...edits.keys(), ...affected].map(folderOf));
    for (const [key, lookup] of this.#lookups) if (!this.#outlives(lookup, editedFolders)) this.#lookups.delete(key);
  }

  module(name: ModuleName): Module {
    return cached(this.#modules, keyOf(name), () => {
      if (name.kind !== 'file' || !this.program.isRoot(name.path)) this.#graph.noteGrowth();
      return new Module(this.program, name);
    });
  }

  findClass(text: string, fromFile: string): ClassLookup {
    const folder = text.startsWith('.') ? folderOf(fromFile) : '';
    if (text === '') return { kind: 'missing', reason: 'the name is empty' };
    return cached(this.#lookups, folder + text, () => this.#lookUp(parseClassName(text), folder));
  }

  /** Whether an earlier answer of `findClass` has outlived the edits since. It asks the compiler nothing. */
  stillFinds(text: string, fromFile: string, earlier: ClassLookup): boolean {
    return this.#lookups.get((text.startsWith('.') ? folderOf(fromFile) : '') + text) === earlier;
  }

  /** An export of a module, or of the modules beside it. */
  findNear(file: string, name: string): Exported | undefined {
    if (/\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//.test(file)) return undefined;
    const own = this.program.hintsOf(file).mayContain(name) ? [file] : [];
    for (const path of [...own, ...modulesOfFolder(this.program, folderOf(file), name, true)]) {
      const found = namedIn(this.module({ kind: 'file', path }), name);
      if (found) return found;
    }
    return undefined;
  }

  /** Asks in a few round trips what would otherwise take several for each class. */
  prefetch(requests: readonly ClassRequest[]): void {
    const modules = requests.flatMap(({ className, fromFile }) => {
      const parsed = parseClassName(className);
      const [first] = candidateModules(this.program, parsed, folderOf(fromFile));
      return first ? [{ module: this.module(first), name: parsed.name ?? 'default' }] : [];
    });
    Fact.loadAll(modules.flatMap(({ module, name }) => module.shortcutTo(name) ?? []));
    Fact.loadAll(modules.filter(({ module, name }) => !module.knows(name)).map(({ module }) => module.listing));
    prefetchUses(
      requests.flatMap(({ className, fromFile, use }) => {
        const lookup = this.findClass(className, fromFile);
        return lookup.kind === 'found' ? [{ target: lookup.target, use }] : [];
      }),
    );
  }

  /** The project's files that can come across a marker type. */
  runtimeUsers(): ReadonlySet<string> {
    const importsRuntime = (file: string): boolean => this.program.hintsOf(file).mayContain(RUNTIME_SPECIFIER);
    const isOwn = (file: string): boolean => !file.endsWith('.d.ts') && this.program.isRoot(file);
    return (this.#runtimeUsers ??= new Set(
      this.config().files.some(importsRuntime) ? [...this.#graph.runtimeUsers()].filter(isOwn) : [],
    ));
  }

  markedLiterals(file: string): readonly MarkedLiteral[] {
    return this.runtimeUsers().has(file)
      ? cached(this.#literals, file, () => findMarkedLiterals(this.program, file))
      : [];
  }

  symbolAt(file: string, offset: number): SourceSymbol | undefined {
    return symbolAt(this.program, file, offset);
  }

  classBodyEnd(name: Place): number | undefined {
    return classBodyEnd(this.program, name);
  }

  #outlives(lookup: ClassLookup, editedFolders: ReadonlySet<string>): boolean {
    const finding = this.#findings.get(lookup);
    if (!finding || finding.modules.some((module) => this.#modules.get(keyOf(module.name)) !== module)) return false;
    return !finding.folders.some((folder) => editedFolders.has(folder));
  }

  #lookUp(className: ClassName, fromFolder: string): ClassLookup {
    const { name } = className;
    const tried: Module[] = [];
    for (const candidate of candidateModules(this.program, className, fromFolder)) {
      const module = this.module(candidate);
      const target =
        name === undefined
          ? module.main()
          : className.form === 'dotted'
            ? namedIn(module, name)
            : module.exported(name);
      tried.push(module);
      if (!target) continue;
      const found: ClassLookup = target.isUnknown() ? { kind: 'unknowable' } : { kind: 'found', target };
      this.#findings.set(found, { modules: tried, folders: foldersSearchedFor(this.program, className, candidate) });
      return found;
    }
    if (tried.some((module) => module.hasUnknownExports())) return UNKNOWABLE;
    if (className.form === 'dotted') {
      if (className.isFramework) return { kind: 'missing', reason: `${RUNTIME_SPECIFIER} has no export '${name}'` };
      const where = className.folders.length > 0 ? `in '${className.folders.join('/')}'` : 'at a source root';
      return { kind: 'missing', reason: `no module ${where} exports '${name}'` };
    }
    const { specifier, form } = className;
    const listing = tried[0]?.listing.get();
    if (listing || (tried.length > 0 && form === 'relative')) {
      // `declare module 'x';` lists nothing and allows anything.
      if (form === 'package' && listing?.symbols.size === 0 && !tried[0]?.main()) return UNKNOWABLE;
      return {
        kind: 'missing',
        reason: `'${specifier}' has no ${name === undefined ? 'default export' : `export '${name}'`}`,
      };
    }
    if (form === 'package' && mayExistUntyped(this.program.host, specifier)) return UNKNOWABLE;
    return { kind: 'missing', reason: `there is no ${form === 'package' ? 'package' : 'module'} '${specifier}'` };
  }
}

/** A default export counts under the name of its class. */
export function namedIn(module: Module, name: string): Exported | undefined {
  const named = module.exported(name);
  if (named || module.name.kind !== 'file') return named;
  const main = module.main();
  // A class without a name goes by that of its file.
  const isNameless = main?.className === 'default' && withoutSourceExtension(module.name.path).endsWith(`/${name}`);
  return isNameless || main?.className === name ? main : undefined;
}
