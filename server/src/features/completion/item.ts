import type { Analysis } from '../../resolve/analysis.js';
import type { Span } from '../../base/text.js';
import type { Edit } from '../edits.js';
import type { RichText } from '../rich-text.js';

export type ItemKind =
  | 'bean'
  | 'class'
  | 'property'
  | 'method'
  | 'parameter'
  | 'value'
  | 'key'
  | 'file'
  | 'folder'
  | 'element'
  | 'attribute';

export interface Item {
  readonly label: string;
  readonly kind: ItemKind;
  /** What it replaces, where that is not what the whole list replaces. */
  readonly span?: Span;
  /** Plain text, which is escaped for the file. By default the label. */
  readonly insert?: string;
  /** What the typed text is matched against. By default the label. */
  readonly filter?: string;
  /** Markup, which precedes the inserted text as it is. */
  readonly prefix?: string;
  /** Markup in snippet syntax, which follows the inserted text as it is. */
  readonly suffix?: string;
  readonly detail?: string | undefined;
  readonly documentation?: RichText | undefined;
  /** Lower comes first. */
  readonly rank?: number;
  readonly isDeprecated?: boolean;
  /** There is more to complete after it. */
  readonly continues?: boolean;
  /** For a property or parameter that can be given a value: whether that must be a bean. */
  readonly takesBean?: boolean;
  /** Its value is free text, a number or the like, for which there is nothing to offer. */
  readonly takesFreeText?: boolean;
  readonly otherEdits?: readonly Edit[];
}

export interface Completions extends Span {
  readonly items: readonly Item[];
  /** More would be offered for a longer text. */
  readonly isIncomplete?: boolean;
}

export interface Cursor {
  readonly analysis: Analysis;
  readonly path: string;
  readonly offset: number;
  readonly text: string;
  /** The character that made the editor ask by itself. */
  readonly trigger: string | undefined;
}
