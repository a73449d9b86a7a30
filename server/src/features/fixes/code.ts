/** Fixes that write code: a missing property, and an editor class. */
import { encloses } from '../../base/text.js';
import type { Analysis } from '../../resolve/analysis.js';
import { resolveBean } from '../../resolve/beans/bean.js';
import type { SiteOf } from '../../resolve/findings.js';
import { operandOf } from '../../resolve/values/operands.js';
import type { Operand } from '../../types/model.js';
import type { Fixer } from './fix.js';

/** Text that looks like a number or a flag was probably meant as one. */
function withGuessedTexts(operand: Operand): Operand {
  if ('items' in operand) return { ...operand, items: operand.items.map(withGuessedTexts) };
  if (operand.kind === 'map')
    return { ...operand, entries: operand.entries.map(([key, value]) => [key, withGuessedTexts(value)]) };
  if (operand.kind === 'fields')
    return { ...operand, fields: new Map([...operand.fields].map(([key, value]) => [key, withGuessedTexts(value)])) };
  if (operand.kind !== 'text') return operand;
  const text = String(operand.values?.[0] ?? '').trim();
  return {
    kind: 'text',
    as: /^-?\d+(?:\.\d+)?$/.test(text) ? 'number' : /^(?:true|false)$/.test(text) ? 'boolean' : 'string',
  };
}

/** What the bean file gives the property suggests its type. */
function valueFor(analysis: Analysis, site: SiteOf<'property'>): Operand {
  const { bean, context } = site;
  const assignments = bean ? resolveBean(analysis, { bean, context }).bean.assignments : [];
  const own = assignments.find(
    ({ property }) => property && encloses(property.path, site) && property.path.end === site.end,
  );
  return withGuessedTexts(operandOf(analysis, own?.value));
}

export const addProperty: Fixer = (analysis, { cause }) => {
  const site = cause?.from === 'site' ? cause.site : undefined;
  if (site?.kind !== 'property' || site.owner.member(site.name)) return [];
  const edits = analysis.types?.sources.addProperty(site.owner, site.name, valueFor(analysis, site));
  return edits ? [{ title: `Add the property '${site.name}' to ${site.owner.text()}`, edits }] : [];
};

export const createEditor: Fixer = (analysis, { cause, code }) => {
  const wanted = code === 'no-editor' && cause?.from === 'injection' ? cause.injection.type.nonNullable() : undefined;
  const shape = wanted?.shape();
  const type = shape && 'item' in shape ? shape.item : shape && 'key' in shape ? shape.value : wanted;
  const editor = type && analysis.types?.sources.addEditor(type);
  return editor ? [{ title: `Create the editor class ${editor.name}`, edits: editor.edits }] : [];
};
