import type { Code } from '../model/rules.js';
import type { Analysis } from '../resolve/analysis.js';
import { uniqueBy } from '../syntax/collections.js';
import { encloses } from '../syntax/text.js';
import type { Diagnostic } from './diagnostic.js';

const WARNING_IN_JAVA: ReadonlySet<Code> = new Set(['unknown-bean', 'unknown-placeholder', 'unknown-resource']);

/** Applies ignore comments and the project's levels, and keeps one diagnostic for each fault. */
export function settle({ layout }: Analysis, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const { isForeign, settings } = layout.view.project;
  const settled = diagnostics.flatMap((found): Diagnostic[] => {
    const reading = layout.readingOf(found.file);
    const { code } = found;
    const isIgnored = reading?.ignores.some(
      (ignore) => encloses(ignore, found) && (ignore.codes.length === 0 || ignore.codes.includes(code)),
    );
    const isUnfinished = code !== 'syntax' && reading?.unfinished.some((tag) => encloses(tag, found));
    const severity = isForeign && WARNING_IN_JAVA.has(code) ? 'warning' : (settings.rules.get(code) ?? found.severity);
    return isIgnored || isUnfinished || severity === 'off' ? [] : [{ ...found, severity }];
  });
  // A bean may lack several things at its anchor; a parent's text is at fault once, whichever child shows it.
  const keyOf = ({ file, start, end, code, cause }: Diagnostic): string =>
    `${file} ${start} ${end} ${code} ${code === 'ambiguous-autowire' && cause?.from === 'fault' ? cause.fault.slot : ''}`;
  return uniqueBy(settled, keyOf).toSorted((a, b) =>
    a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1,
  );
}
