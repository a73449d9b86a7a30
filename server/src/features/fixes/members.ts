/** Fixes that add what a bean lacks: constructor arguments, options and required properties. */
import type { BeanDefinition } from '../../model/definitions.js';
import { familyOf } from '../../model/vocabulary/vocabulary.js';
import type { Analysis } from '../../resolve/analysis.js';
import { escapePropertiesKey } from '../../syntax/properties.js';
import { escapeXml, type XmlElement } from '../../syntax/xml-tree.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { insertion, type Edit } from '../edits.js';
import { elementOfBean } from '../xml-cursor.js';
import { appendChildren, appendKeys, type Fix, type Fixer } from './fix.js';
import { argumentSlots, propertySlot, slotLines, writingAt, type Slot, type Writing } from './slots.js';

type Tag = 'property' | 'constructor-arg';

const NOUNS = { property: ['property', 'properties'], 'constructor-arg': ['argument', 'arguments'] };

function keysFor(analysis: Analysis, bean: BeanDefinition, slots: readonly Slot[]): Edit {
  const lines = slots.map(({ key, filling }) => {
    const written = escapePropertiesKey(`${bean.name}.${key}`);
    return `${written}${filling.kind === 'value' ? '' : '(ref)'}=${'text' in filling ? filling.text : ''}`;
  });
  return appendKeys(analysis, bean, lines);
}

/** A bean that gives its arguments as `c:` attributes gets more of them, if all can be written so. */
function shorthandsFor(file: string, element: XmlElement, slots: readonly Slot[]): Edit | undefined {
  const last = element.attributes.findLast((attribute) => familyOf(attribute) === 'c');
  const prefix = last?.name.slice(0, -last.local.length);
  const attributes = slots.flatMap(({ name, filling }) =>
    'text' in filling && /^[a-z]\w*$/i.test(name)
      ? [` ${prefix}${name}${filling.kind === 'ref' ? '-ref' : ''}="${escapeXml(filling.text)}"`]
      : [],
  );
  return last && attributes.length === slots.length ? insertion(file, last.end, attributes.join('')) : undefined;
}

function addSlots(writing: Writing, element: XmlElement | undefined, tag: Tag, slots: readonly Slot[]): Fix[] {
  const { analysis, bean } = writing.scope;
  const title = `Add the missing ${NOUNS[tag][Number(slots.length > 1)]} ${slots.map(({ name }) => `'${name}'`).join(', ')}`;
  if (isPropertiesFile(bean.file)) return [{ title, edits: [keysFor(analysis, bean, slots)], isPreferred: true }];
  if (!element) return [];
  const shorthands = tag === 'constructor-arg' ? shorthandsFor(bean.file, element, slots) : undefined;
  const edit = shorthands ?? appendChildren(analysis, bean.file, element, slotLines(writing, tag, slots));
  return [{ title, edits: [edit], isPreferred: true }];
}

export const addMissing: Fixer = (analysis, { cause }) => {
  const fault = cause?.from === 'fault' ? cause.fault : undefined;
  if (!fault?.bean || (fault.kind !== 'missing-properties' && fault.kind !== 'no-overload')) return [];
  const element = isPropertiesFile(fault.bean.file) ? undefined : elementOfBean(analysis, fault.bean);
  const writing = writingAt(analysis, fault, element);
  if (fault.kind === 'missing-properties')
    return addSlots(
      writing,
      element,
      'property',
      fault.properties.map((property) => propertySlot(writing, property)),
    );
  const lists = fault.signatures.map((signature) => signature.parameters());
  const slots = fault.missing.flatMap((parameter) =>
    argumentSlots(writing, parameter, lists.find((own) => own.includes(parameter)) ?? []),
  );
  return slots.length > 0 ? addSlots(writing, element, 'constructor-arg', slots) : [];
};
