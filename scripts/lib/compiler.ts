import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot, readManifest } from './project.js';

/** The folder of the package with TypeScript's binary for a platform. Another platform's is downloaded once. */
function compilerPackage(platform: string): string {
  const name = `@typescript/typescript-${platform}`;
  if (existsSync(fromRoot('node_modules', name))) return fromRoot('node_modules', name);

  const { version } = readManifest(fromRoot('node_modules/typescript'));
  const cache = fromRoot('node_modules/.cache/beanlens', `${platform}-${version}`);
  const folder = path.join(cache, 'node_modules', name);
  if (existsSync(folder)) return folder;

  mkdirSync(cache, { recursive: true });
  writeFileSync(path.join(cache, 'package.json'), JSON.stringify({ dependencies: { [name]: version } }));
  // Without --force, npm refuses a package for another platform.
  const install = 'npm install --force --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status, stderr } = spawnSync(install, { cwd: cache, shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`Could not download ${name} ${version}:\n${stderr}`);
  return folder;
}

/** Copies TypeScript's binary for a platform, with its `lib.*.d.ts` files and its licence. */
export function copyCompiler(platform: string, destination: string): void {
  const folder = compilerPackage(platform);
  cpSync(path.join(folder, 'lib'), destination, { recursive: true });
  for (const file of ['LICENSE', 'NOTICE.txt']) cpSync(path.join(folder, file), path.join(destination, file));
  if (!platform.startsWith('win32')) chmodSync(path.join(destination, 'tsc'), 0o755);
}
