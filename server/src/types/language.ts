/** The plug: all that the rest of the server knows of the language that a project's classes are written in. */
import type { Conventions } from './conventions.js';

export interface Language {
  /** As messages name it. */
  readonly name: string;
  readonly conventions: Conventions;
}
