import type { Editor } from '../../editors/editor.js';

/**
 * Lists custom editors for its context. Beanlens reads the entries when it checks and compiles: an editor serves the
 * type that its `fromText` returns, whatever its key.
 */
export class CustomEditorConfigurer {
  /** Each value is an editor bean or the name of an editor class. */
  customEditors: Record<string, Editor<unknown> | (new () => Editor<unknown>)> = {};
}
