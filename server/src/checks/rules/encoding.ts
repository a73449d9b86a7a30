/** `encoding`: a file's text is not what its author wrote. One mistake made it so, so a file gets one diagnostic. */
import { isUtf8 } from 'node:buffer';
import { decodeText, declaredEncodingOf, utf16Of } from '../../../../runtime/src/formats/decode.js';
import type { Analysis } from '../../resolve/analysis.js';
import { MAX_FILE_SIZE } from '../../base/limits.js';
import { encloses, placeOf, type Span } from '../../base/text.js';
import { isPropertiesFile, type Document } from '../../workspace/documents.js';
import { diagnostic, quote, type Diagnostic } from '../diagnostic.js';

interface Garbling extends Span {
  readonly message: string;
}

/** What Windows-1252 shows for a byte that continues a character of UTF-8. */
const CONTINUATION = '[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
const DECODED_TWICE = new RegExp(
  `(?:(?<!\\p{Lu})[ÂÃ]${CONTINUATION}|(?:[ÐÑ]${CONTINUATION}){2}|â€${CONTINUATION})+`,
  'gu',
);

/** What other scripts' code pages look like in Windows-1252, and no Western text does. */
const OTHER_SCRIPT = new RegExp(
  [
    // Cyrillic, Greek, Chinese, Korean: whole words of accented letters and signs.
    '(?=[^\\0-\\x7f]*\\p{L})[^\\0-\\x7f\\xa0«»“”‘’…–—]{4,}',
    // Japanese: unassigned bytes, or the lead bytes of kana.
    '[\\x81\\x8d\\x8f\\x90\\x9d]|(?:[ƒ‚].){2,}',
    // Central European, and accents in Chinese encodings: signs in the middle of a word.
    '\\p{L}+[³¹¿£±¶¼¾¥¨]+\\p{L}+',
  ].join('|'),
  'gu',
);

const ADVICE = 'Save the file as UTF-8, or declare the encoding that it has.';

/** Comments are passed over, as nothing reads them. */
function firstMatch(document: Document, pattern: RegExp, why: string): Garbling | undefined {
  let comments: readonly Span[] | undefined;
  for (const { 0: text, index: start } of document.text.matchAll(pattern)) {
    const span = { start, end: start + text.length };
    comments ??= (isPropertiesFile(document.path) ? document.properties() : document.xml(false)).comments;
    if (!comments.some((comment) => encloses(comment, span))) return { ...span, message: `${quote(text)} ${why}` };
  }
  return undefined;
}

function firstByteLacking(bytes: Uint8Array, label: string): number | undefined {
  // The web's decoders take ASCII for Windows-1252.
  if (/^(?:us-)?ascii$/i.test(label)) return bytes.findIndex((byte) => byte > 0x7f);
  const decodes = (length: number): boolean => {
    try {
      new TextDecoder(label, { fatal: true }).decode(bytes.subarray(0, length), { stream: length < bytes.length });
      return true;
    } catch {
      return false;
    }
  };
  if (decodes(bytes.length)) return undefined;
  let [good, bad] = [0, bytes.length];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (decodes(middle)) good = middle;
    else bad = middle;
  }
  // A decoder notices a broken sequence at the byte after it.
  return bytes.subarray(0, bad).findLastIndex((byte) => byte > 0x7f);
}

function isKnownEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

function againstDeclared({ text }: Document, bytes: Uint8Array, label: string): Garbling | undefined {
  const isKnown = isKnownEncoding(label);
  const at = firstByteLacking(bytes, isKnown ? label : 'ascii');
  if (at === undefined || at < 0) return undefined;
  const replaced = text.indexOf('\uFFFD');
  // Without a replacement character, the file was read with one character for each byte.
  const start = replaced >= 0 ? replaced : Math.min(at, text.length - 1);
  const byte = `0x${bytes[at]?.toString(16).toUpperCase()}`;
  const fault = isKnown ? `which lacks the byte ${byte} here` : 'which Beanlens cannot decode';
  return { start, end: start + 1, message: `The file's encoding is declared as ${quote(label)}, ${fault}. ${ADVICE}` };
}

function garblingOf(
  document: Document,
  bytes: Uint8Array | undefined,
  configured: string | undefined,
): Garbling | undefined {
  if (bytes && !isUtf8(bytes) && !utf16Of(bytes)) {
    const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const declared = configured ?? (hasUtf8Mark ? 'UTF-8' : declaredEncodingOf(bytes));
    if (declared !== undefined) return againstDeclared(document, bytes, declared);
    const why = `looks like another script's legacy encoding, read as Windows-1252. ${ADVICE}`;
    const foreign = document.text.includes('\uFFFD') ? undefined : firstMatch(document, OTHER_SCRIPT, why);
    if (foreign) return foreign;
  }
  return (
    firstMatch(document, /\uFFFD+/g, `stands for bytes that are not text in the file's encoding. ${ADVICE}`) ??
    firstMatch(document, DECODED_TWICE, 'looks like UTF-8 that was once read as Windows-1252. Type the text again.')
  );
}

/** The encoding that the bean which loads a file gives it. */
function configuredEncodingOf({ configuration }: Analysis, path: string): string | undefined {
  const properties = configuration.messageBundleOf(path)?.bean.properties;
  const value = properties?.find((property) => property.path.text === 'defaultEncoding')?.value;
  return value?.kind === 'text' ? value.text.text.trim() : configuration.valueFileAt(path)?.encoding;
}

export function checkEncoding(analysis: Analysis, path: string): Diagnostic[] {
  const { projectFiles } = analysis.configuration;
  const document = analysis.configuration.readingOf(path) && projectFiles.document(path);
  if (!document || !/\P{ASCII}/u.test(document.text)) return [];
  const saved = projectFiles.files.host.readFile(path, MAX_FILE_SIZE);
  const configured = configuredEncodingOf(analysis, path);
  // An editor decodes in its own way, and its text may have changed since.
  const bytes = saved && decodeText(saved) === document.text ? saved : undefined;
  const found = configured?.includes('${') ? undefined : garblingOf(document, bytes, configured);
  return found ? [diagnostic(placeOf(path, found), 'encoding', found.message)] : [];
}
