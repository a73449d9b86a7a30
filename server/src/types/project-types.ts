/** All that a language answers about the classes of one project. */
import type { Place, Text } from '../base/text.js';
import type { Code, Severity } from '../model/rules.js';
import type { ClassCatalog, ClassLookup, ConventionalEditor } from './classes.js';
import type { Components } from './components.js';
import type { EnumMember, Type } from './model.js';
import type { Sources } from './sources.js';
import type { ExpressionTypes } from './expressions.js';

/** What a definition says of its class. */
export interface ClassUse {
  readonly className: (Text & { readonly file: string }) | undefined;
  readonly factoryMethod?: Text | undefined;
  readonly initMethod?: Text | undefined;
  readonly destroyMethod?: Text | undefined;
  /** Absent where only the bean's type is wanted. */
  readonly properties?: readonly { readonly path: Text }[];
}

/** A fault of the project's own set-up, such as a file that its build names and lacks. */
export interface ProjectProblem extends Place {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
}

export interface FileChange {
  readonly path: string;
  readonly isNewOrGone: boolean;
}

export interface ProjectTypes {
  readonly catalog: ClassCatalog;
  readonly sources: Sources;
  readonly components: Components;
  readonly expressions: ExpressionTypes;
  findClass(name: string, fromFile: string): ClassLookup;
  /** Equal for the files from which a name finds the same class. */
  viewpointOf(name: string, fromFile: string): string;
  /** Whether an earlier answer of `findClass` has outlived the edits since. It must be cheap. */
  stillFinds(name: string, fromFile: string, earlier: ClassLookup): boolean;
  editorFor(type: Type): ConventionalEditor | undefined;
  /** Whether code in another file can name it. */
  isExported(member: EnumMember): boolean;
  /** A framework applies annotations and converters of its own, though no bean file says so. */
  isSetUpByFramework(): boolean;
  /**
   * Does the same work for many beans, in any order. The work for one may be broken off by an exception and started
   * again, so it must have no effect but on remembered results.
   */
  forEachBean<T>(beans: readonly T[], useOf: (bean: T) => ClassUse, work: (bean: T) => void): void;
  /** Those met so far. */
  problems(): readonly ProjectProblem[];
  /** Whether an answer so far rests on this file. */
  hasRead(path: string): boolean;
  /** The folders outside the project whose files it reads, and which the user may edit. */
  foldersRead(): readonly string[];
  /** Any file may have changed. After `edited` some answers are new, and after `void` it must be opened anew. */
  noteChange(change: FileChange): 'unconcerned' | 'edited' | 'void';
  dispose(): void;
}
