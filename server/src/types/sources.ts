/** The view from a source file: what it names, and the code that a quick fix writes into it. */
import type { Place, Text } from '../base/text.js';
import type { BeanClass } from './classes.js';
import type { Marker, Operand, Type } from './model.js';

/** A string in the user's code that stands where a marker type is expected. */
export interface MarkedLiteral {
  readonly text: Text;
  readonly marker: Marker;
  /** As a message code, it is also looked up with an object and a field after it. */
  readonly isErrorCode: boolean;
}

/** A string by which the user's code asks a running context for a bean. */
export interface BeanRequest {
  readonly name: Text;
  /** The first file of the context that is asked, where its type tells. */
  readonly beanFile: string | undefined;
}

/** `refusal` is a sentence for the user. */
export type RenameResult = { readonly edits: readonly SourceEdit[] } | { readonly refusal: string };

export interface SourceSymbol {
  readonly name: string;
  /** Another name for a declaration. Renaming it leaves that as it is. */
  readonly isAlias: boolean;
  /** Every place that the language would rename with it, which includes overridden and implemented members. */
  places(): readonly Place[];
  /** Whether renaming it changes the name by which bean files know this class. */
  renames(target: BeanClass): boolean;
  /** Renames it in all the code, also where it is passed on. Absent where that is left to the language's own tools. */
  readonly renameTo?: (newName: string) => RenameResult;
}

export interface SourceEdit extends Place {
  readonly text: string;
}

export interface Sources {
  /** The project's files in which a marked literal or a request for a bean may stand. */
  filesWithMarkers(): readonly string[];
  markedLiterals(file: string): readonly MarkedLiteral[];
  /** Absent where calls are not read. */
  beanRequests?(file: string): readonly BeanRequest[];
  symbolAt(file: string, offset: number): SourceSymbol | undefined;
  /** Gives a class a writable property that takes such a value. `undefined` where it is not the user's to edit. */
  addProperty(owner: Type, name: string, value: Operand): readonly SourceEdit[] | undefined;
  /** Writes the skeleton of an editor for a type. */
  addEditor(type: Type): { readonly name: string; readonly edits: readonly SourceEdit[] } | undefined;
}
