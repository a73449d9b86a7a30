/** Completion of the packages that a scan lists. */
import { splitNames } from '../../base/text.js';
import type { XmlAttribute } from '../../syntax/xml-tree.js';
import type { Completions, Cursor } from './item.js';

export function completePackages({ analysis, path, offset, text }: Cursor, { value }: XmlAttribute): Completions {
  const start = value.start + text.slice(value.start, offset).search(/[^\s,;]*$/);
  const end = offset + text.slice(offset, value.end).search(/[\s,;]|$/);
  const listed = splitNames(value).flatMap((name) => (name.start === start ? [] : [name.text]));
  const names = analysis.types?.components.packagesFor(text.slice(start, offset), path) ?? [];
  return {
    start,
    end,
    items: names.filter((name) => !listed.includes(name)).map((label) => ({ label, kind: 'folder' })),
    isIncomplete: true,
  };
}
