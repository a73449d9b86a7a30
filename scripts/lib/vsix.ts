/** Builds the extension in a folder of its own, so that the .vsix holds exactly what is put there. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeBundles } from './bundles.js';
import { copyCompiler } from './compiler.js';
import { fromRoot, readManifest, root } from './project.js';
import { writeRuntime } from './runtime.js';
import { compilerPlatformOf } from './targets.js';

const COPIED = [
  '.npmignore',
  '.vscodeignore',
  'LICENSE',
  'client/icon.png',
  'client/walkthrough',
  'server/schema',
  'syntaxes',
];
const NPM_ONLY_KEYS = ['scripts', 'dependencies', 'devDependencies'];

export function vsixPath(target: string): string {
  const { name, version } = readManifest(root);
  return fromRoot(`${name}-${target}-${version}.vsix`);
}

function writeManifest(stage: string, omitted: readonly string[]): void {
  const entries = Object.entries(readManifest(root)).filter(([key]) => !omitted.includes(key));
  writeFileSync(path.join(stage, 'package.json'), JSON.stringify(Object.fromEntries(entries), null, 2));
}

/** A compiled module imports the npm package, so someone who has only the .vsix gets it from there. */
function packForNpm(stage: string): void {
  writeManifest(stage, ['scripts', 'devDependencies']);
  const command = 'npm pack --ignore-scripts --silent --pack-destination dist';
  const { status, stderr } = spawnSync(command, { cwd: stage, shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`npm could not pack the package:\n${stderr}`);
}

async function stageExtension(stage: string, compilerPlatform: string): Promise<void> {
  const dist = path.join(stage, 'dist');
  await writeBundles(dist, false);
  // The server also checks the framework's classes against its declarations.
  writeRuntime(path.join(dist, 'runtime'));
  for (const file of COPIED) cpSync(fromRoot(file), path.join(stage, file), { recursive: true });
  packForNpm(stage);
  copyCompiler(compilerPlatform, path.join(dist, 'tsc'));
  writeManifest(stage, NPM_ONLY_KEYS);
  // VS Code shows an image on this page only from the web, not even from a `data:` URI. So its pictures are text.
  cpSync(fromRoot('client/page.md'), path.join(stage, 'README.md'));
}

export async function writeVsix(target: string, out: string): Promise<void> {
  const compilerPlatform = compilerPlatformOf(target);
  if (process.platform === 'win32' && !target.startsWith('win32')) {
    throw new Error(`Package for ${target} on Linux or macOS: on Windows the compiler would lose its run bit.`);
  }
  const stage = mkdtempSync(path.join(os.tmpdir(), 'beanlens-vsix-'));
  try {
    await stageExtension(stage, compilerPlatform);
    mkdirSync(path.dirname(out), { recursive: true });
    const vsce = fromRoot('node_modules/@vscode/vsce/vsce');
    const flags = ['--target', target, '--out', out, '--no-dependencies', '--allow-missing-repository'];
    const packed = spawnSync(process.execPath, [vsce, 'package', ...flags], { cwd: stage, encoding: 'utf8' });
    if (packed.status !== 0) throw new Error(`vsce could not package the extension:\n${packed.stdout}${packed.stderr}`);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
