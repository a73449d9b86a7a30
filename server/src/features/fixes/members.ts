/** Fixes that add what a bean lacks: constructor arguments, options and required properties. */
import type { BeanDefinition } from '../../model/definitions.js';
import { familyOf } from '../../model/vocabulary.js';
import type { Analysis } from '../../resolve/analysis.js';
import { optionsOf, optionTypesOf } from '../../resolve/beans/options.js';
import type { Fault } from '../../resolve/findings.js';
import { escapePropertiesKey } from '../../syntax/properties.js';
import { escapeXml, type XmlElement } from '../../syntax/xml-tree.js';
import type { Parameter } from '../../types/model.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { insertion, type Edit } from '../edits.js';
import { elementOfBean } from '../xml-cursor.js';
import { appendChildren, appendKeys, type Fix, type Fixer } from './fix.js';
import { fillingOf, slotLines, type Filling } from './slots.js';

interface Slot {
  readonly name: string;
  /** In a properties file. */
  readonly key: string;
  /** Where it has no name to be given by. */
  readonly index?: number | undefined;
  readonly filling: Filling;
}

type Tag = 'property' | 'constructor-arg';

const NOUNS = { property: ['property', 'properties'], 'constructor-arg': ['argument', 'arguments'] };

function keysFor(analysis: Analysis, bean: BeanDefinition, slots: readonly Slot[]): Edit {
  const lines = slots.map(({ key, filling }) => {
    const written = escapePropertiesKey(`${bean.name}.${key}`);
    return `${written}${filling.kind === 'value' ? '' : '(ref)'}=${filling.kind === 'map' ? '' : filling.text}`;
  });
  return appendKeys(analysis, bean, lines);
}

/** A bean that gives its arguments as `c:` attributes gets more of them, if all can be written so. */
function shorthandsFor(file: string, element: XmlElement, slots: readonly Slot[]): Edit | undefined {
  const last = element.attributes.findLast((attribute) => familyOf(attribute) === 'c');
  const prefix = last?.name.slice(0, -last.local.length);
  const attributes = slots.flatMap(({ name, filling }) =>
    filling.kind !== 'map' && /^[a-z]\w*$/i.test(name)
      ? [` ${prefix}${name}${filling.kind === 'ref' ? '-ref' : ''}="${escapeXml(filling.text)}"`]
      : [],
  );
  return last && attributes.length === slots.length ? insertion(file, last.end, attributes.join('')) : undefined;
}

function addSlots(analysis: Analysis, fault: Fault, bean: BeanDefinition, tag: Tag, slots: readonly Slot[]): Fix[] {
  const title = `Add the missing ${NOUNS[tag][Number(slots.length > 1)]} ${slots.map(({ name }) => `'${name}'`).join(', ')}`;
  if (isPropertiesFile(bean.file)) return [{ title, edits: [keysFor(analysis, bean, slots)], isPreferred: true }];
  const element = elementOfBean(analysis, bean);
  if (!element) return [];
  const lines = slots.flatMap(({ name, index, filling }) => {
    const naming = index === undefined ? `name="${escapeXml(name)}"` : `index="${index}"`;
    return slotLines({ analysis, finding: fault, element }, tag, naming, filling);
  });
  const shorthands = tag === 'constructor-arg' ? shorthandsFor(bean.file, element, slots) : undefined;
  return [{ title, edits: [shorthands ?? appendChildren(analysis, bean.file, element, lines)], isPreferred: true }];
}

/** The required keys of an options object that is lacking as a whole, where arguments can name them. */
function keysInPlaceOf(holder: Parameter, all: readonly Parameter[]): Parameter[] {
  const [owner] = optionTypesOf(holder);
  const keys = owner ? optionsOf(owner).filter(({ isOptional }) => !isOptional) : [];
  // Only one parameter can be given key by key.
  const hasRival = all.some((other) => other !== holder && !other.isOptional && optionTypesOf(other).length > 0);
  return hasRival || keys.some((key) => all.some(({ name }) => name === key.name)) ? [] : keys;
}

export const addMissing: Fixer = (analysis, { cause }) => {
  const fault = cause?.from === 'fault' ? cause.fault : undefined;
  if (!fault?.bean) return [];
  if (fault.kind === 'missing-properties') {
    const slots = fault.properties.map((property) => ({
      name: property.name,
      key: property.name,
      filling: fillingOf(analysis, fault, property.write()?.types[0]),
    }));
    return addSlots(analysis, fault, fault.bean, 'property', slots);
  }
  if (fault.kind !== 'no-overload' || fault.missing.length === 0) return [];
  const { bean, missing, signatures } = fault;
  const slots = missing.flatMap((parameter): Slot[] => {
    const all = signatures.map((signature) => signature.parameters()).find((own) => own.includes(parameter)) ?? [];
    const position = Math.max(0, all.indexOf(parameter));
    const slotOf = ({ name, type, isDestructured }: Parameter): Slot => ({
      name,
      key: `$${position}`,
      index: isDestructured ? position : undefined,
      filling: fillingOf(analysis, fault, type),
    });
    const whole = slotOf(parameter);
    const mayNameKeys = whole.filling.kind === 'map' && all.length > 0 && !isPropertiesFile(bean.file);
    const keys = mayNameKeys ? keysInPlaceOf(parameter, all) : [];
    return keys.length > 0 ? keys.map(slotOf) : [whole];
  });
  return addSlots(analysis, fault, bean, 'constructor-arg', slots);
};
