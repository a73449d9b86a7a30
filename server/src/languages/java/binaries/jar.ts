/** The classes of a jar. Only its directory is read until a class is asked for. */
import { inflateRawSync } from 'node:zlib';
import { MAX_CLASS_SIZE, MAX_INDEX_SIZE, reading, Unreadable, type Archive, type BinaryFile } from './bytes.js';

const END = Buffer.from('PK\x05\x06', 'latin1');
const END_SIZE = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_TRAILER_SIZE = 56 + 20;
const ENTRY = 0x02014b50;
const ENTRY_SIZE = 46;
const LOCAL_HEADER_SIZE = 30;
const [STORED, DEFLATED] = [0, 8];

/** `shift` is the length of what precedes the zip, as the script of an executable jar does. */
function readDirectory(file: BinaryFile): { directory: Buffer; shift: number } {
  const tailStart = Math.max(0, file.size - END_SIZE - 0xffff - ZIP64_TRAILER_SIZE);
  const tail = file.read(tailStart, file.size - tailStart);
  const end = tail.lastIndexOf(END, -END_SIZE);
  if (end < 0) throw new Unreadable('it is no zip file, or is cut short');
  const isZip64 = end >= ZIP64_TRAILER_SIZE && tail.readUInt32LE(end - 20) === ZIP64_LOCATOR;
  const trailer = isZip64 ? end - ZIP64_TRAILER_SIZE : end;
  const size = isZip64 ? Number(tail.readBigUInt64LE(trailer + 40)) : tail.readUInt32LE(end + 12);
  const offset = isZip64 ? Number(tail.readBigUInt64LE(trailer + 48)) : tail.readUInt32LE(end + 16);
  if (size > MAX_INDEX_SIZE) throw new Unreadable('its directory is larger than 64 MB');
  const start = tailStart + trailer - size;
  return { directory: file.read(start, size), shift: start - offset };
}

/** The offset of each class's entry in the directory. */
function listClasses(directory: Buffer): Map<string, number> {
  const entries = new Map<string, number>();
  for (let at = 0; at < directory.length;) {
    if (directory.readUInt32LE(at) !== ENTRY) throw new Unreadable('its directory is damaged');
    const nameEnd = at + ENTRY_SIZE + directory.readUInt16LE(at + 28);
    const path = directory.toString('utf8', at + ENTRY_SIZE, nameEnd);
    if (path.endsWith('.class') && !path.startsWith('META-INF/'))
      entries.set(path.slice(0, -'.class'.length).replaceAll('/', '.'), at);
    at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
  }
  return entries;
}

function inflate(packed: Buffer): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: MAX_CLASS_SIZE });
  } catch (error) {
    throw new Unreadable(error instanceof RangeError ? 'it is larger than 16 MB' : 'its compressed data is damaged');
  }
}

export function openJar(file: BinaryFile): Archive {
  const { directory, shift } = reading(() => readDirectory(file));
  const entries = reading(() => listClasses(directory));
  function readEntry(at: number): Buffer {
    const method = directory.readUInt16LE(at + 10);
    const packedSize = directory.readUInt32LE(at + 20);
    if (packedSize > MAX_CLASS_SIZE) throw new Unreadable('it is larger than 16 MB');
    if (method !== STORED && method !== DEFLATED) throw new Unreadable('it is compressed by an unknown method');
    const start = shift + directory.readUInt32LE(at + 42);
    const header = file.read(start, LOCAL_HEADER_SIZE);
    const packed = file.read(start + LOCAL_HEADER_SIZE + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
    return method === STORED ? packed : inflate(packed);
  }
  return {
    classNames: () => entries.keys(),
    readClass(name) {
      const at = entries.get(name);
      return at === undefined ? undefined : reading(() => readEntry(at));
    },
  };
}
