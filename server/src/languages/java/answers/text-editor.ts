/** Spring's editor for a type, as the rest of the server sees one. */
import { once } from '../../../base/collections.js';

import type { Member, TextEditor, Type } from '../../../types/model.js';
import type { ResolvedType } from '../classes/types.js';
import { classNameIn, describeEditor, editorOf, misreadingsOf, partsOf, wordsOf } from '../spring/editors.js';
import type { Namesakes } from './member.js';

export function textEditorOf(
  type: ResolvedType,
  isDoubtful: boolean,
  typeOf: (type: ResolvedType) => Type,
  memberOf: (namesakes: Namesakes) => Member | undefined,
): TextEditor {
  const editor = once(() => editorOf(type));
  return {
    takesText() {
      const [part] = partsOf(type, { text: '?', start: 0, end: 1 });
      return ((part && editorOf(part.type)?.kind) ?? 'unknown') !== 'unknown';
    },
    describe: () => describeEditor(editor()),
    words: () => wordsOf(editor()),
    memberFor(word) {
      const own = editor();
      const field =
        own && 'fields' in own ? own.fields.find(({ declaration }) => declaration.name === word) : undefined;
      return field && memberOf({ methods: [], field });
    },
    partsOf(text) {
      const whole = { text, start: 0, end: text.length };
      // Blank text has no item, yet one may be about to be typed.
      const parts = partsOf(type, text.trim() === '' ? { ...whole, text: '?' } : whole);
      return parts.flatMap((part) => {
        const piece = text.trim() === '' ? whole : part.piece;
        const className = editorOf(part.type)?.kind === 'class' ? classNameIn(piece) : undefined;
        return { ...(className ?? piece), type: typeOf(part.type), isClassName: className !== undefined };
      });
    },
    misreadingsOf: (text, converters) => (isDoubtful ? [] : misreadingsOf(type, text, converters)),
  };
}
