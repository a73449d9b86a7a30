import type { Diagnostic } from '../../checks/diagnostic.js';
import type { Analysis } from '../../resolve/analysis.js';
import { lineBreakOf, lineStartAt } from '../../base/lines.js';
import { placeOf } from '../../base/text.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { insertion, replacement } from '../edits.js';
import { textOf } from '../sites.js';
import { endTagNameOf, xmlCursorAt } from '../xml-cursor.js';
import { addProperty, createEditor } from './code.js';
import { insertBefore, type Fix, type Fixer } from './fix.js';
import { addKey } from './keys.js';
import { addEntries, writeMap } from './maps.js';
import { addMissing } from './members.js';
import { makeReference, supplyBean } from './references.js';

const useSuggestion: Fixer = (analysis, diagnostic) => {
  const { suggestion, file, start, end } = diagnostic;
  const text = textOf(analysis, file);
  if (suggestion === undefined || text.slice(start, end).includes('${')) return [];
  // A misspelt element has an end tag to match.
  const element = text[start - 1] === '<' ? xmlCursorAt(analysis, file, start)?.element : undefined;
  const name = element ? element.name.slice(0, -element.local.length) + suggestion : suggestion;
  const endTag = element && endTagNameOf(text, element);
  return [
    {
      title: `Change to '${suggestion}'`,
      edits: [diagnostic, ...(endTag ? [placeOf(file, endTag)] : [])].map((place) =>
        replacement(analysis, place, name),
      ),
      isPreferred: true,
    },
  ];
};

const ignoreHere: Fixer = (analysis, { file, start, code }) => {
  if (code === 'syntax' || code === 'limit') return [];
  const text = textOf(analysis, file);
  const entry = isPropertiesFile(file)
    ? analysis.configuration.projectFiles
        .document(file)
        ?.properties()
        .entries.findLast(({ key }) => key.start <= start)
    : undefined;
  const element = xmlCursorAt(analysis, file, text[start] === '<' ? start + 1 : start)?.element;
  const edit = entry
    ? insertion(file, lineStartAt(text, entry.key.start), `# beanlens-ignore ${code}${lineBreakOf(text)}`)
    : element && insertBefore(analysis, file, element.start, `<!-- beanlens-ignore ${code} -->`);
  return edit ? [{ title: `Ignore ${code} here`, edits: [edit] }] : [];
};

const FIXERS: readonly Fixer[] = [
  makeReference,
  useSuggestion,
  supplyBean,
  addKey,
  addMissing,
  addEntries,
  writeMap,
  addProperty,
  createEditor,
  ignoreHere,
];

export const fixesFor = (analysis: Analysis, diagnostic: Diagnostic): Fix[] =>
  FIXERS.flatMap((fixer) => fixer(analysis, diagnostic));
