import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from './project.js';

// Forwarding, rather than a second copy, keeps each class one type for ESM and CommonJS users.
const COMMONJS_DECLARATIONS = `// @ts-ignore: Node 20.19 can require() an ES module, which "module": "node16" does not know.
export * from './index.js';
`;

/** Compiles `beanlens/runtime`. A type error is thrown only once every file is written. */
export function writeRuntime(outDir: string, ...compilerFlags: string[]): void {
  mkdirSync(outDir, { recursive: true });
  writeFileSync(path.join(outDir, 'index.d.cts'), COMMONJS_DECLARATIONS);
  const tsc = fromRoot('node_modules/typescript/bin/tsc');
  const flags = ['--project', fromRoot('runtime'), '--outDir', outDir, ...compilerFlags];
  const { status } = spawnSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
  if (status !== 0) throw new Error('The runtime has type errors.');
}
