/** Builds the extension in a folder of its own, so that the .vsix holds exactly what is put there. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeBundles } from './bundles.js';
import { copyCompiler } from './compiler.js';
import { fromRoot, readManifest, root } from './project.js';
import { writeRuntimeDeclarations } from './runtime.js';
import { compilerPlatformOf } from './targets.js';

const COPIED = ['.vscodeignore', 'LICENSE', 'client/icon.png', 'server/schema', 'syntaxes'];
const NPM_ONLY_KEYS = ['scripts', 'dependencies', 'devDependencies'];

export function vsixPath(target: string): string {
  const { name, version } = readManifest(root);
  return fromRoot(`${name}-${target}-${version}.vsix`);
}

/** VS Code's page for an extension cannot follow a link into the repository, nor show a picture from it. */
function withoutRelativeLinks(markdown: string): string {
  return markdown.replace(/(!?)\[([^\]]*)\]\((?!https?:|#)[^)]*\)/g, (_, image: string, text: string) =>
    image ? '' : text,
  );
}

async function stageExtension(stage: string, compilerPlatform: string): Promise<void> {
  const dist = path.join(stage, 'dist');
  await writeBundles(dist, false);
  // The server checks the framework's classes against these declarations.
  writeRuntimeDeclarations(path.join(dist, 'runtime'));
  copyCompiler(compilerPlatform, path.join(dist, 'tsc'));
  for (const file of COPIED) cpSync(fromRoot(file), path.join(stage, file), { recursive: true });

  const entries = Object.entries(readManifest(root)).filter(([key]) => !NPM_ONLY_KEYS.includes(key));
  writeFileSync(path.join(stage, 'package.json'), JSON.stringify(Object.fromEntries(entries), null, 2));
  writeFileSync(path.join(stage, 'README.md'), withoutRelativeLinks(readFileSync(fromRoot('README.md'), 'utf8')));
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
