import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot, readManifest } from './project.js';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|notice|copying|thirdpartynotices)/i;

function noticeOf(folder: string): string {
  const { name, version, license } = readManifest(folder);
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(path.join(folder, file), 'utf8').trim());
  // Some packages name their licence in the manifest only.
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  return [`${'='.repeat(80)}\n${name} ${version} (${String(license)})`, ...texts].join('\n\n');
}

/** The licence texts of every package that one of the bundled files belongs to. */
export function thirdPartyNotices(bundledFiles: readonly string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = new Set([...folders].toSorted().map((folder) => noticeOf(fromRoot(folder))));
  return `Beanlens bundles the following packages.\n\n${[...notices].join('\n\n')}\n`;
}
