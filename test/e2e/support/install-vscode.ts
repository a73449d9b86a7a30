// Installs a real VS Code, as code-server, from the npm registry into the user's cache folder.
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readManifest } from '../../../scripts/lib/project.js';
import { findOnPath, run } from './processes.js';

const VERSION = process.env.CODE_SERVER_VERSION ?? '4.139.1';
const cacheHome = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache');
const folder = path.join(cacheHome, 'beanlens', `code-server-${VERSION}`);
const codeServer = path.join(folder, 'node_modules/code-server');
const nodePackage = `node-${process.platform}-${process.arch}`;

export interface CodeServer {
  readonly node: string;
  readonly entry: string;
}

const installed: CodeServer = {
  node: path.join(folder, 'node_modules', nodePackage, 'bin/node'),
  entry: path.join(codeServer, 'out/node/entry.js'),
};

// Install scripts download binaries from elsewhere and compile more than the tests use.
function npmInstall(cwd: string, ...packages: string[]): void {
  run('npm', ['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', ...packages], { cwd });
}

function requiredNodeMajor(): string {
  const { engines } = readManifest(codeServer);
  if (typeof engines === 'object' && engines !== null && 'node' in engines) return String(engines.node);
  throw new Error(`code-server ${VERSION} does not say which Node it needs.`);
}

function installWorkbench(): void {
  const workbench = path.join(codeServer, 'lib/vscode');
  npmInstall(workbench);
  // The built-in TypeScript extension takes tsserver from here.
  npmInstall(path.join(workbench, 'extensions'));
  // Output channels are written through spdlog; the watchdog ends an orphaned extension host.
  run('npm', ['rebuild', '@vscode/spdlog', '@vscode/native-watchdog', 'native-watchdog'], { cwd: workbench });

  const ripgrep = path.join(workbench, 'node_modules/@vscode/ripgrep');
  if (existsSync(ripgrep) && !existsSync(path.join(ripgrep, 'bin/rg'))) {
    mkdirSync(path.join(ripgrep, 'bin'), { recursive: true });
    symlinkSync(findOnPath('rg'), path.join(ripgrep, 'bin/rg'));
  }
}

export function installVsCode(): CodeServer {
  const marker = path.join(folder, 'complete');
  if (existsSync(marker)) return installed;

  console.log(`Installing code-server ${VERSION} into ${folder}…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // code-server always loads argon2, and this release of it carries its binary.
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ private: true, overrides: { argon2: '0.44.0' } }));
  npmInstall(folder, `code-server@${VERSION}`);
  npmInstall(folder, `${nodePackage}@${requiredNodeMajor()}`);
  installWorkbench();
  writeFileSync(marker, '');
  return installed;
}
