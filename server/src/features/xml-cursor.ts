import type { BeanDefinition } from '../model/definitions.js';
import { familyOf } from '../model/vocabulary/vocabulary.js';
import type { Analysis } from '../resolve/analysis.js';
import { touches, type Span } from '../base/text.js';
import { elementAt, type XmlAttribute, type XmlDocument, type XmlElement } from '../syntax/xml-tree.js';
import { isPropertiesFile } from '../workspace/documents.js';

export interface XmlCursor {
  readonly tree: XmlDocument;
  readonly element: XmlElement | undefined;
  readonly attribute: XmlAttribute | undefined;
}

/** `undefined` where the file is not bean XML. */
export function xmlCursorAt({ configuration }: Analysis, path: string, offset: number): XmlCursor | undefined {
  if (isPropertiesFile(path) || configuration.isCode(path) || configuration.contextsOf(path).length === 0)
    return undefined;
  const tree = configuration.projectFiles.document(path)?.xml(configuration.isFragment(path));
  const element = tree && elementAt(tree, offset);
  return tree && { tree, element, attribute: element?.attributes.find((attribute) => touches(attribute, offset)) };
}

export function endTagNameOf(text: string, { name, contentEnd, selfClosing }: XmlElement): Span | undefined {
  const start = contentEnd + '</'.length;
  return !selfClosing && text.startsWith(`</${name}`, contentEnd) ? { start, end: start + name.length } : undefined;
}

/** A `p:` or `c:` attribute. */
export const isShorthand = (attribute: XmlAttribute): boolean => ['p', 'c'].includes(familyOf(attribute) ?? '');

export const elementOfBean = (analysis: Analysis, { file, start }: BeanDefinition): XmlElement | undefined =>
  xmlCursorAt(analysis, file, start + 1)?.element;
