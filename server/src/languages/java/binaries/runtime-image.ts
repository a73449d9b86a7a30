/** The classes of a JDK's `lib/modules`, found through the image's own hash table. */
import { inflateSync } from 'node:zlib';
import { cached } from '../../../base/collections.js';
import { packageOf } from '../declarations.js';
import { MAX_CLASS_SIZE, MAX_INDEX_SIZE, reading, Unreadable, type Archive, type BinaryFile } from './bytes.js';

const MAGIC = 0xcafedada;
const HEADER_SIZE = 28;
const COMPRESSION_HEADER_SIZE = 29;
const HASH_MULTIPLIER = 0x01000193;
/** The kinds of a location's attributes. */
const [MODULE, PARENT, BASE, EXTENSION, OFFSET, PACKED_SIZE, SIZE] = [1, 2, 3, 4, 5, 6, 7];

type Location = readonly (number | undefined)[];

function hash(name: Buffer, seed: number): number {
  let value = seed;
  for (const byte of name) value = Math.imul(value, HASH_MULTIPLIER) ^ byte;
  return value & 0x7fffffff;
}

/** As `jlink --compress=zip` leaves it. */
function unpack(packed: Buffer): Buffer {
  try {
    return inflateSync(packed.subarray(COMPRESSION_HEADER_SIZE), { maxOutputLength: MAX_CLASS_SIZE });
  } catch {
    throw new Unreadable('it is compressed by an unknown method');
  }
}

function open(file: BinaryFile): Archive {
  const header = file.read(0, HEADER_SIZE);
  const isLittleEndian = header.readUInt32LE(0) === MAGIC;
  const int = (bytes: Buffer, at: number): number => (isLittleEndian ? bytes.readInt32LE(at) : bytes.readInt32BE(at));
  if (int(header, 0) >>> 0 !== MAGIC) throw new Unreadable('it is no runtime image');
  const count = int(header, 16);
  const locations = count * 8;
  const strings = locations + int(header, 20);
  const indexSize = strings + int(header, 24);
  if (indexSize > MAX_INDEX_SIZE) throw new Unreadable('its index is larger than 64 MB');
  const index = file.read(HEADER_SIZE, indexSize);
  const stringAt = (offset = 0): string => index.toString('utf8', strings + offset, index.indexOf(0, strings + offset));

  function locationAt(slot: number): Location {
    const attributes: number[] = [];
    for (let at = locations + int(index, (count + slot) * 4), head; (head = index.readUInt8(at++)) >> 3 !== 0;) {
      let value = 0;
      for (let left = head & 7; left >= 0; left--) value = value * 256 + index.readUInt8(at++);
      attributes[head >> 3] = value;
    }
    return attributes;
  }

  function find(module: string, parent: string, base: string, extension: string): Location | undefined {
    const name = Buffer.from(`/${module}/${parent && `${parent}/`}${base}${extension && `.${extension}`}`);
    const redirect = int(index, (hash(name, HASH_MULTIPLIER) % count) * 4);
    if (redirect === 0) return undefined;
    const location = locationAt(redirect < 0 ? -1 - redirect : hash(name, redirect) % count);
    const isIt = [module, parent, base].every((part, kind) => stringAt(location[MODULE + kind]) === part);
    return isIt ? location : undefined;
  }

  function contentOf(location: Location): Buffer {
    const size = location[PACKED_SIZE] || (location[SIZE] ?? 0);
    if (size > MAX_CLASS_SIZE) throw new Unreadable('it is larger than 16 MB');
    const bytes = file.read(HEADER_SIZE + indexSize + (location[OFFSET] ?? 0), size);
    return location[PACKED_SIZE] ? unpack(bytes) : bytes;
  }

  const modules = new Map<string, string[]>();
  /** A package's entry has two numbers for each module, of which the second leads to its name. */
  const modulesOf = (packageName: string): string[] =>
    cached(modules, packageName, () => {
      const location = find('packages', '', packageName, '');
      const pairs = location ? contentOf(location) : Buffer.alloc(0);
      return Array.from({ length: pairs.length >> 3 }, (_, pair) => stringAt(int(pairs, pair * 8 + 4)));
    });

  function listClasses(): string[] {
    const names: string[] = [];
    for (let slot = 0; slot < count; slot++) {
      const location = locationAt(slot);
      if (location[PARENT] && stringAt(location[EXTENSION]) === 'class')
        names.push(`${stringAt(location[PARENT]).replaceAll('/', '.')}.${stringAt(location[BASE])}`);
    }
    return names;
  }

  function readClass(name: string): Buffer | undefined {
    const packageName = packageOf(name);
    for (const module of modulesOf(packageName)) {
      const location = find(module, packageName.replaceAll('.', '/'), name.slice(packageName.length + 1), 'class');
      if (location) return contentOf(location);
    }
    return undefined;
  }

  return { classNames: () => reading(listClasses), readClass: (name) => reading(() => readClass(name)) };
}

export const openRuntimeImage = (file: BinaryFile): Archive => reading(() => open(file));
