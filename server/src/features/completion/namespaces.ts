import { SCHEMA_BASE } from '../../model/vocabulary.js';
import { nameSpanOf, type XmlElement } from '../../syntax/xml-tree.js';
import { insertion, type Edit } from '../edits.js';

const lineageOf = (element: XmlElement | undefined): XmlElement[] =>
  element ? [element, ...lineageOf(element.parent)] : [];

/** The prefix that the file gives one of Spring's namespaces, with the edit that declares it if it gives none. */
export function prefixFor(path: string, parent: XmlElement, family: string): { prefix: string; otherEdits: Edit[] } {
  const lineage = lineageOf(parent);
  const declared = lineage
    .flatMap(({ attributes }) => attributes)
    .find(({ name, value }) => /^xmlns(?::|$)/.test(name) && value.text === SCHEMA_BASE + family);
  if (declared || family === 'beans')
    return { prefix: declared && declared.name !== 'xmlns' ? `${declared.local}:` : '', otherEdits: [] };
  const root = lineage.at(-1) ?? parent;
  return {
    prefix: `${family}:`,
    otherEdits: [
      insertion(
        path,
        root.attributes.at(-1)?.end ?? nameSpanOf(root).end,
        ` xmlns:${family}="${SCHEMA_BASE}${family}"`,
      ),
    ],
  };
}
