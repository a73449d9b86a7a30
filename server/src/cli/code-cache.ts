/** V8's compiled code for a CommonJS file, kept beside it. Node 20 has no such cache of its own. */
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

export const cacheFileOf = (file: string): string => `${file}.cache`;

/** V8 checks little more than its version and the source's length, so a cache starts with this and the source itself. */
export const headerOf = (source: Buffer): Buffer =>
  Buffer.from(`${process.version} ${process.platform} ${process.arch} ${source.length}\n`);

export const scriptOf = (file: string, source: Buffer, cachedData?: Buffer): Script =>
  new Script(`(function (require, __filename) {${source.toString()}\n})`, { filename: file, cachedData });

function readCache(file: string, source: Buffer): Buffer | undefined {
  try {
    const [cache, header] = [readFileSync(cacheFileOf(file)), headerOf(source)];
    const end = header.length + source.length;
    const fits = header.equals(cache.subarray(0, header.length)) && source.equals(cache.subarray(header.length, end));
    return fits ? cache.subarray(end) : undefined;
  } catch {
    return undefined;
  }
}

export function runModule(script: Script, file: string, require: NodeJS.Require): void {
  const wrapper: unknown = script.runInThisContext();
  if (typeof wrapper === 'function') wrapper.call(undefined, require, file);
}

/** Runs a file that exports nothing. Without a cache that fits, `require` loads it as usual. */
export function runCached(file: string, require: NodeJS.Require): void {
  const source = readFileSync(file);
  const cachedData = readCache(file, source);
  if (cachedData) runModule(scriptOf(file, source, cachedData), file, require);
  else require(file);
}
