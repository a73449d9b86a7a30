import type { Diagnostic } from '../../checks/diagnostic.js';
import type { BeanDefinition } from '../../model/definitions.js';
import type { Analysis } from '../../resolve/analysis.js';
import { indentBefore, lineBreakOf } from '../../base/lines.js';
import { nameSpanOf, type XmlElement } from '../../syntax/xml-tree.js';
import { insertion, type Edit } from '../edits.js';
import { textOf } from '../sites.js';

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  readonly isPreferred?: boolean;
}

export type Fixer = (analysis: Analysis, diagnostic: Diagnostic) => Fix[];

/** The name of a sibling element, under the prefix that the file gives the beans namespace. */
export const tagLike = ({ name, local }: XmlElement, other: string): string =>
  name.slice(0, name.length - local.length) + other;

export function insertBefore(analysis: Analysis, file: string, offset: number, markup: string): Edit {
  const text = textOf(analysis, file);
  const indent = indentBefore(text, offset);
  return insertion(file, offset, indent === undefined ? markup : markup + lineBreakOf(text) + indent);
}

/** A comment that follows the element on its line stays with it. */
export function insertAfter(analysis: Analysis, file: string, element: XmlElement, markup: string): Edit {
  const text = textOf(analysis, file);
  const indent = indentBefore(text, element.start);
  const comment = /^[ \t]*<!--.*?-->/.exec(text.slice(element.end, element.end + 500))?.[0] ?? '';
  return insertion(
    file,
    element.end + comment.length,
    indent === undefined ? markup : lineBreakOf(text) + indent + markup,
  );
}

export function appendLine(analysis: Analysis, file: string, line: string): Edit {
  const text = textOf(analysis, file);
  const lineBreak = lineBreakOf(text);
  return insertion(file, text.length, (/(?:^|[\r\n])$/.test(text.slice(-1)) ? '' : lineBreak) + line + lineBreak);
}

/** Turns the tabs that start a line into the steps of a file that indents like this. */
export const indented = (line: string, indent: string): string =>
  indent.includes('\t') ? line : line.replace(/^\t+/, (tabs) => '  '.repeat(tabs.length));

/** Adds lines at the end of an element, opening it up if it is empty. */
export function appendChildren(analysis: Analysis, file: string, element: XmlElement, lines: readonly string[]): Edit {
  const text = textOf(analysis, file);
  const lineBreak = lineBreakOf(text);
  const indent = indentBefore(text, element.start) ?? '';
  const last = element.children.at(-1);
  const inner = (last && indentBefore(text, last.start)) ?? indent + (indent.includes('\t') ? '\t' : '  ');
  const body = lines.map((line) => lineBreak + inner + indented(line, inner)).join('');
  if (element.selfClosing) {
    const start = element.attributes.at(-1)?.end ?? nameSpanOf(element).end;
    return { file, start, end: element.end, text: `>${body}${lineBreak}${indent}</${element.name}>` };
  }
  const closesOnOwnLine = indentBefore(text, element.contentEnd) !== undefined;
  const end = element.tagEnd + text.slice(element.tagEnd, element.contentEnd).trimEnd().length;
  return insertion(file, end, closesOnOwnLine ? body : body + lineBreak + indent);
}

/** Adds lines after a bean's last key. */
export function appendKeys(analysis: Analysis, bean: BeanDefinition, lines: readonly string[]): Edit {
  const lineBreak = lineBreakOf(textOf(analysis, bean.file));
  return insertion(bean.file, bean.end, lines.map((line) => lineBreak + line).join(''));
}
