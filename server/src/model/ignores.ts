/** `beanlens-ignore code` comments, which silence a code on the next element or entry. */
import type { PropertiesDocument } from '../syntax/properties.js';
import type { Span, Text } from '../base/text.js';
import { descendantsOf, type XmlDocument } from '../syntax/xml-tree.js';

export interface Ignore extends Span {
  /** None silences every code. */
  readonly codes: readonly string[];
}

const DIRECTIVE = /^\s*beanlens-ignore(?![\w-]):?([\w\s,-]*)/;

function ignoresOf(comments: readonly Text[], listTargets: () => readonly Span[]): Ignore[] {
  const directives = comments.filter(({ text }) => DIRECTIVE.test(text));
  const targets = directives.length > 0 ? listTargets() : [];
  let next = 0;
  return directives.flatMap((comment) => {
    while ((targets[next]?.start ?? Infinity) < comment.end) next++;
    const target = targets[next];
    const codes = DIRECTIVE.exec(comment.text)?.[1]?.match(/[\w-]+/g) ?? [];
    return target ? [{ start: target.start, end: target.end, codes }] : [];
  });
}

export const xmlIgnores = ({ comments, roots }: XmlDocument): Ignore[] =>
  ignoresOf(comments, () => [...descendantsOf(roots)]);

export const propertiesIgnores = ({ comments, entries }: PropertiesDocument): Ignore[] =>
  ignoresOf(comments, () => entries.map(({ key, value }) => ({ start: key.start, end: value.end })));
