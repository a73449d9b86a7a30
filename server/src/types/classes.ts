/** What `class=` names, and how such names are found. */
import type { Declaration, Signature, Type } from './model.js';

/** Why no instance can be made. An `interface` is only a type, while a `contract` is one that exists at run time. */
export type Obstacle = 'interface' | 'contract' | 'enum' | 'abstract' | 'private';

/** Usually a class. Where a language has them, also a function or a constant. */
export interface BeanClass extends Declaration {
  /** Its own name, also where it is exported under none. */
  readonly className: string;
  /** The project's file, or else the library, that it was found in. */
  readonly home: { readonly file: string } | { readonly library: string } | undefined;
  /** How it gives a bean: by being constructed, by being called, or by being that bean. */
  making(): 'new' | 'call' | 'itself';
  /** Its type as a value. That of a class has the static members. */
  staticType(): Type;
  /** With its type arguments left open. */
  instanceType(): Type | undefined;
  constructors(): readonly Signature[];
  /** Absent where that is so unless its instances are partly unknown, as constructors are inherited. */
  showsAllConstructors?(): boolean;
  obstacle(): Obstacle | undefined;
}

/** `reason` says why a class is not checked, and `advice` is a sentence on what would help. */
export interface Unseen {
  readonly reason: string;
  readonly advice: string;
}

export type ClassLookup =
  /** With `doubt`, it serves completion and proves nothing. */
  | { readonly kind: 'found'; readonly target: BeanClass; readonly doubt?: Unseen }
  /** It may exist, but its types cannot be seen. */
  | ({ readonly kind: 'unknowable' } & Unseen)
  /** `isUnproven`: it may be out of sight, but `meant` is the likelier. */
  | {
      readonly kind: 'missing';
      readonly reason: string;
      readonly meant?: string | undefined;
      readonly isUnproven?: boolean;
    };

/** An editor that is found by its name or place: a class to construct, or one that has `fromText` itself. */
export interface ConventionalEditor {
  readonly kind: 'class' | 'static';
  readonly class: BeanClass;
}

export interface NamedClass {
  /** What to write in `class=`. */
  readonly text: string;
  readonly target: BeanClass;
  /** Its name is the typed one, or starts with it. */
  readonly isClose?: boolean;
}

export type LibraryKind = 'class' | 'function' | 'constant';

/** Something of a library that has not been loaded, so that only its name is known. */
export interface LibraryExport {
  /** What to write in `class=`. */
  readonly text: string;
  readonly name: string;
  readonly kind: LibraryKind;
  readonly library: string;
}

export interface ClassChoices {
  readonly classes: readonly NamedClass[];
  /** The likeliest first. */
  readonly unloaded?: readonly LibraryExport[];
  /** Starts of a name, which lead on to classes. `separator` follows the text. */
  readonly starts: readonly { readonly text: string; readonly kind: 'folder' | 'file'; readonly separator?: string }[];
  /** More would be found for a longer text. */
  readonly isIncomplete: boolean;
}

/** The classes that a bean file could name, for completion and for suggestions. `fromFile` is that file. */
export interface ClassCatalog {
  choicesFor(typed: string, fromFile: string): ClassChoices;
  /** Those in the place that a name points into, whatever its last part. */
  beside(name: string, fromFile: string): NamedClass[];
  /** The project's own of this simple name, wherever they are. */
  named(simpleName: string, fromFile: string): NamedClass[];
  /** Those of this simple name in the project's dependencies, the likeliest first. */
  namedInLibraries?(simpleName: string): LibraryExport[];
  /** The project's own that are, extend or implement the type of this name. */
  implementing(typeName: string, fromFile: string): NamedClass[];
  /** What a name must become once files have moved. `after` gives a path's new place. */
  nameAfterMove(named: NamedClass, fromFile: string, after: (path: string) => string): string;
}
