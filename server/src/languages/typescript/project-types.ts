/** The types of one TypeScript project: the face of this folder. */
import { SymbolFlags } from 'typescript/sync';
import { once, unique } from '../../base/collections.js';
import { fileNameOf, folderOf, isWithin } from '../../base/paths.js';
import type { ClassCatalog, ClassLookup, ConventionalEditor } from '../../types/classes.js';
import type { Components } from '../../types/components.js';
import type { ProjectHost } from '../../types/language.js';
import type { EnumMember, Type } from '../../types/model.js';
import type { ClassUse, FileChange, ProjectProblem, ProjectTypes } from '../../types/project-types.js';
import type { Sources } from '../../types/sources.js';
import type { Compiler } from './compiler/compiler.js';
import { Program } from './compiler/program.js';
import { samplesOf } from './compiler/samples.js';
import { componentsOf } from './components/components.js';
import { lookAheadToInjections } from './components/look-ahead.js';
import { usesPlugAndPlay } from './config/packages.js';
import { tsconfigsOf } from './config/tsconfig-files.js';
import { isDeclarationFile, isInstalledFile, isSourceFile } from './file-kinds.js';
import { Catalog } from './modules/catalog.js';
import { ClassFinder } from './modules/class-finder.js';
import { conventionalEditorOf } from './modules/editors.js';
import type { Exported } from './modules/exported.js';
import { lookAhead } from './modules/look-ahead.js';
import { Modules } from './modules/modules.js';
import { PLUG_AND_PLAY_ADVICE } from './modules/unseen.js';
import { sourcesOf } from './sources/sources.js';
import type { ExpressionTypes } from '../../types/expressions.js';
import { expressionTypesOf } from './checker/expressions.js';
import { exportNamed } from './modules/reaching.js';

const SHAPES_PROGRAM =
  /^(?:[jt]sconfig.*\.json|package\.json|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?|\.pnp\.c?js)$/;

export class TypeScriptTypes implements ProjectTypes {
  readonly program: Program;
  readonly modules: Modules;
  readonly catalog: ClassCatalog;
  readonly sources: Sources;
  readonly components: Components;
  readonly expressions: ExpressionTypes;
  readonly #finder: ClassFinder;
  readonly #ownConfigFiles: ReadonlySet<string>;
  readonly #usesAnnotations: () => boolean;
  readonly #usesPlugAndPlay: () => boolean;
  #foldersRead: { readonly epoch: number; readonly folders: string[] } | undefined;

  constructor(compiler: Compiler, host: ProjectHost) {
    this.program = new Program(compiler, host);
    this.modules = new Modules(this.program);
    this.#finder = new ClassFinder(this.modules);
    this.catalog = new Catalog(this.modules, this.#finder);
    this.sources = sourcesOf(this.modules);
    this.expressions = expressionTypesOf(this.program);
    const components = componentsOf(this.modules, (name, fromFile) => this.findClass(name, fromFile));
    this.components = components;
    this.#usesAnnotations = components.isUsed;
    this.#ownConfigFiles = new Set(tsconfigsOf(host).flatMap(({ parts }) => parts));
    this.#usesPlugAndPlay = once(() => usesPlugAndPlay(host));
  }

  findClass(name: string, fromFile: string): ClassLookup {
    return this.#finder.find(name, fromFile);
  }

  viewpointOf(name: string, fromFile: string): string {
    return name.startsWith('.') ? fromFile : '';
  }

  isExported(member: EnumMember): boolean {
    return this.enumOf(member) !== undefined;
  }

  /** If code can import it. Compiled on its own, a module cannot use another package's `const enum`. */
  enumOf({ file, enumName }: EnumMember): Exported | undefined {
    const found = exportNamed(this, file, enumName);
    if (!found || found.origin.isTypeOnly) return undefined;
    const { isolatedModules, verbatimModuleSyntax } = this.program.config().declared;
    const isAmbient = found.origin.module.kind !== 'file' || isDeclarationFile(file);
    const isErased = found.flags & SymbolFlags.ConstEnum && isAmbient && (isolatedModules || verbatimModuleSyntax);
    return isErased ? undefined : found;
  }

  isSetUpByFramework(): boolean {
    return false;
  }

  stillFinds(name: string, fromFile: string, earlier: ClassLookup): boolean {
    return this.#finder.known(name, fromFile) === earlier;
  }

  editorFor(type: Type): ConventionalEditor | undefined {
    return conventionalEditorOf(this.modules, type);
  }

  forEachBean<T>(beans: readonly T[], useOf: (bean: T) => ClassUse, work: (bean: T) => void): void {
    const uses = beans.map(useOf);
    lookAhead(this.modules, uses);
    if (this.#usesAnnotations()) lookAheadToInjections(this.modules, uses);
    samplesOf(this.program).gather(beans, work);
  }

  problems(): ProjectProblem[] {
    const { program } = this;
    const { root, configFile } = program.host;
    if (!program.isLoaded) return [];
    const place = { file: configFile ?? `${root}/package.json`, start: 0, end: 1 };
    const hidden = `Yarn's Plug'n'Play hides packages from the compiler, so their classes are not checked. ${PLUG_AND_PLAY_ADVICE}`;
    return [
      ...program.config().faults.map((text): ProjectProblem => {
        return {
          ...place,
          code: 'unknown-resource',
          severity: 'warning',
          message: `${text} Beanlens goes on without it.`,
        };
      }),
      ...(this.#usesPlugAndPlay()
        ? [{ ...place, code: 'unchecked-class', severity: 'hint', message: hidden } as const]
        : []),
    ];
  }

  hasRead(path: string): boolean {
    return this.#isConfig(path) || this.program.contains(path);
  }

  foldersRead(): string[] {
    const { program } = this;
    if (!program.isLoaded) return [];
    if (this.#foldersRead?.epoch === program.epoch) return this.#foldersRead.folders;
    const { configFiles, linkedPackages } = program.config();
    const files = [...configFiles, ...this.modules.graph.editableFiles()].filter((file) => !isInstalledFile(file));
    const folders = unique([...linkedPackages.map(({ folder }) => folder), ...files.map(folderOf)]);
    const outside = folders.filter((folder) => !isWithin(program.host.root, folder));
    this.#foldersRead = { epoch: program.epoch, folders: outside };
    return outside;
  }

  noteChange({ path, isNewOrGone }: FileChange): 'unconcerned' | 'edited' | 'void' {
    const mayBeImported = isSourceFile(path) || (path.endsWith('.json') && this.program.isLoaded);
    const isInstallation = path.includes('/node_modules/.');
    if (
      SHAPES_PROGRAM.test(fileNameOf(path)) ||
      this.#isConfig(path) ||
      isInstallation ||
      (mayBeImported && isNewOrGone)
    )
      return 'void';
    if (!isSourceFile(path) && !this.program.contains(path)) return 'unconcerned';
    this.modules.noteEdit(path);
    return 'edited';
  }

  dispose(): void {
    this.program.dispose();
  }

  #isConfig(path: string): boolean {
    return this.#ownConfigFiles.has(path) || (this.program.isLoaded && this.program.config().configFiles.has(path));
  }
}
