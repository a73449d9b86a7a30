import { readFileSync } from 'node:fs';
import path from 'node:path';

export const root: string = path.resolve(import.meta.dirname, '../..');

export const fromRoot = (...segments: string[]): string => path.join(root, ...segments);

export interface Manifest extends Record<string, unknown> {
  readonly name: string;
  readonly version: string;
}

function isManifest(value: unknown): value is Manifest {
  return typeof value === 'object' && value !== null && 'name' in value && 'version' in value;
}

export function readManifest(folder: string): Manifest {
  const file = path.join(folder, 'package.json');
  const manifest: unknown = JSON.parse(readFileSync(file, 'utf8'));
  if (!isManifest(manifest)) throw new Error(`${file} has no name or version.`);
  return manifest;
}

/** Runs a script's work, and reports a failure as one line instead of a stack trace. */
export async function runScript(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}

/** npm runs scripts in the project's root, but a path on the command line counts from where the user is. */
export const fromUserFolder = (file: string): string => path.resolve(process.env.INIT_CWD ?? '.', file);
