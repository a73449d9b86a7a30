/** Finds the parts of a text that name something or can be completed: list items, mapped values, the whole. */
import { splitEntries, splitList } from '../../../../runtime/src/editors/composites.js';
import { sliceText, trimText, type Text } from '../../base/text.js';
import { alternativesOf, markerOf } from '../../types/shapes.js';
import type { Declaration, Shape, TextEditor, Type } from '../../types/model.js';
import { addFault, addSite, type Scope } from '../analysis.js';
import { resolveClass } from '../beans/classes.js';
import { noFindings } from '../findings.js';
import { resolveMarked } from '../web/markers.js';
import { hasExpression } from '../placeholders.js';

const MAX_DEPTH = 4;

const itemsOf = (text: Text): Text[] => splitList(text.text).map(({ start, end }) => sliceText(text, start, end));

/** A blank list has no item, yet one may be about to be typed. */
function addBlankItem(scope: Scope, text: Text, type: Type): void {
  const findings = noFindings();
  resolveTextParts({ ...scope, findings }, trimText(text), type, MAX_DEPTH);
  for (const site of findings.sites) scope.findings.sites.push({ ...site, isCertain: false });
}

function entryValuesOf(scope: Scope, text: Text): Text[] {
  const firsts = new Map<string, Text>();
  return splitEntries(text.text).map(({ key, value }) => {
    const written = sliceText(text, key.start, key.end);
    const first = firsts.get(key.text);
    if (first) addFault(scope, written, { kind: 'duplicate-key', key: key.text, first });
    else firsts.set(key.text, written);
    return sliceText(text, value.start, value.end);
  });
}

function partsOf(scope: Scope, text: Text, shape: Shape): (readonly [Text, Type | undefined])[] | undefined {
  if ('item' in shape && text.text.trim() === '') addBlankItem(scope, text, shape.item);
  if ('item' in shape) return itemsOf(text).map((item) => [item, shape.item]);
  if (shape.kind === 'tuple') return itemsOf(text).map((item, index) => [item, shape.items[index] ?? shape.rest]);
  return shape.kind === 'map' || shape.kind === 'record'
    ? entryValuesOf(scope, text).map((value) => [value, shape.value])
    : undefined;
}

function enumMemberOf(type: Type, name: string): Declaration | undefined {
  for (const shape of alternativesOf(type).map((alternative) => alternative.shape())) {
    if (shape.kind === 'literal' && shape.member?.name === name) return shape.member.declaration();
  }
  return undefined;
}

function resolveByEditor(scope: Scope, text: Text, type: Type, editor: TextEditor): void {
  const isFixed = !scope.context.hasPlaceholder(text.text) && !hasExpression(text.text);
  for (const part of isFixed ? editor.partsOf(text.text) : []) {
    const written = sliceText(text, part.start, part.end);
    const enumMember = (): Declaration | undefined => part.type.editor()?.memberFor(part.text.trim());
    // Blank text gives no class, yet a name may be about to be typed.
    if (part.isClassName) resolveClass(scope, written, 'named', part.type, part.text !== '');
    else
      addSite(scope, written, {
        kind: 'literal',
        name: part.text,
        type: part.type,
        isCertain: false,
        isPart: part.text !== text.text,
        enumMember,
      });
  }
  if (!isFixed) addSite(scope, text, { kind: 'literal', name: text.text, type, isCertain: false });
}

export function resolveTextParts(scope: Scope, text: Text, type: Type, depth = 0): void {
  const editor = type.editor();
  if (editor) return resolveByEditor(scope, text, type, editor);
  const [only, second] = alternativesOf(type);
  const parts = only && !second && depth < MAX_DEPTH ? partsOf(scope, text, only.shape()) : undefined;
  if (parts) {
    for (const [part, partType] of parts) if (partType) resolveTextParts(scope, part, partType, depth + 1);
    if (depth === 0) addSite(scope, text, { kind: 'literal', name: text.text, type, isCertain: false });
    return;
  }
  const isFixed = !scope.context.hasPlaceholder(text.text) && !hasExpression(text.text);
  const marker = markerOf(type);
  const constructors = alternativesOf(type).filter((member) => member.shape().kind === 'constructor');
  const takesOnlyClasses =
    constructors.length > 0 &&
    alternativesOf(type).every((member) => ['constructor', 'object'].includes(member.shape().kind));
  if (isFixed && marker) resolveMarked(scope, text, marker);
  else if (isFixed && takesOnlyClasses) resolveClass(scope, trimText(text), 'named', type);
  else {
    const enumMember = (): Declaration | undefined => enumMemberOf(type, text.text.trim());
    addSite(scope, text, { kind: 'literal', name: text.text, type, isCertain: false, isPart: depth > 0, enumMember });
  }
}
