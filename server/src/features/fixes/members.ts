/** Fixes that add what a bean lacks: constructor arguments and required properties. */
import type { BeanDefinition } from '../../model/definitions.js';
import type { Analysis } from '../../resolve/analysis.js';
import { beansThatFit, isWirable } from '../../resolve/beans/autowire.js';
import { builtInConversionOf } from '../../resolve/values/conversions.js';
import type { Fault } from '../../resolve/findings.js';
import { escapePropertiesKey } from '../../syntax/properties.js';
import { escapeXml } from '../../syntax/xml-tree.js';
import type { Type } from '../../types/model.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { elementOfBean } from '../xml-cursor.js';
import { appendChildren, appendKeys, tagLike, type Fix, type Fixer } from './fix.js';

interface Slot {
  readonly name: string;
  /** In a properties file. */
  readonly key: string;
  readonly type: Type | undefined;
}

/** The one bean that fits is filled in; anything else is left for the user. */
function fillingOf(
  analysis: Analysis,
  { context, bean }: Fault,
  type: Type | undefined,
): { isReference: boolean; text: string } {
  if (!type || builtInConversionOf(type)) return { isReference: false, text: '' };
  const [only, other] = isWirable(type)
    ? beansThatFit(analysis, context, type).filter((target) => target.bean !== bean && target.bean.names.length > 0)
    : [];
  return { isReference: true, text: only && !other ? only.bean.name : '' };
}

function addSlots(analysis: Analysis, fault: Fault, bean: BeanDefinition, tag: string, slots: readonly Slot[]): Fix[] {
  const filled = slots.map((slot) => ({ ...slot, ...fillingOf(analysis, fault, slot.type) }));
  const title = `Add the missing ${tag === 'property' ? 'propert' : 'argument'}${tag === 'property' ? (slots.length > 1 ? 'ies' : 'y') : slots.length > 1 ? 's' : ''} ${slots.map(({ name }) => `'${name}'`).join(', ')}`;
  if (isPropertiesFile(bean.file)) {
    const lines = filled.map(
      ({ key, isReference, text }) =>
        `${escapePropertiesKey(`${bean.name}.${key}`)}${isReference ? '(ref)' : ''}=${text}`,
    );
    return [{ title, edits: [appendKeys(analysis, bean, lines)], isPreferred: true }];
  }
  const element = elementOfBean(analysis, bean);
  if (!element) return [];
  const lines = filled.map(
    ({ name, isReference, text }) =>
      `<${tagLike(element, tag)} name="${escapeXml(name)}" ${isReference ? 'ref' : 'value'}="${escapeXml(text)}"/>`,
  );
  return [{ title, edits: [appendChildren(analysis, bean.file, element, lines)], isPreferred: true }];
}

export const addMissing: Fixer = (analysis, { cause }) => {
  const fault = cause?.from === 'fault' ? cause.fault : undefined;
  if (!fault?.bean) return [];
  if (fault.kind === 'missing-properties') {
    const slots = fault.properties.map((property) => ({
      name: property.name,
      key: property.name,
      type: property.write()?.types[0],
    }));
    return addSlots(analysis, fault, fault.bean, 'property', slots);
  }
  if (fault.kind !== 'no-overload' || fault.missing.length === 0) return [];
  const positions = fault.signatures.flatMap((signature) => [...signature.parameters().entries()]);
  const slots = fault.missing.map((parameter) => ({
    name: parameter.name,
    key: `$${positions.find(([, other]) => other === parameter)?.[0] ?? 0}`,
    type: parameter.type,
  }));
  return addSlots(analysis, fault, fault.bean, 'constructor-arg', slots);
};
