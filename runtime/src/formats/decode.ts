/** Bytes to text, for files as people save them. */
import { isAscii, isUtf8 } from 'node:buffer';

export function utf16Of(bytes: Uint8Array): string | undefined {
  const { 0: first, 1: second } = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, the zero half of a leading ASCII character gives UTF-16 away.
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : undefined;
}

// Some Node releases decode windows-1252 as ISO-8859-1, which lacks this block.
const WINDOWS_1252_BLOCK = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What an XML declaration says. */
export function declaredEncodingOf(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder('latin1').decode(bytes.subarray(0, 200));
  return /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/i.exec(start)?.[1];
}

function legacyEncodingOf(bytes: Uint8Array): string | undefined {
  const declared = declaredEncodingOf(bytes);
  return declared?.toLowerCase().startsWith('utf') ? undefined : declared;
}

function decodeLegacy(bytes: Uint8Array): string {
  const declared = legacyEncodingOf(bytes);
  let decoder = new TextDecoder('windows-1252');
  try {
    if (declared !== undefined) decoder = new TextDecoder(declared);
  } catch {
    // An unknown label leaves the default, which maps every byte.
  }
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_BLOCK.charAt(char.charCodeAt(0) - 0x80));
}

/** Legacy text is almost never valid UTF-8 by chance, so a stray byte among valid characters leaves it UTF-8. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (const [char] of text.matchAll(/\P{ASCII}/gu)) balance += char === '\uFFFD' ? -1 : 1;
  return balance > 0;
}

/** UTF-16 where the bytes show it, else UTF-8 if they are that, else the declared encoding, else windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (!utf16 && isAscii(bytes)) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return utf16 || hasUtf8Mark || isUtf8(bytes) || (!legacyEncodingOf(bytes) && isMostlyUtf8(text))
    ? text
    : decodeLegacy(bytes);
}
