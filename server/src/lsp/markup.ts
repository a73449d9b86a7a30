/** Rich text for the client. Whatever came from the user's files is shown, never interpreted. */
import { MarkupKind, type MarkupContent } from 'vscode-languageserver/node';
import type { Block, RichText } from '../features/rich-text.js';

const escaped = (text: string): string => text.replace(/[\\`*_[\]<>#|~&!$]|(?<=^\s*\d*)[-+.=)]|:(?=\/\/)/gm, '\\$&');

function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

function inlineCode(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `${fence}${line || ' '}${fence}`;
}

function toMarkdown(block: Block): string {
  if ('code' in block) return `${fenceFor(block.code, 3)}${block.language}\n${block.code}\n${fenceFor(block.code, 3)}`;
  if ('facts' in block) return block.facts.map(([label, value]) => `${label}: ${inlineCode(value)}`).join('  \n');
  return block.prose
    .split(/`([^`\n]+)`/)
    .map((part, index) => (index % 2 === 0 ? escaped(part) : inlineCode(part)))
    .join('');
}

function toPlainText(block: Block): string {
  if ('facts' in block) return block.facts.map(([label, value]) => `${label}: ${value}`).join('\n');
  return 'code' in block ? block.code : block.prose;
}

/** `formats` are those that the client has declared. */
export function markupOf(content: RichText, formats: readonly MarkupKind[] | undefined): MarkupContent {
  const isMarkdown = formats?.includes(MarkupKind.Markdown) === true;
  return {
    kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
    value: content.map(isMarkdown ? toMarkdown : toPlainText).join('\n\n'),
  };
}
