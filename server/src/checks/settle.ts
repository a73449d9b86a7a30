import type { Analysis } from '../resolve/analysis.js';
import { uniqueBy } from '../base/collections.js';
import { encloses } from '../base/text.js';
import type { Diagnostic } from './diagnostic.js';

/** Applies ignore comments and the project's levels, and keeps one diagnostic for each fault. */
export function settle(
  { configuration, conventions, language }: Analysis,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  const { settings } = configuration.projectFiles.project;
  const settled = diagnostics.flatMap((found): Diagnostic[] => {
    const reading = configuration.readingOf(found.file);
    const { code } = found;
    const isIgnored = reading?.ignores.some(
      (ignore) => encloses(ignore, found) && (ignore.codes.length === 0 || ignore.codes.includes(code)),
    );
    const isUnfinished = code !== 'syntax' && reading?.unfinished.some((tag) => encloses(tag, found));
    const isLikely =
      found.severity === 'error' &&
      conventions.hasUnseenCode &&
      (language.isSource(found.file) || configuration.isCode(found.file));
    const severity =
      settings.rules.get(code) ?? conventions.severities.get(code) ?? (isLikely ? 'warning' : found.severity);
    return isIgnored || isUnfinished || severity === 'off' ? [] : [{ ...found, severity }];
  });
  // A file may have several faults that have no place in it.
  // A bean may lack several things at its anchor; a parent's text is at fault once, whichever child shows it.
  const keyOf = ({ file, start, end, code, cause, message }: Diagnostic): string =>
    `${file} ${start} ${end} ${end <= 1 ? message : code} ${code === 'ambiguous-autowire' && cause?.from === 'fault' ? cause.fault.slot : ''}`;
  return uniqueBy(settled, keyOf).toSorted((a, b) =>
    a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1,
  );
}
