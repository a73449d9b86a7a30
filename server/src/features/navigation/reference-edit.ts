import { attributeOf, nameSpanOf, type XmlAttribute, type XmlElement } from '../../syntax/xml-tree.js';
import { insertion, type Edit } from '../edits.js';
import { isShorthand } from '../xml-cursor.js';

/** Makes the text of an attribute, or else of a `<property>`, the name of a bean. */
export function referenceEditOf(
  file: string,
  element: XmlElement,
  attribute: XmlAttribute | undefined,
): Edit | undefined {
  if (attribute) {
    return element.local === 'entry' || isShorthand(attribute)
      ? insertion(file, nameSpanOf(attribute).end, '-ref')
      : { file, ...nameSpanOf(attribute), text: 'ref' };
  }
  if (element.local !== 'property') return undefined;
  const flag = attributeOf(element, 'beanRef');
  return flag
    ? { file, start: flag.start, end: flag.end, text: 'beanRef="true"' }
    : insertion(file, (element.attributes.at(-1) ?? nameSpanOf(element)).end, ' beanRef="true"');
}
