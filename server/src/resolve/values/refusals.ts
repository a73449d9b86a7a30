/** Runs text through the runtime's own editors, part by part, to find the smallest part that they refuse. */
import { splitEntries, splitList } from '../../../../runtime/src/editors/composites.js';
import { ConversionError, type Editor } from '../../../../runtime/src/editors/editor.js';
import type { Piece } from '../../../../runtime/src/formats/piece.js';
import { editors } from '../../../../runtime/src/editors/index.js';
import type { BeanClass } from '../../types/classes.js';
import type { Conversion } from './conversions.js';

export interface Refusal extends Piece {
  /** Completes the sentence "expected …". */
  readonly expected: string;
  readonly conversion: Conversion;
  /** A converter that cannot be seen may take it. */
  readonly isUnproven?: boolean;
}

/** `unknown` where there is no such class, or no telling. The class's own site reports that. */
export type FindClass = (name: string) => BeanClass | 'unknown';

const within = (outer: Piece, { text, start, end }: Piece): Piece => ({
  text,
  start: outer.start + start,
  end: outer.start + end,
});

function editorOf(conversion: Conversion): Editor<unknown> | undefined {
  switch (conversion.kind) {
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'regExp':
    case 'url':
    case 'locale':
      return editors[conversion.kind];
    case 'choice':
      return editors.choice(conversion.choices.map(({ text, value }) => [text, value] as const));
    case 'only': {
      const { value } = conversion;
      return editors.only(
        typeof value === 'number' ? editors.number : typeof value === 'bigint' ? editors.bigint : editors.boolean,
        value,
      );
    }
    case 'tuple':
      return editors.tuple(
        conversion.items.map(() => editors.string),
        conversion.required,
        conversion.rest && editors.string,
      );
    default:
      return undefined;
  }
}

export function expectationOf(editor: Editor<unknown> | undefined, text: string): string | undefined {
  try {
    editor?.fromText(text);
    return undefined;
  } catch (error) {
    if (error instanceof ConversionError) return error.expected;
    throw error;
  }
}

export function refusalsOf(conversion: Conversion, piece: Piece, findClass: FindClass): Refusal[] {
  const refused = (expected: string): Refusal[] => [{ ...piece, expected, conversion }];
  const inner = (part: Conversion | undefined, at: Piece): Refusal[] =>
    part ? refusalsOf(part, within(piece, at), findClass) : [];
  const expected = expectationOf(editorOf(conversion), piece.text);
  if (expected !== undefined) return refused(expected);
  switch (conversion.kind) {
    case 'pattern':
      return conversion.type.acceptsString(piece.text) ? [] : refused(`text of the form ${conversion.type.text()}`);
    case 'class': {
      const found = findClass(piece.text.trim());
      const fits =
        found === 'unknown' || (found.obstacle() !== 'interface' && found.staticType().isAssignableTo(conversion.type));
      return fits ? [] : refused(`a class that fits ${conversion.type.text()}`);
    }
    case 'array':
    case 'set':
      return splitList(piece.text).flatMap((item) => inner(conversion.item, item));
    case 'tuple':
      return splitList(piece.text).flatMap((item, index) => inner(conversion.items[index] ?? conversion.rest, item));
    case 'map':
    case 'record':
      return splitEntries(piece.text).flatMap(({ value }) => inner(conversion.value, value));
    case 'union': {
      const verdicts = conversion.members.map((member) => refusalsOf(member, piece, findClass));
      return verdicts.some((refusals) => refusals.length === 0)
        ? []
        : refused(verdicts.map(([first]) => first?.expected).join(' or '));
    }
    default:
      return [];
  }
}
