// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript, as nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const root = path.dirname(import.meta.dirname);
const readJson = (file) => JSON.parse(readFileSync(path.join(root, file), 'utf8'));

function isInstalled(name, lockfile) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(path.join(root, manifest)) && readJson(manifest).version === lockfile.packages[folder]?.version;
}

const { dependencies, devDependencies } = readJson('package.json');
const lockfile = readJson('package-lock.json');
const names = Object.keys({ ...dependencies, ...devDependencies });

if (!names.every((name) => isInstalled(name, lockfile))) {
  console.log('Installing dependencies…');
  // No dependency needs its install script, and ours would build a second time.
  const install = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(install, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
}
