import type { Analysis } from '../resolve/analysis.js';
import { touches } from '../syntax/text.js';
import { elementAt, type XmlAttribute, type XmlDocument, type XmlElement } from '../syntax/xml-tree.js';
import { isPropertiesFile } from '../workspace/documents.js';

export interface XmlCursor {
  readonly tree: XmlDocument;
  readonly element: XmlElement | undefined;
  readonly attribute: XmlAttribute | undefined;
}

/** `undefined` where the file is not bean XML. */
export function xmlCursorAt({ layout }: Analysis, path: string, offset: number): XmlCursor | undefined {
  if (isPropertiesFile(path) || layout.contextsOf(path).length === 0) return undefined;
  const tree = layout.view.document(path)?.xml(layout.isFragment(path));
  const element = tree && elementAt(tree, offset);
  return tree && { tree, element, attribute: element?.attributes.find((attribute) => touches(attribute, offset)) };
}
