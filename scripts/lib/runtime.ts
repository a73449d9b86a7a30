import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { fromRoot } from './project.js';

// Forwarding, rather than a second copy, keeps each class one type for ESM and CommonJS users.
const commonJsDeclarationsOf = (
  entry: string,
): string => `// @ts-ignore: Node 20.19 can require() an ES module, which "module": "node16" does not know.
export * from './${entry}.js';
`;
const ENTRIES = ['index', 'decorators'];

/** A type error is thrown only once every file is written. */
export function writeRuntimeDeclarations(outDir: string): void {
  mkdirSync(outDir, { recursive: true });
  for (const entry of ENTRIES) writeFileSync(path.join(outDir, `${entry}.d.cts`), commonJsDeclarationsOf(entry));
  const tsc = fromRoot('node_modules/typescript/bin/tsc');
  const flags = ['--project', fromRoot('runtime'), '--outDir', outDir, '--emitDeclarationOnly'];
  const { status } = spawnSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
  if (status !== 0) throw new Error('The runtime has type errors.');
}

/** Compiles `beanlens/runtime` and `beanlens/decorators`. */
export function writeRuntime(outDir: string): void {
  // As one file it loads several times faster than as its modules.
  const entryPoints = ENTRIES.map((entry) => fromRoot(`runtime/src/${entry}.ts`));
  buildSync({
    entryPoints,
    outdir: outDir,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
  });
  writeRuntimeDeclarations(outDir);
}
