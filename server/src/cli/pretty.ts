/** The output of `check` for people. */
import picocolors from 'picocolors';
import type { Diagnostic } from '../checks/diagnostic.js';
import { addTo } from '../base/collections.js';
import { describeCoverage } from '../features/project/coverage.js';
import { locate, type CheckOutput } from './formats.js';

type Colours = ReturnType<typeof picocolors.createColors>;

const MAX_EXCERPT = 140;
const CONTEXT_BEFORE = 60;

/** A file's control characters must not reach the terminal, where they would be commands. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (char) => (char === '\t' ? '  ' : '\uFFFD'));

const graphemes = (text: string): string[] =>
  /^[ -~]*$/.test(text) ? text.split('') : [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
const isWide = (grapheme: string): boolean =>
  /\p{Emoji_Presentation}|\uFE0F|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(grapheme);
const widthOf = (text: string): number =>
  graphemes(text).reduce((width, grapheme) => width + (isWide(grapheme) ? 2 : 1), 0);

function formatOne(output: CheckOutput, found: Diagnostic, colours: Colours): string {
  const paint = { error: colours.red, warning: colours.yellow, hint: colours.cyan }[found.severity];
  const { file, line, column, endLine, endColumn } = locate(output, found);
  const source = output.linesOf(found.file).lineText(line - 1);
  const from = source.length > MAX_EXCERPT ? Math.max(0, column - 1 - CONTEXT_BEFORE) : 0;
  const to = Math.min(source.length, from + MAX_EXCERPT);
  const before = (from > 0 ? '…' : '') + printable(source.slice(from, column - 1));
  const marked = printable(source.slice(column - 1, endLine === line ? Math.min(endColumn - 1, to) : to));
  const excerpt = before + printable(source.slice(column - 1, to)) + (to < source.length ? '…' : '');
  const gutter = ' '.repeat(String(line).length);
  const related = (found.related ?? []).map((place) => {
    const at = locate(output, place);
    return colours.dim(`  ${printable(at.file)}:${at.line}:${at.column} ${printable(place.message)}`);
  });
  return [
    `${colours.bold(`${printable(file)}:${line}:${column}`)} ${paint(found.severity)} ${colours.dim(found.code)}: ${printable(found.message)}`,
    `  ${colours.dim(`${line} |`)} ${excerpt}`,
    `  ${colours.dim(`${gutter} |`)} ${' '.repeat(widthOf(before))}${paint('^'.repeat(Math.max(1, widthOf(marked))))}`,
    ...related,
    '',
  ].join('\n');
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return !NO_COLOR && (FORCE_COLOR === undefined ? process.stdout.isTTY && TERM !== 'dumb' : FORCE_COLOR !== '0');
}

/** One line for each code, with the first of its kind: a Java project has hundreds of `unverified-bean`. */
function formatHints(output: CheckOutput, colours: Colours): string[] {
  const byCode = new Map<string, Diagnostic[]>();
  for (const found of output.diagnostics) if (found.severity === 'hint') addTo(byCode, found.code, found);
  return [...byCode].flatMap(([code, hints]) =>
    hints.slice(0, 1).map((first) => {
      const { file, line, column } = locate(output, first);
      const place = `${hints.length > 1 ? ', the first' : ''} at ${printable(file)}:${line}:${column}`;
      return `${colours.cyan(counted(hints.length, `${code} hint`))}${place}: ${printable(first.message)}`;
    }),
  );
}

export function formatPretty(output: CheckOutput): string {
  const colours = picocolors.createColors(wantsColour() === true);
  const { diagnostics, fileCount, coverage } = output;
  const countOf = (severity: Diagnostic['severity']): number =>
    diagnostics.filter((found) => found.severity === severity).length;
  const listed = diagnostics.filter(({ severity }) => severity !== 'hint');
  const hints = formatHints(output, colours);
  const totals = (['error', 'warning', 'hint'] as const)
    .filter((severity) => countOf(severity) > 0)
    .map((severity) => counted(countOf(severity), severity));
  const summary =
    fileCount === 0
      ? 'No bean files found.'
      : `${totals.join(', ') || 'No problems'} in ${counted(fileCount, 'file')}.`;
  const checked = coverage && coverage.total > 0 ? ` ${describeCoverage(coverage)}.` : '';
  const note = countOf('hint') > hints.length ? ' --format json lists every hint.' : '';
  return [
    ...listed.map((found) => formatOne(output, found, colours)),
    ...(hints.length > 0 ? [`${hints.join('\n')}\n`] : []),
    `${(countOf('error') > 0 ? colours.red : colours.bold)(summary)}${checked}${note}\n`,
  ].join('\n');
}
