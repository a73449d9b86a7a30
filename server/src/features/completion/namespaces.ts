import { SCHEMA_BASE } from '../../model/vocabulary/vocabulary.js';
import { nameSpanOf, type XmlElement } from '../../syntax/xml-tree.js';
import { insertion, type Edit } from '../edits.js';

const lineageOf = (element: XmlElement | undefined): XmlElement[] =>
  element ? [element, ...lineageOf(element.parent)] : [];

/** The prefix that the file gives one of Spring's namespaces, with the edit that declares it if it gives none. */
export function prefixFor(
  path: string,
  parent: XmlElement | undefined,
  family: string,
): { prefix: string; otherEdits: Edit[] } {
  const lineage = lineageOf(parent);
  const declared = lineage
    .flatMap(({ attributes }) => attributes)
    .find(({ name, value }) => /^xmlns(?::|$)/.test(name) && value.text === SCHEMA_BASE + family);
  if (declared || family === 'beans')
    return { prefix: declared && declared.name !== 'xmlns' ? `${declared.local}:` : '', otherEdits: [] };
  const root = lineage.at(-1);
  const declaration = ` xmlns:${family}="${SCHEMA_BASE}${family}"`;
  return {
    prefix: `${family}:`,
    otherEdits: root ? [insertion(path, (root.attributes.at(-1) ?? nameSpanOf(root)).end, declaration)] : [],
  };
}
