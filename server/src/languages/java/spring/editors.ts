/** How Spring turns the text of a bean file into each type. */
import type { Piece } from '../../../../../runtime/src/formats/piece.js';
import type { Converters, Misreading } from '../../../types/editors.js';
import { fieldsOf, constructorsOf, type Field } from '../classes/members.js';
import { sightOf } from '../classes/sight.js';
import { ancestorNamed, erase, erasedNameOf, textOf, type ClassType, type ResolvedType } from '../classes/types.js';
import { OBJECT, PRIMITIVES, STRING } from '../declarations.js';
import { itemTypeOf } from './containers.js';
import { SCALARS, type Scalar } from './scalars.js';

export type Editor =
  /** Any text may do. */
  | { readonly kind: 'open'; readonly description: string }
  /** The class cannot be seen in full, so it may have any. */
  | { readonly kind: 'unknown' }
  | { readonly kind: 'scalar'; readonly scalar: Scalar }
  | { readonly kind: 'class' }
  /** The text names a static field. */
  | { readonly kind: 'constants' | 'enum'; readonly fields: readonly Field[] }
  /** Unless `isSplit`, the whole text is one item. */
  | { readonly kind: 'items'; readonly item: ResolvedType; readonly isSplit: boolean };

const TAKE_STRINGS = new Set([
  STRING,
  OBJECT,
  'java.lang.CharSequence',
  'java.lang.Comparable',
  'java.io.Serializable',
]);
const BUILT_IN = new Set([
  ...`byte[] char[] java.lang.Enum java.io.File java.io.InputStream java.io.Reader java.net.URI java.net.URL
  java.nio.charset.Charset java.nio.file.Path java.time.ZoneId java.util.Currency java.util.Locale java.util.Optional
  java.util.Properties java.util.TimeZone java.util.UUID java.util.regex.Pattern java.awt.Color java.awt.Font
  org.xml.sax.InputSource`.split(/\s+/),
  ...['Resource', 'Resource[]', 'ContextResource', 'WritableResource'].map(
    (name) => `org.springframework.core.io.${name}`,
  ),
]);
/** A collection may hold its own kind. */
const MAX_DEPTH = 4;

const open = (description: string): Editor => ({ kind: 'open', description });

function ofClass(type: ClassType): Editor | undefined {
  const { found, name } = type;
  if (!found) return { kind: 'unknown' };
  const byConvention = found.loader.findInPlace(`${name}Editor`);
  if (byConvention) return open(textOf({ ...type, name: byConvention.declaration.name, arguments: [] }));
  const fields = fieldsOf(type, ({ isStatic, visibility }) => isStatic && visibility === 'public').filter(
    (field) => field.declaration.isEnumConstant || mayHold(field, type),
  );
  if (found.declaration.kind === 'enum') return { kind: 'enum', fields };
  const takesString = constructorsOf(type).some(
    ({ parameterTypes }) => parameterTypes().map(erasedNameOf).join() === STRING,
  );
  if (takesString && !found.declaration.isAbstract) return open(`new ${textOf({ ...type, arguments: [] })}(String)`);
  if (sightOf(type) !== 'whole') return { kind: 'unknown' };
  return fields.length > 0 ? { kind: 'constants', fields } : undefined;
}

/** A field's value may be of a class below its type. */
function mayHold(field: Field, type: ClassType): boolean {
  const held = erase(field.type());
  return held.kind === 'class' && (ancestorNamed(held, type.name) ?? ancestorNamed(type, held.name)) !== undefined;
}

export function editorOf(type: ResolvedType): Editor | undefined {
  const name = erasedNameOf(type);
  const scalar = SCALARS.get(name);
  if (scalar) return { kind: 'scalar', scalar };
  if (TAKE_STRINGS.has(name)) return open('text as it is');
  if (BUILT_IN.has(name)) return open(`Spring's for ${textOf(type)}`);
  if (name === 'java.lang.Class') return { kind: 'class' };
  const erased = erase(type);
  const item = itemTypeOf(erased);
  if (!item) return erased.kind === 'class' ? ofClass(erased) : undefined;
  const held = erase(item);
  const isSplit =
    erased.kind === 'array' ||
    (held.kind === 'class' && (held.found?.declaration.kind === 'enum' || held.name === 'java.lang.Class'));
  return { kind: 'items', item, isSplit };
}

function trimmed({ text, start }: Piece): Piece {
  const from = start + text.length - text.trimStart().length;
  return { text: text.trim(), start: from, end: from + text.trim().length };
}

function split({ text, start }: Piece): Piece[] {
  if (text.trim() === '') return [];
  let at = start;
  return text.split(',').map((part) => trimmed({ text: part, start: at, end: (at += part.length + 1) - 1 }));
}

export const wordsOf = (editor: Editor | undefined): readonly string[] =>
  editor?.kind === 'scalar'
    ? editor.scalar.words
    : editor && 'fields' in editor
      ? editor.fields.map(({ declaration }) => declaration.name)
      : [];

/** The parts of a text that are converted one by one, with the type of each. */
export function partsOf(
  type: ResolvedType,
  piece: Piece,
  splitsAll = false,
  depth = 0,
): { piece: Piece; type: ResolvedType }[] {
  const editor = editorOf(type);
  if (editor?.kind !== 'items') return [{ piece, type }];
  const pieces = depth > MAX_DEPTH ? [] : editor.isSplit || splitsAll ? split(piece) : [piece];
  return pieces.flatMap((part) => partsOf(editor.item, part, splitsAll, depth + 1));
}

/** What the text for a `Class` names, but for a primitive. An array's name has its item's. */
export function classNameIn(piece: Piece): Piece | undefined {
  const { text, start } = trimmed(piece);
  const name = text.replace(/(?:\[\])+$/, '');
  return name.startsWith('[') || PRIMITIVES.some((primitive) => primitive === name)
    ? undefined
    : { text: name, start, end: start + name.length };
}

/** Spring Boot's conversion service finds an enum's constant by its letters and digits, in any case. */
const relaxed = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

function isTaken(editor: Editor, text: string, mayBeConverted: boolean): boolean {
  if (editor.kind === 'scalar') return editor.scalar.accepts(text);
  if (editor.kind === 'constants') return mayBeConverted || wordsOf(editor).includes(text.trim());
  if (editor.kind !== 'enum' || text.trim() === '') return true;
  return wordsOf(editor).some((word) => (mayBeConverted ? relaxed(word) === relaxed(text) : word === text.trim()));
}

const expectationOf = (editor: Editor): string =>
  editor.kind === 'scalar' ? editor.scalar.expected : `one of ${wordsOf(editor).join(', ')}`;

export function describeEditor(editor: Editor | undefined, depth = 0): string {
  if (!editor || editor.kind === 'unknown' || depth > MAX_DEPTH) return editor ? 'unknown' : 'none';
  if (editor.kind === 'items')
    return `${editor.isSplit ? 'comma-separated, each' : 'a single item:'} ${describeEditor(editorOf(editor.item), depth + 1)}`;
  return editor.kind === 'open' ? editor.description : editor.kind === 'class' ? 'a class name' : expectationOf(editor);
}

/** `text` is absent where a placeholder hides it. */
export function misreadingsOf(
  type: ResolvedType,
  text: string | undefined,
  converters: Converters,
): Misreading[] | 'no-editor' {
  const isCustom = (one: ResolvedType): boolean => converters.types.has(erasedNameOf(one).replaceAll('$', '.'));
  const found: Misreading[] = [];
  const whole = { text: text ?? '?', start: 0, end: text?.length ?? 0 };
  for (const part of isCustom(type) ? [] : partsOf(type, whole, converters.mayServeAny)) {
    const held = erase(part.type);
    if (isCustom(held) || (held.kind === 'class' && held.found?.isSure === false)) continue;
    const editor = editorOf(held);
    if (!editor && !converters.mayServeAny) return 'no-editor';
    if (editor && text !== undefined && !isTaken(editor, part.piece.text, converters.mayServeAny))
      found.push({
        ...part.piece,
        expected: expectationOf(editor),
        words: wordsOf(editor),
        isProven: !converters.mayServeAny,
      });
  }
  return found;
}
