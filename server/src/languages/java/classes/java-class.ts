import type { ClassDeclaration, SourceFile } from '../declarations.js';

/** A declaration, and where it was found. */
export interface JavaClass {
  readonly declaration: ClassDeclaration;
  /** Its source or its library. Absent for the classes that are known without a JDK. */
  readonly path: string | undefined;
  /** Present where its names are as written. */
  readonly source: SourceFile | undefined;
  /** Finds the classes that it names. */
  readonly loader: Loader;
  /** The application runs with just this declaration. Where that is in doubt, it proves nothing. */
  readonly isSure: boolean;
}

/** The classes that the files of one module see. */
export interface Loader {
  /** By binary name. */
  find(name: string): JavaClass | undefined;
  /** Far cheaper where there is no such class: only the source that lies where it should. */
  findSource(name: string): JavaClass | undefined;
  /** Likewise, but for the JDK and the jars too. */
  findInPlace(name: string): JavaClass | undefined;
}
